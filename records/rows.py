"""One class's records as plain arrays, which are far cheaper to slice than DataFrames."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import DTypeLike, NDArray

DAY = np.timedelta64(86400, "s")
Moments = NDArray[np.datetime64] | np.datetime64
_LONG = 100_000  # rows
# By a column's name and a word: the column that was asked, and where it has that word.
_Asked = dict[tuple[str, str], tuple[np.ndarray, NDArray[np.bool_]]]


def repeated(value: object, size: int) -> np.ndarray:
    """A column of one value. A long one is a view that costs nothing, and cannot be written to."""
    return np.broadcast_to(np.array(value), size) if size >= _LONG else np.full(size, value)


def taken(values: np.ndarray, index: np.ndarray) -> np.ndarray:
    """`values[index]`, with no copy of a long column that has one value."""
    size = int(index.sum()) if index.dtype == bool else index.size
    if size >= _LONG and values.strides == (0,):
        return np.broadcast_to(values[:1], size)
    return values[index]


def is_empty(values: np.ndarray) -> bool:
    """Whether a column has no value at all."""
    return bool(pd.isna(values[:1] if values.strides == (0,) else values).all())


class Rows:
    """Equally long columns. `rows["age"]` is a column, and `rows.take(mask)` a selection."""

    def __init__(self, columns: dict[str, np.ndarray], asked: _Asked | None = None) -> None:
        self.columns, self._asked = columns, {} if asked is None else asked

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[name]

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def says(self, name: str, word: str) -> NDArray[np.bool_]:
        """`rows[name] == word`, for a column of words that is never written to.

        Text is slow to compare and many stages ask the same, so the answer is kept.
        """
        column, known = self.columns[name], self._asked.get((name, word))
        if known is None or known[0] is not column:
            known = self._asked[name, word] = column, column == word
        return known[1].copy()

    def take(self, index: NDArray[np.bool_] | NDArray[np.integer] | list[int] | slice) -> "Rows":
        if isinstance(index, np.ndarray) and index.dtype == bool and index.size == len(self):
            index = index.nonzero()[0]  # once, and not for each column
        return Rows({name: values[index] for name, values in self.columns.items()})

    def where(self, mask: NDArray[np.bool_]) -> "Rows":
        """As `take`, for rows that will only be read. Where all are wanted, none is copied."""
        return self if mask.all() else self.take(mask)

    def take_to_read(self, index: NDArray[np.bool_] | NDArray[np.integer]) -> "Rows":
        """As `take`, for a whole plant's rows. A column that is a view of one value stays one."""
        return Rows({name: taken(values, index) for name, values in self.columns.items()})

    def only(self, *names: str) -> "Rows":
        return Rows({name: self.columns[name] for name in names}, self._asked)

    def having(self, **columns: np.ndarray) -> "Rows":
        return Rows(self.columns | columns, self._asked)

    def records(self) -> list[dict[str, Any]]:
        """Plain Python values, with None where there is none."""
        # Only NaN differs from itself, and isnan would refuse the columns of text and dates.
        lists = [
            [None if v != v else v for v in column.tolist()] for column in self.columns.values()
        ]
        return [dict(zip(self.columns, row, strict=True)) for row in zip(*lists, strict=True)]

    @classmethod
    def of(cls, rows: Sequence[tuple[object, ...]], types: Mapping[str, DTypeLike]) -> "Rows":
        columns = zip(*rows, strict=True) if rows else [()] * len(types)
        # `np.array` would turn a column of equally long tuples into more dimensions.
        pairs = zip(types.items(), columns, strict=True)
        return cls({name: np.fromiter(cells, kind, len(rows)) for (name, kind), cells in pairs})

    @classmethod
    def join(cls, parts: list["Rows"]) -> "Rows":
        filled = [part for part in parts if len(part)]
        if len(filled) < 2:
            return (filled or parts)[0]
        return cls({name: np.concatenate([p[name] for p in filled]) for name in filled[0].columns})

    def groups(self, name: str) -> Iterator[tuple[Any, "Rows"]]:
        """Rows by the value of a column, in their present order. Rows with none are left out."""
        codes, values = pd.factorize(self[name])
        in_order = (np.diff(codes) >= 0).all()
        ordered = self if in_order else self.take_to_read(np.argsort(codes, kind="stable"))
        ends = np.cumsum(np.bincount(codes + 1, minlength=len(values) + 1)).tolist()
        for value, start, end in zip(values, ends, ends[1:], strict=False):
            yield value, ordered.take(slice(start, end))


def days_between(start: Moments, end: Moments) -> NDArray[np.float64]:
    """NaN where either is missing."""
    return np.divide(np.subtract(end, start), DAY)
