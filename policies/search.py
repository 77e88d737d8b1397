"""Minima and roots of many functions at once.

A function takes points along its first axis, with one column per problem or one column for all,
and returns one column per problem.
"""

from collections.abc import Callable

import numpy as np

from .lifetime import Floats, Lifetime, Values

Curve = Callable[[Floats], Floats]

_AROUND = np.arange(-2, 3)[:, None]
_MULTIPLES = np.concatenate([np.geomspace(1e-9, 0.02, 40), np.arange(0.04, 8, 0.04)])
_HAZARDS = np.concatenate([np.geomspace(1e-12, 0.01, 30), np.geomspace(0.013, 30, 60)])


def time_grid(life: Lifetime, *extra: Floats) -> Floats:
    """Times that resolve the lifetime itself and the ripples of its first renewals."""
    ages = life.age_at(_HAZARDS)
    times = np.sort(np.concatenate([ages, life.mean * _MULTIPLES, *extra]))
    times = times[(times >= 1e-12 * life.mean) & np.isfinite(times)]
    # A near-twin of a point would make a false bracket.
    return times[np.concatenate([[True], np.diff(np.log(times)) > 1e-4])]


def minimise(
    curve: Curve, grid: Floats, points: int = 33, rounds: int = 3
) -> tuple[Floats, Floats]:
    """The global minimum of each column: the lowest dips on the grid, each searched closely."""
    values = _clean(curve(grid[:, None]))
    edge = np.full((1, values.shape[1]), np.inf)
    dips = (values <= np.vstack([edge, values[:-1]])) & (values < np.vstack([values[1:], edge]))
    whole, values = values, np.where(dips, values, np.inf)
    columns, lowest = np.arange(values.shape[1]), values.min(axis=0)
    best_at, best = np.full(columns.size, grid[-1]), np.full(columns.size, np.inf)
    if columns.size > 8:  # many problems: fewer points in all, at the price of more calls
        points, rounds = min(points, 7), rounds + 1
    for _ in range(4):
        index = values.argmin(axis=0)
        # On so fine a grid, a dip cannot overtake the lowest from 2% above it, or if it is flat.
        dip, around = values[index, columns], np.clip(index + _AROUND, 0, grid.size - 1)
        with np.errstate(invalid="ignore"):
            floor = dip - 3 * (whole[around, columns].max(axis=0) - dip)
        if not ((dip <= lowest + 0.02 * np.abs(lowest)) & ~(floor >= best)).any():
            break
        low, high = grid[np.maximum(index - 1, 0)], grid[np.minimum(index + 1, grid.size - 1)]
        at, value = _zoom(curve, low, high, points, rounds)
        best_at, best = np.where(value < best, at, best_at), np.minimum(value, best)
        values[index, columns] = np.inf
    return best_at, best


def _clean(values: Floats) -> Floats:
    return np.where(np.isnan(values), np.inf, values)


def _zoom(
    curve: Curve, low: Floats, high: Floats, count: int, rounds: int
) -> tuple[Floats, Floats]:
    steps, columns = np.arange(count)[:, None] / (count - 1), np.arange(low.size)
    while True:
        points = low + steps * (high - low)
        values = _clean(curve(points))
        index = values.argmin(axis=0)
        middle = np.minimum(np.maximum(index, 1), count - 2)
        low, high = points[middle - 1, columns], points[middle + 1, columns]
        if not (rounds := rounds - 1):
            break
    left, centre, right = (values[middle + k, columns] for k in (-1, 0, 1))
    with np.errstate(all="ignore"):
        shift = (left - right) / (left - 2 * centre + right) / 2
    shift = np.where(np.isnan(shift), 0, np.minimum(np.maximum(shift, -1), 1))
    vertex = (low + high) / 2 + shift * (high - low) / 2
    value, seen = _clean(curve(vertex[None]))[0], values[index, columns]
    better = value <= seen + 1e-14 * np.abs(seen)
    return np.where(better, vertex, points[index, columns]), np.where(better, value, seen)


@np.errstate(all="ignore")
def solve(
    curve: Curve, low: Floats, high: Floats, at_low: Values, at_high: Values, tolerance: float
) -> Floats:
    """A root of each column between two points of opposite sign, by Anderson and Björck's rule."""
    a, b, fa, fb = low, high, at_low, at_high
    for _ in range(100):
        c = b - fb * (b - a) / (fb - fa)
        c = np.where(np.isfinite(c + fa + fb), c, (a + b) / 2)
        if (np.abs(c - b) <= tolerance).all():
            return c
        fc = curve(c[None])[0]
        crossed, shrink = fc * fb <= 0, 1 - fc / fb
        fa = np.where(crossed, fb, fa * np.where(shrink > 0, shrink, 0.5))
        a, b, fb = np.where(crossed, b, a), c, fc
    return b
