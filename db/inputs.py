"""Stores imported records, so that nothing is lost or doubled, and reads them back by class."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import asdict, dataclass

import numpy as np
import sqlalchemy as sa

from ..config.errors import InputError, suggest
from ..config.findings import Code, Finding
from ..config.models import Settings
from ..records.classes import LOGS, ClassRecords, sort_into_classes
from ..records.merge import identities
from ..records.read import Records
from ..records.rows import Rows
from .bulk import insert_columns, insert_rows, select_columns
from .database import Database, utc_now
from .tables import INPUTS, imports, rejected_rows

_MOST_FINDINGS = 1000  # for each import; the table rejected_rows keeps them all


@dataclass(frozen=True)
class Stored:
    """What an import did. `same_as` names the earlier import that held exactly these records."""

    added: int = 0
    known: int = 0
    replaced: int = 0
    new_failures: int = 0
    same_as: str | None = None


def store(
    database: Database,
    records: Records,
    *,
    file_digest: str | None = None,
    replace: bool = False,
    append: bool = False,
    dry_run: bool = False,
) -> Stored:
    """Store a file's records in one transaction."""
    digest, kind = records.digest, records.kind
    with database.read() if dry_run else database.write() as connection:
        files = imports.c.origin == "file", imports.c.kind == kind
        earlier = connection.execute(imports.select().where(*files).order_by(imports.c.id)).all()
        namesakes = [row for row in earlier if row.name == records.name]
        if kind == "lifetimes" and not replace:
            # The same file read again for another class, with --set, is no new version of it.
            classes = set(records.rows["asset_class"])
            namesakes = [
                row
                for row in namesakes
                if row.file_digest != file_digest or classes & _classes_of(connection, row.id)
            ]
        settings_like = kind in ("assets", "classes")
        outdated = namesakes if replace or settings_like else []
        outdated = [row for row in outdated if row.digest != digest]
        # Later rows of settings override earlier ones, so only the last import can be "the same".
        candidates = earlier[-1:] if settings_like else earlier
        twin = next((row for row in candidates if row.digest == digest), None)
        if twin and not outdated:
            return Stored(known=len(records.rows), same_as=twin.name)
        if kind == "lifetimes" and namesakes and not (replace or append):
            raise InputError(
                f"{records.name} was imported on {namesakes[-1].imported_at:%Y-%m-%d} with other "
                "rows. Use --replace if this file takes the place of that one, or --append if it "
                "holds only further lives."
            )
        if settings_like:
            outdated = namesakes
        new, failures = (0, 0) if settings_like else _novelty(connection, records)
        if not dry_run:
            _delete(connection, [row.id for row in outdated])
            if twin is None or twin in outdated:
                _insert(connection, records, "file", digest, file_digest)
        added = new if kind in LOGS and not replace else len(records.rows)
        known = len(records.rows) - new if kind in (*LOGS, "lifetimes") and not replace else 0
        return Stored(added, known, sum(row.n_rows for row in outdated), failures)


def _classes_of(connection: sa.Connection, import_id: int) -> set[str]:
    table = INPUTS["lifetimes"]
    query = sa.select(table.c.asset_class).where(table.c.import_id == import_id).distinct()
    return set(connection.scalars(query))


def _novelty(connection: sa.Connection, records: Records) -> tuple[int, int]:
    """How many rows the database does not hold yet, and how many of those are failures."""
    rows = Rows({name: records.rows[name].to_numpy() for name in records.rows})
    held = Rows(select_columns(connection, INPUTS[records.kind]))
    new = np.ones(len(rows), bool)
    if len(held):
        new = ~np.isin(identities(records.kind, rows), identities(records.kind, held))
    outcome = rows.columns.get("status", rows.columns.get("event", np.zeros(len(rows))))
    failed = (outcome == "failed") | (outcome == "failure") | (outcome == "repair")
    return int(new.sum()), int((new & failed).sum())


