"""The mechanism that all policies share: a cycle gives the rates, and the rates an optimum."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .lifetime import Floats, Lifetime, Values, Wait
from .search import minimise, solve, time_grid

# Cumulative hazards between which a root of the first-order condition is bracketed.
_LADDER = np.array([1e-24, 1e-10, 1e-5, 1e-3, 0.02, 0.1, 0.3, 0.7, 1.5, 4, 20, 600, 1e5, 1e9])


class Cycle(NamedTuple):
    """Expected values over one cycle, from one renewal of the whole policy to the next."""

    length: Values
    cost: Values
    failures: Values
    planned: Values

    def rates(self) -> "Rates":
        length, cost, failures, planned = self
        return Rates(
            np.divide(cost, length), np.divide(failures, length), np.divide(planned, length)
        )


class Rates(NamedTuple):
    """Long-run cost, failures and planned replacements per unit of time."""

    cost: Values
    failures: Values
    planned: Values


@dataclass(frozen=True)
class Rule:
    """What a policy tells the fitters to do, and what each event costs. It holds no formula.

    `clock` says whether T is counted from each unit's fitting or from the last planned
    replacement. `at_time` says what happens at T.
    """

    failure_cost: Values = 0.0
    planned_cost: Values = 0.0
    repair_cost: Values | None = None  # set where a failure is repaired and the age runs on
    clock: Literal["age", "block"] = "age"
    together: bool = False  # one date for all units of the class
    at_time: Literal["nothing", "replace", "stop_repairing", "first", "last", "next"] = "replace"
    opportunity_cost: Values = 0.0
    opportunities: Wait | None = None
    start_age: float = 0.0
    resale: Callable[[Values], Values] | None = None  # of a working unit, by time in service
    monitoring: tuple[float, float, Values] | None = None  # life fraction, failure share, cost

    @property
    def job_cost(self) -> Values:
        """The price of the job that a due date stands for."""
        return self.opportunity_cost if self.at_time == "next" else self.planned_cost

    @property
    def penalty(self) -> Values:
        """What a failure adds to the cost of going on as planned."""
        if self.repair_cost is not None:
            return self.repair_cost
        return self.failure_cost - (self.clock == "age") * self.planned_cost


@dataclass(frozen=True)
class Optimum:
    """A policy at its best time. `replace_at` is `math.inf` where no planned replacement pays."""

    policy: "Policy"
    replace_at: Values
    cost_rate: Values
    failure_rate: Values
    planned_rate: Values

    @property
    def failure_share(self) -> Values:
        """The share of all events that are failures: F(T) under age replacement."""
        return 1 / (1 + np.divide(self.planned_rate, self.failure_rate))


def _extremes(values: Values) -> tuple[float, float]:
    """The least and the greatest. Both are NaN if any is."""
    if isinstance(values, np.ndarray) and values.size != 1:
        return values.min(initial=math.inf), values.max(initial=-math.inf)
    only = values.item() if isinstance(values, np.ndarray) else values
    return only, only


def require_cost(name: str, value: Values, allow_zero: bool = False) -> None:
    low, high = _extremes(value)
    if not (low >= 0 if allow_zero else low > 0) or not high < math.inf:
        raise ValueError(
            f"{name} is {value}. It must be a finite number "
            f"{'from 0 up' if allow_zero else 'above 0'}."
        )


def has_hump(life: Lifetime) -> bool:
    """Whether the hazard may rise, and yet falls to nothing in the end, as a lognormal's does."""
    return not life.monotone and bool(np.all(life.limiting_hazard == 0))


