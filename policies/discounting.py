"""Present values. A cost at time t is worth exp(−d t), with d per unit of the lifetime's time.

A cycle's cost and its length are both discounted, and their ratio is the equivalent annual cost:
the steady flow that has the same present value. The first unit is free.
"""

import math
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from .lifetime import Floats, Lifetime, Values
from .policy import Policy, Rates

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
# Panels end where the cumulative hazard, or d t, has these values.
_HAZARDS = np.array([0, 1e-4, 0.01, 0.1, 0.5, 1.5, 4, 12, 35])
_DECAYS = np.array([0.1, 1, 3, 8, 20, 45])


def is_discounted(discount: Values) -> bool:
    return bool(discount.any() if isinstance(discount, np.ndarray) else discount)


def annuity(discount: Values, time: Values) -> Values:
    """∫₀ᵀ exp(−d t)."""
    return -np.expm1(-discount * time) / discount


@np.errstate(all="ignore")
def present_value(
    accrued: Callable[[Floats], Values], life: Lifetime, discount: Values, time: Values
) -> Values:
    """∫₀ᵀ exp(−d t) dN, where N is what has `accrued` by t.

    It is taken by parts, as exp(−d T) N(T) + d ∫₀ᵀ exp(−d t) N, which needs no density.
    """
    end = np.minimum(time, _DECAYS[-1] / discount) + np.zeros(np.shape(life.age_at(1.0)))
    column = (-1,) + (1,) * end.ndim
    marks = life.age_at(_HAZARDS.reshape(column)), _DECAYS.reshape(column) / discount
    edges = np.sort(np.concatenate([np.fmin(own, end) for own in marks]), axis=0)
    edges[0], total = 0, np.exp(-discount * end) * accrued(end)
    for start, width in zip(edges, np.diff(edges, axis=0), strict=False):
        if np.any(width):
            times = start + width * (_NODES.reshape(column) + 1) / 2
            values = np.exp(-discount * times) * accrued(times)
            total = total + discount * width / 2 * np.tensordot(_WEIGHTS, values, 1)
    return np.asarray(total)[()]


def running_and_failing(life: Lifetime, discount: Values, time: Values) -> tuple[Values, Values]:
    """∫₀ᵀ exp(−d t) S and ∫₀ᵀ exp(−d t) f."""
    running = present_value(life.survival_integral, life, discount, time)
    failing = present_value(lambda t: -np.expm1(-life.cumulative_hazard(t)), life, discount, time)
    return running, failing


@dataclass(frozen=True)
class Discountable(Policy):
    """With a `discount`, the cost rate is the equivalent annual cost, per unit of time.

    The rates of failures and of planned jobs are still plain counts.
    """

    discount: Values = field(default=0.0, kw_only=True, repr=False)

    @abstractmethod
    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        """The present values of a cycle's cost and of its length, for a finite T."""

    def _cost(self, life: Lifetime, time: Floats) -> Floats:
        if not is_discounted(self.discount):
            return super()._cost(life, time)
        # Nothing later than this has any value.
        cost, length = self.present(life, np.minimum(time, _DECAYS[-1] / self.discount))
        return np.divide(cost, length)

    def rates(self, life: Lifetime, replace_at: ArrayLike = math.inf) -> Rates:
        rates = super().rates(life, replace_at)
        if not is_discounted(self.discount):
            return rates
        with np.errstate(all="ignore"):
            return rates._replace(cost=self._cost(life, np.asarray(replace_at, float)))


def at_discount(policy: Policy, discount: Values) -> Policy:
    return replace(policy, discount=discount) if isinstance(policy, Discountable) else policy
