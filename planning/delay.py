"""What it costs to do a job on another day than its due date.

Running on to age u adds the failures that come, and is worth the cost rate g of going on with new
units: D(u) = ∫ (c h − g) S / S(a), from the present age a, where c is what a failure adds. Units
that are repaired or kept in a block run on after a failure, so there S is 1, and a block's h is
the renewal density. At the advised age, g = c h. That gives g for every policy, discounted or not,
and makes D least on the due date.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..policies.lifetime import Bools, Floats, Lifetime
from ..policies.policy import Rule
from ..policies.renewal import renewal_function
from .assets import ReviewedAssets, or_else
from .fleet import ReviewedClass
from .months import Months
from .rules import Group

_CELLS = 256  # of a renewal count
_STEPS = 4  # between one day on offer and the next


class Delays(NamedTuple):
    """Assets × days. `failures` are those added, less what the running time would have brought."""

    cost: Floats
    failures: Floats


class Wearing(NamedTuple):
    """Weibulls for the days left, as each asset's readings give them. NaN for one with none."""

    shape: Floats
    scale: Floats

    @classmethod
    @np.errstate(all="ignore")
    def of(cls, assets: ReviewedAssets, behind: int) -> "Wearing":
        median, lower = assets.predicted_failure_age, assets.predicted_failure_lower
        now, pace = assets.current_age, assets.usage_per_day
        half = np.maximum((median - now) / pace - behind, 1)
        tenth = np.clip((lower - now) / pace - behind, 0.1 * half, 0.95 * half)
        shape = np.log(np.log(2) / -np.log(0.9)) / np.log(half / tenth)
        return cls(shape, half / np.log(2) ** (1 / shape))


@dataclass(frozen=True, eq=False)
class Outlooks:
    """For the assets of one group, as columns, with time in days from the plan's start.

    `hazard` is cumulative. `worth` is g. `usual` has the failures that the horizon loses at its
    end, for each day that the job is later. `best` is the day on which the job costs least.
    """

    hazard: Callable[[Floats], Floats]
    stops: Bools
    penalty: Floats
    worth: Floats
    usual: Callable[[Floats], Floats]
    is_read: Bools
    discount: Floats
    best: Floats

    @classmethod
    @np.errstate(all="ignore")
    def of(cls, group: Group, reviewed: ReviewedClass, months: Months) -> "Outlooks":
        assets, rule, life, terms = group.assets, group.rule, reviewed.life, reviewed.terms
        assert rule is not None and life is not None

        def column(values: object) -> Floats:
            return (np.zeros(len(assets)) + np.asarray(values, float))[:, None]

        behind = max(-months.day(reviewed.as_of), 0)
        pace, ratio = column(assets.usage_per_day), column(assets.life_ratios)
        target, now = column(group.times + rule.start_age), _ages(assets, rule, months, group.times)
        # A job that waits for a stop comes that much later, whenever the wait begins.
        waits = rule.at_time in ("next", "last") and terms.opportunity
        wait = waits["mean_interval"] if waits else 0.0
        now = column(np.where(np.isnan(now[0]), now[1], now[0] + behind * pace[:, 0]))
        ages = column(assets.current_age) + behind * pace
        failures = _failures_by_age(life, rule)
        ends = ((target + wait) * (1 + side * 1e-4) / ratio for side in (1, -1))
        at_target = np.subtract(*map(failures, ends)) / (2e-4 * (target + wait))
        shape, scale = map(column, Wearing.of(assets, behind))
        is_read, lead = np.isfinite(scale), (terms.condition or {}).get("lead_time", 0.0) / pace

        def hazard(days: Floats) -> Floats:
            start, more = (now + wait) / ratio, days * pace / ratio
            by_age = failures(start + more) - failures(start)
            if rule.clock == "block":  # units that failed since the last block are younger
                own = _renewals_from(life, (ages + wait) / ratio, more)
                by_age = np.where(np.isfinite(ages), own, by_age)
            by_readings = ((days + lead) / scale) ** shape - (lead / scale) ** shape
            return np.where(is_read, np.minimum(by_readings, 50), by_age)

        is_kept = rule.repair_cost is not None or rule.clock == "block"
        rates = column(assets.cost_rate)
        penalty, rates = column(rule.penalty), rates + terms.discount * column(rule.planned_cost)
        long_run = reviewed.failure_rates.get(assets.effective_policy[0]) or 0.0
        has_target = np.isfinite(target) & ~is_read

        def usual(days: Floats) -> Floats:
            """At the horizon's end the next unit is still young, unless it too is replaced."""
            age = (rule.start_age + np.maximum(months.end - days, 1) * pace) / ratio
            young = has_target & (age * ratio < target)
            return pace / ratio * np.where(young, life.hazard(np.nan_to_num(age)), long_run)

        return cls(
            hazard=hazard,
            stops=is_read | (not is_kept),
            penalty=penalty,
            worth=pace * np.where(has_target, penalty * at_target, rates),
            usual=usual,
            is_read=is_read,
            discount=terms.discount * pace,
            best=np.where(has_target, np.maximum((target - now) / pace, 0), np.nan),
        )

    @np.errstate(all="ignore")
    def along(self, days: Floats) -> Delays:
        """From each asset's first day to each of its others. They must be in order, up or down."""
        steps = np.diff(days)[:, :, None] * np.arange(_STEPS) / _STEPS
        fine = np.hstack([(days[:, :-1, None] + steps).reshape(len(days), -1), days[:, -1:]])
        hazard, middles = self.hazard(fine), (fine[:, 1:] + fine[:, :-1]) / 2
        survival, added = np.exp(-hazard), np.diff(hazard)
        failing = np.where(self.stops, -np.diff(survival), added)
        alive = np.where(np.abs(added) > 1e-9, failing / added, survival[:, :-1])
        running = np.diff(fine) * np.where(self.stops, alive, 1.0)
        cost = (self.penalty * failing - self.worth * running) * np.exp(-self.discount * middles)
        totals = (
            np.pad(own.cumsum(axis=1), ((0, 0), (1, 0)))
            for own in (cost, failing - self.usual(middles) * running)
        )
        return Delays(*(own[:, ::_STEPS] for own in totals))


