"""What a search of many classes at once tells one class's fit."""

import math
from typing import NamedTuple

import numpy as np

from .newton import Peak
from .region import EDGE_POINTS
from .special import Floats


class Lead(NamedTuple):
    """A peak of the sketched lives, and the distance to any smooth 95% edge along some rays."""

    point: Floats
    value: float
    curvature: Floats
    radii: Floats

    def edge_around(self, peak: Peak) -> Floats | None:
        """None unless the sketch was right about the peak of the whole lives."""
        is_right = abs(peak.value - self.value) < 0.02 and abs(peak.point - self.point).max() < 1e-3
        if not (self.radii.size and is_right):
            return None
        return peak.point[:, None] + along_rays(self.curvature, smoothed(self.radii))


def smoothed(radii: Floats) -> Floats:
    """The radii of a whole edge, through these few."""
    spectrum = np.fft.rfft(radii)
    spectrum[-1] /= 2
    return np.fft.irfft(spectrum, EDGE_POINTS) * (EDGE_POINTS / radii.size)


def along_rays(curvature: Floats, radii: Floats) -> Floats:
    """Steps from the peak, with `radii` in standard errors. Classes may go along a last axis."""
    (a, b, c), turns = curvature, np.arange(len(radii)) * (2 * math.pi / len(radii))
    angles = turns.reshape(-1, *[1] * (radii.ndim - 1))
    across = radii * np.cos(angles) * np.sqrt(c / (a * c - b * b))
    return np.array([across, radii * np.sin(angles) / np.sqrt(c) - b / c * across])
