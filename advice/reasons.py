"""Why a policy was chosen, as a clause with its numbers."""

import math

from ..policies.ageing import why_age_cannot_help
from ..policies.compare import Comparison
from ..policies.lifetime import Lifetime
from ..policies.policy import Policy
from ..policies.terms import COSTS, Terms
from ..policies.words import number, per, share


def order(policy: Policy, time: float, unit: str) -> str:
    text = policy.describe(time, unit)
    return text[0].upper() + text[1:]


def planned(policy: Policy, time: float, cost: float, baseline: float, unit: str) -> str:
    text = f"{order(policy, time, unit)}, which costs {number(cost)} {per(unit)}"
    if not baseline > 0:
        return text
    return (
        f"{text} against {number(baseline)} for running to failure "
        f"({share(1 - cost / baseline)} less, if the fit is exact)"
    )


def saves_or_costs(saving: float) -> str:
    return f"save {share(saving)}" if saving >= 0 else f"cost {share(-saving)} more"


def unplanned(cost: float, because: str, unit: str) -> str:
    return f"Run to failure, at {number(cost)} {per(unit)}, because {because}"


def why_unplanned(
    ageing: str | None,
    failure_cost: float,
    preventive_cost: float,
    saving: float,
    min_saving: float,
) -> str:
    """`saving` is the most that any planned policy saves."""
    if failure_cost <= preventive_cost:
        return (
            f"a failure ({number(failure_cost)}) costs no more than a planned replacement "
            f"({number(preventive_cost)})"
        )
    if saving > 1e-4:
        return (
            f"the best planned policy saves only {share(saving)}, under the minimum of "
            f"{share(min_saving)}"
        )
    return ageing or "the failure rate rises too little for any planned replacement to pay"


def class_reason(
    life: Lifetime,
    terms: Terms,
    comparison: Comparison,
    unit: str,
    expected_saving: float = math.nan,
) -> str:
    best, baseline = comparison.best, comparison.baseline or math.nan
    assert best is not None
    cost = float(best.cost_rate)
    if best.policy.name != "run_to_failure":
        if math.isnan(expected_saving):
            return planned(best.policy, float(best.replace_at), cost, baseline, unit)
        job = order(best.policy, float(best.replace_at), unit)
        outlook = f"is expected to {saves_or_costs(expected_saving)}"
        on_fit = (
            f"{share(1 - cost / baseline)} if the fit is exact: {number(cost)} {per(unit)} against "
            f"{number(baseline)}"
        )
        if expected_saving < terms.min_saving:
            return (
                "The evidence does not yet support a change from running to failure. The fit alone "
                f"says to {job[0].lower()}{job[1:]}, but that {outlook} (it saves {on_fit})"
            )
        return f"{job}, which {outlook} against running to failure ({on_fit})"
    if len(comparison.options) == 1 and not comparison.unbounded:
        return unplanned(cost, "no other policy is both allowed and priced", unit)
    if len(comparison.options) == 1:
        because = why_age_cannot_help(life) or "repair has no long-run cost under this lifetime"
        return unplanned(cost, because, unit)
    saving = 1 - min(float(option.cost_rate) for option in comparison.options) / baseline
    prices = [float(c) for c in (terms.preventive_cost, terms.block_cost) if c is not None]
    failure_cost, cheapest = float(terms.cost("failure_cost")), min(prices, default=math.nan)
    why = why_unplanned(why_age_cannot_help(life), failure_cost, cheapest, saving, terms.min_saving)
    return unplanned(cost, why, unit)


def missing_costs(terms: Terms) -> str:
    wanted = " and ".join(f"`{cost}`" for cost in COSTS[:2] if not terms.has(cost))
    return f"No policy can be chosen until you set {wanted or 'the costs of an allowed policy'}"
