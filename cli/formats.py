"""Stored results as text."""

import datetime as dt
from collections.abc import Callable, Sequence
from typing import Any

from ..db.results import Row
from ..policies.words import amount, number, per, share
from ..records.history import counted
from ..review.fleet import SOON_DAYS, Fleet
from ..review.plan import QUANTITIES, Plan
from ..review.story import Story, between, finite
from .terminal import say, section, table

_SHARES = {"saving", "excess_cost", "condition_saving", "failure_risk", "failure_share"}
_COLUMNS = {
    "classes": (
        "asset_class policy replace_at unit saving saving_per_year confidence n_failures n_assets"
    ),
    "fits": (
        "asset_class distribution selected shape shape_lower shape_upper scale b10 aic "
        "n_failures n_censored shape_source"
    ),
    "modes": (
        "asset_class failure_mode distribution used shape shape_lower shape_upper scale n_failures"
    ),
    "policies": (
        "asset_class policy recommended replace_at cost_rate failure_rate planned_rate saving"
    ),
    "recommendations": (
        "asset_class asset_id policy action current_age replace_at unit due_date failure_risk "
        "saving confidence review_decision"
    ),
    "sensitivity": (
        "asset_class assumed_shape assumed_cost_ratio replace_at excess_cost condition_saving "
        "condition_basis"
    ),
    "plan": "asset_class month planned failures spares spend spend_lower spend_upper",
    "findings": "severity asset_class asset_id code message",
    "runs": (
        "id status started_at as_of classes_computed classes_unchanged classes_failed version "
        "message"
    ),
    "imports": "id name kind n_rows n_rejected imported_at",
    "decisions": "decided_at asset_class asset_id decision policy due_date reviewer note",
}


