"""A unit with several independent ways to fail, of which the first ends its life."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .distributions import Distribution, ShapeScale
from .special import Floats, Values

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_TAIL_NODES, _TAIL_WEIGHTS = np.polynomial.laguerre.laggauss(16)


@dataclass(frozen=True)
class Competing(Distribution):
    """S(t) is the product of the modes' survival functions."""

    modes: tuple[ShapeScale, ...]

    name = "competing"
    monotone = False

    def cumulative_hazard(self, age: Values) -> Values:
        return sum(mode.cumulative_hazard(age) for mode in self.modes)

    def hazard(self, age: Values) -> Values:
        return sum(mode.hazard(age) for mode in self.modes)

    @property
    def limiting_hazard(self) -> Values:
        return sum(mode.limiting_hazard for mode in self.modes)

    @np.errstate(all="ignore")
    def age_at(self, cumulative_hazard: Values) -> Values:
        """Newton's method on log H against log t, from where one mode alone gets there."""
        target = np.asarray(cumulative_hazard, float)
        age = np.array([mode.age_at(target) for mode in self.modes]).min(axis=0)
        for _ in range(50):
            hazard = self.cumulative_hazard(age)
            step = np.nan_to_num(
                np.log(hazard / target) * hazard / (age * self.hazard(age)), posinf=0, neginf=0
            )
            age = age * np.exp(-np.clip(step, -20, 20))
            if np.abs(step).max(initial=0) < 1e-12:
                break
        return age

    def _between(self, low: Values, high: Values) -> Floats:
        half = np.asarray((high - low) / 2)
        ages = np.asarray(low)[..., None] + half[..., None] * (1 + _NODES)
        return half * (self.survival(ages) @ _WEIGHTS)

    @cached_property
    def _panels(self) -> tuple[Floats, Floats]:
        """Ages at which S has barely changed from one to the next, and ∫S up to each."""
        own = [mode.age_at(np.geomspace(1e-12, 60, 120)) for mode in self.modes]
        end = self.age_at(60.0)
        edges = np.unique(np.minimum(np.concatenate([[0.0], *own]), end))
        return edges, np.concatenate([[0.0], self._between(edges[:-1], edges[1:]).cumsum()])

    def survival_integral(self, age: Values) -> Values:
        edges, totals = self._panels
        age = np.clip(age, 0, edges[-1])
        panel = np.searchsorted(edges, age, "right") - 1
        return totals[panel] + self._between(edges[panel], age)

    @np.errstate(all="ignore")
    def mean_residual_life(self, age: Values) -> Values:
        hazard = np.asarray(self.cumulative_hazard(age))
        left = np.array((self._panels[1][-1] - self.survival_integral(age)) * np.exp(hazard))
        if (far := hazard > 8).any():  # the difference cancels, so integrate e⁻ᵘ / h instead
            ages = self.age_at(hazard[far][..., None] + _TAIL_NODES)
            left[far] = (1 / self.hazard(ages)) @ _TAIL_WEIGHTS
        return left[()]
