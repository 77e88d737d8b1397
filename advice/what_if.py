"""A comparison of policies for a lifetime and costs that the user supplies. Nothing is stored."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..config.errors import InputError
from ..config.load import validate
from ..config.models import ClassSettings, Sensitivity
from ..fitting.distributions import Distribution, Gamma, Weibull
from ..policies.compare import compare
from ..policies.policy import Optimum
from ..policies.simulator import simulate
from ..policies.terms import Terms
from .results import Study
from .study import TurningPoints, sensitivity_cells, study_of, turning_points

_MOST_REPLACEMENTS = 5000  # over a simulated horizon


@dataclass(frozen=True)
class HorizonResult:
    """One policy simulated from a new unit: the means, and 90% ranges."""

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


def what_if(
    life: Distribution, given: Mapping[str, object], horizon: float | None = None
) -> WhatIf:
    """`given` holds class settings. With `horizon`, each policy is also simulated over it."""
    settings = validate(ClassSettings, dict(given), "what-if")
    terms = Terms.of(settings.given())
    try:
        comparison = compare(life, terms)
    except ValueError as error:
        raise InputError(f"what-if: {error}") from None
    if comparison.best is None:
        raise InputError("what-if needs a preventive cost, and a failure or a repair cost.")
    basis = "configured" if terms.monitored() else "illustration"
    study = study_of(life, terms, comparison, settings.unit or "", basis)
    ranked = sorted(study.policies, key=lambda p: (not p.recommended, p.cost_rate or math.inf))
    reshapeable = life if isinstance(life, Weibull | Gamma) else None
    cells = sensitivity_cells(reshapeable, terms, basis, Sensitivity(), {}) if reshapeable else ()
    study = replace(study, policies=tuple(ranked), sensitivity=cells)
    played = {o.policy.name: _play(o, life, horizon) for o in comparison.options if horizon}
    return WhatIf(study, turning_points(study, reshapeable), played)


def _play(option: Optimum, life: Distribution, horizon: float) -> HorizonResult:
    if horizon * (option.failure_rate + option.planned_rate) > _MOST_REPLACEMENTS:
        raise InputError(
            f"what-if: the horizon holds over {_MOST_REPLACEMENTS:,} replacements. Shorten it."
        )
    played = simulate(option.policy, life, option.replace_at, horizon=horizon, runs=2000)
    return HorizonResult(
        float(played.cost.mean()),
        *played.spread("cost"),
        float(played.failures.mean()),
        *played.spread("failures"),
    )
