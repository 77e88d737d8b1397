"""Reads the matched columns into typed fields, and tells of the cells that could not be read."""

from functools import reduce

import numpy as np
import pandas as pd

from ..config.findings import Code
from . import amounts, cells, clock, ids, life_rows
from .convert import Converter
from .formats.sheet import NO_VALUE
from .layout import Layout
from .remarks import Remarks, lines_of
from .rows import repeated
from .schema import EMPTY, FIELDS, MONEY, READ
from .table import Column, Mask
from .validity import Fields
from .words import counted, listing

_MOST_DOUBTS = 200  # classes with a finding of their own for one column


def _optional(layout: Layout) -> set[str]:
    """The fields that a row can do without. A count or an entry age changes what it means."""
    if layout.kind == "classes":
        return set()
    names = {*MONEY, "failure_mode", "order_id", "location", "usage_per_day", "planned_hours"}
    if layout.kind != "lifetimes":
        return names | {"installed_at"} | ({"meter"} if layout.has("date") else set())
    by_age = layout.has("age", "status") and not layout.of("age").blanks.any()
    return names | ({"installed_at", "ended_at"} if by_age else set())


def read_fields(
    layout: Layout,
    columns: dict[str, Column],
    convert: Converter,
    remarks: Remarks,
    for_rules: set[str],
) -> Fields:
    kind, size = layout.kind, convert.table.lines.size
    types = FIELDS[kind] | READ[kind] | {"removed_at": "date"}
    convert.optional = _optional(layout)
    if kind == "lifetimes":
        columns = life_rows.with_open_ends(layout, columns)

    def of_type(wanted: str) -> dict[str, Column]:
        read = {f: c for f, c in columns.items() if f not in ("description", "currency")}
        return {field: column for field, column in read.items() if types[field] == wanted}

    fields = {f: convert.words(f, c, f in for_rules) for f, c in of_type("word").items()}
    fields |= {field: convert.texts(field, c) for field, c in of_type("text").items()}
    fields |= convert.numbers(of_type("number")) | convert.dates(of_type("date"))
    fields |= {
        f: repeated(EMPTY[types[f]], size) for f in types if f not in (*fields, "removed_at")
    }
    ids.settle_ids(kind, fields, columns, convert)
    amounts.settle_money(fields, columns, convert, remarks)
    if kind == "classes":
        amounts.settle_intervals(fields, columns, convert)
    elif kind != "assets":
        amounts.settle_ages(fields, columns, convert)
    if kind == "lifetimes":
        life_rows.settle_status(layout, fields, convert)
    own = {"lifetimes": ("installed_at", "ended_at"), "events": ("date",)}.get(kind, ())
    if steps := [convert.date_steps[name] for name in own if name in convert.date_steps]:
        fields["date_step"] = reduce(np.fmax, steps)
    fields["in_utc"] = clock.naming(convert.in_utc, size)
    return fields


def name_other_errors(columns: dict[str, Column], convert: Converter) -> None:
    """So that a refused workbook can be corrected in one go."""
    for field, unread in convert.unread.items():
        for row in np.flatnonzero(unread & convert.faults.bad).tolist():
            if cells.is_error(columns[field].text(row)):
                convert.faults.messages[row] += (
                    f' Column "{columns[field].name}" has no value either.'
                )


def doubt_unread(
    columns: dict[str, Column], fields: Fields, convert: Converter, remarks: Remarks, keep: Mask
) -> None:
    for field, unread in convert.unread.items():
        rows, column = np.flatnonzero(unread & keep), columns[field]
        by_class = pd.Series(rows).groupby(fields["asset_class"][rows]).groups
        groups = {name: rows[np.asarray(at)] for name, at in by_class.items()}
        for name, own in (groups if len(groups) <= _MOST_DOUBTS else {None: rows}).items():
            texts = (column.text(row)[:40] for row in own[:200].tolist())
            shown = listing(
                ("a formula with no value" if t == NO_VALUE else f'"{t}"' for t in texts), 3
            )
            places = lines_of(convert.table.lines[own].tolist())
            message = (
                f'{counted(own.size, "cell")} of column "{column.name}" could not be read '
                f"({shown}, on {places}). Each row counts, with no {field}."
            )
            remarks.doubt(Code.CELL_NOT_READ, message, None if name is None else str(name))
