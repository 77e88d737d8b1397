"""Starts and publishes runs."""

import datetime as dt
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from typing import NamedTuple

import numpy as np
import sqlalchemy as sa

from ..config.findings import Finding
from ..config.models import Settings
from ..config.urls import key_of
from ..config.zones import utc_now
from . import tables
from .bulk import insert_columns, insert_rows
from .computed import Computed, Contents
from .database import Database
from .freshness import Seen
from .history import asset_advice_of, retire
from .results import RUNS_IN_FORCE
from .tables import class_results, heads, runs
from .to_rows import Fields, finding_rows, recommendation_columns

GENERAL = ""  # the name under which findings about no one class are kept
_CLASSES_AT_ONCE = 200
_ANY_ZONE = dt.timedelta(hours=12)  # no clock is further behind UTC


@dataclass(frozen=True)
class Outcome:
    """All that a run found. `findings` are about the input as a whole.

    `failed` gives a message for each class that could not be computed, and `unchanged` the run
    whose result still holds for each that did not need to be. `all_classes` says that the run saw
    every class, so that any other is gone.
    """

    fingerprint: str
    computed: list[Computed]
    failed: dict[str, str]
    unchanged: dict[str, int]
    findings: list[Finding]
    all_classes: bool
    seen: Seen


@dataclass(frozen=True)
class Held:
    """The current result of a class, as far as a rerun needs it."""

    run_id: int
    fingerprint: str
    detail: str
    stale: bool


class Attempt(NamedTuple):
    """The columns of a run that every format has."""

    id: int
    status: str
    message: str | None
    all_classes: bool | None
    started_at: dt.datetime
    finished_at: dt.datetime | None
    as_of: dt.datetime


def history(database: Database) -> list[Attempt]:
    query = sa.select(*(runs.c[name] for name in Attempt._fields)).order_by(runs.c.id)
    with database.read() as connection:
        return list(map(Attempt._make, connection.execute(query)))


def looks_back(run: Attempt, attempts: Sequence[Attempt]) -> bool:
    """Whether it is as of an earlier day than results that had been published, and were real."""
    return any(
        earlier.id < run.id
        and earlier.status in tables.PUBLISHED
        and run.as_of.date() < min(earlier.as_of, earlier.started_at - _ANY_ZONE).date()
        for earlier in attempts
    )


def in_force(database: Database) -> set[int]:
    """The runs that were the last to look at some class."""
    with database.read() as connection:
        return set(connection.scalars(RUNS_IN_FORCE.distinct()))


def settings_homes(database: Database) -> set[str]:
    """The keys of the databases that the settings files of published runs have named."""
    query = sa.select(runs.c.settings_home).where(runs.c.status.in_(tables.PUBLISHED))
    with database.read() as connection:
        return set(filter(None, connection.scalars(query.distinct())))


def start_run(database: Database, settings: Settings, as_of: dt.datetime) -> int:
    entry = {
        "status": "unfinished",
        "started_at": utc_now(),
        "as_of": as_of,
        "version": version("wearout"),
        "settings": json.dumps(settings.unchanged.public()),
        "settings_home": key_of(settings.home),
    }
    with database.write() as connection:
        return connection.execute(runs.insert().values(entry).returning(runs.c.id)).scalar_one()


def fail_run(database: Database, run_id: int, message: str) -> None:
    ended = {"status": "failed", "finished_at": utc_now(), "message": message}
    unfinished = runs.c.id == run_id, runs.c.status == "unfinished"
    with database.write() as connection:
        connection.execute(runs.update().where(*unfinished).values(ended))


def held_results(database: Database) -> dict[str, Held]:
    c = class_results.c
    query = sa.select(c.asset_class, c.run_id, c.fingerprint, c.detail, heads.c.error).join(
        heads, (heads.c.asset_class == c.asset_class) & (heads.c.run_id == c.run_id)
    )
    with database.read() as connection:
        rows = connection.execute(query).all()
    return {row[0]: Held(row[1], row[2], row[3], row[4] is not None) for row in rows}


