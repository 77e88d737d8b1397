"""Keeps the stored copies of the sources equal to them, unless one has shrunk or gone bad."""

import json
from collections.abc import Collection, Mapping
from dataclasses import asdict

import sqlalchemy as sa

from ..config.errors import WearoutError
from ..config.models import Settings
from ..config.zones import today
from ..records.losses import Yardstick, Yield, hash_of
from ..records.options import for_shell
from ..records.result import Records
from ..records.rows import Rows
from .database import Database
from .import_rows import annotate, delete, insert
from .rereading import rows_of
from .tables import imports


class SourceLossError(WearoutError):
    """A source has lost more than its `max_loss`. Nothing was stored."""


def _copies(connection: sa.Connection) -> dict[str, sa.Row]:
    """By the name that the source has in the settings."""
    rows = connection.execute(imports.select().where(imports.c.origin == "source"))
    return {row.name.removeprefix("source "): row for row in rows}


def _yardstick(connection: sa.Connection, copy: sa.Row, settings: Settings) -> Yardstick:
    """A change of the rules is no loss of the source's, so the copy is then counted afresh."""
    stored = json.loads(copy.yardstick or "null")
    if stored and stored.get("rules") == hash_of(settings.rules):
        return Yardstick(**stored)
    return Yardstick.of(_yield(settings, copy.kind, rows_of(connection, copy), copy.n_rejected))


def _yield(settings: Settings, kind: str, rows: Rows, rejected: int) -> Yield:
    return Yield.of(kind, rows, rejected, settings.rules, today(settings.timezone))


def measure(
    connection: sa.Connection, settings: Settings, name: str, records: Records, accept: bool = False
) -> Yardstick:
    """The yardstick for the next pull. Raises if this one may not take the place of the copy."""
    found = _yield(settings, records.kind, records.as_rows(), len(records.rejected))
    copies = _copies(connection)
    # A source with a new name is measured against the one of its kind that has gone.
    gone = [
        c for old, c in copies.items() if old not in settings.sources and c.kind == records.kind
    ]
    is_only_heir = len(gone) == len(settings.sources.keys() - copies.keys()) == 1
    if accept or (copy := copies.get(name) or (gone[0] if is_only_heir else None)) is None:
        return Yardstick.of(found)
    before, allowed = _yardstick(connection, copy, settings), settings.sources[name].max_loss
    if loss := before.loss(found, allowed):
        bad = records.rejected[-1] if found.bad > before.bad else None
        example = f" A bad row is row {bad.line}: {bad.message.rstrip('.')}." if bad else ""
        raise SourceLossError(
            f"Source {name} {loss}. That is beyond its max_loss of {allowed:.0%}, so the last "
            f"records and results are kept.{example} If the change is right, accept it with "
            f"`wearout run --accept-source {for_shell(name)}`."
        )
    return before.raised_to(found)


def mirror_sources(
    database: Database,
    settings: Settings,
    pulled: Mapping[str, Records],
    accepted: Collection[str] = (),
) -> None:
    """All of the sources or none."""
    with database.write() as connection:
        copies = _copies(connection)
        if copies and not pulled and settings.path is None:
            raise SourceLossError(
                f"The database has records from source {next(iter(copies))}, and a run with no "
                "settings file would remove them. Give the file with --config."
            )
        yardsticks = {
            name: measure(connection, settings, name, records, name in accepted)
            for name, records in pulled.items()
        }
        delete(connection, [copy.id for name, copy in copies.items() if name not in pulled])
        for name, records in pulled.items():
            if (copy := copies.get(name)) and copy.digest == records.digest:
                annotate(connection, copy.id, records, None)
            else:
                delete(connection, [copy.id] if copy else [])
                insert(connection, records, "source")
            own = imports.update().where(
                imports.c.origin == "source", imports.c.name == records.name
            )
            connection.execute(own.values(yardstick=json.dumps(asdict(yardsticks[name]))))
