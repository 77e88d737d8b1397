"""A comparison of policies for a lifetime and costs that the user supplies. Nothing is stored."""

from typing import Any

from ..config.errors import InputError
from ..config.load import validate
from ..config.models import ClassSettings
from ..fitting.distributions import Distribution, ShapeScale
from ..policies.compare import compare
from ..policies.simulator import simulate
from ..policies.study import policy_rows, sensitivity_rows, summary_row, turning_points
from ..policies.terms import Terms
from .story import Story


def what_if(life: Distribution, given: dict[str, Any], horizon: float | None = None) -> Story:
    """`given` holds class settings. With `horizon`, each policy is also simulated over it."""
    settings = validate(ClassSettings, given, "what-if").given()
    terms, unit = Terms.of(settings), settings.get("unit", "")
    try:
        comparison = compare(life, terms)
    except ValueError as error:
        raise InputError(f"what-if: {error}") from None
    if comparison.best is None:
        raise InputError("what-if needs a preventive cost, and a failure or a repair cost.")
    basis = "configured" if terms.monitored() else "illustration"
    policies, table = policy_rows(comparison, unit), []
    reshapeable = life if isinstance(life, ShapeScale) else None
    if reshapeable and terms.has("preventive_cost", "failure_cost"):
        table = [
            row | {"condition_basis": basis} for row in sensitivity_rows(reshapeable, terms, {}, {})
        ]
    for row, option in zip(policies, comparison.options, strict=False) if horizon else ():
        if horizon and horizon * (option.failure_rate + option.planned_rate) > 5000:
            raise InputError("what-if: the horizon holds over 5,000 replacements. Shorten it.")
        played = simulate(option.policy, life, option.replace_at, horizon=horizon, runs=2000)
        for what in ("cost", "failures"):
            low, high = played.spread(what)
            mean = float(getattr(played, what).mean())
            row |= {
                f"horizon_{what}": mean,
                f"horizon_{what}_lower": low,
                f"horizon_{what}_upper": high,
            }
    summary = summary_row(life, terms, comparison, unit) | {"unit": unit, "condition_basis": basis}
    summary |= turning_points(life, reshapeable, terms, policies)
    policies.sort(key=lambda row: (not row["recommended"], row["cost_rate"] or float("inf")))
    return Story(summary, terms, life, [], [], policies, table, [])
