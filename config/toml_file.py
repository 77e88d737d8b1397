"""Reads a settings file as Windows and people save it, and explains the usual slips in TOML."""

import codecs
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from .errors import InputError

_BACKSLASH = (
    "A backslash has a meaning of its own between double quotes. Write a path with forward "
    "slashes, as in \"C:/data/plant.db\", or between single quotes, as in 'C:\\data\\plant.db'."
)
# The first pattern that fits the faulty line gives the advice. The line itself is never shown,
# because it may hold a password.
_SLIPS = (
    (r"[“”‘’„]", "Use straight quotation marks, not a word processor's curly ones."),
    (r'=\s*"[^"]*\\', _BACKSLASH),
    (
        r"=\s*\d{1,3}([,.' \u00a0\u202f]\d{3})+(?!\d)",
        "Write a number with no mark between the thousands, as 3200, and with a point for any "
        "decimals, as 3.2.",
    ),
    (r"=\s*\d+,\d", "Write decimals with a point, as 0.05."),
    (r"=\s*[\d.]+\s*%", "Write a share as a fraction, such as 0.05 for 5%."),
    (r"=\s*\d{1,2}[./-]\d{1,2}[./-]\d{2,4}", "Write a date as 2024-06-30."),
    (
        r"=\s*([$€£¥]\s*\d|[\d.]+\s*[^\d\s#,.}\]:-])",
        "Write the number alone, with no currency or unit. `currency` and `unit` name those.",
    ),
    (r"=\s*(?i:true|false|yes|no)\s*(#|$)", "Write true or false, in small letters."),
    (r"=\s*[^\W\d]", 'Put text between quotation marks, as in unit = "hours".'),
    (
        r"^\s*\[+[^\]\"']*[^\w.\-\]\"'\[][^\]]*\]",
        'Put such a name in quotes: [classes."pump seal"].',
    ),
)


def read_toml(file: Path) -> dict[str, object]:
    try:
        text = _decoded(file.read_bytes())
    except OSError as error:
        raise InputError(f"{file}: {error.strerror}. `wearout init` writes a starter.") from None
    except UnicodeDecodeError:
        raise InputError(f"{file} is not text in a known encoding. Save it as UTF-8.") from None
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        message = f"{file} is not valid TOML: {error}. {_advice(text, error)}"
        raise InputError(message.strip()) from None
    for key, place in _places(data):
        if re.search(r"[\0-\x1f]", place):  # as "C:\temp\new.db" gives, which is valid TOML
            raise InputError(f"{file}: {key} has a stray backslash. {_BACKSLASH}")
    return data


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    if 0 in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252")


def _advice(text: str, error: tomllib.TOMLDecodeError) -> str:
    if "twice" in str(error) or "overwrite" in str(error):
        return "That table or key is in the file twice. Keep one."
    lines, place = text.split("\n"), re.search(r"at line (\d+)", str(error))
    line = lines[int(place[1]) - 1] if place else lines[-1]
    if not re.search(r"['\"]", line):
        line = line.partition("#")[0]
    return next((advice for slip, advice in _SLIPS if re.search(slip, line)), "")


def _places(data: dict[str, object]) -> Iterator[tuple[str, str]]:
    """The keys that name a database, with their values."""
    yield "database", str(data.get("database", ""))
    sources = data.get("sources")
    for name, source in sources.items() if isinstance(sources, dict) else ():
        if isinstance(source, dict):
            yield f"sources.{name}.url", str(source.get("url", ""))
