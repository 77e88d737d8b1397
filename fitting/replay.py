"""Replays a class's history under condition-based replacement, at each degree of caution.

At every reading, a life's failure age is forecast from its readings so far and from the other
lives. The work is ordered `lead_time` before the cautious end of that forecast.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from .paths import LEAST_READINGS, MOST_READINGS, PathModel, Paths
from .special import Floats, Ints

# The chance of failing first that the due date allows.
RISKS = (0.1, 0.05, 0.02, 0.01, 0.003, 0.001, 3e-4, 1e-4, 1e-5)
_MOST_LIVES = 600


@dataclass(frozen=True)
class Outcome:
    """What one degree of caution gives: the mean time to a replacement, and the share that fail.

    `mean_life` is that of the lives replayed, where they are not all the class's.
    """

    risk: float
    cycle: float
    failure_probability: float
    mean_life: float | None = None


def reading_interval(paths: Paths) -> float:
    return float(np.nanmedian(np.diff(paths.age, axis=1)))


def crossing_ages(model: PathModel, paths: Paths) -> Floats:
    """When each life failed, or reached the limit, or is expected to."""
    line, cover = (paths.last(table) for table in model.lines(paths))
    # Where limits vary, a unit that is still running has not reached its own.
    ages = model.failure_age(line, cover, paths.end if model.level_spread else 0.0, 0.5)
    return np.where(paths.failed, paths.end, ages)


def _completed(model: PathModel, paths: Paths) -> tuple[Paths, Ints, Floats]:
    """Every life run on to its failure, with the life that each row stands for, and its weight.

    Replaying the failed lives alone would favour short ones, so each other life is continued
    several times by simulation from its own path. The seed is fixed.
    """
    rng, count = np.random.default_rng(0), len(paths.end)
    chosen = np.sort(rng.permutation(count)[:_MOST_LIVES])
    copies = np.where(paths.failed[chosen], 1, int(np.clip(2 * _MOST_LIVES // count, 1, 60)))
    source, weight = np.repeat(chosen, copies), np.repeat(1 / copies, copies)
    own = paths.take(source)
    line, cover = (paths.last(table)[source] for table in model.lines(paths))
    values, vectors = np.linalg.eigh((cover + cover.transpose(0, 2, 1)) / 2)
    steps = np.sqrt(np.maximum(values, 0)) * rng.standard_normal(values.shape)
    a, b = (line + (vectors @ steps[..., None])[..., 0]).T
    level = np.full(a.size, model.level)
    if model.level_spread:  # a limit that the unit has not reached yet
        above = special.ndtr((model.level - a - b * own.end) / model.level_spread)
        level -= model.level_spread * special.ndtri(np.maximum(above * rng.random(a.size), 1e-12))
    with np.errstate(divide="ignore"):
        worn = np.where(b > 0, (level - a) / b, np.inf)
    worn = np.clip(worn, own.age[:, 0], 10 * np.median(np.minimum(worn, 1e3 * paths.end.max())))
    sudden = own.end + rng.exponential(paths.end.sum() / max(model.unwarned, 1e-12), a.size)
    end = np.where(own.failed, own.end, np.minimum(worn, sudden))

    last, extra = own.last(own.age), np.arange(1, MOST_READINGS + 1)
    gap = np.maximum(reading_interval(paths), (end - last) / MOST_READINGS)
    age = last[:, None] + gap[:, None] * extra
    mean = a[:, None] + b[:, None] * np.minimum(age, end[:, None])
    expected = np.asarray(model.transform.inverse(mean))
    spread = np.sqrt(model.noise / model.transform.weights(expected))
    value = model.transform.inverse(mean + spread * rng.standard_normal(age.shape))
    age = np.hstack([own.age, np.where(own.failed[:, None], np.nan, age)])
    age[age >= end[:, None]] = np.nan
    order = np.argsort(age, axis=1)[:, : max(1, np.isfinite(age).sum(axis=1).max())]
    age, value = (np.take_along_axis(x, order, 1) for x in (age, np.hstack([own.value, value])))
    return Paths(age, np.where(np.isnan(age), np.nan, value), end, own.failed), source, weight


def replay(model: PathModel, paths: Paths, lead_time: float) -> list[Outcome]:
    whole, source, weight = _completed(model, paths)
    line, cover = model.lines(whole, source)
    following = np.hstack([whole.age[:, 1:], np.full((len(source), 1), np.nan)])
    ready = np.isfinite(whole.age) & (np.arange(whole.age.shape[1]) >= LEAST_READINGS - 1)
    rows = np.arange(len(source))
    # How many whole lives the readings amount to.
    seen = weight @ np.minimum(paths.end[source] / whole.end, 1) * len(paths.end) / weight.sum()
    outcomes = []
    for risk in RISKS:
        bound = model.failure_age(line, cover, whole.age, risk)
        ordered = ready & ~(bound - lead_time >= following)
        first = ordered.argmax(axis=1)
        replaced = np.maximum(bound, whole.age + lead_time)[rows, first]
        replaced = np.where(ordered.any(axis=1), replaced, np.inf)
        failures = np.average(replaced >= whole.end, weights=weight)
        cycle = np.average(np.minimum(replaced, whole.end), weights=weight)
        # Jeffreys's half failure: none in a few lives is not a probability of 0.
        outcomes.append(Outcome(risk, float(cycle), float((failures * seen + 0.5) / (seen + 1))))
    return outcomes
