"""The charts that show what a class's policies cost."""

import math
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from ..advice.results import Savings, Study
from ..policies import Age, age_threshold, block_boundary, block_threshold
from ..policies.compare import compare
from ..policies.sensitivity import least_ratio_for_age, monitoring
from ..policies.words import labelled, number, per, policy_title
from .drawing import BLUE, GREEN, GREY, INK, LINES, ORANGE, chart


@chart
def cost_curves(axes: Axes, study: Study, today: Savings | None = None) -> bool | None:
    life, margins, unit = study.life, study.margins, study.unit
    if life is None or (comparison := compare(life, study.terms)).best is None:
        return False
    best, time = comparison.best, study.decision.replace_at or 0.0
    today, carrying_on = today or Savings(), comparison.carrying_on
    reach = max(carrying_on.ages) + carrying_on.horizon if carrying_on else 0.0
    end = max(2.2 * time, 1.5 * float(life.mean), 1.15 * (today.current_interval or 0), reach)
    grid = np.linspace(0, end, 240)[1:]
    best = comparison.named(study.decision.policy) or best
    # With no baseline though a failure has a cost, nothing is known of a new unit.
    baseline = None if study.decision.saving is None else comparison.baseline
    others = sorted(
        (o for o in comparison.options if o is not best and o.policy.name != "run_to_failure"),
        key=lambda o: o.cost_rate,
    )
    options = others if best.policy.name == "run_to_failure" else [best, *others]
    options = [best] if comparison.baseline and not baseline else options
    for option, (colour, dash) in zip(options, LINES, strict=False):
        name = (
            "Keep repairing" if option.policy is carrying_on else policy_title(option.policy.name)
        )
        cost = option.policy.cost_rate(life, grid) + 0 * grid
        axes.plot(
            grid,
            cost,
            color=colour,
            ls=dash,
            lw=2.2 if option is best else 1.3,
            label=name.lower(),
        )
    if baseline:
        axes.axhline(baseline, color=GREY, ls=":", label="run to failure")
    if time:
        axes.axvspan(
            margins.within_5_percent_from or 0.0,
            margins.within_5_percent_to or end,
            color=BLUE,
            alpha=0.1,
            lw=0,
            label="within 5% of the best",
        )
        axes.plot(time, study.decision.cost_rate or 0.0, "o", color=INK)
    _mark_today(axes, today, end)
    marked = max(today.current_cost_rate or 0, today.spent_rate or 0)
    top = max(1.5 * (baseline or 0), 2.1 * best.cost_rate, 1.25 * marked)
    axes.set(
        xlabel=f"Replacement time ({unit})",
        ylabel=labelled(f"Cost of one unit {per(unit)}", study.terms.currency),
        xlim=(0, grid[-1]),
        ylim=(0, top),
    )


def _mark_today(axes: Axes, today: Savings, end: float) -> None:
    """A practice with no interval stands at the right edge."""
    time = today.current_interval or end
    if (cost := today.current_cost_rate) is not None:
        label = "today" if today.current_interval else "today (none planned)"
        axes.plot(
            time, cost, "D", ms=8, color=INK, mfc="white", clip_on=False, zorder=4, label=label
        )
    if (spent := today.spent_rate) is not None:
        label = "really spent, by the orders"
        axes.plot(time, spent, "x", ms=8, mew=2, color=INK, clip_on=False, zorder=5, label=label)


@chart
def monitoring_plot(axes: Axes, study: Study) -> bool | None:
    life, terms, unit = study.life, study.terms, study.unit
    if life is None or (most := study.margins.break_even_monitoring_cost) is None:
        return False
    watched = monitoring(terms)
    free = float(replace(watched, monitoring_cost=0.0).cost_rate(life))
    age_policy = Age(
        terms.cost("preventive_cost"), terms.cost("failure_cost"), discount=terms.discount
    )
    by_age = float(age_policy.optimize(life).cost_rate)
    prices = np.array(
        [0, max(1.6 * most, 1.3 * watched.monitoring_cost, 1.2 * (by_age - free), 0.3 * by_age)]
    )
    illustration = " (illustration)" if study.margins.condition_basis == "illustration" else ""
    axes.plot(prices, free + prices, color=BLUE, label=f"condition{illustration}")
    axes.axhline(by_age, color=ORANGE, ls="--", label="age replacement")
    if not math.isclose(free + most, by_age, rel_tol=1e-6):
        axes.axhline(free + most, color=GREEN, ls="-.", label="cheapest other policy")
    if most > 0:
        axes.plot(most, free + most, "o", color=INK, label=f"breaks even at {number(most)}")
    if watched.monitoring_cost:
        axes.plot(
            watched.monitoring_cost,
            free + watched.monitoring_cost,
            "s",
            color=BLUE,
            label="your monitoring cost",
        )
    axes.set(
        xlabel=labelled(f"Monitoring cost for one unit, {per(unit)}", terms.currency),
        ylabel=labelled(f"Total cost of one unit {per(unit)}", terms.currency),
        xlim=prices,
        ylim=(0, None),
    )


@chart
def regions_plot(axes: Axes, study: Study) -> bool | None:
    """Berg and Epstein's figure 1."""
    life, terms = study.life, study.terms
    if life is None or study.margins.cost_ratio is None or terms.discount:
        return False
    a0, b0 = age_threshold(life), block_threshold(life)
    a = float(terms.cost("preventive_cost") / terms.cost("failure_cost"))
    b = float((terms.block_cost or math.nan) / terms.cost("failure_cost"))
    right, top = max(1.0, 1.08 * a), max(min(1.0, 2 * b0) or 1.0, 1.2 * b if b > 0 else 0)
    xs = np.linspace(0, a0, 40)
    ys = np.concatenate([[0], block_boundary(life, xs[1:])]) if a0 else xs

    def label(x: float, y: float, text: str, upright: bool = False) -> None:
        axes.text(x, y, text, rotation=90 if upright else 0, ha="center", va="center", color=INK)

    if b0:
        axes.fill_between([*xs, right], [*ys, b0], color=ORANGE, alpha=0.18, lw=0)
        axes.plot([*xs, right], [*ys, b0], color=INK, lw=1)
        label(0.72 * right, 0.4 * b0, "block")
    if a0:
        axes.fill_between(xs, ys, top, color=BLUE, alpha=0.15, lw=0)
        axes.plot([a0, a0], [b0, top], color=INK, lw=1)
        worth = min(a0, 1 / least_ratio_for_age(life, terms.min_saving))
        label(worth / 2, (b0 + top) / 2, "age", upright=worth < 0.1 * right)
        slight = np.linspace(worth, a0, 20)
        hatch = {"facecolor": "white", "edgecolor": GREY, "hatch": "//", "lw": 0}
        saving = f"age saves under {terms.min_saving * 100:g}%"
        axes.fill_between(slight, np.interp(slight, xs, ys), top, label=saving, **hatch)
    if a0 < 0.93 * right:
        label((a0 + right) / 2, (b0 + top) / 2, "run to failure", upright=a0 > 0.7 * right)
    if b > 0:
        axes.plot(a, b, "o", color=INK, label="this class")
    else:
        axes.axvline(a, color=INK, ls="--", label="this class (no block cost is set)")
    axes.grid(False)
    axes.set(
        xlim=(0, right),
        ylim=(0, top),
        xlabel="Planned cost ÷ failure cost",
        ylabel="Block cost ÷ failure cost",
    )
