"""Plays a policy's rule event by event. It shares no cost formula with the optimisers."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .fleet import Bend, Fleet, Units
from .lifetime import Floats, Lifetime, Values
from .policy import Policy, Rule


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


class Moved(NamedTuple):
    """Of first jobs that a schedule has moved, with NaN for the others.

    `to` is each unit's new time. `fails` is when its readings have it fail, by run and by unit.
    """

    to: Floats
    fails: Floats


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
    units = ages.size

    each = Units(*(np.zeros(units) + own for own in (replace_at, life_ratio, pace, hours)))
    fleet = Fleet(rule, life, each, *np.divmod(np.arange(runs * units), units), rng, bend)
    who, unit = np.arange(runs * units), fleet.unit
    fleet.born[:] = -ages[unit]
    fleet.draw_failure(who, 0.0)
    # The oldest unit of a block has been in place since the last block replacement.
    began = -ages.max() if rule.together else fleet.born + rule.start_age
    if moved and rule.opportunities is not None:  # the wait for a stop moves with the date
        began = np.where(np.isnan(to := moved.to[unit]), began, to - fleet.interval)
    fleet.draw_plan(who, began, 0.0)
    if first_due is not None:
        fixed = ~np.isnan(first := (np.zeros(units) + first_due)[unit])
        if rule.monitoring:  # the date comes from readings, which miss the usual share
            missed = rng.random(who.size) < rule.monitoring[1]
            fleet.fails[fixed] = np.where(missed, first * rng.random(who.size), np.inf)[fixed]
        fleet.due[fixed], fleet.by_chance[fixed] = first[fixed], False
    if moved:
        fleet.fails = np.where(np.isnan(moved.fails), fleet.fails, moved.fails)
    totals, lasted = fleet.play_out(ends, runs, discount)

    cost, failures, repairs, planned, *more = totals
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
