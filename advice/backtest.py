"""Compares what a past fit expected with the failures that have happened since."""

import datetime as dt
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..fitting.distributions import Distribution
from ..fitting.stretched import stretched
from ..records import meter
from ..records.build import build_history
from ..records.class_records import ClassRecords
from ..records.history import AsOf, has_failed
from .arrays import Floats
from .lifetime import Fitted


@dataclass(frozen=True, kw_only=True)
class Backtest:
    """One class's failures since the fit was made, and the 95% range that it predicts."""

    asset_class: str
    failures_before: int | None = None
    predicted: float | None = None
    predicted_lower: int | None = None
    predicted_upper: int | None = None
    observed: int | None = None
    verdict: str
    until: dt.date


def last_date(records: ClassRecords) -> np.datetime64 | None:
    fields = (("events", "date"), ("lifetimes", "ended_at"), ("lifetimes", "installed_at"))
    dates = [records.rows[kind][name] for kind, name in fields if kind in records.rows]
    dates = [column[~np.isnat(column)] for column in dates]
    return max((column.max() for column in dates if column.size), default=None)


def backtest_class(fitted: Fitted, now: AsOf) -> Backtest:
    """Failures expected over the running that really took place, so planned work is allowed for."""
    later, then = build_history(fitted.records, now), fitted.as_of
    lives = later.lives.take((later.lives["ended"] > then.cutoff) & (later.lives["age"] >= 0))
    ages = np.array([lives["age"], later.age_on(lives, meter.days(then.moment))])[..., None]
    observed = int(lives["count"] @ has_failed(lives))

    own = dict(zip(fitted.history.assets["asset_id"], fitted.ratios.tolist(), strict=True))
    ratios = np.array([own.get(asset, 1.0) for asset in lives["asset_id"]])[:, None]

    def expected(life: Distribution) -> Floats:
        at_end, at_start = np.asarray(stretched(life, ratios).cumulative_hazard(ages))
        return lives["count"] @ (at_end - at_start)

    mean = low = high = None
    verdict = "it had no fit at that date"
    if fitted.life is not None and fitted.chosen is not None:
        mean, region = float(expected(fitted.life)[0]), fitted.chosen.region
        spread = np.ptp(np.log(expected(region.edge(32)))) / 3.92 if region and mean > 0 else 0.0
        low, high = count_range(mean, float(spread))
        verdict = _verdict(observed, low, high)
    return Backtest(
        asset_class=fitted.records.name,
        failures_before=round(fitted.lives.all_failures),
        predicted=mean,
        predicted_lower=low,
        predicted_upper=high,
        observed=observed,
        verdict=verdict,
        until=now.datetime.date(),
    )


def count_range(mean: float, spread: float) -> tuple[int, int]:
    """The 95% range of a Poisson count whose log mean has this standard error.

    That makes it a negative binomial.
    """
    size = 1 / np.expm1(min(max(1e-3, spread) ** 2, 9))
    counts = np.arange(int(20 * mean) + 200)
    below = special.betainc(size, counts + 1, size / (size + mean))
    low, high = np.searchsorted(below, [0.025, 0.975]).tolist()
    return low, high


def _verdict(observed: int, low: int, high: int) -> str:
    if observed > high:
        return "more than predicted"
    return "fewer than predicted" if observed < low else "as predicted"
