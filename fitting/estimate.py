"""Lives to a fitted distribution, or to a statement of what is missing."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike

from .challengers import WideRegion
from .distributions import ShapeScale
from .kinds import FAMILIES, STANDARD, Parametric
from .lead import Lead
from .likelihood import Likelihood
from .lives import Lives
from .newton import best_level, climb, starting_point, survey
from .region import Region
from .special import Values
from .workings import NO_WORKINGS, Workings

if TYPE_CHECKING:
    from .fitters import CheckedFitter

# By how much a lifetime's AIC must be below Weibull's for it to take over.
_MARGINS = {"weibull": 0.0, "gamma": 2.0, "lognormal": 4.0, "weibull3": 6.0, "bathtub": 8.0}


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

    `shape_source` is "data", "configured", "family", "usual", "assumed" or "constant". `fitter` is
    the lifelines object, where the shape came from the data and lifelines can express the fit. With
    a configured shape and no failure there is no `region`: the scale is its own 95% lower bound.
    """

    lifetime: Parametric
    lives: Lives
    log_likelihood: float
    region: Region | WideRegion | None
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
        return round(self.lives.all_failures)

    @property
    def n_censored(self) -> int:
        return round(self.lives.n_censored)

    @property
    def n_parameters(self) -> int:
        return len(fields(self.lifetime)) - (self.shape_source in ("configured", "constant"))

    @property
    def aic(self) -> float:
        return 2 * self.n_parameters - 2 * self.log_likelihood

    @cached_property
    def shape_bounds(self) -> tuple[float, float]:
        return self.region.shape_bounds if self.region else (self.shape, self.shape)

    @cached_property
    def _edge(self) -> Parametric | None:
        return self.region.edge(128) if self.region else None

    def _age_bounds(self, age_of: Callable[[Parametric], Values]) -> tuple[float, float]:
        if isinstance(self.region, WideRegion):
            return self.region.bounds(age_of)
        if self._edge is None:
            return float(age_of(self.lifetime)), math.inf
        return _extremes(age_of(self._edge), self.scale)

    @property
    def scale_bounds(self) -> tuple[float, float]:
        return self._age_bounds(lambda life: life.scale)

    def quantile_bounds(self, share: float = 0.1) -> tuple[float, float]:
        """Bounds on the age by which this share fails: B10 by default."""
        return self._age_bounds(lambda life: life.quantile(share))


def _extremes(ages: Values, scale: float) -> tuple[float, float]:
    """A bound that is twenty orders of magnitude away is only where the search stopped."""
    low, high = float(np.asarray(ages).min()), float(np.asarray(ages).max())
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
        raise ValueError(
            f'distribution is "{distribution}". Use "auto", "weibull", "gamma" or "lognormal".'
        )
    if optimiser not in ("fast", "stock"):
        raise ValueError(f'optimiser is "{optimiser}". Use "fast" or "stock".')
    lives = Lives.of(ages, failed, entry_age, age_lower, count)
    if shape is not None:
        return fit_with_shape(lives, "weibull" if distribution == "auto" else distribution, shape)
    names = list(STANDARD) if distribution == "auto" else [distribution]
    return choose(fit_each(lives, names, stock=optimiser == "stock").values())


def fit_each(
    lives: Lives, names: list[str], stock: bool = False, known: Workings = NO_WORKINGS
) -> dict[str, Fit]:
    """Fit the named families. Where the first has no fit, its `FitError` is raised."""
    _require_spread(lives)
    fits = {names[0]: fit_family(lives, names[0], stock, known)}
    for name in names[1:]:
        try:
            fits[name] = fit_family(lives, name, stock, known)
        except FitError:
            continue
    return fits


def choose(fits: Iterable[Fit]) -> Fit:
    return min(fits, key=lambda fit: fit.aic + _MARGINS[fit.distribution])


def _require_spread(lives: Lives) -> None:
    if lives.first and lives.all_failures > max(2, lives.n_failures):
        return
    failures = lives.n_failures
    remedy = "wait for failures at two or more ages, or set `shape` from engineering experience."
    if not failures:
        raise FitError("no_failures", f"No failure is on record: {remedy}")
    if failures <= 1 and lives.failed.sum() == 1:
        raise FitError(
            "too_few_failures", f"One failure is too few to estimate the shape: {remedy}"
        )
    lower, upper = lives.lower[lives.failed], lives.upper[lives.failed]
    if all(ends.max() - ends.min() <= 1e-9 * upper[0] for ends in (lower, upper)):
        raise FitError(
            "failures_tied",
            f"Every failure has the same age ({upper[0]:g}), so the shape cannot be estimated: "
            "check whether planned replacements were logged as failures, or set `shape`.",
        )


def _unfixed() -> FitError:
    return FitError(
        "shape_not_identified",
        "Very different shapes fit the records equally well: add failures at clearly different, "
        "known ages, or set `shape` from engineering experience.",
    )


def fit_plainly(lives: Lives, name: str, lead: Lead | None = None) -> Fit:
    """By Newton's method alone: for comparing fits, and where lifelines cannot express one."""
    _require_spread(lives)
    likelihood = Likelihood(FAMILIES[name], lives)
    peak = climb(likelihood, lead.point if lead else starting_point(likelihood))
    low, high = map(math.log, likelihood.family.shape_limits)
    if not (low < peak.point[0] < high and peak.is_top(1e-3)):
        raise _unfixed()
    region = Region(likelihood, peak, edge=lead.edge_around(peak) if lead else None)
    return Fit(likelihood.lifetime(*peak.point), lives, peak.value, region)


def _fit_with_lifelines(lives: Lives, name: str, stock: bool, lead: Lead | None) -> Fit:
    from lifelines.exceptions import ConvergenceError

    from .fitters import FITTERS

    try:
        fitter = FITTERS[name](stock=stock).fit_lives(lives, lead.point if lead else None)
    except (ConvergenceError, ValueError, ArithmeticError):
        raise _unfixed() from None
    peak = fitter.peak
    region = Region(fitter.likelihood, peak, edge=lead.edge_around(peak) if lead else None)
    return Fit(fitter.lifetime, lives, peak.value, region, fitter=fitter)


def fit_family(lives: Lives, name: str, stock: bool = False, known: Workings = NO_WORKINGS) -> Fit:
    """A fit counts only if the data rule out lives that are all alike."""
    if lives.first or name in known.confirmed:
        found = fit_plainly(lives, name, known.leads.get(name))
    else:
        found = _fit_with_lifelines(lives, name, stock, known.leads.get(name))
    lower, upper = found.shape_bounds
    if lower == 0 if name == "lognormal" else math.isinf(upper):
        raise _unfixed()
    return found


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
    if not (lives.first or (lives.age > lives.entry).any()):
        raise FitError("no_lives", "No life with any running time is on record. Import some.")
    if not lives.all_failures:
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
