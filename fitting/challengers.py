"""Fits of the three-parameter Weibull and the two bathtubs.

Their likelihoods have no upper limit, so each is climbed from a Weibull fit to a local maximum,
within limits that keep a single failure from making a peak of its own. As in `Likelihood`, a
Weibull's coordinates are its log shape and the log of its cumulative hazard at a reference age.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from scipy import special

from .bathtub import Bathtub, EarlyFailures, WeakShare
from .delayed import DelayedWeibull
from .distributions import Distribution
from .hill import Hill, Surface
from .kinds import Parametric, pick
from .lives import Lives
from .quick import QuickLikelihood, exact_likelihood
from .region import DROP
from .sketch import sketch_of
from .special import Floats, Values

_WEAR_SHAPES = math.log(1.05), math.log(30)
_LEVELS = -14.0, 8.0
# In log-likelihood: the error allowed to a sketch, and the least that a fit needs over a rival's
# `least` to be chosen.
_SKETCH_ERROR, _TO_WIN = 0.02, 2.8
_WORTH_SKETCHING = 2.5  # lives for each sketched age, from which an edge is traced on the sketch


@dataclass(frozen=True, eq=False)
class WideRegion:
    """The 95% region of such a fit. It offers what `Region` does for two parameters."""

    hill: Hill
    lifetimes: Callable[[Floats], Parametric]

    @property
    def best(self) -> Parametric:
        return pick(self.lifetimes(self.hill.point[:, None]), 0)

    def edge(self, count: int, drop: float = DROP) -> Parametric:
        """So many dimensions need every ray, whatever `count` is."""
        return self.lifetimes(self.hill.edge(drop))

    def cloud(self) -> tuple[Parametric, Floats]:
        points, weights = self.hill.cloud()
        return self.lifetimes(points), weights

    @property
    def shape_bounds(self) -> tuple[float, float]:
        """A bound at the end of the search is no bound."""
        low, high = self.bounds(lambda life: life.shape)
        least, most = np.exp([self.hill.low[0], self.hill.high[0]])
        return low if low > 1.001 * least else 0.0, high if high < 0.999 * most else math.inf

    def bounds(self, quantity: Callable[[Parametric], Values]) -> tuple[float, float]:
        return self.hill.bounds(lambda points: np.asarray(quantity(self.lifetimes(points))))


def shape_and_scale(points: Floats, reference: Values) -> tuple[Floats, Floats]:
    """The shape and the scale, from the first two rows: the log shape and the level."""
    shape = np.exp(points[0])
    return shape, reference * np.exp(-points[1] / shape)


def _climb(
    lives: Lives,
    lifetimes: Callable[[Floats], Parametric],
    starts: list[Floats],
    limits: list[tuple[float, float]],
    least: float,
) -> WideRegion | None:
    """One climb from the best row of each group of `starts`. See `Hill.climb` for `least`.

    The search is on a sketch of the lives. A fit that could be chosen is finished on them all.
    """
    low, high = np.transpose(limits)

    def quick(points: Floats) -> Floats:
        return sketched(lifetimes(points))

    def exact(points: Floats) -> Floats:
        return whole(lifetimes(points))

    def highest(surface: Surface, groups: list[Floats]) -> Hill | None:
        hills = [Hill.climb(surface, g[:, surface(g).argmax()], low, high, least) for g in groups]
        return max(filter(None, hills), key=lambda hill: hill.value, default=None)

    sketch, groups = sketch_of(lives), [np.clip(group, low, high).T for group in starts]
    sketched = QuickLikelihood(lives, sketch)
    best = highest(quick, groups)
    if best and best.value > least - _SKETCH_ERROR:
        whole, top = exact_likelihood(lives), best.point[:, None]
        if abs(exact(top)[0] - best.value) > _SKETCH_ERROR:
            best = highest(exact, groups)
        elif best.value > least + _TO_WIN:
            best = highest(exact, [top]) or highest(exact, groups)
            if best and lives.count.size > _WORTH_SKETCHING * sketch.logs.size:
                best = replace(best, rough=quick)
    return WideRegion(best, lifetimes) if best else None


def _grid(*axes: Sequence[float]) -> Floats:
    return np.array(list(product(*axes)))


# Where the searches start, for lives whose cumulative hazard is 1 at the reference age.
_EARLY_STARTS = np.log(
    [
        (shape, 1 - share, early, share)
        for shape, early, share in product((2, 3.5, 6, 10), (0.35, 0.6, 1), (0.02, 0.1, 0.3, 0.7))
    ]
)
_FEW_WEAK_STARTS, _MANY_WEAK_STARTS = (
    np.log(_grid((2.5, 5), (0.25, 1), (1, 3.5), weak_lives, [s / (1 - s) for s in shares]))
    for shares, weak_lives in (
        ((0.04, 0.12, 0.3), (0.01, 0.04, 0.12)),
        ((0.15, 0.4, 0.7), (0.3, 0.6)),
    )
)


def _late_age(lives: Lives) -> float:
    """An age by which most of the failures have come. There every fit is much alike."""
    if lives.first and lives.first.n_failures > lives.n_failures:
        return lives.first.rough_cycle
    return lives.failed_by(0.75)


def fit_delayed(lives: Lives, plain: Distribution, least: float = -math.inf) -> WideRegion | None:
    """The likelihood may rise all the way to the first failure, which no true threshold reaches.

    Then the threshold is held short of it by the usual gap between the two.
    """
    if not lives.n_failures:
        return None
    first = float(lives.upper.min())
    ages, counts = lives.age[lives.failed], lives.count[lives.failed]
    spread = float(np.average(ages, weights=counts)) - first
    if not 0 < (usual := spread / lives.n_failures) < 4 * first:
        return None
    reference = max(_late_age(lives), first + spread)

    def lifetimes(points: Floats) -> Parametric:
        threshold = np.maximum(first - np.exp(points[2]), 0)
        return DelayedWeibull(*shape_and_scale(points, reference - threshold), threshold)

    level = math.log(plain.cumulative_hazard(reference))
    gaps = np.linspace(math.log(min(usual, first)), math.log(first), 6)
    starts = _grid(np.log([1.05, 1.4, 2, 3, 5, 9]).tolist(), [level], gaps.tolist())

    def climb(closest: float) -> WideRegion | None:
        limits = [(math.log(0.3), _WEAR_SHAPES[1]), _LEVELS, (math.log(closest), math.log(first))]
        return _climb(lives, lifetimes, [starts], limits, least)

    found = climb(usual / 4)
    at_limit = found is not None and found.hill.point[2] <= found.hill.low[2]
    return climb(usual) if at_limit and usual < first else found


def fit_early_failures(
    lives: Lives, plain: Distribution, least: float = -math.inf
) -> WideRegion | None:
    reference = _late_age(lives)

    def lifetimes(points: Floats) -> Parametric:
        worn, early = shape_and_scale(points, reference), shape_and_scale(points[2:], reference)
        return EarlyFailures(*worn, *early)

    level = math.log(plain.cumulative_hazard(reference))
    starts = _EARLY_STARTS + np.array([0, level, 0, level])
    limits = [_WEAR_SHAPES, _LEVELS, (math.log(0.15), math.log(1.5)), _LEVELS]
    return _climb(lives, lifetimes, [starts], limits, least)


def fit_weak_share(
    lives: Lives, plain: Distribution, least: float = -math.inf
) -> WideRegion | None:
    """The weak units' scale is held as a fraction of the others', so the two cannot swap."""
    reference = _late_age(lives)

    def lifetimes(points: Floats) -> Parametric:
        shape, scale = shape_and_scale(points, reference)
        weak = np.exp(points[2]), scale * np.exp(points[3])
        return WeakShare(shape, scale, *weak, special.expit(points[4]))

    total = float(plain.cumulative_hazard(reference))
    levels, share = np.array([0, np.log(total), 0, 0, 0]), -math.expm1(-total) / 0.75
    odds = min(share, 0.9) / (1 - min(share, 0.9))
    # From these, nearly every failure so far is of a weak unit.
    only_weak = [(1.2, h, 1.2, 0.7 * h ** (1 / 1.2), odds) for h in (total * 1e-2, total * 1e-4)]
    groups = [np.vstack([_FEW_WEAK_STARTS + levels, np.log(only_weak)]), _MANY_WEAK_STARTS + levels]
    weak_limits = [(math.log(0.5), math.log(12)), (-12.0, math.log(0.8)), (-7.0, 2.2)]
    return _climb(lives, lifetimes, groups, [_WEAR_SHAPES, _LEVELS, *weak_limits], least)


@np.errstate(all="ignore")
def worn_failures(life: Bathtub, lives: Lives) -> float:
    """How many of the failures on record this lifetime puts down to wear-out."""
    shares = np.nan_to_num(life.worn_share(lives.typical_age[lives.failed]))
    # A part that was already in place had mostly outlived the early failures.
    return float(lives.count[lives.failed] @ shares) + lives.all_failures - lives.n_failures
