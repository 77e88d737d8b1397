"""Replace at failure, and replace all units together every T whatever their age."""

import math
from dataclasses import dataclass

from .lifetime import Lifetime, Values
from .periodic import Periodic
from .policy import Rule, require_cost
from .renewal import renewal_function
from .words import span


@dataclass(frozen=True)
class Block(Periodic):
    """(cp + cf M(T)) / T, with cp per unit. Berg and Epstein (1978), equation 7."""

    failure_cost: Values

    def __post_init__(self) -> None:
        require_cost("preventive_cost", self.preventive_cost)
        require_cost("failure_cost", self.failure_cost, allow_zero=True)

    @property
    def name(self) -> str:
        return "block"

    @property
    def rule(self) -> Rule:
        return Rule(self.failure_cost, self.preventive_cost, clock="block", together=True)

    @property
    def cost_per_failure(self) -> Values:
        return self.failure_cost

    def failures(self, life: Lifetime, time: Values) -> Values:
        return renewal_function(life, time)

    def final_failure_rate(self, life: Lifetime) -> Values:
        return 1 / life.mean

    def instruct(self, when: str) -> str:
        return f"replace all units together {when}"

    def describe(self, time: float, unit: str) -> str:
        return "run to failure" if math.isinf(time) else self.instruct(f"every {span(time, unit)}")
