"""Rows of cells, held column by column with each distinct cell stored once."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress, count, islice
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import DTypeLike, NDArray

from ..config.errors import InputError
from .binary import readable
from .cells import text
from .packed import Packed

MAX_ROWS = 20_000_000
MAX_CELL = 100_000  # characters
MAX_COLUMNS = 2_000
MAX_WORKBOOK = 2 * 2**30  # bytes, unpacked, of a workbook or an archive
MAX_DOCUMENT = 256 * 2**20  # bytes of JSON or HTML, which are parsed whole
_MOST_KNOWN = 500_000

Row = tuple[int, Sequence[object]]  # its line number, and its cells
Progress = Callable[[int], object]
Mask = NDArray[np.bool_]


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def too_many_rows(name: str) -> InputError:
    return InputError(f"{name} has more than {MAX_ROWS:,} rows. Split it, or narrow the export.")


def too_many_columns(name: str) -> InputError:
    return InputError(f"{name} has more than {MAX_COLUMNS:,} columns.")


def too_large(name: str) -> InputError:
    return InputError(
        f"{name} unpacks to more than {MAX_WORKBOOK / 2**30:g} GiB. Split it, or give it as CSV."
    )


def whole(name: str, path: Path) -> bytes:
    if path.stat().st_size > MAX_DOCUMENT:
        raise InputError(
            f"{name} is over {MAX_DOCUMENT // 2**20} MiB, which is too much for its format. "
            "Export it as CSV."
        )
    return path.read_bytes()


@dataclass(frozen=True, eq=False)
class Column:
    """Row i holds `cells[codes[i]]`."""

    name: str
    cells: Sequence[object]
    codes: NDArray[np.int32]

    def each(self, read: Callable[[object], object], dtype: DTypeLike = bool) -> np.ndarray:
        """`read` of every row's cell, worked out once for each distinct one."""
        return np.fromiter(map(read, self.cells), dtype, len(self.cells))[self.codes]

    def text(self, row: int) -> str:
        return text(self.cells[self.codes[row]])

    def take(self, rows: Mask) -> "Column":
        used, codes = np.unique(self.codes[rows], return_inverse=True)
        cells = (self.cells[code] for code in used)
        kept = Packed(cells) if isinstance(self.cells, Packed) else list(cells)
        return Column(self.name, kept, codes.astype(np.int32))


@dataclass(frozen=True)
class Table:
    """`overflow` marks rows with cells beyond the named columns."""

    name: str
    columns: dict[int, Column]
    lines: NDArray[np.int64]
    overflow: Mask

    def take(self, rows: Mask) -> "Table":
        if rows.all():
            return self
        columns = {index: column.take(rows) for index, column in self.columns.items()}
        return Table(self.name, columns, self.lines[rows], self.overflow[rows])


def _hashable(cell: object) -> object:
    if isinstance(cell, bytearray | memoryview):
        return bytes(cell)
    return cell if isinstance(cell, Hashable) and not isinstance(cell, tuple) else str(cell)


class _Coder:
    """Numbers a column's distinct cells in order of first appearance.

    A dict of millions, such as order numbers or exact ages, would take too much memory. So once it
    is full its cells are packed and it starts afresh. Cells that came twice are joined at the end.
    """

    def __init__(self) -> None:
        self._known: defaultdict[object, int] = defaultdict(count().__next__)
        self._earlier = Packed[object]()
        self._codes = array("i")  # which grows in place

    def add(self, cells: list[object]) -> None:
        try:
            found = list(map(self._known.__getitem__, cells))
        except (TypeError, ValueError):  # a list or a dict, from a database or a DataFrame
            found = [self._known[_hashable(cell)] for cell in cells]
        self._codes.fromlist(found)
        # Cells that recur, such as assets' names, are better kept where they can be found.
        is_mostly_new = len(self._earlier) + len(self._known) > 0.9 * len(self._codes)
        if len(self._known) > _MOST_KNOWN and is_mostly_new:
            self._earlier.extend(self._known)
            self._known = defaultdict(count(len(self._earlier)).__next__)

    def column(self, name: str) -> Column:
        cells, codes = self._earlier, np.asarray(self._codes, np.int32)
        if not cells:
            return Column(name, readable(list(self._known)), codes)
        cells.extend(self._known)
        self._known.clear()
        if twice := _maybe_repeated(cells):
            same, first = np.arange(len(cells), dtype=np.int32), dict[object, int]()
            same[twice] = [first.setdefault(cells[at], at) for at in twice]
            is_first = same == np.arange(same.size, dtype=np.int32)
            cells = Packed(compress(cells, is_first))
            codes = (is_first.cumsum(dtype=np.int32) - 1)[same][codes]
        return Column(name, readable(cells), codes)


def _maybe_repeated(cells: Sequence[object]) -> list[int]:
    """The places of the cells that share their hash with another."""
    hashes = np.fromiter(map(hash, cells), np.int64, len(cells))
    ordered = np.sort(hashes)
    shared = ordered[1:][ordered[1:] == ordered[:-1]]
    return np.flatnonzero(pd.Index(hashes, copy=False).isin(shared)).tolist()


def gather(
    name: str,
    header: Sequence[str],
    wanted: Iterable[int],
    rows: Iterable[Row],
    progress: Progress | None = None,
) -> Table:
    """Keep the wanted columns of every row, except empty rows and repeats of the header."""
    width, header = len(header), list(header)
    coders = {index: _Coder() for index in wanted}
    lines, overflow, total, rows = array("q"), bytearray(), 0, iter(rows)
    while chunk := list(islice(rows, 10_000)):
        chunk = [
            (line, cells)
            for line, cells in chunk
            if cells
            and (not is_blank(cells[0]) or not all(map(is_blank, cells)))
            and (cells[0] != header[0] or list(cells[:width]) != header)
        ]
        if (total := total + len(chunk)) > MAX_ROWS:
            raise too_many_rows(name)
        lines.fromlist([line for line, _ in chunk])
        overflow.extend([len(c) > width and not all(map(is_blank, c[width:])) for _, c in chunk])
        for index, coder in coders.items():
            coder.add([c[index] if index < len(c) else None for _, c in chunk])
        if progress:
            progress(total)
    columns = {index: coders.pop(index).column(header[index]) for index in list(coders)}
    return Table(name, columns, np.asarray(lines, np.int64), np.array(overflow, bool))
