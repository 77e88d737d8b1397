"""What an import was understood to hold, in the user's terms."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np
import pandas as pd

from . import meter
from .class_records import ClassRecords
from .class_unit import stated_units
from .order_lines import order_days
from .rows import Rows, days_between
from .units import calendar_rate
from .words import counted

_RANKS = "failure", "repair", "preventive", "retire", "install", "meter"  # of orders at one moment


@dataclass(frozen=True)
class Understood:
    """One class's share of an import. `typical_life` is the median age at failure."""

    asset_class: str
    assets: int
    failures: int = 0
    repairs: int = 0
    planned: int = 0
    survivors: int = 0
    readings: int = 0
    joined: int = 0  # further lines of one job
    first: dt.date | None = None
    last: dt.date | None = None
    typical_life: float | None = None
    unit: str | None = None
    unit_is_assumed: bool = False

    @classmethod
    def total(cls, classes: Sequence["Understood"]) -> "Understood":
        names = "assets", "failures", "repairs", "planned", "survivors", "readings", "joined"
        days = [day for own in classes for day in (own.first, own.last) if day]
        return cls(
            f"All {len(classes):,} classes",
            *(sum(getattr(own, name) for own in classes) for name in names),
            first=min(days, default=None),
            last=max(days, default=None),
        )

    def sentence(self, kind: str) -> str:
        counts = [counted(self.assets, "asset")] if self.assets else []
        if kind in ("events", "lifetimes"):
            counts += [counted(self.failures, "failure")]
            counts += [counted(self.repairs, "repair")] * bool(self.repairs)
            counts += [counted(self.planned, "planned job"), counted(self.survivors, "survivor")]
        counts += [counted(self.readings, "reading")] * bool(self.readings)
        text = f"{self.asset_class}: {', '.join(counts) or 'settings'}"
        if self.first:
            text += f", {'installed ' * (kind == 'assets')}from {self.first} to {self.last}"
        if self.joined:
            text += f". {counted(self.joined, 'further line')} of one job did not count again"
        if (life := self.typical_life) is not None:
            shown = f"{life:,.0f}" if life >= 100 else format(Decimal(f"{life:.3g}"), "f")
            text += f". The typical life of those that failed is {shown} {self.unit}"
        elif self.unit:
            text += f". Age is in {self.unit}"
        return text + (", if that is the unit: nothing names one." if self.unit_is_assumed else ".")


def understand(records: ClassRecords, kind: str) -> Understood:
    """`records` has the rows of one file only."""
    if (rows := records.rows.get(kind)) is None:
        return Understood(records.name, len(set(records.unplaced)))
    names = [name for name in ("date", "installed_at", "ended_at") if name in rows.columns]
    dates = np.concatenate([rows[name] for name in names]).astype("datetime64[D]")
    dates = dates[~np.isnat(dates)]
    common = Understood(
        records.name,
        len({*rows["asset_id"], *records.unplaced} - {None}),
        readings=len(rows) if kind == "readings" else 0,
        first=dates.min().item() if dates.size else None,
        last=dates.max().item() if dates.size else None,
    )
    if kind == "events":
        return _with_orders(common, records, rows)
    return _with_lives(common, records, rows) if kind == "lifetimes" else common


def _median(values: np.ndarray, weights: np.ndarray) -> float | None:
    known = np.flatnonzero((values > 0) & (weights > 0))
    if not known.size:
        return None
    known = known[np.argsort(values[known])]
    total = np.cumsum(weights[known])
    sides = [np.searchsorted(total, total[-1] / 2, side) for side in ("left", "right")]
    return float(values[known][sides].mean())


def _is_assumed(records: ClassRecords) -> bool:
    return (
        stated_units(records)[None] > 0
        and not records.own_unit
        and records.settings.unit in (None, "days")
    )


def _with_lives(common: Understood, records: ClassRecords, rows: Rows) -> Understood:
    unit, status, count = records.settings.unit or "days", rows["status"], rows["count"]
    pace = records.settings.usage_per_day or calendar_rate(unit)
    dated = days_between(rows["installed_at"], rows["ended_at"]) * pace
    ages = np.where(np.isnan(rows["age"]), dated, rows["age"])
    ages = np.where(np.isnan(rows["age_lower"]), ages, (ages + rows["age_lower"]) / 2)
    return replace(
        common,
        failures=int(count @ (status == "failed")),
        planned=int(count @ (status == "removed")),
        survivors=int(count @ np.isin(status, ["in_service", "censored"])),
        typical_life=_median(ages, count * (status == "failed")),
        unit=unit,
        unit_is_assumed=_is_assumed(records),
    )


def _with_orders(common: Understood, records: ClassRecords, rows: Rows) -> Understood:
    unit, day = records.settings.unit or "days", order_days(rows, meter.days(rows["date"]))
    is_dated, metered = np.isfinite(day).any(), bool(stated_units(records))
    time, asset = day if is_dated else rows["meter"], pd.factorize(rows["asset_id"])[0]
    rank = pd.Categorical(rows["event"], _RANKS).codes
    order = np.lexsort((rank, time, asset))
    order = order[rows["event"][order] != "meter"]
    is_new = (np.diff(asset[order], prepend=-1) != 0) | (np.diff(time[order], prepend=np.nan) != 0)
    jobs = order[is_new | ((rows["event"][order] == "repair") & ~is_dated)]
    event = rows["event"][jobs]
    if metered:
        clock = rows["meter"]
        unit = "meter units" if is_dated and calendar_rate(unit) <= 1 else unit
    else:
        clock = day * (records.settings.usage_per_day or calendar_rate(unit))
    renewals = jobs[event != "repair"]
    follows = np.diff(asset[renewals], prepend=-1) == 0
    lives = np.where(
        follows, np.diff(clock[renewals], prepend=np.nan), np.nan if is_dated else clock[renewals]
    )
    is_last = np.diff(asset[jobs], append=-1) != 0
    return replace(
        common,
        failures=int((event == "failure").sum()),
        repairs=int((event == "repair").sum()),
        planned=int((event == "preventive").sum()),
        survivors=int(asset.max() + 1 - (is_last & (event == "retire")).sum()),
        joined=order.size - jobs.size,
        typical_life=_median(lives, 1.0 * (rows["event"][renewals] == "failure")),
        unit=unit,
        unit_is_assumed=_is_assumed(records) and not is_dated,
    )
