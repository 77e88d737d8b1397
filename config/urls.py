"""Database URLs: where relative ones start, and keeping their passwords out of sight."""

import os
import re
from pathlib import Path
from urllib.parse import unquote, unquote_plus

from .errors import InputError

# Greedy to the last @, since people do not always escape one in a password.
_PASSWORD = re.compile(r"(://[^:/]*:)(.*)(@)", re.DOTALL)
_SECRET_OPTION = re.compile(
    r"([?&;][\w.-]*(?:pass|pwd|secret|token|key|credential|odbc_connect|conninfo|dsn)[\w.-]*=)"
    r"([^&]*)",
    re.IGNORECASE,
)


def redact(url: str) -> str:
    if "://" not in url and not url.startswith("env:"):
        return "***"  # not a URL, so there is no telling where its password is
    return _SECRET_OPTION.sub(r"\1***", _PASSWORD.sub(r"\1***\3", url))


def scrub(text: str, url: str) -> str:
    """`text` without any secret that `url` holds."""
    secrets = {
        match[2] for pattern in (_PASSWORD, _SECRET_OPTION) for match in pattern.finditer(url)
    }
    secrets |= {decode(s) for s in secrets for decode in (unquote, unquote_plus)}
    secrets |= {part for s in secrets for part in s.split("@") if len(part) > 2}
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        # A short password such as "a" is hidden only where it stands alone.
        pattern = re.escape(secret) if len(secret) > 5 else rf"(?<!\w){re.escape(secret)}(?!\w)"
        text = re.sub(pattern, "***", text)
    return text


def resolve(url: str, folder: Path, what: str) -> str:
    """Follow `env:NAME`, and start a relative SQLite path at `folder`. A bare path means SQLite."""
    if url.startswith("env:"):
        if not (value := os.environ.get(url[4:])):
            raise InputError(f"{what} is read from the variable {url[4:]}, which is not set.")
        url = value
    if "://" not in url and url.lower().endswith((".db", ".sqlite", ".sqlite3")):
        url = f"sqlite:///{url}"
    match = re.fullmatch(r"(sqlite[+\w]*:///)([^?]+)(\?.*)?", url)
    if match and not match[2].startswith((":memory:", "file:")):
        path = (folder / Path(match[2]).expanduser()).absolute()
        return f"{match[1]}{path.as_posix()}{match[3] or ''}"
    return url
