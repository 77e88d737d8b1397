"""Array types, and the upper incomplete gamma function where SciPy's underflows."""

from functools import cache
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import NDArray
from scipy import special

Floats: TypeAlias = NDArray[np.float64]
Bools: TypeAlias = NDArray[np.bool_]
Ints: TypeAlias = NDArray[np.intp]
# A float, or an array of floats that broadcasts against the other arguments.
Values: TypeAlias = float | Floats

# Below this, a survival probability is too near underflow to take its logarithm.
TINY = 1e-250


def tally(index: Ints, weights: Floats | Bools, size: int = 0) -> Floats:
    """The total weight at each index. NumPy's stubs take every `bincount` for integers."""
    return cast(Floats, np.bincount(index, weights, size))


@cache
def pairs(size: int) -> tuple[Ints, Ints]:
    """Every two of so many places, the lower first."""
    lower, upper = np.triu_indices(size, 1)
    return lower, upper


def tail_ratio(a: Values, x: Values) -> Values:
    """Γ(a, x) eˣ / xᵃ by Legendre's continued fraction, where the tail is below e⁻²⁰⁰."""
    tail = np.zeros(np.broadcast(a, x).shape)
    for n in range(16, 0, -1):
        tail = n * (n - a) / (x + 2 * n + 1 - a - tail)
    return 1 / (x + 1 - a - tail)


def upper_gamma(a: Values, x: Values) -> Values:
    """Q(a, x). SciPy's own is ten times slower, and only needed where 1 − P is all rounding."""
    upper = np.asarray(1 - special.gammainc(a, x))
    if np.count_nonzero(tail := upper < 0.001):
        a, x = np.broadcast_arrays(a, x)
        upper[tail] = special.gammaincc(a[tail], x[tail])
    return upper[()]


def log_upper_gamma(a: Values, x: Values) -> Values:
    """log Q(a, x), to full relative precision near 0 and far into the tail."""
    lower = special.gammainc(a, x)
    if not np.count_nonzero(lower > 0.999):
        return np.log1p(-lower)
    a, x, lower = np.broadcast_arrays(a, x, lower)
    with np.errstate(all="ignore"):
        result = np.array(np.log1p(-lower))
        tail = lower > 0.999
        a, x = a[tail], x[tail]
        upper = special.gammaincc(a, x)
        logs = np.log(upper)
        far = (upper < TINY) & np.isfinite(x)
        if far.any():
            a, x = a[far], x[far]
            logs[far] = a * np.log(x) - x - special.gammaln(a) + np.log(tail_ratio(a, x))
    result[tail] = logs
    return result[()]
