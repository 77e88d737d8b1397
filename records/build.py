"""All that is on record for one class, to its history."""

import datetime as dt
import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from . import meter
from .blocks import last_campaign
from .class_records import ClassRecords
from .doubles import doubled_lives, newest_versions
from .entered_lives import with_entered_lives
from .events import lives_from_events
from .history import FIRST, NO_ASSETS, NO_LIVES, AsOf, History
from .lifetimes import lives_from_lifetimes
from .lookup import is_in
from .oddities import oddities
from .readings import with_readings
from .register import without_retired
from .rows import Rows, days_between
from .units import calendar_rate
from .unlikely_dates import without_future
from .words import counted


@dataclass(frozen=True)
class _Clock:
    """What a class's age is measured in, and how much of that usually passes in a day."""

    unit: str
    metered: bool
    usual_pace: float
    findings: tuple[Finding, ...]


def build_history(records: ClassRecords, as_of: AsOf) -> History:
    records = without_future(records, as_of)
    tables, settings, clock = records.rows, records.settings, _clock(records)
    from_lifetimes = _from_lifetimes(records, as_of, clock)
    from_orders = _from_orders(records, as_of, clock)
    lives = Rows.join([from_lifetimes.lives, from_orders.lives])
    only_in_lifetimes = _without_orders(from_lifetimes.assets, tables.get("events"))
    assets = _with_listed(Rows.join([only_in_lifetimes, from_orders.assets]), records, clock, as_of)
    findings = (
        *records.findings,
        *clock.findings,
        *doubled_lives(from_lifetimes.lives, from_orders.lives),
        *from_lifetimes.findings,
        *from_orders.findings,
        *oddities(lives, tables, settings.same_job_days),
        *_round_the_clock(records, assets, clock),
    )
    history = History(
        clock.unit,
        lives,
        assets,
        findings,
        from_orders.meters,
        usual_pace=clock.usual_pace,
        date_step=_date_step(records),
        first_lives=_first_lives(from_orders, assets, lives, records, as_of),
    )
    history = with_entered_lives(history, records, as_of)
    history = _with_last_block(without_retired(history, records), records)
    return with_readings(history, tables["readings"], as_of) if "readings" in tables else history


def _no_history(unit: str) -> History:
    return History(unit, NO_LIVES, NO_ASSETS)


def _from_lifetimes(records: ClassRecords, as_of: AsOf, clock: _Clock) -> History:
    if "lifetimes" not in records.rows:
        return _no_history(clock.unit)
    rows = newest_versions(records.rows["lifetimes"])
    pace = _paces(records, rows["asset_id"], clock)
    known = (pace != calendar_rate(clock.unit)) | (not _is_assumed(records, clock))
    watched_from = _moment(records.settings.observed_from)
    return lives_from_lifetimes(rows, as_of, clock.unit, watched_from, pace, known)


def _from_orders(records: ClassRecords, as_of: AsOf, clock: _Clock) -> History:
    if (events := records.rows.get("events")) is None:
        return _no_history(clock.unit)
    settings = records.settings
    return lives_from_events(
        events,
        as_of,
        clock.unit,
        clock.metered,
        _moment(settings.observed_from),
        records.given("usage_per_day"),
        clock.usual_pace,
        settings.same_job_days,
    )


def _is_assumed(records: ClassRecords, clock: _Clock) -> bool:
    """Whether hours, or a shorter unit, are being taken to pass with the calendar."""
    return records.settings.usage_per_day is None and clock.usual_pace > 1


def _round_the_clock(records: ClassRecords, assets: Rows, clock: _Clock) -> list[Finding]:
    if not _is_assumed(records, clock):
        return []
    if not (number := np.isnan(records.own_numbers("usage_per_day", assets["asset_id"])).sum()):
        return []
    message = (
        f"Age is in {clock.unit}, and {counted(number, 'asset')} had no rate of use, so dates take "
        f"it to be 24 hours a day. Set `usage_per_day`, in {clock.unit}, even if that is right."
    )
    return [Finding(Code.ROUND_THE_CLOCK, message)]


