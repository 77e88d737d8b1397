"""Why a policy was chosen, as a clause with its numbers."""

import math
from dataclasses import dataclass

from ..policies.ageing import why_age_cannot_help
from ..policies.compare import Comparison
from ..policies.keep_repairing import KeepRepairing
from ..policies.lifetime import Lifetime
from ..policies.policy import Optimum, Policy
from ..policies.practice import Practice
from ..policies.terms import COSTS, Terms
from ..policies.words import Units, share
from ..records.words import counted

_NOTHING = 0.001  # a share of the cost that is not worth a word


@dataclass(frozen=True, kw_only=True)
class Change:
    """The advice against today's practice. The savings are shares of today's `cost_rate`.

    `passed_over` is the optimum, where today's interval was left in its place.
    """

    practice: Practice
    cost_rate: float
    exact: float
    expected: float
    is_unsupported: bool
    passed_over: Optimum | None


def order(policy: Policy, time: float, unit: str) -> str:
    text = policy.describe(time, unit)
    return text[0].upper() + text[1:]


def planned(policy: Policy, time: float, cost: float, baseline: float, units: Units) -> str:
    text = f"{order(policy, time, units.age)}, which costs {units.unit_rate(cost)}"
    if isinstance(policy, KeepRepairing):
        text = f"{text} over the next {units.span(policy.horizon)}"
    if not baseline > 0:
        return text
    return (
        f"{text} against {units.cost(baseline)} for running to failure "
        f"({share(1 - cost / baseline)} less, if the fit is exact)"
    )


def saves_or_costs(saving: float) -> str:
    return f"save {share(saving)}" if saving >= 0 else f"cost {share(-saving)} more"


def unplanned(cost: float, because: str, units: Units) -> str:
    return f"Run to failure, at {units.unit_rate(cost)}, because {because}"


def why_unplanned(
    ageing: str | None,
    failure_cost: float,
    preventive_cost: float,
    saving: float,
    terms: Terms,
) -> str:
    """`saving` is the most that any planned policy saves."""
    if failure_cost <= preventive_cost:
        units = Units("", terms.currency)
        return (
            f"a failure ({units.cost(failure_cost)}) costs no more than a planned replacement "
            f"({units.cost(preventive_cost)})"
        )
    if saving > 1e-4:
        return (
            f"the best planned policy saves only {share(saving)}, under the minimum of "
            f"{share(terms.min_saving)}"
        )
    return ageing or "the failure rate rises too little for any planned replacement to pay"


def class_reason(
    life: Lifetime,
    terms: Terms,
    comparison: Comparison,
    units: Units,
    expected_saving: float = math.nan,
    change: Change | None = None,
    is_ageless: bool = False,
) -> str:
    """It is about today's practice where `change` gives that, and else about running to failure."""
    best = comparison.best
    assert best is not None
    if isinstance(best.policy, KeepRepairing):
        text = (
            f"Keep repairing, at {units.unit_rate(float(best.cost_rate))} over the next "
            f"{units.span(best.policy.horizon)}{_why_not_replace(life, terms, is_ageless)}"
        )
        return _with_change(text, change, comparison, units)
    if best.policy.name == "run_to_failure":
        return _with_change(_run_to_failure(life, terms, comparison, units), change, None, units)
    if change and change.passed_over:
        return _leave_it(best, change.passed_over, change, units)
    if change and (change.practice.policy != "run_to_failure" or change.practice.habit):
        return _against_today(best, change, units)
    return _against_failure(best, comparison.baseline or math.nan, expected_saving, terms, units)


def _against_failure(
    best: Optimum, baseline: float, expected_saving: float, terms: Terms, units: Units
) -> str:
    cost, time = float(best.cost_rate), float(best.replace_at)
    if math.isnan(expected_saving):
        return planned(best.policy, time, cost, baseline, units)
    job = order(best.policy, time, units.age)
    outlook = f"is expected to {saves_or_costs(expected_saving)}"
    on_fit = (
        f"{share(1 - cost / baseline)} if the fit is exact: {units.unit_rate(cost)} against "
        f"{units.cost(baseline)}"
    )
    if expected_saving < terms.min_saving:
        return _unsupported("running to failure", job, f"{outlook} (it saves {on_fit})")
    return f"{job}, which {outlook} against running to failure ({on_fit})"


