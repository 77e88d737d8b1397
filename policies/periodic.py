"""Policies that replace every T whatever has failed in between."""

from abc import abstractmethod
from dataclasses import dataclass

from .lifetime import Lifetime, Values
from .policy import Cycle, Policy, Rates


@dataclass(frozen=True)
class Periodic(Policy):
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

    def limit(self, life: Lifetime) -> Rates:
        rate = self.final_failure_rate(life)
        return Rates(self.cost_per_failure * rate, rate, 0.0)
