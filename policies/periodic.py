"""Policies that replace every T whatever has failed in between."""

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np

from .discounting import Discountable, annuity, present_value
from .lifetime import Lifetime, Values
from .policy import Cycle, Rates


@dataclass(frozen=True)
class Periodic(Discountable):
    """(cp + c N(T)) / T, where N counts the failures in a period and c is the cost of each."""

    preventive_cost: Values

    @property
    @abstractmethod
    def cost_per_failure(self) -> Values: ...

    @abstractmethod
    def failures(self, life: Lifetime, time: Values) -> Values:
        """N(t)."""

    @abstractmethod
    def final_failure_rate(self, life: Lifetime) -> Values:
        """N(t) / t as t grows without end."""

    @abstractmethod
    def instruct(self, when: str) -> str:
        """The order to replace `when`, with what to do about failures."""

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        failures = self.failures(life, time)
        return Cycle(time, self.preventive_cost + self.cost_per_failure * failures, failures, 1.0)

    def present(self, life: Lifetime, time: Values) -> tuple[Values, Values]:
        failures = present_value(lambda t: self.failures(life, t), life, self.discount, time)
        planned = self.preventive_cost * np.exp(-self.discount * time)
        return planned + self.cost_per_failure * failures, annuity(self.discount, time)

    def limit(self, life: Lifetime) -> Rates:
        rate = self.final_failure_rate(life)
        return Rates(self.cost_per_failure * rate, rate, 0.0)
