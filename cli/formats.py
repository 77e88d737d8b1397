"""Stored results as text."""

import datetime as dt
import math
from collections.abc import Sequence

from ..config.findings import Code
from ..config.labels import for_terminal
from ..db.results import Row
from ..policies.words import amount, number, policy_label, policy_title, share
from ..records.words import counted
from ..review.fleet import SOON_DAYS, Fleet, advice_of
from ..review.standing import ACTIONS, DECISIONS
from .terminal import say, table

_SHARES = {
    "saving",
    "expected_saving",
    "expected_saving_over_current",
    "saves",
    "excess_cost",
    "condition_saving",
    "risk_30_days",
    "failure_share",
    "weight",
    "fill_rate",
    "failure_fill_rate",
    "gap",
}
_HEADINGS = {
    "expected_saving": "saves on run to failure",
    "expected_saving_over_current": "saves on today",
    "expected_saving_over_current_per_year": "class saves a year",
    "effective_action": "action",
    "effective_due_date": "due",
    "effective_policy": "policy",
    "review_decision": "review",
    "risk_30_days": "risk in 30 days",
    "current_policy": "today",
    "current_interval": "today's interval",
    "cost_rate": "cost rate for a unit",
    "code": "finding",
    "b10": "B10",
    "aic": "AIC",
    "shape": "shape β",
    "scale": "scale η",
    "n_failures": "failures",
    "n_censored": "suspensions",
    "n_assets": "assets",
    "n_rows": "rows",
    "n_rejected": "rejected",
    "author": "by",
    "summary": "effect",
    "due_date": "due",
    "scheduled_date": "scheduled",
    "delay_cost": "cost of delay",
    "lead_time": "lead days",
    "stock": "stock for all jobs",
    "failure_fill_rate": "its fill rate",
    "planned_per_year": "planned a year",
    "failures_per_year": "failures a year",
    "why_unused": "why it is not used",
    "life_ratio": "life, against typical",
}
_POLICIES = ("policy", "effective_policy", "current_policy")
_SENTENCES = ("message", "reason")
_COLUMNS = {
    "classes": (
        "asset_class policy replace_at unit current_policy current_interval "
        "expected_saving_over_current expected_saving_over_current_per_year catch_up_cost currency "
        "expected_saving confidence n_failures n_assets records_end"
    ),
    "fits": (
        "asset_class distribution selected shape shape_lower shape_upper scale threshold b10 aic "
        "n_failures n_censored shape_source"
    ),
    "modes": (
        "asset_class failure_mode distribution used shape shape_lower shape_upper scale n_failures"
    ),
    "effects": "asset_class covariate used summary why_unused",
    "signals": "asset_class signal used weight direction why_unused",
    "policies": (
        "asset_class policy recommended replace_at cost_rate failure_rate planned_rate saving"
    ),
    "recommendations": (
        "asset_class asset_id effective_action effective_due_date days_overdue review_decision "
        "effective_policy current_age age_estimated replace_at unit life_ratio risk_30_days "
        "confidence location"
    ),
    "sensitivity": (
        "asset_class assumed_shape assumed_cost_ratio replace_at excess_cost condition_saving "
        "condition_basis note"
    ),
    "plan": "asset_class month planned failures spares spend spend_lower spend_upper",
    "schedule": "asset_class asset_id due_date scheduled_date cost hours delay_cost reason",
    "spares": (
        "asset_class units lead_time stock fill_rate stock_for_failures failure_fill_rate "
        "planned_per_year failures_per_year"
    ),
    "budget_curve": "budget hours failures delay_cost total_cost",
    "plans": "id made_at run_id start months budget hours delay_cost gap",
    "findings": "severity asset_class asset_id code message",
    "runs": (
        "id status started_at as_of classes_computed classes_unchanged classes_failed version "
        "message"
    ),
    "imports": "id name kind n_rows n_rejected imported_at",
    "decisions": "decided_at asset_class asset_id decision policy due_date reviewer note",
    "entries": "id asset_class asset_id event date meter cost author made_at undone_by",
    "changes": "id asset_class setting value author made_at undone_by",
}


