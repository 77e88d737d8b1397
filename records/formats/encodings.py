"""Finds the encoding of a text file."""

import codecs
import re

from ...config.errors import InputError
from .. import table
from ..options import ReadOptions
from .sheet import File

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away."""
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if not marked and start[:2000].count(0) > len(start[:2000]) / 4:
        return "utf-16-le" if start[1:2000:2].count(0) > start[:2000:2].count(0) else "utf-16-be"
    return marked


def encoding_of(
    file: File, options: ReadOptions, declared: str | None = None
) -> tuple[str, tuple[str, ...]]:
    """The encoding, and any note on it. The one pass also refuses a file with too many rows."""
    chosen = options.encoding
    with file.path.open("rb") as data:
        block = data.read(2**22)
        marked = marked_encoding(block)
        decoder, lines, foreign = codecs.getincrementaldecoder("utf-8")(), 0, b""
        while block:
            if (lines := lines + block.count(b"\n")) > table.MAX_ROWS + 1000:
                raise table.too_many_rows(file.name)
            if not (marked or chosen or foreign):
                try:
                    decoder.decode(block)
                except UnicodeDecodeError:
                    foreign = block
            block = data.read(2**22)
    if chosen and not _is_known(chosen):
        raise InputError(f'--encoding "{chosen}" is unknown. Try cp1252 or cp1251.')
    if not foreign:
        return chosen or marked or "utf-8", ()
    if stated := next(filter(_is_known, (declared, options.known.usual.get("encoding"))), None):
        return stated, ()
    text = foreign.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", text)) > text.count("\ufffd"):
        raise InputError(
            f"{file.name} line {text.count(chr(10), 0, text.find(chr(0xFFFD))) + 1}: the file is "
            "UTF-8, but this line has a byte that is not. Correct it, or give --encoding NAME"
        )
    text = foreign.decode("cp1252", "replace")
    # Western text has few accents in a row, and no stray signs or capitals inside its words.
    odd = r"[\0\ufffd]|[^\0-\x7f]{4}|[a-z][ŠŽŒÀ-Þ][a-z]|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜™Ÿ¡¢£¤¥¦§¨¬¯³¹¸”][a-z]"
    if match := re.search(odd, text):
        raise InputError(
            f"{file.name} line {text.count(chr(10), 0, match.start()) + 1}: the text is neither "
            "UTF-8 nor Western European. Name its encoding, such as --encoding cp1251 for "
            "Cyrillic, or save it as UTF-8."
        )
    return "cp1252", (
        "The file is not UTF-8, and was read as Windows-1252. --encoding changes that.",
    )


def _is_known(encoding: str | None) -> bool:
    try:
        "".encode(encoding or "no name")
    except (LookupError, ValueError):
        return False
    return True
