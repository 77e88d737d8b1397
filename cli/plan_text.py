"""A plan as text."""

from ..planning.plan import QUANTITIES, Plan, PlanRow
from ..planning.words import TOTAL_COST, about_schedule, about_value
from ..policies.words import amount, labelled, ranged
from .formats import rows_table
from .terminal import say, section, table

_MOST_JOBS = 10


def print_plan(plan: Plan, name: str | None, currency: str | None = None) -> None:
    _print_forecast(plan, name, currency)
    for line in about_value(plan, currency):
        say(line)
    if plan.limits.are_set:
        section("The schedule", list(about_schedule(plan, currency)))
    if moved := plan.moved(name):
        section('The costliest moves. "wearout show schedule" lists every job')
        columns = "asset_class asset_id due_date scheduled_date cost hours delay_cost"
        rows_table([job._asdict() for job in moved[:_MOST_JOBS]], columns)
    if plan.curve and moved:
        section(f"What other limits would give, over {plan.months} months")
        rows_table([point._asdict() for point in plan.curve], "budget_curve")
        say(TOTAL_COST)
    if spares := [own._asdict() for own in plan.spares if name in (None, own.asset_class)]:
        section("Spares to hold")
        rows_table(spares, "spares")


def _print_forecast(plan: Plan, name: str | None, currency: str | None) -> None:
    def figures(row: PlanRow) -> list[str]:
        ends = ("", "_lower", "_upper")
        shown = [ranged(*(getattr(row, name + end) for end in ends)) for name in QUANTITIES]
        return shown + [amount(getattr(row, name) or 0) for name in limited]

    pairs = ("planned_spend", plan.limits.budget), ("planned_hours", plan.limits.hours)
    limited = [column for column, limit in pairs if limit is not None]
    heads = [f">{column.replace('_', ' ')}" for column in (*QUANTITIES, *limited)]
    heads = [labelled(head, currency) if "spend" in head else head for head in heads]
    say(f"Expected from {plan.start}, by simulation, with 90% ranges:")
    table(["month", *heads], ([f"{row.month:%Y-%m}", *figures(row)] for row in plan.by_month(name)))
    say()
    totals = [row for row in plan.totals() if name in (None, row.asset_class)][:21]
    table(["class", *heads], ([row.asset_class or "all classes", *figures(row)] for row in totals))
