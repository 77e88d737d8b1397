"""The pattern in a class's planned replacements: by age, by the calendar, or none."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special

from ..fitting.empirical import empirical_survival
from ..records import meter
from ..records.history import History
from ..records.rows import Rows
from .arrays import Bools, Floats
from .lives import as_planned_lives

_AGES = 100  # equally likely planned ages, which stand for the plant's scatter
_NEAR = 0.15  # of an interval, within which a job counts as on time
_SHIFT_BY_CHANCE = 1e-4  # how often a steady practice may seem to have changed
_CAMPAIGN_DAYS = 62


def is_planned(rows: Rows) -> Bools:
    return rows["outcome"] == "removed"


def without_retirements(rows: Rows, history: History) -> Rows:
    """A part that went with its asset was not replaced: it counts as running until then.

    But where most lives end with their asset and new assets follow, the ids are serial numbers.
    """
    if not is_planned(rows).any():
        return rows
    ids = pd.Index(rows["asset_id"])
    gone = ids.notna() & ~ids.isin(history.assets["asset_id"]) & ~ids.duplicated(keep="last")
    if (retired := gone & is_planned(rows)).sum() > (rows["outcome"] == "removed").sum() / 2:
        ended, born = meter.days(rows["ended"]), meter.days(rows["started"])[~ids.duplicated()]
        followed = (born >= np.fmin.reduce(ended[retired]) - 31).sum()
        is_usual = gone.sum() > np.isin(rows["outcome"], ["failed", "removed"]).sum() / 2
        if is_usual and followed > retired.sum() / 2:
            return rows
    return rows.having(outcome=np.where(gone & is_planned(rows), "in_service", rows["outcome"]))


@dataclass(frozen=True)
class Calendar:
    """Jobs that come every `days`, whatever the part's age, from the day `first` to `last`."""

    days: float
    first: float
    last: float


def by_calendar(rows: Rows) -> Calendar | None:
    """A failure between two planned jobs tells the two apart: by age, it puts the next one off."""
    jobs = rows.take(is_planned(rows) & pd.notna(rows["asset_id"]) & ~np.isnat(rows["ended"]))
    if len(jobs) < 3:
        return None
    assets, days = pd.factorize(jobs["asset_id"])[0], meter.days(jobs["ended"])
    order = np.lexsort((days, assets))
    assets, days, started = assets[order], days[order], meter.days(jobs["started"])[order]
    repeated = assets[1:] == assets[:-1]
    gaps, ends, lived = (v[repeated] for v in (np.diff(days), days[1:], (days - started)[1:]))
    if gaps.size < 2:
        return None
    recent = ends >= np.quantile(ends, 2 / 3, method="lower")
    interval = float(np.median(gaps[recent]))
    usual_age = np.median(lived)
    is_one_age = (np.abs(lived - usual_age) < _NEAR * usual_age).mean() >= 0.6
    if not interval > 0 or (is_one_age and usual_age < (1 - _NEAR) * interval):
        return None
    on_time = np.abs(gaps / interval - 1) < _NEAR
    since = ends >= ends[on_time].min(initial=np.inf)
    interrupted = since & (lived < gaps - _NEAR * interval)
    # A unit that skips a round, or has a slower one, is still on the calendar.
    on_a_round = np.abs(gaps / interval - np.maximum(np.round(gaps / interval), 1)) < _NEAR
    kept = (interrupted & on_a_round).sum()
    put_off = (interrupted & (np.abs(lived / interval - 1) < _NEAR)).sum()
    if on_time[recent].mean() < 0.6 or kept < 2 or kept <= put_off or kept < interrupted.sum() / 2:
        return None
    first = float((ends - gaps)[on_time].min())
    return Calendar(float(np.median(gaps[on_time])), first, float(days.max()))


def share_overdue(rows: Rows, age: float) -> float:
    """The share of the running that took place well past this age."""
    running = rows["count"] @ (rows["age"] - rows["entry_age"])
    past = np.maximum(rows["age"] - np.maximum(rows["entry_age"], (1 + _NEAR) * age), 0)
    return float(rows["count"] @ past / running) if running > 0 else 0.0


def lone_campaign(rows: Rows, n_assets: int) -> float | None:
    """The day of a single campaign, where that accounts for nearly all the planned jobs."""
    jobs = rows.take(is_planned(rows) & ~np.isnat(rows["ended"]))
    if len(jobs) <= max(2, n_assets / 2):
        return None
    days = meter.days(jobs["ended"])
    middle = float(np.median(days))
    if (np.abs(days - middle) <= _CAMPAIGN_DAYS / 2).mean() < 0.8:
        return None
    # Units that were fitted together also fall due together, but then at one age.
    ages = jobs["age"][jobs["age"] > 0]
    by_age = ages.size and (np.abs(ages / np.median(ages) - 1) < _NEAR).mean() > 0.9
    return None if by_age else middle


def from_day(rows: Rows, history: History, day: float) -> Rows:
    """The running that took place from that day on."""
    later = rows.take(meter.days(rows["ended"]) > day)
    return later.having(entry_age=history.age_on(later, day))


