"""Which policy each asset follows, given its own costs and life."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..fitting.distributions import Distribution
from ..fitting.stretched import stretched
from ..policies.ageing import why_age_cannot_help
from ..policies.compare import Comparison, choose, is_unbounded, on_one_basis, rivals
from ..policies.discounting import at_discount
from ..policies.keep_repairing import KeepRepairing
from ..policies.lifetime import Values
from ..policies.minimal_repair import MinimalRepair
from ..policies.policy import Optimum, Policy
from ..policies.practice import Practice
from ..policies.terms import COSTS, Terms
from ..policies.words import Units
from . import reasons
from .arrays import Bools, Floats, Ints
from .differences import bands
from .pricing import OwnCosts

_CHUNK = 4000  # assets optimised at once, which bounds the memory of a search
_MOST_BANDS = 5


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


def _groups(terms: Terms, own: OwnCosts, differ: Bools) -> Iterator[tuple[Ints, Terms]]:
    """The assets that have costs or a life of their own, in groups with the same costs given."""
    if not (differ.any() or any(np.isfinite(costs).any() for costs in own.values())):
        return
    given = np.sum([np.isfinite(own[name]) * 2**bit for bit, name in enumerate(COSTS)], axis=0)
    for pattern in np.unique(given).tolist():
        assets = np.flatnonzero((given == pattern) & (differ | (pattern > 0)))
        names = [name for bit, name in enumerate(COSTS) if pattern >> bit & 1]
        for start in range(0, assets.size, _CHUNK):
            part = assets[start : start + _CHUNK]
            yield part, replace(terms, **{name: own[name][part] for name in names})


def _rescaled(policy: Policy, ratios: Values) -> Policy:
    """A longer life is discounted more over its length."""
    return at_discount(policy, policy.discount * ratios) if policy.discount else policy


def _at(policy: Policy, life: Distribution, ratios: Values, time: Values) -> Optimum:
    """For units that last `ratios` times as long, which only changes the unit of time."""
    if np.ndim(ratios) == 0:
        return policy.at(life, time)
    rates = _rescaled(policy, ratios).rates(life, np.divide(time, ratios))
    return Optimum(policy, *np.broadcast_arrays(time, *(rate / ratios for rate in rates)))


def _best_or_today(
    policy: Policy, life: Distribution, ratios: Values, terms: Terms, today: Practice | None
) -> Optimum:
    """Each asset keeps today's interval, unless its own best time saves `min_saving` on that."""
    if policy.rule.at_time == "nothing":
        return policy.optimize(stretched(life, ratios))
    best = _rescaled(policy, ratios).optimize(life)
    best = _at(policy, life, ratios, best.replace_at * ratios) if np.ndim(ratios) else best
    if not (today and today.interval and today.policy == policy.name):
        return best
    kept = _at(policy, life, ratios, today.interval)
    is_as_good = (kept.cost_rate <= best.cost_rate * (1 + terms.min_saving)) & np.isfinite(
        best.replace_at
    )
    return _at(policy, life, ratios, np.where(is_as_good, today.interval, best.replace_at))


def own_choices(
    life: Distribution,
    terms: Terms,
    comparison: Comparison,
    own: OwnCosts,
    units: Units,
    today: Practice | None = None,
    ratios: Floats | None = None,
) -> list[Choice]:
    """An asset may join the class's block, but never has a block interval of its own.

    `ratios` has each asset's life over `life`, or NaN for one that is to be left out.
    """
    found: list[Choice] = []
    differ = np.zeros(own[COSTS[0]].size, bool) if ratios is None else np.isfinite(ratios)
    # Stops and used units do not scale with the life, so each band of lives is optimised apart.
    most = _MOST_BANDS if terms.opportunity or terms.used else 1
    for members, middle in bands(ratios, most) if ratios is not None else [(~differ, 1.0)]:
        theirs = {name: np.where(members, costs, np.nan) for name, costs in own.items()}
        for assets, priced in _groups(terms, theirs, differ & members):
            relative = 1.0 if ratios is None else ratios[assets] / middle
            group = _Group(assets, priced, stretched(life, middle), relative)
            found += _choices(group, terms, comparison, units, today)
    return found


