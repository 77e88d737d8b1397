"""Opens delimited text with any usual separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from ...config.errors import InputError
from .. import table
from ..options import ReadOptions
from ..table import Row
from .encodings import encoding_of
from .sheet import File, Sheet

_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "whitespace": " "}
_WORD = re.compile(r'"((?:[^"]|"")*)"|(\S+)')
_LONGEST_LINE = 50 * table.MAX_CELL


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

    # A printed list has more rules and page heads than any count of cells could outweigh.
    if sum(line.count("|") > 2 and line.lstrip()[:1] == "|" for line in sample) > len(sample) / 4:
        return "|"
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


def text_sheet(file: File, options: ReadOptions) -> Sheet:
    encoding, notes = encoding_of(file, options)

    def lines() -> Iterator[str]:
        number = 0
        with file.path.open(encoding=encoding, newline="") as text:
            try:
                while line := text.readline(_LONGEST_LINE):
                    number += 1
                    if len(line) == _LONGEST_LINE or "\0" in line:
                        raise InputError(
                            f"{file.name} line {number} is not a row of text: it is binary, or "
                            f"has a cell of more than {table.MAX_CELL:,} characters."
                        )
                    yield line.replace("\ufeff", "").rstrip("\x1a")
            except UnicodeError:
                raise InputError(
                    f"{file.name} is not {encoding} text. Name its encoding with --encoding NAME"
                ) from None

    sample = list(islice(lines(), 300))
    declared = re.fullmatch(r'"?sep=(.)"?\s*', sample[0], re.IGNORECASE) if sample else None
    separator = options.separator or (declared[1] if declared else _separator(sample))
    separator = _SEPARATOR_NAMES.get(separator, separator)
    if len(separator) != 1 or separator in '"\r\n':
        raise InputError(f'--separator is "{separator}". Give one character, "tab" or "space".')
    skip = int(declared is not None)

    def rows() -> Iterator[Row]:
        return _split(islice(lines(), skip, None), separator, file.name, skip)

    return Sheet(rows, separator=separator, notes=notes)
