"""Attaches each reading to the life that it belongs to."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from . import meter
from .history import LIFE, AsOf, History, Series
from .meter import Floats
from .rows import Rows
from .words import counted, listing

Ints = NDArray[np.intp]


class _Attached(NamedTuple):
    """One asset's series, its age in the light of them, and how many readings fitted no life."""

    series: list[Series]
    current_age: float
    lost: int


def with_readings(history: History, readings: Rows, as_of: AsOf) -> History:
    """An asset that has readings by age and no other record gains a life in service."""
    readings = readings.take(~(readings["date"] > as_of.cutoff))
    indexed = history.lives.having(row=np.arange(len(history.lives)))
    lives_of = dict(indexed.groups("asset_id"))
    position = {asset: index for index, asset in enumerate(history.assets["asset_id"])}
    current, found, lost, added = history.assets["current_age"].copy(), [], [], []
    for asset, own in sorted(readings.groups("asset_id"), key=lambda pair: pair[0]):
        place = position.get(asset)
        pace = math.nan if place is None else history.assets["pace"][place]
        if asset not in lives_of and place is not None and np.isfinite(own["age"]).all():
            series = list(_as_new_lives(asset, own, pace, as_of, len(history.lives) + len(added)))
            added += {int(one.rows[0]): one for one in series}.values()
            attached = _Attached(series, series[-1].end, 0)
        else:
            now = None if place is None else current[place]
            meters = history.meters.get(asset)
            attached = _to_known_lives(asset, own, lives_of.get(asset), meters, pace, now, as_of)
        found += attached.series
        lost += [asset] * attached.lost
        if place is not None:
            current[place] = attached.current_age
    findings = history.findings
    if lost:
        message = (
            f"{counted(len(lost), 'reading')} fell in no life with a known start, and had no "
            "effect. Give each an `age`, or record when the part was installed. "
            f"Assets: {listing(lost)}."
        )
        findings = *findings, Finding(Code.READINGS_UNATTACHED, message)
    least = np.fmax(history.assets["least_age"], current)
    return replace(
        history,
        lives=Rows.join([history.lives, _lives_of(added)]),
        assets=history.assets.having(current_age=current, least_age=least),
        findings=findings,
        series=tuple(found),
    )


def _as_new_lives(
    asset: str, own: Rows, pace: float, as_of: AsOf, first_row: int
) -> Iterator[Series]:
    """Each stretch of readings as a life of its own. The last is in service."""
    stretches = _stretches(own)
    if len(stretches) > 1 and not _is_sequence(own):
        stretches = [np.arange(len(own))]
    for row, part in enumerate(stretches, first_row):
        outcome, end = "removed", own["age"][part].max()
        if part is stretches[-1]:
            since = meter.days(as_of.moment) - meter.days(own["date"][part]).max()
            outcome, end = "in_service", end + (since * pace if since * pace > 0 else 0.0)
        yield from _series(asset, own.take(part), end, outcome, np.array([row]))


def _lives_of(added: list[Series]) -> Rows:
    blank = {
        name: np.full(len(added), None, kind) for name, kind in LIFE.items() if kind is not int
    }
    return Rows(blank).having(
        asset_id=np.array([series.asset_id for series in added], object),
        life=np.arange(len(added)),
        entry_age=np.zeros(len(added)),
        age=np.array([series.end for series in added], float),
        outcome=np.array([series.outcome for series in added], object),
        count=np.ones(len(added)),
    )


def _to_known_lives(
    asset: str,
    own: Rows,
    stretches: Rows | None,
    meters: meter.Readings | None,
    pace: float,
    now: float | None,
    as_of: AsOf,
) -> _Attached:
    """`now` is the asset's present age, or None if it is retired."""
    lives = [] if stretches is None else [rows for _, rows in stretches.groups("life")]
    lives.sort(key=lambda rows: (rows["outcome"][-1] == "in_service", rows["life"][0]))
    current, found = math.nan if now is None else now, []
    life, age = _locate(own, lives, meters, pace, current, as_of)
    for index, rows in enumerate(lives):
        outcome, end = rows["outcome"][-1], rows["age"][-1]
        here = (life == index) & (age >= 0)
        if outcome == "in_service" and now is not None and here.any() and end >= 0:
            end = current = max(now, age[here].max())  # a reading may be the later news
        here &= age <= end * (1 + 1e-9)
        life[(life == index) & ~here] = -1
        found += _series(asset, own.having(age=age).take(here), end, outcome, rows["row"])
    return _Attached(found, current, int((life < 0).sum()))


