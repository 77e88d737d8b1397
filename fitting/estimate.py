"""Lives to a fitted distribution, or to a statement of what is missing."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike

from .distributions import FAMILIES, ShapeScale
from .likelihood import Likelihood
from .lives import Lives
from .newton import best_level, survey
from .region import Region
from .special import Values

if TYPE_CHECKING:
    from .fitters import CheckedFitter

# Gamma replaces Weibull only where its AIC is lower by more than this.
AIC_MARGIN = 2.0


class FitError(ValueError):
    """The data cannot fix a distribution. `code` is stable, and the text says what is missing."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code, self.message = code, message

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True, eq=False)
class Fit:
    """A fitted lifetime with 95% profile-likelihood bounds.

    `shape_source` is "data", "configured" or "family". `fitter` is the lifelines object, where
    the shape came from the data. With a configured shape and no failure there is no `region`,
    and the scale is its own 95% lower bound.
    """

    lifetime: ShapeScale
    lives: Lives
    log_likelihood: float
    region: Region | None
    shape_source: str = "data"
    fitter: "CheckedFitter | None" = None

    @property
    def distribution(self) -> str:
        return self.lifetime.name

    @property
    def shape(self) -> float:
        return cast(float, self.lifetime.shape)  # float() would show a configured 2 as 2.0

    @property
    def scale(self) -> float:
        return float(self.lifetime.scale)

    @property
    def n_failures(self) -> int:
        return round(self.lives.n_failures)

    @property
    def n_censored(self) -> int:
        return round(self.lives.n_censored)

    @property
    def aic(self) -> float:
        return 2 * (1 if self.shape_source == "configured" else 2) - 2 * self.log_likelihood

    @property
    def shape_bounds(self) -> tuple[float, float]:
        return self.region.shape_bounds if self.region else (self.shape, self.shape)

    @cached_property
    def _edge(self) -> ShapeScale | None:
        return self.region.edge(128) if self.region else None

    @property
    def scale_bounds(self) -> tuple[float, float]:
        if self._edge is None:
            return self.scale, math.inf
        return _extremes(self._edge.scale, self.scale)

    def quantile_bounds(self, share: float = 0.1) -> tuple[float, float]:
        """Bounds on the age by which this share fails: B10 by default."""
        if self._edge is None:
            return float(self.lifetime.quantile(share)), math.inf
        return _extremes(self._edge.quantile(share), self.scale)


def _extremes(ages: Values, scale: float) -> tuple[float, float]:
    """A bound that is twenty orders of magnitude away is only where the search stopped."""
    low, high = float(np.min(ages)), float(np.max(ages))
    return low if low > 1e-20 * scale else 0.0, high if high < 1e20 * scale else math.inf


def fit(
    ages: ArrayLike,
    failed: ArrayLike | None = None,
    *,
    entry_age: ArrayLike | None = None,
    age_lower: ArrayLike | None = None,
    count: ArrayLike | None = None,
    distribution: str = "auto",
    shape: float | None = None,
    optimiser: str = "fast",
) -> Fit:
    """Fit by maximum likelihood. Raises `FitError` where the data cannot fix a shape.

    `failed` is false for a suspension. A failure with `age_lower` happened between that and its
    age. `entry_age` is the age at which observation began. Rows of age 0 are left out.
    "auto" keeps Weibull unless gamma's AIC is lower by more than 2, and means Weibull where
    `shape` is given. `optimiser="stock"` uses lifelines' own optimiser.
    """
    if distribution != "auto" and distribution not in FAMILIES:
        raise ValueError(f'distribution is "{distribution}". Use "auto", "weibull" or "gamma".')
    if optimiser not in ("fast", "stock"):
        raise ValueError(f'optimiser is "{optimiser}". Use "fast" or "stock".')
    lives = Lives.of(ages, failed, entry_age, age_lower, count)
    if shape is not None:
        return fit_with_shape(lives, "weibull" if distribution == "auto" else distribution, shape)
    names = list(FAMILIES) if distribution == "auto" else [distribution]
    return choose(fit_each(lives, names, stock=optimiser == "stock"))


