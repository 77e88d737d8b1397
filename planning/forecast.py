"""Replacements, failures, spares and spend by month, simulated from the assets' present ages."""

import datetime as dt
import math
import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..advice.results import UNDECIDED
from ..fitting.distributions import Weibull
from ..policies.fleet import Bend, Units
from ..policies.kept_plan import is_by_age_alone, play_by_age
from ..policies.lifetime import Bools, Floats
from ..policies.policy import Rule
from ..policies.simulator import Moved, play
from ..records.units import YEAR
from .assets import ReviewedAssets, Texts, or_else
from .delay import Wearing
from .doubt import draw_bends
from .fleet import ReviewedClass
from .months import Months
from .plan import QUANTITIES, PlanRow
from .rules import Group, Rules

_MOST_EVENTS = 3000  # for one asset over the horizon
_CELLS = 500_000  # units × runs that are simulated at once

Moves = Mapping[str, dt.date | None]  # by asset, the first jobs that a schedule has moved


@dataclass(frozen=True, eq=False)
class Totals:
    """`means` are of `QUANTITIES`, then planned spend, hours and present value, by month.

    They take the fit as true. `runs` has `QUANTITIES` × runs × months, each run with a lifetime
    that the fit allows.
    """

    means: Floats
    runs: Floats

    def __add__(self, other: "Totals") -> "Totals":
        return Totals(self.means + other.means, self.runs + other.runs)


