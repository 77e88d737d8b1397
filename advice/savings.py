"""What the advice saves in a year, over the units in service, with or without an asset_id."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..policies.compare import Comparison, rivals
from ..policies.habit import PartlyKept
from ..policies.keep_repairing import KeepRepairing
from ..policies.policy import Optimum
from ..policies.terms import COSTS, Terms
from ..policies.words import span
from ..records.history import History
from ..records.units import YEAR
from .arrays import Bools, Floats, Texts
from .assignments import Assignments
from .decision import Decided
from .lifetime import Fitted
from .practice import Observation
from .pricing import Pricing
from .results import UNDECIDED, Recommendations, Savings, known
from .spending import spending
from .today import Today, allow_for_habit, compare_with_today, price_practice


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
        parts = np.append(each * self.each, unnamed * self.unnamed if self.unnamed else math.nan)
        return float(np.nansum(parts)) if np.isfinite(parts).any() else math.nan


def _unnamed_units(history: History) -> Bools:
    return (history.lives["outcome"] == "in_service") & pd.isna(history.lives["asset_id"])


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
    cost, exact, expected, lower, upper = _against_today(fitted, pricing, decided, assigned)
    gain = usage.total(expected, today.expected)
    savings = replace(
        savings,
        current_practice=f"{savings.current_practice}{_over_horizon(today, fitted)}",
        current_cost_rate=today.cost_rate,
        expected_saving_over_current=known(today.expected_share),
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


def _against_today(
    fitted: Fitted, pricing: Pricing, decided: Decided, assigned: Assignments
) -> Floats:
    """For each asset, per unit of age: today's cost, then the four savings that `Today` has."""
    figures = np.full((5, assigned.policy.size), np.nan)
    for members, today in _lots(fitted, pricing, decided, assigned):
        cost, exact = _each_today(fitted, pricing, decided, assigned, members)
        if today.is_advised and not pricing.has_own[members].any():
            exact = np.zeros_like(exact)
        # Each asset has its lot's uncertainty, in proportion to what it has at stake.
        stake = cost * (np.abs(exact) > 1e-9 * cost)
        stake = stake if stake.any() else cost
        weight = stake / stake.mean() * cost.mean() / today.cost_rate
        shifts = np.array([today.exact, today.expected, today.lower, today.upper]) - today.exact
        figures[:, members] = np.vstack([cost, exact + shifts[:, None] * weight])
    return figures


def _own_terms(pricing: Pricing, members: Bools) -> Terms:
    costs = {
        name: np.where(np.isnan(own), getattr(pricing.terms, name) or np.nan, own)[members]
        for name, own in pricing.own.items()
        if np.isfinite(own[members]).any()
    }
    return replace(pricing.terms, **{n: c for n, c in costs.items() if np.isfinite(c).all()})


def _lots(
    fitted: Fitted, pricing: Pricing, decided: Decided, assigned: Assignments
) -> Iterator[tuple[Bools, Today]]:
    """Assets that are alike enough to share one range, and the change for a typical one."""
    life, comparison, practice = fitted.life, decided.comparison, decided.practice
    assert life and comparison and comparison.best and practice and decided.today
    usual = (assigned.policy == comparison.best.policy.name) & ~pricing.has_own
    if usual.any():
        yield usual, decided.today
    for name in sorted(set(assigned.policy[~usual]) - {UNDECIDED}):
        members = ~usual & (assigned.policy == name)
        own = _own_terms(pricing, members)
        means = {cost: float(np.mean(own.cost(cost))) for cost in COSTS if own.has(cost)}
        terms = replace(own, **means, policies=None)
        policy = next((p for p in rivals(life, terms, comparison) if p.name == name), None)
        if policy and (today := price_practice(fitted, practice, terms, comparison)):
            time = float(np.median(assigned.replace_at[members])) - policy.rule.start_age
            advised, basis = policy.at(life, max(time, 0.0)), comparison.carrying_on
            advised = basis.on_same_basis(advised, life) if basis else advised
            change = compare_with_today(fitted, today, advised, basis)
            yield members, allow_for_habit(change, fitted, practice, terms, comparison)


def _each_today(
    fitted: Fitted, pricing: Pricing, decided: Decided, assigned: Assignments, members: Bools
) -> tuple[Floats, Floats]:
    """Today's cost rate at each member's own costs and age, and what its advice saves on that."""
    life, comparison, practice = fitted.life, decided.comparison, decided.practice
    assert life and comparison and practice and decided.today
    today, advised = decided.today.option, assigned.cost_rate[members]
    if pricing.has_own[members].any():
        today = price_practice(fitted, practice, _own_terms(pricing, members), comparison) or today
    ages = fitted.history.assets["current_age"][members]
    if isinstance(policy := today.policy, KeepRepairing):
        rates = policy.repair_cost * policy.failure_rates_at(life, ages)
        goes_on = assigned.carries_on[members]
        saved = np.where(goes_on, rates - advised, np.maximum(rates - advised, 0))
        return rates.mean(axis=0), saved.mean(axis=0)
    cost = today.cost_rate + np.zeros(advised.size)
    if isinstance(policy, PartlyKept):
        rates = policy.left.repair_cost * policy.left.failure_rates_at(life, ages).mean(axis=0)
        cost = np.where(ages > policy.habit.left_from, rates, policy.routine(life).cost)
    if today.policy.name == "run_to_failure":  # it may differ by age, where the hazard falls
        cost = np.where(np.isnan(assigned.baseline[members]), cost, assigned.baseline[members])
    return cost, cost - advised
