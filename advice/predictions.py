"""What the readings say about each asset in service."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.paths import LEAST_READINGS, PathModel
from ..fitting.replay import reading_interval
from ..fitting.rise import RiseModel
from ..fitting.traces import as_paths, usual_interval
from ..records.words import counted, listing
from .arrays import Bools, Floats, Ints
from .lifetime import Fitted
from .monitoring import Monitor

STALE_AFTER = 3  # usual intervals between readings
SOON = 2  # the same
_MANY_BLIND = 0.1  # of the assets
_FIRM = 0.5  # of the median life left, which nine units in ten outlast once a rise has shown


@dataclass(frozen=True, eq=False)
class Predictions:
    """Each asset's last reading, and where it is `usable`, its failure age and when to act.

    Readings that are `stale`, or have `fallen` far back, are not usable.
    There is no `act_at` yet where a late rise has still to begin. With `is_index`, a value is that
    of the index of several signals. `risk_within` gives each asset's chance of failing within
    spans of age, or NaN. `soon` is the span within which a date is firm enough to plan on.
    """

    value: Floats
    is_index: bool
    limit: float
    past_limit: Bools
    stale: Bools
    fallen: Bools
    usable: Bools
    failure_age: Floats
    failure_age_lower: Floats
    act_at: Floats
    soon: float
    risk_within: Callable[[Floats], Floats]


class _Forecast(NamedTuple):
    """For some assets. `cautious` is the age by which the share fails that due dates allow."""

    median: Floats
    lower: Floats
    cautious: Floats
    risk_within: Callable[[Floats], Floats]


def _by_line(monitor: Monitor, model: PathModel, lives: Ints, now: Floats) -> _Forecast:
    paths = as_paths(monitor.traces)
    line, cover = (paths.last(table)[lives] for table in model.lines(paths))
    shares = np.array([[0.5], [0.1], [monitor.risk]])
    median, lower, cautious = np.asarray(model.failure_age(line, cover, now, shares))

    def risk_within(spans: Floats) -> Floats:
        # Failures that give no warning come at a steady rate, whatever the readings say.
        # Half a failure is added, because none so far is not a rate of 0.
        spared = np.exp(-spans * (model.unwarned + 0.5) / paths.end.sum())
        return 1 - (1 - model.risk(line, cover, now, spans)) * spared

    return _Forecast(median, lower, cautious, risk_within)


def _by_rise(
    monitor: Monitor, model: RiseModel, lives: Ints, fitted: Fitted, chosen: Bools, soon: float
) -> _Forecast:
    now, traces = fitted.history.assets["current_age"][chosen], [monitor.traces[i] for i in lives]
    own_life = (fitted.life, fitted.ratios[chosen]) if fitted.differences else (None, 1.0)
    outlook = model.forecast(traces, now, *own_life)
    # While a path lies flat, its cautious age only runs on ahead of the unit, and is no date.
    cautious, half, tenth = (outlook.worn_age(share) for share in (monitor.risk, 0.5, 0.1))
    by_age = model.outlook(None, now, *own_life).worn_age(0.5)
    rises = np.diff(model.scale(np.array([(t.first_level, t.last_level) for t in traces])))[:, 0]
    has_risen = (half - now < 0.7 * (by_age - now)) | (rises > max(0.25, 2 * model.noise))
    has_risen &= tenth - now > _FIRM * (half - now)
    cautious = np.where(has_risen | (cautious - monitor.lead_time <= now + soon), cautious, np.nan)
    return _Forecast(outlook.failure_age(0.5), outlook.failure_age(0.1), cautious, outlook.risk)


def predict(monitor: Monitor, fitted: Fitted) -> Predictions:
    assets, model = fitted.history.assets, monitor.model
    running = {s.asset_id: i for i, s in enumerate(monitor.series) if s.outcome == "in_service"}
    life = np.array([running.get(asset, -1) for asset in assets["asset_id"]], int)
    lasts = [(t.age[-1], t.value[-1], t.age.size) for t in monitor.traces]
    read_at, value, count = np.array([*lasts, (np.nan, np.nan, 0)])[life].T
    now, is_line = assets["current_age"], isinstance(model, PathModel)
    interval = usual_interval(monitor.traces) if model else 0.0
    if is_line:
        interval = reading_interval(as_paths(monitor.traces))
    stale = (now - read_at > STALE_AFTER * interval) & (model is not None)
    chosen = (count >= LEAST_READINGS) & ~stale & np.isfinite(now)
    fallen = np.zeros(len(assets), bool)
    if isinstance(model, RiseModel):
        fallen[chosen] = [model.has_fallen(monitor.traces[at]) for at in life[chosen]]
        chosen &= ~fallen
    ages, forecast = np.full((3, len(assets)), np.nan), None
    if isinstance(model, PathModel):
        forecast = _by_line(monitor, model, life[chosen], now[chosen])
    elif model and chosen.any():
        forecast = _by_rise(monitor, model, life[chosen], fitted, chosen, SOON * interval)
    if forecast:
        ages[:, chosen] = forecast[:3]
    usable = ~np.isnan(ages[2 if is_line else 0])
    median, lower, cautious = np.where(usable, ages, np.nan)

    def risk_within(spans: Floats) -> Floats:
        risks = np.full(spans.shape, np.nan)
        if forecast:
            risks[..., chosen] = forecast.risk_within(spans[..., chosen])
        return np.where(usable, risks, np.nan)

    limit = model.limit if model and is_line else math.nan
    limit = limit if monitor.limit is None else monitor.limit
    return Predictions(
        value=value,
        is_index=monitor.index is not None,
        limit=limit,
        past_limit=value >= limit if monitor.rising else value <= limit,
        stale=stale,
        fallen=fallen,
        usable=usable,
        failure_age=median,
        failure_age_lower=lower,
        act_at=np.maximum(cautious - monitor.lead_time, 0),
        soon=SOON * interval,
        risk_within=risk_within,
    )


def reading_findings(fitted: Fitted, seen: Predictions | None, policy: str) -> Iterator[Finding]:
    """About the assets in service. `policy` is the class's."""
    if seen is None or fitted.monitor is None:
        return
    ids, running = fitted.history.assets["asset_id"], fitted.history.assets["least_age"] >= 0
    if seen.fallen.any():
        message = (
            f"The readings of {counted(seen.fallen.sum(), 'asset')} have fallen far back, so they "
            "give no forecast. Check the sensor, or record the job if the part was changed. "
            f"Assets: {listing(ids[seen.fallen])}."
        )
        yield Finding(Code.READINGS_ODD, message)
    if straying := fitted.monitor.straying:
        message = (
            f"On {counted(len(straying), 'asset')}, a signal departs from all the others, and is "
            "left out of the index. Check the sensor, and look for a new kind of fault. Assets: "
            f"{listing(straying)}."
        )
        yield Finding(Code.READINGS_ODD, message)
    # A part that has just gone in has had no time to be read.
    is_new = fitted.history.assets["current_age"] < (LEAST_READINGS + 1) * seen.soon / SOON
    blind = running & ~seen.usable & ~seen.past_limit & ~is_new
    if policy == "condition" and blind.sum() > _MANY_BLIND * running.sum():
        message = (
            f"{blind.sum():,} of {counted(running.sum(), 'asset')} in service have too few recent "
            "readings, so they go by age, and save less than the class's figures for one unit "
            f"say. Read them, or import their readings. Assets: {listing(ids[blind])}."
        )
        yield Finding(Code.READINGS_MISSING, message)
