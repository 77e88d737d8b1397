"""Database URLs: where relative ones start, and keeping their passwords out of sight."""

import hashlib
import os
import re
from pathlib import Path
from urllib.parse import unquote, unquote_plus

from .errors import InputError

# Greedy to the last @, since people do not always escape one in a password.
_PASSWORD = re.compile(r"(://[^:/]*:)(.*)(@)", re.DOTALL)
# Oracle's scott/tiger@host. An @ in a later option, as in host/name?user=a@b, is no login.
_SLASHED = re.compile(r"^((?!sqlite)[\w+]+://[^:/@]+/)(?![^@]*\?\w+=)(.*)(@)", re.DOTALL)
_IN_SQL = re.compile(r"(?i)(\b(?:password|pwd)\s*=\s*)(?:''.*?''|[^\s;']+)")
_SQLITE = re.compile(r"(sqlite[+\w]*:///)([^?]+)(\?.*)?")
_SECRET_OPTION = re.compile(
    r"([?&;][\w.-]*(?:pass|pwd|secret|token|key|credential|odbc_connect|conninfo|dsn)[\w.-]*=)"
    r"([^&]*)",
    re.IGNORECASE,
)


def redact(url: str) -> str:
    if "://" not in url and not url.startswith("env:"):
        return "***"  # not a URL, so there is no telling where its password is
    for login in (_SLASHED, _PASSWORD):
        url = login.sub(r"\1***\3", url)
    return _SECRET_OPTION.sub(r"\1***", url)


def has_slashed_login(url: str) -> bool:
    return _SLASHED.match(url) is not None


def without_passwords(query: str) -> str:
    """SQL can hold a login to another server, as for dblink or OPENROWSET."""
    words = _IN_SQL.sub(r"\1***", query)
    return re.sub(r"\w+://[^\s']+", lambda url: redact(url[0]), words)


def key_of(url: str) -> str:
    """Stands for a database in names that others can see."""
    return hashlib.sha256(redact(url).encode()).hexdigest()[:16]


def scrub(text: str, url: str) -> str:
    """`text` without any secret that `url` holds."""
    secrets = {
        match[2]
        for pattern in (_SLASHED, _PASSWORD, _SECRET_OPTION)
        for match in pattern.finditer(url)
    }
    secrets |= {decode(s) for s in secrets for decode in (unquote, unquote_plus)}
    secrets |= {part for s in secrets for part in s.split("@") if len(part) > 2}
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        # A short password such as "a" is hidden only where it stands alone.
        pattern = re.escape(secret) if len(secret) > 5 else rf"(?<!\w){re.escape(secret)}(?!\w)"
        text = re.sub(pattern, "***", text)
    return text


def from_variable(text: str, what: str) -> str:
    """The value that `env:NAME` stands for. Any other text is its own value."""
    if not text.startswith("env:"):
        return text
    if not (value := os.environ.get(text[4:])):
        raise InputError(f"{what} is read from the variable {text[4:]}, which is not set.")
    return value


def sqlite_url(path: Path, scheme: str = "sqlite:///") -> str:
    return scheme + path.as_posix().replace("%", "%25").replace("?", "%3F")


def sqlite_path(url: str, folder: Path = Path()) -> Path | None:
    """The file that a SQLite URL names. %20 is a space, unless the name really has that in it."""
    if not (match := _SQLITE.fullmatch(url)) or match[2].startswith(":memory:"):
        return None
    name = match[2]
    if name.startswith("file:"):
        name = re.sub(r"^file:(//(localhost)?(?=/))?(/(?=\w:))?", "", name)
    if name.startswith(":memory:"):
        return None
    decoded, written = (folder / Path(text).expanduser() for text in (unquote(name), name))
    for is_there in (os.path.exists, lambda path: os.path.isdir(path.parent)):
        if found := next(filter(is_there, (decoded, written)), None):
            return found
    return decoded


def resolve(url: str, folder: Path, what: str) -> str:
    """Follow `env:NAME`, and start a relative SQLite path at `folder`. A bare path means SQLite."""
    url = from_variable(url, what)
    if "://" not in url and url.lower().endswith((".db", ".sqlite", ".sqlite3")):
        url = sqlite_url(Path(url))
    match, path = _SQLITE.fullmatch(url), sqlite_path(url, folder)
    if match and path and not match[2].startswith("file:"):
        return sqlite_url(path.absolute(), match[1]) + (match[3] or "")
    return url
