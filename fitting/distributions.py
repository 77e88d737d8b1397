"""Lifetime distributions. Ages are in any one unit, and parameters may be arrays."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Self

import numpy as np
from scipy import special

from .balance import gamma_age, weibull_age
from .special import Floats, Values, log_upper_gamma, tail_ratio, upper_gamma

if TYPE_CHECKING:  # pyright does not let a cached_property stand for a protocol's property
    cached_property = property
else:
    from functools import cached_property


class Distribution(ABC):
    """A family states its own formulas and inherits the rest."""

    name: ClassVar[str]
    monotone: bool = True  # the hazard never turns round

    @abstractmethod
    def cumulative_hazard(self, age: Values) -> Values:
        """H(t) = −log S(t)."""

    @abstractmethod
    def hazard(self, age: Values) -> Values:
        """h(t), failures per unit of age among survivors."""

    @abstractmethod
    def age_at(self, cumulative_hazard: Values) -> Values:
        """The inverse of `cumulative_hazard`."""

    @abstractmethod
    def survival_integral(self, age: Values) -> Values:
        """∫₀ᵗ S, the mean life of a unit that is removed at this age at the latest."""

    @abstractmethod
    def mean_residual_life(self, age: Values) -> Values:
        """λ(t), the mean life left to a unit that has reached this age."""

    @property
    @abstractmethod
    def limiting_hazard(self) -> Values:
        """The hazard at a very great age."""

    @cached_property
    def mean(self) -> Values:
        return self.mean_residual_life(0.0)

    def survival(self, age: Values) -> Values:
        return np.exp(-self.cumulative_hazard(age))

    def cdf(self, age: Values) -> Values:
        return -np.expm1(-self.cumulative_hazard(age))

    def quantile(self, share: Values) -> Values:
        """The age by which this share has failed: 0.1 gives the B10 life."""
        return self.age_at(-np.log1p(-np.asarray(share, float)))


def _require_positive(name: str, value: Values) -> None:
    low, high = (value.min(), value.max()) if isinstance(value, np.ndarray) else (value, value)
    if not 0 < low <= high < math.inf:
        raise ValueError(f"{name} is {value}. It must be a finite number above 0.")


@dataclass(frozen=True)
class ShapeScale(Distribution):
    """A two-parameter family that can be fitted."""

    shape: Values
    scale: Values

    # The shapes that a search may visit. A fit that ends on either is no fit.
    shape_limits: ClassVar[tuple[float, float]]

    def __post_init__(self) -> None:
        _require_positive("shape", self.shape)
        _require_positive("scale", self.scale)

    @staticmethod
    @abstractmethod
    def standard_hazard(shape: Values, x: Values) -> Values:
        """The cumulative hazard at scale 1."""

    @staticmethod
    @abstractmethod
    def standard_age(shape: Values, cumulative_hazard: Values) -> Values:
        """The inverse of `standard_hazard`."""

    @staticmethod
    @abstractmethod
    def standard_mean(shape: Values) -> Values:
        """The mean at scale 1."""

    @classmethod
    def from_mean(cls, shape: Values, mean: Values) -> Self:
        _require_positive("shape", shape)
        _require_positive("mean", mean)
        return cls(shape, mean / cls.standard_mean(shape))

    def with_shape(self, shape: Values) -> Self:
        """Another shape at the same mean life, as Geurts (1983) varies it."""
        return self.from_mean(shape, self.mean)

    def standardised(self) -> tuple[Self, float]:
        """The same shape at scale 1, and the scale, so that tables can be shared."""
        return type(self)(float(self.shape), 1.0), float(self.scale)

    @cached_property
    def mean(self) -> Values:
        return self.scale * self.standard_mean(self.shape)

    def cumulative_hazard(self, age: Values) -> Values:
        return self.standard_hazard(self.shape, np.maximum(age, 0.0) / self.scale)

    def age_at(self, cumulative_hazard: Values) -> Values:
        return self.scale * self.standard_age(self.shape, np.asarray(cumulative_hazard, float))


@dataclass(frozen=True)
class Weibull(ShapeScale):
    """S(t) = exp(−(t/scale)^shape)."""

    name = "weibull"
    shape_limits = (0.02, 400.0)

    @staticmethod
    @np.errstate(over="ignore")
    def standard_hazard(shape: Values, x: Values) -> Values:
        return x**shape

    @staticmethod
    @np.errstate(over="ignore")
    def standard_age(shape: Values, cumulative_hazard: Values) -> Values:
        return cumulative_hazard ** (1 / shape)

    @staticmethod
    def standard_mean(shape: Values) -> Values:
        return special.gamma(1 + 1 / shape)

    @np.errstate(divide="ignore", over="ignore")
    def hazard(self, age: Values) -> Values:
        return self.shape / self.scale * np.divide(age, self.scale) ** (self.shape - 1.0)

    def survival_integral(self, age: Values) -> Values:
        hazard = self.cumulative_hazard(age)
        integral = self.mean * special.gammainc(1 / self.shape, hazard)
        return np.where(hazard < 1e-16, age, integral)[()]

    @np.errstate(all="ignore")
    def mean_residual_life(self, age: Values) -> Values:
        a, hazard = 1 / self.shape, self.cumulative_hazard(age)
        near = self.mean * np.exp(log_upper_gamma(a, hazard) + hazard)
        near = np.where(hazard < 1e-16, self.mean - age, near)
        far = hazard > 200
        if not np.any(far):
            return near[()]
        return np.where(far, a * np.asarray(age) * tail_ratio(a, hazard), near)[()]

    def age_at_balance(self, target: Floats) -> Floats:
        return self.scale * weibull_age(self.shape, target)

    @property
    def limiting_hazard(self) -> Values:
        return np.where(self.shape > 1, np.inf, (self.shape == 1) / self.scale)[()]


@dataclass(frozen=True)
class Gamma(ShapeScale):
    """The two-parameter gamma, with mean shape × scale."""

    name = "gamma"
    shape_limits = (0.02, 1e5)

    @staticmethod
    def standard_hazard(shape: Values, x: Values) -> Values:
        return -log_upper_gamma(shape, x)

    @staticmethod
    def standard_age(shape: Values, cumulative_hazard: Values) -> Values:
        if not np.count_nonzero(cumulative_hazard >= 5):
            return special.gammaincinv(shape, -np.expm1(-cumulative_hazard))
        a, target = np.broadcast_arrays(shape, cumulative_hazard)
        x = np.empty(a.shape)
        low, far = target < 5, (target > 500) & np.isfinite(target)
        x[low] = special.gammaincinv(a[low], -np.expm1(-target[low]))
        x[~low] = special.gammainccinv(a[~low], np.exp(-np.minimum(target[~low], 500)))
        x[np.isinf(target)] = np.inf
        if far.any():  # exp(−H) underflows, so continue by Newton's method
            a, target, y = a[far], target[far], x[far]
            for _ in range(6):
                y = y + (target + log_upper_gamma(a, y)) * y * tail_ratio(a, y)
            x[far] = y
        return x[()]

    @staticmethod
    def standard_mean(shape: Values) -> Values:
        return shape

    @np.errstate(all="ignore")
    def hazard(self, age: Values) -> Values:
        a, x = self.shape, np.divide(age, self.scale)
        log_survival = log_upper_gamma(a, x)
        rate = np.exp(special.xlogy(a - 1, x) - x - special.gammaln(a) - log_survival)
        far = log_survival < -500
        if np.any(far):
            rate = np.where(np.isinf(x), 1.0, np.where(far, 1 / (x * tail_ratio(a, x)), rate))
        return rate / self.scale

    def survival(self, age: Values) -> Values:
        return upper_gamma(self.shape, np.maximum(age, 0.0) / self.scale)

    def survival_integral(self, age: Values) -> Values:
        a, x = self.shape, np.minimum(np.divide(age, self.scale), 1e300)
        return self.scale * (x * upper_gamma(a, x) + a * special.gammainc(a + 1, x))

    @np.errstate(invalid="ignore")
    def mean_residual_life(self, age: Values) -> Values:
        age = np.asarray(age, float)
        left = self.mean - age + self.scale * age * self.hazard(age)
        # Far out the sum cancels, while the first terms of its expansion are exact enough.
        far = age > 1e4 * (self.mean + self.scale)
        left = np.where(far, 1 / self.hazard(np.where(far, age + self.scale, self.mean)), left)
        return np.where(age > 0, left, self.mean)[()]

    def age_at_balance(self, target: Floats) -> Floats:
        return self.scale * gamma_age(self.shape, target)

    @property
    def limiting_hazard(self) -> Values:
        return 1 / self.scale


@dataclass(frozen=True)
class Uniform(Distribution):
    """Failure is equally likely at any age up to `limit`: Berg and Epstein's first example."""

    limit: float = 1.0

    name = "uniform"

    def __post_init__(self) -> None:
        _require_positive("limit", self.limit)

    def _left(self, age: Values) -> Values:
        return self.limit - np.clip(age, 0, self.limit)

    @np.errstate(divide="ignore")
    def cumulative_hazard(self, age: Values) -> Values:
        return -np.log1p(-np.clip(np.divide(age, self.limit), 0, 1))

    @np.errstate(divide="ignore")
    def hazard(self, age: Values) -> Values:
        return 1 / self._left(age)

    def age_at(self, cumulative_hazard: Values) -> Values:
        return -self.limit * np.expm1(np.negative(cumulative_hazard))

    def survival_integral(self, age: Values) -> Values:
        age = np.clip(age, 0, self.limit)
        return age - age**2 / (2 * self.limit)

    def mean_residual_life(self, age: Values) -> Values:
        return self._left(age) / 2

    @property
    def limiting_hazard(self) -> Values:
        return math.inf
