"""Repair each failure without changing the age, and replace every T."""

import math
from dataclasses import dataclass

import numpy as np

from .lifetime import Floats, Lifetime, Values
from .periodic import Periodic
from .policy import Rule, require_cost
from .search import time_grid
from .words import span

_FAR_HAZARDS = np.geomspace(32, 1e9, 100)


def repair_times(life: Lifetime) -> Floats:
    """A repaired unit can be kept long past the age that any would reach unrepaired."""
    return np.asarray(life.age_at(_FAR_HAZARDS))


@dataclass(frozen=True)
class MinimalRepair(Periodic):
    """(cp + cm H(T)) / T. Nakagawa (1979), equations 10 and 11."""

    repair_cost: Values

    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("preventive_cost", self.preventive_cost)
        require_cost("repair_cost", self.repair_cost)

    @property
    def name(self) -> str:
        return "minimal_repair"

    @property
    def rule(self) -> Rule:
        return Rule(planned_cost=self.preventive_cost, repair_cost=self.repair_cost)

    @property
    def cost_per_failure(self) -> Values:
        return self.repair_cost

    def failures(self, life: Lifetime, time: Values) -> Values:
        return life.cumulative_hazard(time)

    def final_failure_rate(self, life: Lifetime) -> Values:
        return life.limiting_hazard

    def marginal(self, life: Lifetime, time: Values) -> Values:
        return self.repair_cost * life.hazard(time)

    def single_dip(self, life: Lifetime) -> bool:
        return life.monotone

    def times(self, life: Lifetime) -> Floats:
        return time_grid(life, repair_times(life))

    def instruct(self, when: str) -> str:
        return f"repair each failure and replace {when}"

    def describe(self, time: float, unit: str) -> str:
        if math.isinf(time):
            return "repair each failure and never replace"
        return self.instruct(f"at {span(time, unit)}")
