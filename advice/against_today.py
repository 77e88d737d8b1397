"""What each asset costs under today's practice, and what its advice saves on that."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..fitting.region import Z95
from ..policies.compare import rivals
from ..policies.habit import PartlyKept
from ..policies.keep_repairing import KeepRepairing
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum
from ..policies.terms import COSTS, Terms
from .arrays import Bools, Floats
from .assignments import Assignments
from .decision import Decided
from .differences import bands
from .lifetime import Fitted
from .pricing import Pricing
from .repairs import own_failure_rates
from .results import UNDECIDED
from .today import Today, allow_for_habit, compare_with_today, price_practice

_BANDS = 3  # of lives, each with a range of its own
_NODES = 12  # lives at which today's practice is priced, where assets have more


def against_today(
    fitted: Fitted, pricing: Pricing, decided: Decided, assigned: Assignments
) -> Floats:
    """For each asset, per unit of age: today's cost, then the four savings that `Today` has."""
    figures = np.full((5, assigned.policy.size), np.nan)
    for members, today in _lots(fitted, pricing, decided, assigned):
        cost, exact = _each_today(fitted, pricing, decided, assigned, members)
        if today.is_advised and not (pricing.has_own[members].any() or fitted.differences):
            exact = np.zeros_like(exact)
        # Each asset has its lot's uncertainty, in proportion to what it has at stake.
        stake = cost * (np.abs(exact) > 1e-9 * cost)
        stake = stake if stake.any() else cost
        weight = stake / stake.mean() * cost.mean() / today.cost_rate
        shifts = np.array([today.exact, today.expected, today.lower, today.upper]) - today.exact
        shifts = shifts[:, None] * weight
        if today.lower == today.upper:  # the typical one has nothing at stake, but others may have
            doubt = Z95 / math.sqrt(max(fitted.lives.all_failures, 1)) * cost
            shifts[2:] = np.outer([-1, 1], doubt * (np.abs(exact) > 1e-9 * cost))
        figures[:, members] = np.vstack([cost, exact + shifts])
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
    comparison, practice = decided.comparison, decided.practice
    assert comparison and comparison.best and practice and decided.today
    usual = (assigned.policy == comparison.best.policy.name) & ~pricing.has_own
    usual &= fitted.differences is None
    if usual.any():
        yield usual, decided.today
    kinds = (
        (name, *band)
        for name in sorted(set(assigned.policy[~usual]) - {UNDECIDED})
        for goes_on in (assigned.carries_on, ~assigned.carries_on)
        for band in bands(
            np.where(~usual & goes_on & (assigned.policy == name), fitted.ratios, np.nan), _BANDS
        )
    )
    for name, members, ratio in kinds:
        kind = replace(fitted, stretch=ratio)
        life = kind.life
        assert life is not None
        own = _own_terms(pricing, members)
        means = {cost: float(np.mean(own.cost(cost))) for cost in COSTS if own.has(cost)}
        terms = replace(own, **means, policies=None)
        policy = next((p for p in rivals(life, terms, comparison) if p.name == name), None)
        if assigned.carries_on[members].any():
            policy = terms.carrying_on(life)
        elif name == "minimal_repair":
            policy = next((p for p in terms.offers() if p.name == name), None)
        if policy and (today := price_practice(kind, practice, terms, comparison)):
            time = float(np.median(assigned.replace_at[members])) - policy.rule.start_age
            advised, basis = policy.at(life, max(time, 0.0)), comparison.carrying_on
            advised = basis.on_same_basis(advised, life) if basis else advised
            change = compare_with_today(kind, today, advised, basis)
            yield members, allow_for_habit(change, kind, practice, terms, comparison)


def _each_today(
    fitted: Fitted, pricing: Pricing, decided: Decided, assigned: Assignments, members: Bools
) -> tuple[Floats, Floats]:
    """Today's cost rate at each member's own costs and age, and what its advice saves on that."""
    life, comparison, practice = fitted.life, decided.comparison, decided.practice
    assert life and comparison and practice and decided.today
    today, advised = decided.today.option, assigned.cost_rate[members]
    if pricing.has_own[members].any():
        today = price_practice(fitted, practice, _own_terms(pricing, members), comparison) or today
    ages, ratios = fitted.history.assets["current_age"][members], fitted.ratios[members]
    if isinstance(policy := today.policy, KeepRepairing):
        rates = policy.repair_cost * own_failure_rates(policy, life, ages, ratios)
        goes_on = assigned.carries_on[members]
        saved = np.where(goes_on, rates - advised, np.maximum(rates - advised - policy.interest, 0))
        return rates.mean(axis=0), saved.mean(axis=0)
    cost = _routine_cost(today, life) + np.zeros(advised.size)
    if fitted.differences and today.policy.name != "run_to_failure":
        cost = _at_own_lives(fitted, _own_terms(pricing, members), decided, ratios, cost)
        is_kept = (assigned.policy == practice.policy) & (assigned.replace_at == practice.interval)
        cost = np.where(is_kept[members] & (practice.habit is None), advised, cost)
    if isinstance(policy, PartlyKept):
        rates = policy.left.repair_cost * own_failure_rates(policy.left, life, ages, ratios)
        cost = np.where(ages > policy.habit.left_from, rates.mean(axis=0), cost)
    if today.policy.name == "run_to_failure":  # it may differ by age, where the hazard falls
        cost = np.where(
            np.isnan(assigned.baseline[members]), cost / ratios, assigned.baseline[members]
        )
    return cost, cost - advised


def _routine_cost(today: Optimum, life: Lifetime) -> Values:
    policy = today.policy
    return policy.routine(life).cost if isinstance(policy, PartlyKept) else today.cost_rate


def _at_own_lives(
    fitted: Fitted, terms: Terms, decided: Decided, ratios: Floats, typical: Floats
) -> Floats:
    """Priced at a few lives, and interpolated between them on log scales."""
    assert decided.practice and decided.comparison
    logs = np.log(ratios)
    if (nodes := np.unique(logs)).size > _NODES:
        nodes = np.linspace(nodes[0], nodes[-1], _NODES)
    total = np.zeros(ratios.size)
    for node, own in zip(nodes.tolist(), np.eye(nodes.size), strict=True):
        kind = replace(fitted, stretch=math.exp(node))
        option = price_practice(kind, decided.practice, terms, decided.comparison)
        cost = _routine_cost(option, kind.life) if option and kind.life else typical / kind.stretch
        total += np.interp(logs, nodes, own) * np.log(cost)
    return np.exp(total)
