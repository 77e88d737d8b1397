"""An asset's policy and age to its action, and the time left until that is due."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..policies.compare import Comparison
from ..policies.words import number, span
from ..records.history import AsOf, History
from ..records.rows import DAY
from .arrays import Bools, Floats, Texts, same_text
from .assignments import Assignments
from .lifetime import Fitted
from .predictions import Predictions
from .results import UNDECIDED, PolicyResult, Study, known


@dataclass(frozen=True, eq=False)
class Timing:
    """`left` is the age still to run before the due date, or NaN where there is none.

    `late` is the age that an overdue asset has run past its time. Where `together` is set, both are
    the block's, and not the asset's own. `stragglers` missed the last block. `because` ends the
    asset's reason where its readings set the date.
    """

    action: Texts
    replace_at: Floats
    left: Floats
    late: Floats
    together: Bools
    stragglers: Bools
    because: Texts


def _since_block(history: History, as_of: AsOf) -> tuple[float, Bools]:
    """Usage since the last block, and the assets that missed it.

    Failing a date, the block was when most units were fitted, or else when the oldest was.
    """
    ids, ages = history.assets["asset_id"], history.assets["least_age"]
    if history.last_block is not None and (pace := history.median_pace) > 0:
        missed = np.array([asset in history.missed_block for asset in ids], bool)
        return max(0.0, float((as_of.moment - history.last_block) / DAY)) * pace, missed
    if (known := ages[ages >= 0]).size > 2:
        middle = float(np.median(known))
        if (np.abs(known - middle) <= 0.05 * middle).mean() > 0.5:
            return middle, ages > 1.25 * middle
    return float(np.fmax.reduce(ages, initial=math.nan)), np.zeros(ids.size, bool)


def with_block_dates(study: Study, comparison: Comparison | None, fitted: Fitted) -> Study:
    """When each policy with one date for all would next fall due, should a reviewer choose it."""
    options = comparison.options if comparison else ()
    if not (together := {o.policy.name for o in options if o.policy.rule.together}):
        return study
    since, pace = _since_block(fitted.history, fitted.as_of)[0], fitted.history.median_pace

    def dated(result: PolicyResult) -> PolicyResult:
        if result.policy not in together or result.replace_at is None or not result.timing:
            return result
        return replace(result, days_to_block=known((result.replace_at - since) / pace))

    return replace(study, policies=tuple(map(dated, study.policies)))


def time_assets(assigned: Assignments, history: History, as_of: AsOf) -> Timing:
    timing = _by_age(assigned, history, as_of)
    if assigned.predictions is None:
        return timing
    return _by_readings(timing, assigned.predictions, assigned.monitored, history)


@np.errstate(invalid="ignore")
def _by_age(assigned: Assignments, history: History, as_of: AsOf) -> Timing:
    target, at_time, age = assigned.replace_at, assigned.at_time, history.assets["current_age"]
    together, stragglers = assigned.together, np.zeros(age.size, bool)
    if together.any():
        since, missed = _since_block(history, as_of)
        stragglers = together & missed & np.isfinite(history.assets["least_age"])
        together = together & ~stragglers
        age = np.where(together, since, age)
    fixed, or_sooner = at_time == "replace", at_time == "first"
    deadline, earliest = fixed | or_sooner, (at_time == "last") | (at_time == "next")
    left = np.where(deadline | (earliest & (target > 0)), target - age, np.nan)
    # An age that is only known to be at least so much can still show a unit overdue.
    at_least = target - history.assets["least_age"]
    left = np.where(deadline & np.isnan(left) & (at_least <= 0), at_least, left)

    action = same_text("keep", target.size)
    action[or_sooner | ((fixed | earliest) & ~np.isinf(target))] = "plan"
    action[deadline & (left <= 0)] = "replace_now"
    idle = history.assets["pace"] == 0  # its job can wait until it is to run again
    action[idle & (action == "replace_now")], left[idle] = "plan", np.nan
    action[assigned.monitored] = "monitor"
    action[assigned.policy == UNDECIDED] = UNDECIDED
    late = np.where(action == "replace_now", np.abs(left), np.nan)
    left = np.where(np.isinf(left), np.nan, np.maximum(left, 0))
    return Timing(action, target, left, late, together, stragglers, same_text(None, target.size))


def _reading(value: float) -> str:
    """A sensor may move by only a few parts in a thousand."""
    return f"{value:,.5g}" if 10 <= abs(value) < 1e4 else number(value)


def _by_readings(timing: Timing, seen: Predictions, monitored: Bools, history: History) -> Timing:
    """Under another policy than `condition`, readings can only bring a date forward."""
    unit, age = history.unit, history.assets["current_age"]
    left = np.maximum(seen.act_at - age, 0)
    earlier = (left < timing.left) & (timing.action == "plan")
    dated = seen.usable & np.isfinite(left) & (monitored | earlier)

    action, because = timing.action.copy(), timing.because.copy()
    action[dated] = "plan"
    action[dated & monitored & (left > seen.soon)] = "monitor"
    action[(dated & (left == 0)) | seen.past_limit] = "replace_now"
    reading = "wear index" if seen.is_index else "reading"
    for i in np.flatnonzero(dated | (seen.usable & monitored)):
        last = f"has a wear index of {seen.value[i]:.2f}" if seen.is_index else None
        when = f"act by {span(seen.act_at[i], unit)}" if left[i] else "act now"
        because[i] = (
            f"this one is at {span(age[i], unit)} and "
            f"{last or f'last read {_reading(seen.value[i])}'}, which points to failure at "
            f"{number(seen.failure_age[i])}, and 9 times in 10 after "
            f"{number(seen.failure_age_lower[i])}, so "
            f"{when if dated[i] else 'keep reading it, as it is too early for a date'}"
        )
    for i in np.flatnonzero(seen.past_limit):
        because[i] = (
            f"its {reading} of {_reading(seen.value[i])} is at or past the limit of "
            f"{_reading(seen.limit)}, so replace it now"
        )
    past = np.where(dated, np.maximum(age - seen.act_at, 0), 0.0)
    return Timing(
        action=action,
        replace_at=np.where(dated, seen.act_at, timing.replace_at),
        left=np.where(seen.past_limit, 0.0, np.where(dated, left, timing.left)),
        late=np.where(action == "replace_now", np.fmax(timing.late, past), np.nan),
        together=timing.together & ~dated & ~seen.past_limit,
        stragglers=timing.stragglers,
        because=because,
    )
