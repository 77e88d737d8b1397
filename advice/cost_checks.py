"""Findings about the costs: those that are missing, doubtful, or beyond what their rule allows."""

from collections.abc import Iterator

import numpy as np

from ..config.findings import Code, Finding
from ..policies.compare import Comparison
from ..policies.keep_repairing import never_rises
from ..policies.lifetime import Lifetime
from ..policies.terms import Terms
from ..policies.used import Used
from ..policies.words import Units, policy_title, share
from ..records.words import counted, listing
from .decision import Decided
from .lifetime import Fitted
from .pricing import Pricing
from .repairs import STRAY, count_repairs

_PAST_REPAIR = 0.2  # a share of the failures


def check_costs(fitted: Fitted, pricing: Pricing, decided: Decided) -> Iterator[Finding]:
    life, terms, comparison = fitted.life, pricing.terms, decided.comparison
    if life is None:
        return
    if comparison is None:
        yield Finding(Code.COSTS_MISSING, decided.study.decision.reason)
        return
    yield from check_terms(life, terms, comparison, decided.study.units)
    yield from _swapped_on_assets(fitted, pricing)
    yield from _repairs_on_record(fitted, pricing, comparison)


def check_terms(
    life: Lifetime, terms: Terms, comparison: Comparison, units: Units
) -> Iterator[Finding]:
    """Those that need no records, and so hold for a what-if too."""
    if terms.has("preventive_cost", "failure_cost"):
        planned, failure = float(terms.cost("preventive_cost")), float(terms.cost("failure_cost"))
        if failure <= planned:
            message = (
                f"`failure_cost` is {units.cost(failure)}, no more than the `preventive_cost` of "
                f"{units.cost(planned)}, so a planned replacement can never pay. Check that the "
                "two are not swapped or mistyped. A failure's cost takes in the part, the labour, "
                "any damage and lost output."
            )
            yield Finding(Code.FAILURE_COST_LOW, message)
    options = (*comparison.options, *comparison.at_edge)
    offered = {option.policy.name for option in options} | {
        *comparison.unbounded,
        *terms.not_discountable(),
    }
    if unpriced := [name for name in terms.policies or () if name not in offered]:
        message = f"`policies` allows {', '.join(unpriced)}, but its costs are not given. Add them."
        yield Finding(Code.POLICY_NOT_PRICED, message)
    replaceable = terms.has("preventive_cost") or terms.has("failure_cost")
    if comparison.keeps_repairing and not replaceable and not never_rises(life):
        message = (
            "Repairs come more often with age, and a new unit has no price, so replacing was not "
            "compared. Set `preventive_cost`."
        )
        yield Finding(Code.COSTS_MISSING, message)
    if left_out := terms.not_discountable():
        message = (
            f"{listing(map(policy_title, left_out))} cannot be priced with discounting, so "
            f"{'it was' if len(left_out) == 1 else 'they were'} not compared. To see what "
            "that leaves out, run the class once without `discount_rate`."
        )
        yield Finding(Code.POLICY_NOT_DISCOUNTED, message)
    yield from _used_units(terms, comparison, units)


def _used_units(terms: Terms, comparison: Comparison, units: Units) -> Iterator[Finding]:
    edge = [option.policy for option in comparison.at_edge if isinstance(option.policy, Used)]
    if edge:
        message = (
            f"By the price rule in `used`, the best unit to buy is aged {units.span(edge[0].age)}, "
            "where it costs next to nothing after resale or is as old as any can be. That is the "
            f"edge of the rule and no real offer, so {listing(used.name for used in edge)} "
            f"{'was' if len(edge) == 1 else 'were'} not compared. Check the rule, or give the "
            "`age` and `cost` of units that you can buy."
        )
        yield Finding(Code.USED_AT_EDGE, message)
    best = comparison.best
    if best and isinstance(best.policy, Used) and best.policy.age and not terms.new_unit_price:
        message = (
            "The advice to buy used takes all of `preventive_cost` to be the price of the part. "
            "Labour is paid either way, so the saving may be smaller. Set `new_unit_price`."
        )
        yield Finding(Code.NEW_PRICE_ASSUMED, message)


def _swapped_on_assets(fitted: Fitted, pricing: Pricing) -> Iterator[Finding]:
    own, terms = pricing.own, pricing.terms
    if not (given := np.isfinite(own["preventive_cost"]) | np.isfinite(own["failure_cost"])).any():
        return
    planned, failure = (
        np.where(np.isnan(own[name]), getattr(terms, name) or np.nan, own[name])
        for name in ("preventive_cost", "failure_cost")
    )
    if (ids := fitted.history.assets["asset_id"][given & (failure <= planned)]).size:
        message = (
            f"For {counted(ids.size, 'asset')}, a failure costs no more than a planned "
            "replacement, so none is planned. Check that the two costs are not swapped or "
            f"mistyped. Assets: {listing(ids)}."
        )
        yield Finding(Code.ASSET_FAILURE_COST_LOW, message, ids[0] if ids.size == 1 else None)


def _repairs_on_record(
    fitted: Fitted, pricing: Pricing, comparison: Comparison
) -> Iterator[Finding]:
    repairs, repaired = count_repairs(fitted.history.lives)
    if not (repairs and pricing.terms.allows_repair and comparison.best):
        return
    if not pricing.terms.has("repair_cost"):
        message = (
            f"The records hold {counted(repairs, 'repair')}, {share(repaired)} of the failures, "
            "but a repair has no price. So the advice is for replacing at each failure, and "
            "repairing may be cheaper. Set `repair_cost`."
        )
        code = Code.REPAIR_NOT_COMPARED if repaired > STRAY else Code.POLICY_NOT_PRICED
        yield Finding(code, message)
    elif (
        "repair_cost" in pricing.estimated
        and comparison.best.policy.rule.repair_cost is not None
        and 1 - repaired > _PAST_REPAIR
    ):
        message = (
            "The advice is to repair each failure, at the cost of the repairs on record. But "
            f"{share(1 - repaired)} of the failures ended in a replacement, and those may have "
            "been past repair. If so, leave the repair policies out of `policies`. If not, set "
            "`repair_cost`."
        )
        yield Finding(Code.REPAIR_IN_DOUBT, message)
