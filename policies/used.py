"""Fit second-hand units instead of new ones. Nakagawa (1979)."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from .age import Age
from .lifetime import Floats, Lifetime, Values, aged, scalar
from .minimal_repair import MinimalRepair
from .policy import Cycle, Optimum, Policy, Rates, Rule, require_cost
from .repair_then_replace import RepairThenReplace
from .search import minimise
from .words import span

Price = Callable[[Values], Values]

_NEXT_TO_NOTHING = 0.002  # of a new unit's price
_OLDEST = 14.0  # a cumulative hazard that one unit in a million survives: none older can be bought


@dataclass(frozen=True)
class ExponentialPrice:
    """c₀(x) = `new` · exp(−`decay` · x)."""

    new: Values
    decay: float

    def __call__(self, age: Values) -> Values:
        return self.new * np.exp(-self.decay * age)


@dataclass(frozen=True)
class LinearPrice:
    """c₀(x) = `new` − `slope` · x, and never below 0."""

    new: Values
    slope: float

    def __call__(self, age: Values) -> Values:
        return np.maximum(self.new - self.slope * age, 0.0)


def _value(price: Values | Price, age: Values) -> Values:
    if not callable(price):
        return price
    try:
        return price(age)
    except (TypeError, ValueError):  # a function written for one age at a time
        return np.vectorize(price, otypes=[float])(age)


@dataclass(frozen=True)
class Used(Policy):
    """`base`, with every unit bought at `age` for `price`. Equations 4, 10, 16, 19 and 20.

    `base` is an `Age`, `MinimalRepair` or `RepairThenReplace` with the costs of a new unit. The
    price takes the place of a new unit's (`new_price`, by default the base's preventive cost) in
    both the preventive and the failure cost. `price` and `resale` are numbers or functions of
    the age from new. T is the time in service.
    """

    base: Age | MinimalRepair | RepairThenReplace
    age: float
    price: Values | Price
    resale: Values | Price = 0.0
    new_price: Values | None = None

    def __post_init__(self) -> None:
        require_cost("age", self.age, allow_zero=True)
        require_cost("price", _value(self.price, self.age), allow_zero=True)
        if isinstance(self.base, RepairThenReplace) and self.new_price is None:
            raise ValueError("Give new_price: the part of the failure cost that buys the unit.")
        sold = not isinstance(self.base, RepairThenReplace) and np.any(self._resale(0.0))
        if sold and np.any(self._resale(0.0) > _value(self.price, self.age)):
            raise ValueError("resale is above price, so buying and selling would make money.")

    @property
    def name(self) -> str:
        return f"used_{self.base.name}"

    @property
    def _new_price(self) -> Values:
        if self.new_price is not None:
            return self.new_price
        assert not isinstance(self.base, RepairThenReplace)  # refused on creation
        return self.base.preventive_cost

    @property
    def priced(self) -> Age | MinimalRepair | RepairThenReplace:
        """The base with c₀(x) in place of a new unit's price. Labour and damage stay the same."""
        base, new = self.base, self._new_price
        price = np.maximum(_value(self.price, self.age), 1e-12 * new)

        def with_price(cost: Values) -> Values:
            return price + np.maximum(cost - new, 0.0)

        if isinstance(base, MinimalRepair):
            return replace(base, preventive_cost=with_price(base.preventive_cost))
        if isinstance(base, Age):
            return Age(with_price(base.preventive_cost), with_price(base.failure_cost))
        return replace(base, failure_cost=with_price(base.failure_cost))

    def is_at_edge(self, life: Lifetime) -> bool:
        """Whether these units cost next to nothing after resale, or are as old as any can be."""
        resale = 0.0 if isinstance(self.base, RepairThenReplace) else self._resale(0.0)
        free = _value(self.price, self.age) - resale < _NEXT_TO_NOTHING * self._new_price
        oldest = callable(self.price) and self.age > 0.999 * life.age_at(_OLDEST)
        return bool(np.any(free) or oldest)

    @property
    def rule(self) -> Rule:
        return replace(self.priced.rule, start_age=self.age, resale=self._resale)

    def _resale(self, time: Values) -> Values:
        return _value(self.resale, self.age + time)

    def cycle(self, life: Lifetime, time: Values) -> Cycle:
        cycle = self.priced.cycle(aged(life, self.age), time)
        return cycle._replace(cost=cycle.cost - cycle.planned * self._resale(time))

    def limit(self, life: Lifetime) -> Rates:
        return self.priced.limit(aged(life, self.age))

    def times(self, life: Lifetime) -> Floats:
        return self.base.times(aged(life, self.age))

    def optimize(self, life: Lifetime) -> Optimum:
        if callable(self.resale) or np.any(self.resale):
            return super().optimize(life)
        return self.at(life, self.priced.optimize(aged(life, self.age)).replace_at)

    def upper_bound(self, life: Lifetime) -> float:
        """A time that the best age replacement falls short of, without resale. Equation 9."""
        from scipy.optimize import brentq

        policy, left = self.priced, aged(life, self.age)
        if not isinstance(policy, Age):
            raise TypeError("The bound holds for age replacement only.")
        never, far = policy.limit(left).cost, float(left.age_at(1e9)) * (1 - 1e-12)
        if not policy.marginal(left, 0.0) < never < policy.marginal(left, far):
            return math.inf
        root, _ = brentq(
            lambda t: policy.marginal(left, t) - never,
            0,
            far,
            xtol=1e-13 * scalar(left.mean),
            maxiter=500,
            full_output=True,
        )
        return root

    def optimize_age(self, life: Lifetime, replace_at: float | None = None) -> Optimum:
        """The best age to buy at, for this time in service or jointly with it. Equation 13.

        The answer is `.policy.age`, and 0 means new. `price` must be a function.
        """
        if not callable(self.price):
            raise TypeError("To choose the age, price must be a function of the age.")

        def best(age: float) -> Optimum:
            policy = replace(self, age=age)
            return policy.optimize(life) if replace_at is None else policy.at(life, replace_at)

        def costs(ages: Floats) -> Floats:
            return self._least_costs(life, ages[:, 0], replace_at)[:, None]

        ages = np.linspace(0, float(life.age_at(_OLDEST)), 41)
        (age,), _ = minimise(costs, ages, points=17, rounds=3)
        found, new = best(float(age)) if age else None, best(0.0)
        return found if found and found.cost_rate < new.cost_rate * (1 - 1e-12) else new

    @np.errstate(all="ignore")
    def _least_costs(self, life: Lifetime, ages: Floats, replace_at: float | None) -> Floats:
        """Of buying at each of these ages. Infinite where the price is below the resale value."""
        sold = 0.0 if isinstance(self.base, RepairThenReplace) else _value(self.resale, ages)
        offered = np.broadcast_to(_value(self.price, ages) >= sold, ages.shape)
        costs = np.full(ages.size, np.inf)
        if not offered.any():
            return costs
        every = replace(self, age=ages[offered])
        if replace_at is not None:
            costs[offered] = every.cost_rate(life, replace_at + np.zeros(offered.sum()))
            return costs
        # One grid serves all ages, in multiples of the life that each has left.
        left, grid = life.mean_residual_life(ages[offered]), self.base.times(life) / life.mean
        _, least = minimise(lambda times: every._cost(life, times * left), grid[::4], 17, 2)
        costs[offered] = np.fmin(least, every.cost_rate(life))
        return costs

    def describe(self, time: float, unit: str) -> str:
        kept = self.base.describe(time + self.age if time else 0.0, unit)
        if self.age == 0:
            return f"buy new units and {kept}"
        counting = ", counting from new," if 0 < time < math.inf else ""
        return f"buy used units aged {span(self.age, unit)} and{counting} {kept}"
