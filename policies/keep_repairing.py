"""Repair each failure and plan no replacement, priced from the units' present ages."""

import math
from dataclasses import dataclass, replace

import numpy as np

from .lifetime import Bools, Floats, Lifetime, Values
from .policy import Cycle, Optimum, Policy, Rates, Rule, require_cost

_STEPS = 8  # of the horizon, at each of which a unit might be replaced


@np.errstate(all="ignore")
def never_rises(life: Lifetime) -> Bools:
    """Whether the hazard is known to be flat or falling, so that a new unit is no better."""
    if not life.monotone:
        return np.zeros((), bool)
    young, old = life.hazard(life.age_at(0.01)), life.hazard(life.age_at(3.0))
    return np.asarray(old <= young * (1 + 1e-9))


@dataclass(frozen=True)
class KeepRepairing(Policy):
    """cm (H(a + L) − H(a)) / L over a horizon L, as a mean over the present ages a.

    In the long run a falling hazard would make this free, and a rising one endlessly dear. With a
    `discount`, the steps of the horizon lengthen so that each has the same present value.
    """

    repair_cost: Values
    horizon: float
    ages: tuple[float, ...] = (0.0,)
    discount: Values = 0.0
    planned_cost: Values = 0.0  # of the replacement that it puts off

    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("repair_cost", self.repair_cost)
        require_cost("repair_horizon", self.horizon)

    @property
    def name(self) -> str:
        return "minimal_repair"

    @property
    def rule(self) -> Rule:
        return Rule(repair_cost=self.repair_cost, at_time="nothing")

    @property
    def interest(self) -> Values:
        return self.discount * self.planned_cost

    def failure_rates(
        self, life: Lifetime, steps: int = _STEPS, ages: Floats | None = None
    ) -> Floats:
        """By step of the horizon, then by present age, then by lifetime if there are many."""
        times = np.linspace(0, self.horizon, steps + 1)
        if self.discount:
            worth = np.linspace(0, -np.expm1(-self.discount * self.horizon), steps + 1)[:-1]
            times[:-1] = -np.log1p(-worth) / self.discount
        ages = times[:, None] + (self.ages if ages is None else ages)
        many = np.ndim(life.cumulative_hazard(self.horizon))
        hazards = life.cumulative_hazard(ages.reshape(ages.shape + (1,) * many))
        return np.diff(hazards, axis=0) / np.diff(times).reshape((-1, 1) + (1,) * many)

    def failure_rates_at(self, life: Lifetime, ages: Floats) -> Floats:
        """By step and then by unit. A unit of unknown age has the mean of the class."""
        rates = self.failure_rates(life, ages=np.nan_to_num(ages))
        return np.where(np.isnan(ages), self.failure_rates(life).mean(axis=1)[:, None], rates)

    def limit(self, life: Lifetime) -> Rates:
        rate = self.failure_rates(life, _STEPS if self.discount else 1).mean(axis=(0, 1))
        return Rates(self.repair_cost * rate, rate, 0.0)

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        return Cycle(np.ones_like(time), *self.limit(life))

    def least_if_replaced(self, life: Lifetime) -> Values:
        """While the hazard does not rise, no way of replacing has fewer failures than this has."""
        return np.where(never_rises(life), self.limit(life).failures, 0.0)[()]

    def on_same_basis(self, option: Optimum, life: Lifetime) -> Optimum:
        """Young units with a falling hazard fail more over a horizon than in the long run.

        That must count against replacing them as it does against repairing them.
        """
        rule = option.policy.rule
        if rule.repair_cost is not None or rule.monitoring:
            return option
        least = self.least_if_replaced(life)
        return replace(
            option,
            cost_rate=np.maximum(option.cost_rate, least * rule.failure_cost),
            failure_rate=np.maximum(option.failure_rate, least),
        )

    def excess(self, life: Lifetime, long_run: Values) -> Floats:
        """Its cost rate above `long_run`, as `failure_rates` lays it out.

        Where that is above 0, replacing the unit would save it.
        """
        return self.repair_cost * self.failure_rates(life) - long_run - self.interest

    def describe(self, time: float = math.inf, unit: str = "") -> str:
        return "keep repairing"
