"""The charts that show a class's evidence."""

import math
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, NullFormatter

from ..advice.results import ClassAdvice, Study
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..fitting.lives import Lives
from ..policies import Age, age_threshold, block_boundary, block_threshold
from ..policies.compare import compare
from ..policies.sensitivity import least_ratio_for_age, monitoring
from ..policies.words import number, per
from .drawing import BLUE, GREEN, GREY, INK, LINES, NUMBERS, ORANGE, PERCENT, chart


def _observed(life: Distribution | None, lives: Lives) -> tuple[np.ndarray, np.ndarray, str]:
    """The estimate from the data alone, starting from the fit where observation starts late."""
    if not lives.n_failures:
        return np.zeros(0), np.zeros(0), ""
    ages, survival = empirical_survival(lives)
    before = life.survival(lives.entry.min()) if life else 1.0
    return ages, before * survival, "Turnbull" if lives.interval.any() else "Kaplan–Meier"


def _thinned(size: int) -> np.ndarray:
    """Up to 300 points, with all of the first few, which a log axis spreads out."""
    return np.unique(
        np.concatenate([np.arange(min(size, 30)), np.linspace(0, size - 1, min(size, 270))]).astype(
            int
        )
    )


@chart
def probability_plot(axes: Axes, advice: ClassAdvice, lives: Lives) -> bool | None:
    life = advice.study.life
    ages, survival, _ = _observed(life, lives)
    if life is None:
        return False
    # Each failure is drawn halfway up its step.
    first = float(life.survival(lives.entry.min())) if ages.size else 1.0
    heights = -np.log((survival + np.concatenate([[first], survival[:-1]])[: ages.size]) / 2)
    heights = -np.log(survival) if lives.interval.any() else heights
    low, high = np.asarray(life.age_at(np.array([0.02, 2.5])))
    grid = np.geomspace(
        min(ages.min(initial=low), low) * 0.8, max(ages.max(initial=0), high) * 1.1, 120
    )
    if edge := advice.edge:
        band = np.log(edge.cumulative_hazard(grid[:, None]))
        axes.fill_between(
            grid,
            band.min(axis=1),
            band.max(axis=1),
            color=BLUE,
            alpha=0.15,
            lw=0,
            label="95% bounds",
        )
    axes.plot(grid, np.log(life.cumulative_hazard(grid)), color=BLUE, label="Fit")
    if ages.size:
        shown = _thinned(ages.size)
        axes.plot(
            ages[shown],
            np.log(heights[shown]),
            "o",
            ms=3.5,
            color=INK,
            mfc="none",
            label="Failures",
        )
    shares = np.array([1e-5, 1e-4, 0.001, 0.01, 0.03, 0.1, 0.3, 0.63, 0.9, 0.99])
    axes.set_yticks(np.log(-np.log1p(-shares)), [f"{100 * s:g}%" for s in shares])
    floor = math.log(min(0.01, heights[heights > 0].min(initial=1))) - 0.4
    axes.set(xscale="log", xlim=grid[[0, -1]], ylim=(floor, 1.9), ylabel="Share failed")
    axes.set_xlabel(f"Age ({advice.unit}), log scale")
    axes.xaxis.set_major_locator(
        LogLocator(subs=(1, 2, 5) if grid[-1] < 150 * grid[0] else (1,), numticks=7)
    )
    axes.xaxis.set_major_formatter(NUMBERS)
    axes.xaxis.set_minor_formatter(NullFormatter())


@chart
def survival_plot(axes: Axes, advice: ClassAdvice, lives: Lives) -> bool | None:
    life, best = advice.study.life, advice.replace_at
    ages, survival, name = _observed(life, lives)
    if life is None and not ages.size:
        return False
    grid = np.linspace(
        0,
        1.1 * max(lives.oldest, best or 0, float(life.age_at(0.1)) if life else 0),
        200,
    )
    if life:
        axes.plot(grid, life.survival(grid), color=BLUE, label="Fit")
    if ages.size:
        shown, start = _thinned(ages.size), lives.entry.min()
        top = life.survival(start) if life else 1.0
        steps = [start, *ages[shown], lives.oldest], [top, *survival[shown], survival[-1]]
        axes.step(*steps, where="post", color=INK, lw=1, label=name)
    if best:
        axes.axvline(best, color=ORANGE, ls="--", label="Recommended time")
    axes.set(xlabel=f"Age ({advice.unit})", ylabel="Share surviving", xlim=(0, grid[-1]))
    axes.set_ylim(max(-0.02, axes.get_ylim()[0]), 1 + 0.02 * np.ptp(axes.get_ylim()))
    axes.yaxis.set_major_formatter(PERCENT)


@chart
def cost_curves(axes: Axes, study: Study) -> bool | None:
    life, margins, unit = study.life, study.margins, study.unit
    if life is None or (comparison := compare(life, study.terms)).best is None:
        return False
    best, time = comparison.best, study.decision.replace_at or 0.0
    grid = np.linspace(0, max(2.2 * time, 1.5 * life.mean), 240)[1:]
    others = sorted(
        (o for o in comparison.options if o is not best and o.policy.name != "run_to_failure"),
        key=lambda o: o.cost_rate,
    )
    options = others if best.policy.name == "run_to_failure" else [best, *others]
    for option, (colour, dash) in zip(options, LINES, strict=False):
        cost = option.policy.cost_rate(life, grid) + 0 * grid
        axes.plot(
            grid,
            cost,
            color=colour,
            ls=dash,
            lw=2.2 if option is best else 1.3,
            label=option.policy.name.replace("_", " "),
        )
    if comparison.baseline:
        axes.axhline(comparison.baseline, color=GREY, ls=":", label="run to failure")
    if time:
        end = margins.within_5_percent_to or grid[-1]
        axes.axvspan(
            margins.within_5_percent_from or 0.0,
            end,
            color=BLUE,
            alpha=0.1,
            lw=0,
            label="within 5% of the best",
        )
        axes.plot(time, study.decision.cost_rate or 0.0, "o", color=INK)
    top = 1.5 * max(comparison.baseline or 0, 1.4 * best.cost_rate)
    axes.set(
        xlabel=f"Replacement time ({unit})",
        ylabel=f"Cost {per(unit)}",
        xlim=(0, grid[-1]),
        ylim=(0, top),
    )


@chart
def monitoring_plot(axes: Axes, study: Study) -> bool | None:
    life, terms, unit = study.life, study.terms, study.unit
    if life is None or (most := study.margins.break_even_monitoring_cost) is None:
        return False
    watched = monitoring(terms)
    free = float(replace(watched, monitoring_cost=0.0).cost_rate(life))
    age_policy = Age(terms.cost("preventive_cost"), terms.cost("failure_cost"))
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
        xlabel=f"Monitoring cost for one unit, {per(unit)}",
        ylabel=f"Total cost {per(unit)}",
        xlim=prices,
        ylim=(0, None),
    )


@chart
def regions_plot(axes: Axes, study: Study) -> bool | None:
    """Berg and Epstein's figure 1."""
    life, terms = study.life, study.terms
    if life is None or not terms.has("preventive_cost", "failure_cost"):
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
        xlabel="Preventive cost ÷ failure cost",
        ylabel="Block cost ÷ failure cost",
    )
