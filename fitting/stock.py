"""lifelines' own likelihood, in the coordinates of ours, so that each can stand for the other."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from .distributions import ShapeScale
from .likelihood import Likelihood
from .lives import Lives
from .special import Floats, Values

# Around a peak, in log shape and level, the two likelihoods are compared at these points.
_PROBES = np.array([[0.0, 0.05, 0.0], [0.0, 0.0, 0.05]])
_CLIPPED = 25.0  # the cumulative hazard beyond which lifelines' likelihood is no longer exact


class StockLikelihood(Likelihood):
    """`fitter` is a lifelines fitter, and `parameters_of` gives a lifetime in its parameters.

    It takes one point at a time, so it is slow.
    """

    def __init__(
        self, ours: Likelihood, fitter: Any, parameters_of: Callable[[ShapeScale, float], Floats]
    ) -> None:
        self.family, self.lives, self.reference = ours.family, ours.lives, ours.reference
        self.prior, self.closed_form = None, False
        self._fitter, self._parameters_of = fitter, parameters_of

    @np.errstate(all="ignore")
    def __call__(self, log_shape: Values, level: Values) -> Floats:
        lives, unit, points = self.lives, self.reference, np.broadcast(log_shape, level)
        loss, ends = self._fitter._negative_log_likelihood_right_censoring, _ends(lives, unit)
        if lives.spans:
            loss = self._fitter._negative_log_likelihood_interval_censoring
        each = self._parameters_of(self.lifetime(*np.transpose([*points])), unit).T
        entry = lives.entry / unit
        losses = [loss(one, ends, lives.exact, entry, lives.count) for one in each]
        total = -lives.count.sum() * np.array(losses) - lives.sums.failures * math.log(unit)
        return np.where(total < np.inf, total, -np.inf).reshape(points.shape)

    def confirms(self, ours: Likelihood, peak: Floats) -> bool:
        """Whether it has the same height and slope as ours at this point, and a top there."""
        probes = peak[:, None] + _PROBES
        theirs = self(*probes)
        if (abs(ours(*probes) - theirs) < 1e-4 + 1e-7 * abs(theirs)).all() and theirs.argmax() == 0:
            return True
        return bool(self.lifetime(*peak).cumulative_hazard(self.lives.lower.max()) > _CLIPPED)


def _ends(lives: Lives, unit: float) -> tuple[Floats, Floats]:
    return np.maximum(lives.lower / unit, 1e-300), np.minimum(lives.upper / unit, 1e300)
