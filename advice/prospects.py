"""What a recommendation would be worth under each of many lifetimes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..fitting.bathtub import EarlyFailures
from ..fitting.competing import Competing
from ..fitting.distributions import Distribution, ShapeScale
from ..fitting.kinds import pick
from ..policies import Age, RunToFailure
from ..policies.keep_repairing import KeepRepairing, never_rises
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum, Policy
from .arrays import Floats
from .plausible import Lifetimes, as_seen, in_a_row, representatives

# Multiples of the recommended time: close together near it, and far out for the mean life.
_TIMES = np.exp(np.sinh(np.linspace(-3, 3, 121)))


class Verdicts(NamedTuple):
    """If each lifetime were the truth: the best time, and the advice's saving and regret."""

    time: Floats
    saving: Floats
    regret: Floats


@dataclass(frozen=True)
class Prospects:
    """`alternative` is the policy whose best time the recommendation is held to.

    `typical_age` sets the scale of searches, where the recommendation has no time of its own.
    Where a repair has a cost, the recommendation is also held to `carrying_on` under a hazard that
    never rises, and to `repairing` under any other.
    """

    best: Optimum
    alternative: Policy
    failure_cost: float
    typical_age: float
    carrying_on: KeepRepairing | None = None
    repairing: Policy | None = None
    held_below: float | None = None

    def exactly(self, fitted: Distribution) -> Verdicts:
        life = as_seen(fitted, self.held_below)
        ideal, (cost, baseline) = self.alternative.optimize(life), self._costs(life)
        # A falling hazard makes repairing for ever look free, which is no standard to be held to.
        least = np.fmin(np.where(ideal.cost_rate > 0, ideal.cost_rate, cost), baseline)
        if self.carrying_on:
            least = self._least_with_repair(self.carrying_on, life, cost, least, baseline)
        figures = np.broadcast_arrays(ideal.replace_at, 1 - cost / baseline, cost / least - 1)
        return Verdicts(*np.atleast_1d(*figures))

    def _failure_rate(self, life: Lifetime) -> Values:
        """Of running to failure, discounted as the costs are."""
        discount = self.best.policy.discount
        return RunToFailure(1.0, discount=discount).cost_rate(life) if discount else 1 / life.mean

    def _costs(self, life: Lifetime) -> tuple[Values, Values]:
        """Of the recommendation, and of running to failure."""
        if self.carrying_on is None:
            cost = self.best.policy.cost_rate(life, self.best.replace_at)
            return cost, self.failure_cost * self._failure_rate(life)
        advised = self.best.policy.at(life, self.best.replace_at)
        failures = np.maximum(self._failure_rate(life), self.carrying_on.least_if_replaced(life))
        return self.carrying_on.on_same_basis(advised, life).cost_rate, self.failure_cost * failures

    def _least_with_repair(
        self,
        carrying_on: KeepRepairing,
        life: Lifetime,
        cost: Values,
        least: Values,
        baseline: Values,
    ) -> Values:
        if self.repairing and self.repairing != self.alternative:
            repaired = self.repairing.optimize(life).cost_rate
            least = np.fmin(least, np.where(repaired > 0, repaired, np.nan))
        if isinstance(self.best.policy, KeepRepairing):
            # Only the units that pass the best age within the horizon lose by carrying on.
            long_run = baseline if self.alternative == self.best.policy else least
            least = cost - np.fmax(carrying_on.excess(life, long_run), 0).mean(axis=(0, 1))
        if_flat = np.fmin(np.fmin(cost, baseline), carrying_on.cost_rate(life))
        return np.where(never_rises(life), if_flat, least)

    def one_by_one(self, lives: Lifetimes, which: list[int]) -> Verdicts:
        return Verdicts(*np.hstack([self.exactly(pick(lives, index)) for index in which]))

    def on_edge(self, edge: Lifetimes) -> Verdicts:
        """Enough verdicts to hold the extremes over `edge`."""
        rough = self._by_age(edge)
        if isinstance(self.alternative, Age) and self.carrying_on is None:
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

    def saving(self, fitted: Distribution) -> Floats:
        cost, baseline = self._costs(as_seen(fitted, self.held_below))
        return np.asarray(1 - cost / baseline)

    def savings(self, lives: Lifetimes, weights: Floats) -> tuple[Floats, Floats]:
        """Savings, and weights for them, that stand for these weighted lifetimes."""
        lives, weights = in_a_row(lives, weights)
        if self.is_quick_to_price(lives):
            return self.saving(lives), weights
        rough = self._by_age(lives).saving
        if isinstance(self.best.policy, Age):
            return rough, weights
        # Each lifetime needs tables of its own, so take a few.
        exact = np.array([self.saving(pick(lives, i)) for i in representatives(rough, weights)])
        return exact, np.full(exact.size, 1 / exact.size)

    def _by_age(self, lives: Lifetimes) -> Verdicts:
        """Age replacement by quadrature, which any lifetime allows. It guides other policies."""
        time = float(self.best.replace_at)
        ages = (time if 0 < time < math.inf else self.typical_age) * _TIMES[:, None]
        survival = np.asarray(as_seen(lives, self.held_below).survival(ages))
        if discount := self.best.policy.discount:
            survival = survival * np.exp(-discount * ages)
        cells = (ages[1:] - ages[:-1]) / 2 * (survival[1:] + survival[:-1])
        run = np.cumsum(np.vstack([ages[0] * survival[0], cells]), axis=0)
        rule = self.alternative.rule
        ratio = float(rule.planned_cost / self.failure_cost)
        ratio = ratio if ratio > 0 else 0.2
        costs, baseline = (1 - (1 - ratio) * survival) / run - discount, 1 / run[-1] - discount
        cost = costs[_TIMES.size // 2] if 0 < time < math.inf else baseline
        least = np.minimum(costs.min(axis=0), baseline)
        best = np.where(least < baseline * (1 - 1e-4), ages[costs.argmin(axis=0), 0], np.inf)
        return Verdicts(best, 1 - cost / baseline, cost / least - 1)
