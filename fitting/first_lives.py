"""Lives that were already running when a log began, in a plant much older than its parts.

There a part's age has the density S G / μ, where G is the chance that no planned job has come
first and μ = ∫ S G is the mean cycle. So a position's first order comes x after the log begins

- as a failure, with the density ∫ₓ^∞ G dF / μ, which is S(x) / μ with no planned work;
- as a planned job, with the density ∫ₓ^∞ S d(1 − G) / μ;
- or later than x, with the probability ∫ₓ^∞ S G / μ.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .distributions import Distribution, Weibull
from .special import Bools, Floats, Values, tally

_STEP = 0.04  # between the grid's ages, in ln t


class _Tails(NamedTuple):
    """The three integrals above, and ∫₀ˣ S G, at each age of the grid along the last axis."""

    failure: Floats
    planned: Floats
    later: Floats
    sooner: Floats

    @property
    def cycle(self) -> Floats:
        return self.sooner[..., -1]


def _from_the_end(cells: Floats) -> Floats:
    sums = np.cumsum(cells[..., ::-1], axis=-1)[..., ::-1]
    return np.concatenate([sums, np.zeros_like(sums[..., :1])], axis=-1)


def _middles(values: Floats) -> Floats:
    return (values[..., 1:] + values[..., :-1]) / 2


@dataclass(frozen=True, eq=False)
class FirstLives:
    """Each was `watched` from the start of the log until it failed, was changed, or ran on.

    A position that is known only because it has an order had to have one within its `window`.
    For one that a register lists, that is infinite. `plans` is G, or None with no planned work.
    """

    watched: Floats
    failed: Bools
    planned: Bools
    window: Floats
    plans: Weibull | None = None

    @property
    def n_failures(self) -> float:
        return float(self.failed.sum())

    @cached_property
    def rough_cycle(self) -> float:
        return float(self.watched.sum() / max((self.failed | self.planned).sum(), 1))

    @cached_property
    def ages(self) -> Floats:
        """The grid on which the integrals are taken."""
        longest = max(self.watched.max(), self.window.max(initial=0, where=self.window < np.inf))
        low, high = 2e-3 * min(self.rough_cycle, longest), max(60 * self.rough_cycle, 4 * longest)
        return low * np.exp(_STEP * np.arange(math.ceil(math.log(high / low) / _STEP) + 1))

    def _on_grid(self, ages: Floats) -> Floats:
        """Weights on the grid that stand for these ages, by linear interpolation."""
        size = self.ages.size
        place = np.clip(np.log(np.maximum(ages / self.ages[0], 1)) / _STEP, 0, size - 2)
        cell = place.astype(np.intp)
        return tally(cell, 1 - (place - cell), size) + tally(cell + 1, place - cell, size)

    @cached_property
    def _weights(self) -> _Tails:
        return _Tails(
            self._on_grid(self.watched[self.failed]),
            self._on_grid(self.watched[self.planned]),
            self._on_grid(self.watched[~self.failed & ~self.planned]),
            -self._on_grid(self.window[self.window < np.inf]),
        )

    def _tails(self, hazard: Values, plan_hazard: Values | None = None) -> _Tails:
        if plan_hazard is None and self.plans is not None:
            plan_hazard = self.plans.cumulative_hazard(self.ages)
        survival = np.exp(-np.asarray(hazard))
        failure, planned, running = survival, np.ones_like(survival), survival
        if plan_hazard is not None:
            kept = np.exp(-np.asarray(plan_hazard))
            failure = _from_the_end(-np.diff(survival) * _middles(kept))
            planned = _from_the_end(-np.diff(kept) * _middles(survival))
            running = survival * kept
        cells = _middles(running * self.ages) * _STEP
        first = running[..., :1] * self.ages[0]
        sooner = np.cumsum(np.concatenate([first, cells], axis=-1), axis=-1)
        return _Tails(failure, planned, _from_the_end(cells), sooner)

    def log_likelihood(self, hazard: Values, plan_hazard: Values | None = None) -> Floats:
        """`hazard` is H at `ages`, along the last axis. `plan_hazard` stands in for `plans`."""
        tails = self._tails(hazard, plan_hazard)
        total = -np.isinf(self.window).sum() * np.log(tails.cycle)
        for values, weights in zip(tails, self._weights, strict=True):
            used = weights != 0
            total = total + np.log(np.maximum(values[..., used], 1e-300)) @ weights[used]
        return total

    def failure_chance(self, life: Distribution, within: Floats) -> Floats:
        """Each position's chance that its first order is a failure, and comes `within` so long.

        `within` has the positions along its last axis.
        """
        tails = self._tails(life.cumulative_hazard(self.ages))
        cells = _middles(tails.failure * self.ages) * _STEP
        total = np.cumsum(np.append(tails.failure[0] * self.ages[0], cells))
        seen = np.interp(self.window, self.ages, tails.sooner)
        return np.interp(within, np.append(0, self.ages), np.append(0, total)) / seen

    def share_unseen(self, life: Distribution) -> float:
        """The share of all positions that would have no order in the longest finite window."""
        tails = self._tails(life.cumulative_hazard(self.ages))
        longest = self.window.max(initial=0, where=self.window < np.inf)
        return float(np.interp(longest, self.ages, tails.later) / tails.cycle)

    def probable_ages(self, life: Distribution, least: Floats, count: int = 24) -> Floats:
        """Equally likely ages, one row of each, for parts that are known to be `least` or older."""
        later = self._tails(life.cumulative_hazard(self.ages)).later
        rarity = -np.log(np.maximum(later, 1e-300))
        start = np.interp(least, self.ages, rarity)
        steps = -np.log1p(-(np.arange(count)[:, None] + 0.5) / count)
        return np.where(
            start < 600, np.maximum(np.interp(start + steps, rarity, self.ages), least), least
        )
