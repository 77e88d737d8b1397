"""Finds the step in which a class's ages or dates were written down."""

import numpy as np
from numpy.typing import NDArray

from .meter import Floats
from .units import YEAR


def on_grid(ages: Floats, step: float) -> NDArray[np.bool_]:
    """With a little slack, for years that were turned into whole days."""
    return np.abs(ages / step - np.round(ages / step)) < 0.01


def step_of_ages(ages: Floats) -> float | None:
    """The greatest step of which every age is a multiple."""
    distinct = np.unique(np.append(ages, 0.0))
    if distinct.size < 2:
        return None
    least = np.diff(distinct).min()
    for rough in least / np.arange(1, 4):
        multiples = np.round(distinct / rough)
        step = float(distinct @ multiples / (multiples @ multiples))
        if on_grid(distinct, step).all():
            return float(f"{step:.9g}")
    return None


def step_of_dates(dates: NDArray[np.datetime64]) -> float | None:
    """In days: a year, a month or a day. None where they have times of day."""
    days, months = dates.astype("datetime64[D]"), dates.astype("datetime64[M]")
    if (days != dates).any():
        return None
    firsts, lasts = days - months, (months + 1).astype("datetime64[D]") - days
    if np.unique(days).size < 4 or min(np.ptp(firsts), np.ptp(lasts)).astype(int) > 0:
        return 1.0
    return YEAR / 12 * int(np.gcd.reduce(np.append(np.diff(months.astype(int)), 12)))