def _by_signal(own: Rows) -> list[Ints]:
    codes, names = pd.factorize(own["signal"], use_na_sentinel=False)
    return [np.flatnonzero(codes == code) for code in range(len(names))]


def _series(asset: str, own: Rows, end: float, outcome: str, rows: Ints) -> Iterator[Series]:
    """One life's readings, by signal. Those at one age are averaged."""
    for part in _by_signal(own):
        ages, index = np.unique(own["age"][part], return_inverse=True)
        values = np.bincount(index, own["value"][part]) / np.bincount(index)
        yield Series(asset, ages, values, float(end), outcome, rows, own["signal"][int(part[0])])


def _stretches(own: Rows) -> list[Ints]:
    """Rows split where the age falls back: in order of date, or failing that as they came."""

    def split(order: Ints) -> list[Ints]:
        return np.split(order, np.flatnonzero(np.diff(own["age"][order]) < 0) + 1)

    if not np.isnat(own["date"]).any():
        return split(np.argsort(own["date"], kind="stable"))
    together, apart = split(np.arange(len(own))), [split(part) for part in _by_signal(own)]
    if len(together) <= (lives := max(map(len, apart))):
        return together
    # One signal follows another, and their last stretches are all of the same life.
    return [
        np.concatenate([parts[-back] for parts in apart if len(parts) >= back])
        for back in range(lives, 0, -1)
    ]


def _is_sequence(own: Rows) -> bool:
    """Whether falls in age mean new lives, as against one life's readings in no order."""
    if not np.isnat(own["date"]).any():
        return True
    parts = _stretches(own)
    starts = [own["age"][part].min() for part in parts]
    return len(own) >= 4 * len(parts) and max(starts) <= 0.25 * own["age"].max()


def _locate(
    own: Rows,
    lives: list[Rows],
    meters: meter.Readings | None,
    pace: float,
    now: float,
    as_of: AsOf,
) -> tuple[Ints, Floats]:
    """Each reading's life, or −1, and its age in that life."""
    life, age, day = np.full(len(own), -1), own["age"].copy(), meter.days(own["date"])
    if not lives:
        return life, age
    starts = np.array([meter.days(rows["started"][0]) for rows in lives])
    if np.isnan(starts[-1]) and np.isnan(age).any():  # the running life began its age ago
        starts[-1] = meter.days(as_of.moment) - now / pace
    if np.isfinite(starts).any() and np.isfinite(day).all():
        for index in np.flatnonzero(np.isfinite(starts)):
            # A reading at the moment of a replacement is of the old part, unless it is as new.
            life[(day > starts[index]) | ((day == starts[index]) & ((age == 0) | (index == 0)))] = (
                index
            )
        marks = np.concatenate([day, starts[life]])
        usage = meter.usage_at(marks, meters, pace)
        age = np.where(np.isnan(age), usage[: day.size] - usage[day.size :], age)
        _move_fresh_readings(own, day, life, age, starts)
    elif len(lives) == 1 or not _is_sequence(own):
        life[:] = len(lives) - 1
    else:
        parts = _stretches(own)
        # A running life with no reading yet is younger than the last stretch.
        newest = len(lives) - 1
        newest -= len(parts) < len(lives) and own["age"][parts[-1]].max() > lives[-1]["age"][-1]
        for back, part in enumerate(reversed(parts)):
            life[part] = max(newest - back, -1)
    return life, age


def _move_fresh_readings(own: Rows, day: Floats, life: Ints, age: Floats, starts: Floats) -> None:
    """A reading dated on a replacement goes to the new part if it is nearer that part's values."""
    value, signal = own["value"], pd.factorize(own["signal"])[0]
    for row in np.flatnonzero(np.isin(day, starts) & (age != 0)):
        new = int(np.flatnonzero(starts == day[row])[-1])
        before = np.flatnonzero((life == life[row]) & (day < day[row]) & (signal == signal[row]))
        if life[row] >= 0 and before.size:
            first, last = value[before[day[before].argmin()]], value[before[day[before].argmax()]]
            if abs(value[row] - first) >= abs(value[row] - last):
                continue
        life[row], age[row] = new, 0.0
