"""Finds the top of a likelihood, and checks that a point claimed to be the top is one."""

import math
from dataclasses import dataclass

import numpy as np

from .distributions import ShapeScale, Weibull
from .likelihood import Likelihood
from .lognormal import LogNormal
from .special import Floats, Values

STEP = 2e-4
ACROSS = STEP * np.array([0.0, 1, -1, 0, 0, 1, -1])
ALONG = STEP * np.array([0.0, 0, 0, 1, -1, 1, -1])


@dataclass(frozen=True, eq=False)
class Peak:
    """A point, the likelihood there, and the gradient and curvature (minus the Hessian)."""

    point: Floats
    value: float
    gradient: tuple[float, float]
    curvature: tuple[float, float, float]

    @property
    def determinant(self) -> float:
        a, b, c = self.curvature
        return a * c - b * b

    @property
    def covariance(self) -> Floats:
        a, b, c = self.curvature
        return np.array([[c, -b], [-b, a]]) / self.determinant

    def step(self) -> Floats:
        """Newton's step, damped where the surface is not a hill, and never very long."""
        (a, b, c), (g, h) = self.curvature, self.gradient
        smallest = (a + c) / 2 - math.hypot((a - c) / 2, b)
        if smallest <= 1e-9:
            a, c = a - 2 * smallest + 1e-3, c - 2 * smallest + 1e-3
        x, y = (c * g - b * h) / (a * c - b * b), (a * h - b * g) / (a * c - b * b)
        return np.array([x, y]) / max(1.0, abs(x), abs(y) / 3)

    def is_top(self, tolerance: float = 1e-4) -> bool:
        """The surface curves down in every direction, and no step is left to take."""
        c = self.curvature[2]
        # A standard error above 30 in log shape is a ridge, whatever rounding makes of it.
        hill = math.isfinite(self.value) and c > 0 and self.determinant > 1e-3 * c
        return hill and all(abs(move) < tolerance for move in self.step().tolist())


def survey(likelihood: Likelihood, point: Floats) -> Peak:
    """Measure the surface at a point by central differences."""
    values = likelihood(point[0] + ACROSS, point[1] + ALONG).tolist()
    middle, east, west, north, south, up, down = values
    if not math.isfinite(sum(values)):
        return Peak(point, -math.inf, (0.0, 0.0), (1.0, 0.0, 1.0))
    a, c = 2 * middle - east - west, 2 * middle - north - south
    b = (2 * middle - up - down - a - c) / 2
    gradient = (east - west) / (2 * STEP), (north - south) / (2 * STEP)
    return Peak(point, middle, gradient, (a / STEP**2, b / STEP**2, c / STEP**2))


def starting_point(likelihood: Likelihood) -> Floats:
    """The Weibull optimum by Newton's method on its profile, with intervals at their middles."""
    lives = likelihood.lives
    if lives.first:
        log_shapes, levels = np.meshgrid(np.linspace(-1.2, 2.4, 7), np.linspace(-3, 1.5, 7))
        best = likelihood(log_shapes, levels).argmax()
        return np.array([log_shapes.flat[best], levels.flat[best]])
    late = lives.entry > 0
    logs = np.log(np.concatenate([lives.typical_age, lives.entry[late]]) / likelihood.reference)
    top = logs.max()
    powers = np.concatenate([lives.count, -lives.count[late]]) * [logs**0, logs, logs**2]
    logs = logs - top
    shape, level = 1.5, 0.0
    for _ in range(12):
        total, first, second = (powers @ np.exp(shape * logs)).tolist()
        if total <= 0:
            break
        level = math.log(lives.n_failures / total) - shape * top
        # The reference is the failures' geometric mean, so the score is 1 − shape × mean.
        mean = first / total
        slope = shape * mean + shape**2 * (second / total - mean**2)
        if slope <= 0:
            break
        step = max(-1.0, min(1.0, (1 - shape * mean) / slope))
        if abs(step) < 1e-9 or not 0.05 < shape * math.exp(step) < 100:
            break
        shape *= math.exp(step)
    return np.array([np.log(matching_shape(likelihood.family, shape, level)), level])


def matching_shape(family: type[ShapeScale], shape: Values, level: Values) -> Values:
    """The shape at which this family is most like a Weibull fit."""
    if family is LogNormal:
        return np.minimum((1.3 - 0.25 * np.minimum(level, 0)) / shape, 10)
    if family is Weibull:
        return shape
    # A gamma matches a Weibull's shape in the left tail, and about its square overall.
    return shape ** (1 + np.minimum(1.0, 1.25 * np.exp(np.minimum(level, 0) / 4)) * 0.85)


def climb(likelihood: Likelihood, start: Floats) -> Peak:
    """Newton's method with step halving. The caller checks where it ends."""
    low, high = map(math.log, likelihood.family.shape_limits)
    peak = survey(likelihood, start)
    for _ in range(80):
        step = peak.step()
        size = np.abs(step).max()
        if size < 1e-5:  # the error after this step is its square
            return Peak(peak.point + step, peak.value, (0.0, 0.0), peak.curvature)
        for _ in range(20):
            trial = survey(likelihood, peak.point + step)
            if trial.value >= peak.value - 1e-12 * abs(peak.value):
                break
            step = step / 2
        else:
            break
        peak = trial
        if not low < peak.point[0] < high:
            break
    return peak


def best_level(likelihood: Likelihood, log_shape: Values) -> Floats:
    """The level that maximises the likelihood at each given shape."""
    log_shape, lives = np.asarray(log_shape, float), likelihood.lives
    if likelihood.closed_form:
        return likelihood.weibull_level(log_shape)
    level = np.full(log_shape.shape, -math.log1p(lives.n_censored / lives.all_failures))
    offsets = np.array([-1e-3, 0, 1e-3])
    for _ in range(60):
        values = likelihood(log_shape[..., None], level[..., None] + offsets)
        with np.errstate(all="ignore"):
            slope = (values[..., 2] - values[..., 0]) / 2e-3
            bend = (2 * values[..., 1] - values[..., 0] - values[..., 2]) / 1e-6
            step = np.nan_to_num(np.clip(slope / np.maximum(bend, 1e-9), -2, 2))
        level = level + step
        if np.abs(step).max() < 1e-7:
            break
    return level
