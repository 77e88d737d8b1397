"""The 95% likelihood region of a fit.

The least and greatest value that any quantity takes on the region's edge are its
profile-likelihood bounds, so one edge serves the shape, the scale, B10 and every decision.
"""

import math
from functools import cached_property

import numpy as np

from .distributions import ShapeScale
from .likelihood import Likelihood
from .newton import Peak, best_level
from .rays import EDGE_POINTS, along_rays, is_smooth, smoothed
from .special import Bools, Floats

Z95 = 1.959963984540054
DROP = Z95**2 / 2  # 1.92, by which the edge lies below the peak
MANY_FAILURES = 60  # from which ten rays are tried first
_SHAPE_STEPS = np.linspace(-4, 4, 33)
_LEVEL_STEPS = np.linspace(-3.6, 3.6, 9)


class Region:
    """Found along rays from the peak, and checked. With `fixed_shape` there are just two.

    `edge` has points that were found and checked elsewhere.
    """

    def __init__(
        self,
        likelihood: Likelihood,
        peak: Peak,
        fixed_shape: bool = False,
        edge: Floats | None = None,
    ) -> None:
        self.likelihood, self.peak, self.fixed_shape = likelihood, peak, fixed_shape
        self._found = edge
        self._level_error = 1 / math.sqrt(peak.curvature[2])  # at a given shape

    def _directions(self, count: int) -> Floats:
        if self.fixed_shape:
            return self._level_error * np.array([[0.0, 0.0], [1.0, -1.0]])
        return along_rays(self.peak.curvature, np.ones(count))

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
            # Past a cliff its true size would only make the secant creep.
            miss = np.sqrt(2 * np.clip(drop, 0, 50)) - Z95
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
        if self._found is not None:
            return self._found, False, False
        traced = self._by_rays()
        return traced if self.fixed_shape or self._holds(*traced) else self._by_slices()

    @np.errstate(all="ignore")
    def _holds(self, points: Floats, open_below: bool, open_above: bool) -> bool:
        """Whether the points lie on the edge, and the extreme shapes are the profile's bounds."""
        if open_below or open_above:  # rays cannot follow a ridge that bends away
            return False
        ends = points[:, [points[0].argmin(), points[0].argmax()]]
        nudges = 0.1 * self._level_error * np.array([[-1], [0], [1]])
        below, at, above = self.likelihood(ends[0], ends[1] + nudges)
        profile = at + (above - below) ** 2 / (8 * (2 * at - above - below))
        values = np.append(profile, self.likelihood(*points[:, 5::32]))
        return bool((np.abs(self.peak.value - values - DROP) < 0.02).all())

    @np.errstate(all="ignore")
    def _by_slices(self) -> tuple[Floats, bool, bool]:
        """Slow and sure: the profile's two bounds, then the edge's two levels at shapes between."""
        floor, (top, _) = self.peak.value - DROP, self.peak.point

        def profile(log_shape: Floats) -> Floats:
            return self.likelihood(log_shape, best_level(self.likelihood, log_shape))

        limits = np.log(self.likelihood.family.shape_limits)
        inner, outer, sides = np.full(2, top), limits, np.arange(2)
        open_below = open_above = False
        for turn in range(4):
            grid = inner + np.linspace(0, 1, 13)[:, None] * (outer - inner)
            inside = profile(grid) > floor
            if turn == 0:
                open_below, open_above = bool(inside[:, 0].all()), bool(inside[:, 1].all())
            first = np.where(inside.all(axis=0), 12, np.maximum(inside.argmin(axis=0), 1))
            inner, outer = grid[first - 1, sides], grid[first, sides]
        low, high = (inner + outer) / 2
        angles = np.arange(128) * (2 * math.pi / 128)
        log_shape = (low + high) / 2 + np.cos(angles) * (high - low) / 2
        ridge, side = best_level(self.likelihood, log_shape), np.where(angles < math.pi, 1, -1)
        near, far = np.full(128, -12.0), np.full(128, 5.0)  # logs of the distance from the ridge
        for _ in range(16):
            middle = (near + far) / 2
            inside = self.likelihood(log_shape, ridge + side * np.exp(middle)) > floor
            near, far = np.where(inside, middle, near), np.where(inside, far, middle)
        return np.array([log_shape, ridge + side * np.exp(near)]), open_below, open_above

    def _by_rays(self) -> tuple[Floats, bool, bool]:
        count = 10 if self.likelihood.lives.n_failures >= MANY_FAILURES else 32
        radius, ran_out = self._radii(count)
        if self.fixed_shape:
            return self.peak.point[:, None] + radius * self._directions(2), False, False
        if ran_out.any() or not is_smooth(radius):
            radius, ran_out = self._radii(EDGE_POINTS if count > 10 else 32)
        if radius.size < EDGE_POINTS and not ran_out.any():
            radius = smoothed(radius)
        points = self.peak.point[:, None] + along_rays(self.peak.curvature, radius)
        side = self._directions(ran_out.size)[0][ran_out] if ran_out.any() else np.zeros(0)
        return points, bool((side < 0).any()), bool((side > 0).any())

    @cached_property
    def shape_bounds(self) -> tuple[float, float]:
        points, open_below, open_above = self._traced
        low, high = math.exp(points[0].min()), math.exp(points[0].max())
        return 0.0 if open_below else low, math.inf if open_above else high

    def edge(self, count: int, drop: float = DROP) -> ShapeScale:
        """About this many distributions around the edge, as one with array parameters.

        With a smaller `drop`, they are drawn in toward the peak to lie about that far below it.
        """
        points, peak = self._traced[0], self.peak.point[:, None]
        points = points[:, :: max(1, points.shape[1] // count)]
        if drop < DROP:
            points = peak + (points - peak) * math.sqrt(drop / DROP)
        return self.likelihood.lifetime(*points)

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
        if self.likelihood.closed_form:
            ridge = self.likelihood.weibull_level(log_shape)
        level = ridge + _LEVEL_STEPS * self._level_error
        lives = self.likelihood.lifetime(log_shape, level)
        logs = np.log(lives.scale)
        stretch = np.abs(logs[:, 5:6] - logs[:, 3:4])
        weights = np.exp(self.likelihood(log_shape, level) - self.peak.value) * stretch
        return lives, weights / weights.sum()
