"""One asset's orders to its lives, order by order. This defines what any log means."""

import math
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ..config.findings import Code, Finding
from .timeline import Timeline
from .words import counted, listing

# Of several orders at one moment, the first of these says what happened to the part.
OUTCOMES = {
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
class Ledger:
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


def walk(ledger: Ledger, timeline: Timeline, number: int) -> None:
    """The orders of the asset with this number, in time order."""
    rows, asset = timeline.orders_of(number), timeline.assets["asset_id"][number]
    orders = list(map(_Order, *(rows[name].tolist() for name in _Order._fields)))
    usages, dates = rows["usage"].tolist(), rows["moment"].tolist()
    moments = dict(zip(rows["time"].tolist(), zip(usages, dates, strict=True), strict=True))
    dated, pace, end_usage, watched_usage = (
        timeline.assets[name][number].item() for name in ("dated", "pace", "usage", "watched_usage")
    )
    end = end_usage, timeline.now if dated else None
    watched_from = timeline.watched_from if dated else -math.inf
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
        outcome = next(outcome for event, outcome in OUTCOMES.items() if event in events)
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
