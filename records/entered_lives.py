"""Applies recorded jobs to the assets that only a table of lives describes."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..config.findings import Code, Finding
from . import meter
from .class_records import ENTERED, ClassRecords, Entry
from .entries import LONGEST_WINDOW, is_new
from .history import LIFE, STATE, AsOf, History
from .rows import Rows

_OUTCOMES = {"failure": "failed", "repair": "repaired"}


def running_since(history: History, asset_id: str, as_of: AsOf) -> float:
    """The day on which the part in place was fitted, going by its age. NaN if that is unknown."""
    own = history.assets.take(history.assets["asset_id"] == asset_id)
    if not len(own) or not own["pace"][0] > 0:
        return math.nan
    return float(meter.days(as_of.moment) - own["current_age"][0] / own["pace"][0])


def with_entered_lives(history: History, records: ClassRecords, as_of: AsOf) -> History:
    table = records.rows["lifetimes"] if records.entries else None
    starts = {e.asset_id: running_since(history, e.asset_id, as_of) for e in records.entries}
    for entry in sorted(records.entries, key=lambda entry: entry.date):
        assert table is not None
        is_past = np.datetime64(entry.date) <= as_of.cutoff
        is_there = entry.asset_id in history.assets["asset_id"]
        if is_past and is_there and not _is_in_table(entry, starts[entry.asset_id], table):
            history = _applied(history, entry, as_of)
    return history


def _is_in_table(entry: Entry, start: float, table: Rows) -> bool:
    if math.isnan(start):  # then a later table is taken at its word
        imported = table["imported_at"][table["asset_id"] == entry.asset_id].max()
        return entry.event != "retire" and bool(imported > np.datetime64(entry.recorded_on))
    is_near = start >= entry.day - LONGEST_WINDOW and is_new(start, entry.day, entry.known)
    return entry.event != "retire" and (is_near or start > entry.day + 1)


def _applied(history: History, entry: Entry, as_of: AsOf) -> History:
    lives, assets = history.lives, history.assets
    is_own = assets["asset_id"] == entry.asset_id
    now, pace = float(assets["current_age"][is_own][0]), float(assets["pace"][is_own][0])
    since = max(float(meter.days(as_of.moment)) - entry.day, 0) * np.nan_to_num(pace)
    age = now - since if entry.meter is None else entry.meter
    running = np.flatnonzero(
        (lives["asset_id"] == entry.asset_id) & (lives["outcome"] == "in_service")
    )[-1:]
    rows, findings = lives.take(running).records(), history.findings
    # The other units are followed only to the day of the table. A much later failure, counted
    # without their running since, would make life look shorter.
    seen = (rows[0]["age"] or 0.0) if rows else math.nan
    is_fitted = 0 < age <= seen + LONGEST_WINDOW * pace or (math.isnan(pace) and age == entry.meter)
    is_fitted = is_fitted and bool(rows)
    if entry.event in _OUTCOMES and not is_fitted:
        message = (
            f"{entry.told} is left out of the fit, because the table of lives does not follow the "
            "units to that day. Import a newer table to have it count."
        )
        findings = *findings, Finding(Code.ENTRY_NOT_FITTED, message, entry.asset_id)
        if entry.event == "repair":
            return replace(history, findings=findings)
    day, place = np.datetime64(entry.date, "s"), ((ENTERED, entry.id),)
    ended = [_ended(row, entry, age if is_fitted else None) for row in rows]
    template = rows[0] if rows else dict.fromkeys(LIFE) | {"asset_id": entry.asset_id, "count": 1}
    is_dated = template["ended"] is not None
    goes_on = template | {
        "outcome": "in_service",
        "ended": as_of.moment if is_dated else None,
        "orders": place,
        "written": False,
        "last_seen": None,
        "pace": pace,
    }
    if entry.event == "repair":
        added = [goes_on | {"entry_age": age, "age": max(age, seen)}]
    else:
        fresh = {"life": lives["life"].max(initial=0) + 1, "entry_age": 0.0, "started": day}
        added = [goes_on | fresh | {"age": since if is_fitted else 0.0, "cost": None}]
        state = {name: np.where(is_own, since, assets[name]) for name in STATE if "age" in name}
        assets = assets.having(**state)
    if entry.event == "retire":
        added, assets = [], assets.take(~is_own)
    changed = Rows.of([tuple(row[name] for name in LIFE) for row in (*ended, *added)], LIFE)
    others = lives.take(np.setdiff1d(np.arange(len(lives)), running))
    return replace(history, lives=Rows.join([others, changed]), assets=assets, findings=findings)


def _ended(row: dict[str, Any], entry: Entry, age: float | None) -> dict[str, Any]:
    """With no `age`, the life stays a suspension as far as it was seen."""
    ended = row | {"outcome": "removed", "orders": (*(row["orders"] or ()), (ENTERED, entry.id))}
    if age is None:
        return ended
    return ended | {
        "outcome": _OUTCOMES.get(entry.event, "removed"),
        "age": age,
        "entry_age": min(row["entry_age"] or 0.0, age),
        "ended": row["ended"] and np.datetime64(entry.date, "s"),
        "cost": entry.cost,
        "written": False,
        "last_seen": None,
    }
