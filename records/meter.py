"""Usage at any date, from an asset's meter readings."""

import math
from typing import TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Readings = tuple[Floats, Floats]  # days since 1970, and the usage by each
_EPOCH, _DAY = np.datetime64(0, "s"), np.timedelta64(86400, "s")


@overload
def days(dates: np.datetime64) -> float: ...
@overload
def days(dates: NDArray[np.datetime64]) -> Floats: ...
def days(dates: np.datetime64 | NDArray[np.datetime64]) -> float | Floats:
    """Days since 1970, with NaN for no date."""
    return (dates - _EPOCH) / _DAY


def moments(days: Floats) -> NDArray[np.datetime64]:
    """The inverse of `days`."""
    seconds = np.round(np.where(np.isfinite(days), days, 0) * 86400).astype("datetime64[s]")
    return np.where(np.isfinite(days), seconds, np.datetime64("NaT", "s"))


def clean(day: Floats, reading: Floats) -> tuple[Floats, Floats, int, int]:
    """Days and usage that only rises, and how many resets and stray readings were found.

    A reading out of line with neighbours that agree is a slip, and is dropped. A fall that lasts
    is a new meter: the usage across it is what the new one shows, or the usual rate if more.
    """
    if (np.diff(reading) >= 0).all():
        return day, reading, 0, 0
    keep = np.ones(day.size, bool)
    for i in (np.flatnonzero(np.diff(reading) < 0) + 1).tolist():
        if not keep[i - 1]:
            continue
        options = {}  # how far the rate is from the usual one, with each suspect left out
        for suspect in (i, i - 1):
            if 0 < suspect < day.size - 1 and reading[suspect + 1] >= reading[suspect - 1]:
                options[suspect] = _oddness(day, reading, suspect - 1, suspect + 1)
        # After a real reset, the next reading follows from the low one at the usual rate.
        if i in options and options[i] > _oddness(day, reading, i, i + 1):
            del options[i]
        if options:
            keep[min(options, key=lambda suspect: options[suspect])] = False
        elif reading[i] > 0.9 * reading[i - 1]:  # too small a fall for a new meter
            keep[i] = False
    day, reading = day[keep], reading[keep]
    steps, gaps = np.diff(reading), np.diff(day)
    usual = _usual_rate(day, reading) * gaps
    # A replacement meter that starts far above what the gap allows was not new.
    fresh = np.where((usual > 0) & (reading[1:] > 3 * usual), 0.0, reading[1:])
    steps, resets = np.where(steps < 0, np.maximum(fresh, usual) * (gaps > 0), steps), steps < 0
    usage = reading[0] + np.concatenate([[0.0], np.cumsum(steps)])
    return day, usage, int(resets.sum()), int((~keep).sum())


def _oddness(day: Floats, reading: Floats, first: int, last: int) -> float:
    """How far the rate between two readings is from the rate elsewhere, on a log scale."""
    usual = _usual_rate(day, reading, slice(first, last))
    rate = (reading[last] - reading[first]) / max(day[last] - day[first], 1e-9)
    return abs(math.log(max(rate, 1e-12) / usual)) if usual > 0 else 0.0


def _usual_rate(day: Floats, reading: Floats, without: slice = slice(0)) -> float:
    steps, gaps = np.diff(reading), np.diff(day)
    sound = (steps >= 0) & (gaps > 0)
    sound[without] = False
    return float(np.median(steps[sound] / gaps[sound])) if sound.any() else 0.0


def recent_pace(day: Floats, usage: Floats) -> float:
    """Usage per day over the year before the last reading. NaN where it cannot be told.

    It is 0 for an idle asset: one whose meter has stood still for 90 days, or for 30 days and
    three readings, and for longer than it ever did before.
    """
    if day.size < 2 or day[-1] - day[0] < 1:
        return math.nan
    stopped = np.searchsorted(usage, usage)  # for each reading, the first with the same value
    still = day - day[stopped]
    enough = 30 if day.size - stopped[-1] >= 3 else 90
    if still[-1] >= enough and still[-1] > 1.2 * still[: stopped[-1]].max(initial=0):
        return 0.0
    since = max(day[0], day[-1] - 365.25)
    used = usage[-1] - np.interp(since, day, usage)
    return float(used / (day[-1] - since)) if used > 0 else float(np.ptp(usage) / np.ptp(day))


def usage_at(when: Floats, readings: Readings | None, pace: float) -> Floats:
    """Between readings by interpolation, and outside them at `pace`."""
    if readings is None or readings[0].size == 0:
        return when * pace
    day, usage = readings
    before, after = np.minimum(when - day[0], 0), np.maximum(when - day[-1], 0)
    earlier = np.ptp(usage) / np.ptp(day) if pace == 0 and np.ptp(day) else pace  # idle only now
    outside = np.where(before == 0, 0.0, before * earlier) + np.where(after == 0, 0.0, after * pace)
    return np.interp(when, day, usage) + outside
