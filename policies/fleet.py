"""Simulated units: their state, and their events one after another."""

from typing import NamedTuple

import numpy as np

from .lifetime import Floats, Ints, Lifetime, Values
from .policy import Rule

MOST_ROUNDS = 200_000
ENDLESS = "The simulation has no end in sight. Give a shorter horizon."


class Bend(NamedTuple):
    """Gives each run a lifetime of its own, whose cumulative hazard is `factor` × H ^ `power`."""

    factor: Floats
    power: Floats


class Units(NamedTuple):
    """Each unit's T, its life over the typical one, its ageing in a unit of time, and job hours."""

    interval: Floats
    ratio: Floats
    pace: Floats
    hours: Floats


class Fleet:
    """The state of some units in some runs, as flat arrays. `run` and `unit` say which each is."""

    def __init__(
        self,
        rule: Rule,
        life: Lifetime,
        units: Units,
        run: Ints,
        unit: Ints,
        rng: np.random.Generator,
        bend: Bend | None,
    ) -> None:
        self.rule, self.life, self.units, self.rng = rule, life, units, rng
        self.run, self.unit, size = run, unit, unit.size
        self.interval, self.ratio = units.interval[unit], units.ratio[unit]
        self.bend = bend and Bend(bend.factor[run], bend.power[run])
        self.born = np.zeros(size)  # when the unit in place was new
        self.fails = np.zeros(size)  # when it will next fail
        self.due = np.full(size, np.inf)  # when it will be replaced as planned
        self.by_chance = np.zeros(size, bool)  # whether that will be at an opportunity

    @np.errstate(invalid="ignore")
    def draw_failure(self, who: Ints, now: Values) -> None:
        """The next failure of units that have reached their present age."""
        ratio = self.ratio[who]
        ages = now - self.born[who]
        spent = self.life.cumulative_hazard(ages / ratio) if ages.any() else 0.0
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

    def play_out(self, ends: Floats | None, runs: int, discount: float) -> tuple[Floats, Floats]:
        """The seven totals of a `Simulation` by run and period, and how long each cycle lasted."""
        rule, who, periods = self.rule, np.arange(self.unit.size), 1 if ends is None else ends.size
        totals, lasted = np.zeros((7, runs * periods)), np.zeros(who.size)

        def each(value: Values, who: Ints) -> Values:
            return value[self.unit[who]] if isinstance(value, np.ndarray) and value.ndim else value

        for _ in range(MOST_ROUNDS):
            now = np.minimum(self.fails[who], self.due[who])
            period = 0
            if ends is not None:
                period = np.searchsorted(ends * (1 + 1e-12), now / each(self.units.pace, who))
                within = period < periods
                who, now, period = who[within], now[within], period[within]
            if who.size == 0:
                break
            failed, age = self.fails[who] < self.due[who], now - self.born[who]
            repaired = failed & (rule.repair_cost is not None)
            if rule.at_time == "stop_repairing":
                repaired &= age - rule.start_age < self.interval[who]
            planned_cost = np.where(
                self.by_chance[who], each(rule.opportunity_cost, who), each(rule.planned_cost, who)
            )
            if rule.resale is not None:
                planned_cost = planned_cost - rule.resale(age - rule.start_age)
            cost = np.where(failed, each(rule.failure_cost, who), planned_cost)
            if rule.repair_cost is not None:
                cost = np.where(repaired, each(rule.repair_cost, who), cost)
            cell = self.run[who] * periods + period
            worth = (
                cost * np.exp(-discount * now / each(self.units.pace, who)) if discount else cost
            )
            amounts = (
                cost,
                failed,
                repaired,
                ~failed,
                cost * ~failed,
                each(self.units.hours, who) * ~failed,
                worth,
            )
            for total, amount in zip(totals, amounts, strict=True):
                total += np.bincount(cell, amount, total.size)

            self.born[who[~repaired]] = now[~repaired] - rule.start_age
            self.draw_failure(who, now)
            renewed = ~repaired & (~failed | (rule.clock == "age"))
            if rule.clock == "block":  # with no block ahead, a failure ends the cycle
                renewed |= np.isinf(self.due[who])
            self.draw_plan(who[renewed], now[renewed], now[renewed])
            if ends is None:
                lasted[who] = now
                who = who[~renewed]
        else:
            raise ValueError(ENDLESS)
        return totals.reshape(7, runs, periods), lasted
