"""A lifetime that makes no claim about the ages at which no unit was watched."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .distributions import Distribution
from .special import Values


@dataclass(frozen=True)
class Held(Distribution):
    """`fitted` from the age `youngest` on. A younger unit fails as often as one of that age.

    Run back to age 0, a falling hazard that was fitted to old units gives a life of days.
    """

    fitted: Distribution
    youngest: float

    name = "held"

    def __post_init__(self) -> None:
        object.__setattr__(self, "monotone", self.fitted.monotone)

    @cached_property
    def _rate(self) -> Values:
        return np.maximum(self.fitted.hazard(self.youngest), 1e-300)

    @cached_property
    def _spent(self) -> Values:
        return self.fitted.cumulative_hazard(self.youngest)

    def _older(self, age: Values) -> Values:
        return np.maximum(age, self.youngest)

    def _running(self, time: Values) -> Values:
        """How much of this time a unit runs, on average, at the held rate."""
        return -np.expm1(-self._rate * time) / self._rate

    def hazard(self, age: Values) -> Values:
        return self.fitted.hazard(self._older(age))

    def cumulative_hazard(self, age: Values) -> Values:
        later = self.fitted.cumulative_hazard(self._older(age)) - self._spent
        return self._rate * np.clip(age, 0.0, self.youngest) + later

    @np.errstate(over="ignore")
    def age_at(self, cumulative_hazard: Values) -> Values:
        past = cumulative_hazard - self._rate * self.youngest
        later = self.fitted.age_at(self._spent + np.maximum(past, 0.0))
        return np.where(past < 0, cumulative_hazard / self._rate, later)[()]

    def mean_residual_life(self, age: Values) -> Values:
        until = np.maximum(np.subtract(self.youngest, age), 0.0)
        later = self.fitted.mean_residual_life(self._older(age))
        return self._running(until) + np.exp(-self._rate * until) * later

    @np.errstate(invalid="ignore")
    def survival_integral(self, age: Values) -> Values:
        survival = self.survival(age)
        beyond = np.where(survival > 0, survival * self.mean_residual_life(age), 0.0)
        return np.where(np.less(age, self.youngest), self._running(age), self.mean - beyond)[()]

    @property
    def limiting_hazard(self) -> Values:
        return self.fitted.limiting_hazard