def _unsupported(today: str, job: str, outlook: str) -> str:
    return (
        f"The evidence does not yet support a change from {today}. The fit alone says to "
        f"{job[0].lower()}{job[1:]}, but that {outlook}"
    )


def _against_today(best: Optimum, change: Change, units: Units) -> str:
    job = order(best.policy, float(best.replace_at), units.age)
    today, outlook = change.practice.doing(units.age), saves_or_costs(change.expected)
    cost, figures = float(best.cost_rate), f"{share(change.exact)} if the fit is exact"
    if math.isclose(1 - cost / change.cost_rate, change.exact, abs_tol=_NOTHING):
        figures += f": {units.unit_rate(cost)} against {units.cost(change.cost_rate)}"
    elif change.exact < _NOTHING:
        long_run = f"{units.unit_rate(cost)} in the long run"
        return f"{job}, at {long_run}; until then, go on repairing as today"
    else:  # some units are too young for it to matter yet
        figures += f", as units fall due; in the long run it costs {units.unit_rate(cost)}"
    if change.is_unsupported:
        return _unsupported(today, job, f"is expected to {outlook} (it saves {figures})")
    return f"{job}, which is expected to {outlook} against today's practice of {today} ({figures})"


def _leave_it(kept: Optimum, ideal: Optimum, change: Change, units: Units) -> str:
    excess = float(kept.cost_rate / ideal.cost_rate) - 1
    rule, best = (o.policy.describe(float(o.replace_at), units.age) for o in (kept, ideal))
    text = f"Leave today's interval, and {rule}, at {units.unit_rate(float(kept.cost_rate))}"
    if excess > 0:
        text += f": that is only {share(excess)} above the best, which is to {best}"
    if change.exact > 10 * _NOTHING:
        text += f"; keeping to it more closely is expected to {saves_or_costs(change.expected)}"
    return text


def _with_change(
    text: str, change: Change | None, comparison: Comparison | None, units: Units
) -> str:
    """For advice that plans no job. With `comparison`, it is set against running to failure."""
    if change is None:
        if not (comparison and comparison.best and comparison.baseline):
            return text
        return f"{text}; replacing at each failure would cost {units.cost(comparison.baseline)}"
    if change.exact == change.expected == 0:
        return f"{text}; that is today's practice"
    today = f"today's practice of {change.practice.doing(units.age)}"
    if change.practice.policy == "run_to_failure" and not (comparison and comparison.best):
        today = "today's mix of repairs and replacements"  # or it would be the advice itself
    text = (
        f"{text}; that is expected to {saves_or_costs(change.expected)} against {today}, which "
        f"costs {units.cost(change.cost_rate)}"
    )
    return f"{text}, so the evidence does not yet support it" if change.is_unsupported else text


def _why_not_replace(life: Lifetime, terms: Terms, is_ageless: bool) -> str:
    if not (terms.has("preventive_cost") or terms.has("failure_cost")):
        return ""
    if is_ageless:
        return ", since with no ages on record nothing shows that a new unit would fail less"
    if why_age_cannot_help(life):
        return ", because failures do not come faster with age"
    return ", because failures rise too slowly with age for a replacement to pay"


def _run_to_failure(life: Lifetime, terms: Terms, comparison: Comparison, units: Units) -> str:
    cost = float(comparison.options[0].cost_rate)
    if len(comparison.options) == 1:
        return unplanned(cost, "no other policy is both allowed and priced", units)
    saving = 1 - min(float(option.cost_rate) for option in comparison.options) / cost
    prices = [float(c) for c in (terms.preventive_cost, terms.block_cost) if c is not None]
    failure_cost, cheapest = float(terms.cost("failure_cost")), min(prices, default=math.nan)
    why = why_unplanned(why_age_cannot_help(life), failure_cost, cheapest, saving, terms)
    return unplanned(cost, why, units)


def missing_costs(terms: Terms) -> str:
    wanted = " and ".join(f"`{cost}`" for cost in COSTS[:2] if not terms.has(cost))
    return f"No policy can be chosen until you set {wanted or 'the costs of an allowed policy'}"


def missing_repair_cost(repairs: float, repaired: float) -> str:
    part = "all" if repaired == 1 else share(repaired)
    return (
        f"No policy can be chosen until you set `repair_cost`: the records hold "
        f"{counted(repairs, 'repair')}, {part} of the failures, and none has a cost"
    )