def _first_lives(
    from_orders: History, assets: Rows, lives: Rows, records: ClassRecords, as_of: AsOf
) -> Rows:
    """Those that the orders show, and those of the registered assets that have had no order."""
    first, register = from_orders.first_lives, records.rows.get("assets")
    if register is None or np.isnat(from_orders.lives["ended"]).all():
        return first
    registered = pd.Index(register["asset_id"]).unique()
    first = first.having(listed=first["listed"] | pd.Index(first["asset_id"]).isin(registered))
    ids = pd.Index(assets["asset_id"])
    silent = assets.take(ids.isin(registered) & ~ids.isin(lives["asset_id"]))
    source = np.quantile(from_orders.lives["import_id"], 0.5, method="higher")
    paces = from_orders.assets["pace"][from_orders.assets["pace"] > 0]
    pace = np.where(
        np.isnan(silent["pace"]), np.median(paces) if paces.size else np.nan, silent["pace"]
    )
    rows = [
        (asset, as_of.moment, "in_service", own, source, True, False)
        for asset, own in zip(silent["asset_id"], pace.tolist(), strict=True)
    ]
    return Rows.join([first, Rows.of(rows, FIRST)])


def _with_last_block(history: History, records: ClassRecords) -> History:
    if records.settings.last_block:
        return replace(history, last_block=_moment(records.settings.last_block))
    lives, first = history.lives, history.first_lives
    removed = lives.says("outcome", "removed") & (lives["age"] >= 0)
    ends = np.append(lives["ended"][removed], first["ended"][first["outcome"] == "removed"])
    if ends.size < 2 or not (campaign := last_campaign(meter.days(ends), len(history.assets))):
        return history
    renewed = lives["asset_id"][meter.days(lives["started"]) >= campaign.start - 14]
    missed = frozenset(history.assets["asset_id"]) - frozenset(renewed)
    middle = meter.moments(np.array([campaign.middle]))[0]
    return replace(history, last_block=middle, missed_block=missed)


def _date_step(records: ClassRecords) -> float | None:
    """The days in a date, if most of the dates were written as a month or a year."""
    steps = [rows["date_step"] for rows in records.rows.values() if "date_step" in rows.columns]
    if not any((some > 0).any() for some in steps):
        return None
    return float(np.median(np.nan_to_num(np.concatenate(steps)))) or None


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


def _without_orders(assets: Rows, events: Rows | None) -> Rows:
    """Where an asset has both lifetimes rows and work orders, the orders give its state."""
    if events is None or not len(assets):
        return assets
    return assets.take(~is_in(assets["asset_id"], events["asset_id"]))


def _with_listed(assets: Rows, records: ClassRecords, clock: _Clock, as_of: AsOf) -> Rows:
    """Add the assets that only the register or the readings name, or whose rows were set aside."""
    tables = records.rows
    listed = [tables[kind]["asset_id"] for kind in ("assets", "readings") if kind in tables]
    listed += [np.array(records.unplaced, object)] if records.unplaced else []
    if not listed:
        return assets
    known = {
        *assets["asset_id"],
        *(_accounted_for(tables["events"], as_of) if "events" in tables else ()),
    }
    others = np.array([a for a in pd.unique(np.concatenate(listed)) if a not in known], object)
    pace = _paces(records, others, clock)
    age = days_between(records.own_dates("installed_at", others), as_of.moment) * pace
    age = np.where(age >= 0, age, np.nan)
    state = {"current_age": age, "least_age": age, "pace": pace}
    return Rows.join([assets, Rows({"asset_id": others} | state)])


def _accounted_for(events: Rows, as_of: AsOf) -> NDArray[np.object_]:
    """The assets that have had an order, or are yet to be installed."""
    later = events["date"] > as_of.cutoff
    if not later.any():
        return events["asset_id"]
    coming = events.take(np.lexsort((events["event"] == "install", events["date"])))
    coming = coming.take(~pd.Index(coming["asset_id"]).duplicated())
    return np.append(events["asset_id"][~later], coming["asset_id"][coming["event"] == "install"])
