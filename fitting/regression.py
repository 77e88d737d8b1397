"""A Weibull regression, ln scale = b₀ + b·z, in which positions may also differ by chance.

There each position multiplies the hazard by its own factor, which is gamma with mean 1 and
variance v. With n failures where the fit expects e, and a = 1/v, it adds to the log-likelihood
ln Γ(a + n) − ln Γ(a) + a ln a − (a + n) ln(a + e), in the place of −e.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import special

from .distributions import Weibull
from .sample import Sample
from .special import Bools, Floats, Values, log_upper_gamma, tally

_STEP = 1e-4
# Of ln shape and of ln scale, for central differences.
_NUDGES = _STEP * np.array([[0, 1, -1, 0, 0, 1, -1], [0, 0, 0, 1, -1, 1, -1]], float)[..., None]
_VARIANCES = 1e-3, 50.0


@dataclass(frozen=True, eq=False)
class Regression:
    """`coefficients` are b₀ and then b. `covariance` is of ln shape and those.

    `expected` is each row's cumulative hazard while it was watched, at a factor of 1.
    """

    shape: float
    coefficients: Floats
    covariance: Floats
    variance: float
    log_likelihood: float
    expected: Floats

    def log_scale(self, columns: Floats) -> Floats:
        return self.coefficients[0] + columns @ self.coefficients[1:]


class _Slopes(NamedTuple):
    """A term of each row, and its derivatives by ln shape (k) and by ln scale (s)."""

    value: Floats
    k: Floats
    s: Floats
    kk: Floats
    ks: Floats
    ss: Floats

    @classmethod
    def of(cls, nudged: Floats) -> "_Slopes":
        middle, east, west, north, south, up, down = nudged
        kk, ss = east + west - 2 * middle, north + south - 2 * middle
        ks = (up + down - 2 * middle - kk - ss) / 2
        first = (east - west) / (2 * _STEP), (north - south) / (2 * _STEP)
        return cls(middle, *first, kk / _STEP**2, ks / _STEP**2, ss / _STEP**2)


def _terms(sample: Sample, shape: Values, log_scale: Floats) -> tuple[Floats, Floats]:
    """For each row: the log hazard of its failure, and its cumulative hazard while watched."""

    def hazard(age: Floats) -> Floats:
        return np.exp(shape * (np.log(age) - log_scale))

    log_age = np.log(sample.middle)
    event = np.log(shape) + shape * (log_age - log_scale) - log_age
    spent = hazard(sample.lower)
    exposure = spent - hazard(sample.entry) if sample.entry.any() else spent.copy()
    if sample.interval.any():
        event = np.where(sample.interval, np.log(-np.expm1(spent - hazard(sample.upper))), event)
    if (old := sample.unaged).any():  # the time to a first failure has the density S / μ
        exposure[..., old] = -log_upper_gamma(np.divide(1, shape), spent[..., old])
        log_mean = log_scale[..., old] + special.gammaln(1 + np.divide(1, shape))
        event[..., old] = exposure[..., old] - spent[..., old] - log_mean
    return np.where(sample.failed, event, 0.0) * sample.count, exposure * sample.count


@dataclass(frozen=True, eq=False)
class _Surface:
    """The log-likelihood at a point: ln shape, the coefficients, and ln a if positions differ."""

    sample: Sample
    design: Floats
    ridge: Floats
    has_factors: bool

    @cached_property
    def _seen(self) -> Floats:
        return self.sample.by_position(self.sample.failures)

    def _coefficients(self, point: Floats) -> Floats:
        return point[1 : 1 + self.design.shape[1]]

    def terms(self, point: Floats) -> tuple[Floats, Floats]:
        return _terms(self.sample, math.exp(point[0]), self.design @ self._coefficients(point))

    def value(self, point: Floats) -> float:
        event, exposure = self.terms(point)
        total = event.sum() - self.ridge @ self._coefficients(point) ** 2 / 2
        if self.has_factors:
            a, n, e = math.exp(point[-1]), self._seen, self.sample.by_position(exposure)
            each = special.gammaln(a + n) - special.gammaln(a) - n * np.log(a + e)
            total += self.sample.copies @ (each - a * np.log1p(e / a))
        else:
            total -= exposure.sum()
        return float(total) if math.isfinite(total) else -math.inf

    def slopes(self, point: Floats) -> tuple[Floats, Floats]:
        """The gradient, and minus the Hessian."""
        sample, x, b = self.sample, self.design, self._coefficients(point)
        nudged = _terms(sample, np.exp(point[0] + _NUDGES[0]), x @ b + _NUDGES[1])
        event, exposure = map(_Slopes.of, nudged)
        a, n, e = math.exp(point[-1]), self._seen, sample.by_position(exposure.value)
        factor = (a + n) / (a + e) if self.has_factors else np.ones(n.size)
        row = _Slopes(*(np.array(event) - factor[sample.position] * np.array(exposure)))
        gradient = np.append(row.k.sum(), row.s @ x - self.ridge * b)
        cross, inner = (row.ks @ x)[None], (x.T * row.ss) @ x - np.diag(self.ridge)
        hessian = np.block([[np.array([[row.kk.sum()]]), cross], [cross.T, inner]])
        if not self.has_factors:
            return gradient, -hessian
        rises = [exposure.k, *(x.T * exposure.s)]
        rise = np.array([tally(sample.position, own, n.size) for own in rises])
        hessian = hessian + (rise * factor / (a + e) / sample.copies) @ rise.T
        by_a = special.digamma(a + n) - special.digamma(a) - np.log1p(e / a) + 1 - factor
        bend = (
            special.polygamma(1, a + n) - special.polygamma(1, a) + 1 / a - (2 - factor) / (a + e)
        )
        slope, cross = a * (sample.copies @ by_a), a * (rise @ ((factor - 1) / (a + e)))[None]
        corner = np.array([[slope + a * a * (sample.copies @ bend)]])
        return np.append(gradient, slope), -np.block([[hessian, cross.T], [cross, corner]])


def _climb(surface: _Surface, point: Floats, free: Bools) -> tuple[Floats, Floats] | None:
    """Newton's method, damped and with step halving. The top, and the covariance there."""
    value, free = surface.value(point), free.copy()
    for _ in range(80):
        gradient, curvature = surface.slopes(point)
        if surface.has_factors:  # a variance that has run to its limit stays there
            low, high = -np.log(_VARIANCES[::-1])
            free[-1] = (point[-1] < high or gradient[-1] < 0) and (
                point[-1] > low or gradient[-1] > 0
            )
        if not (np.isfinite(curvature).all() and np.isfinite(gradient).all()):
            return None
        bends, axes = np.linalg.eigh(curvature[np.ix_(free, free)])
        step = np.zeros(point.size)
        step[free] = axes @ (axes.T @ gradient[free] / np.maximum(np.abs(bends), 1e-6))
        if step @ gradient < 1e-7:
            covariance = np.zeros_like(curvature)
            covariance[np.ix_(free, free)] = (axes / bends) @ axes.T
            return (point + step, covariance) if bends.min() > 1e-4 else None
        step /= max(1.0, abs(step[0]) * 2, np.abs(step).max() / 3)
        for _ in range(25):
            if (higher := surface.value(point + step)) > value - 1e-9 * abs(value):
                break
            step /= 2
        else:
            return None
        point, value = point + step, higher
        if not Weibull.shape_limits[0] < math.exp(point[0]) < Weibull.shape_limits[1]:
            return None
    return None


