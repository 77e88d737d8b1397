"""Classes of one family share evidence about their shape, by empirical Bayes.

Log shapes are taken to be normal across the family. Each class's likelihood for its shape has its
scale integrated out, which also removes most of the upward bias of a shape from few failures.
"""

import math
from dataclasses import replace

import numpy as np

from .distributions import Weibull
from .estimate import Fit, FitError
from .kinds import FAMILIES
from .likelihood import Likelihood, ShapePrior
from .lives import Lives
from .newton import best_level, climb
from .region import Region
from .special import Floats

# What shapes are like before any failure is seen: their median, and the spread of their logarithm.
# The gamma's and the lognormal's give lives about as much scatter as the Weibull's.
USUAL_SHAPES = {"weibull": (1.7, 0.6), "gamma": (2.7, 1.1), "lognormal": (0.75, 0.6)}

_SPREADS = np.linspace(0.03, 1.5, 36)
_SPREAD_SCALE = 0.75  # of a half-normal prior, which matters only in a family of two or three


def _evidence(likelihood: Likelihood, log_shapes: Floats) -> Floats:
    """The likelihood of each shape, integrated over the log of the scale by Laplace's method."""
    level = best_level(likelihood, log_shapes)
    values = likelihood(log_shapes, level)
    with np.errstate(all="ignore"):
        scales = [
            likelihood.lifetime(log_shapes, np.nan_to_num(level) + d).scale for d in (0, 0.01)
        ]
        values = values + np.log(np.abs(np.log(scales[0] / scales[1])))
    values = np.where(np.isfinite(values), values, -np.inf)
    return np.exp(values - values.max())


def pool(members: dict[str, Lives], name: str = "weibull") -> dict[str, Fit]:
    """A fit for each member with a failure, drawn toward the shapes of the others.

    A member's prior comes from the other members alone, so that its own data count once. It
    allows for what they leave unknown about the family's centre and spread.
    """
    family = FAMILIES[name]
    members = {key: lives for key, lives in members.items() if lives.all_failures}
    if len(members) < 2:
        return {}
    grid = np.linspace(math.log(0.1), math.log(60 if family is Weibull else 3000), 257)
    evidence = np.array([_evidence(Likelihood(family, lives), grid) for lives in members.values()])
    centres = grid[20:-20:2]
    kernel = np.exp(-0.5 * ((grid - centres[:, None, None]) / _SPREADS[:, None]) ** 2)
    kernel /= kernel.sum(axis=2, keepdims=True)
    each = np.log(np.maximum(kernel @ evidence.T, 1e-300))  # centre × spread × member
    together = each.sum(axis=2) - 0.5 * (_SPREADS / _SPREAD_SCALE) ** 2
    fits = {}
    for index, (key, lives) in enumerate(members.items()):
        others = together - each[:, :, index]
        weights = np.exp(others - others.max())
        weights /= weights.sum()
        centre = weights.sum(axis=1) @ centres
        variance = (weights * ((centres[:, None] - centre) ** 2 + _SPREADS**2)).sum()
        if variance > 1.0:  # the others say too little to be worth borrowing
            continue
        # The 1/shape from integrating out the scale moves a normal prior down by its variance.
        prior = ShapePrior(
            centre - variance * (1.0 if family is Weibull else 0.5), math.sqrt(variance)
        )
        try:
            fits[key] = _fit_with_prior(Likelihood(family, lives, prior), centre)
        except FitError:
            continue
    return fits


def fit_with_usual_shape(lives: Lives) -> Fit:
    """A Weibull whose shape is drawn toward the usual one, for lives that bound it only below."""
    centre, spread = USUAL_SHAPES["weibull"]
    likelihood = Likelihood(Weibull, lives, ShapePrior(math.log(centre), spread))
    return replace(_fit_with_prior(likelihood, math.log(centre)), shape_source="usual")


def _fit_with_prior(likelihood: Likelihood, start: float) -> Fit:
    peak = climb(likelihood, np.array([start, best_level(likelihood, start)]))
    if not peak.is_top():
        raise FitError("shape_not_identified", "Even with its family, the class has no fit.")
    region = Region(likelihood, peak)
    if math.isinf(region.shape_bounds[1]):
        raise FitError("shape_not_identified", "Even with its family, the shape has no bound.")
    plain = float(Likelihood(likelihood.family, likelihood.lives)(*peak.point))
    return Fit(likelihood.lifetime(*peak.point), likelihood.lives, plain, region, "family")
