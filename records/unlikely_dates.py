"""Sets aside the dates that cannot be true: placeholders, and days that are still to come."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..config.findings import Code
from .class_records import ClassRecords
from .history import AsOf, is_job
from .placeholders import is_placeholder
from .rows import DAY, Rows
from .table import Mask
from .units import YEAR
from .words import counted, listing

_DATES = {
    "events": ("date",),
    "lifetimes": ("installed_at", "ended_at"),
    "assets": ("installed_at",),
    "readings": ("date",),
}
_NO_DATE = np.datetime64("NaT", "s")
_STRAY = 30 * YEAR  # before all other dates


def _dated(records: ClassRecords) -> Iterator[tuple[str, str]]:
    for kind, rows in records.rows.items():
        yield from ((kind, name) for name in _DATES[kind] if not np.isnat(rows[name]).all())


def _named(records: ClassRecords, rows: Rows, field: str) -> str:
    shown = rows.take(slice(20)).records()
    places = (
        f"{row['asset_id'] or 'a life'} on {row[field]:%Y-%m-%d} ({records.place(row)})"
        for row in shown
    )
    return listing(places, 20) + (f" and {len(rows) - 20:,} more" if len(rows) > 20 else "")


def _without(records: ClassRecords, kind: str, field: str, wrong: Mask) -> ClassRecords:
    """A row that needs the date goes. Its asset stays, with an unknown age."""
    rows, tables = records.rows[kind], dict(records.rows)
    if kind in ("events", "readings"):
        tables[kind] = rows.take(~wrong)
    else:
        tables[kind] = rows.having(**{field: np.where(wrong, _NO_DATE, rows[field])})
    unplaced = (*records.unplaced, *filter(None, rows["asset_id"][wrong]))
    return replace(records, rows={k: r for k, r in tables.items() if len(r)}, unplaced=unplaced)


def without_placeholders(records: ClassRecords) -> ClassRecords:
    if not (dated := list(_dated(records))):
        return records
    everything = np.concatenate([records.rows[kind][field] for kind, field in dated])
    if not (suspects := everything[is_placeholder(everything)]).size:
        return _doubting_strays(records, everything)
    for kind, field in dated:
        rows = records.rows[kind]
        if not (wrong := np.isin(rows[field], suspects)).any():
            continue
        jobs = (wrong & is_job(rows)).sum() if kind == "events" else 0
        effect = (
            f"{counted(jobs, 'job')} with such a date had to be left out, which joins two lives"
            if jobs
            else "What it dates has an unknown age"
        )
        message = (
            f"{counted(wrong.sum(), 'row')} had a date that systems write when they know none, and "
            f"it is taken as unknown. {effect}. Enter the true dates if you have them: "
            f"{_named(records, rows.take(wrong), field)}."
        )
        code = Code.JOBS_UNDATED if jobs else Code.PLACEHOLDER_DATE
        records = _without(records, kind, field, wrong).with_finding(code, message)
    return records


def _doubting_strays(records: ClassRecords, dates: np.ndarray) -> ClassRecords:
    """One start decades before every other, as 1921 for 2021 gives, can outweigh all the rest."""
    dates = dates[~np.isnat(dates)]
    first = dates.min()
    rest = dates[dates > first]
    if rest.size < 6 or dates.size > rest.size + 1:
        return records
    if (rest.min() - first) / DAY < max(_STRAY, 2 * (rest.max() - rest.min()) / DAY):
        return records
    kind, field = next((k, f) for k, f in _dated(records) if first in records.rows[k][f])
    rows = records.rows[kind]
    message = (
        f"One date lies {(rest.min() - first) / DAY / YEAR:.0f} years before all others, and is "
        f"taken as true. Check it: {_named(records, rows.take(rows[field] == first), field)}."
    )
    return records.with_finding(Code.STRAY_DATE, message)


def without_future(records: ClassRecords, as_of: AsOf) -> ClassRecords:
    """A row that was dated after its import was a slip or a plan, even once that day has come.

    A run as of a given day takes the rows up to that day at their word.
    """
    for kind, field in list(_dated(records)):
        rows = records.rows[kind]
        if "imported_at" not in rows.columns:
            continue
        wrong = rows[field] >= rows["imported_at"] + 2 * DAY  # a day's grace for time zones
        wrong &= as_of.is_now | (rows[field] > as_of.cutoff)
        if kind == "lifetimes" and field == "ended_at":  # on a running life it is only a due date
            wrong &= np.isin(rows["status"], ["failed", "removed"])
        if wrong.any():
            message = (
                f"{counted(wrong.sum(), 'row')} had a date after the day of import, and that date "
                "is left out. Correct any that are slips: "
                f"{_named(records, rows.take(wrong), field)}."
            )
            records = _without(records, kind, field, wrong).with_finding(Code.FUTURE_DATE, message)
    return records
