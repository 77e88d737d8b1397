"""What a policy needs to know of a lifetime, and the lifetime of a unit that has already run."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:  # pyright does not let a cached_property stand for a protocol's property
    cached_property = property
else:
    from functools import cached_property

Floats: TypeAlias = NDArray[np.float64]
Bools: TypeAlias = NDArray[np.bool_]
Ints: TypeAlias = NDArray[np.intp]
# A float, or an array of floats that broadcasts against the other arguments.
Values: TypeAlias = float | Floats


def scalar(value: Values) -> float:
    """A value known to be one number. Unlike `float`, this keeps NumPy's rules for x / 0."""
    return cast(float, value)


class Wait(Protocol):
    """As much of a distribution as is needed of the time to an opportunity."""

    def cumulative_hazard(self, age: Values, /) -> Values: ...

    def age_at(self, cumulative_hazard: Values, /) -> Values: ...


class Lifetime(Protocol):
    """A hashable, immutable distribution of the age at failure."""

    @property
    def monotone(self) -> bool:
        """Whether the hazard is known never to turn round."""
        ...

    @property
    def mean(self) -> Values: ...

    @property
    def limiting_hazard(self) -> Values: ...

    def hazard(self, age: Values) -> Values: ...

    def cumulative_hazard(self, age: Values) -> Values: ...

    def age_at(self, cumulative_hazard: Values) -> Values:
        """The inverse of `cumulative_hazard`."""
        ...

    def survival_integral(self, age: Values) -> Values:
        """∫₀ᵗ S."""
        ...

    def mean_residual_life(self, age: Values) -> Values: ...


@dataclass(frozen=True)
class Aged:
    """The life left to a unit of age x: S(x + t) / S(x). Nakagawa (1979), equation 1."""

    new: Lifetime
    age: Values

    @property
    def monotone(self) -> bool:
        return self.new.monotone

    @property
    def limiting_hazard(self) -> Values:
        return self.new.limiting_hazard

    @cached_property
    def mean(self) -> Values:
        return self.new.mean_residual_life(self.age)

    @cached_property
    def _spent(self) -> Values:
        return self.new.cumulative_hazard(self.age)

    def hazard(self, age: Values) -> Values:
        return self.new.hazard(np.add(self.age, age))

    @np.errstate(invalid="ignore")
    def cumulative_hazard(self, age: Values) -> Values:
        age = np.maximum(age, 0.0)
        added = self.new.cumulative_hazard(self.age + age) - self._spent
        # Over a very short time the difference is all rounding, and the midpoint rule is exact.
        return np.where(age < 1e-6 * self.age, age * self.hazard(age / 2), added)[()]

    def survival(self, age: Values) -> Values:
        return np.exp(-self.cumulative_hazard(age))

    def cdf(self, age: Values) -> Values:
        return -np.expm1(-self.cumulative_hazard(age))

    @np.errstate(divide="ignore", invalid="ignore")
    def age_at(self, cumulative_hazard: Values) -> Values:
        hazard = np.asarray(cumulative_hazard, float)
        left = self.new.age_at(self._spent + hazard) - self.age
        return np.where(hazard < 1e-9 * self._spent, hazard / self.hazard(0.0), left)[()]

    @np.errstate(invalid="ignore")
    def survival_integral(self, age: Values) -> Values:
        age = np.asarray(age, float)
        survival = self.survival(age)
        beyond = np.where(survival > 0, survival * self.mean_residual_life(age), 0.0)
        simpson = age * (1 + 4 * self.survival(age / 2) + survival) / 6
        return np.where(age < 1e-5 * self.mean, simpson, self.mean - beyond)[()]

    def mean_residual_life(self, age: Values) -> Values:
        return self.new.mean_residual_life(np.add(self.age, age))


def aged(life: Lifetime, age: Values) -> Aged:
    """The remaining life of a unit that has survived to `age`, as a lifetime of its own."""
    if not np.all((np.asarray(age) >= 0) & np.isfinite(age)):
        raise ValueError(f"age is {age}. It must be a finite number from 0 up.")
    return Aged(life, np.asarray(age, float) if np.ndim(age) else float(age))
