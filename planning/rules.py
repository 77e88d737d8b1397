"""The rule that each asset follows after any review, in groups that can be simulated together."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..policies.compare import Comparison, compare, rivals
from ..policies.lifetime import Floats, Lifetime
from ..policies.policy import Policy, Rule
from ..policies.practice import Practice
from ..policies.terms import COSTS, Terms
from .fleet import ReviewedAsset, ReviewedClass

_REJECTED = "rejected"


@dataclass(frozen=True, eq=False)
class Group:
    """`times` has each asset's T. There is no `rule` where the policy has no costs."""

    assets: Sequence[ReviewedAsset]
    rule: Rule | None
    times: Floats


def as_floats(values: Iterable[float | None], default: object = None) -> Floats:
    """With NaN, or else `default`, where there is no value."""
    return np.array([default if value is None else value for value in values], float)


def life_ratios(assets: Iterable[ReviewedAsset]) -> Floats:
    return as_floats((asset.life_ratio for asset in assets), 1.0)


class Rules:
    def __init__(self, reviewed: ReviewedClass, life: Lifetime) -> None:
        self._class, self._life = reviewed, life
        self._terms = replace(reviewed.terms, policies=None)  # a reviewer may choose any

    @cached_property
    def _comparison(self) -> Comparison:
        return compare(self._life, self._terms)

    def groups(self, assets: Iterable[ReviewedAsset], most: int) -> Iterator[Group]:
        alike: dict[tuple[str, bool], list[ReviewedAsset]] = {}
        for asset in assets:
            name = _REJECTED if asset.review_decision == "reject" else asset.effective_policy
            alike.setdefault((name, name == asset.policy), []).append(asset)
        for (name, as_advised), members in alike.items():
            for start in range(0, len(members), most):
                yield self._group(name, as_advised, members[start : start + most])

    def _group(self, name: str, as_advised: bool, assets: Sequence[ReviewedAsset]) -> Group:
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
            ages = as_floats((asset.replace_at for asset in assets), np.inf)
            return Group(assets, rule, np.maximum(ages - rule.start_age, 0))
        shared = self._comparison.named(name) if rule.together else None
        best = shared or policy.optimize(self._life)
        ratios = np.ones(len(assets)) if rule.together else life_ratios(assets)
        return Group(assets, rule, ratios * best.replace_at)

    def _as_today(self, assets: Sequence[ReviewedAsset], terms: Terms) -> Group:
        """Where today's practice is unknown or has no price, nothing is planned."""
        for practice in (self._class.today, Practice("run_to_failure"), Practice("minimal_repair")):
            if practice and (option := practice.as_named(self._life, terms)):
                return Group(assets, option.policy.rule, np.full(len(assets), practice.time))
        return Group(assets, None, np.full(len(assets), np.inf))

    def _own_terms(self, assets: Sequence[ReviewedAsset]) -> Terms:
        own = {
            name: as_floats((getattr(a, f"own_{name}") for a in assets), getattr(self._terms, name))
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
