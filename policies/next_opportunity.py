"""Wait until T, then replace at the next opportunity: what most plants really do."""

import math
from dataclasses import dataclass, replace

import numpy as np

from .first_last import Opportunistic
from .lifetime import Floats, Lifetime, Values
from .opportunities import NODES, PANELS, WEIGHTS
from .policy import Cycle, Rates, Rule
from .words import span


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
        # Even panels follow the ripples of a renewal function through a long wait.
        ripples = np.arange(1, 33) * (life.mean / mean / 4)
        edges = np.unique(np.concatenate([PANELS[:41:3], PANELS[41:76], ripples[ripples < 8]]))
        widths = np.diff(edges)[:, None]
        u = (edges[:-1, None] + widths * NODES).ravel()
        weights = (widths * WEIGHTS).ravel() * np.exp(-u)

        def expected(times: Floats) -> Floats:
            return self.base.failures(life, times[..., None] + mean * u) @ weights

        time = np.asarray(time, float)
        if time.size < 2000 or not (time > 0).any():
            return self._cycle(time + mean, expected(time), 0.0)
        from scipy.interpolate import CubicSpline

        # One integral per asset would be slow, and the expectation is smooth.
        knots = np.linspace(np.log(time.min() + mean), np.log(time.max() + mean * 1.001), 600)
        spline = CubicSpline(knots, expected(np.maximum(np.exp(knots) - mean, 0)))
        return self._cycle(time + mean, spline(np.log(time + mean)), 0.0)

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
