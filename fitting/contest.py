"""Sets Weibull and gamma against the other lifetimes, and says which the data cannot rule out."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .bathtub import Bathtub
from .challengers import WideRegion, fit_delayed, fit_early_failures, fit_weak_share, worn_failures
from .diagnostics import largest_departure
from .estimate import Fit, FitError, choose, fit_family, fit_plainly
from .lives import Lives
from .region import DROP
from .workings import NO_WORKINGS, Workings

LEAST_TO_CHALLENGE = 10  # failures
_LEAST_WORN = 3  # failures, for a bathtub's wear-out to be more than a guess
_SIGN_OF_MISFIT = 2.5  # in log-likelihood. Without it, no costly fit could gain enough to matter

_PER_PARAMETER = 2.0  # the log-likelihood that a further parameter must gain. Chance seldom does

# Each costly challenger's fit, and its parameters beyond two.
_SEARCHES = {
    "weibull3": (fit_delayed, 1),
    "early_failures": (fit_early_failures, 2),
    "weak_share": (fit_weak_share, 3),
}
CHALLENGERS = ("lognormal", *_SEARCHES)


@dataclass(frozen=True, eq=False)
class Rival:
    """A fit that the data cannot rule out. Its lifetimes count down to `drop` below its top."""

    fit: Fit
    weight: float
    drop: float


def _wide_fit(region: WideRegion | None, lives: Lives) -> Fit | None:
    if region is None:
        return None
    if isinstance(life := region.best, Bathtub) and worn_failures(life, lives) < _LEAST_WORN:
        return None
    return Fit(life, lives, region.hill.value, region)


def _worth_trying(weibull: Fit) -> Iterator[str]:
    lives, life = weibull.lives, weibull.lifetime
    if lives.all_failures < LEAST_TO_CHALLENGE:
        return
    unsure = lives.first is not None or bool(lives.interval.any())
    misfit = unsure or largest_departure(life, lives) > _SIGN_OF_MISFIT
    quiet = np.minimum(lives.lower, lives.upper.min(initial=math.inf))
    missing = np.maximum(life.cumulative_hazard(quiet) - life.cumulative_hazard(lives.entry), 0)
    if misfit or lives.count @ missing > 1.5:
        yield "weibull3"
    if misfit:
        yield from ("early_failures", "weak_share")


class Challenge(NamedTuple):
    """`beaten` names the costly searches that found nothing which could be a rival."""

    fits: list[Fit]
    beaten: tuple[str, ...]


def challenge(
    weibull: Fit, allowed: Collection[str] = CHALLENGERS, known: Workings = NO_WORKINGS
) -> Challenge:
    """The challengers that have a fit to the same lives, but for those that are plainly beaten."""
    fits, beaten, lead = list[Fit](), [*known.beaten], known.leads.get("lognormal")
    if "lognormal" in allowed and not (lead and lead.value < weibull.log_likelihood - 2 * DROP):
        with suppress(FitError):
            fits.append(fit_plainly(weibull.lives, "lognormal", lead))
    for name in _worth_trying(weibull):
        if name in allowed and name not in beaten:
            search, further = _SEARCHES[name]
            least = weibull.log_likelihood + _PER_PARAMETER * further - DROP
            fit = _wide_fit(search(weibull.lives, weibull.lifetime, least), weibull.lives)
            fits += [fit] if fit else []
            if fit is None or fit.log_likelihood < least:
                beaten.append(name)
    return Challenge(fits, tuple(beaten))


def highest_likelihood(weibull: Fit) -> float:
    """Of the Weibull or a bathtub, less 1 for each further parameter. Wear-out need not show."""
    best = weibull.log_likelihood
    if weibull.lives.all_failures >= LEAST_TO_CHALLENGE:
        for search, further in (_SEARCHES["early_failures"], _SEARCHES["weak_share"]):
            region = search(weibull.lives, weibull.lifetime, best + further)
            # Lives that are cut at their last failure can always fit a wall of wear-out there.
            if region and region.best.shape < 10:
                best = max(best, region.hill.value - further)
    return best


def fit_named(weibull: Fit, name: str, stock: bool = False) -> Fit:
    """The challenger that a user asked for: "lognormal", "weibull3" or "bathtub"."""
    lives = weibull.lives
    if name == "lognormal":
        return fit_family(lives, name, stock)
    searches = [fit_delayed] if name == "weibull3" else [fit_early_failures, fit_weak_share]
    fits = [fit for s in searches if (fit := _wide_fit(s(lives, weibull.lifetime), lives))]
    best = min(fits, key=lambda fit: fit.aic, default=None)
    if best is None or lives.all_failures <= best.n_parameters:
        raise FitError(
            "shape_not_identified",
            f'The records are too few for a "{name}" lifetime, or show no sign of one: set '
            '`distribution` to "auto".',
        )
    return best


def winner(standard: Mapping[str, Fit], challengers: Sequence[Fit], stock: bool = False) -> Fit:
    fits = [*standard.values()]
    if fits[0].lives.all_failures >= LEAST_TO_CHALLENGE:
        fits += challengers
    best = choose(fits)
    if best.distribution == "lognormal":  # a fit that is stored goes through lifelines
        try:
            return fit_family(best.lives, "lognormal", stock)
        except FitError:
            return winner(standard, [fit for fit in challengers if fit is not best], stock)
    return best


def _score(fit: Fit) -> float:
    return fit.log_likelihood - _PER_PARAMETER * (fit.n_parameters - 2)


def rivals_of(chosen: Fit, others: Sequence[Fit]) -> tuple[Rival, ...]:
    """`chosen`, with its whole region, and then the others that score within 1.92 of the best."""
    best = max(map(_score, (chosen, *others)))
    kept = [chosen, *(fit for fit in others if _score(fit) > best - DROP)]
    weights = [math.exp(_score(fit) - best) for fit in kept]
    return tuple(
        Rival(fit, weight / sum(weights), DROP if fit is chosen else DROP + _score(fit) - best)
        for fit, weight in zip(kept, weights, strict=True)
    )