def latest_practice(rows: Rows, history: History) -> tuple[Rows, float | None]:
    """The running since the planned ages last changed, and about when that was, if they have."""
    changed = None
    for _ in range(3):
        ends = meter.days(rows["ended"])[rows["outcome"] != "in_service"]
        if is_planned(rows).sum() < 5 or np.isnan(ends).any() or np.isnat(rows["ended"]).any():
            break
        days = np.unique(np.quantile(ends, [0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.9]))
        windows = [from_day(rows, history, day) for day in days.tolist()]
        chances = [_log_chance_if_steady(rows, window) for window in windows]
        if min(chances) > np.log(_SHIFT_BY_CHANCE):
            break
        best = int(np.argmin(chances))
        rows, changed = windows[best], float(days[best])
    return rows, changed


def _at_risk(rows: Rows, ages: Floats) -> Floats:
    def passed(marks: Floats) -> Floats:
        order = np.argsort(marks)
        return np.append(0, rows["count"][order].cumsum())[np.searchsorted(marks[order], ages)]

    return passed(rows["entry_age"]) - passed(rows["age"])


def _jobs_at_once(jobs: Rows) -> float:
    """How many jobs count as one piece of evidence, where they come in campaigns."""
    weeks = np.bincount(((days := meter.days(jobs["ended"])) - days.min()).astype(int) // 7)
    return max(1.0, float(weeks @ weeks / weeks.sum() / (1 + weeks.mean())))


def _log_chance_if_steady(whole: Rows, recent: Rows) -> float:
    """A log-rank test of the recent running against the rest, in up to four bands of age."""
    jobs, new = whole.take(is_planned(whole)), recent.take(is_planned(recent))
    ages, index = np.unique(jobs["age"], return_inverse=True)
    done, at_risk = np.bincount(index, jobs["count"]), np.maximum(_at_risk(whole, ages), 1)
    seen = np.bincount(np.searchsorted(ages, new["age"]), new["count"], ages.size)
    part = np.minimum(_at_risk(recent, ages) / at_risk, 1)
    variance = done * part * (1 - part) * np.maximum(at_risk - done, 0) / np.maximum(at_risk - 1, 1)
    band = np.minimum((4 * (done.cumsum() - done) / done.sum()).astype(int), 3)
    surplus, spread = np.bincount(band, seen - done * part), np.bincount(band, variance)
    # The 0.5 keeps a band with a lone job from deciding.
    statistic = float(np.sum(surplus**2 / (spread + 0.5))) / _jobs_at_once(jobs)
    return float(np.log(max(special.chdtrc(surplus.size, statistic), 1e-300)) - 1e-9 * statistic)


@dataclass(frozen=True)
class PlannedAges:
    """`ages` are equally likely, and infinite for units that would never be replaced.

    `bounds` has them at their 95% bounds. `usual` is their median, if that is finite, and
    `is_regular` says that most lie near it.
    """

    ages: tuple[float, ...]
    bounds: tuple[tuple[float, ...], ...]
    usual: float | None
    is_regular: bool
    count: float


def planned_ages(rows: Rows) -> PlannedAges | None:
    """By Kaplan–Meier, since a failure hides the age at which the part would have been replaced."""
    if "removed" not in rows["outcome"] or (lives := as_planned_lives(rows)).n_failures < 2:
        return None
    seen, survival = empirical_survival(lives)
    shares = 1 - (np.arange(_AGES) + 0.5) / _AGES
    each = np.array(
        [
            np.append(seen, np.inf)[np.searchsorted(-curve, -shares)]
            for curve in (survival, *_greenwood(survival, _at_risk(rows, seen)))
        ]
    )
    usual = float(each[0, _AGES // 2 - 1])
    if usual < np.inf and lives.oldest < (1 + _NEAR) * seen[-1]:
        each = np.minimum(each, lives.oldest)  # the last few are late, and not exempt
    ages, (own, *bounds) = each[0], map(tuple, each.tolist())
    if usual == np.inf:
        return PlannedAges(own, tuple(bounds), None, False, lives.n_failures)
    off = np.abs(lives.age / usual - 1)
    near, exact = (lives.count @ (lives.failed & (off < reach)) for reach in (_NEAR, 0.02))
    is_regular = (near >= 4 or exact >= 2) and (np.abs(ages / usual - 1) < _NEAR).mean() >= 0.6
    # Stray removals thin out the oldest few units too, but then they lie at all other ages as well.
    is_regular = is_regular and (near >= 10 or near >= lives.n_failures / 3)
    return PlannedAges(own, tuple(bounds), usual, bool(is_regular), lives.n_failures)


def _greenwood(survival: Floats, at_risk: Floats) -> tuple[Floats, Floats]:
    """The 95% bounds of a Kaplan–Meier curve, each made to fall."""
    before = np.append(1.0, survival[:-1])
    steps = np.divide(before, survival, out=np.ones_like(before), where=survival > 0) - 1
    reach = 1.96 * survival * np.sqrt(np.cumsum(steps / np.maximum(at_risk, 1)))
    return np.minimum.accumulate(survival - reach), np.minimum.accumulate(survival + reach)
