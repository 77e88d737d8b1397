"""Finds the import that a file's records correct: an earlier reading of that same file."""

from collections.abc import Sequence

import numpy as np
import sqlalchemy as sa

from ..records.merge import identities
from ..records.result import Records
from ..records.rows import Rows
from ..records.text_rules import is_open
from .bulk import select_columns
from .tables import INPUTS


def rows_of(connection: sa.Connection, entry: sa.Row) -> Rows:
    table = INPUTS[entry.kind]
    return Rows(select_columns(connection, table, table.c.import_id == entry.id))


def earlier_reading(
    connection: sa.Connection, files: Sequence[sa.Row], records: Records, file_digest: str
) -> sa.Row | None:
    """Release 0001 understood less of a file. So does an import that left orders to the rules."""
    rows = records.as_rows()
    for entry in reversed(files):
        same_file = entry.file_digest == file_digest and _part(entry.name) == _part(records.name)
        same_kind, is_old = entry.kind == records.kind, entry.signature is None
        if is_old and same_kind and entry.n_rows == len(rows):
            held = identities(entry.kind, rows_of(connection, entry))
            if np.isin(held, identities(entry.kind, rows)).all():
                return entry
        if not same_file or entry.kind in ("assets", "classes"):
            continue
        held = rows_of(connection, entry)
        if is_old and _says_the_same(held, rows, entry.kind, records.kind):
            return entry
        if same_kind and entry.kind == "events" and is_open(held).any():
            return entry
    return None


def _part(name: str) -> str:
    return name.partition("[")[2]


def _says_the_same(held: Rows, rows: Rows, old_kind: str, kind: str) -> bool:
    """One file may be imported twice on purpose: for two classes, or for two columns of dates."""
    _, before, now = np.intersect1d(held["line"], rows["line"], return_indices=True)
    names = ["asset_class"]
    if old_kind == kind and kind in ("events", "readings"):
        names += ["asset_id", "event" if kind == "events" else "value"]
    elif old_kind != "lifetimes" or kind == "readings":
        return False
    alike = np.all([held[name][before] == rows[name][now] for name in names], axis=0)
    if old_kind == kind == "events":
        alike &= ~(np.abs(held["date"][before] - rows["date"][now]) > np.timedelta64(62, "D"))
    return before.size > 0 and alike.mean() > 0.5
