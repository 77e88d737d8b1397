"""Checks a job that someone records against the asset's records, so that a slip is refused."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.errors import InputError, suggest
from . import meter
from .build import build_history
from .class_records import ENTERED, ClassRecords, Entry
from .entered_lives import running_since
from .entries import LONGEST_WINDOW, is_by_meter, is_in_lifetimes, jobs_of
from .history import AsOf, History
from .rows import Rows
from .spellings import plain_id

EVENTS = ("failure", "preventive", "repair", "install", "retire")
LARGEST = 1e15  # of a meter or a cost
_MOST_KNOWN = 10
_FASTER = 4  # times the fastest use on record, beyond which a meter is a slip
_SLACK_DAYS = 7


def require_sound(entry: Entry) -> None:
    if entry.event not in EVENTS:
        raise InputError(f'"{entry.event}" is no kind of job. {suggest(entry.event, EVENTS)}')
    if not (0 < len(entry.asset_id) <= 500 and entry.asset_id == entry.asset_id.strip()):
        raise InputError("An asset's id has 1 to 500 characters, with no space at either end.")
    if entry.date > entry.recorded_on:
        raise InputError(
            f"The date is {entry.date}, which is still to come. Record a job once done."
        )
    if entry.date.year < 1950:
        raise InputError(f"The date is {entry.date}. Check the year.")
    for name, value in ("meter", entry.meter), ("cost", entry.cost):
        if value is not None and not 0 <= value <= LARGEST:
            raise InputError(f"The {name} must be a number from 0 to {LARGEST:,.0f}.")


def placed(entry: Entry, records: ClassRecords, as_of: AsOf) -> tuple[Entry, list[str]]:
    """Checks it against the asset's records, and notes the jobs that it is not."""
    asset, history = entry.asset_id, build_history(records, as_of)
    if entry.event != "install" and asset not in history.assets["asset_id"]:
        if records.has_asset(asset):
            raise InputError(f"{asset} is not in service. If it is back in use, record an install.")
        raise InputError(
            f'{records.name} has no asset "{asset}". {suggest(asset, history.assets["asset_id"])} '
            "For a new asset, record an install."
        )
    if not records.has_asset(asset):
        ids = history.assets["asset_id"]
        if alike := next((known for known in ids if plain_id(known) == plain_id(asset)), None):
            raise InputError(f'{records.name} already has "{alike}". Record the job under that id.')
    if is_in_lifetimes(records, asset):
        if asset not in history.assets["asset_id"]:
            raise InputError(f"{asset} was retired. To bring it back, undo that entry.")
        start = running_since(history, asset, as_of)
        _require_age(entry, history)
        if entry.day < np.floor(start):
            fitted = meter.moments(np.array([start]))[0].astype("datetime64[D]")
            raise InputError(
                f"The part in {asset} was fitted on about {fitted}, after this job. Add earlier "
                "lives to the table of lives."
            )
        return replace(entry, known=() if math.isnan(start) else (start,)), []
    jobs, events = jobs_of(records, asset), records.rows.get("events")
    _require_meter(entry, records, events if jobs is None else jobs, jobs)
    if events is not None and entry.event != "install" and not is_by_meter(events):
        first = events["date"][~np.isnat(events["date"])].min().astype("datetime64[D]")
        if np.datetime64(entry.date) < first:
            raise InputError(
                f"The date is {entry.date}, before the orders of {records.name} begin on {first}. "
                "Check the year."
            )
    if jobs is None:
        return entry, []
    by_meter = is_by_meter(jobs)
    jobs = jobs.take((jobs["event"] != "meter") & (jobs["import_id"] != ENTERED))
    apart = np.abs(jobs["at"] - ((entry.meter or 0.0) if by_meter else entry.day))
    nearest, notes = jobs.take(np.argsort(apart)[:_MOST_KNOWN]), []
    for order in nearest.take(slice(1)).records():
        told = f"{asset} has a {order['event']} order ({records.place(order)})"
        if apart.min() == 0 and entry.event != "retire":
            when = "at that meter" if by_meter else "on that day"
            raise InputError(f"{told} {when}, so the job is on record already.")
        if not by_meter and apart.min() <= LONGEST_WINDOW / 2:
            notes.append(
                f"{told} on {order['date']:%Y-%m-%d}. If that is this job, undo the entry."
            )
    if not by_meter and not notes and (jobs["at"] > entry.day).any():
        notes.append(f"{asset} has later jobs on record. If the date is a slip, undo the entry.")
    return replace(entry, known=tuple(nearest["at"].tolist())), notes


