"""The pattern in which failures a class repairs: all alike, up to some age, or since some date."""

from typing import NamedTuple

import numpy as np
from scipy import special

from ..policies.habit import Habit
from ..records import meter
from ..records.history import History, has_failed
from ..records.rows import Rows
from .arrays import Floats
from .planned_jobs import is_planned

_TURN = 8.0  # in log-likelihood, for the share that is repaired to be believed to change
_MATERIAL = 0.15  # the least change over the years in that share that is worth losing records for


class _Split(NamedTuple):
    """The shares of the failures that were repaired before and after a mark."""

    gain: float
    mark: float
    before: float
    after: float


def _best_split(failures: Rows, marks: Floats) -> _Split | None:
    if len(failures) < 10 or np.isnan(marks).any():
        return None
    order = np.argsort(marks, kind="stable")
    failures, marks = failures.take(order), marks[order]
    total = failures["count"].cumsum()
    repairs = (failures["count"] * (failures["outcome"] == "repaired")).cumsum()

    def score(part: Floats, whole: Floats) -> Floats:
        return special.xlogy(part, part / whole) + special.xlogy(whole - part, 1 - part / whole)

    early, late = (repairs[:-1], total[:-1]), (repairs[-1] - repairs[:-1], total[-1] - total[:-1])
    gains = score(*early) + score(*late) - score(repairs[-1], total[-1])
    if gains[best := int(gains.argmax())] < _TURN:
        return None
    shares = (float(part[best] / whole[best]) for part, whole in (early, late))
    return _Split(float(gains[best]), float(marks[best : best + 2].mean()), *shares)


def _by_age(rows: Rows) -> _Split | None:
    failures = rows.take(has_failed(rows) & (rows["age"] > 0))
    return _best_split(failures, failures["age"])


def end_of_repairs(rows: Rows) -> Habit | None:
    """The age after which failures are replaced where they had been repaired, if there is one."""
    split = _by_age(rows)
    return Habit(repaired=(split.before, split.after), turn=split.mark) if split else None


def repairs_changed(rows: Rows) -> float | None:
    """The day on which the share that is repaired last changed, unless age explains it better."""
    if not rows.says("outcome", "repaired").any():
        return None
    failures, day = rows.take(has_failed(rows)), None
    while split := _best_split(failures, meter.days(failures["ended"])):
        by_age = _by_age(failures)
        later = failures.take(meter.days(failures["ended"]) > split.mark)
        if abs(split.after - split.before) < _MATERIAL or not len(later):
            break
        if by_age and by_age.gain >= split.gain:
            break
        failures, day = later, split.mark
    return day


def left_out_from(rows: Rows, history: History) -> float | None:
    """The age past which repaired units are clearly outside the routine, if any is that old."""
    ages = rows["age"][is_planned(rows) & (rows["age"] > 0)]
    if ages.size < 2:
        return None
    usual, late = np.quantile(ages, [0.5, 0.9]).tolist()
    limit = max(1.3 * usual, 1.15 * late)
    return limit if (history.assets["current_age"] > limit).any() else None
