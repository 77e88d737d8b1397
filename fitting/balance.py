"""The age at which h(T) ∫₀ᵀ S − F(T) reaches a target, for a Weibull or a gamma of scale 1.

With the target cp / (cf − cp) that is the best age to replace at, so it depends on the shape and
the cost ratio alone. It is infinite where the target is never reached, and NaN where unsure.
"""

from collections.abc import Callable

import numpy as np
from scipy import special

from .special import Bools, Floats, Values

_LAST_HAZARD = 600.0  # past this no unit survives, even in floating point


def _newton(
    balance: Callable[[Floats], tuple[Floats, Floats]], x: Floats, target: Floats
) -> Floats:
    """On log scales, where the curves are nearly straight. `balance` also gives x × its slope."""
    step = x
    for _ in range(10):
        value, slope = balance(x)
        step = np.log(target / value) * value / slope
        x = x * np.exp(step)
        if not np.count_nonzero(abs(step) > 1e-5):  # the error after a step is its square
            break
    return np.where(abs(step) <= 1e-5, x, np.nan)


def _where(condition: Bools, chosen: Values, other: Values) -> Floats:
    """One number comes back as a scalar, on which arithmetic is far quicker than on an array."""
    return np.where(condition, chosen, other)[()]


def weibull_age(shape: Values, target: Floats) -> Floats:
    rises = (shape > 1) & (target < np.inf)
    shape, target = _where(rises, shape, 2.0), _where(rises, target, 1.0)
    root = 1 / shape
    factor = special.gamma(root)

    def balance(hazard: Floats) -> tuple[Floats, Floats]:
        product = factor * hazard ** (1 - root) * special.gammainc(root, hazard)
        return product + np.expm1(-hazard), (1 - root) * product

    # Past the last hazard, the integral is whole and every unit has failed.
    never = ~rises | (factor * _LAST_HAZARD ** (1 - root) - 1 <= target)
    target = _where(never, shape - 1, target)
    first = target / (shape - 1)  # the start has two terms of the series in the hazard
    start = first + first * np.minimum(first, shape) / (2 * shape + 2)
    return np.where(never, np.inf, _newton(balance, start, target) ** root)


def gamma_age(shape: Values, target: Floats) -> Floats:
    never = target >= shape - 1
    shape, target = _where(never, 3.0, shape), _where(never, 0.5, target)
    log_gamma = special.gammaln(shape)

    def balance(age: Floats) -> tuple[Floats, Floats]:
        failed, mass = special.gammainc(shape, age), np.exp(shape * np.log(age) - age - log_gamma)
        left = _where(failed < 0.9999, 1 - failed, np.nan)  # further out it is all rounding
        product = mass / (age * left) * (age * left + shape * failed - mass)
        return product - failed, product * (shape - 1 - age + mass / left)

    start = special.gammaincinv(shape, -np.expm1(-target / (np.sqrt(shape) - 1 + target)))
    return np.where(never, np.inf, _newton(balance, start, target))
