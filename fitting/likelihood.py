"""The censored log-likelihood, evaluated for many parameter pairs at once.

Searches work in the coordinates (log shape, log H(reference age)). There the likelihood is close
to a round hill in any unit of time, where in shape and scale it is a thin curved ridge.
"""

import math
from dataclasses import dataclass

import numpy as np

from .distributions import ShapeScale, Weibull
from .lives import Lives
from .special import Floats, Values

# Past this many distinct ages, sums of the cumulative hazard are taken on a grid.
_GRID = 2048


@dataclass(frozen=True)
class ShapePrior:
    """What is known of the shape from elsewhere: a normal distribution on its logarithm."""

    centre: float
    spread: float


def collapse(ages: Floats, weights: Floats, on_grid: bool = True) -> tuple[Floats, Floats]:
    """Log ages and weights that give the same weighted sum of any smooth function.

    Ties become one weight. `on_grid` spreads very many ages on a fine grid, by cubic interpolation.
    """
    keep = ages > 0
    logs, weights = np.log(ages[keep]), weights[keep]
    if on_grid and logs.size > 2 * _GRID and (step := np.ptp(logs) / _GRID) > 0:
        position = (logs - logs.min()) / step
        cell = np.clip(position.astype(int), 1, _GRID - 2)
        s = position - cell
        shares = (
            -s * (s - 1) * (s - 2) / 6,
            (s + 1) * (s - 1) * (s - 2) / 2,
            -(s + 1) * s * (s - 2) / 2,
            (s + 1) * s * (s - 1) / 6,
        )
        total = np.zeros(_GRID + 1)
        for offset, share in enumerate(shares, -1):
            total += np.bincount(cell + offset, weights * share, _GRID + 1)
        # A grid stretched by a stray tiny age would be too coarse for a steep distribution.
        if step < 0.01:
            return (logs.min() + step * np.arange(_GRID + 1))[total != 0], total[total != 0]
    if not logs.size:
        return logs, weights
    order = logs.argsort()
    logs = logs[order]
    firsts = np.concatenate([[True], logs[1:] != logs[:-1]]).nonzero()[0]
    total = np.add.reduceat(weights[order], firsts)
    counts = total != 0
    return logs[firsts[counts]], total[counts]


class Likelihood:
    """log L = Σ log f(exact) + Σ log(S(lower) − S(upper)) − Σ log S(entry), weighted by count.

    First lives of unknown age add the terms that `FirstLives` gives.
    """

    def __init__(
        self, family: type[ShapeScale], lives: Lives, prior: ShapePrior | None = None
    ) -> None:
        self.family, self.lives, self.prior = family, lives, prior
        self.reference = lives.reference_age
        # Whether `weibull_level` holds.
        self.closed_form = family is Weibull and lives.spans is None and lives.first is None
        # The other densities have sufficient statistics, so their exact failures need no H.
        survived = slice(None) if family is Weibull else ~lives.exact
        self._logs, self._weights = collapse(
            np.concatenate([lives.lower[survived], lives.entry]) / self.reference,
            np.concatenate([lives.count[survived], -lives.count]),
        )
        self._ages = np.exp(self._logs)

    @np.errstate(all="ignore")
    def __call__(self, log_shape: Values, level: Values) -> Floats:
        """The log-likelihood, with the prior if there is one. −inf where it cannot be computed."""
        log_shape, level = np.asarray(log_shape), np.asarray(level)
        shape, hazard, sums = np.exp(log_shape), np.exp(level), self.lives.sums
        if self.family is Weibull:
            rate = np.exp(level / shape) if not self.closed_form else level
            total = sums.log_hazards(log_shape, shape, level)
            total = total - hazard * (np.exp(shape[..., None] * self._logs) @ self._weights)
        else:
            rate = self.family.standard_age(shape, hazard)
            total = sums.log_densities(self.family, shape, rate)
            total = total - self._hazards(shape, rate, self._ages) @ self._weights
        if spans := self.lives.spans:
            lower, upper = (self._hazards(shape, rate, end / self.reference) for end in spans[:2])
            total = total + np.log(-np.expm1(lower - upper)) @ spans[2]
        if first := self.lives.first:
            ages = first.ages / self.reference
            total = total + first.log_likelihood(self._hazards(shape, rate, ages))
        total = total - sums.failures * math.log(self.reference)
        if self.prior:
            total = total - 0.5 * ((log_shape - self.prior.centre) / self.prior.spread) ** 2
        return np.where(total < np.inf, total, -np.inf)

    @np.errstate(all="ignore")
    def weibull_level(self, log_shape: Floats) -> Floats:
        """The best level at each shape, in closed form: where `closed_form` is set."""
        shape, top = np.exp(log_shape), self._logs.max()
        exposure = np.exp(shape[..., None] * (self._logs - top)) @ self._weights
        return np.log(self.lives.sums.failures / exposure) - shape * top

    def _hazards(self, shape: Floats, rate: Values, ages: Floats) -> Values:
        return self.family.standard_hazard(shape[..., None], np.asarray(rate)[..., None] * ages)

    @np.errstate(all="ignore")
    def lifetime(self, log_shape: Values, level: Values) -> ShapeScale:
        """The distribution at a point, or at arrays of points."""
        shape = np.exp(log_shape)
        scale = self.reference / self.family.standard_age(shape, np.exp(level))
        scale = np.minimum(np.maximum(scale, 1e-200), 1e200)
        return self.family(shape, scale) if scale.ndim else self.family(float(shape), float(scale))

    def point(self, life: ShapeScale) -> Floats:
        """The inverse of `lifetime`."""
        return np.log(np.array([life.shape, life.cumulative_hazard(self.reference)]))
