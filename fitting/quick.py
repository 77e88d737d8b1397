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
        self._counts = sketch.weights[: sketch.failed]

    @np.errstate(all="ignore")
    def __call__(self, life: Distribution) -> Floats:
        log_rate, hazard = _terms(life, self._logs, self._counts.size)
        total = self._counts @ log_rate - self._weights @ hazard + uncertain_terms(life, self.lives)
        return np.where(total < np.inf, total, -np.inf)


def exact_likelihood(lives: Lives) -> QuickLikelihood | GeneralLikelihood:
    """Whichever is quicker: the plain form puts very many ages on a grid."""
    if lives.count.size >= _VERY_MANY:
        return GeneralLikelihood(lives)
    return QuickLikelihood(lives, every_age(lives))


def _weibull(shape: Values, scale: Values, logs: Floats) -> Floats:
    return np.exp(np.minimum(shape * (logs - np.log(scale)), _MOST_LOG_HAZARD))


@singledispatch
def _terms(life: Distribution, logs: Floats, failures: int) -> tuple[Values, Values]:
    """log h at the first `failures` of these log ages, and H at all of them."""
    ages = np.exp(logs)
    return np.log(life.hazard(ages[:failures])), life.cumulative_hazard(ages)


@_terms.register
def _delayed(life: DelayedWeibull, logs: Floats, failures: int) -> tuple[Values, Values]:
    past = np.log(np.maximum(np.exp(logs) - life.threshold, 0.0))
    log_hazard = life.shape * (past - np.log(life.scale))
    return (log_hazard - past)[:failures] + np.log(life.shape), np.exp(log_hazard)


@_terms.register
def _early_failures(life: EarlyFailures, logs: Floats, failures: int) -> tuple[Values, Values]:
    early = _weibull(life.early_shape, life.early_scale, logs)
    worn = _weibull(life.shape, life.scale, logs)
    rate = life.early_shape * early[:failures] + life.shape * worn[:failures]
    return np.log(rate) - logs[:failures], early + worn


@_terms.register
def _weak_share(life: WeakShare, logs: Floats, failures: int) -> tuple[Values, Values]:
    early = _weibull(life.early_shape, life.early_scale, logs)
    worn = _weibull(life.shape, life.scale, logs)
    weak, sound = np.log(life.early_share) - early, np.log1p(-life.early_share) - worn
    # Survivors of the rarer kind, for each of the commoner.
    odds, is_weak = np.exp(-np.abs(weak - sound)), (weak > sound)[:failures]
    log_both = np.log(1 + odds)
    of_weak, of_sound = life.early_shape * early[:failures], life.shape * worn[:failures]
    rate = np.where(
        is_weak, of_weak + odds[:failures] * of_sound, of_sound + odds[:failures] * of_weak
    )
    log_rate = np.log(rate) - log_both[:failures] - logs[:failures]
    return log_rate, -(np.maximum(weak, sound) + log_both)
