"""Work orders to lives."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from . import meter
from .history import FIRST, LIFE, STATE, AsOf, History
from .order_lines import order_days
from .rows import Rows
from .second_orders import join_second_orders
from .words import counted, listing

# Of several orders at one moment, the first of these says what happened to the part.
_OUTCOMES = {
    "failure": "failed",
    "preventive": "removed",
    "install": "removed",
    "retire": "removed",
    "repair": "repaired",
}

_ODDITIES = {
    Code.DUPLICATE_ORDERS: (
        "{n} repeated another for the same asset, moment and event, and each such group counts "
        "as one event."
    ),
    Code.REPAIRS_TIED: (
        "{n} had the same asset and meter reading as another repair, and each counts as a repair "
        "of its own. If two are one job, give them one `order_id`."
    ),
    Code.AFTER_RETIREMENT: (
        "{n} came after the asset was retired, and had no effect. If it is back in use, add an "
        "install event."
    ),
    Code.METER_RESET: (
        "{n} showed a meter that had been reset or replaced. Usage was carried across the gap at "
        "the asset's usual rate."
    ),
    Code.STRAY_METER_READING: (
        "{n} had a meter reading out of line with those around it, which was left out. Check it."
    ),
    Code.USAGE_UNKNOWN: (
        "{n} could not be given an age, and the fit leaves those lives out. Add meter readings, "
        "or set `usage_per_day`."
    ),
    Code.USAGE_ASSUMED: (
        "{n} belong to assets with too few meter readings, which are taken to be used at the "
        "class's median rate. Add readings, or give those assets a `usage_per_day`."
    ),
}


class _Order(NamedTuple):
    time: float  # days since 1970, or the meter in a log with no dates
    event: str
    failure_mode: str | None
    cost: float
    order_id: str | None
    import_id: int
    line: int
    is_second: bool  # of two orders for one job


@dataclass
class _Ledger:
    """What the walk through a class's orders has produced so far."""

    ties_are_real: bool
    lives: list[tuple] = field(default_factory=list)
    assets: list[tuple] = field(default_factory=list)
    first_lives: list[tuple] = field(default_factory=list)
    installed: list[str] = field(default_factory=list)  # assets whose first order is an install
    reinstalled: list[str] = field(default_factory=list)  # the same, together with a failure
    odd: dict[Code, Counter[str]] = field(default_factory=dict)

    def note(self, code: Code, asset: str, number: int = 1) -> None:
        if number:
            self.odd.setdefault(code, Counter())[asset] += number

    def findings(self) -> tuple[Finding, ...]:
        return tuple(
            Finding(
                code,
                text.format(n=counted(self.odd[code].total(), "order"))
                + f" Assets: {listing(self.odd[code])}.",
                next(iter(self.odd[code])) if len(self.odd[code]) == 1 else None,
            )
            for code, text in _ODDITIES.items()
            if code in self.odd
        )


def _cost(orders: list[_Order]) -> float:
    """The sum over distinct orders. For each kind of event, the latest import speaks."""
    priced = sorted((order for order in orders if order.cost > 0), key=lambda o: o.import_id)
    latest = {order.event: order.import_id for order in priced}
    distinct = {
        (order.event, order.import_id, order.order_id, order.cost)
        for order in priced
        if order.order_id or order.import_id == latest[order.event]
    }
    return math.fsum(cost for *_, cost in distinct) or math.nan


def _further_repairs(group: list[_Order]) -> list[_Order]:
    """A meter moves in steps, so two repairs can share a reading. One order number is one job."""
    if any(order.event != "repair" for order in group):
        return []
    latest = max(order.import_id for order in group)
    jobs = {o.order_id or o.line: o for o in reversed(group) if o.import_id == latest}
    return sorted(jobs.values(), key=lambda order: order.line)[1:]


def _ties_are_real(events: Rows) -> bool:
    """Where most repairs have a twin, it is the export that repeats itself."""
    repairs = events.take((events["event"] == "repair") & np.isnat(events["date"]))
    if len(repairs) < 8:
        return True
    names = "asset_id", "meter", "order_id", "cost"
    return pd.DataFrame({name: repairs[name] for name in names}).duplicated(keep=False).mean() < 0.9


