"""Opens delimited text in any usual encoding and with any usual separator."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ..config.errors import InputError
from . import table
from .options import ReadOptions
from .table import Row

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "whitespace": " "}
_WORD = re.compile(r'"((?:[^"]|"")*)"|(\S+)')
_LONGEST_LINE = 50 * table.MAX_CELL


def _encoding(path: Path, chosen: str | None, notes: list[str]) -> str:
    """One pass over the bytes, which also refuses an oversized file before any parsing."""
    with path.open("rb") as file:
        block = file.read(2**22)
        marked = next((name for mark, name in _MARKS if block.startswith(mark)), None)
        if not marked and block[:2000].count(0) > len(block[:2000]) / 4:
            marked = (
                "utf-16-le" if block[1:2000:2].count(0) > block[:2000:2].count(0) else "utf-16-be"
            )
        decoder, lines, foreign = codecs.getincrementaldecoder("utf-8")(), 0, b""
        while block:
            if (lines := lines + block.count(b"\n")) > table.MAX_ROWS + 1000:
                raise table.too_many_rows(path.name)
            if not (marked or chosen or foreign):
                try:
                    decoder.decode(block)
                except UnicodeDecodeError:
                    foreign = block
            block = file.read(2**22)
    if chosen:
        try:
            "".encode(chosen)
        except LookupError:
            raise InputError(f'--encoding "{chosen}" is unknown. Try cp1252 or cp1251.') from None
    if not foreign:
        return chosen or marked or "utf-8"
    text = foreign.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", text)) > text.count("\ufffd"):
        raise InputError(
            f"{path.name} line {text.count(chr(10), 0, text.find(chr(0xFFFD))) + 1}: the file is "
            "UTF-8, but this line has a byte that is not. Correct it, or give --encoding."
        )
    text = foreign.decode("cp1252", "replace")
    # Western text has few accents in a row, and no stray signs or capitals inside its words.
    odd = r"[\0\ufffd]|[^\0-\x7f]{4}|[a-z][ŠŽŒÀ-Þ][a-z]|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜™Ÿ¡¢£¤¥¦§¨¬¯³¹¸”][a-z]"
    if match := re.search(odd, text):
        raise InputError(
            f"{path.name} line {text.count(chr(10), 0, match.start()) + 1}: the text is neither "
            "UTF-8 nor Western European. Name its encoding, such as --encoding cp1251, or save "
            "it as UTF-8."
        )
    notes.append("The file is not UTF-8, and was read as Windows-1252. --encoding changes that.")
    return "cp1252"


def _split(
    lines: Iterable[str], separator: str, name: str, first: int = 0
) -> Iterator[tuple[int, list[str]]]:
    if separator == " ":
        for number, line in enumerate(lines, first + 1):
            yield (
                number,
                [quoted.replace('""', '"') or bare for quoted, bare in _WORD.findall(line)],
            )
        return
    reader, start = csv.reader(lines, delimiter=separator, skipinitialspace=True), first + 1
    csv.field_size_limit(max(csv.field_size_limit(), table.MAX_CELL))
    try:
        for cells in reader:
            end = first + reader.line_num
            # A quote left open swallows whole rows, which must not vanish into one cell.
            if end > start and any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                raise csv.Error("quote")
            yield start, cells
            start = end + 1
    except csv.Error:
        raise InputError(
            f"{name} line {start}: a quotation mark is never closed, or a cell is longer than "
            f"{table.MAX_CELL:,} characters. Correct that line."
        ) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    lines = cell.splitlines()[1:]
    counts = [line.count(separator) for line in lines]
    return bool(counts) and max(counts) >= max(width - 1, 2) and any(map(str.isdigit, cell))


def _separator(sample: list[str]) -> str:
    """The one that gives most rows the same number of cells, and that number above 1."""

    def agreement(separator: str) -> tuple[float, int]:
        widths: list[int] = []
        with suppress(InputError):  # the sample may end inside a quoted cell
            for _, cells in _split(sample, separator, ""):
                if any(map(str.strip, cells)):
                    widths.append(len(cells))
        common = Counter(w for w in widths if w > 1).most_common(1)
        return (common[0][1] / len(widths), common[0][0]) if common else (0.0, 0)

    scores = {separator: agreement(separator) for separator in "\t;|, "}
    best = max("\t;|,", key=lambda s: (round(scores[s][0], 2), s != ","))
    if scores[best][0] == 0:
        return " " if scores[" "][0] else ","
    # Tabs used as padding give ragged rows, which splitting at any white space mends.
    if best == "\t" and scores[" "][0] > scores[best][0] and scores[" "][1] <= scores[best][1]:
        return " "
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in sample]
    # Commas that all stand between digits are decimal marks, not separators.
    in_numbers = not any(re.search(r"(?<!\d),|,(?!\d)", line) for line in unquoted)
    return " " if best == "," and in_numbers and scores[" "][0] > scores[best][0] else best


def open_text(path: Path, options: ReadOptions, notes: list[str]) -> tuple[Iterator[Row], str]:
    """The file's rows, and the separator that splits them."""
    encoding = _encoding(path, options.encoding, notes)

    def lines() -> Iterator[str]:
        number = 0
        with path.open(encoding=encoding, newline="") as file:
            try:
                while line := file.readline(_LONGEST_LINE):
                    number += 1
                    if len(line) == _LONGEST_LINE or "\0" in line:
                        raise InputError(
                            f"{path.name} line {number} is not a row of text: it is binary, or "
                            f"has a cell of more than {table.MAX_CELL:,} characters."
                        )
                    yield line.replace("\ufeff", "").rstrip("\x1a")
            except UnicodeError:
                raise InputError(
                    f"{path.name} is not {encoding} text. Name its encoding with --encoding."
                ) from None

    sample = list(islice(lines(), 300))
    declared = re.fullmatch(r'"?sep=(.)"?\s*', sample[0], re.IGNORECASE) if sample else None
    separator = options.separator or (declared[1] if declared else _separator(sample))
    separator = _SEPARATOR_NAMES.get(separator, separator)
    if len(separator) != 1:
        raise InputError(f'--separator is "{separator}". Give one character, "tab" or "space".')
    skip = int(declared is not None)
    return _split(islice(lines(), skip, None), separator, path.name, skip), separator
