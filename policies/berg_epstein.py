"""The choice between age, block and failure replacement. Berg and Epstein (1978).

With a failure cost of 1, a and b are the planned costs under age and under block replacement.
"""

import numpy as np

from .age import Age
from .lifetime import Lifetime, Values
from .renewal import renewal_function
from .search import minimise, time_grid


def break_even_block_cost(life: Lifetime, failure_cost: float, cost_rate: Values) -> Values:
    """The block cost per unit below which block replacement beats this cost rate.

    It wins where b + cf M(T) < rate · T for some T, so the bound is the largest difference.
    """
    rate = np.minimum(np.atleast_1d(cost_rate), failure_cost / life.mean)
    _, least = minimise(
        lambda t: failure_cost * renewal_function(life, t) - rate * t, time_grid(life)
    )
    margin = np.where(least < -1e-8 * failure_cost, -least, 0.0)
    return margin if np.ndim(cost_rate) else float(margin[0])


def age_threshold(life: Lifetime) -> float:
    """a₀: age replacement beats running to failure where a < a₀ = 1 − min λ(t)/μ. Equation 11."""
    with np.errstate(divide="ignore"):
        last = np.divide(1.0, life.limiting_hazard)
    shortest = min(np.nanmin(life.mean_residual_life(time_grid(life))), last)
    return float(1 - shortest / life.mean) if shortest < life.mean * (1 - 1e-9) else 0.0


def block_threshold(life: Lifetime) -> float:
    """b₀: block replacement beats running to failure where b < b₀. Equation 11."""
    return float(break_even_block_cost(life, 1.0, 1 / life.mean))


def block_boundary(life: Lifetime, age_cost: Values) -> Values:
    """b*(a): block replacement is the cheapest of the three where b < b*(a). Equation 12."""
    cost = np.asarray(age_cost, float) if np.ndim(age_cost) else age_cost
    return break_even_block_cost(life, 1.0, Age(cost, 1.0).optimize(life).cost_rate)
