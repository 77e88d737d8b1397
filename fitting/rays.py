"""Evenly spaced rays from the peak of a two-parameter likelihood. Radii are in standard errors.

Rays go along the last axis, and classes may go along one before it.
"""

import math
from functools import cache

import numpy as np

from .special import Bools, Floats

EDGE_POINTS = 256


@cache
def _circle(rays: int) -> Floats:
    angles = np.arange(rays) * (2 * math.pi / rays)
    return np.array([np.cos(angles), np.sin(angles)])


@cache
def _interpolation(rays: int) -> Floats:
    """Takes a few radii to those of the Fourier series through them."""
    spectra = np.fft.rfft(np.eye(rays), axis=0)
    spectra[-1] /= 2
    return np.fft.irfft(spectra, EDGE_POINTS, axis=0) * (EDGE_POINTS / rays)


def smoothed(radii: Floats) -> Floats:
    """The radii of a whole edge, through these few."""
    return (_interpolation(radii.shape[-1]) @ np.ascontiguousarray(radii)[..., None])[..., 0]


def is_smooth(radii: Floats) -> Bools:
    """Whether the last term of their Fourier series is small beside the first."""
    finest = (radii[..., ::2] - radii[..., 1::2]).cumsum(axis=-1)[..., -1]
    return abs(finest) <= 5e-4 * radii.cumsum(axis=-1)[..., -1]  # summed in a fixed order


def along_rays(curvature: Floats | tuple[float, float, float], radii: Floats) -> Floats:
    """Steps from the peak, in log shape and level. The first ray follows the ridge."""
    (a, b, c), (cosines, sines) = curvature, _circle(radii.shape[-1])
    across = radii * cosines * np.sqrt(c / (a * c - b * b))
    return np.array([across, radii * sines / np.sqrt(c) - b / c * across])
