"""The top of a likelihood of three or more parameters, and the 95% region around it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations

import numpy as np
from scipy import special

from .region import DROP, Z95
from .special import Floats, pairs

# A function of many points at once, with one point in each column.
Surface = Callable[[Floats], Floats]

_STEP = 3e-4
_STRIDES = np.array([2.0, 1, 0.5, 0.25, 0.1, 0.03, 0.003])


@cache
def _stencil(size: int) -> Floats:
    unit = np.eye(size)
    both = np.array([unit[i] + unit[j] for i, j in combinations(range(size), 2)])
    return _STEP * np.vstack([np.zeros(size), unit, -unit, both, -both]).T


@cache
def _directions(size: int) -> Floats:
    """Unit vectors, spread evenly in opposite pairs by Roberts's low-discrepancy sequence."""
    count = 6 * 2 ** (size - 1)
    ratio = max(np.roots([1, *[0] * (size - 1), -1, -1]).real)
    even = (0.5 + np.outer(ratio ** -np.arange(1.0, size + 1), np.arange(1, count + 1))) % 1
    normal = special.ndtri(even)
    normal /= np.linalg.norm(normal, axis=0)
    return np.hstack([normal, -normal])


def _within(points: Floats, low: Floats, high: Floats) -> Floats:
    return np.minimum(np.maximum(points, low[:, None]), high[:, None])


def _slopes(surface: Surface, point: Floats) -> tuple[float, Floats, Floats]:
    """The value, the gradient and the curvature (minus the Hessian), by central differences."""
    size, values = point.size, surface(point[:, None] + _stencil(point.size))
    middle, ahead, behind = values[0], values[1 : size + 1], values[size + 1 : 2 * size + 1]
    own = 2 * middle - ahead - behind
    rows, columns = pairs(size)
    curvature = np.diag(own)
    both = 2 * middle - values[2 * size + 1 :].reshape(2, -1).sum(axis=0)
    curvature[rows, columns] = curvature[columns, rows] = (both - own[rows] - own[columns]) / 2
    return float(middle), (ahead - behind) / (2 * _STEP), curvature / _STEP**2


@dataclass(frozen=True, eq=False)
class Hill:
    """A local maximum of `surface` within the box from `low` to `high`."""

    surface: Surface
    low: Floats
    high: Floats
    point: Floats
    value: float
    curvature: Floats

    @classmethod
    @np.errstate(all="ignore")
    def climb(
        cls, surface: Surface, start: Floats, low: Floats, high: Floats, least: float = -math.inf
    ) -> "Hill | None":
        """Newton's method, turned uphill where the surface is a saddle.

        None if it finds no top, or is plainly not going to get as high as `least`.
        """
        point, gains = np.clip(start, low, high), [math.inf]
        for _ in range(100):
            value, gradient, curvature = _slopes(surface, point)
            if not np.isfinite(curvature).all():
                return None
            free = ~(((point <= low) & (gradient < 0)) | ((point >= high) & (gradient > 0)))
            bends, axes = np.linalg.eigh(curvature if free.all() else curvature[free][:, free])
            step = np.zeros(point.size)
            step[free] = axes @ (axes.T @ gradient[free] / np.maximum(np.abs(bends), 1e-3))
            strides = step[:, None] / max(1.0, np.abs(step).max()) * _STRIDES
            trials = _within(point[:, None] + strides, low, high)
            values = surface(trials)
            if not values.max() > value + 1e-7:
                return cls(surface, low, high, point, value, curvature)
            gains.append(values.max() - value)
            if values.max() + 6 * max(gains[-2:]) + 0.3 < least:
                return None
            point = trials[:, values.argmax()]
        return None

    def _inside(self, points: Floats) -> Floats:
        return _within(points, self.low, self.high)

    @cached_property
    def _axes(self) -> Floats:
        """Columns of about one standard error each, at right angles on the surface."""
        bends, axes = np.linalg.eigh(self.curvature)
        return axes / np.sqrt(np.maximum(np.abs(bends), 0.3))

    @np.errstate(all="ignore")
    def _reach(self, rays: Floats) -> Floats:
        """Each ray, stretched or shrunk to where the surface has dropped by 1.92."""
        inside, outside = np.zeros(rays.shape[1]), np.full(rays.shape[1], 8 * Z95)
        radius, drop = np.full(rays.shape[1], Z95), np.zeros(rays.shape[1])
        for turn in range(9):
            if not (going := ~(abs(drop - DROP) < 0.01)).any():
                break
            points = self._inside(self.point[:, None] + (radius * rays)[:, going])
            drop[going] = self.value - self.surface(points)
            inside = np.where(drop < DROP, radius, inside)
            outside = np.where(drop < DROP, outside, radius)
            guess = radius * np.sqrt(DROP / drop)
            quick = (guess > inside) & (guess < outside) & ((turn < 3) | (abs(drop - DROP) < 0.1))
            radius = np.where(going, np.where(quick, guess, (inside + outside) / 2), radius)
        return radius * rays

    @cached_property
    def _spokes(self) -> Floats:
        return self._reach(self._axes @ _directions(self.point.size))

    def edge(self, drop: float = DROP) -> Floats:
        """Points at which the surface lies about `drop` below the top."""
        return self._inside(self.point[:, None] + self._spokes * math.sqrt(drop / DROP))

    @np.errstate(all="ignore")
    def cloud(self) -> tuple[Floats, Floats]:
        """Points and weights for averaging over the likelihood: one point along each ray."""
        count = self._spokes.shape[1] // 2
        shares = np.tile(np.arange(count) + 0.5, 2) / count
        deviance = special.chdtri(self.point.size, shares)
        points = self._inside(self.point[:, None] + self._spokes * np.sqrt(deviance) / Z95)
        weights = np.exp(np.minimum(self.surface(points) - self.value + deviance / 2, 1.0))
        return points, weights / weights.sum()

    @np.errstate(all="ignore")
    def bounds(self, quantity: Surface) -> tuple[float, float]:
        """Profile bounds on a positive quantity: 0 or infinity where the box alone stops it."""
        from scipy.optimize import minimize

        size, edge = self.point.size, self.edge()
        on_edge, stencil = np.log(quantity(edge)), _stencil(size)[:, : 2 * size + 1]

        def with_gradient(function: Surface, point: Floats) -> tuple[float, Floats]:
            values = np.nan_to_num(function(point[:, None] + stencil), neginf=-1e6)
            return values[0], (values[1 : size + 1] - values[size + 1 :]) / (2 * _STEP)

        within = {
            "type": "ineq",
            "fun": lambda point: with_gradient(self.surface, point)[0] - self.value + DROP,
            "jac": lambda point: with_gradient(self.surface, point)[1],
        }

        def extreme(sign: float) -> float:
            def loss(point: Floats) -> tuple[float, Floats]:
                return with_gradient(lambda points: -sign * np.log(quantity(points)), point)

            point, box = edge[:, (sign * on_edge).argmax()], np.transpose([self.low, self.high])
            found = minimize(loss, point, jac=True, bounds=box, constraints=within, method="SLSQP")
            if within["fun"](found.x) > -0.005 and found.fun < loss(point)[0]:
                point = found.x
            if within["fun"](point) > 0.05:
                return math.exp(sign * math.inf)
            return float(quantity(point[:, None])[0])

        return extreme(-1.0), extreme(1.0)
