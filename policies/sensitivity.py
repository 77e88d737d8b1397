"""What a wrong shape or cost ratio would cost, after Geurts (1983), and how firm a choice is."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .age import Age
from .compare import Comparison, choose, on_one_basis, rivals
from .condition import ConditionBased
from .lifetime import Bools, Floats, Lifetime, Values, scalar
from .policy import Optimum
from .search import minimise, solve
from .terms import Terms

_LEAST_TABLED_SHAPE, _TABLE_STEP = 1.2, 0.04  # the step is in ln(shape − 1)
_OUTWARD = np.concatenate([[0], np.geomspace(0.002, 14, 40)])[:, None]  # in log time


class Reshapeable(Lifetime, Protocol):
    @property
    def shape(self) -> Values: ...

    def with_shape(self, shape: Values) -> Lifetime:
        """Another shape at the same mean life."""
        ...


@dataclass(frozen=True)
class Cell:
    """The age chosen from assumed values, and its cost if the estimates are the truth.

    `condition_saving` is what condition-based replacement saves against that age, after paying
    for monitoring. `condition_wins` is the choice that the assumed values themselves would give.
    """

    assumed_shape: float
    assumed_cost_ratio: float
    replace_at: float
    excess_cost: float
    condition_saving: float
    condition_wins: bool


def monitoring(terms: Terms) -> ConditionBased:
    """The class's own condition-based policy, or else Geurts's illustration: 0.75, no failures."""
    return terms.monitored() or ConditionBased(
        terms.cost("preventive_cost"), terms.cost("failure_cost"), discount=terms.discount
    )


def sensitivity_table(
    life: Reshapeable, terms: Terms, shapes: Sequence[float], cost_ratios: Sequence[float]
) -> list[Cell]:
    """Geurts's Table 1, by cost ratio and then by shape. The mean life stays fixed."""
    planned, failure = terms.cost("preventive_cost"), terms.cost("failure_cost")
    # The last entry is the truth.
    shape = np.array([*shapes] * len(cost_ratios) + [life.shape], float)
    ratio = np.array([k for k in cost_ratios for _ in shapes] + [failure / planned], float)
    assumed = Age(planned, planned * ratio, discount=terms.discount).optimize(
        life.with_shape(shape)
    )
    cost = np.asarray(
        Age(planned, failure, discount=terms.discount).cost_rate(life, assumed.replace_at)
    )
    watched = np.asarray(replace(monitoring(terms), failure_cost=planned * ratio).cost_rate(life))
    wins = watched < assumed.cost_rate
    excess, saving = np.maximum(cost / cost[-1] - 1, 0), 1 - watched[-1] / cost
    columns = (shape, ratio, assumed.replace_at, excess, saving, wins)
    return [Cell(*row) for row in zip(*(np.asarray(c)[:-1].tolist() for c in columns), strict=True)]


def break_even_monitoring_cost(life: Lifetime, terms: Terms, comparison: Comparison) -> float:
    """The most that monitoring may cost per unit of time. Below 0 it cannot pay even if free."""
    other = min(o.cost_rate for o in comparison.options if o.policy.name != "condition")
    return scalar(other - replace(monitoring(terms), monitoring_cost=0.0).cost_rate(life))


def condition_flip_shape(life: Reshapeable, terms: Terms) -> float | None:
    """The shape above which age replacement beats condition-based, at the same mean life."""
    age = Age(terms.cost("preventive_cost"), terms.cost("failure_cost"), discount=terms.discount)
    target = monitoring(terms).cost_rate(life)

    def gap(log_shape: Floats) -> Floats:
        cost = age.optimize(life.with_shape(np.exp(log_shape[0]))).cost_rate
        return np.log(target / cost)[None]

    grid = np.linspace(0, math.log(100), 13)
    gaps = gap(grid[None])[0]
    if not gaps[0] < 0 < gaps[-1]:
        return None
    i = int((gaps > 0).argmax())
    return math.exp(solve(gap, grid[i - 1 : i], grid[i : i + 1], gaps[i - 1], gaps[i], 1e-5)[0])


def least_ratio_for_age(life: Lifetime, min_saving: float) -> float:
    """The k from which age replacement saves enough.

    For a Weibull or a gamma it depends on the shape alone, so all classes read it off one table.
    """
    unit: Any = life
    if hasattr(unit, "age_at_balance") and unit.shape > _LEAST_TABLED_SHAPE:
        place = math.log(unit.shape - 1) / _TABLE_STEP
        node, s = math.floor(place), place % 1
        a, b, c, d = (_tabled_ratio(type(unit), node + k, min_saving) for k in (-1, 0, 1, 2))
        if abs(a - 3 * b + 3 * c - d) < 1e-4:  # the table is smooth here, so a cubic holds
            bend = s * (s - 1) * ((2 - s) * (a - 2 * b + c) + (1 + s) * (b - 2 * c + d)) / 6
            return math.exp(b + s * (c - b) + bend)
    return _least_ratio(life, min_saving)


@lru_cache(4096)
def _tabled_ratio(
    family: Callable[[float, float], Lifetime], node: int, min_saving: float
) -> float:
    return math.log(_least_ratio(family(1 + math.exp(node * _TABLE_STEP), 1.0), min_saving))


