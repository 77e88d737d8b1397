"""What a plant does today, as a policy that can be priced like any other."""

import math
from dataclasses import dataclass

from .age import Age
from .block import Block
from .discounting import at_discount
from .habit import Habit
from .lifetime import Lifetime, Values
from .minimal_repair import MinimalRepair
from .policy import Optimum, Policy
from .repair_then_replace import RepairThenReplace
from .run_to_failure import RunToFailure
from .terms import Terms
from .words import span

_DOING = {
    "run_to_failure": "running to failure",
    "age": "replacing at {}",
    "block": "replacing every {}, whatever the age",
    "minimal_repair": "repairing each failure and replacing at {}",
    "repair_then_replace": "repairing until {} and replacing at the next failure",
}


@dataclass(frozen=True)
class Practice:
    """`policy` and `interval` name it. `habit` has what the records show, scatter and all.

    `is_staggered` marks a block whose units each have their own dates, and so get no block price.
    """

    policy: str
    interval: float | None = None
    habit: Habit | None = None
    is_staggered: bool = False

    @property
    def time(self) -> float:
        return self.interval or math.inf

    @property
    def plans_jobs(self) -> bool:
        return self.interval is not None and self.policy != "repair_then_replace"

    def doing(self, unit: str) -> str:
        if self.policy == "minimal_repair" and self.interval is None:
            return "repairing each failure"
        return _DOING[self.policy].format(span(self.time, unit))

    def as_named(self, life: Lifetime, terms: Terms) -> Optimum | None:
        """If it were followed to the letter. None where one of its costs is not given."""
        policy = self._policy(life, terms)
        return at_discount(policy, terms.discount).at(life, self.time) if policy else None

    def planned_cost(self, terms: Terms) -> Values | None:
        if self.policy == "block" and terms.block_cost is not None and not self.is_staggered:
            return terms.block_cost
        return terms.preventive_cost

    def _policy(self, life: Lifetime, terms: Terms) -> Policy | None:
        planned, failure, repair = self.planned_cost(terms), terms.failure_cost, terms.repair_cost
        if self.policy == "minimal_repair":
            if self.interval is None:
                return terms.carrying_on(life)
            return None if planned is None or repair is None else MinimalRepair(planned, repair)
        if failure is None:
            return None
        if self.policy == "run_to_failure":
            return RunToFailure(failure)
        if self.policy == "repair_then_replace":
            return None if repair is None else RepairThenReplace(failure, repair)
        if planned is None:
            return None
        return (Age if self.policy == "age" else Block)(planned, failure)
