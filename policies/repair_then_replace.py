"""Repair failures until age T, then replace at the next one."""

import math
from dataclasses import dataclass

import numpy as np

from .discounting import Discountable, annuity, present_value, running_and_failing
from .lifetime import Aged, Floats, Lifetime, Values
from .minimal_repair import repair_times
from .policy import Cycle, Rates, Rule, require_cost
from .search import time_grid
from .words import span


@dataclass(frozen=True)
class RepairThenReplace(Discountable):
    """(cf + cm H(T)) / (T + λ(T)). Nakagawa (1979), equation 16, after Muth."""

    failure_cost: Values
    repair_cost: Values

    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("failure_cost", self.failure_cost, allow_zero=True)
        require_cost("repair_cost", self.repair_cost)

    @property
    def name(self) -> str:
        return "repair_then_replace"

    @property
    def rule(self) -> Rule:
        return Rule(self.failure_cost, repair_cost=self.repair_cost, at_time="stop_repairing")

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        repairs = life.cumulative_hazard(time)
        cost = self.failure_cost + self.repair_cost * repairs
        return Cycle(time + life.mean_residual_life(time), cost, repairs + 1, 0.0)

    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        repairs = present_value(life.cumulative_hazard, life, self.discount, time)
        running, failing = running_and_failing(Aged(life, time), self.discount, np.inf)
        later = np.exp(-self.discount * time)
        cost = self.repair_cost * repairs + self.failure_cost * later * failing
        return cost, annuity(self.discount, time) + later * running

    def limit(self, life: Lifetime) -> Rates:
        return Rates(self.repair_cost * life.limiting_hazard, life.limiting_hazard, 0.0)

    def times(self, life: Lifetime) -> Floats:
        return np.concatenate([[0.0], time_grid(life, repair_times(life))])

    def describe(self, time: float, unit: str) -> str:
        if time == 0:
            return "replace at the first failure"
        if math.isinf(time):
            return "repair each failure and never replace"
        return f"repair failures until {span(time, unit)}, then replace at the next one"
