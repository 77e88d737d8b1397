"""The lifetime of a unit that lasts some multiple of what a typical one does."""

from dataclasses import dataclass, replace

import numpy as np

from .distributions import Distribution, ShapeScale
from .held import Held
from .special import Values


@dataclass(frozen=True)
class Stretched(Distribution):
    """S(t) = S₀(t / ratio), where S₀ is `typical`."""

    typical: Distribution
    ratio: Values

    name = "stretched"

    def __post_init__(self) -> None:
        object.__setattr__(self, "monotone", self.typical.monotone)

    def cumulative_hazard(self, age: Values) -> Values:
        return self.typical.cumulative_hazard(np.divide(age, self.ratio))

    def hazard(self, age: Values) -> Values:
        return self.typical.hazard(np.divide(age, self.ratio)) / self.ratio

    def age_at(self, cumulative_hazard: Values) -> Values:
        return self.ratio * self.typical.age_at(cumulative_hazard)

    def survival_integral(self, age: Values) -> Values:
        return self.ratio * self.typical.survival_integral(np.divide(age, self.ratio))

    def mean_residual_life(self, age: Values) -> Values:
        return self.ratio * self.typical.mean_residual_life(np.divide(age, self.ratio))

    @property
    def limiting_hazard(self) -> Values:
        return self.typical.limiting_hazard / self.ratio


def stretched(life: Distribution, ratio: Values) -> Distribution:
    """`ratio` may have one entry for each unit. The ages that nobody watched stay as they are."""
    if not np.count_nonzero(ratio != 1):
        return life
    if isinstance(life, Held):
        return Held(stretched(life.fitted, ratio), life.youngest)
    if isinstance(life, ShapeScale):
        return replace(life, scale=life.scale * ratio)
    return Stretched(life, ratio)
