"""Reads the stored records back, by class."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sqlalchemy as sa

from ..config.findings import Code, Finding
from ..config.models import Settings
from ..config.zones import from_utc
from ..records.class_records import ClassRecords, Import
from ..records.classes import Holdings, sort_into_classes
from ..records.rows import Rows
from ..records.schema import EVERY_CLASS
from .bulk import select_columns
from .changes import applied
from .database import Database
from .entries import standing_entries
from .freshness import Seen
from .order_text import has_order_text
from .tables import INPUTS, cancelled_orders, entries, import_findings, imports, rejected_rows

_MOST_FINDINGS = 1000  # for each import; the table rejected_rows keeps them all
_PASSING = (Code.COLUMN_UNUSED, Code.JOBS_UNDATED)  # the next export of the same columns ends these


@dataclass(frozen=True)
class Inputs:
    """Everything on record, from one snapshot. `findings` concern the imports themselves."""

    classes: dict[str, ClassRecords]
    findings: list[Finding]
    seen: Seen


def load(database: Database, settings: Settings, only: str | None = None) -> Inputs:
    with database.read() as connection:
        files = connection.execute(imports.select().order_by(imports.c.id)).all()
        settings, seen = applied(connection, settings), Seen.now(connection)
        held = _holdings(connection, files, only, settings.timezone)
        findings = [f for entry in files for f in _import_findings(connection, entry)]
    classes = sort_into_classes(held, settings)
    if only is None:
        return Inputs(classes.found, findings + classes.findings, seen)
    return Inputs(
        {name: own for name, own in classes.found.items() if name == only}, findings, seen
    )


def orders(database: Database) -> Rows | None:
    """The work orders as they were imported, before any rule."""
    with database.read() as connection:
        events = _rows_in_order(connection, INPUTS["events"], None)
        cancelled = Rows(select_columns(connection, cancelled_orders))
    return Holdings({"events": events}, {}, cancelled=cancelled).orders


def class_names(database: Database, settings: Settings) -> dict[str, bool]:
    """The classes that have records, and whether any order of each is a repair."""
    with database.read() as connection:
        if not has_order_text(connection):
            kinds = (table for kind, table in INPUTS.items() if kind != "classes")
            each = (sa.select(table.c.asset_class).distinct() for table in kinds)
            names = {name for query in each for name in connection.scalars(query)} - {EVERY_CLASS}
            repaired: set[str] = set()
            for c in (INPUTS["events"].c, entries.c):
                query = sa.select(c.asset_class).where(c.event == "repair")
                repaired.update(connection.scalars(query))
            return {name: name in repaired for name in sorted(names)}
    found = {name: own.rows.get("events") for name, own in load(database, settings).classes.items()}
    return {name: rows is not None and "repair" in rows["event"] for name, rows in found.items()}


def class_rows(database: Database) -> Rows:
    with database.read() as connection:
        return _rows_in_order(connection, INPUTS["classes"], None)


def registered(database: Database) -> list[tuple[str, str]]:
    """Each asset of the registers, with its class. Lives in service are a register too."""
    assets, lives = INPUTS["assets"].c, INPUTS["lifetimes"].c
    running = lives.status == "in_service", lives.asset_id.is_not(None)
    parts = sa.select(assets.asset_id, assets.asset_class).where(assets.asset_class != EVERY_CLASS)
    query = parts.union(sa.select(lives.asset_id, lives.asset_class).where(*running))
    with database.read() as connection:
        return [(row.asset_id, row.asset_class) for row in connection.execute(query)]


def _holdings(
    connection: sa.Connection, files: Sequence[sa.Row], only: str | None, zone: str | None
) -> Holdings:
    newest = {entry.signature or entry.id: entry.id for entry in files}.values()
    findings = [
        Finding(code, row.message, asset_class=row.asset_class)
        for row in connection.execute(import_findings.select().order_by(*import_findings.c))
        if (code := Code.named(row.code)) not in _PASSING or row.import_id in newest
    ]
    return Holdings(
        {kind: _rows_in_order(connection, table, only) for kind, table in INPUTS.items()},
        {e.id: Import(e.name, from_utc(e.imported_at, zone).date(), e.currency) for e in files},
        findings,
        Rows(select_columns(connection, cancelled_orders)),
        standing_entries(connection, zone),
    )


def _rows_in_order(connection: sa.Connection, table: sa.Table, only: str | None) -> Rows:
    where = [] if only is None else [table.c.asset_class.in_((only, EVERY_CLASS))]
    if where and "wording" in table.c and has_order_text(connection):
        where = [where[0] | table.c.wording.is_not(None)]  # a rule may put it in any class
    rows = Rows(select_columns(connection, table, *where))
    if (np.diff(rows["import_id"] * 2**32 + rows["line"]) < 0).any():
        return rows.take_to_read(np.lexsort((rows["line"], rows["import_id"])))
    return rows


def _import_findings(connection: sa.Connection, entry: sa.Row) -> list[Finding]:
    found, place = [], "row" if entry.origin == "source" else "line"
    if entry.n_rejected:
        query = rejected_rows.select().where(rejected_rows.c.import_id == entry.id)
        for row in connection.execute(query.order_by(rejected_rows.c.line).limit(_MOST_FINDINGS)):
            message = f"{entry.name} {place} {row.line} was left out: {row.message}"
            found.append(Finding(Code.REJECTED_ROW, message, row.asset_id, row.asset_class))
    if entry.n_rejected > _MOST_FINDINGS:
        message = (
            f"{entry.n_rejected - _MOST_FINDINGS:,} more rows of {entry.name} were left out. The "
            "table rejected_rows lists them all."
        )
        found.append(Finding(Code.REJECTED_ROW, message))
    if entry.origin == "source" and not entry.n_rows:
        message = f"{entry.name} gave no usable rows. Check its table or query."
        found.append(Finding(Code.SOURCE_EMPTY, message))
    return found
