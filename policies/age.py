"""Replace at failure or at age T, whichever comes first."""

import math
from dataclasses import dataclass

import numpy as np

from .discounting import Discountable, is_discounted, running_and_failing
from .lifetime import Floats, Lifetime, Values
from .policy import Cycle, Rates, Rule, require_cost
from .run_to_failure import RunToFailure
from .words import span


@dataclass(frozen=True)
class Age(Discountable):
    """(cp S(T) + cf F(T)) / ∫₀ᵀ S. Berg and Epstein (1978), equations 2 and 3."""

    preventive_cost: Values
    failure_cost: Values

    reach = 600.0  # past this no unit survives, even in floating point
    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("preventive_cost", self.preventive_cost)
        require_cost("failure_cost", self.failure_cost, allow_zero=True)

    @property
    def name(self) -> str:
        return "age"

    @property
    def rule(self) -> Rule:
        return Rule(self.failure_cost, self.preventive_cost)

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        log_survival = -life.cumulative_hazard(time)
        failures, planned = -np.expm1(log_survival), np.exp(log_survival)
        cost = self.preventive_cost * planned + self.failure_cost * failures
        return Cycle(life.survival_integral(time), cost, failures, planned)

    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        running, failing = running_and_failing(life, self.discount, time)
        planned = np.exp(-self.discount * time - life.cumulative_hazard(time))
        return self.preventive_cost * planned + self.failure_cost * failing, running

    def limit(self, life: Lifetime) -> Rates:
        return RunToFailure(self.failure_cost).limit(life)

    def marginal(self, life: Lifetime, time: Values) -> Values:
        return (self.failure_cost - self.preventive_cost) * life.hazard(time)

    def single_dip(self, life: Lifetime) -> bool:
        return life.monotone

    def _root(self, life: Lifetime) -> Floats:
        """A family may solve h(T) ∫S − F(T) = cp / (cf − cp) itself, faster than the search."""
        solver = getattr(life, "age_at_balance", None)
        if solver is None or is_discounted(self.discount):
            return super()._root(life)
        premium = np.subtract(self.failure_cost, self.preventive_cost)
        age = np.atleast_1d(solver(self.preventive_cost / np.maximum(premium, 0.0)))
        return super()._root(life) if np.isnan(age).any() else age

    def describe(self, time: float, unit: str) -> str:
        return "run to failure" if math.isinf(time) else f"replace at {span(time, unit)}"