def _insert(
    connection: sa.Connection, records: Records, origin: str, digest: str, file_digest: str | None
) -> None:
    entry = {
        "name": records.name,
        "kind": records.kind,
        "origin": origin,
        "digest": digest,
        "file_digest": file_digest,
        "n_rows": len(records.rows),
        "n_rejected": len(records.rejected),
        "imported_at": utc_now(),
    }
    number = connection.execute(imports.insert().values(entry).returning(imports.c.id)).scalar()
    columns = {name: records.rows[name].to_numpy() for name in records.rows}
    columns["import_id"] = np.full(len(records.rows), number)
    insert_columns(connection, INPUTS[records.kind], columns)
    bad = [asdict(row) | {"import_id": number} for row in records.rejected]
    insert_rows(connection, rejected_rows, bad)


def _delete(connection: sa.Connection, numbers: Sequence[int]) -> None:
    if numbers:
        for table in (*INPUTS.values(), rejected_rows):
            connection.execute(table.delete().where(table.c.import_id.in_(numbers)))
        connection.execute(imports.delete().where(imports.c.id.in_(numbers)))


def mirror_sources(database: Database, pulled: dict[str, Records]) -> None:
    """Make the stored copies of the sources equal to what was just pulled."""
    digests = {records.name: records.digest for records in pulled.values()}
    with database.write() as connection:
        held = connection.execute(imports.select().where(imports.c.origin == "source")).all()
        same = {row.name for row in held if digests.get(row.name) == row.digest}
        _delete(connection, [row.id for row in held if row.name not in same])
        for records in pulled.values():
            if records.name not in same:
                _insert(connection, records, "source", digests[records.name], None)


def forget(database: Database, name: str) -> int:
    """Remove the records that came from a file. Returns how many there were."""
    with database.write() as connection:
        files = connection.execute(imports.select().where(imports.c.origin == "file")).all()
        found = [row for row in files if name in (row.name, row.name.split("[")[0])]
        if not found:
            raise InputError(
                f'No file "{name}" was imported. {suggest(name, (r.name for r in files))}'
            )
        _delete(connection, [row.id for row in found])
        return sum(row.n_rows for row in found)


@dataclass(frozen=True)
class Inputs:
    """Everything on record, from one snapshot. `findings` concern the imports themselves."""

    classes: dict[str, ClassRecords]
    findings: list[Finding]
    import_names: dict[int, str]


def load(database: Database, settings: Settings, only: str | None = None) -> Inputs:
    with database.read() as connection:
        entries = connection.execute(imports.select().order_by(imports.c.id)).all()
        rows = {kind: _rows_in_order(connection, table, only) for kind, table in INPUTS.items()}
        findings = [f for entry in entries for f in _import_findings(connection, entry)]
    imported_on = {entry.id: _local_day(entry.imported_at) for entry in entries}
    classes = sort_into_classes(rows, settings, imported_on)
    findings += classes.findings if only is None else ()
    return Inputs(classes.found, findings, {entry.id: entry.name for entry in entries})


def _rows_in_order(connection: sa.Connection, table: sa.Table, only: str | None) -> Rows:
    where = [] if only is None else [table.c.asset_class == only]
    rows = Rows(select_columns(connection, table, *where))
    if (np.diff(rows["import_id"] * 2**32 + rows["line"]) < 0).any():
        return rows.take(np.lexsort((rows["line"], rows["import_id"])))
    return rows


def _local_day(moment: dt.datetime) -> dt.date:
    return moment.replace(tzinfo=dt.UTC).astimezone().date()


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


def class_names(database: Database, asset_id: str | None = None) -> list[str]:
    """The classes that have records, or that have records of this asset."""
    queries = [
        sa.select(table.c.asset_class).where(
            sa.true() if asset_id is None else table.c.asset_id == asset_id
        )
        for kind, table in INPUTS.items()
        if kind != "classes"
    ]
    with database.read() as connection:
        return sorted(connection.scalars(sa.union(*queries)))
