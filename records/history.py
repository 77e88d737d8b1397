"""The lives and the assets of one class, as they stood at one moment."""

import datetime as dt
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ..config.errors import InputError
from ..config.findings import Finding
from ..config.zones import from_utc, today
from . import meter
from .lookup import places
from .meter import Floats, Readings
from .rows import Rows

# One row for each stretch of a life. A repair ends a stretch, and the next enters at that age.
LIFE: dict[str, DTypeLike] = {
    "asset_id": object,
    "life": int,  # counts an asset's lives in order
    "entry_age": float,
    "age_lower": float,
    "age": float,  # NaN where the start of the life is unknown
    "outcome": object,  # failed, repaired, removed or in_service
    "count": float,
    "failure_mode": object,
    "cost": float,
    "started": "datetime64[s]",
    "ended": "datetime64[s]",
    "orders": object,  # the places of the rows behind it, each as (import, line)
    "import_id": float,  # the last import that holds it, or any order of its asset
    "pace": float,  # age per day, NaN where unknown
    "written": bool,  # its age was given as a number, and not worked out
    "last_seen": "datetime64[s]",  # of a life in service whose age was given with its start
    "attributes": object,  # as JSON, where a table of lives gives them
}

# One row for each part that was already in place when the orders began.
FIRST: dict[str, DTypeLike] = {
    "asset_id": object,
    "ended": "datetime64[s]",
    "outcome": object,  # as for a life, or retired
    "pace": float,
    "import_id": float,
    "listed": bool,  # the asset would be known even with no job on record
    "dated": bool,  # the records gave it a start, which proved false
}

# One row for each asset that has not been retired.
STATE: dict[str, DTypeLike] = {
    "asset_id": object,
    "current_age": float,  # NaN where unknown
    "least_age": float,  # what is known where `current_age` is not
    "pace": float,  # age per day, NaN where unknown
}


NO_LIVES, NO_FIRST_LIVES, NO_ASSETS = (Rows.of([], columns) for columns in (LIFE, FIRST, STATE))


@dataclass(frozen=True)
class AsOf:
    """Records count up to `cutoff`, and open lives are measured at `moment`.

    The two differ for a plain date, which takes in that whole day. `is_now` says that no date
    was asked for, so that ages in service have run on since they were imported.
    """

    moment: np.datetime64
    cutoff: np.datetime64
    is_now: bool = False

    @classmethod
    def at(cls, moment: dt.date | np.datetime64 | str, is_now: bool = False) -> "AsOf":
        start = np.datetime64(moment).astype("datetime64[s]")
        whole_day = start == start.astype("datetime64[D]")
        return cls(start, start + np.timedelta64(86399 if whole_day else 0, "s"), is_now)

    @classmethod
    def parse(cls, given: dt.date | str | None, zone: str | None = None) -> "AsOf":
        """The date that a user asked for, or today, on the plant's clock."""
        if given is None:
            return cls.at(today(zone), is_now=True)
        try:
            moment = dt.datetime.fromisoformat(str(given).strip())
        except ValueError:
            raise InputError(
                f'The as-of date is "{given}". Write it as 2024-03-31 or "2024-03-31 06:00".'
            ) from None
        if not 1900 <= moment.year <= 2200:
            raise InputError(f"The as-of date is {given}. It must be from 1900 to 2200.")
        return cls.at(from_utc(moment, zone) if moment.tzinfo else moment)

    @property
    def datetime(self) -> dt.datetime:
        return self.moment.astype(dt.datetime)


@dataclass(frozen=True, eq=False)
class Series:
    """One life's readings of one signal, in order of age.

    `rows` are its rows in the history's lives.
    """

    asset_id: str
    age: NDArray[np.float64]
    value: NDArray[np.float64]
    end: float
    outcome: str
    rows: NDArray[np.intp]
    signal: str | None = None


@dataclass(frozen=True, eq=False)
class History:
    """`meters` holds each asset's meter readings, and `series` each life's measurements.

    `missed_block` names the assets that the orders show to have been left out of the last block.
    """

    unit: str
    lives: Rows
    assets: Rows
    findings: tuple[Finding, ...] = ()
    meters: Mapping[str, Readings] = field(default_factory=dict)
    last_block: np.datetime64 | None = None
    usual_pace: float = math.nan  # age per day, for a unit with no rate of its own
    series: tuple[Series, ...] = ()
    first_lives: Rows = NO_FIRST_LIVES
    missed_block: frozenset[str] = frozenset()
    date_step: float | None = None  # days, where the dates are only months or years

    @cached_property
    def median_pace(self) -> float:
        """Of the assets that are in use, or NaN."""
        paces = np.sort(self.assets["pace"][self.assets["pace"] > 0])
        size = paces.size
        return float(paces[size // 2] + paces[(size - 1) // 2]) / 2 if size else math.nan

    @cached_property
    def running(self) -> NDArray[np.intp]:
        """The row of each asset's life in service, or -1."""
        rows = np.flatnonzero(self.lives.says("outcome", "in_service"))
        ids, in_service = self.assets["asset_id"], self.lives["asset_id"][rows]
        if np.array_equal(ids, in_service):  # one each, and in the same order
            return rows
        return np.append(rows, -1)[places(ids, in_service)]

    @cached_property
    def fitted_on(self) -> NDArray[np.datetime64]:
        """The day on which each asset's life in service began, where that is on record."""
        started = np.append(self.lives["started"], np.datetime64("NaT", "s"))
        return started[self.running].astype("datetime64[D]")

    def usage(self, rows: Rows, start: float | Floats, end: float | Floats) -> Floats:
        """The age that each row's asset gained between two days. Rows go along the last axis."""
        if not self.meters:
            return (end - start) * rows["pace"]
        start, end, pace = np.broadcast_arrays(start, end, rows["pace"])
        gained = (end - start) * pace
        numbered = Rows({"asset_id": rows["asset_id"], "row": np.arange(len(rows))})
        for asset, own in numbered.groups("asset_id"):
            if readings := self.meters.get(asset):
                days = np.array([start[..., own["row"]], end[..., own["row"]]])
                first, last = meter.usage_at(days, readings, float(rows["pace"][own["row"][0]]))
                gained[..., own["row"]] = last - first
        return gained

    def age_on(self, rows: Rows, day: float | Floats) -> Floats:
        """The age of each stretch of life on a day, held within that stretch."""
        ended = meter.days(rows["ended"])
        age = rows["age"] - self.usage(rows, np.minimum(day, ended), ended)
        return np.clip(age, rows["entry_age"], rows["age"])


def has_failed(lives: Rows) -> NDArray[np.bool_]:
    return lives.says("outcome", "failed") | lives.says("outcome", "repaired")


def is_job(events: Rows) -> NDArray[np.bool_]:
    """The orders that end a life or repair a part."""
    return (events["event"] != "install") & (events["event"] != "meter")
