"""Starts, publishes and prunes runs."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from importlib.metadata import version
from typing import Any

import numpy as np
import sqlalchemy as sa

from ..records.schema import Finding
from . import tables
from .bulk import insert_columns, insert_rows
from .database import Database, utc_now
from .results import Row
from .tables import class_results, heads, runs

GENERAL = ""  # the name under which findings about no one class are kept


@dataclass
class ClassResult:
    """All that a run found for one class. Keys are column names, and infinity is stored as NULL.

    With `error`, the class failed and there is nothing else.
    """

    name: str
    fingerprint: str = ""
    summary: Row = field(default_factory=dict)
    detail: Row = field(default_factory=dict)
    fits: list[Row] = field(default_factory=list)
    mode_fits: list[Row] = field(default_factory=list)
    policies: list[Row] = field(default_factory=list)
    sensitivity: list[Row] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    recommendations: dict[str, np.ndarray] = field(default_factory=dict)
    error: str | None = None


@dataclass(frozen=True)
class Held:
    """The current result of a class, as far as a rerun needs it."""

    run_id: int
    fingerprint: str
    detail: str
    stale: bool


def start_run(database: Database, settings: Row, as_of: Any) -> int:
    entry = {
        "status": "unfinished",
        "started_at": utc_now(),
        "as_of": as_of,
        "version": version("wearout"),
        "settings": json.dumps(settings),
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


def publish(
    database: Database,
    run_id: int,
    fingerprint: str,
    results: list[ClassResult],
    unchanged: dict[str, int],
    general: list[Finding],
    whole: bool,
) -> list[str]:
    """Make a run's results current, in one transaction. Returns the classes that left.

    `unchanged` gives, for each class that was not recomputed, the run whose result still holds.
    `whole` says that the run saw every class, so that any other is gone. A class that a later run
    has already published is left alone.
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
        after |= {name: (held, None) for name, held in unchanged.items()}
        for result in results:
            last = before[result.name].run_id if result.name in before else None
            after[result.name] = (last, result.error) if result.error else (run_id, None)
        gone = [
            name
            for name, head in before.items()
            if whole and name not in after and (head.run_id or head.error) and mine(name)
        ]
        after = {
            n: head for n, head in (after | dict.fromkeys(gone, (None, None))).items() if mine(n)
        }
        fresh = [result for result in results if not result.error and result.name in after]
        _insert(connection, run_id, fresh, general if GENERAL in after else [])
        removed = [{"run_id": run_id, "asset_class": name, "removed": True} for name in gone]
        insert_rows(connection, class_results, removed)
        stay = {name: row._asdict() for name, row in before.items() if name not in after}
        connection.execute(heads.delete())
        moved = [
            {"asset_class": name, "run_id": held, "checked_by": run_id, "error": error}
            for name, (held, error) in after.items()
        ]
        insert_rows(connection, heads, [*stay.values(), *moved])
        failed = sum(result.error is not None for result in results)
        ended = {
            "status": "superseded" if overtaken else "partial" if failed else "finished",
            "finished_at": utc_now(),
            "fingerprint": fingerprint,
            "all_classes": whole,
            "classes_computed": len(results) - failed,
            "classes_unchanged": len(unchanged),
            "classes_failed": failed,
        }
        connection.execute(runs.update().where(runs.c.id == run_id).values(ended))
        return gone


def _insert(
    connection: sa.Connection, run_id: int, results: list[ClassResult], general: list[Finding]
) -> None:
    def keyed(name: str, rows: Iterable[Row]) -> list[Row]:
        return [row | {"run_id": run_id, "asset_class": name} for row in rows]

    def finding_rows(name: str, findings: list[Finding]) -> list[Row]:
        return keyed(name, (vars(f) | {"about_class": f.asset_class} for f in findings))

    def summary(r: ClassResult) -> list[Row]:
        return [r.summary | {"fingerprint": r.fingerprint, "detail": json.dumps(r.detail)}]

    for table, rows_of in (
        (class_results, summary),
        (tables.fits, lambda r: r.fits),
        (tables.mode_fits, lambda r: r.mode_fits),
        (tables.policy_results, lambda r: r.policies),
        (tables.sensitivity, lambda r: r.sensitivity),
    ):
        insert_rows(connection, table, [row for r in results for row in keyed(r.name, rows_of(r))])
    findings = [row for r in results for row in finding_rows(r.name, r.findings)]
    insert_rows(connection, tables.findings, findings + finding_rows(GENERAL, general))
    listed = [result for result in results if result.recommendations]
    for start in range(0, len(listed), 200):
        group = listed[start : start + 200]
        columns = {
            name: np.concatenate([result.recommendations[name] for result in group])
            for name in group[0].recommendations
        }
        sizes = [len(result.recommendations["asset_id"]) for result in group]
        columns["asset_class"] = np.repeat(np.array([r.name for r in group], object), sizes)
        columns["run_id"] = np.full(sum(sizes), run_id)
        insert_columns(connection, tables.recommendations, columns)


def prune(database: Database, keep: int) -> int:
    """Drop history older than the last `keep` published runs. Returns how many runs went.

    Results that were still current at the oldest kept run stay, and so do all decisions.
    """
    with database.write() as connection:
        published = sa.select(runs.c.id).where(runs.c.status.in_(tables.PUBLISHED))
        kept = connection.scalars(published.order_by(runs.c.id.desc()).limit(keep)).all()
        if not kept:
            return 0
        oldest, c = kept[-1], class_results.alias().c
        for table in reversed(tables.RESULTS):  # class_results last: the others consult it
            own = table.c.asset_class
            then = sa.select(sa.func.max(c.run_id)).where(c.asset_class == own, c.run_id <= oldest)
            current = sa.exists().where(
                heads.c.asset_class == own, heads.c.run_id == table.c.run_id
            )
            outdated = table.c.run_id < sa.func.coalesce(then.scalar_subquery(), oldest)
            connection.execute(table.delete().where(table.c.run_id < oldest, outdated, ~current))
        needed = sa.select(class_results.c.run_id)
        dropped = connection.execute(
            runs.delete().where(runs.c.id < oldest, runs.c.id.not_in(needed))
        )
        plans, newest = tables.plans, connection.scalar(sa.select(sa.func.max(tables.plans.c.id)))
        old = sa.select(plans.c.id).where(plans.c.run_id < oldest, plans.c.id != newest)
        connection.execute(tables.plan_rows.delete().where(tables.plan_rows.c.plan_id.in_(old)))
        connection.execute(plans.delete().where(plans.c.id.in_(old)))
        count = dropped.rowcount
    database.compact()
    return count
