"""The three-parameter Weibull, in which nothing fails before a threshold."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .distributions import Distribution, Weibull
from .special import Values


@dataclass(frozen=True)
class DelayedWeibull(Distribution):
    """S(t) = exp(−((t − threshold)/scale)^shape) from the threshold on."""

    shape: Values
    scale: Values
    threshold: Values

    name = "weibull3"
    monotone = False  # with a shape below 1, the hazard leaps and then falls

    @cached_property
    def _after(self) -> Weibull:
        return Weibull(self.shape, self.scale)

    def _past(self, age: Values) -> Values:
        return np.maximum(np.subtract(age, self.threshold), 0.0)

    def cumulative_hazard(self, age: Values) -> Values:
        return self._after.cumulative_hazard(self._past(age))

    def hazard(self, age: Values) -> Values:
        past = self._past(age)
        return np.where(past > 0, self._after.hazard(past), 0.0)[()]

    def age_at(self, cumulative_hazard: Values) -> Values:
        return self.threshold + self._after.age_at(cumulative_hazard)

    def survival_integral(self, age: Values) -> Values:
        return np.minimum(age, self.threshold) + self._after.survival_integral(self._past(age))

    def mean_residual_life(self, age: Values) -> Values:
        safe = np.maximum(np.subtract(self.threshold, age), 0.0)
        return safe + self._after.mean_residual_life(self._past(age))

    @property
    def limiting_hazard(self) -> Values:
        return self._after.limiting_hazard
