"""Whether readings say anything that age does not. It needs no model of their paths."""

import math
from collections.abc import Sequence

import numpy as np

from .paths import LEAST_READINGS
from .special import Floats
from .traces import Trace

CLEAR = 3.5  # standard errors
_OUTLIVES = 1.05


def _features(trace: Trace, ages: Floats) -> Floats:
    """The level, its change since the start, and the roughness, as read by each age."""
    at = np.searchsorted(trace.age, ages, "right") - 1
    recent = trace.value[np.clip(at[:, None] - np.arange(5), 0, None)]
    level = recent[:, :2].mean(axis=1)
    start = np.cumsum(trace.value)[np.maximum(at // 5, 0)] / (np.maximum(at // 5, 0) + 1)
    features = np.array([level, level - start, np.abs(np.diff(recent, 2)).mean(axis=1)])
    return np.where((at >= LEAST_READINGS - 1) & (trace.end > _OUTLIVES * ages), features, np.nan)


def forewarning(traces: Sequence[Trace]) -> Floats:
    """For each of the three features, in standard errors: how each life that failed ranked at its
    last reading, among those of the same age that went on living.
    """
    failed = [t for t in traces if t.failed and t.age.size >= LEAST_READINGS][:200]
    if not failed:
        return np.zeros(3)
    ages = np.array([trace.age[-1] for trace in failed])
    ends = np.array([trace.end for trace in failed])
    own = np.hstack([_features(Trace(t.age, t.value, math.inf, True), t.age[-1:]) for t in failed])
    others = np.array([np.where(t.end > ends, _features(t, ages), np.nan) for t in traces[:400]])
    count = np.isfinite(others[:, 0]).sum(axis=0)
    ranks = np.nansum(np.sign(own - others), axis=0) / (2 * np.maximum(count, 1))
    variance = ((count + 2) / (12 * np.maximum(count, 1)))[count > 0].sum()
    return ranks.sum(axis=1) / math.sqrt(variance) if variance else np.zeros(3)
