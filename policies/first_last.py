"""Replace at T or at an opportunity: whichever comes first, or last. Wu et al. (2023)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from .lifetime import Floats, Lifetime, Values, Wait
from .minimal_repair import MinimalRepair
from .opportunities import NODES, PANELS, WEIGHTS, Opportunities
from .periodic import Periodic
from .policy import Cycle, Policy, Rates, Rule
from .search import time_grid
from .words import span

_WAIT_HAZARDS = np.geomspace(1e-4, 30, 60)


class _Moments:
    """E[Y; Y ≤ T] and E[N(Y); Y ≤ T], integrated over Y's cumulative hazard u, as dG = e⁻ᵘ du."""

    def __init__(self, base: Periodic, life: Lifetime, wait: Wait) -> None:
        self.base, self.life, self.wait = base, life, wait
        edges = np.concatenate([PANELS, wait.cumulative_hazard(time_grid(life)[::2])])
        self.edges = np.unique(edges[edges <= PANELS[-1]])
        panels = self._between(self.edges[:-1], self.edges[1:])
        self.running = np.concatenate([np.zeros((2, 1)), panels.cumsum(axis=1)], axis=1)
        self.whole = self.running[:, -1]
        self.later = np.append(panels[1, ::-1].cumsum()[::-1], 0.0)

    def _between(self, low: Floats, high: Floats) -> Floats:
        u = low[..., None] + (high - low)[..., None] * NODES
        time = self.wait.age_at(u)
        values = np.stack([time, self.base.failures(self.life, time)]) * np.exp(-u)
        return np.where(high > low, (values @ WEIGHTS) * (high - low), 0.0)

    def until(self, time: Values) -> tuple[Values, Values, Values]:
        """Both moments, and the chance that no opportunity has come by then."""
        u = np.asarray(self.wait.cumulative_hazard(time))
        end = np.minimum(u, self.edges[-1])
        panel = np.searchsorted(self.edges, end, "right") - 1
        length, failures = self.running[:, panel] + self._between(self.edges[panel], end)
        return length, failures, np.exp(-u)

    def failures_after(self, time: Floats) -> Floats:
        """E[N(Y) | Y > T], for a T well short of the last panel."""
        u = np.asarray(self.wait.cumulative_hazard(time))
        panel = np.searchsorted(self.edges, u, "right")
        return (self._between(u, self.edges[panel])[1] + self.later[panel]) * np.exp(u)


@lru_cache(maxsize=32)
def _moments(kind: Callable[..., Periodic], life: Lifetime, wait: Wait) -> _Moments:
    return _Moments(kind(1.0, 1.0), life, wait)


@dataclass(frozen=True)
class Opportunistic(Policy):
    """A periodic policy, `Block` or `MinimalRepair`, that also uses opportunities."""

    base: Periodic
    opportunities: Opportunities

    def __post_init__(self) -> None:
        if not isinstance(self.base, Periodic):
            raise TypeError("base must be a Block or a MinimalRepair.")

    def times(self, life: Lifetime) -> Floats:
        waits = np.asarray(self.opportunities.wait.age_at(_WAIT_HAZARDS))
        return time_grid(life, self.base.times(life), waits)

    def _rule(self, at_time: Literal["first", "last", "next"]) -> Rule:
        chances = self.opportunities
        return replace(
            self.base.rule,
            at_time=at_time,
            opportunity_cost=chances.cost,
            opportunities=chances.wait,
        )

    def _cycle(self, length: Values, failures: Values, at_time: Values) -> Cycle:
        """`at_time` is the chance that the cycle ends at T rather than at an opportunity."""
        planned = at_time * self.base.preventive_cost + (1 - at_time) * self.opportunities.cost
        return Cycle(length, planned + self.base.cost_per_failure * failures, failures, 1.0)

    def _moments(self, life: Lifetime) -> _Moments:
        return _moments(type(self.base), life, self.opportunities.wait)


@dataclass(frozen=True)
class ReplaceFirst(Opportunistic):
    """Replace at min(T, Y): (cp − (cp−cy) G(T) + c ∫₀ᵀ Ḡ dN) / ∫₀ᵀ Ḡ. Equations 2, 3 and 11."""

    @property
    def name(self) -> str:
        return f"{self.base.name}_first"

    @property
    def rule(self) -> Rule:
        return self._rule("first")

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        length, failures, none = self._moments(life).until(time)
        unstopped = np.where(none > 0, none * self.base.failures(life, time), 0.0)
        return self._cycle(length + none * time, failures + unstopped, none)

    def limit(self, life: Lifetime) -> Rates:
        length, failures = self._moments(life).whole
        return Rates(*(total / length for total in self._cycle(length, failures, 0.0)[1:]))

    def single_dip(self, life: Lifetime) -> bool:
        poisson = self.opportunities.mean_interval is not None
        return poisson and isinstance(self.base, MinimalRepair) and life.monotone

    def marginal(self, life: Lifetime, time: Values) -> Values:
        """Equation 14."""
        assert self.opportunities.mean_interval is not None  # see `single_dip`
        forgone = self.base.preventive_cost - self.opportunities.cost
        return self.base.marginal(life, time) - forgone / self.opportunities.mean_interval

    def describe(self, time: float, unit: str) -> str:
        if math.isinf(time):
            return self.base.instruct("at every opportunity, with no fixed limit")
        return self.base.instruct(f"at the first opportunity, or after {span(time, unit)} at most")


@dataclass(frozen=True)
class ReplaceLast(Opportunistic):
    """Replace at max(T, Y). Equations 7, 8 and 15:

    (cp − (cp−cy) Ḡ(T) + c (N(T) + ∫_T^∞ Ḡ dN)) / (T + ∫_T^∞ Ḡ).
    """

    @property
    def name(self) -> str:
        return f"{self.base.name}_last"

    @property
    def rule(self) -> Rule:
        return self._rule("last")

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        moments = self._moments(life)
        length, failures, none = moments.until(time)
        return self._cycle(
            (1 - none) * time + moments.whole[0] - length,
            (1 - none) * self.base.failures(life, time)
            + np.maximum(moments.whole[1] - failures, 0),
            1 - none,
        )

    def limit(self, life: Lifetime) -> Rates:
        return self.base.limit(life)

    def times(self, life: Lifetime) -> Floats:
        return np.concatenate([[0.0], super().times(life)])

    def describe(self, time: float, unit: str) -> str:
        if math.isinf(time):
            return self.base.describe(time, unit)
        if time == 0:
            return self.base.instruct("at every opportunity, and only then")
        return self.base.instruct(
            f"after {span(time, unit)} if an opportunity has passed by then, or else at the first"
        )
