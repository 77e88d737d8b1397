"""The stock that meets a share of the demands, where each part used is reordered at once.

A demand finds on order what its own position used in the lead time before it, and what every other
position used in a lead time that began at random. The fill rate at a stock of B is the chance that
this is under B. A wearing part's counts vary less than Poisson's, so it needs less.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..policies.lifetime import Floats

_CELLS = 2048  # of the lead time
_MOST_CYCLES = 100  # in a lead time, past which a position's count is taken as Poisson


class Demand(NamedTuple):
    """Of `units` like positions, with `mean` demands each in a lead time.

    `own` and `other` are the chances of 0, 1, 2… of them, before a demand and at random.
    """

    units: int
    mean: float
    own: Floats
    other: Floats


def poisson(mean: float) -> Floats:
    from scipy import stats

    return stats.poisson.pmf(np.arange(int(mean + 8 * math.sqrt(mean)) + 12), mean)


def at_random(units: int, mean: float) -> Demand:
    return Demand(units, mean, poisson(mean), poisson(mean))


def renewing(units: int, running: Callable[[Floats], Floats], cycle: float, lead: float) -> Demand:
    """`running` gives ∫₀ᵗ S for the time between two demands, whose mean is `cycle`."""
    if not 0 < lead < _MOST_CYCLES * cycle:
        return at_random(units, lead / cycle)
    step = lead / _CELLS
    grid = step * np.arange(_CELLS + 2, dtype=float)
    # The cycle moved on to a grid, each piece of its mass split so that the mean is kept.
    mass = -np.diff(np.diff(running(grid)) / step, prepend=1.0)
    spectrum, sums = np.fft.rfft(mass, 4 * _CELLS), np.eye(1, _CELLS + 1)[0]
    left, reached, waited = lead - grid[:-1], [1.0], [lead]
    while reached[-1] > 1e-9 and len(reached) < 20 * _MOST_CYCLES:
        sums = np.fft.irfft(np.fft.rfft(sums, 4 * _CELLS) * spectrum)[: _CELLS + 1]
        reached.append(float(sums.sum() - sums[-1] / 2))
        waited.append(float(sums @ left))
    at_least = reached, np.append(1, -np.diff(waited) / cycle)
    own, other = (np.maximum(-np.diff(chances, append=0), 0) for chances in at_least)
    return Demand(units, lead / cycle, own, other)


def on_order(demands: Sequence[Demand], weights: Sequence[float]) -> Floats:
    """The chances of 0, 1, 2… that a demand finds. `weights` are each kind's rate of demands."""
    mean = sum(demand.units * demand.mean for demand in demands)
    size = 2 * int(mean + 12 * math.sqrt(mean) + max(d.own.size for d in demands) + 16)
    found, rest = np.zeros(size // 2 + 1, complex), np.ones(size // 2 + 1, complex)
    for demand, weight in zip(demands, weights, strict=True):
        own, other = (np.fft.rfft(chances, size) for chances in (demand.own, demand.other))
        peers = other ** (demand.units - 1)
        found, rest = (found * other + weight * rest * own) * peers, rest * other * peers
    return np.maximum(np.fft.irfft(found, size), 0) / sum(weights)


def stock_for(chances: Floats, fill_rate: float) -> tuple[int, float]:
    """The least stock that gives this fill rate, and the one that it gives."""
    rates = np.cumsum(chances) / chances.sum()
    below = min(int(np.searchsorted(rates, fill_rate - 1e-12)), rates.size - 1)
    return below + 1, min(float(rates[below]), 1.0)
