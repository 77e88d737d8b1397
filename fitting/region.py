"""The 95% likelihood region of a fit.

The least and greatest value that any quantity takes on the region's edge are its
profile-likelihood bounds, so one edge serves the shape, the scale, B10 and every decision.
"""

import math
from functools import cached_property

import numpy as np

from .distributions import ShapeScale, Weibull
from .likelihood import Likelihood
from .newton import Peak
from .special import Bools, Floats

Z95 = 1.959963984540054
_SHAPE_STEPS = np.linspace(-4, 4, 33)
_LEVEL_STEPS = np.linspace(-3.6, 3.6, 9)


class Region:
    """Found along rays from the peak. With `fixed_shape` there are two, along the level."""

    def __init__(self, likelihood: Likelihood, peak: Peak, fixed_shape: bool = False) -> None:
        self.likelihood, self.peak, self.fixed_shape = likelihood, peak, fixed_shape
        _, b, c = peak.curvature
        across = 0.0 if fixed_shape else math.sqrt(c / peak.determinant)
        # Columns: one standard error along the ridge, and one across it.
        self._axes = np.array([[across, 0.0], [-b / c * across, 1 / math.sqrt(c)]])

    def _directions(self, count: int) -> Floats:
        if self.fixed_shape:
            return self._axes @ np.array([[0.0, 0.0], [1.0, -1.0]])
        angles = np.arange(count) * (2 * math.pi / count)
        return self._axes @ np.array([np.cos(angles), np.sin(angles)])

    @np.errstate(all="ignore")
    def _radii(self, count: int) -> tuple[Floats, Bools]:
        """How far the edge is along each ray, and whether the ray ran out before it."""
        (u, v), (du, dv) = self.peak.point, self._directions(count)
        low, high = map(math.log, self.likelihood.family.shape_limits)
        reach = np.minimum(np.abs(np.where(du > 0, high - u, low - u) / du), 200 / np.abs(dv))
        inside, outside = np.zeros(du.size), np.full(du.size, np.inf)
        radius, before, miss_before = np.minimum(Z95, reach), inside, -Z95
        for _ in range(60):
            drop = self.peak.value - self.likelihood(u + radius * du, v + radius * dv)
            # The root of the deviance is nearly linear along a ray, so the secant is quick.
            miss = np.sqrt(2 * np.maximum(drop, 0)) - Z95
            ran_out = (miss < 0) & (radius >= reach)
            inside = np.where(miss < 0, radius, inside)
            outside = np.where(miss < 0, outside, radius)
            guess = radius - miss * (radius - before) / (miss - miss_before)
            sound = (guess >= inside) & (guess <= outside)
            if not sound.all():
                safe = np.where(np.abs(miss) < 1e-9, radius, (inside + outside) / 2)
                guess = np.where(sound, guess, np.minimum(safe, 2 * radius))
            before, miss_before, radius = radius, miss, np.minimum(guess, reach)
            if (ran_out | (np.abs(miss) < 2e-3)).all():
                return radius, ran_out
        return radius, radius >= reach

    @cached_property
    def _traced(self) -> tuple[Floats, bool, bool]:
        """Points on the edge, and whether it is open toward small and toward great shapes."""
        count = 10 if self.likelihood.lives.n_failures >= 60 else 32
        radius, ran_out = self._radii(count)
        if self.fixed_shape:
            return self.peak.point[:, None] + radius * self._directions(2), False, False
        spectrum = np.fft.rfft(radius)
        if ran_out.any() or abs(spectrum[-1]) > 5e-4 * abs(spectrum[0]):
            radius, ran_out = self._radii(256 if count > 10 else 32)
            spectrum = np.fft.rfft(radius)
        if radius.size < 256 and not ran_out.any():
            spectrum[-1] /= 2
            radius = np.fft.irfft(spectrum, 256) * (256 / radius.size)
        points = self.peak.point[:, None] + radius * self._directions(radius.size)
        side = self._directions(ran_out.size)[0][ran_out] if ran_out.any() else np.zeros(0)
        return points, bool((side < 0).any()), bool((side > 0).any())

    @property
    def shape_bounds(self) -> tuple[float, float]:
        points, open_below, open_above = self._traced
        low, high = math.exp(points[0].min()), math.exp(points[0].max())
        return 0.0 if open_below else low, math.inf if open_above else high

    def edge(self, count: int) -> ShapeScale:
        """About this many distributions around the edge, as one with array parameters."""
        points = self._traced[0]
        return self.likelihood.lifetime(*points[:, :: max(1, points.shape[1] // count)])

    def cloud(self) -> tuple[ShapeScale, Floats]:
        """A grid of distributions, shapes down and levels across, and the weight of each.

        The weights are the posterior under a prior that is flat in log shape and log scale,
        the one whose probabilities match confidence levels for a Weibull.
        """
        (u, v), points = self.peak.point, self._traced[0]
        steps = np.zeros(1) if self.fixed_shape else _SHAPE_STEPS
        limits = np.log(self.likelihood.family.shape_limits)
        low, high = np.clip(u + (np.array([points[0].min(), points[0].max()]) - u) * 2, *limits)
        log_shape = ((low + high) / 2 + steps / 8 * (high - low))[:, None]
        _, b, c = self.peak.curvature
        ridge = v - b / c * (log_shape - u)
        if self.likelihood.family is Weibull and not self.likelihood.lives.interval.any():
            ridge = self.likelihood.weibull_level(log_shape)
        level = ridge + _LEVEL_STEPS * self._axes[1, 1]
        lives = self.likelihood.lifetime(log_shape, level)
        logs = np.log(lives.scale)
        stretch = np.abs(logs[:, 5:6] - logs[:, 3:4])
        weights = np.exp(self.likelihood(log_shape, level) - self.peak.value) * stretch
        return lives, weights / weights.sum()
