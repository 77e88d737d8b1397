"""The months of a plan, in days from its start."""

import datetime as dt
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..config.errors import InputError
from ..policies.lifetime import Floats, Ints
from .assets import Dates


@dataclass(frozen=True)
class Months:
    """The first is what is left of the one in which `start` falls."""

    start: dt.date
    count: int

    def __post_init__(self) -> None:
        if not 1 <= self.count <= 240:
            raise InputError(f"The horizon is {self.count} months. It must be from 1 to 240.")

    @cached_property
    def firsts(self) -> list[dt.date]:
        """Of each month, and of the one after the last."""
        months = np.datetime64(self.start, "M") + np.arange(self.count + 1)
        return months.astype("datetime64[D]").tolist()

    @cached_property
    def edges(self) -> Floats:
        return np.array([max(self.day(first), 0) for first in self.firsts], float)

    @property
    def end(self) -> float:
        return float(self.edges[-1])

    def day(self, date: dt.date) -> int:
        return (date - self.start).days

    def days_ahead(self, dates: Dates) -> Floats:
        """0 for a date that is past, and NaN for none."""
        return np.maximum((dates - np.datetime64(self.start)) / np.timedelta64(1, "D"), 0)

    def date(self, day: float) -> dt.date:
        return self.start + dt.timedelta(int(day))

    def holding(self, days: Floats) -> Ints:
        """The month of each day. `count` stands for all that come later."""
        return np.searchsorted(self.edges[1:], days, "right")

    def nearest(self, days: Floats) -> Floats:
        """For each of these, the nearest day in each month, and then the horizon's end."""
        return np.clip(days[:, None], self.edges, np.append(self.edges[1:] - 1, self.end))

    def name(self, month: int) -> str:
        return f"{self.firsts[month]:%b %Y}"
