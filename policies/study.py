"""A whole comparison for one lifetime and one set of costs, as rows to store or print."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from .berg_epstein import break_even_block_cost
from .compare import Comparison
from .lifetime import Lifetime
from .reasons import class_reason, order
from .sensitivity import (
    Reshapeable,
    break_even_monitoring_cost,
    condition_flip_shape,
    cost_ratio_range,
    monitoring,
    sensitivity_table,
    windows,
)
from .terms import Terms

Row = dict[str, Any]


def policy_rows(comparison: Comparison, unit: str) -> list[Row]:
    rows = [
        {
            "policy": option.policy.name,
            "rule": order(option.policy, option.replace_at, unit),
            "recommended": option is comparison.best,
            "replace_at": option.replace_at,
            "cost_rate": option.cost_rate,
            "failure_rate": option.failure_rate,
            "planned_rate": option.planned_rate,
            "saving": comparison.saving(option),
            "failure_share": option.failure_share if option.failure_rate else 0.0,
            "purchase_age": getattr(option.policy, "age", None),
        }
        for option in comparison.options
    ]
    note = "No long-run cost can be stated while the failure rate falls"
    blank = dict.fromkeys(rows[0] if rows else ())
    return rows + [
        blank | {"policy": n, "rule": note, "recommended": False} for n in comparison.unbounded
    ]


def summary_row(life: Lifetime, terms: Terms, comparison: Comparison, unit: str) -> Row:
    """The decision, and how far each input can move before it changes."""
    best = comparison.best
    assert best is not None
    row: Row = {
        "policy": best.policy.name,
        "reason": f"{class_reason(life, terms, comparison, unit)}.",
        "replace_at": best.replace_at,
        "cost_rate": best.cost_rate,
        "saving": comparison.saving(best),
        "preventive_cost": terms.preventive_cost,
        "failure_cost": terms.failure_cost,
    }
    if best.policy.rule.at_time != "nothing":
        for percent, (low, high) in zip((1, 5), windows(life, best, (0.01, 0.05)), strict=True):
            row |= {f"within_{percent}_percent_from": low, f"within_{percent}_percent_to": high}
    if terms.has("preventive_cost", "failure_cost"):
        low, high = cost_ratio_range(life, terms, comparison)
        watched = monitoring(terms)
        row |= {
            "cost_ratio": terms.failure_cost / terms.preventive_cost,
            "cost_ratio_lower": low,
            "cost_ratio_upper": high,
            "life_fraction": watched.life_fraction,
            "failure_probability": watched.failure_probability,
            "break_even_monitoring_cost": break_even_monitoring_cost(life, terms, comparison),
        }
    return row


def sensitivity_rows(
    life: Reshapeable,
    terms: Terms,
    factors: Mapping[str, Sequence[float]],
    bounds: Mapping[str, float],
) -> list[Row]:
    """Geurts's table at multiples of the estimates, and at the named `bounds` on the shape."""
    usual = (0.5, 1.0, 2.0)
    shapes = {life.shape * f: f"{f:g} × estimate" for f in factors.get("shape", usual)}
    shapes |= {
        shape: name
        for name, shape in bounds.items()
        if 0.05 < shape < math.inf and shape not in shapes
    }
    ratio = terms.failure_cost / terms.preventive_cost
    ratios = [ratio * factor for factor in dict.fromkeys(factors.get("cost_ratio", usual))]
    cells = sensitivity_table(life, terms, sorted(max(shape, 0.02) for shape in shapes), ratios)
    return [vars(cell) | {"shape_basis": shapes.get(cell.assumed_shape)} for cell in cells]


def turning_points(
    life: Lifetime, weibull: Reshapeable | None, terms: Terms, options: list[Row]
) -> Row:
    """What would have to be true for block or age replacement to take over."""
    row: Row = {"break_even_block_cost": None, "condition_flip_shape": None}
    if terms.has("failure_cost"):
        rates = [o["cost_rate"] for o in options if o["policy"] != "block" and o["cost_rate"]]
        target = min([*rates, terms.failure_cost / life.mean * (1 - terms.min_saving)])
        row["break_even_block_cost"] = break_even_block_cost(life, terms.failure_cost, target)
        if weibull is not None and terms.has("preventive_cost"):
            row["condition_flip_shape"] = condition_flip_shape(weibull, terms)
    return row
