"""The lognormal lifetime, whose hazard rises and then falls."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from .distributions import ShapeScale
from .special import Values

_ROOT_2 = math.sqrt(2)


@dataclass(frozen=True)
class LogNormal(ShapeScale):
    """ln t is normal. As in SciPy, `shape` is its standard deviation and `scale` the median life.

    So a small shape means lives that are much alike, where for a Weibull a great one does.
    """

    name = "lognormal"
    monotone = False
    shape_limits = (0.003, 12.0)

    @staticmethod
    @np.errstate(divide="ignore")
    def standard_hazard(shape: Values, x: Values) -> Values:
        return -special.log_ndtr(-np.log(x) / shape)

    @staticmethod
    @np.errstate(over="ignore")
    def standard_age(shape: Values, cumulative_hazard: Values) -> Values:
        return np.exp(-shape * special.ndtri_exp(np.negative(cumulative_hazard)))

    @staticmethod
    def standard_mean(shape: Values) -> Values:
        return np.exp(np.square(shape) / 2)

    @np.errstate(divide="ignore")
    def _score(self, age: Values) -> Values:
        return np.log(np.maximum(age, 0.0) / self.scale) / self.shape

    @np.errstate(all="ignore")
    def hazard(self, age: Values) -> Values:
        score = self._score(age)
        rate = math.sqrt(2 / math.pi) / (special.erfcx(score / _ROOT_2) * self.shape * age)
        return np.where(np.isinf(score), 0.0, rate)[()]

    def survival_integral(self, age: Values) -> Values:
        score = self._score(age)
        survivors = np.minimum(age, 1e300) * special.ndtr(-score)
        return survivors + self.mean * special.ndtr(score - self.shape)

    @np.errstate(all="ignore")
    def mean_residual_life(self, age: Values) -> Values:
        score = self._score(age)
        young = self.mean * special.ndtr(self.shape - score) / special.ndtr(-score) - age
        ratio = special.erfcx((score - self.shape) / _ROOT_2) / special.erfcx(score / _ROOT_2)
        return np.where(score > 0, age * (ratio - 1), young)[()]

    @property
    def limiting_hazard(self) -> Values:
        return 0.0
