"""Findings about a class whose imports do not go together."""

import numpy as np
import pandas as pd

from ..config.findings import Code
from . import meter
from .class_records import ClassRecords
from .history import is_job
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
    return events.take(events["event"] != "meter")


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
    failed = jobs["event"] == "failure"
    frame = pd.DataFrame({"day": meter.days(jobs["date"]), "failed": failed})
    frame["other"] = ~failed & (is_job(jobs) | (jobs["event"] == "install"))
    spans = frame.groupby([jobs["asset_id"], jobs["import_id"]]).agg(
        first=("day", "min"), last=("day", "max"), failed=("failed", "any"), other=("other", "any")
    )
    spans = spans.loc[spans["failed"] & spans["other"]].sort_values("first")
    reached = spans.groupby(level=0)["last"].shift()
    twice = spans.index[reached > (spans["first"] + spans["last"]) / 2]
    assets = twice.get_level_values(0).unique()
    if len(assets) < max(_FEW_ASSETS, len(set(jobs["asset_id"])) / 4):
        return None
    files = (records.imports[n].name for n in sorted(spans.loc[assets].index.unique(1)))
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
