"""Failures and removals over a finite time. Savaşcı and Aydoğdu (2010)."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .age import Age
from .block import Block
from .lifetime import Lifetime, Values, cached_property
from .policy import require_cost
from .renewal import renewal_function
from .run_to_failure import RunToFailure


@dataclass(frozen=True)
class TimeToFailure:
    """The time to a failure when units are replaced at age T: S(T)ⁿ S(x − nT). Theorem 4.2."""

    life: Lifetime
    replace_at: float

    monotone = False

    def __post_init__(self) -> None:
        require_cost("replace_at", self.replace_at)

    @cached_property
    def _per_cycle(self) -> float:
        return float(self.life.cumulative_hazard(self.replace_at))

    @cached_property
    def mean(self) -> float:
        """∫₀ᵀ S / F(T)."""
        return float(self.life.survival_integral(self.replace_at) / -math.expm1(-self._per_cycle))

    @property
    def limiting_hazard(self) -> float:
        return self._per_cycle / self.replace_at

    def hazard(self, age: Values) -> Values:
        return self.life.hazard(np.mod(age, self.replace_at))

    def cumulative_hazard(self, age: Values) -> Values:
        cycles, rest = np.divmod(age, self.replace_at)
        return cycles * self._per_cycle + self.life.cumulative_hazard(rest)

    def survival(self, age: Values) -> Values:
        return np.exp(-self.cumulative_hazard(age))

    def cdf(self, age: Values) -> Values:
        return -np.expm1(-self.cumulative_hazard(age))

    def age_at(self, cumulative_hazard: Values) -> Values:
        cycles, rest = np.divmod(cumulative_hazard, self._per_cycle)
        return cycles * self.replace_at + self.life.age_at(rest)

    def survival_integral(self, age: Values) -> Values:
        cycles, rest = np.divmod(age, self.replace_at)
        spent = -cycles * self._per_cycle
        return -np.expm1(spent) * self.mean + np.exp(spent) * self.life.survival_integral(rest)

    def mean_residual_life(self, age: Values) -> Values:
        rest = np.mod(age, self.replace_at)
        return (self.mean - self.life.survival_integral(rest)) / self.survival(rest)


class Counts(NamedTuple):
    failures: float
    planned: float

    @property
    def removals(self) -> float:
        return self.failures + self.planned


def expected_counts(
    policy: Age | Block | RunToFailure, life: Lifetime, horizon: float, replace_at: float = math.inf
) -> Counts:
    """Expected failures and planned replacements in [0, horizon], starting with a new unit."""
    if not isinstance(policy, Age | Block | RunToFailure):
        raise TypeError("This holds for Age, Block and RunToFailure. Use simulate for the others.")
    require_cost("horizon", horizon, allow_zero=True)
    if not replace_at > 0:
        raise ValueError(f"replace_at is {replace_at}. It must be above 0.")
    periods = math.floor(horizon / replace_at * (1 + 1e-12))
    if isinstance(policy, RunToFailure) or periods == 0:
        return Counts(float(renewal_function(life, horizon)), 0.0)
    if isinstance(policy, Block):
        whole, rest = np.asarray(
            renewal_function(life, [replace_at, horizon - periods * replace_at])
        )
        return Counts(float(periods * whole + rest), float(periods))
    hazard = float(life.cumulative_hazard(replace_at))
    if hazard > 700:  # no unit reaches that age
        return Counts(float(renewal_function(life, horizon)), 0.0)
    if hazard < 1e-12:
        return Counts(periods * hazard, float(periods))
    # The start, and each failure, is followed by a k-th planned replacement with chance S(T)ᵏ.
    k = np.arange(min(periods, math.ceil(40 / hazard)) + 1)
    to_failure = TimeToFailure(life, replace_at)
    failures = np.asarray(renewal_function(to_failure, horizon - k * replace_at))
    return Counts(float(failures[0]), float(np.exp(-hazard * k[1:]) @ (1 + failures[1:])))
