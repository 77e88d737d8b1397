"""The charts of the work ahead."""

import datetime as dt
from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ..planning.plan import Plan, PlanRow
from ..policies.words import labelled
from .drawing import BLUE, INK, ORANGE, chart

_MONTHS = 12


@chart
def jobs_plot(axes: Axes, today: dt.date, due_now: int, jobs: Mapping[dt.date, int]) -> bool | None:
    """`jobs` counts those that are not due yet, by day."""
    first, counts = 12 * today.year + today.month - 1, np.zeros(_MONTHS, int)
    for day, number in jobs.items():
        if (ahead := max(12 * day.year + day.month - 1 - first, 0)) < _MONTHS:
            counts[ahead] += number
    if not (due_now or counts.any()):
        return False
    months = [dt.date(month // 12, month % 12 + 1, 1) for month in range(first, first + _MONTHS)]
    bars = axes.bar([-1.4], [due_now], color=ORANGE), axes.bar(range(_MONTHS), counts, color=BLUE)
    for group in bars:
        axes.bar_label(group, fmt=lambda number: f"{number:,.0f}" if number else "", fontsize=8)
    names = [f"{m:%b\n%Y}" if m.month == 1 else f"{m:%b}" for m in months]
    axes.set_xticks([-1.4, *range(_MONTHS)], ["Due\nnow", *names], fontsize=8.5)
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    axes.grid(False, axis="x")
    axes.set(ylabel="Jobs")


@chart
def plan_plot(
    axes: Axes, months: list[PlanRow], quantities: dict[str, str], label: str
) -> bool | None:
    if not months:
        return False
    x, width = np.arange(len(months)), 0.8 / len(quantities)
    for index, (name, title) in enumerate(quantities.items()):
        mean, low, high = (
            np.array([getattr(row, name + end) for row in months])
            for end in ("", "_lower", "_upper")
        )
        place = x + (index - (len(quantities) - 1) / 2) * width
        if index == 0:
            axes.bar(place, mean, width, label=title, color=BLUE)
        else:
            axes.bar(place, mean, width, label=title, color="white", edgecolor=ORANGE, hatch="////")
        axes.vlines(place, low, high, color=INK, lw=1, label="90% range" if index == 0 else "")
    ticks = x[:: -(-len(months) // 6)]
    axes.set_xticks(ticks, [f"{months[i].month:%b\n%Y}" for i in ticks])
    axes.grid(False, axis="x")
    axes.set(ylabel=label, ylim=(0, None))


@chart
def curve_plot(axes: Axes, plan: Plan, name: str, label: str, currency: str | None) -> bool | None:
    """Against the budget, or with none the hours."""
    if len(plan.curve) < 2 or not any(point.delay_cost for point in plan.curve):
        return False
    limit = "hours" if plan.limits.budget is None else "budget"
    x, y = ([getattr(point, own) for point in plan.curve] for own in (limit, name))
    axes.plot(x, y, "o-", color=BLUE, ms=4, label="best schedule")
    given = getattr(plan.limits, limit)
    axes.plot(given, np.interp(given, x, y), "D", color=ORANGE, ms=8, label="this plan")
    across = "Crew hours a month" if limit == "hours" else labelled("Budget a month", currency)
    axes.set(xlabel=across, ylabel=label, xlim=(0, None))