class Forecaster:
    """`n_assets` is the fleet's total, which sets the number of runs."""

    def __init__(self, months: Months, n_assets: int) -> None:
        self.months, self._runs = months, int(np.clip(4_000_000 // max(1, n_assets), 100, 4000))
        self._doubtful_runs = max(self._runs // 2, 100)

    def nothing(self) -> Totals:
        size, count = len(QUANTITIES), self.months.count
        return Totals(np.zeros((size + 3, count)), np.zeros((size, self._doubtful_runs, count)))

    def of_class(
        self, reviewed: ReviewedClass, moves: Moves, with_ranges: bool = True
    ) -> tuple[Totals | None, Counter[str]]:
        """The totals, and the assets left out, by cause."""
        obstacles = _obstacles(reviewed, self.months.end)
        left_out, totals = Counter(filter(None, obstacles.tolist())), None
        if (life := reviewed.life) is None:
            return None, left_out
        usable = reviewed.assets.where(obstacles == "")
        seed = zlib.crc32(reviewed.asset_class.encode())
        rng, doubts = np.random.default_rng(seed), np.random.default_rng(seed + 1)
        bend = draw_bends(reviewed, self._doubtful_runs, doubts)
        for group in Rules(reviewed, life).groups(usable, max(1, _CELLS // self._runs)):
            if group.rule is None:
                left_out["whose policy has no costs"] += len(group.assets)
                continue
            played = _Played(reviewed, group, moves, self.months)
            means, runs = played.totals(self._runs, rng).mean(axis=1), self.nothing().runs
            if with_ranges:
                runs = played.totals(self._doubtful_runs, doubts, bend)[: len(QUANTITIES)]
            totals = (totals or self.nothing()) + Totals(means, runs)
        return totals, left_out

    def rows(self, name: str | None, totals: Totals, is_discounted: bool) -> list[PlanRow]:
        means = np.column_stack([totals.means.sum(axis=1), totals.means])
        values = np.concatenate([totals.runs.sum(axis=2, keepdims=True), totals.runs], axis=2)
        middle = means[: len(QUANTITIES)]
        # For each month: the mean, the lower and the upper end of each quantity in turn.
        figures = np.stack([middle, *_range(values, middle)], axis=1).reshape(-1, means.shape[1])
        more = means[len(QUANTITIES) :] if is_discounted else means[len(QUANTITIES) : -1]
        rows = zip([None, *self.months.firsts], np.vstack([figures, more]).T.tolist(), strict=False)
        return [PlanRow(name, month, *row) for month, row in rows]


class _Played:
    """A group of assets as the simulator takes them."""

    def __init__(self, reviewed: ReviewedClass, group: Group, moves: Moves, months: Months) -> None:
        assert group.rule is not None and reviewed.life is not None
        self._rule, self._life, assets = group.rule, reviewed.life, group.assets
        self._ends = months.edges[1:] - 1e-6  # the 1st is of its own month
        self._discount = math.log1p(reviewed.terms.discount_rate or 0) / YEAR
        behind = max(-months.day(reviewed.as_of), 0)  # the last run left the class as it was
        pace = assets.usage_per_day
        self._ages = or_else(assets.current_age, 0.0) + behind * pace
        first = _days_to_first_job(assets, self._rule, months)
        self._moved_days, self._wearing = None, Wearing.of(assets, behind) if moves else None
        if not moves.keys().isdisjoint(assets.asset_id.tolist()):
            self._moved_days = days = _moved_days(assets, moves, months)
            first = np.where(np.isnan(first) | np.isnan(days), first, days)
        self._first = first * pace
        # A block has one date for all, however hard each is used.
        times = group.times * pace / np.median(pace) if self._rule.together else group.times
        self._units = Units(times, assets.life_ratios, pace, or_else(assets.job_hours, 0.0))

    def _moved(self, runs: int, rng: np.random.Generator) -> Moved | None:
        if (days := self._moved_days) is None or self._wearing is None:
            return None
        (shape, scale), pace = self._wearing, self._units.pace
        if (
            self._rule.opportunities is None and np.isnan(scale).all()
        ):  # only the first date differs
            return None
        lasts = scale * rng.exponential(size=(runs, pace.size)) ** (1 / shape)
        return Moved(days * pace, (np.where(np.isnan(days), np.nan, lasts) * pace).ravel())

    def totals(self, runs: int, rng: np.random.Generator, bend: Bend | None = None) -> Floats:
        """Those of `Totals.means`, by run and month."""
        rule, units, moved = self._rule, self._units, self._moved(runs, rng)
        present = self._ends, runs, rng, self._ages, self._first
        if moved is None and is_by_age_alone(rule) and units.interval.all():
            cost, failures, repairs, planned, *more = play_by_age(
                rule, self._life, units, *present, bend, self._discount
            )
        else:
            played = play(
                *(rule, self._life, units.interval, *present, units.pace, units.ratio),
                moved=moved,
                bend=bend,
                hours=units.hours,
                discount=self._discount,
            )
            cost, failures, repairs = played.cost, played.failures, played.repairs
            planned, more = played.planned, played.more
        return np.array([planned, failures, planned + failures - repairs, cost, *more])


@np.errstate(invalid="ignore")
def _mean_of(values: Floats, is_counted: Bools) -> Floats:
    return (values * is_counted).sum(axis=1) / is_counted.sum(axis=1)


def _range(values: Floats, means: Floats) -> tuple[Floats, Floats]:
    """It holds 90% of the runs. Where a rare event makes the mean, it reaches out to that event."""
    ordered, runs = np.sort(values, axis=1), values.shape[1]
    low, high = (ordered[:, -(-percent * runs // 100) - 1] for percent in (5, 95))
    if (low > means).any():
        low = np.where(low > means, np.floor(_mean_of(values, values < low[:, None])), low)
    if (high < means).any():
        high = np.where(high < means, np.ceil(_mean_of(values, values > high[:, None])), high)
    return np.fmin(low, means), np.fmax(high, means)


def _moved_days(assets: ReviewedAssets, moves: Moves, months: Months) -> Floats:
    def day(asset_id: str) -> float:
        if asset_id not in moves:
            return math.nan
        return max(months.day(date), 0) if (date := moves[asset_id]) else months.end + 1

    return np.array([day(asset_id) for asset_id in assets.asset_id], float)


def _days_to_first_job(assets: ReviewedAssets, rule: Rule, months: Months) -> Floats:
    """NaN where the rule decides, as when the date is only the earliest on which to act."""
    days = months.days_ahead(assets.effective_due_date)
    if rule.at_time in ("replace", "nothing"):
        return days
    return np.where((assets.action == "replace_now") | assets.is_date_set, days, np.nan)


@np.errstate(all="ignore")
def _obstacles(reviewed: ReviewedClass, days: float) -> Texts:
    """For each asset, why it cannot be simulated, or "" if it can."""
    assets = reviewed.assets
    if (life := reviewed.life) is None:
        return np.full(len(assets), "undecided", object)
    spans, ratios = assets.usage_per_day * days, assets.life_ratios
    cycles = ratios * min(float(life.mean), reviewed.replace_at or math.inf)
    if reviewed.replace_at is None:
        # One that is repaired is never new again, so only its failures from now on count.
        own = np.array(["repair" in name for name in assets.effective_policy], bool) & (spans > 0)
        if own.any():
            ages = or_else(assets.current_age, 0.0) + np.outer([0, 1], spans)
            failures = np.ptp(life.cumulative_hazard((ages / ratios)[:, own]), axis=0)
            cycles[own] = spans[own] / np.maximum(failures, 1e-9)
    has_memory = not (isinstance(life, Weibull) and life.shape == 1)
    causes = {
        "undecided": assets.effective_policy == UNDECIDED,
        "with no known age": np.isnan(assets.current_age) & has_memory,
        "with no rate of use": np.isnan(spans),
        "whose lives are too short for their unit": spans > _MOST_EVENTS * cycles,
    }
    obstacles = np.full(len(assets), "", object)
    for cause, holds in reversed(causes.items()):  # the first that holds is the one given
        obstacles[holds] = cause
    return obstacles
