"""Works out from a class's records what the plant does today."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..policies.habit import Habit
from ..policies.practice import Practice
from ..policies.words import number, share
from ..records import meter
from ..records.history import has_failed
from ..records.rows import Rows
from ..records.words import counted, day_of
from .lifetime import Fitted
from .planned_jobs import (
    Calendar,
    PlannedAges,
    by_calendar,
    from_day,
    is_planned,
    latest_practice,
    lone_campaign,
    planned_ages,
    share_overdue,
    without_retirements,
)
from .repair_jobs import end_of_repairs, left_out_from, repairs_changed
from .repairs import STRAY, count_repairs

_ROUTINE = 0.15  # the share of all jobs from which scattered removals are a practice
_KEPT = 0.003  # the share of the running that may be overdue, where a calendar is kept
_WORTH_A_WORD = 0.05  # the same share, from which the sentence gives it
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
    if not rows.says("outcome", "removed").any():  # so there is no plan to look for
        return _by_age(fitted, rows, None)
    end, (_, repaired) = fitted.observed.cover.end, count_repairs(_latest_failures(rows)[0])
    if repaired < 0.5 and (calendar := by_calendar(rows)) and history.median_pace > 0:
        if end - calendar.last > 1.5 * calendar.days:
            return _since(fitted, rows, calendar.last + 1)
        return _by_calendar(fitted, rows, calendar, repaired)
    if (day := lone_campaign(rows, len(history.assets))) is not None:
        if end - day > day - fitted.observed.starts.day:
            return _since(fitted, rows, day + 31)
        why = f"most units were replaced together about {day_of(day)}, and once shows no interval"
        return Observation(None, why)
    if _is_planned_by_kind(fitted):
        return Observation(None, "planned jobs already come sooner on the assets that wear sooner")
    aged = rows.where(rows["age"] > 0)
    if is_planned(rows).sum() > max(2 * is_planned(aged).sum(), _ROUTINE * _jobs(rows), 2):
        return Observation(None, "most planned jobs were on parts of unknown age")
    recent, changed = latest_practice(aged, history)
    return _by_age(fitted, rows if changed is None else recent, changed)


def _is_planned_by_kind(fitted: Fitted) -> bool:
    """Then one habit for all would put the long intervals on the short lives, and seem dear."""
    if (own := fitted.differences) is None:
        return False
    rows = fitted.observed.starts.rows
    if (planned := is_planned(rows) & (rows["age"] > 0)).sum() < 10:
        return False
    ages, ratios = np.log(rows["age"][planned]), np.log(own.of_rows[planned])
    is_routine = planned.sum() > _ROUTINE * _jobs(rows) and min(ages.std(), ratios.std()) > 0.15
    return bool(is_routine and np.corrcoef(ages, ratios)[0, 1] > 0.6)


def _latest_failures(rows: Rows) -> tuple[Rows, float | None]:
    """The rows since the share that is repaired last changed, and that day, if it has."""
    day = repairs_changed(rows)
    return rows if day is None else rows.take(meter.days(rows["ended"]) > day), day


def _by_calendar(fitted: Fitted, rows: Rows, calendar: Calendar, repaired: float) -> Observation:
    """It has a habit unless every unit keeps to the calendar, and at much the same age."""
    history, pace = fitted.history, fitted.history.median_pace
    practice = Practice("block", calendar.days * pace, None, history.last_block is None)
    basis = f"going by {counted(is_planned(rows).sum(), 'planned job')}"
    recent = from_day(rows.take(rows["age"] > 0), history, calendar.first + 31)
    overdue = share_overdue(recent, practice.time)
    is_uneven = np.nanstd(history.assets["pace"]) > 0.1 * pace
    if is_uneven:
        basis += f" that come every {counted(calendar.days, 'day')}, at the median rate of use"
    elif overdue > _WORTH_A_WORD:
        basis += _though(overdue)
    if (is_uneven or overdue > _KEPT or repaired > STRAY) and (planned := planned_ages(recent)):
        failures = max(float(recent["count"] @ has_failed(recent)), 1)
        habit = Habit(planned.ages, (repaired, repaired), math.inf, failures, planned.bounds)
        practice = replace(practice, habit=habit)
    return Observation(practice, basis)


def _though(overdue: float) -> str:
    return f", though {share(overdue)} of the running is well past that age"


def _since(fitted: Fitted, rows: Rows, day: float) -> Observation:
    return _by_age(fitted, from_day(rows, fitted.history, day), day)


def _jobs(rows: Rows) -> float:
    return float(rows["count"] @ ~rows.says("outcome", "in_service"))


def _why_unknown(fitted: Fitted) -> str | None:
    rows, given = fitted.history.lives, fitted.records.rows.get("lifetimes")
    if not _jobs(rows):
        return "no job is on record"
    if given is None or "events" in fitted.records.rows:
        return None
    if has_failed(rows).all():
        return "the records hold only failures"
    # A position's censored life was a planned job if another follows it, and is running if not.
    is_open = ~np.isnat(given["installed_at"]) & np.isnat(given["ended_at"])
    vague = (given["status"] == "censored") & ~is_open
    if vague.any() and (ids := pd.Index(given["asset_id"])).dropna().has_duplicates:
        vague &= ids.isna()
    if given["count"] @ vague > 0.1 * given["count"].sum():
        return "the records do not say whether a censored unit was removed or is still running"
    return None


def _by_age(fitted: Fitted, rows: Rows, since: float | None) -> Observation:
    """`rows` are the running `since` the planned ages changed, if they have."""
    latest, repairs_since = _latest_failures(rows)
    failures, (_, repaired) = float(latest["count"] @ has_failed(latest)), count_repairs(latest)
    left_from = left_out_from(rows, fitted.history) if repaired > 1 - STRAY else None
    planned = _routine(rows if left_from is None else _without_older(rows, fitted, left_from))
    if planned and not planned.is_regular and fitted.monitor:
        return Observation(None, "parts are removed at all ages, perhaps on their readings")
    if not (planned or failures):
        return Observation(None, "too few jobs are on record")
    name, interval = "run_to_failure", planned.usual if planned else None
    if since is not None and interval is None and not _ran_out(fitted, rows):
        why = (
            f"planned jobs fell off about {day_of(since)}, and it is too soon to tell a longer "
            "interval from none"
        )
        return Observation(None, why)
    habit = Habit(repaired=(repaired, repaired))
    if repaired >= 0.5 or interval:
        name = "minimal_repair" if repaired >= 0.5 else "age"
    if 0 < repaired < 1 and (turn := end_of_repairs(latest)):
        habit = turn
        if interval is None and turn.repaired[0] > 0.8 and turn.repaired[1] < 0.2:
            name, interval = "repair_then_replace", turn.turn
    habit = replace(habit, failures=max(failures, 1))
    basis = f"going by {counted(failures, 'failure')}"
    if 0 < repaired < 1:
        basis += f" ({share(repaired)} of them repaired)"
    if repairs_since is not None:
        basis += f" since {day_of(repairs_since)}"
    if planned:
        habit = replace(habit, planned_ages=planned.ages, planned_bounds=planned.bounds)
        basis += f" and {counted(planned.count, 'planned job')}"
        basis += "" if planned.is_regular else f" at ages from {_spread(rows)}"
    if since is not None and (planned or repairs_since is None):
        basis += f" since {day_of(since)}"
    if planned and planned.usual and left_from:
        habit, left = replace(habit, left_from=left_from), fitted.history.assets["current_age"]
        basis += f", but for {counted((left > left_from).sum(), 'unit')} left to run far longer"
    elif planned and planned.is_regular and (over := share_overdue(rows, planned.usual or 0)):
        basis += _though(over) if over > _WORTH_A_WORD else ""
    is_plain = planned is None and repaired in (0, 1)
    return Observation(Practice(name, interval, None if is_plain else habit), basis)


def _routine(rows: Rows) -> PlannedAges | None:
    """The planned ages, unless the removals are too few and scattered to be a practice."""
    if (planned := planned_ages(rows)) is None:
        return None
    # Each life has one chance to end as planned, however often it is repaired.
    ended = float(rows["count"] @ np.isin(rows["outcome"], ["failed", "removed"]))
    return planned if planned.is_regular or planned.count >= max(5, _ROUTINE * ended) else None


def _without_older(rows: Rows, fitted: Fitted, age: float) -> Rows:
    assets = fitted.history.assets
    older = assets["asset_id"][assets["current_age"] > age]
    return rows.take(~pd.Index(rows["asset_id"]).isin(older))


def _ran_out(fitted: Fitted, rows: Rows) -> bool:
    """Whether three parts have been left to an age by which most would have failed."""
    ages = np.sort(rows["age"][rows["age"] > 0])[-3:]
    return fitted.life is None or (ages.size == 3 and float(fitted.life.cdf(ages[0])) > 0.75)


def _spread(rows: Rows) -> str:
    low, high = np.nanquantile(rows["age"][is_planned(rows)], [0.1, 0.9]).tolist()
    return f"{number(low)} to {number(high)}"