def publish(database: Database, run_id: int, outcome: Outcome) -> list[str]:
    """Make a run's results current, in one transaction. Returns the classes that left.

    A class that a later run has already published is left alone.
    """
    with database.write() as connection:
        status = connection.scalar(sa.select(runs.c.status).where(runs.c.id == run_id))
        if status != "unfinished":  # a retry after a commit whose answer was lost
            return []
        before = {row.asset_class: row for row in connection.execute(heads.select())}
        later = sa.select(runs.c.id).where(runs.c.id > run_id, runs.c.all_classes)
        overtaken = connection.scalar(later.limit(1)) is not None

        def mine(name: str) -> bool:
            return not overtaken and (name not in before or before[name].checked_by < run_id)

        after: dict[str, tuple[int | None, str | None]] = {GENERAL: (run_id, None)}
        # Another run may have replaced a result since this one found it unchanged.
        held = {name: run for name, run in outcome.unchanged.items() if before[name].run_id == run}
        after |= {name: (run, None) for name, run in held.items()}
        after |= {result.asset_class: (run_id, None) for result in outcome.computed}
        for name, error in outcome.failed.items():
            after[name] = before[name].run_id if name in before else None, error
        gone = [
            name
            for name, head in before.items()
            if outcome.all_classes and name not in after and (head.run_id or head.error)
            if mine(name) and name not in outcome.unchanged
        ]
        after = {
            n: head for n, head in (after | dict.fromkeys(gone, (None, None))).items() if mine(n)
        }
        fresh = [result for result in outcome.computed if result.asset_class in after]
        outdated = {
            name: head.run_id
            for name, head in before.items()
            if name in after and head.run_id not in (None, after[name][0])
        }
        _replace_results(connection, run_id, outdated, fresh)
        general = finding_rows(outcome.findings if GENERAL in after else [])
        key = {"run_id": run_id, "asset_class": GENERAL}
        insert_rows(connection, tables.findings, [row | key for row in general])
        removed = [{"run_id": run_id, "asset_class": name, "removed": True} for name in gone]
        insert_rows(connection, class_results, removed)
        stay = {name: row._asdict() for name, row in before.items() if name not in after}
        connection.execute(heads.delete())
        moved = [
            {"asset_class": name, "run_id": held, "checked_by": run_id, "error": error}
            for name, (held, error) in after.items()
        ]
        insert_rows(connection, heads, [*stay.values(), *moved])
        failed = len(outcome.failed)
        ended = {
            "status": "superseded" if overtaken else "partial" if failed else "finished",
            "finished_at": utc_now(),
            "fingerprint": outcome.fingerprint,
            "all_classes": outcome.all_classes,
            "classes_computed": len(outcome.computed),
            "classes_unchanged": len(outcome.unchanged),
            "classes_failed": failed,
            **outcome.seen._asdict(),
        }
        connection.execute(runs.update().where(runs.c.id == run_id).values(ended))
        return gone


def _replace_results(
    connection: sa.Connection, run_id: int, outdated: Mapping[str, int], fresh: Sequence[Computed]
) -> None:
    """Some classes at a time. The old rows go first, so that the new ones take their space."""
    results = {result.asset_class: result for result in fresh}
    names = [*(name for name in outdated if name not in results), *results]
    for start in range(0, len(names), _CLASSES_AT_ONCE):
        some = names[start : start + _CLASSES_AT_ONCE]
        new = {name: results[name].contents() for name in some if name in results}
        if old := {name: outdated[name] for name in some if name in outdated}:
            following = {n: (run_id, asset_advice_of(new[n].assets)) for n in old if n in new}
            retire(connection, old, following)
        if new:
            _insert(connection, run_id, new)


def _insert(connection: sa.Connection, run_id: int, results: Mapping[str, Contents]) -> None:
    by_table: dict[str, list[Fields]] = {}
    for name, own in results.items():
        key = {"run_id": run_id, "asset_class": name}
        for table, rows in own.rows.items():
            by_table.setdefault(table, []).extend(row | key for row in rows)
    for table, rows in by_table.items():
        insert_rows(connection, tables.metadata.tables[table], rows)
    columns = recommendation_columns({name: own.assets for name, own in results.items()})
    columns["run_id"] = np.full(columns["asset_id"].size, run_id)
    insert_columns(connection, tables.recommendations, columns)
