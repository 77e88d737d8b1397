"""Gives an end to each lifetimes row that has a start and an age."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import meter
from .meter import Floats
from .rows import Rows

_LAST_DAY = 2e5  # since 1970. A sum beyond it comes from a wrong unit
_COARSE = 15  # steps in a mean life


def with_ends(rows: Rows, pace_is_known: NDArray[np.bool_]) -> Rows:
    """A life ended at its start plus its age. One in service was last seen then.

    Hours may be hours of use. With no `usage_per_day`, they are taken for calendar time only if
    that brings the lives in service to one date, as on the day of an export.
    """
    start, end = meter.days(rows["installed_at"]), meter.days(rows["ended_at"])
    total = start + rows["age"] / rows["pace"]
    total = np.where(np.isnan(end) & (total < _LAST_DAY), total, np.nan)
    # An end date on a life in service is the day on which it was last seen.
    total = np.where(np.isnan(rows["age"]), end, total)
    following = _next_starts(rows, start)
    # With no asset, nothing says whether a censored life is still running.
    last = (rows["status"] == "censored") & pd.notna(rows["asset_id"]) & np.isnan(following)
    running = (rows["status"] == "in_service") | last
    seen = total[running & np.isfinite(total)]
    if not (pace_is_known.all() or (seen.size > 1 and np.ptp(seen) <= 31)):
        total = np.where(running & np.isfinite(rows["age"]), np.nan, total)
    summed = np.isfinite(total) & np.isnan(end)
    if _is_rounded(rows.take(summed), total[summed & running]):
        rows, total = _from_dates(rows, total, summed, running, following)
    running &= np.isfinite(total)
    return rows.having(
        ended_at=meter.moments(np.where(running, np.nan, np.where(np.isnan(total), end, total))),
        last_seen=meter.moments(np.where(running, total, np.nan)),
    )


def _next_starts(rows: Rows, start: Floats) -> Floats:
    """The start of the same asset's next life, or NaN."""
    ordered = pd.Series(start).sort_values()
    return ordered.groupby(rows["asset_id"][ordered.index]).shift(-1).sort_index().to_numpy()


def _is_rounded(rows: Rows, seen: Floats) -> bool:
    """Whole months or years scatter the running lives' sums over one step, around the export."""
    if seen.size < 3 or (rows["age"] % 1 != 0).any() or rows["age"].mean() >= _COARSE:
        return False
    step = 1 / np.median(rows["pace"])
    return bool(step > 27 and np.ptp(seen) < 1.05 * step)


def _from_dates(
    rows: Rows,
    total: Floats,
    summed: NDArray[np.bool_],
    running: NDArray[np.bool_],
    following: Floats,
) -> tuple[Rows, Floats]:
    """The dates know more than such ages do. The rows with better ages, and their ends."""
    start, step = meter.days(rows["installed_at"]), 1 / np.median(rows["pace"])
    seen, latest = total[summed & running], np.nanmax(start)
    # Where parts are fitted all the time, the export was made just after the latest.
    busy = (start > latest - step / 4).sum() >= 3 and latest > seen.max() - 1.25 * step
    export = latest if busy else max(seen.max(), latest)
    rounded_by = np.clip(np.round(2 * (export - seen.mean()) / step) / 2, -0.5, 0.5)
    exact = summed & ~running & (np.abs(following - total) <= step)
    vague = summed & ~running & ~exact
    middle = np.maximum(rows["age"] + rounded_by, 0.25)
    failed = vague & (rows["status"] == "failed") & np.isnan(rows["age_lower"])
    age = np.where(failed, rows["age"] + rounded_by + 0.5, np.where(vague, middle, rows["age"]))
    rows = rows.having(
        age=np.where(exact, np.nan, np.maximum(age, np.where(failed, 0.5, 0))),
        age_lower=np.where(failed, np.maximum(age - 1, 0), rows["age_lower"]),
        written=rows["written"] & ~summed,
    )
    ends = np.where(exact, following, np.where(running, export, start + middle * step))
    return rows, np.where(summed, np.minimum(ends, export), total)
