"""The views that the migrations create, as SQLAlchemy sees them, and their reading order."""

import datetime as dt
from collections.abc import Sequence

import sqlalchemy as sa

from . import tables


def _view(
    name: str, table: sa.Table, *added: sa.ColumnClause, hidden: Sequence[str] = ()
) -> sa.TableClause:
    shown = (sa.column(column.name, column.type) for column in table.c if column.name not in hidden)
    return sa.table(f"current_{name}", *shown, *added)


def _stale() -> sa.ColumnClause:
    return sa.column("stale", sa.Boolean)


VIEWS = {
    "classes": _view(
        "classes", tables.class_results, _stale(), hidden=("fingerprint", "detail", "removed")
    ),
    "fits": _view("fits", tables.fits, _stale()),
    "modes": _view("mode_fits", tables.mode_fits, _stale()),
    "effects": _view("effects", tables.effects, _stale()),
    "signals": _view("signals", tables.signals, _stale()),
    "policies": _view("policies", tables.policy_results, _stale()),
    "sensitivity": _view("sensitivity", tables.sensitivity, _stale()),
    "findings": _view("findings", tables.findings, hidden=("about_class",)),
    "plan": _view("plan", tables.plan_rows, sa.column("run_id", sa.Integer)),
    **{
        name: _view(name, getattr(tables, name), sa.column("run_id", sa.Integer))
        for name in ("schedule", "spares", "budget_curve")
    },
    "recommendations": _view(
        "recommendations",
        tables.recommendations,
        sa.column("unit", sa.Text),
        sa.column("confidence", sa.Text),
        sa.column("review_decision", sa.Text),
        sa.column("reviewer", sa.Text),
        sa.column("review_note", sa.Text),
        sa.column("override_policy", sa.Text),
        sa.column("effective_policy", sa.Text),
        sa.column("override_due_date", sa.Date),
        sa.column("effective_due_date", sa.Date),
        sa.column("reviewed_at", sa.DateTime),
        sa.column("needs_review", sa.Boolean),
        _stale(),
        sa.column("effective_action", sa.Text),
    ),
}
SHOWABLE: dict[str, sa.TableClause] = VIEWS | {
    table.name: table for table in (tables.runs, tables.imports, tables.decisions, tables.plans)
}

ASSETS = VIEWS["recommendations"].c
BY_NAME = ASSETS.asset_class, ASSETS.asset_id
IS_DUE = ASSETS.effective_action == "replace_now"
# What is due now, the costliest to put off first, and then the rest by date.
BY_URGENCY = (
    sa.case((IS_DUE, 0), else_=1),
    sa.case((IS_DUE, ASSETS.cost_of_waiting)).desc().nulls_last(),
    ASSETS.effective_due_date.nulls_last(),
    ASSETS.predicted_failure_age.nulls_last(),
    *BY_NAME,
)
_BY_SEVERITY = sa.case({"error": 0, "warning": 1}, value=sa.column("severity"), else_=2)
READING_ORDER: dict[str, Sequence[str | sa.ColumnElement]] = {
    "classes": ["asset_class"],
    "fits": ["asset_class", sa.desc("distribution")],
    "modes": ["asset_class", "failure_mode"],
    "effects": [
        "asset_class",
        sa.desc("used"),
        "covariate",
        sa.nulls_first(sa.asc("coefficient")),
    ],
    "signals": ["asset_class", sa.desc("weight"), "signal"],
    "policies": [
        "asset_class",
        sa.desc("recommended"),
        sa.nulls_last(sa.asc("cost_rate")),
        "policy",
    ],
    "sensitivity": ["asset_class", "assumed_cost_ratio", "assumed_shape"],
    "findings": [_BY_SEVERITY, sa.nulls_first(sa.asc("asset_class")), "code", "message"],
    "plan": [sa.nulls_first(sa.asc("asset_class")), sa.nulls_first(sa.asc("month"))],
    "schedule": [sa.nulls_last(sa.asc("scheduled_date")), "asset_class", "asset_id"],
    "spares": ["asset_class"],
    "budget_curve": ["budget", "hours"],
    "recommendations": BY_URGENCY,
    "runs": ["id"],
    "plans": ["id"],
    "imports": ["id"],
    "decisions": ["id"],
}


def column_types(name: str) -> dict[str, type]:
    """Of what `Results.rows` gives, or for "entries" of `listed_entries`."""
    source = tables.entries if name == "entries" else SHOWABLE[name]
    types = {column.name: column.type.python_type for column in source.c}
    if name == "entries":
        del types["known"], types["undoes"]
        types |= {"undone_by": str, "undone_at": dt.datetime}
    return types