def _in_words(name: str, value: str) -> str:
    if name in _POLICIES:
        return policy_title(value).lower()
    if name in _SENTENCES:
        return for_terminal(value)
    if name == "code":
        return Code.named(value).heading
    if name in ("action", "effective_action"):
        return ACTIONS.get(value, value).lower()
    if name == "review_decision":
        return DECISIONS[value].lower()
    return value.replace("_", " ") if name in ("field", "outcome") else value


def cell(name: str, value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, str):
        return _in_words(name, value)
    if isinstance(value, dt.datetime):
        return f"{value:%Y-%m-%d %H:%M}".removesuffix(" 00:00")
    if not isinstance(value, float):
        return "" if value is None else f"{value:,}" if isinstance(value, int) else str(value)
    if not math.isfinite(value):
        return ""
    if name == "days_overdue":
        return f"{math.floor(value):,}"
    if name in ("delay_cost", "total_cost"):
        return amount(value)
    if name == "aic":
        return f"{value:,.1f}"
    return share(value) if name in _SHARES else number(value)


def rows_table(rows: Sequence[Row], columns: str) -> None:
    """Columns that are empty throughout are left out."""
    names = [
        n
        for n in _COLUMNS.get(columns, columns).split()
        if (n == "scheduled_date" or any(row.get(n) is not None for row in rows))
        and (n != "age_estimated" or any(row[n] for row in rows))
        and (n != "life_ratio" or any(row[n] not in (None, 1) for row in rows))
    ]
    numeric = {n for n in names if any(type(row.get(n)) in (int, float) for row in rows)}

    def text(name: str, row: Row) -> str:
        if name == "replace_at" and row.get("review_decision") in ("override", "reject"):
            return ""  # the advised time no longer holds
        if name in _POLICIES and row.get(name) == "minimal_repair":
            time = row.get("current_interval" if name == "current_policy" else "replace_at")
            return "repair, and replace by age" if time else "keep repairing"
        if name == "scheduled_date" and row[name] is None:
            return "not in this plan"
        never = name == "replace_at" and row.get("policy") not in ("undecided", "condition")
        priced = row.get("cost_rate", 0) is not None
        return cell(name, row.get(name)) or ("never" if never and priced else "")

    def heading(name: str) -> str:
        words = _HEADINGS.get(name) or name.replace("asset_", "").replace("_", " ")
        if any(row.get("distribution") in ("gamma", "lognormal") for row in rows):
            words = words.replace(" β", " (Weibull β)").replace(" η", " (Weibull η)")
        return f">{words}" if name in numeric else words

    table(list(map(heading, names)), ([text(n, row) for n in names] for row in rows))


def print_fleet(fleet: Fleet) -> None:
    """One screen: what is due, what it saves, and what to look at next."""
    overdue, soon = fleet.total("overdue"), fleet.total("due_soon")
    say(
        f"As of {fleet.as_of}: {counted(fleet.total('n_assets'), 'asset')}, {overdue:,} due now "
        f"and {soon:,} due within {SOON_DAYS} days."
    )
    for sentence in fleet.headline.sentences:
        say(sentence)
    say()

    def line(row: Row) -> list[str]:
        saved = [
            cell("saves", row["saves"] or None),
            amount(row["saves_a_year"]) if row["saves_a_year"] else "",
            cell("overdue", row["overdue"] or None),
        ]
        return [
            row["asset_class"],
            advice_of(row),
            policy_label(row["current_policy"], row["current_interval"], row["unit"]),
            *saved,
            "stale" if row["stale"] else row["confidence"],
        ]

    table(
        ["class", "advice", "today", ">saves", ">a year", ">due", "trust"],
        map(line, fleet.classes[:10]),
    )
    if len(fleet.classes) > 10:
        say(f"And {len(fleet.classes) - 10:,} more: see `wearout show classes`.")
    if first := fleet.overdue or fleet.due_soon:
        say()
        say(
            "Most urgent: "
            + ", ".join(f"{row['asset_id']} ({row['asset_class']})" for row in first[:3])
            + "."
        )
    if fleet.warnings:
        codes = list(
            dict.fromkeys(
                f"{f['asset_class'] or 'the records'} ({Code.named(f['code']).heading.lower()})"
                for f in fleet.warnings
            )
        )
        more = f" and {len(codes) - 3:,} more" if len(codes) > 3 else ""
        say(f"Look at next: {', '.join(codes[:3])}{more}, in `wearout show findings`.")
