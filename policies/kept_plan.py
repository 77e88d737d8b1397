"""Simulates age replacement quickly. `play` gives the same, in distribution, event by event.

Until a unit first fails, its planned jobs fall on the same days in every run, and most units never
fail within a plan's horizon. So one draw settles each unit's first failure, and only those that
have one are played on.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .fleet import ENDLESS, MOST_ROUNDS, Bend, Units
from .lifetime import Floats, Ints, Lifetime
from .policy import Rule

_COST, _FAILURES, _REPAIRS, _JOBS, _JOB_COST, _HOURS, _WORTH = range(7)  # the totals' order


def is_by_age_alone(rule: Rule) -> bool:
    extras = rule.repair_cost, rule.opportunities, rule.monitoring, rule.resale
    is_plain = all(extra is None for extra in extras) and rule.start_age == 0
    return is_plain and rule.clock == "age" and rule.at_time in ("replace", "nothing")


class _Failures(NamedTuple):
    run: Ints
    unit: Ints
    moment: Floats


@dataclass(frozen=True, eq=False)
class _ByAge:
    """The costs go by unit, and `edges` are the periods' ends."""

    life: Lifetime
    units: Units
    planned_cost: Floats
    failure_cost: Floats
    edges: Floats
    runs: int
    rng: np.random.Generator
    bend: Bend | None
    discount: float

    def _bent(self, hazard: Floats) -> Floats:
        """Runs go along the first axis."""
        if (bend := self.bend) is None or not hazard.any():
            return hazard[None]
        return bend.factor[:, None] * np.exp(bend.power[:, None] * np.log(hazard))

    def _age_at(self, hazard: Floats, run: Ints, unit: Ints) -> Floats:
        if (bend := self.bend) is not None:
            hazard = (hazard / bend.factor[run]) ** (1 / bend.power)[run]
        return self.units.ratio[unit] * self.life.age_at(hazard)

    def _worth(self, cost: Floats, unit: Ints, now: Floats) -> Floats:
        return (
            cost * np.exp(-self.discount * now / self.units.pace[unit]) if self.discount else cost
        )

    def _run_on(
        self, unit: Ints, born: Floats, now: Floats, stop: Floats, left: Floats
    ) -> tuple[_Failures, Floats]:
        """The first failures from `now` to `stop`, and the hazard that is then `left`."""
        ages = (np.array([now, stop]) - born) / self.units.ratio[unit]
        start, end = map(self._bent, np.asarray(self.life.cumulative_hazard(ages)))
        # Past any real age the two are both infinite, and the unit fails at once.
        gathered = np.fmin(end - start, np.inf)
        run, place = np.divmod(np.flatnonzero(left < gathered), unit.size)
        hazard = start[run if len(start) > 1 else 0, place] + left[run, place]
        moment = born[place] + self._age_at(hazard, run, unit[place])
        left = left - gathered
        left[run, place] = np.nan
        return _Failures(run, unit[place], moment.clip(now[place], stop[place])), left

    def until_failure(self, ages: Floats, first_due: Floats) -> tuple[Floats, list[_Failures]]:
        """The totals of the planned jobs before each unit's first failure, and those failures."""
        units, periods, failures = self.units, self.edges.size, list[_Failures]()
        unit, planned = np.flatnonzero(units.pace > 0), np.zeros((self.runs, 4 * periods))
        born, now = -ages[unit], np.zeros(unit.size)
        due = np.where(np.isnan(first_due), np.maximum(units.interval - ages, 0), first_due)[unit]
        # The hazard that each unit has still to gather before it fails. It is NaN once it has.
        left = self.rng.standard_exponential((self.runs, unit.size))
        while True:
            stop = np.minimum(due, self.edges[-1] * units.pace[unit])
            if (own := np.flatnonzero(stop > now)).size:
                span = unit[own], born[own], now[own], stop[own]
                failed, left[:, own] = self._run_on(*span, left.take(own, axis=1))
                failures.append(failed)
            period = self.edges.searchsorted(due / units.pace[unit])
            if not (own := np.flatnonzero(period < periods)).size:
                break
            unit, now, left = unit[own], due[own], left.take(own, axis=1)
            cost, amounts = self.planned_cost[unit], np.zeros((unit.size, 4, periods))
            amounts[np.arange(unit.size), :, period[own]] = np.transpose(
                [cost, np.ones(unit.size), units.hours[unit], self._worth(cost, unit, now)]
            )
            planned += (left >= 0).astype(float) @ amounts.reshape(unit.size, -1)
            born, due = now, now + units.interval[unit]
        cost, jobs, hours, worth = planned.reshape(self.runs, 4, -1).swapaxes(0, 1)
        none = np.zeros(cost.shape)
        return np.array([cost, none, none, jobs, cost, hours, worth]), failures

    def from_failure(self, run: Ints, unit: Ints, now: Floats) -> Floats:
        """The totals of these failures and all that follows them. Each event fits a new unit."""
        units, periods, failed = self.units, self.edges.size, np.ones(unit.size, bool)
        totals = np.zeros((7, self.runs * periods))
        for _ in range(MOST_ROUNDS):
            if not (own := np.flatnonzero((day := now / units.pace[unit]) <= self.edges[-1])).size:
                return totals.reshape(7, self.runs, periods)
            run, unit, now, failed = run[own], unit[own], now[own], failed[own]
            cell = run * periods + self.edges.searchsorted(day[own])
            cost = np.where(failed, self.failure_cost[unit], self.planned_cost[unit])
            amounts = {_COST: cost, _FAILURES: failed, _WORTH: self._worth(cost, unit, now)}
            if (planned := ~failed).any():
                hours = units.hours[unit] * planned
                amounts |= {_JOBS: planned, _JOB_COST: cost * planned, _HOURS: hours}
            for kind, amount in amounts.items():
                totals[kind] += np.bincount(cell, amount, totals.shape[1])
            lasts = self._age_at(self.rng.standard_exponential(unit.size), run, unit)
            fails, due = now + np.maximum(lasts, 0), now + units.interval[unit]
            failed, now = fails < due, np.minimum(fails, due)
        raise ValueError(ENDLESS)


@np.errstate(divide="ignore", invalid="ignore", over="ignore")
def play_by_age(
    rule: Rule,
    life: Lifetime,
    units: Units,
    ends: Floats,
    runs: int,
    rng: np.random.Generator,
    ages: Floats,
    first_due: Floats,
    bend: Bend | None,
    discount: float,
) -> Floats:
    """The totals that `Fleet.play_out` gives. The arguments are as for `play`."""
    if rule.at_time != "replace":
        units = units._replace(interval=np.full(ages.size, np.inf))
    planned, failure = (np.zeros(ages.size) + own for own in (rule.planned_cost, rule.failure_cost))
    played = _ByAge(life, units, planned, failure, ends * (1 + 1e-12), runs, rng, bend, discount)
    totals, failures = played.until_failure(ages, first_due)
    if not failures:
        return totals
    return totals + played.from_failure(*map(np.concatenate, zip(*failures, strict=True)))
