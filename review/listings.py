"""The tables that exports hold: their columns in reading order, and their rows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..db.results import Results, Row
from ..db.selection import Selection
from ..db.views import SHOWABLE
from ..flows.planning import current_plan
from ..planning.plan import Plan
from .work_list import Job, with_schedule_warning, work_list

WORK_LIST = "work_list"
TABLES = (
    "recommendations",
    "classes",
    "fits",
    "modes",
    "policies",
    "sensitivity",
    "findings",
    "plan",
    "decisions",
    "effects",
    "signals",
    "schedule",
    "spares",
    "budget_curve",
)
_FIRST = (
    "asset_class",
    "asset_id",
    "location",
    "effective_action",
    "effective_due_date",
    "effective_policy",
    "days_overdue",
    "review_decision",
    "policy",
    "action",
    "due_date",
    "current_age",
    "replace_at",
    "unit",
    "confidence",
)
_LAST = ("reason", "run_id")
_WITH_MONEY = (
    "recommendations",
    "policies",
    "plan",
    "schedule",
    "budget_curve",
)  # and no currency of their own


@dataclass(frozen=True)
class Listing:
    """`rows` can be read once."""

    name: str
    columns: Sequence[str]
    rows: Iterable[Sequence[object]]
    total: int

    def with_column(self, name: str, value: object) -> "Listing":
        rows = ((*row, value) for row in self.rows)
        return replace(self, columns=[*self.columns, name], rows=rows)


def rows_of(plan: Plan) -> list[Row]:
    """As `current_plan` would have them."""
    ordered = sorted(plan.rows, key=lambda row: (row.asset_class or "", str(row.month or "")))
    return [row._asdict() | {"plan_id": None, "run_id": plan.basis.run_id} for row in ordered]


def listing(results: Results, name: str, warning: str | None) -> Listing:
    known = list(SHOWABLE[name].c.keys())
    columns = [c for c in _FIRST if c in known] + [c for c in known if c not in _FIRST + _LAST]
    columns += [c for c in _LAST if c in known]
    if name == "plan" and results.plan_is_outdated():
        total = len(stored := rows_of(current_plan(results)))
        rows = ([row[column] for column in columns] for row in stored)
    else:
        rows = results.stream(results.in_order(name, columns))
        total = results.n_assets() if name == "recommendations" else results.count(name)
    if name in ("schedule", "budget_curve"):
        warning = with_schedule_warning(results, warning)
    table = Listing(name, columns, rows, total)
    if name in _WITH_MONEY and (currency := results.currency()):
        table = table.with_column("currency", currency)
    return table.with_column("warning", warning) if warning else table


def work_listing(results: Results, selection: Selection, warning: str | None) -> Listing:
    """Another system reads it, so its columns are the same with or without a warning."""
    jobs = work_list(results, selection)
    table = Listing(WORK_LIST, Job._fields, jobs, len(jobs))
    return table.with_column("warning", with_schedule_warning(results, warning))
