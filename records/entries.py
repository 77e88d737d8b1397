"""Joins the jobs that people record in wearout to the imported records, each job once."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.findings import Code
from . import meter
from .class_records import ENTERED, ClassRecords, Entry, Import, Match
from .rows import DAY, Rows
from .schema import EMPTY, FIELDS

SHORTEST_WINDOW, LONGEST_WINDOW = 7, 31  # days by which an order's date may differ from the job's
_SURELY = 3  # days, within which even an order of another kind is the same job
_OF_A_LIFE = 0.2
_SAME_KIND = {
    "failure": ("failure", "repair", "install"),
    "repair": ("repair", "failure"),
    "preventive": ("preventive", "install"),
    "install": ("install", "preventive"),
    "retire": ("retire",),
}


def jobs_of(records: ClassRecords, asset_id: str) -> Rows | None:
    """An asset's orders, with `at` for when: the day, or in a log with no dates the meter."""
    if (events := records.rows.get("events")) is None:
        return None
    if not len(own := events.take(events["asset_id"] == asset_id)):
        return None
    own = own.having(at=own["meter"] if is_by_meter(own) else np.floor(meter.days(own["date"])))
    return own.take(np.isfinite(own["at"]))


def is_by_meter(orders: Rows) -> bool:
    return bool(np.isnat(orders["date"]).all())


def is_in_lifetimes(records: ClassRecords, asset_id: str) -> bool:
    """Whether a table of lives, and no order, gives the asset's state."""
    lives = records.rows.get("lifetimes")
    return (
        jobs_of(records, asset_id) is None and lives is not None and asset_id in lives["asset_id"]
    )


def is_new(at: float, entry_at: float, known: Sequence[float]) -> bool:
    """A job that was on record when the entry was made is another job, even if it has moved."""
    return all(abs(at - entry_at) < abs(at - old) for old in known)


def with_entries(records: ClassRecords, entries: Sequence[Entry]) -> ClassRecords:
    """Entries become orders, unless an order has come for them. Lives take theirs later."""
    if not entries:
        return records
    on_lives = tuple(entry for entry in entries if is_in_lifetimes(records, entry.asset_id))
    orders = [entry for entry in entries if entry not in on_lives]
    records = replace(_without_old_readings(records, entries), entries=on_lives)
    records = _matched(records, orders)
    taken = {match.entry.id for match in records.matches}
    if not (left := [entry for entry in orders if entry.id not in taken]):
        return records
    events, added = records.rows.get("events"), _as_orders(records, left)
    return replace(
        records,
        rows={**records.rows, "events": added if events is None else Rows.join([events, added])},
        imports={
            ENTERED: Import("the jobs recorded here", left[-1].recorded_on),
            **records.imports,
        },
    )


def _typical_gap(events: Rows) -> float:
    jobs = events.take(events["event"] != "meter")
    at = pd.Series(jobs["meter"] if is_by_meter(jobs) else meter.days(jobs["date"])).sort_values()
    gaps = at.groupby(jobs["asset_id"][at.index]).diff().to_numpy()
    return float(np.median(gaps[gaps > 0])) if (gaps > 0).any() else np.inf


def _matched(records: ClassRecords, entries: Sequence[Entry]) -> ClassRecords:
    """The nearest pairs first, and each order for one entry."""
    if (events := records.rows.get("events")) is None:
        return records
    reach, pairs, near = _OF_A_LIFE * _typical_gap(events), [], {}
    for entry in entries:
        if (jobs := jobs_of(records, entry.asset_id)) is None:
            continue
        at, window, surely = entry.day, np.clip(reach, SHORTEST_WINDOW, LONGEST_WINDOW), _SURELY
        if is_by_meter(jobs):
            at, window, surely = entry.meter or 0.0, reach / 2 if reach < np.inf else 0.0, 0
        for order in jobs.take(jobs["event"] != "meter").records():
            apart, kinds = abs(order["at"] - at), (order["event"], entry.event)
            if not is_new(order["at"], at, entry.known) or kinds.count("retire") == 1:
                continue
            if apart <= (window if order["event"] in _SAME_KIND[entry.event] else surely):
                pairs.append((apart, entry, order))
            elif apart <= 2 * window:
                near.setdefault(entry, order)
    matches: dict[tuple[str, float], Match] = {}
    for _, entry, order in sorted(pairs, key=lambda pair: pair[0]):
        if all(match.entry != entry for match in matches.values()):
            matches.setdefault((entry.asset_id, order["at"]), Match(entry, order))
    for match in matches.values():
        near.pop(match.entry, None)
        records = _reconciled(records, match)
    for entry, order in near.items():
        if (entry.asset_id, order["at"]) not in matches:
            message = (
                f"{entry.told} counts beside the {order['event']} order that came in after it "
                f"({records.place(order)}). If they are one job, undo the entry."
            )
            records = records.with_finding(Code.ENTRY_IN_DOUBT, message, entry.asset_id)
    return replace(records, matches=tuple(matches.values()))