@np.errstate(all="ignore")
def regress(
    sample: Sample,
    columns: Floats,
    start: Weibull | Regression,
    *,
    fixed_shape: bool = False,
    has_factors: bool = False,
    ridge: Floats | None = None,
) -> Regression | None:
    """None where the likelihood has no clear top. `columns` must be centred and scaled.

    A `start` that is a regression has the first of these columns. `ridge` is the precision of a
    normal prior around 0 on each coefficient. Factors need exact ages: see `Sample.at_middles`.
    """
    size = columns.shape[1]
    design = np.column_stack([np.ones(len(columns)), columns])
    precision = np.append(0, np.zeros(size) if ridge is None else ridge)
    surface = _Surface(sample, design, precision, has_factors)
    known = start.coefficients if isinstance(start, Regression) else np.log([float(start.scale)])
    variance = (start.variance if isinstance(start, Regression) else 0) or 0.5
    last = [-math.log(variance)] if has_factors else []
    shape = [math.log(start.shape)]
    point = np.concatenate([shape, known, np.zeros(size + 1 - known.size), last])
    free = np.append(not fixed_shape, np.ones(point.size - 1, bool))
    if (top := _climb(surface, point, free)) is None:
        return None
    point, covariance = top
    return Regression(
        shape=math.exp(point[0]),
        coefficients=point[1 : size + 2],
        covariance=covariance[: size + 2, : size + 2],
        variance=math.exp(-point[-1]) if has_factors else 0.0,
        log_likelihood=surface.value(point),
        expected=surface.terms(point)[1],
    )
