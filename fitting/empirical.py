"""Survival with no distribution assumed: Kaplan–Meier, or Turnbull where there are intervals."""

import numpy as np

from .lives import Lives
from .special import Floats, tally

_MOST_CELLS = 300


def empirical_survival(lives: Lives) -> tuple[Floats, Floats]:
    """Ages, and the share surviving just after each, among units alive at the first entry age."""
    return _turnbull(lives) if lives.interval.any() else _kaplan_meier(lives)


def mean_cumulative_failures(lives: Lives) -> tuple[Floats, Floats]:
    """Nelson and Aalen's estimate of the failures of one unit, from the first entry age on."""
    ages, failures, at_risk = _risk_table(lives)
    return ages, np.cumsum(failures / np.maximum(at_risk, 1))


def _kaplan_meier(lives: Lives) -> tuple[Floats, Floats]:
    ages, failures, at_risk = _risk_table(lives)
    return ages, np.asarray(np.cumprod(1 - failures / np.maximum(at_risk, failures)), float)


def _risk_table(lives: Lives) -> tuple[Floats, Floats, Floats]:
    """Each age with failures, how many there were, and the units at risk."""
    ages, index = np.unique(lives.lower[lives.failed], return_inverse=True)
    failures = tally(index, lives.count[lives.failed], ages.size)

    def passed(marks: Floats) -> Floats:
        return tally(np.searchsorted(ages, marks, "right"), lives.count, ages.size + 1)

    return ages, failures, np.cumsum(passed(lives.entry) - passed(lives.lower))[:-1]


def _turnbull(lives: Lives) -> tuple[Floats, Floats]:
    """The self-consistent estimate, as a chance of failing in each cell, to allow late entry."""
    ages = np.unique(np.concatenate([lives.upper[lives.failed], lives.lower[lives.interval]]))
    ages = ages[ages > 0]
    if ages.size > _MOST_CELLS:
        ages = np.quantile(ages, np.linspace(0, 1, _MOST_CELLS), method="higher")
    size = ages.size
    last = np.searchsorted(ages, lives.upper[lives.failed])  # cell j ends at ages[j]
    first = np.minimum(np.searchsorted(ages, lives.lower[lives.failed], "right"), last)
    pairs, index = np.unique(first * size + last, return_inverse=True)
    counts, cells = tally(index, lives.count[lives.failed]), np.arange(size)
    inside = (cells >= pairs[:, None] // size) & (cells <= pairs[:, None] % size)
    entered = tally(np.searchsorted(ages, lives.entry, "right"), lives.count, size + 1)
    left = np.searchsorted(ages, lives.lower[~lives.failed], "right")
    present = np.cumsum(entered - tally(left, lives.count[~lives.failed], size + 1))[:-1]
    survival = 1 - (cells + 1) / (size + 1)
    for _ in range(500):
        mass = np.maximum(-np.diff(survival, prepend=1.0), 1e-300)
        failures = mass * ((counts / (inside @ mass)) @ inside)
        at_risk = present - (np.cumsum(failures) - failures)
        before, survival = (
            survival,
            np.cumprod(1 - failures / np.maximum(at_risk, failures + 1e-12)),
        )
        if np.abs(survival - before).max() < 1e-7:
            break
    return ages, np.asarray(survival, float)
