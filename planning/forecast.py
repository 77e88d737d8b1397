"""Replacements, failures, spares and spend by month, simulated from the assets' present ages."""

import datetime as dt
import math
import zlib
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..advice.results import UNDECIDED
from ..config.errors import InputError
from ..fitting.distributions import Weibull
from ..policies.lifetime import Floats
from ..policies.policy import Rule
from ..policies.simulator import play
from .fleet import ReviewedAsset, ReviewedClass
from .plan import QUANTITIES, Basis, Plan, PlanRow
from .rules import Rules, as_floats, life_ratios

_MOST_EVENTS = 3000  # for one asset over the horizon
_CELLS = 500_000  # units × runs that are simulated at once


@dataclass(frozen=True, eq=False)
class _Horizon:
    """`ends` has the days from `start` to the end of each month."""

    start: dt.date
    ends: Floats
    runs: int


def forecast(
    classes: Iterable[ReviewedClass], basis: Basis, start: dt.date, months: int, n_assets: int
) -> Plan:
    """The first month is what is left of the one in which `start` falls.

    `classes` is read once, in turn. `n_assets` is their total, which sets the number of runs.
    """
    if not 1 <= months <= 240:
        raise InputError(f"The horizon is {months} months. It must be from 1 to 240.")
    firsts = (np.datetime64(start, "M") + np.arange(months + 1)).astype("datetime64[D]")
    # A job that falls on the first of a month belongs to that month.
    ends = (firsts[1:] - np.datetime64(start)).astype(float) - 1e-6
    horizon = _Horizon(start, ends, int(np.clip(4_000_000 // max(1, n_assets), 100, 4000)))
    fleet, rows, left_out = np.zeros((len(QUANTITIES), horizon.runs, months)), [], Counter()
    for reviewed in classes:
        totals, skipped = _simulate_class(reviewed, horizon)
        left_out += skipped
        if totals is not None:
            fleet += totals
            rows += _rows(reviewed.asset_class, firsts[:-1].tolist(), totals)
    causes = ", ".join(f"{count:,} {why}" for why, count in left_out.items())
    fleet_rows = _rows(None, firsts[:-1].tolist(), fleet)
    return Plan(basis, start, months, causes or None, (*fleet_rows, *rows))


def _obstacle(asset: ReviewedAsset, reviewed: ReviewedClass, days: float) -> str | None:
    if reviewed.life is None or asset.effective_policy == UNDECIDED:
        return "undecided"
    has_memory = not (isinstance(reviewed.life, Weibull) and reviewed.life.shape == 1)
    if asset.current_age is None and has_memory:
        return "with no known age"
    if asset.usage_per_day is None:
        return "with no rate of use"
    ratio = asset.life_ratio or 1.0
    cycle = ratio * min(reviewed.life.mean, reviewed.replace_at or math.inf)
    if "repair" in asset.effective_policy and reviewed.replace_at is None:
        # It is never new again, so only its failures from now on count.
        span = asset.usage_per_day * days
        ages = (asset.current_age or 0) + np.array([0, span])
        hazards = reviewed.life.cumulative_hazard(ages / ratio)
        cycle = span / max(float(np.ptp(hazards)), 1e-9)
    if asset.usage_per_day * days > _MOST_EVENTS * cycle:
        return "whose lives are too short for their unit"
    return None


def _simulate_class(
    reviewed: ReviewedClass, horizon: _Horizon
) -> tuple[Floats | None, Counter[str]]:
    """Totals as quantities × runs × months, and the assets left out, by cause."""
    obstacles = [_obstacle(asset, reviewed, horizon.ends[-1]) for asset in reviewed.assets]
    left_out, totals = Counter(filter(None, obstacles)), None
    if (life := reviewed.life) is None:
        return None, left_out
    usable = [asset for asset, why in zip(reviewed.assets, obstacles, strict=True) if not why]
    rng = np.random.default_rng(zlib.crc32(reviewed.asset_class.encode()))
    behind = max((horizon.start - reviewed.as_of).days, 0)  # the last run left the class as it was
    for group in Rules(reviewed, life).groups(usable, max(1, _CELLS // horizon.runs)):
        if (rule := group.rule) is None:
            left_out["whose policy has no costs"] += len(group.assets)
            continue
        pace = as_floats(asset.usage_per_day for asset in group.assets)
        ages = as_floats((asset.current_age for asset in group.assets), 0.0) + behind * pace
        first = as_floats(_days_to_first_job(asset, rule, horizon.start) for asset in group.assets)
        # A block has one date for all, however hard each is used.
        times = group.times * pace / np.median(pace) if rule.together else group.times
        units = ages, first * pace, pace, life_ratios(group.assets)
        played = play(rule, life, times, horizon.ends, horizon.runs, rng, *units)
        spares = played.planned + played.failures - played.repairs
        own = np.array([played.planned, played.failures, spares, played.cost])
        totals = own if totals is None else own + totals
    return totals, left_out


def _days_to_first_job(asset: ReviewedAsset, rule: Rule, start: dt.date) -> int | None:
    """None where the rule decides, as when the date is only the earliest on which to act."""
    if (due := asset.effective_due_date) is None:
        return None
    firm = rule.at_time in ("replace", "nothing") or asset.action == "replace_now"
    return max((due - start).days, 0) if firm or asset.override_due_date == due else None


def _rows(name: str | None, months: list[dt.date], totals: Floats) -> list[PlanRow]:
    values = np.concatenate([totals.sum(axis=2, keepdims=True), totals], axis=2)
    low, high = np.quantile(values, [0.05, 0.95], axis=1, method="inverted_cdf")
    # For each month: the mean, the lower and the upper end of each quantity in turn.
    figures = np.stack([values.mean(axis=1), low, high], axis=1).reshape(-1, len(months) + 1).T
    return [
        PlanRow(name, month, *row)
        for month, row in zip([None, *months], figures.tolist(), strict=True)
    ]
