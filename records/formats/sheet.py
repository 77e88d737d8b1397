"""A sheet of rows, and what the readers of the grid formats share."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ...config.errors import InputError
from .. import table
from ..table import Row, is_blank

NO_VALUE = "#FORMULA"  # stands for a formula that was saved without its result


@dataclass(frozen=True)
class File:
    """`name` is what the user knows it by, and `path` where its bytes lie, once unpacked."""

    name: str
    path: Path


@dataclass(frozen=True)
class Sheet:
    """`rows` starts afresh on each call. `title` is None where a file is one table by nature."""

    rows: Callable[[], Iterator[Row]]
    title: str | None = None
    hidden: bool = False
    separator: str | None = None
    notes: tuple[str, ...] = ()


class Placed(NamedTuple):
    """A row's values by column. `spans` has the last line that a merged cell in it reaches."""

    line: int
    values: dict[int, object]
    spans: dict[int, int]


def filled_down(name: str, rows: Iterable[Placed]) -> Iterator[Row]:
    """The rows that hold a value, with each merged cell repeated in the rows that it covers."""
    merged: dict[int, tuple[object, int]] = {}
    for count, (line, values, spans) in enumerate(rows):
        if count > table.MAX_ROWS:
            raise table.too_many_rows(name)
        if not (values := {at: value for at, value in values.items() if not is_blank(value)}):
            continue
        if max(values) >= table.MAX_COLUMNS:
            raise too_wide(name, line, max(values))
        merged = {at: held for at, held in merged.items() if held[1] >= line}
        values = {at: value for at, (value, _) in merged.items()} | values
        merged |= {at: (values[at], last) for at, last in spans.items() if at in values}
        yield line, [values.get(at) for at in range(max(values) + 1)]


def too_wide(name: str, line: int, index: int) -> InputError:
    return InputError(
        f"{name} line {line} has a value in column {index + 1:,}, and a table may have "
        f"{table.MAX_COLUMNS:,} columns. Delete it."
    )


def as_shown(value: object, number_format: str) -> object:
    """A number shown as 007 is the identifier 007."""
    padded = 1 < len(number_format) < 40 and not number_format.strip("0")
    if padded and isinstance(value, int | float) and value % 1 == 0:
        return f"{int(value):0{len(number_format)}d}"
    return value


@contextmanager
def damage(name: str, what: str) -> Iterator[None]:
    """Libraries report a broken file through whatever their parsers happen to raise."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(
            f"{name} cannot be read as {what} ({type(error).__name__}): it is damaged or "
            "encrypted. Save it as xlsx or CSV, with no password."
        ) from None
