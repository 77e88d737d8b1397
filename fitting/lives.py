"""Censored and truncated lives as one validated type."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .densities import FailureSums
from .first_lives import FirstLives
from .special import Bools, Floats, tally


@dataclass(frozen=True, eq=False)
class Lives:
    """Each row was watched from `entry` and ended between `lower` and `upper`.

    `lower == upper` is a failure at a known age, and `upper == inf` a suspension. `first` has
    the lives whose age is unknown, which only `all_failures` counts.
    """

    entry: Floats
    lower: Floats
    upper: Floats
    count: Floats
    first: FirstLives | None = None

    @classmethod
    def of(
        cls,
        ages: ArrayLike,
        failed: ArrayLike | None = None,
        entry_age: ArrayLike | None = None,
        age_lower: ArrayLike | None = None,
        count: ArrayLike | None = None,
    ) -> "Lives":
        """Check the columns, and drop rows that hold no information: those of age 0."""
        age = np.asarray(ages, float)
        if age.ndim != 1:
            raise ValueError("ages must be a flat list of numbers.")

        def column(name: str, values: ArrayLike | None, default: float) -> Floats:
            array = np.asarray(default if values is None else values, float)
            if array.ndim == 0:
                return np.full(age.shape, array)
            if array.shape != age.shape:
                raise ValueError(f"{name} has {array.size} values, but ages has {age.size}.")
            return array

        flag, weight = column("failed", failed, 1), column("count", count, 1)
        entry, since = column("entry_age", entry_age, 0), column("age_lower", age_lower, np.nan)
        entry = np.where(np.isnan(entry), 0.0, entry)
        for name, values, good, rule in (
            ("ages", age, (age >= 0) & (age < np.inf), "a finite number from 0 up"),
            ("failed", flag, (flag == 0) | (flag == 1), "true or false"),
            ("entry_age", entry, (entry >= 0) & (entry <= age), "between 0 and the age"),
            ("age_lower", since, ~((since < 0) | (since > age)), "between 0 and the age"),
            ("count", weight, (weight >= 0) & (weight < np.inf), "a finite number from 0 up"),
        ):
            if not good.all():
                row = int(np.argmin(good))
                raise ValueError(f"{name}[{row}] is {values[row]:g}. It must be {rule}.")
        ended = flag == 1
        lower = np.where(ended & ~np.isnan(since), np.maximum(since, entry), age)
        keep = (weight > 0) & (age > 0) & (ended | (age > entry))
        return cls(entry[keep], lower[keep], np.where(ended, age, np.inf)[keep], weight[keep])

    def plus(self, more: "Lives") -> "Lives":
        """These rows and then the others. Only these lives' `first` is kept."""
        return Lives(
            np.append(self.entry, more.entry),
            np.append(self.lower, more.lower),
            np.append(self.upper, more.upper),
            np.append(self.count, more.count),
            self.first,
        )

    @cached_property
    def failed(self) -> Bools:
        return self.upper < np.inf

    @cached_property
    def exact(self) -> Bools:
        return self.lower == self.upper

    @cached_property
    def interval(self) -> Bools:
        return self.failed & ~self.exact

    @cached_property
    def n_failures(self) -> float:
        return float(self.count @ self.failed)

    @property
    def all_failures(self) -> float:
        return self.n_failures + (self.first.n_failures if self.first else 0)

    @property
    def n_censored(self) -> float:
        unaged = self.first.watched.size if self.first else 0
        return float(self.count.sum()) + unaged - self.all_failures

    @cached_property
    def spans(self) -> tuple[Floats, Floats, Floats] | None:
        """The distinct intervals that hold failures: lower ends, upper ends and counts."""
        if not self.interval.any():
            return None
        pairs = self.lower[self.interval] + 1j * self.upper[self.interval]
        spans, index = np.unique(pairs, return_inverse=True)
        return spans.real, spans.imag, tally(index, self.count[self.interval])

    @cached_property
    def age(self) -> Floats:
        """The last age at which each row was seen."""
        return np.where(self.failed, self.upper, self.lower)

    @cached_property
    def typical_age(self) -> Floats:
        """`age`, with the middle of its interval for a failure that was found later."""
        return (self.lower + self.age) / 2

    @cached_property
    def oldest(self) -> float:
        return float(self.age.max(initial=self.first.watched.max() if self.first else 0))

    @cached_property
    def reference_age(self) -> float:
        """The geometric mean of the failures' ages, with a cycle for each that is unknown."""
        total = (self.count * self.failed) @ np.log(self.typical_age)
        if self.first:
            total += self.first.n_failures * math.log(self.first.rough_cycle)
        return math.exp(total / self.all_failures)

    @cached_property
    def sums(self) -> FailureSums:
        """With ages as multiples of the reference age."""
        return FailureSums.of(self.lower[self.exact] / self.reference_age, self.count[self.exact])

    def failed_by(self, share: float) -> float:
        """The age by which this share of the failures on record had come."""
        ages, counts = self.upper[self.failed], self.count[self.failed]
        order = ages.argsort()
        running = counts[order].cumsum()
        return float(ages[order[(running / running[-1]).searchsorted(share)]])