def _walk(
    ledger: _Ledger,
    asset: str,
    orders: list[_Order],
    moments: dict[float, tuple[float, object]],
    end: tuple[float, object],
    watched: tuple[float, float],
    pace: float,
) -> None:
    """One asset's orders, in time order. `moments` gives the usage and date at each time."""
    watched_from, watched_usage = watched
    dated = end[1] is not None
    born, started = (math.nan, None) if dated else (0.0, None)  # a bare meter counts from new
    seen, entry, life, retired, opening = moments[orders[0].time][0], 0.0, 0, False, []
    source = max(order.import_id for order in orders)

    def close(usage: float, date: object, outcome: str, group: list[_Order]) -> None:
        age = usage - born
        mode = next((order.failure_mode for order in group if order.failure_mode), None)
        places = tuple((order.import_id, order.line) for order in opening + group)
        since = max(entry, watched_usage - born) if watched_usage > born else entry
        row = since, math.nan, age, outcome, 1.0, mode, _cost(group), started, date, places
        ledger.lives.append((asset, life, *row, source, pace, False, None, None))

    def close_first(date: object, outcome: str) -> None:
        read = any(order.event == "meter" for order in orders)
        ledger.first_lives.append((asset, date, outcome, pace, source, read, False))

    for time, same in groupby(orders, key=lambda order: order.time):
        group = [order for order in same if order.event != "meter"]
        if not group:
            continue
        events, (usage, date) = {order.event for order in group}, moments[time]
        firsts = [order.event for order in group if not order.is_second]
        further = [] if dated or not ledger.ties_are_real else _further_repairs(group)
        ledger.note(Code.DUPLICATE_ORDERS, asset, len(firsts) - len(set(firsts)) - len(further))
        group = [order for order in group if order not in further] if further else group
        if retired and "install" not in events:
            ledger.note(Code.AFTER_RETIREMENT, asset, len(group))
            continue
        outcome = next(outcome for event, outcome in _OUTCOMES.items() if event in events)
        if "repair" in events and outcome == "removed" and "install" not in events:
            outcome = "failed"  # it broke, and was then replaced or scrapped
        is_start = retired or (outcome == "removed" and life == 0 and not opening and usage <= seen)
        if not opening and "install" in events:
            (ledger.installed if outcome == "removed" else ledger.reinstalled).append(asset)
        if dated and not opening and time >= watched_from and set(firsts) != {"install"}:
            close_first(date, "retired" if outcome == "removed" and "retire" in events else outcome)
        if not (is_start and (dated or usage == 0)) and time >= watched_from:
            close(usage, date, outcome, group)
            if math.isnan(usage):
                ledger.note(Code.USAGE_UNKNOWN, asset, len(group))
        opening, retired = group, "retire" in events and "install" not in events
        if outcome == "repaired":
            entry = usage - born
            ledger.note(Code.REPAIRS_TIED, asset, len(further))
            for order in further:
                close(usage, date, outcome, [order])
        else:
            born, started, entry, life = usage, date, 0.0, life + 1
    if dated and not opening:
        close_first(end[1], "in_service")
    if not retired:
        close(*end, "in_service", [])
        ledger.assets.append((asset, end[0] - born, end[0] - (seen if life == 0 else born), pace))


