"""Gives every asset its policy: the class's, one at its own costs, or one in place of readings."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..fitting.distributions import Distribution
from ..fitting.stretched import stretched
from ..policies.compare import compare
from ..policies.keep_repairing import KeepRepairing, never_rises
from ..policies.terms import Terms
from ..policies.words import Units
from .arrays import Bools, Floats, Texts
from .choices import Choice, own_choices, shared_choice
from .decision import Decided
from .lifetime import Fitted
from .predictions import Predictions, predict
from .pricing import OwnCosts, Pricing
from .reasons import class_reason, missing_costs
from .repairs import own_failure_rates
from .results import UNDECIDED


@dataclass(frozen=True, eq=False)
class Assignments:
    """Each asset's policy. `replace_at` counts from new, and `rule` opens the asset's reason.

    `at_time`, `together`, `penalty`, `interest` and the costs of a job are the policy's.
    `carries_on` marks the assets that are to keep being repaired.
    """

    policy: Texts
    rule: Texts
    at_time: Texts
    together: Bools
    repaired: Bools
    replace_at: Floats
    cost_rate: Floats
    baseline: Floats
    penalty: Floats
    planned_cost: Floats
    job_cost: Floats
    carries_on: Bools
    interest: Floats
    predictions: Predictions | None = None

    @property
    def monitored(self) -> Bools:
        return self.policy == "condition"


def assign(fitted: Fitted, pricing: Pricing, decided: Decided) -> Assignments:
    life, comparison, assets = fitted.life, decided.comparison, fitted.history.assets
    size, units, reason = len(assets), decided.study.units, decided.study.decision.reason[:-1]
    predictions = predict(pricing.monitor, fitted) if pricing.monitor else None
    if life is None or comparison is None:
        return replace(_by_asset([], size, reason), predictions=predictions)
    choices = [] if pricing.from_assets else [shared_choice(np.arange(size), comparison, reason)]
    ratios, today = fitted.differences and fitted.ratios, decided.practice
    choices += own_choices(life, pricing.stated, comparison, pricing.own, units, today, ratios)
    unpriced = missing_costs(pricing.stated)  # for an asset with no costs of its own
    assigned = _by_asset(choices, size, unpriced)
    if predictions is None:
        return _at_own_ages(assigned, fitted, pricing)
    if (blind := assigned.monitored & ~predictions.usable & ~predictions.past_limit).any():
        choices += _by_age(life, pricing.terms, pricing.own, blind, units, ratios)
        assigned = _by_asset(choices, size, unpriced)
        assigned = replace(assigned, rule=_with_excuse(assigned.rule, blind, predictions))
    return replace(_at_own_ages(assigned, fitted, pricing), predictions=predictions)


def _at_own_ages(assigned: Assignments, fitted: Fitted, pricing: Pricing) -> Assignments:
    """An asset that carries on costs what repairs cost at its own age."""
    if (life := fitted.life) is None or not (own := assigned.carries_on).any():
        return assigned
    counting = replace(pricing.terms, repair_cost=1.0).carrying_on(life)
    assert counting is not None
    rates = own_failure_rates(counting, life, fitted.history.assets["current_age"], fitted.ratios)
    rates, lives = rates.mean(axis=0), stretched(life, fitted.ratios)
    cost, baseline = np.where(own, assigned.penalty * rates, assigned.cost_rate), assigned.baseline
    if never_rises(life):  # the baseline is held to the same horizon
        usual, long_run = counting.cost_rate(lives), 1 / lives.mean
        by_age = np.maximum(rates, long_run) / np.maximum(usual, long_run)
        baseline = np.where(own, baseline * by_age, baseline)
    return replace(assigned, cost_rate=cost, baseline=baseline)


def _by_asset(choices: Sequence[Choice], size: int, undecided: str) -> Assignments:
    """Where an asset is in several choices, the last holds."""

    def column(default: object, value_of: Callable[[Choice], object]) -> NDArray:
        values = np.array([default], object if isinstance(default, str) else None).repeat(size)
        for choice in choices:
            values[choice.assets] = value_of(choice)
        return values

    def age_from_new(choice: Choice) -> object:
        return choice.replace_at + choice.policy.rule.start_age * (choice.replace_at > 0)

    def job_cost(choice: Choice) -> object:
        rule = choice.policy.rule
        return rule.job_cost if rule.at_time == "next" else choice.planned_cost

    return Assignments(
        policy=column(UNDECIDED, lambda choice: choice.policy.name),
        rule=column(undecided, lambda choice: choice.reason),
        at_time=column("nothing", lambda choice: choice.policy.rule.at_time),
        together=column(False, lambda choice: choice.policy.rule.together),
        repaired=column(False, lambda choice: choice.policy.rule.repair_cost is not None),
        replace_at=column(math.nan, age_from_new),
        cost_rate=column(math.nan, lambda choice: choice.cost_rate),
        baseline=column(math.nan, lambda choice: choice.baseline),
        penalty=column(math.nan, lambda choice: choice.penalty),
        planned_cost=column(math.nan, lambda choice: choice.planned_cost),
        interest=column(0.0, lambda choice: choice.planned_cost * choice.policy.discount),
        job_cost=column(math.nan, job_cost),
        carries_on=column(False, lambda choice: isinstance(choice.policy, KeepRepairing)),
    )


def _by_age(
    life: Distribution,
    terms: Terms,
    own: OwnCosts,
    blind: Bools,
    units: Units,
    ratios: Floats | None,
) -> list[Choice]:
    """Monitored assets whose readings cannot be used follow the age policy, at their own costs."""
    terms = replace(terms, policies=("age",))
    comparison = compare(life, terms)
    reason = class_reason(life, terms, comparison, units)
    theirs = {name: np.where(blind, costs, np.nan) for name, costs in own.items()}
    ratios = None if ratios is None else np.where(blind, ratios, np.nan)
    return [
        shared_choice(np.flatnonzero(blind), comparison, reason),
        *own_choices(life, terms, comparison, theirs, units, None, ratios),
    ]


def _with_excuse(rules: Texts, blind: Bools, seen: Predictions) -> Texts:
    told = rules.copy()
    for index in np.flatnonzero(blind):
        why = "Its readings are stale" if seen.stale[index] else "It has too few readings"
        why = "Its readings have fallen back" if seen.fallen[index] else why
        told[index] = f"{why}, so it goes by age: {rules[index][0].lower()}{rules[index][1:]}"
    return told
