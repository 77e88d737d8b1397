"""Plays a policy's rule event by event. It shares no cost formula with the optimisers."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .lifetime import Floats, Ints, Lifetime, Values
from .policy import Policy, Rule

_MOST_ROUNDS = 200_000


@dataclass(frozen=True, eq=False)
class Simulation:
    """Totals over all units, with one row per run and one column per period.

    `failures` includes `repairs`. `time` is how long each run lasted, summed over its units. `more`
    has the cost and the hours of the planned jobs, and the present value of all costs.
    """

    cost: Floats
    failures: Floats
    repairs: Floats
    planned: Floats
    time: Floats
    more: tuple[Floats, ...] = ()

    @property
    def cost_rate(self) -> float:
        return float(self.cost.sum() / self.time.sum())

    @property
    def standard_error(self) -> float:
        """The sampling error of `cost_rate`."""
        residuals = self.cost.sum(axis=1) - self.cost_rate * self.time
        return float(residuals.std(ddof=1) / math.sqrt(self.time.size) / self.time.mean())

    def spread(self, what: str = "cost", level: float = 0.9) -> tuple[float, float]:
        """The range that holds this share of the runs' totals of `cost`, `failures` and so on."""
        totals = getattr(self, what).sum(axis=1)
        low, high = np.quantile(totals, [(1 - level) / 2, (1 + level) / 2])
        return float(low), float(high)


def simulate(
    policy: Policy,
    life: Lifetime,
    replace_at: Values = math.inf,
    *,
    horizon: ArrayLike | None = None,
    runs: int = 1000,
    seed: int = 0,
    ages: ArrayLike | None = None,
) -> Simulation:
    """Simulate one unit, or one for each of `ages` (counted from new), `runs` times.

    `horizon` is a length of time, or a list of the ends of successive periods. Without it, each
    run is one whole cycle, which gives the long-run `cost_rate` free of any start-up effect.
    """
    if not runs >= 2:
        raise ValueError(f"runs is {runs}. It must be 2 or more.")
    ends = None if horizon is None else np.atleast_1d(np.asarray(horizon, float))
    if ends is not None and not (np.all(np.diff(ends, prepend=0) > 0) and ends[-1] < math.inf):
        raise ValueError(f"horizon is {horizon}. It must be finite, above 0 and rising.")
    return play(policy.rule, life, replace_at, ends, runs, np.random.default_rng(seed), ages)


class Bend(NamedTuple):
    """Gives each run a lifetime of its own, whose cumulative hazard is `factor` × H ^ `power`."""

    factor: Floats
    power: Floats


class Moved(NamedTuple):
    """Of first jobs that a schedule has moved, with NaN for the others.

    `to` is each unit's new time. `fails` is when its readings have it fail, by run and by unit.
    """

    to: Floats
    fails: Floats


class _Fleet:
    """The state of every unit in every run, as flat arrays."""

    def __init__(
        self, rule: Rule, life: Lifetime, interval: Floats, ratio: Floats, rng: np.random.Generator
    ) -> None:
        self.rule, self.life, self.interval, self.rng = rule, life, interval, rng
        self.ratio, size = ratio, interval.size
        self.bend: Bend | None = None  # with one entry for each unit in each run
        self.born = np.zeros(size)  # when the unit in place was new
        self.fails = np.zeros(size)  # when it will next fail
        self.due = np.full(size, np.inf)  # when it will be replaced as planned
        self.by_chance = np.zeros(size, bool)  # whether that will be at an opportunity

    @np.errstate(invalid="ignore")
    def draw_failure(self, who: Ints, now: Values) -> None:
        """The next failure of units that have reached their present age."""
        ratio = self.ratio[who]
        spent = self.life.cumulative_hazard((now - self.born[who]) / ratio)
        more = self.rng.exponential(size=who.size)
        if self.bend is None:
            spent = spent + more
        else:
            factor, power = self.bend.factor[who], self.bend.power[who]
            spent = (spent**power + more / factor) ** (1 / power)
        age = ratio * self.life.age_at(spent)
        self.fails[who] = np.maximum(self.born[who] + age, now)

    def draw_plan(self, who: Ints, start: Values, now: Values) -> None:
        """The next planned replacement, for a cycle that began at `start`."""
        rule, due = self.rule, start + self.interval[who]
        if rule.monitoring:
            fraction, missed, _ = rule.monitoring
            due = np.maximum(self.born[who] + fraction * (self.fails[who] - self.born[who]), now)
            early = now + self.rng.random(who.size) * (due - now)
            self.fails[who] = np.where(self.rng.random(who.size) < missed, early, np.inf)
        elif rule.opportunities is not None:
            wait = rule.opportunities.age_at(self.rng.exponential(size=who.size))
            if rule.at_time == "first":
                chance, due = now + wait, np.minimum(due, now + wait)
            elif rule.at_time == "last":
                chance = np.where(start + wait < due, start + wait, np.maximum(start + wait, now))
                due = np.maximum(due, chance)
            else:  # Poisson opportunities have no memory, so the wait starts afresh at T
                chance = due = np.maximum(due, now) + wait
            self.by_chance[who] = due == chance
        elif rule.at_time != "replace":
            due = np.inf
        self.due[who] = np.maximum(due, now)


