"""Finds the import that a file's records correct: an earlier reading of that same file."""

from collections.abc import Sequence

import numpy as np
import sqlalchemy as sa

from ..records.answers import Answers
from ..records.merge import identities
from ..records.options import ReadOptions
from ..records.order_lines import LONGEST_ORDER
from ..records.result import Records
from ..records.rows import DAY, Rows
from ..records.schema import NO_CLASS
from ..records.words import listing
from .bulk import select_columns
from .tables import INPUTS

_LIVES = {"lifetimes", "events"}


def rows_of(connection: sa.Connection, entry: sa.Row) -> Rows:
    table = INPUTS[entry.kind]
    return Rows(select_columns(connection, table, table.c.import_id == entry.id))


def is_reading_of(entry: sa.Row, records: Records, file_digest: str) -> bool:
    """Whether an import came from the same bytes, and the same sheet of them."""
    same_part = entry.name.partition("[")[2] == records.name.partition("[")[2]
    return entry.file_digest == file_digest and same_part


def earlier_reading(
    connection: sa.Connection,
    files: Sequence[sa.Row],
    versions: Sequence[sa.Row],
    records: Records,
    options: ReadOptions,
) -> sa.Row | None:
    """`versions` are the imports among `files` that came from the same file as `records`."""
    rows = records.as_rows()
    for entry in reversed(files):  # release 0001 kept less of the same records
        if (entry.signature, entry.kind, entry.n_rows) == (None, records.kind, len(rows)):
            held = identities(entry.kind, rows_of(connection, entry))
            if np.isin(held, identities(entry.kind, rows)).all():
                return entry
    for entry in reversed(versions):
        comparable = entry.kind == records.kind or {entry.kind, records.kind} == _LIVES
        if comparable and _is_corrected(entry, rows_of(connection, entry), rows, options):
            return entry
    return None


def other_classes(
    connection: sa.Connection, versions: Sequence[sa.Row], records: Records
) -> str | None:
    """The classes that already have these very rows, which a slip in `--set` leaves behind."""
    rows, found = records.as_rows(), []
    for entry in versions:
        if entry.kind == records.kind and entry.kind in _LIVES and entry.n_rows == len(rows):
            held = rows_of(connection, entry)
            renamed = held.having(asset_class=rows["asset_class"])
            if (identities(entry.kind, renamed) == identities(entry.kind, rows)).all():
                found += held["asset_class"].tolist()
    return listing(found) or None


def _is_corrected(entry: sa.Row, held: Rows, rows: Rows, options: ReadOptions) -> bool:
    """One file may be read twice on purpose: for other rows, classes, ages or dates."""
    _, before, now = np.intersect1d(held["line"], rows["line"], return_indices=True)
    held, rows = held.take(before), rows.take(now)
    if not ((held["asset_class"] == rows["asset_class"]) | (held["asset_class"] == NO_CLASS)).any():
        return False
    earlier = Answers.from_json(entry.name, "", entry.answers or "{}").options

    def is_elsewhere(field: str) -> bool:
        """A flag has moved the field to another column. Release 0001 kept no flags."""
        if entry.answers is None:
            return field in options.columns
        return (
            bool(options.columns.get(field))
            and earlier.columns.get(field) != options.columns[field]
        )

    if entry.kind == "events" and "event" in rows.columns and is_elsewhere("date"):
        apart = np.abs(held["date"] - rows["date"]) > LONGEST_ORDER * DAY
        return (apart | (held["event"] != rows["event"])).mean() < 0.5
    if entry.kind == "lifetimes" and "status" in rows.columns and is_elsewhere("age"):
        return (np.isnan(held["age"]) | (held["age"] == rows["age"])).mean() > 0.5
    if entry.kind == "readings":
        return (held["value"] == rows["value"]).mean() > 0.5 or not is_elsewhere("value")
    return True