def _require_age(entry: Entry, history: History) -> None:
    """A table of lives has no meters, so there the figure is the part's own age."""
    if entry.meter is None:
        return
    own = history.assets.take(history.assets["asset_id"] == entry.asset_id)
    if own["pace"][0] > 0:
        raise InputError(
            "This class's lives have no meters, and the date gives the age. Leave it out."
        )
    least, most = (
        np.nan_to_num(own["current_age"][0]),
        2 * np.nanmax(history.lives["age"], initial=0),
    )
    if not least <= entry.meter <= most:
        raise InputError(
            f"In a table of lives, the meter is the part's own age at the job, which should be "
            f"from {least:,.0f} to {most:,.0f} {history.unit}. Check the figure, or leave it out."
        )


def _require_meter(
    entry: Entry, records: ClassRecords, like: Rows | None, own: Rows | None
) -> None:
    """`like` are the asset's orders, or for a new asset its class's."""
    events = records.rows.get("events")
    if entry.meter is None:
        if like is not None and is_by_meter(like):
            raise InputError(f"The orders of {records.name} go by the meter alone. Give the meter.")
        return
    if events is None or np.isnan(events["meter"]).all():
        raise InputError(f"The orders of {records.name} have no meters. Leave the meter out.")
    if own is None or not len(read := own.take(np.isfinite(own["meter"]))):
        return
    if is_by_meter(own):
        most = read["meter"].max() + _FASTER * _longest_step(events)
    elif len(before := read.take(read["at"] <= entry.day)):
        last = before.take(np.lexsort((before["meter"], before["at"]))[-1:])
        if last["meter"][0] > entry.meter:
            raise InputError(
                f"The meter of {entry.asset_id} already read {last['meter'][0]:,.0f} before that "
                "day. Check the figure. If the meter was replaced, leave it out."
            )
        days = entry.day - last["at"][0]
        gain = _FASTER * _fastest_use(events) * (days + _SLACK_DAYS)
        if records.settings.unit == "hours":
            gain = min(gain, 24 * (days + 1))
        most = last["meter"][0] + gain
    else:
        return
    if entry.meter > most:
        raise InputError(
            f"Going by its last reading and the use on record, the meter of {entry.asset_id} could "
            f"read {most:,.0f} at most, and not {entry.meter:,.0f}. Check the figure."
        )


def _readings(events: Rows) -> pd.DataFrame:
    read = {
        "asset": events["asset_id"],
        "meter": events["meter"],
        "day": meter.days(events["date"]),
    }
    return pd.DataFrame(read).dropna(subset="meter").sort_values(["day", "meter"])


def _longest_step(events: Rows) -> float:
    """From new, or between two orders of one asset."""
    read = _readings(events)
    return float(read.groupby("asset")["meter"].diff().fillna(read["meter"]).max()) or math.inf


def _fastest_use(events: Rows) -> float:
    """A day, of any asset over all its readings. Infinite where none has two that differ."""
    by_asset = _readings(events).dropna().groupby("asset")
    use, days = (np.asarray(by_asset[name].agg(np.ptp), float) for name in ("meter", "day"))
    rates = (use / days)[(use > 0) & (days > 0)]
    return float(np.max(rates)) if len(rates) else math.inf
