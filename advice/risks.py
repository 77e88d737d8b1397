"""Each asset's chance of failing, and the cost of putting its job off."""

from dataclasses import dataclass

import numpy as np

from ..policies.lifetime import Lifetime
from ..records.rows import Rows
from .arrays import Floats
from .assignments import Assignments

WAIT_DAYS = 30  # the delay that `cost_of_waiting` prices, and the span of `risk_30_days`


@dataclass(frozen=True, eq=False)
class Risks:
    """All are given that the asset works today."""

    before_due: Floats
    in_30_days: Floats
    remaining_life: Floats
    cost_of_waiting: Floats


@np.errstate(all="ignore")
def assess_risks(life: Lifetime | None, assets: Rows, assigned: Assignments, left: Floats) -> Risks:
    """`left` is the age that each asset has still to run before its due date."""
    age, delay = assets["current_age"], WAIT_DAYS * assets["pace"]
    if life is None:
        unknown = np.full(age.size, np.nan)
        return Risks(unknown, unknown, unknown, unknown)
    ages = np.array([age, age + left, age + delay, age + left + delay])
    now, due, in_a_month, late = np.asarray(life.cumulative_hazard(ages))
    before_due, month, while_late = -np.expm1([now - due, now - in_a_month, due - late])
    remaining = np.where(age >= 0, life.mean_residual_life(age), np.nan)
    if seen := assigned.predictions:
        by_due, by_month, by_late = seen.risk_within(np.array([left, delay, left + delay]))
        read = ~np.isnan(by_due) | ~np.isnan(by_month)
        before_due, month = np.where(read, by_due, before_due), np.where(read, by_month, month)
        while_late = np.where(read, 1 - (1 - by_late) / np.maximum(1 - by_due, 1e-12), while_late)
        remaining = np.where(np.isnan(seen.failure_age), remaining, seen.failure_age - age)
    # The failures that the delay adds, less what the extra running time is worth.
    failures = np.where(assigned.repaired, late - due, while_late)
    runs_on = assigned.repaired | (while_late < 1e-9)
    running = delay * np.where(runs_on, 1, while_late / -np.log1p(-while_late))
    waiting = np.maximum(assigned.penalty * failures - assigned.cost_rate * running, 0)
    return Risks(before_due, month, remaining, waiting)
