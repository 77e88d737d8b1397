"""Each asset's chance of failing, and the cost of putting its job off."""

from dataclasses import dataclass

import numpy as np

from ..fitting.stretched import stretched
from .arrays import Floats
from .assignments import Assignments
from .lifetime import Fitted

WAIT_DAYS = 30  # the delay that `cost_of_waiting` prices, and the span of `risk_30_days`


@dataclass(frozen=True, eq=False)
class Risks:
    """All are given that the asset works today."""

    before_due: Floats
    in_30_days: Floats
    remaining_life: Floats
    cost_of_waiting: Floats


@np.errstate(all="ignore")
def assess_risks(fitted: Fitted, assigned: Assignments, left: Floats) -> Risks:
    """`left` is the age that each asset has still to run before its due date."""
    life, assets = fitted.life, fitted.history.assets
    age, delay = assets["current_age"], WAIT_DAYS * assets["pace"]
    if life is None:
        unknown = np.full(age.size, np.nan)
        return Risks(unknown, unknown, unknown, unknown)
    life = stretched(life, fitted.ratios)
    # Where an age is estimated, each figure is the mean over the asset's possible ages.
    possible = age[None] if fitted.possible_ages is None else fitted.possible_ages
    if fitted.ageless:  # at a constant rate, any age will do
        possible = np.nan_to_num(possible)
    ages = np.array([possible, possible + left, possible + delay, possible + left + delay])
    now, due, in_a_month, late = np.asarray(life.cumulative_hazard(ages))
    chances = -np.expm1([now - due, now - in_a_month, due - late])
    before_due, month, while_late = chances.mean(axis=1)
    remaining = np.where(
        possible[0] >= 0, np.mean(life.mean_residual_life(possible), axis=0), np.nan
    )
    if seen := assigned.predictions:
        by_due, by_month, by_late = seen.risk_within(np.array([left, delay, left + delay]))
        read = ~np.isnan(by_due) | ~np.isnan(by_month)
        before_due, month = np.where(read, by_due, before_due), np.where(read, by_month, month)
        while_late = np.where(read, 1 - (1 - by_late) / np.maximum(1 - by_due, 1e-12), while_late)
        remaining = np.where(np.isnan(seen.failure_age), remaining, seen.failure_age - age)
    # The failures that the delay adds, less what the extra running time is worth.
    failures = np.where(assigned.repaired, (late - due).mean(axis=0), while_late)
    runs_on = assigned.repaired | (while_late < 1e-9)
    running = delay * np.where(runs_on, 1, while_late / -np.log1p(-while_late))
    worth = (assigned.cost_rate + assigned.interest) * running
    waiting = np.maximum(assigned.penalty * failures - worth, 0)
    return Risks(before_due, month, remaining, waiting)
