"""A few weighted ages that stand for many, in any sum of a smooth function of log age."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from .likelihood import collapse
from .lives import Lives
from .special import Floats, Ints

_LEAST = 48  # ages. Fewer are kept as they are
_GROUPS = 14  # in the bulk of the ages
_WIDEST = 0.3  # of a group, in log age


class Sketch(NamedTuple):
    """Log ages, of which the first `failed` are exact failures. An entry has a weight below 0."""

    logs: Floats
    weights: Floats
    failed: int


_sketches = WeakKeyDictionary[Lives, Sketch]()


def sketch_of(lives: Lives) -> Sketch:
    """It is made once, for a class's leads and for its challengers."""
    if (known := _sketches.get(lives)) is None:
        known = _sketches[lives] = _summed(lives, _thinned)
    return known


def every_age(lives: Lives) -> Sketch:
    """The same form with nothing left out."""
    return _summed(lives, lambda logs, weights: (logs, weights))


def _summed(lives: Lives, thin: Callable[[Floats, Floats], tuple[Floats, Floats]]) -> Sketch:
    exact = lives.exact
    failed, ended, entered = (
        thin(*collapse(ages, counts, on_grid=False))
        for ages, counts in (
            (lives.lower[exact], lives.count[exact]),
            (lives.lower[~exact], lives.count[~exact]),
            (lives.entry, lives.count),
        )
    )
    logs = np.concatenate([failed[0], ended[0], entered[0]])
    return Sketch(logs, np.concatenate([failed[1], ended[1], -entered[1]]), failed[0].size)


@lru_cache(1024)
def _first_ranks(size: int) -> Ints:
    """Groups shrink to single ages at both ends, where thresholds and steep hazards lie."""
    ranks = [0]
    while ranks[-1] < size // 2:
        ranks.append(ranks[-1] + min(max(ranks[-1] // 2, 1), size // _GROUPS))
    low = np.array(ranks[:-1])
    return np.concatenate([low, [size // 2], size - low[:0:-1]])


def _thinned(logs: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Each group of neighbours becomes the two points of its Gauss rule, exact for any cubic.

    `logs` are distinct and in order, and `weights` above 0.
    """
    if logs.size < _LEAST:
        return logs, weights
    opens = np.zeros(logs.size, bool)
    opens[_first_ranks(logs.size)] = True
    ends = np.append(np.flatnonzero(opens)[1:], logs.size) - 1
    is_wide = (logs[ends] - logs[opens] > _WIDEST)[opens.cumsum() - 1]
    steps = logs // _WIDEST
    opens[1:] |= is_wide[1:] & (steps[1:] != steps[:-1])
    starts, group = np.flatnonzero(opens), opens.cumsum() - 1
    total = np.add.reduceat(weights, starts)
    mean = np.add.reduceat(weights * logs, starts) / total
    offset = logs - mean[group]
    squares = weights * offset * offset
    variance = np.add.reduceat(squares, starts) / total
    many = variance > 1e-18
    lean = np.add.reduceat(squares * offset, starts)[many] / (2 * total * variance)[many]
    half = np.sqrt(variance[many] + lean * lean)
    middle, upper = mean[many] + lean, total[many] * (1 - lean / half) / 2
    return (
        np.concatenate([mean[~many], middle - half, middle + half]),
        np.concatenate([total[~many], total[many] - upper, upper]),
    )
