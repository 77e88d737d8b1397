"""Replace only at failure: the policy against which savings are measured."""

from dataclasses import dataclass

import numpy as np

from .discounting import Discountable, running_and_failing
from .lifetime import Lifetime, Values
from .policy import Cycle, Rates, Rule, require_cost


@dataclass(frozen=True)
class RunToFailure(Discountable):
    """cf / μ. Berg and Epstein (1978), equation 1."""

    failure_cost: Values

    broadcasts = True

    def __post_init__(self) -> None:
        require_cost("failure_cost", self.failure_cost, allow_zero=True)

    @property
    def name(self) -> str:
        return "run_to_failure"

    @property
    def rule(self) -> Rule:
        return Rule(self.failure_cost, at_time="nothing")

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        return Cycle(life.mean + np.zeros_like(time), self.failure_cost, 1.0, 0.0)

    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        running, failing = running_and_failing(life, self.discount, np.inf)
        return self.failure_cost * failing + np.zeros_like(time), running

    def limit(self, life: Lifetime) -> Rates:
        return Rates(self.failure_cost / life.mean, 1 / life.mean, 0.0)

    def describe(self, time: float, unit: str) -> str:
        return "run to failure"
