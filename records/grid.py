"""Finds the step in which a class's ages or dates were written down."""

import numpy as np
from numpy.typing import NDArray

from .meter import Floats
from .units import YEAR

_FEW = 8  # dates, which are usually enough to show that there is no step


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
    if ((days := dates.astype("datetime64[D]")) != dates).any():
        return None
    if not (_share_a_day(days[:_FEW]) and _share_a_day(days)) or np.unique(days).size < 4:
        return 1.0
    months = dates.astype("datetime64[M]").astype(int)
    return YEAR / 12 * int(np.gcd.reduce(np.append(np.diff(months), 12)))


def _share_a_day(days: NDArray[np.datetime64]) -> bool:
    """Of the month, counting from its start or from its end."""
    months = days.astype("datetime64[M]")
    firsts, lasts = days - months, (months + 1).astype("datetime64[D]") - days
    return not min(np.ptp(firsts), np.ptp(lasts)).astype(int) > 0