def fit_each(lives: Lives, names: list[str], stock: bool = False) -> dict[str, Fit]:
    """Fit the named families. Where the first has no fit, its `FitError` is raised."""
    _require_spread(lives)
    fits = {names[0]: _fit_family(lives, names[0], stock)}
    for name in names[1:]:
        try:
            fits[name] = _fit_family(lives, name, stock)
        except FitError:
            continue
    return fits


def choose(fits: dict[str, Fit]) -> Fit:
    return min(fits.values(), key=lambda f: f.aic + AIC_MARGIN * (f.distribution != "weibull"))


def _require_spread(lives: Lives) -> None:
    failures = lives.n_failures
    remedy = "wait for failures at two or more ages, or set `shape` from engineering experience."
    if not failures:
        raise FitError("no_failures", f"No failure is on record: {remedy}")
    if failures <= 1 and lives.failed.sum() == 1:
        raise FitError("too_few_failures", f"One failure fixes no shape: {remedy}")
    lower, upper = lives.lower[lives.failed], lives.upper[lives.failed]
    if max(np.ptp(lower), np.ptp(upper)) <= 1e-9 * upper[0]:
        raise FitError(
            "failures_tied",
            f"Every failure has the same age ({upper[0]:g}), which fixes no shape: check whether "
            "planned replacements were logged as failures, or set `shape`.",
        )


def _fit_family(lives: Lives, name: str, stock: bool) -> Fit:
    from lifelines.exceptions import ConvergenceError

    from .fitters import FITTERS

    unfixed = FitError(
        "shape_not_identified",
        "Very different shapes fit the records equally well: add failures at clearly different, "
        "known ages, or set `shape` from engineering experience.",
    )
    try:
        fitter = FITTERS[name](stock=stock).fit_lives(lives)
    except (ConvergenceError, ValueError, ArithmeticError):
        raise unfixed from None
    region = Region(fitter.likelihood, fitter.peak)
    if math.isinf(region.shape_bounds[1]):
        raise unfixed
    life = fitter.likelihood.lifetime(*fitter.peak.point)
    return Fit(life, lives, fitter.peak.value, region, fitter=fitter)


def _least_scale(family: type[ShapeScale], shape: float, lives: Lives) -> float:
    """The scale at which seeing no failure has a chance of 5%."""
    from scipy.optimize import brentq

    def surplus(log_scale: float) -> float:
        life = family(shape, lives.oldest * math.exp(log_scale))
        expected = lives.count @ (
            life.cumulative_hazard(lives.age) - life.cumulative_hazard(lives.entry)
        )
        return float(expected) + math.log(0.05)

    low, high = -np.log(family.standard_age(shape, np.array([1e9, 1e-13])))
    root, _ = brentq(surplus, low, high, xtol=1e-13, full_output=True)
    return lives.oldest * math.exp(root)


def fit_with_shape(lives: Lives, name: str, shape: float) -> Fit:
    """Fit the scale alone."""
    family = FAMILIES[name]
    family(shape, 1.0)  # validates the shape
    if not (lives.age > lives.entry).any():
        raise FitError("no_lives", "No life with any running time is on record. Import some.")
    if not lives.n_failures:
        scale = _least_scale(family, shape, lives)
        return Fit(family(shape, scale), lives, math.log(0.05), None, "configured")
    likelihood, log_shape = Likelihood(family, lives), math.log(shape)
    peak = survey(likelihood, np.array([log_shape, best_level(likelihood, log_shape)]))
    bend = peak.curvature[2]
    if not (math.isfinite(peak.value) and bend > 1e-3 and abs(peak.gradient[1]) < 1e-3 * bend):
        raise FitError(
            "scale_not_identified",
            "The records do not fix a scale: no unit is known to have survived to any age. Add "
            "the units that were still working, or failures with known ages.",
        )
    life = family(shape, likelihood.lifetime(*peak.point).scale)
    return Fit(life, lives, peak.value, Region(likelihood, peak, fixed_shape=True), "configured")
