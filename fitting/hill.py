"""The top of a likelihood of three or more parameters, and the 95% region around it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import combinations

import numpy as np
from scipy import special

from .region import DROP, Z95
from .special import Floats, pairs

# A function of many points at once, with one point in each column.
Surface = Callable[[Floats], Floats]

_STEP = 3e-4
_ROUGHNESS = 0.005  # in log-likelihood, the error allowed to a rough surface at the edge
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


@cache
def _differences(size: int) -> Floats:
    """Takes the rises at the stencil's points to the gradient, and then the curvature's rows."""
    rises = np.eye(_stencil(size).shape[1])
    ahead, behind, both = rises[1 : size + 1], rises[size + 1 : 2 * size + 1], rises[2 * size + 1 :]
    own, (rows, columns) = -ahead - behind, pairs(size)
    curvature = np.eye(size)[..., None] * own
    mixed = (-both[: rows.size] - both[rows.size :] - own[rows] - own[columns]) / 2
    curvature[rows, columns] = curvature[columns, rows] = mixed
    return np.vstack([(ahead - behind) / (2 * _STEP), *curvature / _STEP**2])


def _slopes(surface: Surface, point: Floats) -> tuple[float, Floats, Floats]:
    """The value, the gradient and the curvature (minus the Hessian), by central differences."""
    size, values = point.size, surface(point[:, None] + _stencil(point.size))
    slopes = _differences(size) @ (values - values[0])
    return float(values[0]), slopes[:size], slopes[size:].reshape(size, size)


def _uphill(gradient: Floats, curvature: Floats) -> Floats:
    """Newton's step, turned round along any axis that curves up."""
    bends, axes = np.linalg.eigh(curvature)
    return axes @ (gradient @ axes / np.maximum(np.abs(bends), 1e-3))


@dataclass(frozen=True, eq=False)
class Hill:
    """A local maximum of `surface` within the box from `low` to `high`.

    `rough` is a quicker surface that is nearly the same, on which to look for the edge first.
    """

    surface: Surface
    low: Floats
    high: Floats
    point: Floats
    value: float
    curvature: Floats
    rough: Surface | None = None

    @classmethod
    @np.errstate(all="ignore")
    def climb(
        cls, surface: Surface, start: Floats, low: Floats, high: Floats, least: float = -math.inf
    ) -> "Hill | None":
        """None if it finds no top, or is plainly not going to get as high as `least`."""
        point, last_gain = np.minimum(np.maximum(start, low), high), math.inf
        for _ in range(100):
            value, gradient, curvature = _slopes(surface, point)
            if not math.isfinite(curvature.sum()):
                return None
            free = point != np.where(gradient < 0, low, high)
            if free.all():
                step = _uphill(gradient, curvature)
            else:
                step = np.zeros(point.size)
                step[free] = _uphill(gradient[free], curvature[free][:, free])
            strides = step[:, None] * (_STRIDES / max(1.0, *map(abs, step.tolist())))
            trials = _within(point[:, None] + strides, low, high)
            values = surface(trials)
            best = values.argmax()
            if not (gain := float(values[best]) - value) > 1e-7:
                return cls(surface, low, high, point, value, curvature)
            if value + gain + 6 * max(gain, last_gain) + 0.3 < least:
                return None
            point, last_gain = trials[:, best], gain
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
        radius, going = np.full(rays.shape[1], Z95), np.arange(rays.shape[1])
        tried = radius.copy()
        for turn in range(9):
            points = self._inside(self.point[:, None] + tried * rays[:, going])
            drop = self.value - self.surface(points)
            short, miss = drop < DROP, abs(drop - DROP)
            inside, outside = np.where(short, tried, inside), np.where(short, outside, tried)
            guess = tried * np.sqrt(DROP / drop)
            quick = (guess > inside) & (guess < outside) & ((turn < 3) | (miss < 0.1))
            radius[going] = np.where(quick, guess, (inside + outside) / 2)
            if not (more := ~(miss < 0.01)).any():
                break
            going, inside, outside = going[more], inside[more], outside[more]
            tried = radius[going]
        return radius * rays

    @cached_property
    @np.errstate(all="ignore")
    def _spokes(self) -> Floats:
        rays = self._axes @ _directions(self.point.size)
        if self.rough is None:
            return self._reach(rays)
        spokes = replace(self, surface=self.rough)._reach(rays)
        ends = self._inside(self.point[:, None] + spokes)
        if (misled := ~(abs(self.surface(ends) - self.rough(ends)) < _ROUGHNESS)).any():
            spokes[:, misled] = self._reach(rays[:, misled])
        return spokes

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

        @lru_cache(1)  # the search asks for the value and the gradient at a point in turn
        def height(*point: float) -> tuple[float, Floats]:
            return with_gradient(self.surface, np.array(point))

        within = {
            "type": "ineq",
            "fun": lambda point: height(*point)[0] - self.value + DROP,
            "jac": lambda point: height(*point)[1],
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
