"""The jobs that people record in wearout."""

import json

import sqlalchemy as sa

from ..config.errors import InputError
from ..config.zones import from_utc
from ..records.class_records import Entry
from . import journal
from .database import Database
from .results import Row
from .tables import entries


def add_entry(database: Database, entry: Entry, author: str) -> int:
    """Returns its number. The one in `entry` is not used."""
    asset = {"asset_class": entry.asset_class, "asset_id": entry.asset_id}
    with database.write() as connection:
        for old in journal.in_force(connection, entries, **asset, date=entry.date):
            if old["event"] != "repair" or (entry.event, entry.meter) == ("repair", old["meter"]):
                raise InputError(
                    f"{old['author']} has already recorded a job on {entry.asset_id} for "
                    f"{entry.date}, as entry {old['id']}. To correct that entry, undo it first."
                )
        own = {name: getattr(entry, name) for name in ("event", "date", "meter", "cost")}
        return journal.append(
            connection, entries, author, asset | own | {"known": json.dumps(entry.known)}
        )


def undo_entry(database: Database, number: int, author: str) -> Row:
    with database.write() as connection:
        return journal.undo(
            connection, entries, number, author, ("asset_class", "asset_id"), "entry"
        )


def listed_entries(
    connection: sa.Connection, asset_class: str | None = None, asset_id: str | None = None
) -> list[Row]:
    """The newest first, undone or not."""
    rows = journal.rows_of(connection, entries, asset_class=asset_class, asset_id=asset_id)
    return [{k: v for k, v in row.items() if k not in ("known", "undoes")} for row in rows[::-1]]


def standing_entries(connection: sa.Connection, zone: str | None) -> list[Entry]:
    names = "id", "asset_class", "asset_id", "event", "date", "meter", "cost"
    return [
        Entry(
            **{name: row[name] for name in names},
            recorded_on=from_utc(row["made_at"], zone).date(),
            known=tuple(json.loads(row["known"])),
        )
        for row in journal.in_force(connection, entries)
    ]