def cell(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" * value
    if isinstance(value, dt.datetime):
        return f"{value:%Y-%m-%d %H:%M}".removesuffix(" 00:00")
    if not isinstance(value, float):
        return "" if value is None else f"{value:,}" if isinstance(value, int) else str(value)
    if not finite(value):
        return ""
    if name == "aic":
        return f"{value:,.1f}"
    return share(value) if name in _SHARES else number(value)


def rows_table(rows: Sequence[Row], columns: str) -> None:
    """Columns that are empty throughout are left out."""
    names = [
        n
        for n in _COLUMNS.get(columns, columns).split()
        if any(row.get(n) is not None for row in rows)
    ]
    numeric = {n for n in names if any(type(row.get(n)) in (int, float) for row in rows)}

    def text(name: str, row: Row) -> str:
        never = name == "replace_at" and row.get("policy") not in ("undecided", "condition")
        return cell(name, row.get(name)) or "never" * (
            never and row.get("cost_rate", 0) is not None
        )

    table(
        [">" * (n in numeric) + n.replace("asset_", "").replace("_", " ") for n in names],
        ([text(n, row) for n in names] for row in rows),
    )


def _geurts(story: Story) -> None:
    heads, rows = story.grid()
    if not rows:
        return

    def age(value: float | None) -> str:
        return (
            "never"
            if value is None or not finite(value)
            else f"{value:.4f}"
            if 0.1 <= value < 10
            else number(value)
        )

    def show(text: Callable[[Row], str]) -> None:
        shapes = [
            f">shape {number(c['assumed_shape'])}" + "*" * ("bound" in (c["shape_basis"] or ""))
            for c in heads
        ]
        table(
            [">assumed k", *shapes],
            ([number(row[0]["assumed_cost_ratio"]), *map(text, row)] for row in rows),
        )

    section("If the shape or the cost ratio k is misjudged: the age chosen, and its excess cost")
    show(lambda c: f"{age(c['replace_at'])}  {c['excess_cost']:+7.2%}")
    if any("bound" in (c["shape_basis"] or "") for c in heads):
        say("* a 95% bound on the shape")
    label = " (an illustration)" * (heads[0]["condition_basis"] == "illustration")
    section(f"What condition-based replacement would save against each of those ages{label}")
    flips = not all(cell["condition_wins"] for cell in story.sensitivity)
    show(lambda c: f"{c['condition_saving']:.1%}" + ("  " if c["condition_wins"] else " †") * flips)
    if flips:
        say("† on these assumptions, age replacement looks the cheaper")


def print_story(story: Story) -> None:
    say(story.summary["reason"])
    for title, lines in (("Evidence", story.evidence()), ("How far to trust it", story.trust())):
        if lines:
            section(title, lines)
    if story.modes:
        section("Failure modes")
        rows_table(story.modes, "failure_mode distribution shape scale n_failures")
    if story.policies:
        section(f"Policies, with costs and failures {per(story.summary['unit'])}")
        rows_table(
            story.policies,
            (
                "policy recommended replace_at purchase_age cost_rate failure_rate "
                "failure_share saving"
            ),
        )
    if played := [row for row in story.policies if "horizon_cost" in row]:
        section("Over the horizon, simulated from a new unit, with 90% ranges")
        table(
            ["policy", ">cost", ">range", ">failures", ">range"],
            (
                [
                    row["policy"],
                    *(
                        text
                        for w in ("horizon_cost", "horizon_failures")
                        for text in (number(row[w]), between(row[f"{w}_lower"], row[f"{w}_upper"]))
                    ),
                ]
                for row in played
            ),
        )
    _geurts(story)
    if lines := story.slack() + story.monitoring():
        section("What would change the decision", lines)
    if story.findings:
        section("Findings")
        for finding in story.findings[:15]:
            say(f"{finding['code']}: {finding['message']}", "  - ")
        if len(story.findings) > 15:
            say(f"And {len(story.findings) - 15:,} more: see `wearout show findings`.", "  ")


def print_asset(row: Row) -> None:
    due = f", due {row['due_date']}" if row["due_date"] else ""
    say(f"{row['asset_class']} {row['asset_id']}: {row['action'].replace('_', ' ')}{due}.")
    say(row["reason"])
    if row["risk_30_days"] is not None:
        say(
            f"Its chance of failing in the next 30 days is {share(row['risk_30_days'])}, "
            f"and it has {number(row['remaining_life'] or 0)} {row['unit']} left on average."
        )
    if row["review_decision"]:
        again = " The recommendation has moved since, so look again." * row["needs_review"]
        parts = ("review_decision", "override_policy", "override_due_date")
        change = " ".join(str(row[name]) for name in parts if row[name])
        say(f"Review: {change}, by {row['reviewer']}. {row['review_note'] or ''}{again}".strip())


def print_fleet(fleet: Fleet) -> None:
    """One screen: what is due, what it saves, and what to look at next."""
    overdue, soon = fleet.total("overdue"), fleet.total("due_soon")
    say(
        f"As of {fleet.as_of}: {counted(fleet.total('n_assets'), 'asset')}, {overdue:,} due now "
        f"and {soon:,} due within {SOON_DAYS} days."
    )
    if fleet.having("saving_per_year"):
        say(
            f"These policies save {number(fleet.total('saving_per_year'))} a year against "
            "running to failure."
        )
    say()

    def line(row: Row) -> list[str]:
        time = f"{number(row['replace_at'])} {row['unit']}" if row["replace_at"] else ""
        saved = [cell(name, row[name] or None) for name in ("saving", "saving_per_year", "overdue")]
        return [
            row["asset_class"],
            row["policy"],
            time,
            *saved,
            "stale" if row["stale"] else row["confidence"],
        ]

    table(
        ["class", "policy", ">at", ">saves", ">a year", ">due", "trust"],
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
            dict.fromkeys(f"{f['asset_class'] or 'input'} ({f['code']})" for f in fleet.warnings)
        )
        more = f" and {len(codes) - 3:,} more" * (len(codes) > 3)
        say(f"Look at next: {', '.join(codes[:3])}{more}, in `wearout show findings`.")


def print_plan(plan: Plan, name: str | None) -> None:
    def figures(row: Row) -> list[str]:
        return [
            f"{amount(row[q])} ({amount(row[f'{q}_lower'])} to {amount(row[f'{q}_upper'])})"
            for q in QUANTITIES
        ]

    heads = [f">{quantity}" for quantity in QUANTITIES]
    say(f"Expected from {plan.head['start']}, by simulation, with 90% ranges:")
    table(
        ["month", *heads], ([f"{row['month']:%Y-%m}", *figures(row)] for row in plan.months(name))
    )
    say()
    totals = [row for row in plan.totals() if name in (None, row["asset_class"])][:21]
    table(
        ["class", *heads], ([row["asset_class"] or "all classes", *figures(row)] for row in totals)
    )
