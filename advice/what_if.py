"""A comparison of policies for a lifetime and costs that the user supplies. Nothing is stored."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..config.errors import InputError
from ..config.findings import Finding
from ..config.load import validate
from ..config.models import ClassSettings, Sensitivity, Settings
from ..fitting.distributions import Distribution, Gamma, Weibull
from ..policies.compare import compare
from ..policies.policy import Optimum
from ..policies.simulator import simulate
from ..policies.terms import Terms
from ..policies.words import Units
from ..records.units import YEAR, calendar_rate
from .cost_checks import check_terms
from .reasons import class_reason
from .results import Study
from .study import TurningPoints, sensitivity_cells, study_of, turning_points

_MOST_REPLACEMENTS = 5000  # over a simulated horizon


@dataclass(frozen=True)
class HorizonResult:
    """One policy simulated from the present age: the means, and 90% ranges."""

    horizon_cost: float
    horizon_cost_lower: float
    horizon_cost_upper: float
    horizon_failures: float
    horizon_failures_lower: float
    horizon_failures_upper: float


@dataclass(frozen=True)
class WhatIf:
    study: Study
    turning: TurningPoints
    horizon: Mapping[str, HorizonResult]  # by policy
    findings: tuple[Finding, ...] = ()


def what_if(
    life: Distribution,
    given: Mapping[str, object],
    horizon: float | None = None,
    *,
    currency: str | None = None,
    ages: Sequence[float] | None = None,
    reach: float | None = None,
    discount: float | None = None,
) -> WhatIf:
    """`given` holds class settings. With `horizon`, each policy is also simulated over it.

    `ages` and `reach` are the `present_ages` and `repair_reach` of the terms. `discount` is theirs
    too, where the settings alone cannot turn age into years. With no unit, age is in years.
    """
    settings = validate(ClassSettings, dict(given), "what-if")
    label = validate(Settings, {"currency": currency}, "what-if").currency
    terms = replace(
        Terms.of(settings.given()), currency=label, present_ages=ages, repair_reach=reach
    )
    terms = replace(terms, repair_horizon=terms.repair_horizon or horizon)
    pace = settings.usage_per_day or calendar_rate(settings.unit or "years")
    terms = replace(terms, discount=discount) if discount else terms.discounted(YEAR * pace)
    if settings.discount_rate and not terms.discount:
        raise InputError(f"what-if: a discount rate needs a unit of time, not {settings.unit}.")
    try:
        comparison = compare(life, terms)
    except ValueError as error:
        raise InputError(f"what-if: {error}") from None
    if comparison.best is None:
        raise InputError("what-if needs a preventive cost, and a failure or a repair cost.")
    basis = "configured" if terms.monitored() else "illustration"
    units = Units(settings.unit or "", label)
    reason = class_reason(life, terms, comparison, units)
    study = study_of(life, terms, comparison, units.age, basis, reason)
    ranked = sorted(study.policies, key=lambda p: (not p.recommended, p.cost_rate or math.inf))
    reshapeable = life if isinstance(life, Weibull | Gamma) else None
    cells = sensitivity_cells(reshapeable, study, basis, Sensitivity(), {}) if reshapeable else ()
    study = replace(study, policies=tuple(ranked), sensitivity=cells)
    played = {o.policy.name: _play(o, life, horizon, ages) for o in comparison.options if horizon}
    findings = tuple(check_terms(life, terms, comparison, units))
    return WhatIf(study, turning_points(study, reshapeable), played, findings)


def _play(
    option: Optimum, life: Distribution, horizon: float, ages: Sequence[float] | None
) -> HorizonResult:
    if horizon * (option.failure_rate + option.planned_rate) > _MOST_REPLACEMENTS:
        raise InputError(
            f"what-if: the horizon holds over {_MOST_REPLACEMENTS:,} replacements. Shorten it."
        )
    played = simulate(option.policy, life, option.replace_at, horizon=horizon, runs=2000, ages=ages)
    return HorizonResult(
        float(played.cost.mean()),
        *played.spread("cost"),
        float(played.failures.mean()),
        *played.spread("failures"),
    )
