"""Writes and deletes the rows of one import, in all the tables that it has a part in."""

from collections.abc import Sequence
from dataclasses import asdict

import sqlalchemy as sa

from ..config.zones import utc_now
from ..records.result import Records
from ..records.rows import repeated
from .bulk import insert_columns, insert_rows
from .tables import INPUTS, cancelled_orders, import_findings, imports, rejected_rows

_PARTS = (*INPUTS.values(), rejected_rows, cancelled_orders, import_findings)


def insert(
    connection: sa.Connection,
    records: Records,
    origin: str,
    answers: str | None = None,
    **given: object,
) -> None:
    """`given` are further columns of `imports`."""
    entry = {
        "name": records.name,
        "kind": records.kind,
        "origin": origin,
        "digest": records.digest,
        "n_rows": len(records.rows),
        "n_rejected": len(records.rejected),
        "imported_at": utc_now(),
    }
    query = imports.insert().values(entry | given).returning(imports.c.id)
    number = connection.execute(query).scalar_one()
    _insert_records(connection, number, records)
    bad = [asdict(row) | {"import_id": number} for row in records.rejected]
    insert_rows(connection, rejected_rows, bad)
    off = [{"import_id": number, "asset_id": a, "order_id": o} for a, o in records.cancelled]
    insert_rows(connection, cancelled_orders, off)
    annotate(connection, number, records, answers)


def _insert_records(connection: sa.Connection, number: int, records: Records) -> None:
    columns = {name: records.rows[name].to_numpy() for name in records.rows}
    columns["import_id"] = repeated(number, len(records.rows))
    insert_columns(connection, INPUTS[records.kind], columns)


def annotate(connection: sa.Connection, number: int, records: Records, answers: str | None) -> None:
    """All that can change while the records stay the same."""
    entry = imports.update().where(imports.c.id == number)
    connection.execute(
        entry.values(signature=records.signature, currency=records.currency, answers=answers)
    )
    connection.execute(import_findings.delete().where(import_findings.c.import_id == number))
    rows = [
        {
            "import_id": number,
            "asset_class": f.asset_class,
            "code": f.code.value,
            "message": f.message,
        }
        for f in records.findings
    ]
    insert_rows(connection, import_findings, rows)
    table = INPUTS[records.kind]
    own = table.c.import_id == number
    marked = connection.scalar(sa.select(sa.func.count(table.c.in_utc)).where(own))
    if marked != records.rows["in_utc"].notna().sum():  # the digest leaves these marks out
        connection.execute(table.delete().where(own))
        _insert_records(connection, number, records)


def delete(connection: sa.Connection, numbers: Sequence[int]) -> None:
    if numbers:
        for table in _PARTS:
            connection.execute(table.delete().where(table.c.import_id.in_(numbers)))
        connection.execute(imports.delete().where(imports.c.id.in_(numbers)))
