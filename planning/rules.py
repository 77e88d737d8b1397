"""The rule that each asset follows after any review, in groups that can be simulated together."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..policies.compare import Comparison, compare, rivals
from ..policies.lifetime import Floats, Lifetime
from ..policies.policy import Policy, Rule
from ..policies.practice import Practice
from ..policies.terms import COSTS, Terms
from .assets import ReviewedAssets, or_else
from .fleet import ReviewedClass

_REJECTED = "rejected"


@dataclass(frozen=True, eq=False)
class Group:
    """`times` has each asset's T. There is no `rule` where the policy has no costs."""

    assets: ReviewedAssets
    rule: Rule | None
    times: Floats


class Rules:
    def __init__(self, reviewed: ReviewedClass, life: Lifetime) -> None:
        self._class, self._life = reviewed, life
        self._terms = replace(reviewed.terms, policies=None)  # a reviewer may choose any

    @cached_property
    def _comparison(self) -> Comparison:
        return compare(self._life, self._terms)

    def groups(self, assets: ReviewedAssets, most: int) -> Iterator[Group]:
        names = np.where(assets.review_decision == "reject", _REJECTED, assets.effective_policy)
        is_advised = names == assets.policy
        for name, as_advised in dict.fromkeys(
            zip(names.tolist(), is_advised.tolist(), strict=True)
        ):
            is_alike = (names == name) & (is_advised == as_advised)
            parts = (is_alike.cumsum() - 1) // most
            for part in range(parts[-1] + 1):
                yield self._group(name, as_advised, assets.where(is_alike & (parts == part)))

    def _group(self, name: str, as_advised: bool, assets: ReviewedAssets) -> Group:
        terms, never = self._own_terms(assets), np.full(len(assets), np.inf)
        if name == _REJECTED:
            return self._as_today(assets, terms)
        if (policy := self._policy(name, as_advised, terms)) is None:
            return Group(assets, None, never)
        rule = policy.rule
        if rule.at_time == "nothing":  # a date set by a reviewer is still a planned job
            planned = 0.0 if terms.preventive_cost is None else terms.preventive_cost
            return Group(assets, replace(rule, planned_cost=planned), never)
        if as_advised and not self._class.dated_by_readings:
            ages = or_else(assets.replace_at, np.inf)
            return Group(assets, rule, np.maximum(ages - rule.start_age, 0))
        shared = self._comparison.named(name) if rule.together else None
        best = shared or policy.optimize(self._life)
        ratios = np.ones(len(assets)) if rule.together else assets.life_ratios
        return Group(assets, rule, ratios * best.replace_at)

    def _as_today(self, assets: ReviewedAssets, terms: Terms) -> Group:
        """Where today's practice is unknown or has no price, nothing is planned."""
        for practice in (self._class.today, Practice("run_to_failure"), Practice("minimal_repair")):
            if practice and (option := practice.as_named(self._life, terms)):
                return Group(assets, option.policy.rule, np.full(len(assets), practice.time))
        return Group(assets, None, np.full(len(assets), np.inf))

    def _own_terms(self, assets: ReviewedAssets) -> Terms:
        own = {
            name: or_else(getattr(assets, f"own_{name}"), getattr(self._terms, name))
            for name in COSTS
        }
        return replace(self._terms, **{n: c for n, c in own.items() if np.isfinite(c).all()})

    def _policy(self, name: str, as_advised: bool, terms: Terms) -> Policy | None:
        offered = [policy for policy in terms.offers() if policy.name == name]
        if as_advised and len(offered) == 1 and not name.startswith("used_"):
            return offered[0]
        if name == "minimal_repair" and not offered:
            return terms.carrying_on(self._life)
        # The class's comparison settles the purchase age, and whether failures are repaired.
        if (chosen := self._comparison.named(name)) is None:
            return None
        repairs = chosen.policy.rule.repair_cost is not None
        for policy in rivals(self._life, terms, self._comparison):
            if policy.name == name and (policy.rule.repair_cost is not None) == repairs:
                return policy
        return None
