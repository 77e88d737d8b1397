"""What a class's jobs really cost, by the costs on its orders."""

import math
from typing import NamedTuple

import numpy as np

from ..records import meter
from ..records.rows import Rows
from ..records.units import YEAR
from .lifetime import Fitted

_YEARS = 3
_LEAST_PRICED = 0.5  # the share of the jobs that must have a cost


class Spent(NamedTuple):
    """For the class in a year, and for one unit per unit of age. NaN where unknown."""

    per_year: float = math.nan
    rate: float = math.nan


def spending(fitted: Fitted, usage_per_year: float) -> Spent:
    """Over the last three years on record, or over all lives where there are no dates."""
    lives, cover = fitted.history.lives, fitted.observed.cover
    if not (lives["cost"] > 0).any():
        return Spent()
    jobs = lives.take(~lives.says("outcome", "in_service"))
    if np.isnat(jobs["ended"]).any():
        running = np.nansum(lives["count"] * (lives["age"] - lives["entry_age"]))
        rate = _total(jobs) / running if running > 0 else math.nan
        return Spent(rate * usage_per_year, rate)
    days = meter.days(jobs["ended"])
    began = np.fmin.reduce(meter.days(lives["started"]), initial=fitted.observed.starts.day)
    began = fitted.observed.starts.day if fitted.observed.starts.is_cut else began
    since = max(cover.end - _YEARS * YEAR, float(np.fmin(began, days.min())))
    if not (years := cover.days_since(since) / YEAR) > 0:
        return Spent()
    per_year = _total(jobs.take((days >= since) & (days < cover.end + 1))) / years
    return Spent(per_year, per_year / usage_per_year if usage_per_year > 0 else math.nan)


def _total(jobs: Rows) -> float:
    """A job with no cost is taken to cost the mean of its kind."""
    priced = jobs["cost"] > 0
    if not priced.any() or jobs["count"] @ priced < _LEAST_PRICED * jobs["count"].sum():
        return math.nan
    total = 0.0
    for _, kind in jobs.groups("outcome"):
        known = kind.take(kind["cost"] > 0)
        if len(known):
            total += np.average(known["cost"], weights=known["count"]) * kind["count"].sum()
        elif kind["count"].sum() > 0.1 * jobs["count"].sum():
            return math.nan
    return float(total)
