"""What the advice saves in a year, over the units in service, with or without an asset_id."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..policies.compare import Comparison
from ..policies.keep_repairing import KeepRepairing
from ..policies.policy import Optimum
from ..policies.words import span
from ..records.history import History
from ..records.units import YEAR
from .against_today import against_today
from .arrays import Bools, Floats, Texts
from .assignments import Assignments
from .decision import Decided
from .lifetime import Fitted
from .practice import Observation
from .pricing import Pricing
from .results import Recommendations, Savings, known
from .spending import spending
from .today import Today


@dataclass(frozen=True, eq=False)
class _Usage:
    """The age gained in a year by each asset, and by all the running units that have no name."""

    each: Floats
    unnamed: float

    @classmethod
    def of(cls, history: History) -> "_Usage":
        running, units = np.isfinite(history.assets["least_age"]), _unnamed_units(history)
        unnamed = float(history.lives["count"] @ units)
        # Where no unit is known to be running, every position is taken to hold one.
        each = history.assets["pace"] * (running if running.any() or unnamed else 1) * YEAR
        return cls(each, unnamed * history.usual_pace * YEAR if unnamed else 0.0)

    def total(self, each: Floats | float, unnamed: float) -> float:
        """A yearly sum of rates. NaN where no unit has both a rate and a known use."""
        parts = np.empty(self.each.size + 1)
        parts[:-1] = each * self.each
        parts[-1] = unnamed * self.unnamed if self.unnamed else math.nan
        if not np.isfinite(parts).any():
            return math.nan
        parts[np.isnan(parts)] = 0
        return float(parts.sum())


def _unnamed_units(history: History) -> Bools:
    units = history.lives.says("outcome", "in_service")
    units[units] = pd.isna(history.lives["asset_id"][units])
    return units


def yearly_savings(
    fitted: Fitted,
    pricing: Pricing,
    seen: Observation,
    decided: Decided,
    assigned: Assignments,
    assets: Recommendations,
) -> tuple[Savings, Recommendations]:
    """The class's figures, and `assets` with each one's part in them."""
    usage, practice = _Usage.of(fitted.history), seen.practice
    if fitted.ageless:  # its rate was measured over every asset
        usage = _Usage(fitted.history.assets["pace"] * YEAR, 0.0)
    spent = spending(fitted, usage.total(1.0, 1.0))
    savings = Savings(
        current_policy=practice.policy if practice else None,
        current_interval=practice.interval if practice else None,
        current_practice=seen.in_words(fitted.history.unit),
        spent_per_year=known(spent.per_year),
        spent_rate=known(spent.rate),
    )
    if (comparison := decided.comparison) is None or (best := comparison.best) is None:
        return savings, assets
    catch_up = _catch_up(pricing, assigned, assets.action)
    outlay = float(catch_up.sum()) + _unnamed_catch_up(fitted.history, best)
    savings = replace(
        _against_failure(savings, decided, comparison, assigned, usage), catch_up_cost=outlay
    )
    assets = replace(assets, catch_up_cost=catch_up)
    if (today := decided.today) is None:
        return savings, assets
    cost, exact, expected, lower, upper = against_today(fitted, pricing, decided, assigned)
    gain = usage.total(expected, today.expected)
    is_mixed = fitted.differences or (best.policy.rule.monitoring and not assigned.monitored.all())
    of_fleet = gain / usage.total(cost, today.cost_rate) if is_mixed else math.nan
    savings = replace(
        savings,
        current_practice=f"{savings.current_practice}{_over_horizon(today, fitted)}",
        current_cost_rate=today.cost_rate,
        expected_saving_over_current=known(
            of_fleet if math.isfinite(of_fleet) else today.expected_share
        ),
        current_cost_per_year=known(usage.total(cost, today.cost_rate)),
        saving_over_current_per_year=known(usage.total(exact, today.exact)),
        expected_saving_over_current_per_year=known(gain),
        saving_over_current_per_year_lower=known(usage.total(lower, today.lower)),
        saving_over_current_per_year_upper=known(usage.total(upper, today.upper)),
        payback_years=outlay / gain if gain > 0 else None,
    )
    return savings, replace(assets, expected_saving_over_current_per_year=expected * usage.each)


def _over_horizon(today: Today, fitted: Fitted) -> str:
    if not isinstance(policy := today.option.policy, KeepRepairing):
        return ""
    basis = "at the present rate" if fitted.ageless else "from the units' present ages"
    return f" It is priced over the next {span(policy.horizon, fitted.history.unit)}, {basis}."


def _against_failure(
    savings: Savings, decided: Decided, comparison: Comparison, assigned: Assignments, usage: _Usage
) -> Savings:
    best, baseline = comparison.best, comparison.baseline or math.nan
    assert best is not None
    each = assigned.baseline - assigned.cost_rate
    total = usage.total(each, baseline - float(best.cost_rate))
    # Assets at their own costs are taken to fall as many points short as the class does.
    shortfall = (comparison.saving(best) or 0) - decided.spread.expected_saving
    expected = total - shortfall * usage.total(assigned.baseline * (each > 0), baseline)
    return replace(savings, saving_per_year=known(total), expected_saving_per_year=known(expected))


def _catch_up(pricing: Pricing, assigned: Assignments, actions: Texts) -> Floats:
    """Readings can call for a job under a policy that plans none."""
    own = pricing.own["preventive_cost"]
    usual = np.where(np.isnan(own), pricing.terms.preventive_cost or 0.0, own)
    cost = np.where(assigned.planned_cost > 0, assigned.planned_cost, usual)
    return np.where(actions == "replace_now", cost, 0.0)


def _unnamed_catch_up(history: History, best: Optimum) -> float:
    rule, lives = best.policy.rule, history.lives
    if rule.at_time not in ("replace", "first"):
        return 0.0
    overdue = _unnamed_units(history) & (lives["age"] >= rule.start_age + best.replace_at)
    return float(lives["count"] @ overdue * rule.planned_cost)
