"""Sends a notice to one of the URLs under `[notify]`, through Apprise."""

import hashlib
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from ..config.errors import InputError, WearoutError
from ..config.models import Notify
from ..config.urls import from_variable, redact

_SEND_SECONDS = 60


@dataclass(frozen=True)
class Notice:
    title: str
    body: str
    is_failure: bool = False


@contextmanager
def _unlogged() -> Iterator[None]:
    """Apprise and its HTTP client log addresses, which hold the secrets."""
    loggers = [logging.getLogger(name) for name in ("apprise", "urllib3")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


@dataclass(frozen=True)
class Receiver:
    number: int
    url: str = field(repr=False)

    @property
    def label(self) -> str:
        variable = f" ({self.url})" if self.url.startswith("env:") else ""
        return f"URL {self.number} of [notify]{variable}"

    @property
    def key(self) -> str:
        return hashlib.sha256(redact(self.url).encode()).hexdigest()

    def service(self) -> Any:
        import apprise

        url = from_variable(self.url, self.label)
        with _unlogged(), suppress(Exception):  # whatever a plugin raises may quote the URL
            service = apprise.Apprise(
                asset=apprise.AppriseAsset(app_id="wearout", async_mode=False)
            )
            if service.add(url):
                return service
        raise InputError(
            f"{self.label} is not one that Apprise knows. They look like mailto://user:password@"
            "example.com or json://host/path."
        )

    def send(self, notice: Notice) -> None:
        import apprise

        service, arrived = self.service(), threading.Event()
        kind = apprise.NotifyType.FAILURE if notice.is_failure else apprise.NotifyType.INFO

        def work() -> None:
            with suppress(Exception):
                if service.notify(notice.body, notice.title, kind, apprise.NotifyFormat.TEXT):
                    arrived.set()

        with _unlogged():
            (sender := threading.Thread(target=work, daemon=True)).start()
            sender.join(_SEND_SECONDS)
        if not arrived.is_set():
            raise WearoutError(f"{self.label} could not be reached, or refused the notice.")


def receivers_of(notify: Notify) -> list[Receiver]:
    return [Receiver(number, url) for number, url in enumerate(dict.fromkeys(notify.urls), 1)]
