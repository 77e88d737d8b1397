"""Optimise every policy on offer, and choose one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .keep_repairing import KeepRepairing, never_rises
from .lifetime import Ints, Lifetime, Values, scalar
from .policy import Optimum, Policy, has_hump
from .terms import Terms
from .used import Used


@dataclass(frozen=True)
class Comparison:
    """`options` has one optimum per policy name. `best` is None where the costs allow no choice.

    `baseline` is the cost rate of running to failure. `unbounded` names the repair policies that
    would never replace, for which `KeepRepairing` stands. `at_edge` has the used units that were
    set aside because their optimum is where the price rule gives out.
    """

    options: tuple[Optimum, ...]
    best: Optimum | None
    baseline: float | None
    unbounded: tuple[str, ...] = ()
    at_edge: tuple[Optimum, ...] = ()

    def saving(self, option: Optimum) -> float | None:
        if self.baseline is None:
            return None
        return 1 - scalar(option.cost_rate) / self.baseline if self.baseline else 0.0

    def named(self, name: str) -> Optimum | None:
        return next((option for option in self.options if option.policy.name == name), None)

    def with_best(self, best: Optimum) -> "Comparison":
        """`best` takes the place of the option of its name."""
        options = tuple(best if o.policy.name == best.policy.name else o for o in self.options)
        return replace(self, options=options, best=best)

    @property
    def carrying_on(self) -> KeepRepairing | None:
        policies = (option.policy for option in self.options)
        return next((policy for policy in policies if isinstance(policy, KeepRepairing)), None)

    @property
    def keeps_repairing(self) -> bool:
        return self.best is not None and isinstance(self.best.policy, KeepRepairing)


def is_unbounded(policy: Policy, life: Lifetime) -> bool:
    """Whether this is a repair policy for which the lifetime gives no time to replace at."""
    if policy.rule.repair_cost is None:
        return False
    if never_rises(life):
        return True
    if life.limiting_hazard != 0:
        return False
    if not (policy.broadcasts and has_hump(life)):
        return True
    return bool(np.isinf(policy.optimize(life).replace_at).any())


def _is_out_of_reach(option: Optimum, life: Lifetime, terms: Terms) -> bool:
    """Whether a repair policy's best time, though it has one, is no time to plan for."""
    rule, time = option.policy.rule, float(option.replace_at)
    if rule.repair_cost is None or (carrying_on := terms.carrying_on(life)) is None:
        return False
    if terms.repair_reach is not None and rule.start_age + time > terms.repair_reach:
        return True
    if not has_hump(life):
        return False
    # Past its hump the hazard may fall so far that running on beats the dip before it.
    later = replace(carrying_on, ages=tuple(max(age, time) for age in carrying_on.ages))
    return bool(later.cost_rate(life) < option.cost_rate)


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


def on_one_basis(options: Sequence[Optimum], life: Lifetime) -> list[Optimum]:
    """Where one option is to keep repairing, the others are held to its horizon."""
    for option in options:
        if isinstance(option.policy, KeepRepairing):
            return [option.policy.on_same_basis(other, life) for other in options]
    return list(options)


def _optimise(policy: Policy, life: Lifetime, terms: Terms) -> Optimum:
    if isinstance(policy, Used) and terms.used and "age" not in terms.used:
        return policy.optimize_age(life)
    return policy.optimize(life)


def _needs_carrying_on(kept: Sequence[Policy], unbounded: Sequence[str], terms: Terms) -> bool:
    """A repair that has a cost is always on offer, in one policy or another."""
    if any(policy.name == "minimal_repair" for policy in kept):
        return False
    repairs = any(policy.rule.repair_cost is not None for policy in kept)
    return bool(unbounded) or (terms.allows("minimal_repair") and not repairs)


def compare(life: Lifetime, terms: Terms) -> Comparison:
    options: dict[str, Optimum] = {}
    unbounded: list[str] = []
    at_edge: list[Optimum] = []
    for policy in terms.offers():
        option = None if is_unbounded(policy, life) else _optimise(policy, life, terms)
        if option is None or _is_out_of_reach(option, life, terms):
            unbounded.append(policy.name)
        elif isinstance(option.policy, Used) and option.policy.is_at_edge(life):
            at_edge.append(option)
        elif policy.name not in options or option.cost_rate < options[policy.name].cost_rate:
            options[policy.name] = option
    kept, carrying_on = [o.policy for o in options.values()], terms.carrying_on(life)
    if carrying_on and _needs_carrying_on(kept, unbounded, terms):
        options[carrying_on.name] = carrying_on.optimize(life)
    found = tuple(on_one_basis([o for o in options.values() if math.isfinite(o.cost_rate)], life))
    baseline = None if terms.failure_cost is None else scalar(found[0].cost_rate)
    best = None
    # With only a failure cost, running to failure would win because nothing else was priced.
    if len(found) > (baseline is not None) or (found and terms.policies is not None):
        best = found[int(choose([o.cost_rate for o in found], baseline, terms.min_saving))]
    set_aside = tuple(name for name in dict.fromkeys(unbounded) if name not in options)
    return Comparison(found, best, baseline, set_aside, tuple(at_edge))


def rivals(life: Lifetime, terms: Terms, comparison: Comparison) -> list[Policy]:
    """The policies on offer at other costs. Used units keep the age that `comparison` chose."""
    endless = {*comparison.unbounded, *(["minimal_repair"] if comparison.carrying_on else [])}
    at_edge = {option.policy.name for option in comparison.at_edge}
    policies: list[Policy] = []
    unbounded: list[str] = []
    for policy in terms.offers():
        chosen, repairs = comparison.named(policy.name), policy.rule.repair_cost is not None
        if (repairs and policy.name in endless) or is_unbounded(policy, life):
            unbounded.append(policy.name)
        elif isinstance(policy, Used) and chosen and isinstance(chosen.policy, Used):
            policies.append(replace(policy, age=chosen.policy.age))
        elif policy.name not in at_edge:
            policies.append(policy)
    carrying_on = terms.carrying_on(life)
    if carrying_on and _needs_carrying_on(policies, unbounded, terms):
        policies.append(carrying_on)
    return policies
