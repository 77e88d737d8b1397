"""The renewal function M(t): expected failures by t when each is replaced by a new unit.

M = F + F ∗ M is solved exactly for a piecewise-linear M, by FFT, on four grids, and the leading
powers of the step are removed from the error by Richardson's method. Each table serves only the
upper part of its range, so that times near 0, where M is not smooth, get tables of their own.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from .lifetime import Floats, Lifetime, Values, scalar

_RATIO = 8.0  # between the ranges of successive tables
_LEAST_STEPS, _MOST_STEPS = 256, 16384
_SELDOM = 0.01  # a cumulative hazard, below which second failures are too few to need a fine grid


def _solve(end: float, cdf: Floats, integral: Floats) -> Floats:
    """M − F on an even grid from 0 to `end`. F and ∫S are given on it, and one step beyond."""
    steps = cdf.size - 2
    # The lifetime moved on to the grid, each piece of mass split so that its mean is kept.
    mass = -np.diff(np.diff(integral) * (steps / end), prepend=1.0)
    # Damping makes the transform's wrap-around negligible.
    damping = 1e-13 ** (np.arange(steps + 1) / (4 * steps))
    p, f = np.fft.rfft([mass * damping, cdf[:-1] * damping], 4 * steps)
    return np.fft.irfft(f * p / (1 - p), 4 * steps)[: steps + 1] / damping


class _Tables:
    def __init__(self, life: Lifetime) -> None:
        self.life = life
        marks = np.asarray(life.age_at(np.array([1e-9, 0.17, 1.84, 28.0])))
        early, low, high, tail = marks.tolist()
        self.spread = (high - low) / 2  # a standard deviation, for a bell-shaped density
        # F grows as this power of t at first, which sets the powers in the error.
        growth = math.log(float(life.age_at(2e-9)) / early) if early else 0.0
        self.onset = math.log(2) / growth if growth > 0 else 1.0
        # By then the tail is spent and the ripples have died away: M is a straight line.
        mean = scalar(life.mean)
        ripples = min(0.9 * (mean / self.spread) ** 2, 4000.0)
        self.far = max(tail, mean * max(ripples, 12.0))
        self._levels: dict[int, Callable[[Floats], Floats]] = {}

    def level(self, index: int) -> Callable[[Floats], Floats]:
        if index not in self._levels:
            self._levels[index] = self._tabulate(self.far / _RATIO**index)
        return self._levels[index]

    def _tabulate(self, end: float) -> Callable[[Floats], Floats]:
        from scipy.interpolate import make_interp_spline

        # The fitted families are smooth. Others may have a corner, which needs a finer grid.
        is_easy = hasattr(self.life, "standardised") or self.life.cumulative_hazard(end) < _SELDOM
        least = _LEAST_STEPS if is_easy else _MOST_STEPS / 4
        wanted = min(max(6 * end / self.spread, least), _MOST_STEPS)
        steps = 2 ** math.ceil(math.log2(wanted))
        times = np.arange(8 * steps + 9) * (end / (8 * steps))
        cdf, integral = (
            -np.expm1(-self.life.cumulative_hazard(times)),
            np.asarray(self.life.survival_integral(times)),
        )
        tables = []
        for stride in (8, 4, 2, 1):
            grid = slice(0, 8 * steps + stride + 1, stride)
            tables.append(_solve(end, cdf[grid], integral[grid])[:: 8 // stride])
        onset = min(max(self.onset, 0.05), 3.0)
        for power in (1 + onset, 2.0, min(1 + 2 * onset, 2 + onset, 4.0)):
            pairs = pairwise(tables)
            tables = [fine + (fine - coarse) / (2**power - 1) for coarse, fine in pairs]
        used = slice(steps // 16, None)
        return make_interp_spline(times[: 8 * steps + 1 : 8][used], tables[0][used], k=5)

    @np.errstate(divide="ignore", invalid="ignore")
    def __call__(self, time: Floats) -> Floats:
        near = np.minimum(time, self.far)
        cdf = -np.expm1(-self.life.cumulative_hazard(near))
        later = np.zeros(time.shape)
        # Where F < 1e-7 a second failure adds less than F², which is lost in rounding.
        index = np.where(cdf > 1e-7, np.log(self.far / near) // math.log(_RATIO), -1)
        for level in np.unique(index[index >= 0]):
            here = index == level
            later[here] = self.level(int(level))(near[here])
        # F² / (1 − F) bounds the later failures from above, where rounding could exceed it.
        later = np.clip(later, 0, cdf**2 / np.maximum(1 - cdf, 1e-300))
        return cdf + later + (time - near) / self.life.mean


_tables = lru_cache(maxsize=64)(_Tables)


def renewal_function(life: Lifetime, time: ArrayLike) -> Values:
    """M(t), good to 1e-5 for shapes from 0.5 to 20, and to 1e-6 from 1 up."""
    standard, scale = getattr(life, "standardised", lambda: (life, 1.0))()
    time = np.maximum(np.asarray(time, float) / scale, 0.0)
    return _tables(standard)(np.atleast_1d(time)).reshape(time.shape)[()]
