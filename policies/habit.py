"""What a plant really does, which is seldom one exact policy."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from .keep_repairing import KeepRepairing
from .lifetime import Floats, Lifetime, Values
from .policy import Cycle, Policy, Rates, Rule

_HAZARDS = np.concatenate([np.geomspace(1e-7, 0.01, 12), np.geomspace(0.014, 1e4, 62)])


class Jobs(NamedTuple):
    """How often each kind of job is done, per unit of age."""

    planned: Values
    replaced: Values  # at failure
    repaired: Values


@dataclass(frozen=True)
class Habit:
    """Each new unit is to be replaced at one of `planned_ages`, all equally likely.

    A failure is repaired with the chance `repaired[0]` before the age `turn`, and `repaired[1]`
    after it, and otherwise the unit is replaced (Brown and Proschan, 1983). So a cycle survives
    as exp(−∫ (1 − chance) dH), until its planned age. Those chances were counted from `failures`,
    and `planned_bounds` has the planned ages at their 95% bounds. Units that are now older than
    `left_from` are outside the routine, and are only ever repaired.
    """

    planned_ages: tuple[float, ...] = (math.inf,)
    repaired: tuple[float, float] = (0.0, 0.0)
    turn: float = math.inf
    failures: float = math.inf
    planned_bounds: tuple[tuple[float, ...], ...] = ()
    left_from: float = math.inf

    def jobs(self, lives: Lifetime, like: Lifetime | None = None, discount: Values = 0.0) -> Jobs:
        """The long-run rates, by quadrature. For many `lives`, `like` is a typical one.

        With a `discount`, they are the steady flows that have the jobs' present value.
        """
        ages = self._grid(like or lives)
        survival, repairs = self._along(lives, ages)
        worth = np.exp(-discount * ages).reshape((-1,) + (1,) * (survival.ndim - 1))
        halves = (worth[1:] + worth[:-1]) / 2
        replaced, repairs = -np.diff(survival, axis=0) * halves, repairs * halves
        survival, planned_ages = survival * worth, np.array(self.planned_ages)
        # The share of cycles that no planned job has ended before each cell.
        unplanned = (planned_ages > ages[:-1:2, None]).mean(axis=1)
        start, middle, end = survival[:-1:2], survival[1::2], survival[2::2]
        length = (unplanned * np.diff(ages[::2])) @ (start + 4 * middle + end) / 6
        reached = survival[np.searchsorted(ages, planned_ages[planned_ages < math.inf])]
        counts = (
            reached.sum(axis=0) / planned_ages.size,
            unplanned @ (replaced[::2] + replaced[1::2]),
            unplanned @ (repairs[::2] + repairs[1::2]),
        )
        return Jobs(*(count / length for count in counts))

    def ending_by(self, age: float) -> "Habit":
        return replace(self, planned_ages=tuple(min(due, age) for due in self.planned_ages))

    def at_bounds(self) -> tuple["Habit", ...]:
        """With each estimate in turn at each of its 95% bounds."""
        sooner_and_later = tuple(replace(self, planned_ages=ages) for ages in self.planned_bounds)
        repaired = np.array(self.repaired)
        if not (reach := 1.96 * np.sqrt(repaired * (1 - repaired) / self.failures)).any():
            return sooner_and_later
        bounds = np.clip([repaired - reach, (repaired + reach).clip(max=(1 + repaired) / 2)], 0, 1)
        shares = (replace(self, repaired=(young, old)) for young, old in bounds.tolist())
        return (*sooner_and_later, *shares)

    def repair_share(self, ages: Values) -> Floats:
        return np.where(np.less(ages, self.turn), *self.repaired)

    def ended_by(self, life: Lifetime, age: float) -> float:
        """The share of cycles that have ended by this age."""
        ages = np.array([0.0, min(self.turn, age), age])
        return 1 - float(
            self._along(life, ages)[0][-1] * np.mean(np.array(self.planned_ages) > age)
        )

    def _grid(self, like: Lifetime) -> Floats:
        """The ends and the middles of cells, in turn."""
        marks = np.asarray(like.age_at(_HAZARDS))
        far = marks[-1] * np.geomspace(1.5, 1e3, 12)  # for lifetimes with a longer tail
        ends = np.unique([0.0, *marks, *far, *self.planned_ages, self.turn])
        ends = ends[np.isfinite(ends)]
        return np.interp(np.arange(2 * ends.size - 1) / 2, np.arange(ends.size), ends)

    @np.errstate(all="ignore")
    def _along(self, lives: Lifetime, ages: Floats) -> tuple[Floats, Floats]:
        """With no planned job: the cycle's survival at each age, and the repairs between them."""
        column = ages.reshape((-1,) + (1,) * np.ndim(lives.cumulative_hazard(1.0)))
        failures = np.diff(np.minimum(lives.cumulative_hazard(column), 1e12), axis=0)
        share = self.repair_share(column[:-1])
        renewals = failures * (1 - share)
        survival = np.exp(-np.cumsum(np.insert(renewals, 0, 0.0, axis=0), axis=0))
        running = survival[:-1] * np.where(renewals > 0, -np.expm1(-renewals) / renewals, 1.0)
        return survival, share * failures * running


@dataclass(frozen=True)
class Habitual(Policy):
    """A habit with the cost of each kind of job. `like` is the lifetime that sets the grid."""

    habit: Habit
    costs: Jobs
    like: Lifetime
    discount: Values = field(default=0.0, kw_only=True)

    broadcasts = True

    @property
    def name(self) -> str:
        return "habit"

    @property
    def rule(self) -> Rule:
        repair_cost = self.costs.repaired if any(self.habit.repaired) else None
        return Rule(self.costs.replaced, self.costs.planned, repair_cost, at_time="nothing")

    def limit(self, life: Lifetime) -> Rates:
        jobs, costs = self.habit.jobs(life, self.like), self.costs
        paid = self.habit.jobs(life, self.like, self.discount) if self.discount else jobs
        cost = costs.planned * paid.planned + costs.replaced * paid.replaced
        return Rates(
            cost + costs.repaired * paid.repaired, jobs.replaced + jobs.repaired, jobs.planned
        )

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        return Cycle(np.ones_like(time), *self.limit(life))

    def describe(self, time: float = math.inf, unit: str = "") -> str:
        return "go on as today"


@dataclass(frozen=True)
class PartlyKept(Habitual):
    """The same, but a `share` of the units is `left` to be repaired from their present ages."""

    left: KeepRepairing
    share: float

    def routine(self, life: Lifetime) -> Rates:
        return super().limit(life)

    def limit(self, life: Lifetime) -> Rates:
        pairs = zip(self.routine(life), self.left.limit(life), strict=True)
        return Rates(*(kept + self.share * (left - kept) for kept, left in pairs))
