"""Findings about a class whose imports do not go together."""

import numpy as np
import pandas as pd

from ..config.findings import Code
from . import meter
from .class_records import ClassRecords
from .marks import distinct_currencies
from .rows import Rows
from .schema import MONEY
from .words import counted, listing

_FEW_ASSETS = 3


def with_overlaps_checked(records: ClassRecords) -> ClassRecords:
    if len(records.imports) < 2:
        return records
    checks = {
        Code.EXPORTS_DISAGREE: _unconfirmed,
        Code.IDS_MAY_COLLIDE: _colliding_ids,
        Code.CURRENCIES_DIFFER: _currencies,
    }
    for code, check in checks.items():
        if message := check(records):
            records = records.with_finding(code, message)
    return records


def _jobs(records: ClassRecords) -> Rows | None:
    events = records.rows.get("events")
    if events is None or np.ptp(events["import_id"]) == 0:
        return None
    jobs = events.take(events["event"] != "meter")
    return jobs if len(jobs) else None


def _unconfirmed(records: ClassRecords) -> str | None:
    if (jobs := _jobs(records)) is None or not len(lacking := jobs.take(jobs["unconfirmed"])):
        return None
    places = listing(map(records.place, lacking.take(slice(10)).records()), 10)
    return (
        f"{counted(len(lacking), 'order')} of an earlier export did not come again in a later one "
        f"for the same dates, and still count: {places}. If they were deleted, moved or retyped, "
        "take them out of that file and import it with --replace, or `wearout forget` it."
    )


def _colliding_ids(records: ClassRecords) -> str | None:
    """Each of two files has a whole history of the same assets, over the same years."""
    if (jobs := _jobs(records)) is None:
        return None
    (asset, ids), day = pd.factorize(jobs["asset_id"]), meter.days(jobs["date"])
    order = np.lexsort((day, jobs["import_id"], asset))
    asset, source, day = asset[order], jobs["import_id"][order], day[order]
    # A span is one asset's orders in one import.
    starts = np.flatnonzero(np.diff(asset, prepend=-1) | np.diff(source, prepend=-1))
    failed = jobs["event"][order] == "failure"
    whole = np.logical_or.reduceat(failed, starts) & np.logical_or.reduceat(~failed, starts)
    first, last = day[starts][whole], np.maximum.reduceat(day, starts)[whole]
    asset, source = asset[starts][whole], source[starts][whole]
    shared = np.minimum(last[1:], last[:-1]) - np.maximum(first[1:], first[:-1])
    shorter = np.minimum((last - first)[1:], (last - first)[:-1])
    twice = np.flatnonzero((np.diff(asset) == 0) & (shared > shorter / 2))
    if len(assets := ids[np.unique(asset[twice])]) < max(_FEW_ASSETS, len(ids) / 4):
        return None
    files = (records.imports[n].name for n in np.union1d(source[twice], source[twice + 1]))
    return (
        f"{counted(len(assets), 'asset')} had a different history over the same years in several "
        f"files ({listing(files)}). If two sites use the same ids, import each file again with "
        f"--set position=SITE to keep them apart. Assets: {listing(assets)}."
    )


def _currencies(records: ClassRecords) -> str | None:
    if not (mixed := {n: i for n, i in records.imports.items() if i.currency}):
        return None
    files: dict[str, str] = {}
    for rows in records.rows.values():
        costs = [rows[name] > 0 for name in MONEY if name in rows.columns]
        for number in np.unique(rows["import_id"][np.any(costs, axis=0)]) if costs else ():
            if entry := mixed.get(number):
                files[str(entry.currency)] = entry.name
    if len(currencies := distinct_currencies(set(files))) < 2:
        return None
    return (
        f"The costs are in {listing(f'{c} ({files[c]})' for c in currencies)}, and are taken as "
        "they stand. Import again with --value currency:CODE=RATE to bring them to one."
    )
