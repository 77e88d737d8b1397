"""Rows of cells, held column by column with each distinct cell stored once."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count, islice

import numpy as np
from numpy.typing import NDArray

from ..config.errors import InputError

MAX_ROWS = 20_000_000
MAX_CELL = 100_000  # characters
MAX_COLUMNS = 2_000
MAX_WORKBOOK = 2 * 2**30  # bytes, unpacked

Row = tuple[int, Sequence[object]]  # its line number, and its cells
Progress = Callable[[int], None]


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def too_many_rows(name: str) -> InputError:
    return InputError(f"{name} has more than {MAX_ROWS:,} rows. Split it, or narrow the export.")


@dataclass(frozen=True)
class Column:
    """Row i holds `cells[codes[i]]`."""

    name: str
    cells: list[object]
    codes: NDArray[np.int32]


@dataclass(frozen=True)
class Table:
    """`overflow` marks rows with cells beyond the named columns."""

    name: str
    columns: dict[int, Column]
    lines: NDArray[np.int64]
    overflow: NDArray[np.bool_]


def gather(
    name: str,
    header: Sequence[str],
    wanted: Iterable[int],
    rows: Iterable[Row],
    progress: Progress | None = None,
) -> Table:
    """Keep the wanted columns of every row, except empty rows and repeats of the header."""
    width, header = len(header), list(header)
    seen: dict[int, defaultdict[object, int]] = {
        index: defaultdict(count().__next__) for index in wanted
    }
    codes: dict[int, list[NDArray[np.int32]]] = {index: [np.zeros(0, np.int32)] for index in seen}
    lines, overflow, total, rows = [np.zeros(0, np.int64)], [np.zeros(0, bool)], 0, iter(rows)
    while chunk := list(islice(rows, 50_000)):
        chunk = [
            (line, cells)
            for line, cells in chunk
            if cells
            and (not is_blank(cells[0]) or not all(map(is_blank, cells)))
            and (cells[0] != header[0] or list(cells[:width]) != header)
        ]
        if (total := total + len(chunk)) > MAX_ROWS:
            raise too_many_rows(name)
        lines.append(np.array([line for line, _ in chunk], np.int64))
        extra = [len(c) > width and not all(map(is_blank, c[width:])) for _, c in chunk]
        overflow.append(np.array(extra, bool))
        for index, known in seen.items():
            cells = [known[c[index] if index < len(c) else None] for _, c in chunk]
            codes[index].append(np.array(cells, np.int32))
        if progress:
            progress(total)
    columns = {i: Column(header[i], list(seen[i]), np.concatenate(codes[i])) for i in seen}
    return Table(name, columns, np.concatenate(lines), np.concatenate(overflow))