@np.errstate(divide="ignore")
def _least_ratio(life: Lifetime, min_saving: float) -> float:
    """At each age it has a closed form."""

    def ratio(log_hazard: Floats) -> Floats:
        hazard = np.exp(log_hazard)
        allowed = (1 - min_saving) * life.survival_integral(life.age_at(hazard)) / life.mean
        return np.exp(-hazard) / np.maximum(allowed + np.expm1(-hazard), 0)

    return float(minimise(ratio, np.linspace(-9, 3, 49), rounds=1)[1][0])


def cost_ratio_range(life: Lifetime, terms: Terms, comparison: Comparison) -> tuple[float, float]:
    """The range of k = cf/cp, varying the failure cost, over which the recommended policy holds.

    0 and `math.inf` mean that it holds for a thousandth of k and for a thousand times k.
    """
    assert comparison.best is not None
    name, failure_cost = comparison.best.policy.name, terms.cost("failure_cost")
    ratio = failure_cost / terms.cost("preventive_cost")

    offered = [option.policy.name for option in comparison.options]
    if offered == ["run_to_failure", "age"] and not terms.discount:
        turn = least_ratio_for_age(life, terms.min_saving)
        turn = turn if turn < 1000 * ratio else math.inf
        return (turn, math.inf) if name == "age" else (0.0, turn)

    def costs_at(log_factor: Floats, only: set[str] | None) -> tuple[NDArray[np.str_], Floats]:
        trial = replace(terms, failure_cost=failure_cost * np.exp(log_factor.ravel()))
        policies = [p for p in rivals(life, trial, comparison) if not only or p.name in only]
        options = on_one_basis([policy.optimize(life) for policy in policies], life)
        costs = [np.broadcast_to(option.cost_rate, log_factor.size) for option in options]
        return np.array([p.name for p in policies]), np.reshape(costs, (-1, *log_factor.shape))

    # One row for each end, walked outward from the estimate, then narrowed twice.
    steps = np.linspace(0, 1, 33)
    near, far = np.zeros((2, 1)), np.array([[-1.0], [1.0]]) * math.log(1000)
    endless, contenders = np.zeros(2, bool), None
    for is_first in (True, False, False):
        grid = near + steps * (far - near)
        names, costs = costs_at(grid, contenders)
        held = names[choose(list(costs), costs[0], terms.min_saving)] == name
        if is_first and (endless := held[:, 1:].all(axis=1)).all():
            break
        first = (held[:, 1:].argmin(axis=1) + 1)[:, None]
        near, far = np.take_along_axis(grid, first - 1, 1), np.take_along_axis(grid, first, 1)
        if not comparison.carrying_on:  # which would set the basis of all the others' costs
            ends = np.take_along_axis(costs, np.hstack([first - 1, first])[None], 2)[:, ~endless]
            contenders = {names[0], name, *names[_may_win(ends)]}
    low, high = np.where(endless, [0.0, np.inf], ratio * np.exp((near + far).ravel() / 2))
    return float(low), float(high)


def _may_win(costs: Floats) -> Bools:
    """By policy, span and end of the span. No cost falls as a failure gets dearer."""
    best = np.nanmin(costs.max(axis=2), axis=0)
    return ~(costs.min(axis=2) > best * (1 + 1e-6)).all(axis=1)


@np.errstate(all="ignore")
def windows(life: Lifetime, best: Optimum, excesses: Sequence[float]) -> list[tuple[float, float]]:
    """For each excess, the times around the optimum that cost no more than that share above it."""
    start = best.replace_at if 0 < best.replace_at < math.inf else life.mean
    roots = np.sqrt(excesses).repeat(2)
    sides = np.array([-1.0, 1.0] * len(excesses))
    grid = math.log(start) + _OUTWARD * sides
    if best.replace_at in (0, math.inf):  # both ends are walked from the far one
        grid = math.log(start) + np.linspace(-14, 14, 81)[:, None] * np.ones_like(sides)
        grid = grid[::-1] if best.replace_at else grid

    def gap(log_time: Floats) -> Floats:
        """The root of the excess is nearly straight on each side of the optimum."""
        excess = best.policy.cost_rate(life, np.exp(log_time)) / best.cost_rate - 1
        return np.sqrt(np.maximum(excess, 0)) - roots

    gaps = gap(grid)
    index, columns = np.maximum((gaps > 0).argmax(axis=0), 1), np.arange(sides.size)
    found = (gaps > 0).any(axis=0) & (gaps[0] <= 0)
    inner = grid[index - 1, columns]
    ends = solve(
        gap,
        inner,
        np.where(found, grid[index, columns], inner),
        np.where(found, gaps[index - 1, columns], -1.0),
        np.where(found, gaps[index, columns], 1.0),
        tolerance=1e-4,
    )
    if best.replace_at in (0, math.inf):
        found &= sides == (-1 if best.replace_at else 1)
    ends = np.where(found, np.exp(ends), np.where(sides < 0, 0.0, np.inf)).tolist()
    return list(zip(ends[::2], ends[1::2], strict=True))


def relative_cost(life: Lifetime, cost_ratio: float, ages: ArrayLike) -> Values:
    """Geurts's ρ(t): the cost of replacing at these ages, over that of running to failure."""
    return Age(1.0, cost_ratio).cost_rate(life, ages) * life.mean / cost_ratio
