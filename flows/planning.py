"""Stored results to a plan."""

from collections.abc import Callable, Iterator

from ..db.database import Database
from ..db.from_rows import plan_basis, read_plan, reviewed_class
from ..db.results import Results, read_results
from ..db.reviews import add_plan
from ..planning.fleet import ReviewedClass
from ..planning.forecast import forecast
from ..planning.plan import Plan

Say = Callable[[str], object]


def make_plan(results: Results, months: int = 12, say: Say = str) -> Plan:
    """It starts on the last run's as-of date."""
    start, rows = results.require_run()["as_of"].date(), results.rows("classes")

    def classes() -> Iterator[ReviewedClass]:
        for index, row in enumerate(rows):
            say(f"Planning: {index:,} of {len(rows):,} classes")
            yield reviewed_class(results, row)

    n_assets = sum(row["n_assets"] for row in rows)
    return forecast(classes(), plan_basis(results), start, months, n_assets)


def current_plan(results: Results, say: Say = str) -> Plan:
    """The stored plan if it still holds, or else a fresh one over the same horizon."""
    plan = read_plan(results)
    if plan and plan.basis == plan_basis(results):
        return plan
    return make_plan(results, plan.months if plan else 12, say)


def store_plan(database: Database, months: int = 12, say: Say = str) -> Plan:
    with read_results(database) as results:
        plan = make_plan(results, months, say)
    add_plan(database, plan)
    return plan