class _Group(NamedTuple):
    """Assets that are optimised at once. Each lasts `ratios` times as long as `life`."""

    assets: Ints
    terms: Terms
    life: Distribution
    ratios: Values


def _with_both_repairs(policies: list[Policy], life: Distribution, terms: Terms) -> list[Policy]:
    """Where lives differ, some repaired units are worth replacing in time, and others never."""
    timed = [
        p for p in terms.offers() if isinstance(p, MinimalRepair) and not is_unbounded(p, life)
    ]
    if not (timed and terms.repair_reach and (carrying_on := terms.carrying_on(life))):
        return policies
    return [*(p for p in policies if p.name != carrying_on.name), *timed, carrying_on]


def _out_of_reach(options: Sequence[Optimum], reach: float | None, size: int) -> Bools:
    """By option and asset. To keep repairing is an option only where its time is out of reach."""
    barred = np.zeros((len(options), size), bool)
    timed = next((o for o in options if isinstance(o.policy, MinimalRepair)), None)
    if timed is None or reach is None:
        return barred
    for row, option in zip(barred, options, strict=True):
        if isinstance(option.policy, KeepRepairing):
            row[:] = timed.replace_at <= reach
        elif option.policy.rule.repair_cost is not None:
            row[:] = option.replace_at > reach
    return barred


def _choices(
    group: _Group, terms: Terms, comparison: Comparison, units: Units, today: Practice | None
) -> Iterator[Choice]:
    (assets, theirs, life, ratios), best, options = group, comparison.best, []
    policies = rivals(life, theirs, comparison)
    if np.ndim(ratios):
        policies = _with_both_repairs(policies, life, theirs)
    for policy in policies:
        if not policy.rule.together:
            options.append(_best_or_today(policy, life, ratios, terms, today))
        elif best and policy.name == best.policy.name:
            options.append(_at(policy, life, ratios, best.replace_at))
    options, priced = on_one_basis(options, stretched(life, ratios)), theirs.has("failure_cost")
    if len(options) <= priced and not (priced and best):
        return

    def each(value: Values | None) -> Floats:
        return np.broadcast_to(math.nan if value is None else value, assets.size)

    costs = np.array([each(option.cost_rate) for option in options])
    if np.ndim(ratios):
        costs = np.where(_out_of_reach(options, terms.repair_reach, assets.size), np.inf, costs)
    baseline = costs[0] if priced else each(None)
    picked = choose(list(costs), baseline if priced else None, terms.min_saving)
    for index in np.unique(picked).tolist():
        here, option = picked == index, options[index]
        policy, time = option.policy, each(option.replace_at)[here]
        cost, never = costs[index, here], baseline[here]
        if best and comparison.baseline is None and terms.has("failure_cost"):
            never = np.full(never.size, math.nan)  # a new unit's cost is unknown
        if policy.name == "run_to_failure":
            ageing, gains = why_age_cannot_help(life), 1 - costs.min(axis=0) / baseline
            columns = each(theirs.failure_cost), each(theirs.preventive_cost), gains
            rows = zip(cost.tolist(), *(column[here].tolist() for column in columns), strict=True)
            texts = [
                reasons.unplanned(rate, reasons.why_unplanned(ageing, cf, cp, gain, terms), units)
                for rate, cf, cp, gain in rows
            ]
        elif isinstance(policy, KeepRepairing) and np.ndim(ratios):
            texts = "Keep repairing"  # the reason goes on to give the cost at the asset's own age
        else:
            rows = zip(time.tolist(), cost.tolist(), never.tolist(), strict=True)
            texts = [reasons.planned(policy, *row, units) for row in rows]
        prices = each(policy.rule.penalty)[here], each(policy.rule.planned_cost)[here]
        yield Choice(assets[here], policy, time, cost, never, *prices, texts)


def with_common_block(
    life: Distribution, terms: Terms, comparison: Comparison, own: OwnCosts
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
