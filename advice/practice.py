"""Works out from a class's records what the plant does today."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from ..policies.habit import Habit
from ..policies.practice import Practice
from ..policies.words import number, share
from ..records.history import has_failed
from ..records.rows import Rows
from ..records.words import counted, day_of
from .lifetime import Fitted
from .planned_jobs import (
    by_calendar,
    from_day,
    is_planned,
    latest_practice,
    lone_campaign,
    planned_ages,
    without_retirements,
)
from .repairs import count_repairs
from .timing import block_pace

_ROUTINE = 0.15  # the share of all jobs from which scattered removals are a practice
_TURN = 8.0  # in log-likelihood, for repairs to be believed to stop at some age
_SET_IT = "Set `current_policy` or `current_interval`."


@dataclass(frozen=True)
class Observation:
    """`practice` is None where it is unknown. `basis` says how it is known, or why it is not."""

    practice: Practice | None
    basis: str

    def in_words(self, unit: str) -> str:
        if self.practice is None:
            return f"Today's practice is unknown: {self.basis}. {_SET_IT}"
        return f"Today's practice is {self.practice.doing(unit)}, {self.basis}."


def observe_practice(fitted: Fitted) -> Observation:
    """The settings win over the records, which fill in what the settings leave out."""
    name, interval = fitted.settings.current_policy, fitted.settings.current_interval
    seen = _from_records(fitted)
    if name is None and interval is None:
        return seen
    found = seen.practice
    if name == "run_to_failure":
        return Observation(Practice(name), "as set")
    if interval is None:
        if found and found.policy == name:
            return seen
        interval = found.interval if found and found.plans_jobs else None
    if name is None:
        repairs = found.policy == "minimal_repair" if found else False
        only_repairable = fitted.settings.repair_cost and not fitted.settings.failure_cost
        if found and found.policy == "block":
            return Observation(replace(found, interval=interval), "as set")
        name = "minimal_repair" if repairs or only_repairable else "age"
    if interval is None and name != "minimal_repair":
        return Observation(None, f"it is set as {name}, and the records show no interval")
    return Observation(Practice(name, interval), "as set")


def _from_records(fitted: Fitted) -> Observation:
    history = fitted.history
    if doubt := _why_unknown(fitted):
        return Observation(None, doubt)
    rows = without_retirements(fitted.observed.starts.rows, history)
    end, (_, repaired) = fitted.observed.cover.end, count_repairs(rows)
    if repaired < 0.5 and (calendar := by_calendar(rows)) and (pace := block_pace(history)) > 0:
        if end - calendar.last > 1.5 * calendar.days:
            return _since(fitted, rows, calendar.last + 1)
        practice = Practice("block", calendar.days * pace, None, history.last_block is None)
        return Observation(practice, f"going by {counted(is_planned(rows).sum(), 'planned job')}")
    if (day := lone_campaign(rows, len(history.assets))) is not None:
        if end - day > day - fitted.observed.starts.day:
            return _since(fitted, rows, day + 31)
        why = f"most units were replaced together about {day_of(day)}, and once shows no interval"
        return Observation(None, why)
    aged = rows.take(rows["age"] > 0)
    if is_planned(rows).sum() > max(2 * is_planned(aged).sum(), _ROUTINE * _jobs(rows), 2):
        return Observation(None, "most planned jobs were on parts of unknown age")
    recent, changed = latest_practice(aged, history)
    return _by_age(fitted, rows if changed is None else recent, changed)


def _since(fitted: Fitted, rows: Rows, day: float) -> Observation:
    return _by_age(fitted, from_day(rows, fitted.history, day), day)


def _jobs(rows: Rows) -> float:
    return float(rows["count"] @ (rows["outcome"] != "in_service"))


def _why_unknown(fitted: Fitted) -> str | None:
    rows, given = fitted.history.lives, fitted.records.rows.get("lifetimes")
    if not _jobs(rows):
        return "no job is on record"
    if given is None or "events" in fitted.records.rows:
        return None
    if has_failed(rows).all():
        return "the records hold only failures"
    # A position's censored life was a planned job if another follows it, and is running if not.
    ids = pd.Index(given["asset_id"])
    is_open = ~np.isnat(given["installed_at"]) & np.isnat(given["ended_at"])
    vague = (given["status"] == "censored") & ~is_open
    vague &= ids.isna() if ids.dropna().has_duplicates else True
    if given["count"] @ vague > 0.1 * given["count"].sum():
        return "the records do not say whether a censored unit was removed or is still running"
    return None


def _by_age(fitted: Fitted, rows: Rows, since: float | None) -> Observation:
    planned, (_, repaired) = planned_ages(rows), count_repairs(rows)
    failures = float(rows["count"] @ has_failed(rows))
    # Each life has one chance to end as planned, however often it is repaired.
    ended = float(rows["count"] @ np.isin(rows["outcome"], ["failed", "removed"]))
    if planned and not (planned.is_regular or planned.count >= max(5, _ROUTINE * ended)):
        planned = None
    if planned and not planned.is_regular and fitted.monitor:
        return Observation(None, "parts are removed at all ages, perhaps on their readings")
    if not (planned or failures):
        return Observation(None, "too few jobs are on record")
    habit = Habit(planned.ages if planned else (math.inf,), (repaired, repaired))
    name, interval = "run_to_failure", planned.usual if planned else None
    if repaired >= 0.5 or interval:
        name = "minimal_repair" if repaired >= 0.5 else "age"
    if 0 < repaired < 1 and (turn := _end_of_repairs(rows)):
        habit = replace(turn, planned_ages=habit.planned_ages)
        if interval is None and turn.repaired[0] > 0.8 and turn.repaired[1] < 0.2:
            name, interval = "repair_then_replace", turn.turn
    habit = replace(habit, failures=max(failures, 1))
    basis = f"going by {counted(failures, 'failure')}"
    if 0 < repaired < 1:
        basis += f" ({share(repaired)} of them repaired)"
    if planned:
        basis += f" and {counted(planned.count, 'planned job')}"
        basis += "" if planned.is_regular else f" at ages from {_spread(rows)}"
    if since is not None:
        basis += f" since {day_of(since)}"
    is_plain = planned is None and repaired in (0, 1)
    return Observation(Practice(name, interval, None if is_plain else habit), basis)


def _spread(rows: Rows) -> str:
    low, high = np.nanquantile(rows["age"][is_planned(rows)], [0.1, 0.9]).tolist()
    return f"{number(low)} to {number(high)}"


def _end_of_repairs(rows: Rows) -> Habit | None:
    """The age after which failures are replaced where they had been repaired, if there is one."""
    failures = rows.take(has_failed(rows) & (rows["age"] > 0))
    failures = failures.take(np.argsort(failures["age"]))
    if len(failures) < 10:
        return None
    total = failures["count"].cumsum()
    repairs = (failures["count"] * (failures["outcome"] == "repaired")).cumsum()

    def score(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
        return special.xlogy(part, part / whole) + special.xlogy(whole - part, 1 - part / whole)

    young, old = (repairs[:-1], total[:-1]), (repairs[-1] - repairs[:-1], total[-1] - total[:-1])
    gains = score(*young) + score(*old) - score(repairs[-1], total[-1])
    if gains[best := int(gains.argmax())] < _TURN:
        return None
    shares = float(young[0][best] / young[1][best]), float(old[0][best] / old[1][best])
    return Habit(repaired=shares, turn=float(failures["age"][best : best + 2].mean()))
