"""What a recommendation would be worth under each of many lifetimes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..fitting.bathtub import EarlyFailures
from ..fitting.competing import Competing
from ..fitting.distributions import ShapeScale
from ..fitting.kinds import Parametric, pick
from ..policies import Age
from ..policies.lifetime import Lifetime
from ..policies.policy import Optimum, Policy
from .arrays import Floats

Lifetimes = Parametric | Competing  # many, held as one with array parameters

# Multiples of the recommended time: close together near it, and far out for the mean life.
_TIMES = np.exp(np.sinh(np.linspace(-3, 3, 121)))
_REPRESENTATIVES = 9


class Verdicts(NamedTuple):
    """If each lifetime were the truth: the best time, and the advice's saving and regret."""

    time: Floats
    saving: Floats
    regret: Floats


@dataclass(frozen=True)
class Prospects:
    """`alternative` is the policy whose best time the recommendation is held to.

    `typical_age` sets the scale of searches, where the recommendation has no time of its own.
    """

    best: Optimum
    alternative: Policy
    failure_cost: float
    typical_age: float

    def exactly(self, life: Lifetime) -> Verdicts:
        ideal, baseline = self.alternative.optimize(life), self.failure_cost / life.mean
        cost = self.best.policy.cost_rate(life, self.best.replace_at)
        # A falling hazard makes repairing for ever look free, which is no standard to be held to.
        least = np.where(ideal.cost_rate > 0, ideal.cost_rate, cost)
        regret = cost / np.fmin(least, baseline) - 1
        figures = np.broadcast_arrays(ideal.replace_at, 1 - cost / baseline, regret)
        return Verdicts(*np.atleast_1d(*figures))

    def one_by_one(self, lives: Lifetimes, which: list[int]) -> Verdicts:
        return Verdicts(*np.hstack([self.exactly(pick(lives, index)) for index in which]))

    def on_edge(self, edge: Lifetimes) -> Verdicts:
        """Enough verdicts to hold the extremes over `edge`."""
        rough = self._by_age(edge)
        if isinstance(self.alternative, Age):
            return rough
        if self._is_quick(edge):
            return self.exactly(edge)
        extremes = (
            rough.saving.argmin(),
            rough.saving.argmax(),
            rough.regret.argmax(),
            rough.time.argmin(),
            rough.time.argmax(),
        )
        return self.one_by_one(edge, sorted({int(index) for index in extremes}))

    def on_own_edge(self, edge: ShapeScale) -> Verdicts:
        """The same with no approximation, for the chosen fit."""
        if self._is_quick(edge):
            return self.exactly(edge)
        size = np.size(edge.scale)
        return self.one_by_one(edge, list(range(0, size, max(1, size // 16))))

    def _is_quick(self, lives: Lifetimes) -> bool:
        policy = self.alternative
        plain = policy.single_dip(lives) or policy.rule.at_time == "nothing"
        return isinstance(lives, ShapeScale) and policy.broadcasts and plain

    def is_quick_to_price(self, lives: Lifetimes) -> bool:
        return self.best.policy.broadcasts and not isinstance(lives, Competing | EarlyFailures)

    def saving(self, life: Lifetime) -> Floats:
        cost = self.best.policy.cost_rate(life, self.best.replace_at)
        return np.asarray(1 - cost * life.mean / self.failure_cost)

    def savings(self, lives: Lifetimes, weights: Floats) -> tuple[Floats, Floats]:
        """Savings, and weights for them, that stand for these weighted lifetimes."""
        lives, weights = pick(lives, np.arange(weights.size)), weights.ravel()
        if self.is_quick_to_price(lives):
            return self.saving(lives), weights
        rough = self._by_age(lives).saving
        if isinstance(self.best.policy, Age):
            return rough, weights
        # Each lifetime needs tables of its own, so take a few, evenly spread by their rough saving.
        order, shares = rough.argsort(), (np.arange(_REPRESENTATIVES) + 0.5) / _REPRESENTATIVES
        some = order[np.searchsorted(weights[order].cumsum(), shares * weights.sum())]
        exact = np.array([self.saving(pick(lives, int(index))) for index in some])
        return exact, np.full(_REPRESENTATIVES, 1 / _REPRESENTATIVES)

    def _by_age(self, lives: Lifetimes) -> Verdicts:
        """Age replacement by quadrature, which any lifetime allows. It guides other policies."""
        time = float(self.best.replace_at)
        ages = (time if 0 < time < math.inf else self.typical_age) * _TIMES[:, None]
        survival = np.exp(-np.asarray(lives.cumulative_hazard(ages)))
        cells = np.diff(ages, axis=0) * (survival[1:] + survival[:-1]) / 2
        run = np.cumsum(np.vstack([ages[0] * survival[0], cells]), axis=0)
        rule = self.alternative.rule
        ratio = float(np.nan_to_num(rule.planned_cost / self.failure_cost)) or 0.2
        costs, baseline = (1 - (1 - ratio) * survival) / run, 1 / run[-1]
        cost = costs[_TIMES.size // 2] if 0 < time < math.inf else baseline
        least = np.minimum(costs.min(axis=0), baseline)
        best = np.where(least < baseline * (1 - 1e-4), ages[costs.argmin(axis=0), 0], np.inf)
        return Verdicts(best, 1 - cost / baseline, cost / least - 1)
