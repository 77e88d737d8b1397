"""A life's readings, and their summary as seen from one moment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .paths import Paths
from .special import Floats, Ints

WINDOWS = 18


@dataclass(frozen=True, eq=False)
class Trace:
    """One signal of one life. `end` is the last age at which the life is known to have run."""

    age: Floats
    value: Floats
    end: float
    failed: bool
    entry: float = 0.0

    def until(self, age: float) -> "Trace":
        """As if it had failed at that age."""
        kept = self.age <= age
        return replace(self, age=self.age[kept], value=self.value[kept], end=age, failed=True)

    @property
    def first_level(self) -> float:
        return float(np.median(self.value[: max(1, self.value.size // 5)]))

    @property
    def last_level(self) -> float:
        return float(self.value[-min(3, max(1, self.value.size // 8)) :].mean())


Signals = Mapping[str, Trace]  # of one life, by name


def as_paths(traces: Sequence[Trace]) -> Paths:
    pairs = [(trace.age, trace.value) for trace in traces]
    return Paths.of(pairs, [trace.end for trace in traces], [trace.failed for trace in traces])


def usual_interval(traces: Sequence[Trace]) -> float:
    gaps = np.concatenate([np.zeros(0), *(np.diff(trace.age) for trace in traces)])
    return float(np.median(gaps)) if gaps.size else 0.0


def noise_of(runs: Sequence[Floats]) -> float:
    """The standard deviation of a reading, from second differences. The largest are capped."""
    bends = np.abs(np.concatenate([np.zeros(0), *(np.diff(run, 2) for run in runs)]))
    if not bends.size:
        return 0.0
    return float(np.sqrt(np.mean(np.minimum(bends, 2 * np.quantile(bends, 0.8)) ** 2) / 6))


def without_spikes(value: Floats, jump: float) -> Floats:
    """A reading that lies `jump` beyond both its neighbours takes the nearer one's value."""
    if value.size < 3:
        return value
    middle = np.median([value[:-2], value[1:-1], value[2:]], axis=0)
    inner = np.where(np.abs(value[1:-1] - middle) > jump, middle, value[1:-1])
    return np.concatenate([value[:1], inner, value[-1:]])


class Windows(NamedTuple):
    """Mean ages and values, and counts, of groups of readings: one row for each moment.

    The latest readings stand alone, and older ones form ever larger groups.
    """

    age: Floats
    value: Floats
    size: Floats

    @classmethod
    def of(cls, age: Floats, value: Floats, upto: Ints, jump: float, has_spikes: bool) -> "Windows":
        """`upto` has the last reading known at each moment.

        Spikes of over `jump` are taken out. So large a last step waits for a second reading if it
        is downward, or if the signal `has_spikes`.
        """
        known, steps = upto[:, None] + 1, np.arange(WINDOWS + 1)
        back = np.maximum(steps, np.round(known ** (steps / WINDOWS)) * (steps > 0)).astype(int)
        edges = np.maximum(known - back, 0)
        count = -np.diff(edges).astype(float)
        cleaned = without_spikes(value, jump)
        ages, values = (
            -np.diff(np.append(0, own.cumsum())[edges]) / np.maximum(count, 1)
            for own in (age, cleaned)
        )
        values[:, 0], step = value[upto], value[upto] - value[np.maximum(upto - 1, 0)]
        count[:, 0] *= (np.abs(step) if has_spikes else -step) <= jump
        return cls(ages, values, count)

    @classmethod
    def joined(cls, parts: Sequence["Windows"]) -> "Windows":
        return cls(*(np.concatenate(column) for column in zip(*parts, strict=True)))

    def take(self, rows: slice) -> "Windows":
        return Windows(self.age[rows], self.value[rows], self.size[rows])
