"""Wait until T, then replace at the next opportunity: what most plants really do."""

import math
from dataclasses import dataclass, replace

import numpy as np

from .first_last import Opportunistic
from .lifetime import Floats, Lifetime, Values
from .policy import Cycle, Rates, Rule
from .words import span

_FAR = 100  # mean waits. From there on, one wait is so short a span that N is smooth over it
_WAITS, _CHANCES = np.polynomial.laguerre.laggauss(6)


@dataclass(frozen=True)
class NextOpportunity(Opportunistic):
    """(cy + c E[N(T + Y)]) / (T + E[Y]). The base's preventive cost is never paid."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.opportunities.mean_interval is None:
            raise ValueError("NextOpportunity needs Poisson opportunities: give mean_interval.")

    @property
    def name(self) -> str:
        return "next_opportunity"

    @property
    def rule(self) -> Rule:
        return replace(self._rule("next"), together=False)

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        mean = self.opportunities.mean_interval
        assert mean is not None
        time = np.asarray(time, float)
        failures, near = np.empty(time.shape), time < _FAR * mean
        # The wait has no memory, so T + Y is a wait that has passed T.
        failures[near] = self._moments(life).failures_after(time[near])
        if not near.all():
            ends = time[~near][:, None] + mean * _WAITS
            failures[~near] = self.base.failures(life, ends) @ _CHANCES
        return self._cycle(time + mean, failures[()], 0.0)

    def limit(self, life: Lifetime) -> Rates:
        return self.base.limit(life)

    def times(self, life: Lifetime) -> Floats:
        return np.concatenate([[0.0], super().times(life)[::2]])

    def describe(self, time: float, unit: str) -> str:
        if math.isinf(time):
            return self.base.describe(time, unit)
        when = f"the first opportunity after {span(time, unit)}" if time else "every opportunity"
        if self.rule.repair_cost is None:
            return f"replace at {when}"
        return f"repair each failure and replace at {when}"
