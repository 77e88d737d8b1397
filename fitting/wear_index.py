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
_SOUND = 0.5  # the miss under which one signal alone gives it one
_ANY_REACH = 100.0
_HOLDS = 3  # usual intervals, for which a reading stands in for the next


class Part(NamedTuple):
    """A signal usually goes from `start` to `start + change`, and is read every `interval`.

    On that scale, it misses 1 at a failure by about `miss`, and never lay further than `reach` from
    the median of the signals.
    """

    start: float
    change: float
    interval: float
    miss: float
    weight: float = 1.0
    reach: float = _ANY_REACH


@dataclass(frozen=True, eq=False)
class WearIndex:
    parts: Mapping[str, Part]
    unused: Mapping[str, Unused]

    def levels(self, signals: Signals) -> tuple[Floats, Floats, Floats]:
        """The ages of a life's rounds of readings, each part's level at them, and its distance
        from their median. NaN is no reading, and for a distance too few.
        """
        own = {name: signals[name] for name in self.parts if name in signals}
        ages = np.unique(np.concatenate([np.zeros(0), *(trace.age for trace in own.values())]))
        # Signals that are read one just after another make one round.
        least = min((self.parts[name].interval for name in own), default=0.0) / 2
        ages = ages[np.diff(np.floor(ages / least) if least else ages, append=np.inf) > 0]
        levels = np.full((len(self.parts), ages.size), np.nan)
        for row, (name, part) in zip(levels, self.parts.items(), strict=True):
            if trace := own.get(name):
                at = np.searchsorted(trace.age, ages, "right") - 1
                holds = (at >= 0) & (ages - trace.age[at] <= _HOLDS * part.interval)
                row[holds] = np.clip((trace.value[at[holds]] - part.start) / part.change, -10, 10)
        if len(levels) < 3:
            return ages, levels, levels * np.nan
        count, ranked = np.isfinite(levels).sum(axis=0), np.sort(levels, axis=0)
        middle = ranked[[(count - 1) // 2, count // 2], np.arange(ages.size)].mean(axis=0)
        return ages, levels, np.where(count >= 3, np.abs(levels - middle), np.nan)

    def _column(self, name: str) -> Floats:
        return np.array([getattr(part, name) for part in self.parts.values()], float)[:, None]

    def strays(self, signals: Signals) -> bool:
        """Whether a signal has been far from the others in each of the last rounds."""
        return bool((self.levels(signals)[2][:, -3:] > self._column("reach")).all(axis=1).any())

    def __call__(self, signals: Signals) -> Trace:
        """The weights of signals that are missing, or that stray, go to the others."""
        ages, levels, distances = self.levels(signals)
        counts = np.isfinite(levels) & ~(distances > self._column("reach"))
        weights = counts * self._column("weight")
        # A signal that shows only some of the failures cannot stand in for the rest.
        shows_all = (counts & (self._column("miss") < _SOUND)).any(axis=0)
        read = shows_all | (weights.sum(axis=0) >= _LEAST_READ)
        total = (weights * np.nan_to_num(levels)).sum(axis=0)[read]
        life = next(iter(signals.values()))
        return replace(life, age=ages[read], value=total / weights.sum(axis=0)[read])

    def as_json(self) -> dict[str, Any]:
        return {"parts": self.parts, "unused": self.unused}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "WearIndex":
        return cls({name: Part(*part) for name, part in data["parts"].items()}, data["unused"])


def _warns_of_some(traces: Sequence[Trace], changes: Floats) -> bool:
    """As a sensor for a rarer way of failing does: it leaps at the end of a few lives."""
    whole = [trace for trace in traces if is_whole(trace)]
    usual = max(1.48 * float(np.median(np.abs(changes))), noise_of([t.value for t in whole]))
    sign, leap = np.sign(changes.mean()), 6 * usual
    halves = np.array([t.until(t.age[t.age.size // 3]).last_level - t.first_level for t in whole])
    late, early = (sign * changes > leap).sum(), (sign * halves > leap).sum()
    return bool(usual > 0 and late >= max(3 + 4 * early, 0.04 * changes.size))


def _why_unused(traces: Sequence[Trace], failures: int) -> Unused | None:
    if min(t.value.min() for t in traces) == max(t.value.max() for t in traces):
        return "constant"
    changes = np.array([t.last_level - t.first_level for t in traces if is_whole(t)])
    if changes.size < max(_LEAST_PATHS, failures / 4):
        return "scarce"
    if _warns_of_some(traces, changes):
        return None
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
    misses = last - slope * first
    part = Part(start, end - start, usual_interval(known), float(np.nanstd(misses)))
    return part, misses, noise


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
    return _with_reaches(WearIndex(kept, unused), failed)


def _with_reaches(index: WearIndex, failed: Sequence[Signals]) -> WearIndex:
    if len(index.parts) < 3:
        return index
    # Each life's furthest. One life in twenty may have had a faulty sensor.
    furthest = np.array([np.fmax.reduce(index.levels(own)[2], axis=1, initial=0) for own in failed])
    reaches = np.quantile(furthest, 0.95, axis=0, method="higher").tolist()
    pairs = zip(index.parts.items(), reaches, strict=True)
    parts = {n: p._replace(reach=max(1.3 * r, 0.2) if r else _ANY_REACH) for (n, p), r in pairs}
    return replace(index, parts=parts)
