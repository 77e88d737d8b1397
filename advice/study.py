"""A comparison of policies, as the figures that are reported."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ..config.models import Sensitivity
from ..fitting.distributions import Distribution
from ..policies.berg_epstein import break_even_block_cost
from ..policies.compare import Comparison
from ..policies.keep_repairing import KeepRepairing
from ..policies.policy import Optimum
from ..policies.sensitivity import (
    Reshapeable,
    break_even_monitoring_cost,
    condition_flip_shape,
    cost_ratio_range,
    monitoring,
    sensitivity_table,
    windows,
)
from ..policies.terms import Terms
from ..policies.used import Used
from ..policies.words import Units, policy_title
from .reasons import order
from .results import ConditionBasis, Decision, Margins, PolicyResult, SensitivityCell, Study, known

_TIMINGS: dict[str, Literal["deadline", "earliest"]] = {
    "replace": "deadline",
    "first": "deadline",
    "last": "earliest",
    "next": "earliest",
}
FIT_TITLES = {
    "weibull": "Weibull",
    "gamma": "gamma",
    "lognormal": "lognormal",
    "weibull3": "three-parameter Weibull",
    "bathtub": "bathtub",
}


def study_of(
    life: Distribution,
    terms: Terms,
    comparison: Comparison,
    unit: str,
    basis: ConditionBasis,
    reason: str,
    ideal: Comparison | None = None,
) -> Study:
    """`ideal` has the optimum, where `comparison` has left today's interval in its place."""
    best, ideal, units = comparison.best, ideal or comparison, Units(unit, terms.currency)
    assert best is not None and ideal.best is not None
    decision = Decision(
        policy=best.policy.name,
        reason=f"{reason}{_discounted(terms)}.",
        replace_at=known(best.replace_at),
        cost_rate=known(best.cost_rate),
        saving=known(comparison.saving(best)),
        preventive_cost=known(terms.preventive_cost),
        failure_cost=known(terms.failure_cost),
        discount_rate=terms.discount_rate if terms.discount else None,
    )
    never, edge = "It would never replace, which is to keep repairing", "Its price rule gives out"
    policies = (
        *(_policy_result(option, comparison, units) for option in comparison.options),
        *(PolicyResult(policy=name, rule=never) for name in comparison.unbounded),
        *(PolicyResult(policy=option.policy.name, rule=edge) for option in comparison.at_edge),
    )
    margins = _margins(life, terms, ideal, ideal.best, basis)
    return Study(
        unit=unit, life=life, terms=terms, decision=decision, margins=margins, policies=policies
    )


def _discounted(terms: Terms) -> str:
    if not (terms.discount and terms.discount_rate):
        return ""
    return f", with costs discounted at {100 * terms.discount_rate:.3g}% a year"


def _policy_result(option: Optimum, comparison: Comparison, units: Units) -> PolicyResult:
    rule = order(option.policy, float(option.replace_at), units.age)
    if isinstance(option.policy, KeepRepairing):
        rule += f", priced over the next {units.span(option.policy.horizon)}"
    timing = _TIMINGS.get(option.policy.rule.at_time) if known(option.replace_at) else None
    return PolicyResult(
        policy=option.policy.name,
        rule=rule,
        recommended=option is comparison.best,
        replace_at=known(option.replace_at),
        cost_rate=known(option.cost_rate),
        failure_rate=known(option.failure_rate),
        planned_rate=known(option.planned_rate),
        saving=known(comparison.saving(option)),
        failure_share=known(option.failure_share) if option.failure_rate else 0.0,
        purchase_age=option.policy.age if isinstance(option.policy, Used) else None,
        timing=timing,
        job_cost=known(option.policy.rule.job_cost) or None,
    )


