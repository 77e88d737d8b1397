"""Tells a second order for one job from a new part that really failed early."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import special

from ..config.findings import Code, Finding
from .meter import Floats
from .order_kinds import are
from .rows import Rows
from .words import counted, listing

_LONGEST = 14.0  # days between two orders for one job, unless `same_job_days` says more
_LEAST_LIVES = 5
_STEEPEST = 0.4  # real early failures are taken to pile up no faster than t to this power


@dataclass(frozen=True, eq=False)
class _Jobs:
    """The moments at which assets had jobs, by asset and then in time order."""

    of_order: NDArray[np.intp]
    day: Floats
    since: Floats  # days since the asset's job before, or NaN
    broke: NDArray[np.bool_]
    retired: NDArray[np.bool_]

    @classmethod
    def of(cls, orders: Rows) -> "_Jobs":
        order = np.lexsort((orders["day"], orders["number"]))
        asset, day = orders["number"][order], orders["day"][order]
        since = np.append(np.nan, np.where(asset[1:] == asset[:-1], day[1:] - day[:-1], np.nan))
        index, is_new = np.empty(order.size, np.intp), since != 0
        index[order] = is_new.cumsum() - 1

        def has(event: str) -> NDArray[np.bool_]:
            return np.bincount(index, are(orders, event)) > 0

        return cls(index, day[is_new], since[is_new], has("failure") | has("repair"), has("retire"))

    @cached_property
    def follows_breakdown(self) -> NDArray[np.bool_]:
        return np.roll(self.broke, 1) & np.isfinite(self.since)


def join_second_orders(events: Rows, days: float | None) -> tuple[Rows, tuple[Finding, ...]]:
    """`job_day` becomes the day of an order's job, which for a second order is the first's.

    Orders within `days` after a breakdown are one job with it. By default the log shows how many.
    `events` have a `day`, a `kind` and their asset's `number`.
    """
    places = np.flatnonzero(~are(events, "meter") & np.isfinite(events["day"]))
    unchanged = events.having(job_day=events["day"]), ()
    if places.size < 2 or days == 0:
        return unchanged
    jobs = _Jobs.of(events.only("number", "day", "kind").take(places))
    window = _window(jobs) if days is None else days
    if not (soon := (jobs.since <= window) & ~jobs.retired).any():
        return unchanged
    head = np.arange(jobs.day.size)
    for job in np.flatnonzero(soon).tolist():
        if jobs.broke[first := head[job - 1]] and jobs.day[job] - jobs.day[first] <= window:
            head[job] = first
    job_day = events["day"].copy()
    job_day[places] = jobs.day[head[jobs.of_order]]
    if not len(second := events.take(job_day < events["day"])):
        return unchanged
    pairs = zip(second["asset_id"], second["date"].astype("datetime64[D]"), strict=True)
    why = (
        "as `same_job_days` asks"
        if days is not None
        else "as that is too soon for another. If they were real, set `same_job_days = 0`"
    )
    message = (
        f"{counted(len(second), 'order')} came within {counted(math.ceil(window), 'day')} of a "
        f"failure of the same asset, and each counts as part of that job, {why}. "
        f"Orders: {listing((f'{asset} on {day}' for asset, day in pairs), 20)}."
    )
    return events.having(job_day=job_day), (Finding(Code.ORDERS_MERGED, message),)


def _window(jobs: _Jobs) -> float:
    """The longest gap that belongs to a heap of short ones with a drop after it, or else 0."""
    if not (jobs.broke & jobs.follows_breakdown & (jobs.since <= _LONGEST)).any():
        return 0.0
    last = np.append(np.isnan(jobs.since[1:]), True)
    stretches = np.append(jobs.since[np.isfinite(jobs.since)], jobs.day.max() - jobs.day[last])
    typical = float(np.quantile(stretches, 0.75))
    gaps = np.sort(jobs.since[jobs.broke & jobs.follows_breakdown])
    for window in np.unique(gaps[gaps <= min(_LONGEST, typical / 20)])[::-1].tolist():
        enough = (stretches > window).sum() >= _LEAST_LIVES
        if enough and _is_heap(gaps, window, jobs, stretches) and not _is_real(jobs, window):
            return window
    return 0.0


def _is_heap(gaps: Floats, window: float, jobs: _Jobs, stretches: Floats) -> bool:
    """Early failures thin out gradually with age. Second orders stop."""
    reach = max(window, 1.0) if window > 0.25 else window
    within, near, far = np.searchsorted(gaps, [window, 4 * reach, 15 * reach], "right").tolist()
    if near - within > within / 4 or (gaps <= window / 3).sum() > 0.9 * within:
        return False
    chances = (
        special.bdtrc(within - 1, count, ratio**-_STEEPEST)
        for count, ratio in ((near, 4), (far, 15))
    )
    if min(chances) < (0.01 if window <= 4 else 0.001):  # over weeks, real failures can heap up
        return True
    # Too few for that test. They still stand out if nothing else fails for a long while after.
    lives = jobs.since[jobs.broke & (jobs.since > window)]
    expected = jobs.broke.sum() ** 2 * window / stretches.sum()
    if lives.size >= 8:
        shape = min(1.28 / max(float(np.log(lives).std()), 0.1), 2.0)
        expected = lives.size * (window / lives.mean()) ** shape
    return far == within and special.gammainc(within, expected) < 0.01


def _is_real(jobs: _Jobs, window: float) -> bool:
    """Parts that were fitted new or as planned have no second order, so there it is a failure."""
    quick = jobs.broke & (jobs.since <= window)
    repeats, fresh = (quick & jobs.follows_breakdown).sum(), (quick & ~jobs.follows_breakdown).sum()
    return bool(fresh >= 2 and fresh / (~jobs.broke).sum() > 0.4 * repeats / jobs.broke.sum())
