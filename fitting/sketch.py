"""A few weighted ages that stand for many, in any sum of a smooth function of log age."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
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


class _Part(NamedTuple):
    """Distinct log ages in order, with weights above 0."""

    logs: Floats
    weights: Floats


_sketches = WeakKeyDictionary[Lives, Sketch]()


def sketch_of(lives: Lives) -> Sketch:
    """It is made once, for a class's leads and for its challengers."""
    return _sketches.get(lives) or sketches_of([lives])[0]


def sketches_of(classes: Sequence[Lives]) -> list[Sketch]:
    """Made together, and each as it would be alone."""
    whole = [_parts(lives) for lives in classes]
    thinned = iter(_thinned([part for own in whole for part in own if part.logs.size >= _LEAST]))
    sketches = [
        _joined(*(next(thinned) if part.logs.size >= _LEAST else part for part in own))
        for own in whole
    ]
    _sketches.update(zip(classes, sketches, strict=True))
    return sketches


def every_age(lives: Lives) -> Sketch:
    """The same form with nothing left out."""
    return _joined(*_parts(lives))


def _parts(lives: Lives) -> list[_Part]:
    """The exact failures, the other ends, and the entries."""
    exact = lives.exact
    return [
        _Part(*collapse(ages, counts, on_grid=False))
        for ages, counts in (
            (lives.lower[exact], lives.count[exact]),
            (lives.lower[~exact], lives.count[~exact]),
            (lives.entry, lives.count),
        )
    ]


def _joined(failed: _Part, ended: _Part, entered: _Part) -> Sketch:
    logs = np.concatenate([failed.logs, ended.logs, entered.logs])
    weights = np.concatenate([failed.weights, ended.weights, -entered.weights])
    return Sketch(logs, weights, failed.logs.size)


@lru_cache(1024)
def _first_ranks(size: int) -> Ints:
    """Groups shrink to single ages at both ends, where thresholds and steep hazards lie."""
    ranks = [0]
    while ranks[-1] < size // 2:
        ranks.append(ranks[-1] + min(max(ranks[-1] // 2, 1), size // _GROUPS))
    low = np.array(ranks[:-1])
    return np.concatenate([low, [size // 2], size - low[:0:-1]])


def _thinned(parts: Sequence[_Part]) -> list[_Part]:
    """Each group of neighbours becomes the two points of its Gauss rule, exact for any cubic."""
    if not parts:
        return []
    logs, weights = (np.concatenate(column) for column in zip(*parts, strict=True))
    offsets = np.cumsum([0, *(part.logs.size for part in parts)])
    opens = np.zeros(logs.size, bool)
    for offset, part in zip(offsets.tolist(), parts, strict=False):
        opens[offset + _first_ranks(part.logs.size)] = True
    ends = np.append(np.flatnonzero(opens)[1:], logs.size) - 1
    is_wide = (logs[ends] - logs[opens] > _WIDEST)[opens.cumsum() - 1]
    steps = logs // _WIDEST
    opens[1:] |= is_wide[1:] & (steps[1:] != steps[:-1])
    starts, group = np.flatnonzero(opens), opens.cumsum() - 1
    total = np.add.reduceat(weights, starts)
    mean = np.add.reduceat(weights * logs, starts) / total
    apart = logs - mean[group]
    squares = weights * apart * apart
    variance = np.add.reduceat(squares, starts) / total
    many = variance > 1e-18
    lean = np.add.reduceat(squares * apart, starts)[many] / (2 * total * variance)[many]
    half = np.sqrt(variance[many] + lean * lean)
    middle, upper = mean[many] + lean, total[many] * (1 - lean / half) / 2
    logs = np.concatenate([mean[~many], middle - half, middle + half])
    weights = np.concatenate([total[~many], total[many] - upper, upper])
    owners = offsets.searchsorted(np.concatenate([starts[~many], *[starts[many]] * 2]), "right")
    order, cuts = owners.argsort(kind="stable"), np.bincount(owners).cumsum().tolist()
    logs, weights = logs[order], weights[order]
    return [_Part(logs[start:end], weights[start:end]) for start, end in pairwise(cuts)]