def _reconciled(records: ClassRecords, match: Match) -> ClassRecords:
    """The order holds. But an install says nothing of why the old part came out."""
    entry, order, events = match.entry, match.order, records.rows["events"]
    if (entry.event, order["event"]) == ("failure", "install"):
        same = (events["import_id"] == order["import_id"]) & (events["line"] == order["line"])
        same &= (events["event"] == "install") & (events["asset_id"] == entry.asset_id)
        events = events.having(event=np.where(same, "failure", events["event"]))
        return replace(records, rows={**records.rows, "events": events})
    if entry.event == order["event"] or {entry.event, order["event"]} == {"install", "preventive"}:
        return records
    message = (
        f"{entry.told} has come in as a {order['event']} order ({records.place(order)}), and "
        "counts as that. If the order is wrong, correct it. If not, undo the entry."
    )
    return records.with_finding(Code.ENTRY_IN_DOUBT, message, entry.asset_id)


def _moment(records: ClassRecords, entry: Entry) -> np.datetime64:
    """A reading on the day of a job was taken of the old part."""
    start = np.datetime64(entry.date, "s")
    if (readings := records.rows.get("readings")) is None:
        return start
    dates = readings["date"][readings["asset_id"] == entry.asset_id]
    that_day = dates[(dates >= start) & (dates < start + DAY)]
    return that_day.max() + np.timedelta64(1, "s") if that_day.size else start


def _as_orders(records: ClassRecords, entries: Sequence[Entry]) -> Rows:
    events = records.rows.get("events")
    has_meters = events is not None and not np.isnan(events["meter"]).all()

    def date(entry: Entry) -> np.datetime64 | None:
        jobs = jobs_of(records, entry.asset_id)
        jobs = events if jobs is None else jobs
        return None if jobs is not None and is_by_meter(jobs) else _moment(records, entry)

    def column(values: list[object], kind: object = object) -> np.ndarray:
        return np.array(values, kind)  # pyright: ignore[reportArgumentType, reportCallIssue]

    size = len(entries)
    blank = {name: np.full(size, EMPTY[form]) for name, form in FIELDS["events"].items()}
    return Rows(blank).having(
        import_id=np.full(size, ENTERED),
        line=column([entry.id for entry in entries], int),
        imported_at=column([entry.recorded_on for entry in entries], "datetime64[s]"),
        asset_class=np.full(size, records.name, object),
        asset_id=column([entry.asset_id for entry in entries]),
        event=column([entry.event for entry in entries]),
        date=column([date(entry) for entry in entries], "datetime64[s]"),
        meter=column([entry.meter if has_meters else None for entry in entries], float),
        cost=column([entry.cost for entry in entries], float),
        rule=np.full(size, None),
        unconfirmed=np.zeros(size, bool),
    )


def _without_old_readings(records: ClassRecords, entries: Sequence[Entry]) -> ClassRecords:
    """Readings that no dated life can take would be laid on the new part."""
    if (readings := records.rows.get("readings")) is None:
        return records
    old = np.zeros(len(readings), bool)
    for entry in (entry for entry in entries if entry.event != "repair"):
        before = np.isnat(readings["date"])
        before &= readings["imported_at"] <= np.datetime64(entry.recorded_on)
        if jobs_of(records, entry.asset_id) is None:
            before |= readings["date"] < np.datetime64(entry.date + dt.timedelta(1))
        old |= before & (readings["asset_id"] == entry.asset_id)
    tables = {**records.rows, "readings": readings.take(~old)}
    return replace(records, rows={kind: rows for kind, rows in tables.items() if len(rows)})
