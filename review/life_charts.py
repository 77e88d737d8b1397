"""The charts that set a class's fit against its records."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, NullFormatter

from ..advice.results import ClassAdvice
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival, mean_cumulative_failures
from ..fitting.lives import Lives
from .drawing import BLUE, INK, NUMBERS, ORANGE, PERCENT, chart


def _observed(life: Distribution | None, lives: Lives) -> tuple[np.ndarray, np.ndarray]:
    """The estimate from the data alone, starting from the fit where observation starts late."""
    if not lives.n_failures:
        return np.zeros(0), np.zeros(0)
    ages, survival = empirical_survival(lives)
    before = life.survival(lives.entry.min()) if life else 1.0
    return ages, before * survival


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
    ages, survival = _observed(life, lives)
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
    ages, survival = _observed(life, lives)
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
        axes.step(*steps, where="post", color=INK, lw=1, label="The records alone")
    if best:
        axes.axvline(best, color=ORANGE, ls="--", label="Recommended time")
    axes.set(xlabel=f"Age ({advice.unit})", ylabel="Share surviving", xlim=(0, grid[-1]))
    axes.set_ylim(max(-0.02, axes.get_ylim()[0]), 1 + 0.02 * np.ptp(axes.get_ylim()))
    axes.yaxis.set_major_formatter(PERCENT)


@chart
def failures_plot(axes: Axes, advice: ClassAdvice, lives: Lives) -> bool | None:
    """For units that are repaired, or were seen only when old: it needs no age but those seen."""
    if (life := advice.study.life) is None or not lives.n_failures:
        return False
    start, (ages, counts) = float(lives.entry.min()), mean_cumulative_failures(lives)
    grid = np.linspace(start, max(lives.oldest, advice.replace_at or 0), 200)

    def since_start(lifetime: Distribution) -> np.ndarray:
        return np.subtract(
            lifetime.cumulative_hazard(grid[:, None]), lifetime.cumulative_hazard(start)
        )

    if edge := advice.edge:
        band = since_start(edge)
        low, high = band.min(axis=1), band.max(axis=1)
        axes.fill_between(grid, low, high, color=BLUE, alpha=0.15, lw=0, label="95% bounds")
    axes.plot(grid, since_start(life), color=BLUE, label="Fit")
    shown = _thinned(ages.size)
    steps = [start, *ages[shown], lives.oldest], [0, *counts[shown], counts[-1]]
    axes.step(*steps, where="post", color=INK, lw=1, label="The records alone")
    if (best := advice.replace_at) and best > start:
        axes.axvline(best, color=ORANGE, ls="--", label="Recommended time")
    axes.set(xlabel=f"Age ({advice.unit})", ylabel="Failures so far, for one unit", ylim=(0, None))
