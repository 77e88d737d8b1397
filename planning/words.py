"""A plan's schedule and spares in sentences, for the terminal, the pages and the workbook alike."""

from collections.abc import Iterator

from ..policies.words import amount, money, number, share
from ..records.words import counted, joined
from .plan import Limits, Plan

OUTDATED = (
    "There has been a run or a review since the schedule was made. Its dates hold for the jobs "
    "that have not changed, and the others have their due dates, which may pass a limit. Make the "
    "plan again."
)
TOTAL_COST = (
    "Total cost is the spend with no limits, plus the cost of delay. It is not the cash of these "
    "months: work that is put off still counts, and a part that goes in later has more life left."
)


def limits_in_words(limits: Limits, currency: str | None) -> str:
    budget = (
        [] if limits.budget is None else [f"a budget of {money(number(limits.budget), currency)}"]
    )
    hours = [] if limits.hours is None else [f"{number(limits.hours)} crew hours"]
    return f"{joined(budget + hours)} a month"


def about_schedule(plan: Plan, currency: str | None) -> Iterator[str]:
    if not plan.limits.are_set:
        return
    within, moved = f"Within {limits_in_words(plan.limits, currency)}", plan.moved()
    jobs = counted(len(plan.schedule), "job")
    if not moved:
        yield f"{within}, the {jobs} can stay in the months in which they are due."
        return
    beyond = sum(job.scheduled_date is None for job in moved)
    sooner = sum(job.scheduled_date < job.due_date for job in moved if job.scheduled_date)
    parts = {
        "put off to a later month": len(moved) - sooner - beyond,
        "put off past the end of the plan": beyond,
        "brought forward": sooner,
    }
    counts = [f"{n:,} {'is' if n == 1 else 'are'} {what}" for what, n in parts.items() if n]
    yield f"{within}, {len(moved):,} of the {jobs} must move: {joined(counts)}."
    gap = plan.gap or 0.0
    proof = f"The gap to the solver's bound is {share(gap)}: no schedule beats it by more."
    yield (
        f"That is expected to add {money(amount(plan.delay_cost or 0), currency)} to the cost. "
        + (proof if gap > 1e-6 else "The gap to the solver's bound is 0%: no schedule costs less.")
    )
    if plan.more_buys:
        yield plan.more_buys


def about_value(plan: Plan, currency: str | None) -> Iterator[str]:
    for whole in plan.totals()[:1]:
        if whole.present_value is not None:
            yield (
                f"The plan's spend of {money(amount(whole.spend), currency)} has a present value "
                f"of {money(amount(whole.present_value), currency)}, at each class's discount rate."
            )
