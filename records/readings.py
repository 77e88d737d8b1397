"""Attaches each reading to the life that it belongs to."""

import math
from dataclasses import dataclass

import numpy as np

from . import meter
from .history import AsOf, History, counted, listing
from .rows import Rows
from .schema import Finding

_NAT = np.datetime64("NaT", "s")


@dataclass(frozen=True, eq=False)
class Series:
    """One life's readings in order of age. `rows` are its rows in the history's lives."""

    asset_id: str
    age: np.ndarray
    value: np.ndarray
    end: float
    outcome: str
    rows: np.ndarray


def attach(readings: Rows, history: History, as_of: AsOf) -> list[Series]:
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
            stretches = _stretches(
                own,
            )
            if len(stretches) > 1 and not _is_sequence(own):
                stretches = [np.arange(len(own))]
            for part in stretches:
                outcome, end = (
                    "in_service" if part is stretches[-1] else "removed",
                    own["age"][part].max(),
                )
                if outcome == "in_service":
                    since = meter.days(as_of.moment) - meter.days(own["date"][part]).max()
                    end = current[place] = end + (since * pace if since * pace > 0 else 0.0)
                row = np.array([len(history.lives) + len(added)])
                added.append(
                    (
                        asset,
                        len(added),
                        0.0,
                        math.nan,
                        end,
                        outcome,
                        1.0,
                        None,
                        math.nan,
                        _NAT,
                        _NAT,
                        None,
                    )
                )
                found.append(
                    _series(asset, own["age"][part], own["value"][part], end, outcome, row)
                )
            continue
        lives = (
            [] if asset not in lives_of else [rows for _, rows in lives_of[asset].groups("life")]
        )
        lives.sort(key=lambda rows: (rows["outcome"][-1] == "in_service", rows["life"][0]))
        now = math.nan if place is None else current[place]
        life, age = _locate(own, lives, history.meters.get(asset), pace, now, as_of)
        for index, rows in enumerate(lives):
            outcome, end = rows["outcome"][-1], rows["age"][-1]
            here = (life == index) & (age >= 0)
            if outcome == "in_service" and place is not None and here.any() and end >= 0:
                end = current[place] = max(now, age[here].max())  # a reading may be the later news
            here &= age <= end * (1 + 1e-9)
            life[(life == index) & ~here] = -1
            if here.any():
                found.append(
                    _series(asset, age[here], own["value"][here], end, outcome, rows["row"])
                )
        lost += [asset] * int((life < 0).sum())
    history.assets = history.assets.having(
        current_age=current, least_age=np.fmax(history.assets["least_age"], current)
    )
    if added:
        types = {name: values.dtype for name, values in history.lives.columns.items()}
        history.lives = Rows.join([history.lives, Rows.of(added, types)])
    if lost:
        message = (
            f"{counted(len(lost), 'reading')} fell in no life with a known start, and had "
            "no effect. "
            f"Give each an `age`, or record when the part was installed. Assets: {listing(lost)}."
        )
        history.findings.append(Finding("readings_unattached", "warning", message))
    return found


def _series(
    asset: str, age: np.ndarray, value: np.ndarray, end: float, outcome: str, rows: np.ndarray
) -> Series:
    ages, index = np.unique(age, return_inverse=True)  # readings at one age are averaged
    return Series(
        asset, ages, np.bincount(index, value) / np.bincount(index), float(end), outcome, rows
    )


def _stretches(own: Rows) -> list[np.ndarray]:
    """Rows split where the age falls back: in order of date, or failing that as they came."""
    dated = not np.isnat(own["date"]).any()
    order = np.argsort(own["date"], kind="stable") if dated else np.arange(len(own))
    return np.split(order, np.flatnonzero(np.diff(own["age"][order]) < 0) + 1)


def _is_sequence(own: Rows) -> bool:
    """Whether falls in age mean new lives, as against one life's readings in no order."""
    if not np.isnat(own["date"]).any():
        return True
    parts = _stretches(own)
    starts = [own["age"][part[0]] for part in parts]
    return len(own) >= 4 * len(parts) and max(starts) <= 0.25 * own["age"].max()


def _locate(
    own: Rows,
    lives: list[Rows],
    meters: tuple[np.ndarray, np.ndarray] | None,
    pace: float,
    now: float,
    as_of: AsOf,
) -> tuple[np.ndarray, np.ndarray]:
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
        _move_fresh_readings(own["value"], day, life, age, starts)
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


def _move_fresh_readings(
    value: np.ndarray, day: np.ndarray, life: np.ndarray, age: np.ndarray, starts: np.ndarray
) -> None:
    """A reading dated on a replacement goes to the new part if it is nearer that part's values."""
    for row in np.flatnonzero(np.isin(day, starts) & (age != 0)):
        new = int(np.flatnonzero(starts == day[row])[-1])
        before = np.flatnonzero((life == life[row]) & (day < day[row]))
        if life[row] >= 0 and before.size:
            first, last = value[before[day[before].argmin()]], value[before[day[before].argmax()]]
            if abs(value[row] - first) >= abs(value[row] - last):
                continue
        life[row], age[row] = new, 0.0
