"""The log density of many failures at known ages, from four sums."""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from .distributions import ShapeScale
from .lognormal import LogNormal
from .special import Floats, Values


class FailureSums(NamedTuple):
    """Over the failures at known ages. Each may be an array, with one entry for each class."""

    failures: Values
    ages: Values
    logs: Values
    squared_logs: Values

    @classmethod
    def of(cls, ages: Floats, counts: Floats) -> "FailureSums":
        logs = np.log(ages)
        return cls(counts.sum(), counts @ ages, counts @ logs, counts @ logs**2)

    def log_densities(self, family: type[ShapeScale], shape: Floats, rate: Values) -> Values:
        """Σ log f, for a gamma or a lognormal of scale 1 / `rate`."""
        log_rate = np.log(rate)
        if family is LogNormal:
            squares = self.squared_logs + log_rate * (2 * self.logs + self.failures * log_rate)
            spread = self.failures * np.log(shape * math.sqrt(2 * math.pi))
            return -spread - self.logs - squares / (2 * shape**2)
        total = self.failures * (shape * log_rate - special.gammaln(shape))
        return total + (shape - 1) * self.logs - rate * self.ages

    def log_hazards(self, log_shape: Floats, shape: Floats, level: Floats) -> Values:
        """Σ log h, for a Weibull whose log cumulative hazard at age 1 is `level`."""
        return self.failures * (log_shape + level) + (shape - 1) * self.logs
