"""Replace each unit shortly before the failure that its readings predict."""

from dataclasses import dataclass

import numpy as np

from .discounting import Discountable, running_and_failing
from .lifetime import Lifetime, Values
from .policy import Cycle, Rates, Rule, require_cost
from .words import share


@dataclass(frozen=True)
class ConditionBased(Discountable):
    """(cf/μ) · 2(1 + p(k−1)) / (k t (2−p)) + monitoring cost. Geurts (1983), appendix.

    A unit is replaced at the fraction t (`life_fraction`) of its life, and a share p
    (`failure_probability`) fails first. `monitoring_cost` is per unit and per unit of time.
    """

    preventive_cost: Values
    failure_cost: Values
    life_fraction: float = 0.75
    failure_probability: float = 0.0
    monitoring_cost: Values = 0.0

    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("preventive_cost", self.preventive_cost)
        require_cost("failure_cost", self.failure_cost, allow_zero=True)
        require_cost("monitoring_cost", self.monitoring_cost, allow_zero=True)
        if not 0 < self.life_fraction <= 1:
            raise ValueError(f"life_fraction is {self.life_fraction}. It must be in (0, 1].")
        if not 0 <= self.failure_probability < 1:
            raise ValueError(
                f"failure_probability is {self.failure_probability}. It must be in [0, 1)."
            )

    @property
    def name(self) -> str:
        return "condition"

    @property
    def rule(self) -> Rule:
        monitoring = self.life_fraction, self.failure_probability, self.monitoring_cost
        return Rule(
            self.failure_cost, self.preventive_cost, at_time="nothing", monitoring=monitoring
        )

    def _cycle(self, life: Lifetime, failed_at: float) -> Cycle:
        """The cycle where a failing unit lasts this share of the life planned for it."""
        p = self.failure_probability
        length = life.mean * self.life_fraction * (1 - p + p * failed_at)
        cost = (1 - p) * self.preventive_cost + p * self.failure_cost
        return Cycle(length, cost + self.monitoring_cost * length, p, 1 - p)

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        cycle = self._cycle(life, 0.5)
        return cycle._replace(length=cycle.length + np.zeros_like(time))

    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        """Each cycle is taken to last the same share of its unit's life."""
        p = self.failure_probability
        used = self.life_fraction * (1 - p / 2)
        running, ending = running_and_failing(life, self.discount * used, np.inf)
        job = (1 - p) * self.preventive_cost + p * self.failure_cost
        length = used * running + np.zeros_like(time)
        return job * ending + self.monitoring_cost * length, length

    def limit(self, life: Lifetime) -> Rates:
        length, *totals = self._cycle(life, 0.5)
        return Rates(*(total / length for total in totals))

    def cost_bounds(self, life: Lifetime) -> tuple[Values, Values]:
        """The cost rate if failures come at the very end of the planned life, and at its start."""
        late, early = self._cycle(life, 1.0), self._cycle(life, 0.0)
        return late.cost / late.length, early.cost / early.length

    def describe(self, time: float, unit: str) -> str:
        used = "the end" if self.life_fraction == 1 else f"about {share(self.life_fraction)}"
        return f"monitor each unit and replace it at {used} of its life"
