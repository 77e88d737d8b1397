"""Combines several signals into one index of wear, which is 0 when new and 1 at a usual failure."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from .forewarning import forewarning
from .rise_fit import is_whole
from .special import Floats
from .traces import Signals, Trace, noise_of, usual_interval

Unused = Literal["constant", "scarce", "no change", "age", "repeats"]

_LEAST_PATHS = 4
_LEAST_CHANGE = 3.5  # standard errors
_LEAST_WARNING = 1.5  # the same
_LEAST_WEIGHT = 0.02
_LEAST_READ = 0.3  # of the weight, for the index to have a value
_HOLDS = 3  # usual intervals, for which a reading stands in for the next


class Part(NamedTuple):
    """A signal usually goes from `start` to `start + change`, and is read every `interval`."""

    start: float
    change: float
    interval: float
    weight: float


@dataclass(frozen=True, eq=False)
class WearIndex:
    parts: Mapping[str, Part]
    unused: Mapping[str, Unused]

    def __call__(self, signals: Signals) -> Trace:
        """The weights of signals that are missing go to the others."""
        own = [(part, signals[name]) for name, part in self.parts.items() if name in signals]
        ages = np.unique(np.concatenate([np.zeros(0), *(trace.age for _, trace in own)]))
        # Signals that are read one just after another make one round.
        least = min((part.interval for part, _ in own), default=0.0) / 2
        rounds = np.floor(ages / least) if least else ages
        ages = ages[np.diff(rounds, append=np.inf) > 0]
        total, weight = np.zeros((2, ages.size))
        for part, trace in own:
            at = np.searchsorted(trace.age, ages, "right") - 1
            holds = part.weight * ((at >= 0) & (ages - trace.age[at] <= _HOLDS * part.interval))
            total += holds * np.clip((trace.value[at] - part.start) / part.change, -10, 10)
            weight += holds
        read = weight >= _LEAST_READ
        life = next(iter(signals.values()))
        return replace(life, age=ages[read], value=total[read] / weight[read])

    def as_json(self) -> dict[str, Any]:
        return {"parts": self.parts, "unused": self.unused}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "WearIndex":
        return cls({name: Part(*part) for name, part in data["parts"].items()}, data["unused"])


def _why_unused(traces: Sequence[Trace], failures: int) -> Unused | None:
    if min(t.value.min() for t in traces) == max(t.value.max() for t in traces):
        return "constant"
    changes = np.array([t.last_level - t.first_level for t in traces if is_whole(t)])
    if changes.size < max(_LEAST_PATHS, failures / 4):
        return "scarce"
    if not abs(changes.mean()) > _LEAST_CHANGE * changes.std() / math.sqrt(changes.size):
        return "no change"
    warning = (np.sign(changes.mean()) * forewarning(traces)[:2]).max()
    return None if warning > _LEAST_WARNING else "age"


def _misses(traces: Sequence[Trace | None]) -> tuple[Part, Floats, float]:
    """A signal's scale, how far each life ended from what its start suggests, and its noise."""
    known = [trace for trace in traces if trace]
    levels = np.array([(t.first_level, t.last_level) if t else (np.nan, np.nan) for t in traces])
    start, end = np.nanmean(levels, axis=0).tolist()
    first, last = ((levels - [start, end]) / (end - start)).T
    slope = np.clip(np.nansum(first * last) / (np.nansum(first**2) + 1e-12), 0, 1)
    noise = noise_of([trace.value for trace in known]) / abs(end - start)
    return Part(start, end - start, usual_interval(known), 1.0), last - slope * first, noise


def _weights(misses: Floats, noise: Floats) -> Floats:
    """None negative, with a sum of 1, and such that the index at failure varies least."""
    from scipy.optimize import nnls

    size, seen, misses = len(misses), np.isfinite(misses) * 1.0, np.nan_to_num(misses)
    variances = (misses**2).sum(axis=1) / seen.sum(axis=1)
    # Few lives say little of how signals move together.
    lives = misses.shape[1]
    cover = misses @ misses.T / lives * lives / (lives + 2 * size + 10)
    np.fill_diagonal(cover, variances + noise**2 / 3 + 1e-4)
    root = np.linalg.cholesky(cover)
    weights = nnls(root.T, np.linalg.solve(root, np.ones(size)))[0]
    weights *= weights >= min(_LEAST_WEIGHT * weights.sum(), weights.max() / 2)
    return weights / weights.sum()


def fit_index(lives: Sequence[Signals]) -> WearIndex:
    """It has no parts where no signal tracks the wear."""
    names = sorted({name for life in lives for name in life})
    failed = [life for life in lives if any(map(is_whole, life.values()))]
    unused: dict[str, Unused] = {}
    for name in names:
        if why := _why_unused([own[name] for own in lives if name in own], len(failed)):
            unused[name] = why
    if not (useful := [name for name in names if name not in unused]):
        return WearIndex({}, unused)
    parts, misses, noise = zip(
        *(
            _misses([own[name] if name in own and is_whole(own[name]) else None for own in failed])
            for name in useful
        ),
        strict=True,
    )
    weights, kept = _weights(np.array(misses), np.array(noise)).tolist(), dict[str, Part]()
    for name, part, weight in zip(useful, parts, weights, strict=True):
        if weight:
            kept[name] = part._replace(weight=weight)
        else:
            unused[name] = "repeats"
    return WearIndex(kept, unused)
