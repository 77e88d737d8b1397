"""Simulates age replacement quickly. `play` gives the same, in distribution, event by event.

Until a unit first fails, its planned jobs fall on the same days in every run, and most units never
fail within a plan's horizon. So one draw settles each unit's first failure, and only those that
have one are played on.
"""

import numpy as np

from .fleet import Bend, Fleet, Units
from .lifetime import Floats, Lifetime
from .policy import Rule


def is_by_age_alone(rule: Rule) -> bool:
    extras = rule.repair_cost, rule.opportunities, rule.monitoring, rule.resale
    is_plain = all(extra is None for extra in extras) and rule.start_age == 0
    return is_plain and rule.clock == "age" and rule.at_time in ("replace", "nothing")


def _bent(hazard: Floats, bend: Bend | None) -> Floats:
    """Runs go along the first axis."""
    if bend is None or not hazard.any():
        return hazard[None]
    return bend.factor[:, None] * np.exp(bend.power[:, None] * np.log(hazard))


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
    interval = units.interval if rule.at_time == "replace" else np.full(ages.size, np.inf)
    price, edges = np.zeros(ages.size) + rule.planned_cost, ends * (1 + 1e-12)
    unit, planned, failures = np.flatnonzero(units.pace > 0), np.zeros((runs, 4 * ends.size)), []
    born, now = -ages[unit], np.zeros(unit.size)
    due = np.where(np.isnan(first_due), np.maximum(interval - ages, 0), first_due)[unit]
    # The hazard that each unit has still to gather before it fails. It is NaN once it has.
    left = rng.standard_exponential((runs, unit.size))
    while unit.size:
        pace, ratio = units.pace[unit], units.ratio[unit]
        stop = np.minimum(due, edges[-1] * pace)
        spent, reached = np.asarray(life.cumulative_hazard((np.array([now, stop]) - born) / ratio))
        start = _bent(spent, bend)
        # Past any real age the two are both infinite, and the unit fails at once.
        gathered = np.where(stop > now, np.fmin(_bent(reached, bend) - start, np.inf), 0.0)
        run, place = np.divmod(np.flatnonzero(left < gathered), unit.size)
        hazard = start[run % len(start), place] + left[run, place]
        hazard = hazard if bend is None else (hazard / bend.factor[run]) ** (1 / bend.power[run])
        moment = born[place] + ratio[place] * life.age_at(hazard)
        failures.append((run, unit[place], np.clip(moment, now[place], stop[place])))
        left -= gathered
        left[run, place] = np.nan

        period = np.searchsorted(edges, due / pace)
        if not (goes_on := np.flatnonzero(period < ends.size)).size:
            break
        unit, now, left = unit[goes_on], due[goes_on], left[:, goes_on]
        cost, ones = price[unit], np.ones(unit.size)
        amounts = np.zeros((unit.size, 4, ends.size))
        amounts[np.arange(unit.size), :, period[goes_on]] = np.transpose(
            [cost, ones, units.hours[unit], cost * np.exp(-discount * now / pace[goes_on])]
        )
        planned += (left >= 0) @ amounts.reshape(unit.size, 4 * ends.size)
        born, due = now, now + interval[unit]
    cost, jobs, hours, worth = planned.reshape(runs, 4, -1).swapaxes(0, 1)
    none = np.zeros(cost.shape)
    totals = np.array([cost, none, none, jobs, cost, hours, worth])
    if not failures:
        return totals
    run, unit, moment = map(np.concatenate, zip(*failures, strict=True))
    fleet = Fleet(rule, life, units, run, unit, rng, bend)
    fleet.fails[:] = moment
    return totals + fleet.play_out(ends, runs, discount)[0]
