"""Chances to replace cheaply that come at random, such as stops for other work."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Protocol

import numpy as np

from .lifetime import Values, Wait
from .policy import require_cost

if TYPE_CHECKING:
    from typing_extensions import TypeIs

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
NODES, WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2  # Gauss–Legendre on (0, 1)

# Panels in the waiting time's cumulative hazard: fine near 0, where N(t) need not be smooth.
PANELS = np.concatenate(
    [[0.0], np.geomspace(1e-12, 0.5, 40), np.arange(1, 12), np.arange(12, 200, 4)]
)


class SciPyDistribution(Protocol):
    """A frozen `scipy.stats` distribution."""

    def logsf(self, x: Values, /) -> Values: ...

    def isf(self, q: Values, /) -> Values: ...


def _is_scipy(interval: Wait | SciPyDistribution) -> "TypeIs[SciPyDistribution]":
    return hasattr(interval, "isf")


@dataclass(frozen=True)
class _Exponential:
    mean: float

    def cumulative_hazard(self, time: Values) -> Values:
        return time / self.mean

    def age_at(self, cumulative_hazard: Values) -> Values:
        return cumulative_hazard * self.mean


@dataclass(frozen=True)
class _Frozen:
    distribution: SciPyDistribution

    def cumulative_hazard(self, time: Values) -> Values:
        return -self.distribution.logsf(time)

    def age_at(self, cumulative_hazard: Values) -> Values:
        # Not all of SciPy's quantiles hold further into the tail.
        return self.distribution.isf(np.exp(-np.minimum(cumulative_hazard, 36)))


@dataclass(frozen=True)
class Opportunities:
    """Replacing at an opportunity costs `cost`.

    Give `mean_interval` for Poisson opportunities, or `interval` for any other distribution of
    the time to the next one: a wearout lifetime or a frozen `scipy.stats` distribution.
    """

    cost: Values
    mean_interval: float | None = None
    interval: Wait | SciPyDistribution | None = None

    def __post_init__(self) -> None:
        require_cost("cost", self.cost, allow_zero=True)
        if (self.mean_interval is None) == (self.interval is None):
            raise ValueError("Give either mean_interval or interval.")
        if self.mean_interval is not None:
            require_cost("mean_interval", self.mean_interval)
        elif not self.wait.age_at(0.0) >= 0:
            raise ValueError("interval must be a distribution of times from 0 up.")

    @cached_property
    def wait(self) -> Wait:
        """Y, the time to the next opportunity."""
        if self.mean_interval is not None:
            return _Exponential(self.mean_interval)
        assert self.interval is not None
        return _Frozen(self.interval) if _is_scipy(self.interval) else self.interval