def _margins(
    life: Distribution, terms: Terms, comparison: Comparison, best: Optimum, basis: ConditionBasis
) -> Margins:
    margins = Margins(condition_basis=basis)
    if best.policy.rule.at_time != "nothing":
        one, five = windows(life, best, (0.01, 0.05))
        margins = replace(
            margins,
            within_1_percent_from=known(one[0]),
            within_1_percent_to=known(one[1]),
            within_5_percent_from=known(five[0]),
            within_5_percent_to=known(five[1]),
        )
    if not terms.has("preventive_cost", "failure_cost"):
        return margins
    (low, high), watched = cost_ratio_range(life, terms, comparison), monitoring(terms)
    return replace(
        margins,
        cost_ratio=_cost_ratio(terms),
        cost_ratio_lower=known(low),
        cost_ratio_upper=known(high),
        life_fraction=watched.life_fraction,
        failure_probability=watched.failure_probability,
        break_even_monitoring_cost=known(break_even_monitoring_cost(life, terms, comparison)),
    )


def _cost_ratio(terms: Terms) -> float:
    return float(terms.cost("failure_cost") / terms.cost("preventive_cost"))


def sensitivity_cells(
    life: Reshapeable,
    study: Study,
    basis: ConditionBasis,
    factors: Sensitivity,
    bounds: Mapping[str, float],
) -> tuple[SensitivityCell, ...]:
    """Geurts's table at multiples of the estimates, and at the named `bounds` on the shape."""
    terms, note = study.terms, _scope(life, study)
    if not terms.has("preventive_cost", "failure_cost"):
        return ()
    shapes = {float(life.shape * factor): f"{factor:g} × estimate" for factor in factors.shape}
    for name, shape in bounds.items():
        if 0.05 < shape < math.inf:
            shapes.setdefault(shape, name)
    ratios = [_cost_ratio(terms) * factor for factor in dict.fromkeys(factors.cost_ratio)]
    return tuple(
        SensitivityCell(
            assumed_shape=cell.assumed_shape,
            assumed_cost_ratio=cell.assumed_cost_ratio,
            replace_at=known(cell.replace_at),
            excess_cost=known(cell.excess_cost),
            condition_saving=known(cell.condition_saving),
            condition_wins=cell.condition_wins,
            shape_basis=shapes.get(cell.assumed_shape),
            condition_basis=basis,
            note=note,
        )
        for cell in sensitivity_table(life, terms, sorted(max(s, 0.02) for s in shapes), ratios)
    )


def _scope(life: Reshapeable, study: Study) -> str | None:
    """A sentence, where the table is not about the recommended policy or its fit."""
    policy, about, instead = study.decision.policy, [], []
    if policy not in ("age", "run_to_failure"):
        about.append("age replacement")
        instead.append(f"the recommended policy ({policy_title(policy).lower()})")
    if study.life is not None and study.life != life:
        name = study.life.name
        fit = "separate failure modes" if name == "competing" else f"{FIT_TITLES[name]} fit"
        about.append("a plain Weibull fit")
        instead.append(f"the {fit} behind the advice")
    if not about:
        return None
    return f"This table is about {' on '.join(about)}, not {' or '.join(instead)}."


@dataclass(frozen=True)
class TurningPoints:
    """What would have to be true for block or age replacement to take over."""

    break_even_block_cost: float | None = None
    condition_flip_shape: float | None = None


def turning_points(study: Study, reshapeable: Reshapeable | None) -> TurningPoints:
    """These are slow to find and seldom read, so they are worked out on request and not stored."""
    life, terms = study.life, study.terms
    if life is None or not study.policies or not terms.has("failure_cost"):
        return TurningPoints()
    failure_cost = float(terms.cost("failure_cost"))
    rates = [p.cost_rate for p in study.policies if p.policy != "block" and p.cost_rate]
    target = min([*rates, failure_cost / float(life.mean) * (1 - terms.min_saving)])
    block_cost = known(break_even_block_cost(life, failure_cost, target))
    block_cost = None if terms.discount else block_cost  # its formula has no discounting
    if reshapeable is None or not terms.has("preventive_cost"):
        return TurningPoints(block_cost)
    return TurningPoints(block_cost, condition_flip_shape(reshapeable, terms))
