"""The challengers' likelihood in few operations. `GeneralLikelihood` is the plain form of it."""

from functools import singledispatch

import numpy as np

from .bathtub import EarlyFailures, WeakShare
from .delayed import DelayedWeibull
from .distributions import Distribution
from .general import GeneralLikelihood, uncertain_terms
from .lives import Lives
from .sketch import Sketch, every_age
from .special import Floats, Values

_MOST_LOG_HAZARD = 500.0
_VERY_MANY = 4096


class QuickLikelihood:
    """On a sketch of the ages it is right to about 0.01, where the lifetime fits them."""

    def __init__(self, lives: Lives, sketch: Sketch) -> None:
        self.lives, self._logs, self._weights = lives, sketch.logs[:, None], sketch.weights
        self._failed = failed = sketch.failed
        self._log_ages = float(sketch.weights[:failed] @ sketch.logs[:failed])

    @np.errstate(all="ignore")
    def __call__(self, life: Distribution) -> Floats:
        total = self._weights @ _terms(life, self._logs, self._failed) - self._log_ages
        if self.lives.spans or self.lives.first:
            total += uncertain_terms(life, self.lives)
        return np.where(total < np.inf, total, -np.inf)


def exact_likelihood(lives: Lives) -> QuickLikelihood | GeneralLikelihood:
    """Whichever is quicker: the plain form puts very many ages on a grid."""
    if lives.count.size >= _VERY_MANY:
        return GeneralLikelihood(lives)
    return QuickLikelihood(lives, every_age(lives))


def _weibull(shape: Values, scale: Values, logs: Floats) -> Floats:
    return np.exp(np.minimum(shape * (logs - np.log(scale)), _MOST_LOG_HAZARD))


@singledispatch
def _terms(life: Distribution, logs: Floats, failures: int) -> Floats:
    """log(t f(t)) at the first `failures` of these log ages, and log S at the others."""
    ages = np.exp(logs)
    terms = np.negative(life.cumulative_hazard(ages))
    terms[:failures] += np.log(ages[:failures] * life.hazard(ages[:failures]))
    return terms


@_terms.register
def _delayed(life: DelayedWeibull, logs: Floats, failures: int) -> Floats:
    past = np.log(np.maximum(np.exp(logs) - life.threshold, 0.0))
    log_hazard = life.shape * (past - np.log(life.scale))
    terms = -np.exp(log_hazard)
    terms[:failures] += log_hazard[:failures] - past[:failures] + logs[:failures]
    terms[:failures] += np.log(life.shape)
    return terms


@_terms.register
def _early_failures(life: EarlyFailures, logs: Floats, failures: int) -> Floats:
    early = _weibull(life.early_shape, life.early_scale, logs)
    worn = _weibull(life.shape, life.scale, logs)
    terms = -early - worn
    terms[:failures] += np.log(life.early_shape * early[:failures] + life.shape * worn[:failures])
    return terms


@_terms.register
def _weak_share(life: WeakShare, logs: Floats, failures: int) -> Floats:
    early = _weibull(life.early_shape, life.early_scale, logs)
    worn = _weibull(life.shape, life.scale, logs)
    least = np.minimum(early, worn)  # taken out of both survivals, so that one cannot underflow
    weak = life.early_share * np.exp(least - early)
    sound = (1 - life.early_share) * np.exp(least - worn)
    weak[:failures] *= life.early_shape * early[:failures]
    sound[:failures] *= life.shape * worn[:failures]
    return np.log(weak + sound) - least