def _failures_by_age(life: Lifetime, rule: Rule) -> Callable[[Floats], Floats]:
    def failures(ages: Floats) -> Floats:
        known = np.where(np.isfinite(ages), np.maximum(ages, 0), 0)
        own = (
            renewal_function(life, known)
            if rule.clock == "block"
            else life.cumulative_hazard(known)
        )
        return np.where(np.isfinite(ages), own, np.nan)

    return failures


def _renewals_from(life: Lifetime, ages: Floats, spans: Floats) -> Floats:
    """Failures within each span, for units of these ages that are replaced when they fail."""
    ages, spans = np.nan_to_num(ages), np.nan_to_num(spans)
    grid = np.maximum(spans.max(axis=1, keepdims=True), 1e-9) * np.linspace(0, 1, _CELLS + 1)
    first = -np.expm1(life.cumulative_hazard(ages) - life.cumulative_hazard(ages + grid))
    later = renewal_function(life, (grid[:, 1:] + grid[:, :-1]) / 2)
    both = np.fft.rfft(np.diff(first), 2 * _CELLS) * np.fft.rfft(later, 2 * _CELLS)
    first[:, 1:] += np.fft.irfft(both)[:, :_CELLS]
    return np.array([np.interp(*row) for row in zip(spans, grid, first, strict=True)])


def _ages(assets: ReviewedAssets, rule: Rule, months: Months, times: Floats) -> Floats:
    """Each one's age on record, and that which its due date implies. A block has only that."""
    is_advised = assets.policy == assets.effective_policy
    ahead = months.days_ahead(np.where(is_advised, assets.due_date, assets.effective_due_date))
    late, pace = or_else(assets.days_overdue, 0.0), assets.usage_per_day
    on_record = np.where(rule.together, np.nan, assets.current_age)
    return np.array([on_record, times + rule.start_age + (late - ahead) * pace])