class Policy(ABC):
    """A rule with one time T to choose. Costs may be NumPy arrays, with one entry per asset."""

    # The greatest cumulative hazard at which an optimum is looked for.
    reach: ClassVar[float] = 1e9
    # Whether `cycle` takes a lifetime whose parameters are arrays.
    broadcasts: ClassVar[bool] = False
    # Per unit of time. Only some policies can have one: see `Discountable`.
    discount: Values = 0.0

    @property
    def interest(self) -> Values:
        """What it saves, per unit of time, to put off paying for a planned job."""
        return self.discount * self.rule.planned_cost

    @property
    @abstractmethod
    def name(self) -> str:
        """The name under which results are stored."""

    @property
    @abstractmethod
    def rule(self) -> Rule: ...

    @abstractmethod
    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        """The cycle for a finite T."""

    @abstractmethod
    def limit(self, life: Lifetime) -> Rates:
        """The rates as T grows without end."""

    @abstractmethod
    def describe(self, time: float, unit: str) -> str:
        """The rule as an order, with no capital and no full stop."""

    def marginal(self, life: Lifetime, time: Values) -> Values:
        """d(cost)/d(length) of the cycle, for policies where `single_dip` can hold."""
        raise NotImplementedError

    def single_dip(self, life: Lifetime) -> bool:
        """Whether `marginal` is monotone, so that it meets the cost rate once at most."""
        return False

    def times(self, life: Lifetime) -> Floats:
        """Where to look for dips in the cost rate."""
        return time_grid(life)

    def rates(self, life: Lifetime, replace_at: ArrayLike = math.inf) -> Rates:
        time = np.asarray(replace_at, float)[()]
        soonest, latest = _extremes(time)
        if not soonest >= 0:
            raise ValueError(f"replace_at is {replace_at}. It must be 0 or more.")
        with np.errstate(all="ignore"):
            if latest < math.inf:
                return self.cycle(life, time).rates()
            if time.ndim == 0:
                return self.limit(life)
            never = time == math.inf
            timed = self.cycle(life, np.where(never, life.mean, time)).rates()
            pairs = zip(self.limit(life), timed, strict=True)
            return Rates(*(np.where(never, limit, rate) for limit, rate in pairs))

    def cost_rate(self, life: Lifetime, replace_at: ArrayLike = math.inf) -> Values:
        """Long-run cost per unit of time: E[cost of a cycle] / E[length of a cycle]."""
        return self.rates(life, replace_at).cost

    def at(self, life: Lifetime, replace_at: Values) -> Optimum:
        """The policy's rates at a time chosen elsewhere."""
        values = (replace_at, *self.rates(life, replace_at))
        if np.ndim(values[1]) == 0:
            return Optimum(self, *map(float, values))
        return Optimum(self, *np.broadcast_arrays(*values))

    @np.errstate(all="ignore")
    def optimize(self, life: Lifetime) -> Optimum:
        """The global optimum over all times from 0 to never, or for repairs up to any hump."""
        if self.rule.at_time == "nothing":
            return self.at(life, math.inf)
        if self.rule.repair_cost is not None and self.broadcasts and has_hump(life):
            time = self._dip_before_hump(life)
        else:
            time = self._root(life) if self.single_dip(life) else self._dip(life)
        return self.at(life, time.item() if time.size == 1 else time)

    def _cost(self, life: Lifetime, time: Floats) -> Floats:
        cycle = self.cycle(life, time)
        return np.divide(cycle.cost, cycle.length)

    def _dip(self, life: Lifetime) -> Floats:
        grid = self.times(life)
        time, cost = minimise(lambda t: self._cost(life, t), grid)
        if grid[0] == 0:
            time = np.where(self._cost(life, np.zeros(1)) <= cost * (1 + 1e-12), 0.0, time)
        # A gain within the error of the integrals is no gain.
        return np.where(cost < self.cost_rate(life) * (1 - 1e-9), time, np.inf)

    def _dip_before_hump(self, life: Lifetime) -> Floats:
        """Past the hump, repairing for ever looks free, by the lifetime's form alone."""
        grid = self.times(life)
        hazard = np.where(life.cumulative_hazard(grid) > 0.3, life.hazard(grid), 0.0)
        grid = grid[: int(np.nanargmax(hazard)) + 1]
        time, _ = minimise(lambda t: self._cost(life, t), grid)
        return np.where(time < grid[max(grid.size - 2, 0)], time, np.inf)

    def _root(self, life: Lifetime) -> Floats:
        """The cost rate falls while the marginal cost is below it, and rises after."""
        interest = self.interest

        def gap(log_time: Floats) -> Floats:
            time = np.exp(log_time)
            worth = self._cost(life, time) + interest
            return np.log(np.maximum(self.marginal(life, time) / worth, 1e-300))

        def climb(top: float) -> tuple[Floats, Floats]:
            ages = life.age_at(_LADDER[top >= _LADDER, None])
            rungs = np.log(np.minimum(np.maximum(ages, 1e-30 * life.mean), 1e300))
            return rungs, gap(rungs)

        # The far rungs are slow to compute for a gamma, and seldom needed.
        rungs, gaps = climb(20)
        if not (gaps[-1] > 1e-12).all():
            rungs, gaps = climb(self.reach)
        rising = gaps > 1e-12
        index, columns = np.maximum(rising.argmax(axis=0), 1), np.arange(gaps.shape[1])
        found, column = rising.any(axis=0), columns % rungs.shape[1]
        if not found.any():
            return np.full(columns.size, np.inf)
        low, high = rungs[index - 1, column], rungs[index, column]
        bracketed = found & ~rising[0]
        root = solve(
            gap,
            low,
            np.where(bracketed, high, low),
            np.where(bracketed, gaps[index - 1, columns], -1.0),
            np.where(bracketed, gaps[index, columns], 1.0),
            tolerance=1e-6,  # of the last step, which leaves an error near 1e-10
        )
        return np.where(found, np.exp(root), np.inf)