def lives_from_events(
    events: Rows,
    as_of: AsOf,
    unit: str,
    metered: bool,
    observed_from: np.datetime64 | None,
    own_paces: Mapping[str, float],
    class_pace: float,
    same_job_days: float | None,
) -> History:
    """The paces are the configured usage per day, of each asset and of the class, or NaN."""
    events = events.take(~(events["date"] > as_of.cutoff))
    dates = events["date"][~np.isnat(events["date"])]
    now = max(as_of.moment, dates.max()) if dates.size else as_of.moment
    day, ledger = meter.days(events["date"]), _Ledger(_ties_are_real(events))
    events, joined = join_second_orders(events.having(day=order_days(events, day)), same_job_days)
    events = events.having(day=day)
    moved = (events["job_day"] < day).any()
    # At one moment, the old meter's last reading comes before the new one's first.
    events = events.take(
        np.lexsort((-events["meter"], np.where(np.isnan(day), events["meter"], day)))
    )
    by_asset = sorted(events.groups("asset_id"), key=lambda pair: pair[0])

    meters, measured = {}, {}
    for asset, rows in by_asset if metered else ():
        read = ~np.isnan(rows["meter"] + rows["day"])
        *pair, resets, strays = meter.clean(rows["day"][read], rows["meter"][read])
        meters[asset], measured[asset] = (pair[0], pair[1]), meter.recent_pace(*pair)
        ledger.note(Code.METER_RESET, asset, resets)
        ledger.note(Code.STRAY_METER_READING, asset, strays)
    known = [pace for pace in measured.values() if pace > 0]
    typical = float(np.median(known)) if known else math.nan

    start = -math.inf if observed_from is None else float(meter.days(observed_from))
    marks = np.array([meter.days(now), start if start > -math.inf else 0])
    for asset, rows in by_asset:
        own, shared = own_paces[asset], class_pace
        seen_pace = measured.get(asset, math.nan)
        paces = (0.0,) if seen_pace == 0 else (own, seen_pace, shared, typical)
        pace = next((p for p in paces if p >= 0), math.nan)
        if not np.isnan(rows["day"]).all():
            rows = rows.take(~np.isnan(rows["day"]))
            rows = rows.take(np.argsort(rows["job_day"], kind="stable")) if moved else rows
            times = rows["job_day"]
            if math.isnan(own) and math.isnan(seen_pace) and math.isnan(shared) and known:
                ledger.note(Code.USAGE_ASSUMED, asset, len(rows))
            usage = meter.usage_at(np.concatenate([marks, times]), meters.get(asset), pace).tolist()
            moments = zip(usage[2:], meter.moments(times).tolist(), strict=True)
            end, watched = (usage[0], now), (start, usage[1] if start > -math.inf else start)
        else:
            times = rows["meter"]
            moments = ((usage, None) for usage in times.tolist())
            end, watched = (float(times[-1]), None), (-math.inf, -math.inf)
        rows = rows.having(is_second=rows["job_day"] < rows["day"])
        columns = (rows[name].tolist() for name in _Order._fields[1:])
        orders = list(map(_Order, times.tolist(), *columns))
        _walk(
            ledger,
            asset,
            orders,
            dict(zip(times.tolist(), moments, strict=True)),
            end,
            watched,
            pace,
        )

    lives, assets = Rows.of(ledger.lives, LIFE), Rows.of(ledger.assets, STATE)
    # Interpolated usage can differ from its own reading by a rounding error.
    lives = lives.having(
        age=lives["age"].round(9), entry_age=np.minimum(lives["entry_age"], lives["age"]).round(9)
    )
    assets = assets.having(current_age=assets["current_age"].round(9))
    findings = *ledger.findings(), *joined, *_idle(assets)
    first_lives = Rows.of(ledger.first_lives, FIRST)
    if len(ledger.installed) > len(
        ledger.reinstalled
    ):  # then those parts failed on their first day
        first_lives = first_lives.take(~pd.Index(first_lives["asset_id"]).isin(ledger.reinstalled))
        dead = pd.Index(lives["asset_id"]).isin(ledger.reinstalled) & (lives["life"] == 0)
        dead &= (lives["outcome"] == "failed") & np.isnan(lives["age"])
        lives = lives.having(
            age=np.where(dead, 0.0, lives["age"]),
            entry_age=np.where(dead, 0.0, lives["entry_age"]),
            started=np.where(dead, lives["ended"], lives["started"]),
        )
    return History(unit, lives, assets, findings, meters, first_lives=first_lives)


def _idle(assets: Rows) -> list[Finding]:
    if not (idle := assets["asset_id"][assets["pace"] == 0]).size:
        return []
    message = (
        f"{counted(idle.size, 'asset')} had a meter that has stopped. That is taken as idle: no "
        f"ageing, and no due date. If one is running, its meter is broken. Assets: {listing(idle)}."
    )
    return [Finding(Code.IDLE_ASSETS, message, idle[0] if idle.size == 1 else None)]
