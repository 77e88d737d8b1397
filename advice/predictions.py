"""What the readings say about each asset in service."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..fitting.paths import LEAST_READINGS
from ..fitting.replay import reading_interval
from ..records.rows import Rows
from .arrays import Bools, Floats
from .monitoring import Monitor

STALE_AFTER = 3  # usual intervals between readings
SOON = 2  # the same


@dataclass(frozen=True, eq=False)
class Predictions:
    """Each asset's last reading, and where it is `usable`, its failure age and when to act.

    `risk_within` gives each asset's chance of failing within spans of age, or NaN.
    `soon` is the span within which a date is firm enough to plan on.
    """

    value: Floats
    limit: float
    past_limit: Bools
    stale: Bools
    usable: Bools
    failure_age: Floats
    failure_age_lower: Floats
    act_at: Floats
    soon: float
    risk_within: Callable[[Floats], Floats]


def predict(monitor: Monitor, assets: Rows) -> Predictions:
    size, paths, model = len(assets), monitor.paths, monitor.model
    running = {s.asset_id: i for i, s in enumerate(monitor.series) if s.outcome == "in_service"}
    life = np.array([running.get(asset, -1) for asset in assets["asset_id"]], int)
    read, now = life >= 0, assets["current_age"]
    value = np.where(read, paths.last(paths.value)[life], np.nan)
    count = np.where(read, paths.sizes[life], 0)
    limit = monitor.limit if monitor.limit is not None else model.limit if model else math.nan
    ages, stale, interval = np.full((3, size), np.nan), np.zeros(size, bool), 0.0
    line = cover = np.zeros(0)
    if model:
        interval = reading_interval(paths)
        stale = read & (now - paths.last(paths.age)[life] > STALE_AFTER * interval)
        line, cover = (paths.last(table)[life] for table in model.lines(paths))
        shares = np.array([[0.5], [0.1], [monitor.risk]])
        ages = np.asarray(model.failure_age(line, cover, now, shares))
    usable = (count >= LEAST_READINGS) & ~stale & ~np.isnan(ages[2])
    median, lower, cautious = np.where(usable, ages, np.nan)

    def risk_within(spans: Floats) -> Floats:
        if model is None:
            return spans * np.nan
        # Failures that give no warning come at a steady rate, whatever the readings say.
        # Half a failure is added, because none so far is not a rate of 0.
        spared = np.exp(-spans * (model.unwarned + 0.5) / paths.end.sum())
        return np.where(usable, 1 - (1 - model.risk(line, cover, now, spans)) * spared, np.nan)

    return Predictions(
        value=value,
        limit=limit,
        past_limit=value >= limit if monitor.rising else value <= limit,
        stale=stale,
        usable=usable,
        failure_age=median,
        failure_age_lower=lower,
        act_at=np.maximum(cautious - monitor.lead_time, 0),
        soon=SOON * interval,
        risk_within=risk_within,
    )
