"""The likelihoods of many classes as one array. `Likelihood` is the plain form, for one class."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .densities import FailureSums
from .distributions import ShapeScale, Weibull
from .lives import Lives
from .sketch import Sketch
from .special import Bools, Floats


class Summary(NamedTuple):
    """One class's lives, with ages as logs of their ratio to its reference age.

    The first `failed` of the sketched `logs` are exact failures, and a late entry has a weight
    below 0.
    """

    sums: FailureSums
    log_reference: float
    logs: Floats
    weights: Floats
    failed: int

    @classmethod
    def of(cls, lives: Lives, sketch: Sketch) -> "Summary":
        log_reference = math.log(lives.reference_age)
        logs = sketch.logs - log_reference
        return cls(lives.sums, log_reference, logs, sketch.weights, sketch.failed)


class Stacked:
    """Points go along the first axis, and classes along the last.

    No class's figures depend on which others are with it, to the last bit.
    """

    def __init__(self, family: type[ShapeScale], classes: Sequence[Summary]) -> None:
        self.family, self.classes = family, classes
        sums = np.array([one.sums for one in classes]).T
        self.failures, self._sums = sums[0], FailureSums(*sums)
        self._offset = self.failures * [one.log_reference for one in classes]
        # The other densities have sufficient statistics. An age of 0 keeps each class's part open.
        used = [slice(0 if family is Weibull else one.failed, None) for one in classes]
        pairs = [
            (one.logs[part], one.weights[part]) for one, part in zip(classes, used, strict=True)
        ]
        self.logs = np.concatenate([part for logs, _ in pairs for part in (logs, [-np.inf])])
        self.weights = np.concatenate([part for _, weights in pairs for part in (weights, [0.0])])
        self._sizes = np.array([logs.size + 1 for logs, _ in pairs])
        self._starts, self._ages = self._sizes.cumsum() - self._sizes, np.exp(self.logs)

    def some(self, which: Bools) -> "Stacked":
        return Stacked(self.family, [self.classes[i] for i in np.flatnonzero(which).tolist()])

    def for_each_age(self, by_class: Floats) -> Floats:
        return by_class.repeat(self._sizes, axis=-1)

    def total(self, by_age: Floats) -> Floats:
        """Each class's weighted sum."""
        return np.add.reduceat(by_age * self.weights, self._starts, axis=-1)

    @np.errstate(all="ignore")
    def __call__(self, log_shape: Floats, level: Floats) -> Floats:
        shape, hazard = np.exp(log_shape), np.exp(level)
        if self.family is Weibull:
            total = self._sums.log_hazards(log_shape, shape, level)
            total -= hazard * self.total(np.exp(self.for_each_age(shape) * self.logs))
        else:
            rate = self.family.standard_age(shape, hazard)
            ages = self.for_each_age(np.asarray(rate)) * self._ages
            hazards = self.family.standard_hazard(self.for_each_age(shape), ages)
            total = self._sums.log_densities(self.family, shape, rate)
            total -= self.total(np.asarray(hazards))
        return np.asarray(total - self._offset)
