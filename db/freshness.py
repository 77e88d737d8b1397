"""Whether the records or the settings have changed since the results were made."""

import datetime as dt
import hashlib
import json
from dataclasses import dataclass
from typing import Any, NamedTuple

import sqlalchemy as sa

from ..config.models import Settings
from ..config.zones import today
from . import journal
from .tables import PUBLISHED, changes, entries, heads, imports, runs

_FRESH_DAYS = 7
_SOURCE_KEYS = "table", "query", "columns", "values", "set"


class Seen(NamedTuple):
    """How far the records and changes reached when a run read them. These are columns of `runs`."""

    imports_seen: str
    entry_seen: int
    change_seen: int

    @classmethod
    def now(cls, connection: sa.Connection) -> "Seen":
        query = sa.select(imports.c.id, imports.c.digest).order_by(imports.c.id)
        held = repr([tuple(row) for row in connection.execute(query)])
        ids = (journal.last_id(connection, table) for table in (entries, changes))
        return cls(hashlib.sha256(held.encode()).hexdigest(), *ids)


@dataclass(frozen=True)
class Freshness:
    """`as_of` is the day of the class that was looked at longest ago.

    `days_old` is its age, or after a look back at a chosen day, how far it is behind the latest.
    """

    new_records: bool = False
    new_settings: bool = False
    as_of: dt.date | None = None
    days_old: int = 0

    @property
    def warning(self) -> str | None:
        newer = ["records"] * self.new_records + ["settings"] * self.new_settings
        if not newer:
            old = f"These results are {self.days_old:,} days old, and more has fallen due since."
            return f"{old} Run again to update them." if self.days_old > _FRESH_DAYS else None
        return f"The {' and '.join(newer)} are newer than these results. Run again to update them."


def read_freshness(
    connection: sa.Connection, settings: Settings, asset_class: str | None = None
) -> Freshness:
    """Each class is as fresh as the last run that looked at it."""
    query = sa.select(heads.c.asset_class, heads.c.checked_by).where(
        heads.c.asset_class != "" if asset_class is None else heads.c.asset_class == asset_class,
        heads.c.run_id.is_not(None) | heads.c.error.is_not(None),
    )
    by_run: dict[int, set[str]] = {}
    for name, run_id in connection.execute(query).all():
        by_run.setdefault(run_id, set()).add(name)
    now, file = Seen.now(connection), settings.unchanged.public()
    entered, changed = (_last_by_class(connection, table) for table in (entries, changes))
    last_import = connection.scalar(sa.select(sa.func.max(imports.c.imported_at)))
    last = sa.select(sa.func.max(heads.c.checked_by)).scalar_subquery()
    latest = connection.scalar(sa.select(runs.c.as_of).where(runs.c.id == last)) or dt.datetime.min
    # A run for a day still to come shows only that its own day had come.
    real = sa.case((runs.c.as_of < runs.c.started_at, runs.c.as_of), else_=runs.c.started_at)
    reached = sa.select(sa.func.max(real)).where(runs.c.status.in_(PUBLISHED))
    latest = max(latest, connection.scalar(reached) or latest)
    new_records = new_settings = False
    days, ages = list[dt.date](), [0]
    for run in connection.execute(runs.select().where(runs.c.id.in_(by_run))):
        names, then = by_run[run.id], json.loads(run.settings or "{}")
        days.append(run.as_of.date())
        if abs(run.as_of - run.started_at) < dt.timedelta(2):
            ages.append((today(settings.timezone) - days[-1]).days)
        ages.append((latest.date() - days[-1]).days)
        if run.imports_seen is None:  # before format 0004
            new_records |= last_import is not None and last_import > run.finished_at
        else:
            new_records |= run.imports_seen != now.imports_seen
        new_records |= any(entered.get(name, 0) > (run.entry_seen or 0) for name in names)
        new_settings |= any(
            changed.get(name, 0) > (run.change_seen or 0) for name in (None, *names)
        )
        # Without its settings file, a command cannot know what that says now.
        new_settings |= bool(settings.path) and _bearing(then, names) != _bearing(file, names)
    return Freshness(new_records, new_settings, min(days, default=None), max(ages))


def _last_by_class(connection: sa.Connection, table: sa.Table) -> dict[str | None, int]:
    query = sa.select(table.c.asset_class, sa.func.max(table.c.id)).group_by(table.c.asset_class)
    return {row[0]: row[1] for row in connection.execute(query)}


def _bearing(settings: dict[str, Any], names: set[str]) -> list[object]:
    """The part of the settings that can change these classes' results."""
    sources = settings.get("sources", {})
    return [
        *(settings.get(key) or None for key in ("defaults", "rules", "currency", "timezone")),
        {name: own for name, own in settings.get("classes", {}).items() if own and name in names},
        {name: [source.get(key) for key in _SOURCE_KEYS] for name, source in sources.items()},
    ]
