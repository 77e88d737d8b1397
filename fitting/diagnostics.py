"""Tests of whether a fit, and the idea that each life starts as new, can be believed.

Each compares the failures seen with those that the fit expects from the same units over the same
ages, so that censoring and late entry need no special treatment.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from .distributions import Distribution
from .lives import Lives
from .special import Bools, Floats, Ints, pairs, tally


@dataclass(frozen=True)
class Departure:
    """Failures seen and expected in bands of age that end at `edges`."""

    edges: Floats
    seen: Floats
    expected: Floats
    p_value: float  # of so large a difference, if the fit is right
    bathtub: float  # standard errors by which both ends exceed the middle


def _in_bands(life: Distribution, edges: Floats, ages: Floats) -> Floats:
    """How much cumulative hazard each age has gathered in each band."""
    marks = np.asarray(life.cumulative_hazard(edges))
    floors = np.concatenate([[0.0], marks[:-1]])
    return np.clip(np.asarray(life.cumulative_hazard(ages))[:, None], floors, marks) - floors


def departure(life: Distribution, lives: Lives) -> Departure | None:
    """A likelihood-ratio test of the fit against one whose hazard is free in each band of age."""
    if lives.n_failures < 10:
        return None
    middles, index = np.unique(lives.typical_age[lives.failed], return_inverse=True)
    running = np.bincount(index, lives.count[lives.failed]).cumsum() / lives.n_failures
    bands = min(10, max(4, int(lives.n_failures**0.5)))
    cuts = np.unique(np.searchsorted(running, np.arange(1, bands) / bands))
    if (cuts := cuts[cuts < middles.size - 1]).size < 2:
        return None
    edges = np.append((middles[cuts] + middles[cuts + 1]) / 2, lives.oldest * 2)
    survived = _in_bands(life, edges, lives.lower)
    exposure = lives.count @ survived
    if lives.entry.any():
        exposure = exposure - lives.count @ _in_bands(life, edges, lives.entry)
    seen = tally(
        np.searchsorted(edges, lives.lower[lives.exact]), lives.count[lives.exact], edges.size
    )
    if lives.interval.any():
        spans = _in_bands(life, edges, lives.upper[lives.interval]) - survived[lives.interval]
        seen, exposure, gain = _with_intervals(seen, exposure, spans, lives.count[lives.interval])
    else:
        exposure = np.maximum(exposure, 1e-12)
        gain = (special.xlogy(seen, seen / exposure) - seen + exposure).sum()
    # What is left of a parabola in log age once the fit's own two parameters have had their share.
    x = np.log(middles[(np.concatenate([[0], cuts + 1]) + np.append(cuts, middles.size - 1)) // 2])
    weights = exposure / exposure.sum()
    x = x - weights @ x
    curve = x**2 - weights @ x**2 - x * (weights @ x**3) / (weights @ x**2)
    bathtub = (seen - exposure) @ curve / math.sqrt(exposure @ curve**2 + 1e-12)
    return Departure(edges, seen, exposure, special.chdtrc(edges.size - 1, 2 * gain), bathtub)


@np.errstate(all="ignore")
def largest_departure(life: Distribution, lives: Lives) -> float:
    """The most log-likelihood to be gained by giving one band of age a failure rate of its own."""
    ages, index = np.unique(lives.typical_age[lives.failed], return_inverse=True)
    seen = tally(index, lives.count[lives.failed]).cumsum()
    # The first few failures get bands of their own, since early ones are few and far apart.
    cuts = np.array(
        sorted({*range(min(3, ages.size)), *(k * (ages.size - 1) // 8 for k in range(9))})
    )
    edges = np.append(ages[cuts[:-1]], np.inf)
    at_entry, at_end = np.asarray(
        life.cumulative_hazard(np.array([lives.entry, lives.typical_age]))
    )
    hazard = np.minimum(at_end[:, None], life.cumulative_hazard(edges)) - at_entry[:, None]
    expected, seen = np.append(0, lives.count @ np.maximum(hazard, 0)), np.append(0, seen[cuts])
    first, last = pairs(seen.size)
    seen, expected = seen[last] - seen[first], expected[last] - expected[first]
    return float(np.nanmax(special.xlogy(seen, seen / expected) - seen + expected, initial=0))


def _with_intervals(
    seen: Floats, exposure: Floats, spans: Floats, counts: Floats
) -> tuple[Floats, Floats, float]:
    """Failures and exposure by band under the fit, and the gain from freeing the bands, by EM."""

    def completed(factors: Floats) -> tuple[Floats, Floats]:
        hazard = np.maximum(spans * factors, 1e-300)
        total = hazard.sum(axis=1, keepdims=True)
        share = np.exp(hazard - hazard.cumsum(axis=1)) * -np.expm1(-hazard) / -np.expm1(-total)
        # The mean part of a band that a unit gets through, given that it fails there.
        part = np.where(hazard < 1e-4, 0.5, 1 / hazard - np.exp(-hazard) / -np.expm1(-hazard))
        run = spans * (1 - share.cumsum(axis=1) + share * part)
        return seen + counts @ share, np.maximum(exposure + counts @ run, 1e-12)

    def log_likelihood(factors: Floats) -> float:
        within = np.log(np.maximum(-np.expm1(-spans @ factors), 1e-300))
        return special.xlogy(seen, factors).sum() - exposure @ factors + counts @ within

    fitted = factors = np.ones(seen.size)
    for _ in range(60):
        factors = np.divide(*completed(factors))
    return *completed(fitted), max(log_likelihood(factors) - log_likelihood(fitted), 0.0)


@dataclass(frozen=True)
class Cluster:
    age: float
    seen: float
    expected: float


def cluster(life: Distribution, lives: Lives) -> Cluster | None:
    """An age within 2% of which far more units failed than the fit, or rounding, can explain."""
    ages, index = np.unique(lives.lower[lives.exact], return_inverse=True)
    if ages.size < 3:
        return None
    running = np.concatenate([[0], np.bincount(index, lives.count[lives.exact]).cumsum()])
    # Ages rounded to whole months tie for that reason alone, so a window is a step wide at least.
    step = np.diff(ages).min() / 2
    half = np.maximum(0.02 * ages, step * 0.999)
    first, last = np.searchsorted(ages, ages - half), np.searchsorted(ages, ages + half, "right")
    best = int((running[last] - running[first]).argmax())
    seen = running[last[best]] - running[first[best]]
    if seen < max(4, 0.12 * running[-1]):
        return None
    low = min(ages[best] - half[best], ages[first[best]] - step)
    high = max(ages[best] + half[best], ages[last[best] - 1] + step)
    # Those that failed in the window are taken to have been at risk through all of it.
    at_risk = lives.count @ ((lives.entry < high) & (lives.lower >= low))
    expected = at_risk * -math.expm1(life.cumulative_hazard(low) - life.cumulative_hazard(high))
    chance = special.gammainc(seen, expected) * running[-1] / max(expected, 1.0)
    middle = float(np.median(ages[first[best] : last[best]]))
    return Cluster(middle, float(seen), expected) if chance < 0.01 and seen > 2 * expected else None


@dataclass(frozen=True)
class Trend:
    """Positive statistics mean that failures come ever faster.

    `laplace` is the classical statistic, which is standard normal only where failures are Poisson.
    `score` asks the same of the failures in excess of the fit, so it holds for any shape and
    any amount of planned replacement, and it is the one that decides.
    """

    laplace: float
    score: float
    by_asset: Ints  # each asset's own score, 0 where it has under five failures


@np.errstate(all="ignore")
def trend(asset: Ints, entry: Floats, age: Floats, hazard: Floats, failed: Bools) -> Trend | None:
    """Rows are stretches of life, sorted by `asset` (numbered from 0) and then in time order."""

    def total(values: Floats | Bools) -> Floats:
        return tally(asset, values)

    counts, watched = total(failed), total(age - entry)
    if counts.sum() < 6 or counts.max() < 2:
        return None
    clock = (age - entry).cumsum() - (watched.cumsum() - watched)[asset]
    # A failure that ends the record is its end, not an event within it.
    inside = failed & np.append(asset[1:] == asset[:-1], False)
    n = total(inside)
    laplace = (inside @ clock - n @ watched / 2) / np.sqrt(n @ watched**2 / 12)
    born = clock - age  # known before the life is lived, so the score has mean 0
    x = born - hazard @ born / hazard.sum()
    spread = x**2 @ (hazard * counts.sum() / hazard.sum() + failed) / 2
    score = x @ failed / np.sqrt(spread) if spread > 1e-12 * watched.max() ** 2 else 0.0
    hazards = total(hazard)
    x = born - (total(hazard * born) / hazards)[asset]
    spreads = total(x**2 * (hazard * (counts / hazards)[asset] + failed)) / 2
    usable = (counts >= 5) & (spreads > 1e-12 * watched**2)
    return Trend(
        float(laplace), float(score), np.where(usable, total(x * failed) / np.sqrt(spreads), 0)
    )
