"""Reads tables that have a column for each of an asset's failures, or for each signal."""

import re
from dataclasses import replace

import numpy as np

from ..config.errors import InputError
from . import cells
from .contents import Contents
from .layout import Grid
from .names import is_named
from .options import ReadOptions
from .schema import FAILURE_DATES, NAMES, key, keys
from .table import Column, Table

_FAILURES = FAILURE_DATES | keys("failure, failed, breakdown")
_VALUES, _NAMES = "each named column", "its heading"
_ORDINAL = re.compile(r"(?i)\d+(st|nd|rd|th)?|\b(first|second|third|fourth|fifth|no)\b")


def failure_columns(table: Table, options: ReadOptions) -> list[int]:
    """Those such as "Failure 1" and "Failure 2", unless the user has chosen among them."""
    if options.kind not in (None, "events") or {"date", "ended_at"} & {*options.columns}:
        return []
    ignored = {*map(key, options.ignore)}
    found = [
        at
        for at, column in table.columns.items()
        if key(_ORDINAL.sub("", column.name)) in _FAILURES
        and key(column.name) not in ignored
        and ((held := Contents(column)).holds_dates or held.is_empty)
    ]
    return found if len(found) > 1 else []


def stacked(table: Table, failures: list[int]) -> Table:
    """A row for each failure, and one for an asset with none. No one failure has the row's cost."""
    dates = [table.columns[at] for at in failures]
    wanted = np.array([~column.each(cells.is_missing) for column in dates]).T
    wanted[:, 0] |= ~wanted.any(axis=1)
    rows, places = np.nonzero(wanted)
    offsets = np.cumsum([0, *(len(column.cells) for column in dates)])
    codes = np.array([column.codes for column in dates])[places, rows] + offsets[places]
    columns = {
        at: Column(column.name, column.cells, column.codes[rows])
        for at, column in table.columns.items()
        if at not in failures and not is_named(column.name, NAMES["cost"])
    }
    joined = [cell for column in dates for cell in column.cells]
    columns[failures[0]] = Column("Failure date", joined, codes.astype(np.int32))
    return Table(table.name, columns, table.lines[rows], table.overflow[rows])


def stacked_signals(
    table: Table, names: list[str], options: ReadOptions
) -> tuple[Table, list[str], ReadOptions]:
    """A row for each cell of the signals' columns that is not empty."""
    if options.kind not in (None, "readings") or {"value", "signal"} & {*options.columns}:
        raise InputError(
            f"{table.name}: {options.flag('signal', options.signals[0])} reads each named column "
            "as readings. Leave out the other kind, or the column for `value` or `signal`."
        )
    chosen = list(dict.fromkeys(map(Grid(table, names, {}).position, options.signals)))
    signals = [table.columns[at] for at in chosen]
    rows, places = np.nonzero(np.array([~c.each(cells.is_missing) for c in signals]).T)
    offsets = np.cumsum([0, *(len(column.cells) for column in signals)])
    codes = np.array([column.codes for column in signals])[places, rows] + offsets[places]
    columns = {
        at: Column(column.name, column.cells, column.codes[rows])
        for at, column in table.columns.items()
        if at not in chosen
    }
    titles: list[object] = [names[at].strip() or str(at + 1) for at in chosen]
    joined = [cell for column in signals for cell in column.cells]
    columns[len(names)] = Column(_VALUES, joined, codes.astype(np.int32))
    columns[len(names) + 1] = Column(_NAMES, titles, places.astype(np.int32))
    names = [*("" if at in chosen else name for at, name in enumerate(names)), _VALUES, _NAMES]
    mapped = options.columns | {"value": _VALUES, "signal": _NAMES}
    long = Table(table.name, columns, table.lines[rows], table.overflow[rows])
    return long, names, replace(options, kind="readings", columns=mapped)
