"""Whether positions differ by more than chance, by how much, and which are the bad actors."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from .sample import Sample
from .special import Bools, Floats, Values, tally

_FALSE_SHARE = 0.1  # of the bad actors named, at most, on average
_SURELY = 0.05  # the chance that a sound class has one so extreme
_LEAST_FAILURES = 3  # of a bad actor
_LEAST_FACTOR = 2.0  # by which its hazard is above the usual


def _hazard_seen(entry: Floats, age: Floats, count: Floats, failures: Floats) -> Floats:
    """Nelson and Aalen's cumulative hazard over the ages at which each row was watched."""
    ages, index = np.unique(age, return_inverse=True)
    entered = np.searchsorted(ages, np.minimum(entry, age * (1 - 1e-9)), "right")
    at_risk = np.cumsum(
        tally(entered, count, ages.size + 1) - tally(index + 1, count, ages.size + 1)
    )
    total = np.append(
        0, np.cumsum(tally(index, failures, ages.size) / np.maximum(at_risk[:-1], 1e-9))
    )
    return total[index + 1] - total[entered]


def expected_without_model(sample: Sample, ratios: Floats | float = 1.0) -> Floats:
    """Each row's failures, going by the others of its age. `ratios` rescale the ages first."""
    expected, entry, age = (
        np.zeros(sample.count.size),
        sample.entry / ratios,
        sample.middle / ratios,
    )
    for rows in (sample.unaged, ~sample.unaged):
        if rows.any():
            count = sample.count[rows]
            expected[rows] = count * _hazard_seen(
                entry[rows], age[rows], count, sample.failures[rows]
            )
    return expected


def likeness(sample: Sample, expected: Floats) -> float:
    """In standard errors, how far the lives of one position surprise in the same direction.

    It needs no lifetime model. A likelihood ratio alone would take a long tail, such as a
    lognormal's, for positions that differ.
    """
    single = sample.copies[sample.position] == 1
    surprise, expected = (sample.failures - expected) * single, expected * single
    squares = sample.by_position(surprise**2)
    products = (sample.by_position(surprise) ** 2 - squares).sum() / 2
    variance = (squares @ sample.by_position(expected) - surprise**2 @ expected) / 2
    return float(products / np.sqrt(variance)) if variance > 1e-9 else 0.0


@dataclass(frozen=True, eq=False)
class Factors:
    """Each position's multiple of the hazard, from its failures `seen` and `expected`.

    The factors vary by `variance` around their `centres`, which set bad actors apart as a group.
    """

    variance: float
    seen: Floats
    expected: Floats
    overall_variance: float
    centres: Values = 1.0

    @property
    def _rates(self) -> Floats:
        return 1 / (self.variance * self.centres) + self.expected

    @property
    def means(self) -> Floats:
        return (1 / self.variance + self.seen) / self._rates

    def drawn(self) -> Floats:
        """One likely value of each. Lives rescaled by the means would look too much alike."""
        draws = np.random.default_rng(0).gamma(1 / self.variance + self.seen)
        return np.maximum(draws / self._rates, 1e-6)

    def bad_actors(self, copies: Floats) -> tuple[Bools, float]:
        """Those that fail far more than the others (Benjamini–Hochberg), and the usual factor."""
        bad, usual = np.zeros(copies.size, bool), 1.0
        for _ in range(4):
            others = copies * ~bad
            usual = float((others @ self.seen + 0.5) / (others @ self.expected))
            due = usual * self.expected
            chance = special.pdtrc(np.maximum(self.seen - 1, 0), due)
            stands_out = (self.seen >= np.maximum(_LEAST_FAILURES, _LEAST_FACTOR * due)) & (
                copies == 1
            )
            ranked = np.sort(chance := np.where(stands_out, chance, 1.0))
            passed = ranked[ranked <= _FALSE_SHARE * np.arange(1, ranked.size + 1) / copies.sum()]
            bad = chance <= passed.max(initial=-1)
            if bad.any():  # a marginal one must also look more like these than like the rest
                times = float(np.median(self.seen[bad] / due[bad]))
                odds = self.seen * np.log(times) - (times - 1) * due
                is_like = odds > np.log(copies.sum() / bad.sum())
                bad &= is_like | (chance < _SURELY / copies.sum())
        return bad, usual
