"""Which policy each asset follows, given its own costs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..policies.ageing import why_age_cannot_help
from ..policies.compare import Comparison, choose, on_one_basis, rivals
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum, Policy
from ..policies.practice import Practice
from ..policies.terms import COSTS, Terms
from ..policies.words import Units
from . import reasons
from .arrays import Floats, Ints
from .pricing import OwnCosts

_CHUNK = 4000  # assets optimised at once, which bounds the memory of a search


@dataclass(frozen=True, eq=False)
class Choice:
    """Some assets that follow one policy. Numbers and `reason` are one for all, or one for each."""

    assets: Ints
    policy: Policy
    replace_at: Values
    cost_rate: Values
    baseline: Values
    penalty: Values
    planned_cost: Values
    reason: str | Sequence[str]


def shared_choice(assets: Ints, comparison: Comparison, reason: str) -> Choice:
    best = comparison.best
    assert best is not None
    rates = best.replace_at, best.cost_rate, comparison.baseline or math.nan
    rule = best.policy.rule
    return Choice(assets, best.policy, *rates, rule.penalty, rule.planned_cost, reason)


def _groups(terms: Terms, own: OwnCosts) -> Iterator[tuple[Ints, Terms]]:
    """The assets that have costs of their own, in groups that have the same costs given."""
    if not any(np.isfinite(costs).any() for costs in own.values()):
        return
    given = sum(np.isfinite(own[name]) * 2**bit for bit, name in enumerate(COSTS))
    for pattern in np.unique(given).tolist():
        assets = np.flatnonzero(given == pattern)
        names = [name for bit, name in enumerate(COSTS) if pattern >> bit & 1]
        for start in range(0, assets.size if names else 0, _CHUNK):
            part = assets[start : start + _CHUNK]
            yield part, replace(terms, **{name: own[name][part] for name in names})


def _best_or_today(policy: Policy, life: Lifetime, terms: Terms, today: Practice | None) -> Optimum:
    """Each asset keeps today's interval, unless its own best time saves `min_saving` on that."""
    best = policy.optimize(life)
    if not (today and today.interval and today.policy == policy.name):
        return best
    is_as_good = policy.cost_rate(life, today.interval) <= best.cost_rate * (1 + terms.min_saving)
    is_as_good &= np.isfinite(best.replace_at)
    return policy.at(life, np.where(is_as_good, today.interval, best.replace_at))


def own_choices(
    life: Lifetime,
    terms: Terms,
    comparison: Comparison,
    own: OwnCosts,
    units: Units,
    today: Practice | None = None,
) -> list[Choice]:
    """An asset may join the class's block, but never has a block interval of its own."""
    best, found, ageing = comparison.best, [], None
    for assets, theirs in _groups(terms, own):
        options = []
        for policy in rivals(life, theirs, comparison):
            if not policy.rule.together:
                options.append(_best_or_today(policy, life, terms, today))
            elif best and policy.name == best.policy.name:
                options.append(policy.at(life, best.replace_at))
        options, priced = on_one_basis(options, life), theirs.has("failure_cost")
        if len(options) <= priced and not (priced and best):
            continue

        def each(value: Values | None, size: int = assets.size) -> Floats:
            return np.broadcast_to(math.nan if value is None else value, size)

        costs = np.array([each(option.cost_rate) for option in options])
        baseline = costs[0] if priced else each(None)
        picked = choose(list(costs), baseline if priced else None, terms.min_saving)
        for index in np.unique(picked).tolist():
            here, option = picked == index, options[index]
            policy, time = option.policy, each(option.replace_at)[here]
            cost, never = costs[index, here], baseline[here]
            if best and comparison.baseline is None and terms.has("failure_cost"):
                never = np.full(never.size, math.nan)  # a new unit's cost is unknown
            if policy.name == "run_to_failure":
                ageing = ageing or why_age_cannot_help(life)
                columns = (
                    each(theirs.failure_cost),
                    each(theirs.preventive_cost),
                    1 - costs.min(axis=0) / baseline,
                )
                rows = zip(
                    cost.tolist(), *(column[here].tolist() for column in columns), strict=True
                )
                texts = [
                    reasons.unplanned(
                        rate, reasons.why_unplanned(ageing, cf, cp, gain, terms), units
                    )
                    for rate, cf, cp, gain in rows
                ]
            else:
                rows = zip(time.tolist(), cost.tolist(), never.tolist(), strict=True)
                texts = [reasons.planned(policy, *row, units) for row in rows]
            prices = each(policy.rule.penalty)[here], each(policy.rule.planned_cost)[here]
            found.append(Choice(assets[here], policy, time, cost, never, *prices, texts))
    return found


def with_common_block(
    life: Lifetime, terms: Terms, comparison: Comparison, own: OwnCosts
) -> Comparison:
    """Set a recommended block's interval by the mean costs of the assets that take part in it."""
    best = comparison.best
    if best is None or not best.policy.rule.together:
        return comparison
    members = np.ones(own[COSTS[0]].size, bool)
    for choice in own_choices(life, terms, comparison, own, Units("")):
        members[choice.assets] = choice.policy.name == best.policy.name
    means = {
        name: float(np.nan_to_num(own[name][members], nan=getattr(terms, name)).mean())
        for name in COSTS
        if terms.has(name) and np.isfinite(own[name][members]).any()
    }
    if not means:
        return comparison
    policy = next(p for p in replace(terms, **means).offers() if p.name == best.policy.name)
    time = policy.optimize(life).replace_at
    moved = best.policy.at(life, time if math.isfinite(time) else best.replace_at)
    return comparison.with_best(moved)
