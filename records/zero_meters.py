"""Tells a meter reading of 0 that only means that none was entered."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.findings import Code
from .class_records import ClassRecords
from .words import counted, listing


def without_zero_meters(records: ClassRecords) -> ClassRecords:
    """A 0 is real at a new meter, which the next reading shows, and on a machine that is new."""
    events = records.rows.get("events")
    if events is None or not (events["meter"] == 0).any() or np.isnat(events["date"]).all():
        return records
    order = np.lexsort((-events["meter"], events["date"]))
    rows = events.take(order)
    reading, zero = rows["meter"], rows["meter"] == 0
    others = pd.Series(np.where(reading > 0, reading, np.nan)).groupby(rows["asset_id"])
    before, after = others.ffill().to_numpy(), others.bfill().to_numpy()
    is_first = ~pd.Index(rows["asset_id"]).duplicated()
    has_run = np.isin(rows["event"], ["failure", "repair", "retire"])
    has_run |= (rows["event"] == "preventive") & ~is_first
    if not (blank := zero & has_run & ~(after < before)).any():
        return records
    cleared = events["meter"].copy()
    cleared[order[blank]] = np.nan
    message = (
        f"{counted(blank.sum(), 'order')} had a meter reading of 0 on a machine that had run, "
        f"which is taken as not entered. Assets: {listing(rows['asset_id'][blank])}."
    )
    records = replace(records, rows={**records.rows, "events": events.having(meter=cleared)})
    return records.with_finding(Code.STRAY_METER_READING, message)