@np.errstate(divide="ignore", invalid="ignore")  # with a pace of 0, no event comes in time
def play(
    rule: Rule,
    life: Lifetime,
    replace_at: Values,
    ends: Floats | None,
    runs: int,
    rng: np.random.Generator,
    ages: ArrayLike | None = None,
    first_due: Values | None = None,
    pace: Values = 1.0,
    life_ratio: Values = 1.0,
    *,
    moved: Moved | None = None,
    bend: Bend | None = None,
    hours: Values = 0.0,
    discount: float = 0.0,
) -> Simulation:
    """`first_due`, where not NaN, fixes each unit's first planned replacement.

    `pace` is each unit's ageing per unit of the time in which `ends` is given, and `life_ratio`
    its life as a multiple of `life`. `hours` are those of a planned job, and `discount` is per
    unit of the time of `ends`.
    """
    ages = np.atleast_1d(np.asarray(rule.start_age if ages is None else ages, float))
    units, periods = ages.size, 1 if ends is None else ends.size

    def each(value: Values, who: Ints) -> Values:
        return np.asarray(value)[who % units] if np.ndim(value) else value

    who = np.arange(runs * units)
    interval, ratio = (np.zeros(who.size) + each(own, who) for own in (replace_at, life_ratio))
    fleet = _Fleet(rule, life, interval, ratio, rng)
    fleet.born[:] = -each(ages, who)
    fleet.bend = bend and Bend(bend.factor[who // units], bend.power[who // units])
    fleet.draw_failure(who, 0.0)
    # The oldest unit of a block has been in place since the last block replacement.
    began = -ages.max() if rule.together else fleet.born + rule.start_age
    if moved and rule.opportunities is not None:  # the wait for a stop moves with the date
        began = np.where(np.isnan(to := each(moved.to, who)), began, to - interval)
    fleet.draw_plan(who, began, 0.0)
    if first_due is not None:
        fixed = ~np.isnan(first := np.zeros(who.size) + each(first_due, who))
        if rule.monitoring:  # the date comes from readings, which miss the usual share
            missed = rng.random(who.size) < rule.monitoring[1]
            fleet.fails[fixed] = np.where(missed, first * rng.random(who.size), np.inf)[fixed]
        fleet.due[fixed], fleet.by_chance[fixed] = first[fixed], False
    if moved:
        fleet.fails = np.where(np.isnan(moved.fails), fleet.fails, moved.fails)
    totals, lasted = np.zeros((7, runs * periods)), np.zeros(who.size)

    for _ in range(_MOST_ROUNDS):
        now = np.minimum(fleet.fails[who], fleet.due[who])
        period = 0
        if ends is not None:
            period = np.searchsorted(ends * (1 + 1e-12), now / each(pace, who))
            within = period < periods
            who, now, period = who[within], now[within], period[within]
        if who.size == 0:
            break
        failed, age = fleet.fails[who] < fleet.due[who], now - fleet.born[who]
        repaired = failed & (rule.repair_cost is not None)
        if rule.at_time == "stop_repairing":
            repaired &= age - rule.start_age < fleet.interval[who]
        planned_cost = np.where(
            fleet.by_chance[who], each(rule.opportunity_cost, who), each(rule.planned_cost, who)
        )
        if rule.resale is not None:
            planned_cost = planned_cost - rule.resale(age - rule.start_age)
        cost = np.where(failed, each(rule.failure_cost, who), planned_cost)
        if rule.repair_cost is not None:
            cost = np.where(repaired, each(rule.repair_cost, who), cost)
        cell = who // units * periods + period
        worth = cost * np.exp(-discount * now / each(pace, who)) if discount else cost
        amounts = cost, failed, repaired, ~failed, cost * ~failed, each(hours, who) * ~failed, worth
        for total, amount in zip(totals, amounts, strict=True):
            total += np.bincount(cell, amount, total.size)

        fleet.born[who[~repaired]] = now[~repaired] - rule.start_age
        fleet.draw_failure(who, now)
        renewed = ~repaired & (~failed | (rule.clock == "age"))
        if rule.clock == "block":  # with no block ahead, a failure ends the cycle
            renewed |= np.isinf(fleet.due[who])
        fleet.draw_plan(who[renewed], now[renewed], now[renewed])
        if ends is None:
            lasted[who] = now
            who = who[~renewed]
    else:
        raise ValueError("The simulation has no end in sight. Give a shorter horizon.")

    cost, failures, repairs, planned, *more = totals.reshape(7, runs, periods)
    paces = np.broadcast_to(pace, units)
    if ends is None:
        spent = lasted.reshape(runs, units, 1)
    else:
        spent = (paces[:, None] * np.diff(ends, prepend=0))[None]
    if rule.monitoring:
        watching = (np.reshape(rule.monitoring[2], (-1, 1)) * spent).sum(axis=1)
        middles = 0.0 if ends is None else ends - np.diff(ends, prepend=0) / 2
        cost, more[-1] = cost + watching, more[-1] + watching * np.exp(-discount * middles)
    time = np.zeros(runs) + spent.sum(axis=(1, 2))
    return Simulation(cost, failures, repairs, planned, time, tuple(more))
