"""Rows of a lifetimes table to lives as of one moment."""

import numpy as np
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from .dated_ages import with_ends
from .history import AsOf, History
from .lookup import numbered
from .rows import Rows, days_between
from .words import counted, listing

_OUTCOMES = np.array(["removed", "in_service", "failed"], object)


def lives_from_lifetimes(
    rows: Rows,
    as_of: AsOf,
    unit: str,
    observed_from: np.datetime64 | None,
    pace: NDArray[np.float64],
    pace_is_known: NDArray[np.bool_],
) -> History:
    """`pace` is each row's age per day. An asset's lives go by date, or else by row order."""
    unseen = np.full(len(rows), np.datetime64("NaT", "s"))
    rows, findings = rows.having(pace=pace, written=np.isfinite(rows["age"]), last_seen=unseen), []
    rows = rows.having(own_pace=pace)
    dated = not (np.isnat(rows["installed_at"]).all() and np.isnat(rows["ended_at"]).all())
    if dated:
        rows, findings = _by_dates(with_ends(rows, pace_is_known), as_of, observed_from)
    ids, status, age = rows["asset_id"], rows["status"], rows["age"]
    codes, names = numbered(ids)
    named = np.flatnonzero(codes >= 0)
    stated = status == "in_service"
    # The life in service is the one so marked, or else the asset's last if it is `censored`.
    last, marked = np.full(names.size, -1), np.full(names.size, -1)
    last[codes[named]] = named
    marked[codes[named][stated[named]]] = named[stated[named]]
    current = np.where(marked >= 0, marked, np.where(status[last] == "censored", last, -1))
    running = stated.copy()
    running[current[current >= 0]] = True
    outcome = _OUTCOMES[np.where(status == "failed", 2, running)]

    several = np.bincount(codes[named], stated[named], names.size) > 1
    if several.any():
        findings.append(
            Finding(
                Code.SEVERAL_IN_SERVICE,
                f"{counted(several.sum(), 'asset')} had more than one life in service, and the "
                f"last gives the current age. Give each position its own asset_id, or mark the "
                f"others as removed. Assets: {listing(names[several])}.",
            )
        )
    current_age = np.where(current >= 0, age[current], np.nan)
    if as_of.is_now:  # an age in a file was true on the day of its import
        since = np.maximum(days_between(rows["imported_at"][current], as_of.moment), 0)
        since = np.where(np.isnat(rows["ended_at"][current]), since, 0)
        current_age = current_age + np.nan_to_num(since * rows["pace"][last])
    places = np.empty(len(rows), object)
    lives = Rows(
        {
            "asset_id": ids,
            "life": np.arange(len(rows)) + len(rows) * running,
            "entry_age": np.nan_to_num(rows["entry_age"]),
            "age_lower": rows["age_lower"],
            "age": age,
            "outcome": outcome,
            "count": rows["count"].astype(float),
            "failure_mode": rows["failure_mode"],
            "cost": rows["cost"],
            "started": rows["installed_at"],
            "ended": rows["ended_at"],
            "orders": places,
            "import_id": rows["import_id"].astype(float),
            "pace": rows["own_pace"],
            "written": rows["written"],
            "last_seen": rows["last_seen"],
            "attributes": rows["attributes"],
        }
    )
    state = {"current_age": current_age, "least_age": current_age, "pace": rows["pace"][last]}
    return History(unit, lives, Rows({"asset_id": names} | state), tuple(findings))


def _by_dates(
    rows: Rows, as_of: AsOf, observed_from: np.datetime64 | None
) -> tuple[Rows, list[Finding]]:
    """Ages from dates, with what happened after the moment undone."""
    start, end, age, pace = rows["installed_at"], rows["ended_at"], rows["age"], rows["pace"]
    with np.errstate(all="ignore"):
        # A life with both an age and two dates shows its own rate of use.
        own = age / days_between(start, end)
    pace = np.where(np.isfinite(own) & (own > 0), own, pace)
    lead = np.where(np.isnat(start) & ~np.isnat(end), age / pace * 86400, np.nan)
    start = np.where(lead < 1e10, end - np.nan_to_num(lead).astype("timedelta64[s]"), start)
    later = end > as_of.cutoff
    still = np.isnat(end) & np.isin(rows["status"], ["in_service", "censored"])
    by_date = later | (still & (np.isnan(age) | ~np.isnat(rows["last_seen"])))
    end = np.where(by_date, np.maximum(as_of.moment, start), end)
    age = np.where(np.isnan(age) | by_date, days_between(start, end) * pace, age)
    entry, keep = np.nan_to_num(rows["entry_age"]), ~(start > as_of.cutoff)
    if observed_from is not None:
        entry = np.fmax(entry, days_between(start, observed_from) * pace)
        keep &= ~(end < observed_from)
    findings = []
    if (unknown := keep & np.isnan(age) & np.isfinite(days_between(start, end))).any():
        message = (
            f"{counted(unknown.sum(), 'life', 'lives')} had dates but no age, and the unit is not "
            "calendar time. The fit leaves them out until you set `usage_per_day`."
        )
        findings.append(Finding(Code.USAGE_UNKNOWN, message))
    if (late := keep & ~later & (np.nan_to_num(rows["entry_age"]) > age)).any():
        message = (
            f"{counted(late.sum(), 'life', 'lives')} had an entry_age above the age between its "
            f"dates, and the fit leaves them out. Check lines {listing(rows['line'][late])}."
        )
        findings.append(Finding(Code.ENTRY_AFTER_END, message))
    rows = rows.having(
        age=np.where(late, np.nan, age),
        entry_age=np.minimum(entry, age),
        age_lower=np.where(by_date, np.nan, np.minimum(rows["age_lower"], age)),
        status=np.where(later | (still & ~np.isnat(start)), "in_service", rows["status"]),
        installed_at=start,
        ended_at=end,
        own_pace=pace,
        written=rows["written"] & ~by_date,
    ).take(keep)
    return rows.take(np.argsort(rows["installed_at"], kind="stable")), findings
