"""All that is on record for one class, to its history."""

import datetime as dt
import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from .classes import ClassRecords
from .events import lives_from_events
from .history import LIFE, STATE, AsOf, History
from .lifetimes import lives_from_lifetimes
from .oddities import oddities
from .readings import with_readings
from .rows import Rows
from .units import calendar_rate
from .words import counted, listing


@dataclass(frozen=True)
class _Clock:
    """What a class's age is measured in, and how much of that usually passes in a day."""

    unit: str
    metered: bool
    usual_pace: float
    findings: tuple[Finding, ...]


def build_history(records: ClassRecords, as_of: AsOf) -> History:
    tables, clock = records.rows, _clock(records)
    watched_from = _moment(records.settings.observed_from)
    from_lifetimes = from_orders = History(clock.unit, Rows.of([], LIFE), Rows.of([], STATE))
    if "lifetimes" in tables:
        pace = _paces(records, tables["lifetimes"]["asset_id"], clock)
        from_lifetimes = lives_from_lifetimes(
            tables["lifetimes"], as_of, clock.unit, watched_from, pace
        )
    if "events" in tables:
        ids = np.asarray(pd.unique(tables["events"]["asset_id"]))
        own = dict(zip(ids, records.own_numbers("usage_per_day", ids).tolist(), strict=True))
        from_orders = lives_from_events(
            tables["events"], as_of, clock.unit, clock.metered, watched_from, own, clock.usual_pace
        )
    lives = Rows.join([from_lifetimes.lives, from_orders.lives])
    only_in_lifetimes, doubled = _without_orders(from_lifetimes.assets, tables.get("events"))
    assets = Rows.join([only_in_lifetimes, from_orders.assets])
    findings = *clock.findings, *doubled, *from_lifetimes.findings, *from_orders.findings
    history = History(
        clock.unit,
        lives,
        _with_listed(assets, records, clock),
        (*findings, *oddities(lives, tables)),
        from_orders.meters,
        _moment(records.settings.last_block)
        if records.settings.last_block
        else from_orders.last_block,
        clock.usual_pace,
    )
    return with_readings(history, tables["readings"], as_of) if "readings" in tables else history


def _moment(value: dt.datetime | None) -> np.datetime64 | None:
    return None if value is None else np.datetime64(value, "s")


def _clock(records: ClassRecords) -> _Clock:
    events, unit, findings = records.rows.get("events"), records.settings.unit or "days", ()
    metered = events is not None and not np.isnan(events["meter"]).all()
    dated = events is not None and not np.isnat(events["date"]).all()
    if metered and dated and calendar_rate(unit) <= 1:  # no meter counts days or years
        if records.own_unit:
            metered = False
            message = (
                f"The orders have meter readings, but this class's unit is {unit}, so age is "
                "calendar time. To go by usage, set `unit` to what the meter counts."
            )
        else:
            unit = "meter units"
            message = (
                "The orders have meter readings, so age is usage. Set this class's `unit` to "
                "name it."
            )
        findings = (Finding(Code.METER_UNIT, message),)
    pace = records.settings.usage_per_day or (math.nan if metered else calendar_rate(unit))
    return _Clock(unit, metered, pace, findings)


def _paces(
    records: ClassRecords, asset_ids: NDArray[np.object_], clock: _Clock
) -> NDArray[np.float64]:
    own = records.own_numbers("usage_per_day", asset_ids)
    return np.where(np.isnan(own), clock.usual_pace, own)


def _without_orders(assets: Rows, events: Rows | None) -> tuple[Rows, list[Finding]]:
    """Where an asset has both lifetimes rows and work orders, the orders give its state."""
    if events is None or not (both := sorted(set(assets["asset_id"]) & set(events["asset_id"]))):
        return assets, []
    message = (
        f"{counted(len(both), 'asset')} had both lifetimes rows and work orders. If those "
        "describe the same lives, the fit counts them twice: remove one with `wearout "
        f"forget`. Assets: {listing(both)}."
    )
    others = assets.take(~pd.Index(assets["asset_id"]).isin(both))
    return others, [Finding(Code.LIVES_MAY_BE_DOUBLED, message)]


def _with_listed(assets: Rows, records: ClassRecords, clock: _Clock) -> Rows:
    """Add the assets that only the register or the readings name, with no known age."""
    tables = records.rows
    listed = [tables[kind]["asset_id"] for kind in ("assets", "readings") if kind in tables]
    if not listed:
        return assets
    # An asset that has orders but no state is retired, or not yet installed.
    known = {*assets["asset_id"], *(tables["events"]["asset_id"] if "events" in tables else ())}
    others = np.array([a for a in pd.unique(np.concatenate(listed)) if a not in known], object)
    unknown = np.full(others.size, np.nan)
    state = {"current_age": unknown, "least_age": unknown, "pace": _paces(records, others, clock)}
    return Rows.join([assets, Rows({"asset_id": others} | state)])
