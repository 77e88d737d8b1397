"""The fit of a typical position, where positions differ."""

import math

import numpy as np

from .distributions import Weibull
from .estimate import Fit
from .likelihood import Likelihood
from .lives import Lives
from .newton import Peak, survey
from .region import Region
from .regression import Regression
from .special import Floats, Values


class _Hill(Likelihood):
    """A normal hill around a joint fit, in the coordinates of the rescaled lives.

    Their own likelihood would take every position's factor as known, and be too sure of the shape.
    """

    def __init__(self, lives: Lives, life: Weibull, joint: Regression) -> None:
        super().__init__(Weibull, lives)
        plain, self.closed_form = Likelihood(Weibull, lives), False
        point = self.point(life)
        _, cross, level = survey(plain, point).curvature
        shape = cross**2 / level + 1 / float(joint.covariance[0, 0])
        self.peak = Peak(point, joint.log_likelihood, (0.0, 0.0), (shape, cross, level))

    def __call__(self, log_shape: Values, level: Values) -> Floats:
        (a, b, c), (u, v) = self.peak.curvature, self.peak.point
        across, along = np.asarray(log_shape) - u, np.asarray(level) - v
        return self.peak.value - (a * across**2 + 2 * b * across * along + c * along**2) / 2


def typical_fit(lives: Lives, joint: Regression, log_scale: float) -> Fit:
    """`lives` are rescaled to those of the typical position, whose ln scale is given."""
    life = Weibull(joint.shape, math.exp(log_scale))
    hill = _Hill(lives, life, joint)
    return Fit(life, lives, joint.log_likelihood, Region(hill, hill.peak))
