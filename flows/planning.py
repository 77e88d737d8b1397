"""Stored results to a plan."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice

from ..config.load import validate
from ..config.models import PlanLimits, Settings
from ..db.database import Database
from ..db.plans import add_plan, plan_basis, read_plan, reviewed_classes
from ..db.results import Results, read_results
from ..planning.fleet_forecast import FleetForecast
from ..planning.forecast import Forecaster
from ..planning.months import Months
from ..planning.plan import Limits, Plan
from ..planning.planner import Planner
from .workers import in_workers

Say = Callable[[str], object]
MONTHS = 12


def _planner(
    results: Results, months: int, limits: Limits, say: Say, workers: int | None = 1
) -> Planner:
    """It starts on the last run's as-of date."""
    horizon, faults = Months(results.today(), months), dict[str, str]()
    say("Planning: reading the advice")
    forecaster, each = Forecaster(horizon, results.n_assets()), partial(in_workers, workers=workers)
    fleet = FleetForecast(forecaster, results.count("classes"), say, each)
    unread = reviewed_classes(results, faults, limits.are_set or results.has_schedule())
    classes = list(islice(unread, 0 if limits.are_set else fleet.head_start))
    fleet.begin(classes, {})
    return Planner([*classes, *unread], plan_basis(results), fleet, results.currency(), faults, say)


def make_plan(
    results: Results,
    months: int = MONTHS,
    say: Say = str,
    limits: Limits | None = None,
    workers: int | None = 1,
) -> Plan:
    """A process that has other threads must keep `workers` at 1."""
    limits = limits or Limits()
    planner = _planner(results, months, limits, say, workers)
    return planner.plan(limits, read_plan(results) if results.has_schedule() else None)


def current_plan(results: Results, say: Say = str) -> Plan:
    """The stored plan if it still holds, or else a new forecast on any stored schedule."""
    plan = read_plan(results)
    if plan and plan.basis == plan_basis(results):
        return plan
    if plan and plan.limits.are_set:
        planner = _planner(results, plan.months, plan.limits, say)
        return replace(planner.forecast(plan), is_outdated=True)
    return make_plan(results, plan.months if plan else MONTHS, say)


def store_plan(
    database: Database,
    months: int | None = None,
    say: Say = str,
    settings: PlanLimits | None = None,
    budget: float | None = None,
    hours: float | None = None,
    workers: int | None = 1,
) -> Plan:
    """Each argument that is given wins over the `settings`."""
    settings = settings or PlanLimits()
    asked = validate(PlanLimits, {"budget": budget, "hours": hours}, "The plan")
    limits = Limits(
        settings.budget if budget is None else asked.budget,
        settings.hours if hours is None else asked.hours,
    )
    months = (settings.months or MONTHS) if months is None else months
    with read_results(database) as results:
        plan = make_plan(results, months, say, limits, workers)
    plan = replace(plan, by_hand=budget is not None or hours is not None)
    add_plan(database, plan)
    return plan


def needs_plan(database: Database, settings: Settings, if_stored: bool) -> bool:
    """After a run, always where there are limits, since the work list follows their schedule."""
    with read_results(database) as results:
        is_stored = results.stored_plan() is not None
        return settings.plan != PlanLimits() or results.has_schedule() or (if_stored and is_stored)


def refresh_plan(database: Database, settings: Settings, say: Say, workers: int | None = 1) -> Plan:
    """Limits in the settings hold. Failing those, any that were given by hand still do."""
    own = settings.plan
    with read_results(database) as results:
        stored = results.stored_plan() or {}
    if own.budget is None and own.hours is None and stored.get("by_hand"):
        return store_plan(
            database, stored["months"], say, own, stored["budget"], stored["hours"], workers
        )
    return store_plan(database, own.months or stored.get("months"), say, own, workers=workers)
