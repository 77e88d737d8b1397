"""Optimise every policy on offer, and choose one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .lifetime import Ints, Lifetime, Values, scalar
from .policy import Optimum, Policy, has_hump
from .terms import Terms
from .used import Used


@dataclass(frozen=True)
class Comparison:
    """`options` has one optimum per policy name. `best` is None where the costs allow no choice.

    `baseline` is the cost rate of running to failure. `unbounded` names the repair policies that
    were set aside because a falling hazard gives them a long-run cost of 0, which is an artefact.
    """

    options: tuple[Optimum, ...]
    best: Optimum | None
    baseline: float | None
    unbounded: tuple[str, ...] = ()

    def saving(self, option: Optimum) -> float | None:
        if self.baseline is None:
            return None
        return 1 - scalar(option.cost_rate) / self.baseline if self.baseline else 0.0

    def named(self, name: str) -> Optimum | None:
        return next((option for option in self.options if option.policy.name == name), None)


def is_unbounded(policy: Policy, life: Lifetime) -> bool:
    if policy.rule.repair_cost is None or life.limiting_hazard != 0:
        return False
    if not (policy.broadcasts and has_hump(life)):
        return True
    return bool(np.isinf(policy.optimize(life).replace_at).any())


def choose(costs: Sequence[Values], baseline: Values | None, min_saving: float) -> Ints:
    """The index of the policy to recommend. With a baseline, index 0 is running to failure."""
    best, index = costs[0], np.zeros(np.shape(costs[0]), int)
    for position, cost in enumerate(costs[1:], 1):
        # A later, more demanding policy has to win by more than the error of its integrals.
        better = cost < best * (1 - 1e-7)
        best, index = np.where(better, cost, best), np.where(better, position, index)
    if baseline is None:
        return index
    return np.where(best <= baseline * (1 - min_saving), index, 0)


def _optimise(policy: Policy, life: Lifetime, terms: Terms) -> Optimum:
    if isinstance(policy, Used) and terms.used and "age" not in terms.used:
        return policy.optimize_age(life)
    return policy.optimize(life)


def compare(life: Lifetime, terms: Terms) -> Comparison:
    options: dict[str, Optimum] = {}
    unbounded: list[str] = []
    for policy in terms.offers():
        if is_unbounded(policy, life):
            unbounded.append(policy.name)
            continue
        option = _optimise(policy, life, terms)
        if policy.name not in options or option.cost_rate < options[policy.name].cost_rate:
            options[policy.name] = option
    found = tuple(option for option in options.values() if math.isfinite(option.cost_rate))
    baseline = None if terms.failure_cost is None else scalar(terms.failure_cost / life.mean)
    best = None
    # With only a failure cost, running to failure would win because nothing else was priced.
    if len(found) > (baseline is not None) or (found and (terms.policies is not None or unbounded)):
        best = found[int(choose([o.cost_rate for o in found], baseline, terms.min_saving))]
    return Comparison(found, best, baseline, tuple(n for n in unbounded if n not in options))


def rivals(life: Lifetime, terms: Terms, comparison: Comparison) -> list[Policy]:
    """The policies on offer at other costs. Used units keep the age that `comparison` chose."""
    policies = [policy for policy in terms.offers() if not is_unbounded(policy, life)]
    for index, policy in enumerate(policies):
        chosen = comparison.named(policy.name)
        if isinstance(policy, Used) and chosen and isinstance(chosen.policy, Used):
            policies[index] = replace(policy, age=chosen.policy.age)
    return policies
