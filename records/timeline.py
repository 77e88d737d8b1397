"""A class's orders by asset and in time order, each with the usage that it came at."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..config.findings import Code
from . import meter
from .meter import Floats, Readings
from .rows import Rows

Note = tuple[Code, str, int]  # what is odd, of which asset, and in how many orders


@dataclass(frozen=True, eq=False)
class Timeline:
    """Assets are numbered in order of name, and the orders of each begin at its `starts`.

    `orders` gain a `time`, which is the day of their job or else the meter, that day's `moment` and
    `usage`, and `is_second`. `assets` has `asset_id`, `dated`, `pace`, and the usage now and at
    `watched_from`: `usage` and `watched_usage`.
    """

    orders: Rows
    assets: Rows
    starts: NDArray[np.intp]
    now: np.datetime64
    watched_from: float
    meters: Mapping[str, Readings]
    notes: list[Note]

    def orders_of(self, number: int) -> Rows:
        return self.orders.take(slice(self.starts[number], self.starts[number + 1]))


def timeline_of(
    events: Rows,
    names: NDArray[np.object_],
    now: np.datetime64,
    observed_from: np.datetime64 | None,
    metered: bool,
    own_paces: Mapping[str, float],
    class_pace: float,
) -> Timeline:
    """`events` have their asset's `number` among `names`, a `day`, and their job's `job_day`."""
    number, day = events["number"], events["day"]
    # At one moment, the old meter's last reading comes before the new one's first.
    order = np.lexsort((-events["meter"], np.where(np.isnan(day), events["meter"], day), number))
    orders = events.take(order[number[order] >= 0])
    unread = {}, np.full(names.size, np.nan), []
    meters, measured, notes = _read_meters(orders, names) if metered else unread
    own = np.array([own_paces.get(name, math.nan) for name in names.tolist()], float)
    pace = _paces(own, measured, class_pace)
    orders, dated = _by_job(orders, names.size)
    number, time = orders["number"], orders["time"]
    starts = np.searchsorted(number, np.arange(names.size + 1))
    if math.isnan(class_pace) and (measured > 0).any():
        for i in np.flatnonzero(dated & np.isnan(own) & np.isnan(measured)):
            notes.append((Code.USAGE_ASSUMED, names[i], int(starts[i + 1] - starts[i])))

    is_cut = observed_from is not None
    start = -math.inf if observed_from is None else float(meter.days(observed_from))
    marks = np.array([meter.days(now), start if is_cut else 0])
    usage, at_marks = np.where(dated[number], time * pace[number], time), marks[:, None] * pace
    for i in np.flatnonzero(dated) if meters else ():
        its = slice(starts[i], starts[i + 1])
        found = meter.usage_at(np.append(marks, time[its]), meters[names[i]], pace[i])
        at_marks[:, i], usage[its] = found[:2], found[2:]
    assets = {
        "asset_id": names,
        "dated": dated,
        "pace": pace,
        "usage": np.where(dated, at_marks[0], time[starts[1:] - 1]),
        "watched_usage": np.where(dated & is_cut, at_marks[1], -math.inf),
    }
    orders = orders.having(usage=usage, moment=meter.moments(orders["job_day"]))
    return Timeline(orders, Rows(assets), starts, now, start, meters, notes)


def _read_meters(
    orders: Rows, names: NDArray[np.object_]
) -> tuple[dict[str, Readings], Floats, list[Note]]:
    """The cleaned readings of each of these assets, and its recent usage per day."""
    read = orders.only("number", "day", "meter").take(~np.isnan(orders["meter"] + orders["day"]))
    starts = np.searchsorted(read["number"], np.arange(names.size + 1))
    meters: dict[str, Readings] = {}
    notes: list[Note] = []
    for asset, first, last in zip(names, starts, starts[1:], strict=False):
        day, usage, resets, strays = meter.clean(read["day"][first:last], read["meter"][first:last])
        meters[asset] = day, usage
        notes += (Code.METER_RESET, asset, resets), (Code.STRAY_METER_READING, asset, strays)
    return meters, np.array([meter.recent_pace(*pair) for pair in meters.values()], float), notes


def _paces(own: Floats, measured: Floats, class_pace: float) -> Floats:
    """0 for an idle asset, and otherwise the first of the four rates that is known."""
    known = measured[measured > 0]
    pace = np.full(own.size, np.median(known) if known.size else np.nan)
    for better in (class_pace, measured, own):
        pace = np.where(better >= 0, better, pace)
    return np.where(measured == 0, 0.0, pace)


def _by_job(orders: Rows, size: int) -> tuple[Rows, NDArray[np.bool_]]:
    """In order of their jobs, and which assets have dates. Those go by their dated orders alone."""
    has_day = ~np.isnan(orders["day"])
    dated = np.bincount(orders["number"], has_day, size) > 0
    if not has_day.all():
        orders = orders.take(has_day | ~dated[orders["number"]])
    if (orders["job_day"] < orders["day"]).any():
        orders = orders.take(np.lexsort((orders["job_day"], orders["number"])))
    time = np.where(dated[orders["number"]], orders["job_day"], orders["meter"])
    return orders.having(time=time, is_second=orders["job_day"] < orders["day"]), dated
