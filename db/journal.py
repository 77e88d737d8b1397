"""What the append-only tables share: a row has a name and a time, and a later one can undo it."""

from collections.abc import Mapping, Sequence

import sqlalchemy as sa

from ..config.errors import InputError
from ..config.zones import utc_now
from .results import Row

LARGEST_ID = 2**31 - 1


def checked_name(name: str) -> str:
    if not name.strip():
        raise InputError("Give your name, so that others can see who did this.")
    if len(name) > 200 or "\0" in name:
        raise InputError("A name is plain text of up to 200 characters.")
    return name.strip()


def append(
    connection: sa.Connection, table: sa.Table, author: str, values: Mapping[str, object]
) -> int:
    row = {**values, "author": checked_name(author), "made_at": utc_now()}
    return connection.execute(table.insert().values(row).returning(table.c.id)).scalar_one()


def rows_of(connection: sa.Connection, table: sa.Table, **equal: object) -> list[Row]:
    """The oldest first, each with `undone_by` and `undone_at`, and without the rows that undo."""
    undo = table.alias()
    query = (
        sa.select(table, undo.c.author.label("undone_by"), undo.c.made_at.label("undone_at"))
        .outerjoin(undo, undo.c.undoes == table.c.id)
        .where(table.c.undoes.is_(None))
        .where(*(table.c[name] == value for name, value in equal.items() if value is not None))
    )
    return [dict(row) for row in connection.execute(query.order_by(table.c.id)).mappings()]


def in_force(connection: sa.Connection, table: sa.Table, **equal: object) -> list[Row]:
    return [row for row in rows_of(connection, table, **equal) if not row["undone_by"]]


def undo(
    connection: sa.Connection,
    table: sa.Table,
    number: int,
    author: str,
    kept: Sequence[str],
    what: str,
) -> Row:
    """Returns the row that was undone. `kept` are the columns that say what it was about."""
    if not (found := 0 < number <= LARGEST_ID and rows_of(connection, table, id=number)):
        raise InputError(f"There is no {what} {number}.")
    if by := found[0]["undone_by"]:
        raise InputError(f"{by} has already undone {what} {number}.")
    append(connection, table, author, {name: found[0][name] for name in kept} | {"undoes": number})
    return found[0]


def last_id(connection: sa.Connection, table: sa.Table) -> int:
    return connection.scalar(sa.select(sa.func.max(table.c.id))) or 0
