"""Reads what planning needs, and stores and reads plans."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..config.zones import utc_now
from ..fitting.kinds import part_from_json
from ..planning.assets import FOR_LIMITS, TYPES, ReviewedAssets
from ..planning.fleet import ReviewedClass
from ..planning.plan import Basis, CurvePoint, Done, Limits, Plan, PlanRow, ScheduledJob, Spares
from ..policies.practice import Practice
from ..policies.terms import Terms
from ..records.rows import Rows
from . import tables
from .asset_columns import assets_by_class
from .bulk import insert_tuples
from .database import Database
from .from_rows import lifetime_of
from .results import Results, Row
from .views import VIEWS

_RATES = "policy", "failure_rate", "planned_rate"


def _practice(row: Row) -> Practice | None:
    """A result from before format 0002 has an interval and no policy."""
    name = row["current_policy"] or ("age" if row["current_interval"] else None)
    return Practice(name, row["current_interval"]) if name else None


def reviewed_classes(
    results: Results, faults: dict[str, str], for_limits: bool = True
) -> Iterator[ReviewedClass]:
    """Each as soon as it is read. `faults` gains the cause for any that cannot be."""
    unread = results.empty_asset_columns() | {*(() if for_limits else FOR_LIMITS)}
    types = {name: TYPES[name] for name in TYPES if name not in unread}
    rates = dict[str, list[Sequence[Any]]]()
    for name, *own in results.columns("policies", ("asset_class", *_RATES)):
        rates.setdefault(name, []).append(own)
    details, classes = results.details(), results.rows("classes")
    groups = assets_by_class(results.connection, types)  # in the same order, if they have assets
    owner, assets = next(groups, (None, None))
    for row in classes:
        name, own = row["asset_class"], None
        if owner == name:
            own, (owner, assets) = assets, next(groups, (None, None))
        try:
            yield _reviewed(row, json.loads(details.pop(name)), _by_id(own), rates.get(name, []))
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            faults[name] = f"{type(error).__name__}: {error}"


def _by_id(assets: Rows | None) -> ReviewedAssets:
    if assets is None:
        return ReviewedAssets.of(0)
    ordered = assets.take(np.argsort(assets["asset_id"], kind="stable"))
    return ReviewedAssets.of(len(ordered), **ordered.columns)


def _reviewed(
    row: Row, detail: Row, assets: ReviewedAssets, rates: Sequence[Sequence[Any]]
) -> ReviewedClass:
    settings = detail["inputs"]["settings"]
    return ReviewedClass(
        asset_class=row["asset_class"],
        as_of=row["as_of"].date(),
        life=lifetime_of(detail),
        terms=Terms.of(detail["terms"]),
        replace_at=row["replace_at"],
        today=_practice(row),
        dated_by_readings=detail["paths"] is not None,
        assets=assets,
        edge=part_from_json(detail["edge"]) if detail["edge"] else None,
        n_failures=row["n_failures"] or 0,
        failure_rates={policy: rate for policy, rate, _ in rates},
        planned_rates={policy: rate for policy, _, rate in rates},
        spare_lead_time=settings.get("spare_lead_time"),
        fill_rate=settings.get("fill_rate"),
    )


def plan_basis(results: Results) -> Basis:
    """What a plan made now would rest on."""
    return Basis(results.require_run()["id"], results.last_decision())


def read_schedule(results: Results, **equal: str | None) -> tuple[ScheduledJob, ...]:
    return tuple(
        map(ScheduledJob._make, results.columns("schedule", ScheduledJob._fields, **equal))
    )


def scheduled_for(
    results: Results, assets: Sequence[tuple[str, str]]
) -> dict[tuple[str, str], ScheduledJob]:
    """By class and id. There may be others too."""
    view = VIEWS["schedule"].c
    near = view.asset_class.in_({n for n, _ in assets}), view.asset_id.in_({a for _, a in assets})
    query = results.in_order("schedule", ScheduledJob._fields).where(*near)
    jobs = map(ScheduledJob._make, results.connection.execute(query))
    return {(job.asset_class, job.asset_id): job for job in jobs}


def read_plan(results: Results) -> Plan | None:
    if (head := results.stored_plan()) is None:
        return None
    return Plan(
        basis=Basis(head["run_id"], head["decision_id"]),
        start=head["start"],
        months=head["months"],
        left_out=head["left_out"],
        rows=tuple(map(PlanRow._make, results.columns("plan", PlanRow._fields))),
        limits=Limits(head["budget"], head["hours"]),
        schedule=read_schedule(results),
        spares=tuple(map(Spares._make, results.columns("spares", Spares._fields))),
        curve=tuple(map(CurvePoint._make, results.columns("budget_curve", CurvePoint._fields))),
        delay_cost=head["delay_cost"],
        gap=head["gap"],
        more_buys=head["more_buys"],
        notes=tuple(json.loads(head["notes"] or "[]")),
        by_hand=bool(head["by_hand"]),
        done=Done(head["done_cost"] or 0.0, head["done_hours"] or 0.0),
    )


def add_plan(database: Database, plan: Plan) -> None:
    """It takes the place of the last one, of which only the heading is kept."""
    names = "start", "months", "left_out", "delay_cost", "gap", "more_buys", "by_hand"
    head = plan.basis._asdict() | plan.limits._asdict() | {n: getattr(plan, n) for n in names}
    head |= {"notes": json.dumps(plan.notes), "made_at": utc_now()}
    head |= {"done_cost": plan.done.cost, "done_hours": plan.done.hours}
    parts: dict[str, Sequence[NamedTuple]] = {
        tables.plan_rows.name: plan.rows,
        tables.schedule.name: plan.schedule,
        tables.spares.name: plan.spares,
        tables.budget_curve.name: plan.curve,
    }
    with database.write() as connection:
        number = connection.scalar(tables.plans.insert().values(head).returning(tables.plans.c.id))
        for name, rows in parts.items():
            connection.execute((table := tables.metadata.tables[name]).delete())
            insert_tuples(connection, table, rows, plan_id=number)
