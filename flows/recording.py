"""Records one job on an asset, or takes it back, and updates the advice for its class."""

import datetime as dt
import math
from dataclasses import dataclass, replace

import numpy as np

from ..config.errors import InputError, suggest
from ..config.models import Settings
from ..config.zones import today
from ..db import entries, inputs
from ..db.database import Database
from ..db.journal import checked_name
from ..records import meter
from ..records.build import build_history
from ..records.class_records import ENTERED, ClassRecords, Entry
from ..records.classes import require_classes
from ..records.entered_lives import running_since
from ..records.entries import LONGEST_WINDOW, is_by_meter, is_in_lifetimes, jobs_of
from ..records.history import AsOf, History
from ..records.rows import Rows
from ..records.words import listing
from .refreshing import as_of_for, refresh_or_say

EVENTS = ("failure", "preventive", "repair", "install", "retire")
LARGEST = 1e15  # of a meter or a cost
_MOST_KNOWN = 10


@dataclass(frozen=True)
class Job:
    """With no `date` it was done today."""

    event: str
    asset_class: str
    asset_id: str
    date: dt.date | None = None
    meter: float | None = None
    cost: float | None = None


@dataclass(frozen=True)
class Recorded:
    """`notes` tell of an order that may be the same job, and of advice that was not updated."""

    number: int
    asset_class: str
    asset_id: str
    notes: list[str]


def named_asset(
    database: Database, settings: Settings, name: str, asset_class: str | None
) -> tuple[str, str]:
    """The class and the id that CLASS/ID, or an id by itself, stands for."""
    if asset_class is not None:
        return asset_class, name
    classes = inputs.load(database, settings).classes
    split = [(c, name[len(c) + 1 :]) for c in classes if name.startswith(f"{c}/")]
    known = [(c, a) for c, a in (*split, *((c, name) for c in classes)) if classes[c].has_asset(a)]
    if len(known) > 1:
        raise InputError(f"{name} is in {listing(c for c, _ in known)}. Choose one with --class.")
    if not (known or split):
        if "/" in name:
            require_classes([name.partition("/")[0]], classes)
        raise InputError(f'No class has an asset "{name}". For a new one, write CLASS/ID.')
    return (known or split)[0]


def record(database: Database, settings: Settings, job: Job, author: str) -> Recorded:
    checked_name(author)
    now = today(settings.timezone)
    entry = Entry(
        0, job.asset_class, job.asset_id, job.event, job.date or now, job.meter, job.cost, now
    )
    _require_sound(entry)
    if not (found := inputs.load(database, settings, job.asset_class).classes):
        require_classes([job.asset_class], inputs.load(database, settings).classes)
    as_of = as_of_for(database, job.asset_class, entry.date)
    entry, notes = _placed(entry, found[job.asset_class], AsOf.parse(as_of, settings.timezone))
    number = entries.add_entry(database, entry, author)
    notes += refresh_or_say(database, settings, job.asset_class, entry.date)
    return Recorded(number, job.asset_class, job.asset_id, notes)


def undo(database: Database, settings: Settings, number: int, author: str) -> Recorded:
    row = entries.undo_entry(database, number, author)
    name = row["asset_class"]
    return Recorded(number, name, row["asset_id"], refresh_or_say(database, settings, name))


def _require_sound(entry: Entry) -> None:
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


def _placed(entry: Entry, records: ClassRecords, as_of: AsOf) -> tuple[Entry, list[str]]:
    """Checks it against the asset's records, and notes the jobs that it is not."""
    asset, history = entry.asset_id, build_history(records, as_of)
    if entry.event != "install" and asset not in history.assets["asset_id"]:
        if records.has_asset(asset):
            raise InputError(f"{asset} is not in service. If it is back in use, record an install.")
        raise InputError(
            f'{records.name} has no asset "{asset}". {suggest(asset, history.assets["asset_id"])} '
            "For a new asset, record an install."
        )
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
    if own is not None and not is_by_meter(own):
        read = own.take((own["at"] <= entry.day) & np.isfinite(own["meter"]))
        if len(read) and (last := read["meter"][read["at"].argmax()]) > entry.meter:
            raise InputError(
                f"The meter of {entry.asset_id} already read {last:,.0f} before that day. Check "
                "the figure. If the meter was replaced, leave it out."
            )
