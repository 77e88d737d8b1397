"""Decides which requests the review server answers."""

import ipaddress
import secrets
import socket
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from ..config.errors import InputError

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
    "script-src 'self'; connect-src 'self'; form-action 'self'; frame-ancestors 'none'; "
    "base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    return host == "localhost" or bool((address := _address(host)) and address.is_loopback)


def same(given: str, expected: str) -> bool:
    return secrets.compare_digest(given.encode(), expected.encode())


@dataclass(frozen=True)
class Guard:
    """`csrf` goes into every form, and `session` into the cookie of one who gave the token."""

    host: str = "127.0.0.1"
    token: str | None = field(default=None, repr=False)
    names: Sequence[str] = ()
    csrf: str = field(default_factory=secrets.token_urlsafe, repr=False)
    session: str = field(default_factory=secrets.token_urlsafe, repr=False)

    def __post_init__(self) -> None:
        if not (self.token or is_loopback(self.host)):
            raise InputError(
                f"On {self.host}, other machines can reach the pages, so they need a token. Set "
                "the variable WEAROUT_REVIEW_TOKEN to a secret of 12 characters or more."
            )
        if self.token and len(self.token) < 12:
            raise InputError("The review token must have 12 characters or more.")

    def knows(self, header: str) -> bool:
        """Another site can point a name of its own at this machine, but not an IP address."""
        try:
            name = urlsplit(f"//{header}").hostname or ""
        except ValueError:
            return False
        if is_loopback(name) or name in (known.lower() for known in self.names):
            return True
        own = self.host.lower(), socket.gethostname().lower()
        return not is_loopback(self.host) and (_address(name) is not None or name in own)

    def admits(self, headers: Mapping[str, str], cookie: str) -> bool:
        if not self.token:
            return True
        return same(cookie, self.session) or same(
            headers.get("authorization", ""), f"Bearer {self.token}"
        )

    @staticmethod
    def is_own_site(headers: Mapping[str, str]) -> bool:
        origin = headers.get("origin")
        elsewhere = origin is not None and origin.partition("://")[2] != headers.get("host")
        return not elsewhere and headers.get("sec-fetch-site", "none") in ("same-origin", "none")
