"""Finds the peaks and the 95% edges of many classes' standard fits at once.

These are only leads. Each class's own fit starts from its lead and checks it, and a class with
anything unusual about its lives or its likelihood gets none.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .distributions import Weibull
from .kinds import FAMILIES, STANDARD
from .lead import Lead
from .lives import Lives
from .newton import ACROSS, ALONG, STEP, matching_shape
from .rays import along_rays, is_smooth, smoothed
from .region import DROP, MANY_FAILURES, Z95
from .sketch import sketches_of
from .special import Bools, Floats
from .stacked import Stacked, Summary

_LEAST_FAILURES = 10
_MOST_STEPS = 8


class _Peaks(NamedTuple):
    """`point` has rows for log shape and level, and `curvature` the three of a `Peak`."""

    point: Floats
    value: Floats
    curvature: Floats
    found: Bools

    def some(self, which: Bools) -> "_Peaks":
        return _Peaks(
            self.point[:, which], self.value[which], self.curvature[:, which], self.found[which]
        )


def _is_plain(lives: Lives) -> bool:
    return lives.first is None and lives.spans is None and lives.n_failures >= _LEAST_FAILURES


@np.errstate(all="ignore")
def leads_for(classes: Sequence[Lives]) -> list[dict[str, Lead]]:
    leads: list[dict[str, Lead]] = [{} for _ in classes]
    if not (plain := [i for i, lives in enumerate(classes) if _is_plain(lives)]):
        return leads
    lives = [classes[i] for i in plain]
    summaries = list(map(Summary.of, lives, sketches_of(lives)))
    shape, level = _weibull_peaks(Stacked(Weibull, summaries))
    for name, family in FAMILIES.items():
        likelihood = Stacked(family, summaries)
        peaks = _climb(likelihood, np.array([np.log(matching_shape(family, shape, level)), level]))
        radii = dict(_edges(likelihood, peaks)) if name in STANDARD else {}
        for at in np.flatnonzero(peaks.found).tolist():
            point, curvature = peaks.point[:, at].copy(), peaks.curvature[:, at].copy()
            value = peaks.value[at]
            leads[plain[at]][name] = Lead(
                point, float(value), curvature, radii.get(at, np.zeros(0))
            )
    return leads


def _weibull_peaks(weibull: Stacked) -> tuple[Floats, Floats]:
    """Shapes and levels, roughly, by Newton's method on the profile, as in `starting_point`."""
    shape, logs = np.full(len(weibull.classes), 1.5), np.maximum(weibull.logs, -1e6)
    powers, level = np.array([logs**0, logs, logs**2]), shape
    for turn in range(6):
        total, first, second = weibull.total(powers * np.exp(weibull.for_each_age(shape) * logs))
        mean, level = first / total, np.log(weibull.failures / total)
        slope = shape * mean + shape**2 * (second / total - mean**2)
        shape = shape * np.exp(np.clip((1 - shape * mean) / slope, -1, 1) * (turn < 5))
    return shape, level


def _climb(likelihood: Stacked, start: Floats) -> _Peaks:
    """Newton's method, which is given up wherever the surface is no hill."""
    size = start.shape[1]
    peaks = _Peaks(start, np.zeros(size), np.zeros((3, size)), np.zeros(size, bool))
    going = np.arange(size)
    for _ in range(_MOST_STEPS):
        log_shape, level = peaks.point[:, going]
        middle, east, west, north, south, up, down = likelihood(
            log_shape + ACROSS[:, None], level + ALONG[:, None]
        )
        a, c = 2 * middle - east - west, 2 * middle - north - south
        b, g, h = (2 * middle - up - down - a - c) / 2, east - west, north - south
        step = np.array([c * g - b * h, a * h - b * g]) * (STEP / 2 / (a * c - b * b))
        length, is_hill = np.abs(step).max(axis=0), (c > 0) & (a * c > b * b)
        peaks.point[:, going] += step / np.maximum(length, 1)
        peaks.value[going] = middle + (g * step[0] + h * step[1]) / (4 * STEP)
        peaks.curvature[:, going] = np.array([a, b, c]) / STEP**2
        # The error after a step is about its square.
        peaks.found[going], more = is_hill & (length < 1e-3), is_hill & (length >= 1e-3)
        if not more.any():
            break
        going, likelihood = going[more], likelihood if more.all() else likelihood.some(more)
    return peaks


def _edges(likelihood: Stacked, peaks: _Peaks) -> Iterator[tuple[int, Floats]]:
    """Each class's place and radii, where a few rays show a smooth edge. See `Region`."""
    left = peaks.found.copy()
    for rays, tried in ((10, likelihood.failures >= MANY_FAILURES), (32, True)):
        if (which := left & tried).any():
            radii, holds = _by_rays(likelihood.some(which), peaks.some(which), rays)
            for at, place in zip(np.flatnonzero(holds), np.flatnonzero(which)[holds], strict=True):
                left[place] = False
                yield int(place), radii[:, at].copy()


def _by_rays(likelihood: Stacked, peaks: _Peaks, rays: int) -> tuple[Floats, Bools]:
    def at(radius: Floats) -> Floats:
        steps = along_rays(peaks.curvature[..., None], radius.T)
        return peaks.point[:, None] + steps.swapaxes(1, 2)

    radius, before, miss_before = np.full((rays, peaks.value.size), Z95), 0.0, -Z95
    done = np.zeros(peaks.value.size, bool)
    for _ in range(5):
        miss = np.sqrt(2 * (peaks.value - likelihood(*at(radius)))) - Z95
        step = np.where(np.abs(miss) < 1e-9, 0, miss * (radius - before) / (miss - miss_before))
        before, miss_before, radius = radius, miss, np.where(done, radius, radius - step)
        if (done := done | (np.abs(miss) < 2e-3).all(axis=0)).all():
            break
    points = at(smoothed(radius.T).T)
    return radius, done & is_smooth(radius.T) & _holds(likelihood, peaks, points)


def _holds(likelihood: Stacked, peaks: _Peaks, points: Floats) -> Bools:
    """Whether the points lie on the edge, and the extreme shapes are the profile's bounds."""
    extremes = np.array([points[0].argmin(axis=0), points[0].argmax(axis=0)])
    shapes, levels = np.take_along_axis(points, extremes[None], axis=1)
    nudge = 0.1 / np.sqrt(peaks.curvature[2])
    below, on, above = (likelihood(shapes, levels + side * nudge) for side in (-1, 0, 1))
    profile = on + (above - below) ** 2 / (8 * (2 * on - above - below))
    values = np.vstack([profile, likelihood(*points[:, 5::32])])
    low, high = np.log(likelihood.family.shape_limits)
    is_closed = (shapes[0] > low) & (shapes[1] < high)
    return is_closed & (np.abs(peaks.value - values - DROP) < 0.02).all(axis=0)
