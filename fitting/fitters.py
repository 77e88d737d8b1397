"""The lifelines fitters. Importing lifelines is slow, so only `fit` loads this module."""

import math
import warnings
from typing import Any, ClassVar, Self

import autograd.numpy
import autograd.scipy.special
import lifelines
import numpy as np
from autograd_gamma import gammainccln
from lifelines.exceptions import ConvergenceError
from lifelines.fitters import KnownModelParametricUnivariateFitter
from lifelines.utils import CensoringType
from numpy.typing import ArrayLike

from .distributions import Gamma, ShapeScale, Weibull
from .likelihood import Likelihood
from .lives import Lives
from .lognormal import LogNormal
from .newton import Peak, climb, starting_point, survey
from .special import Floats
from .stock import StockLikelihood

# autograd builds its functions at import, where a type checker cannot see them.
anp: Any = autograd.numpy
aspecial: Any = autograd.scipy.special

_TABLES = frozenset(
    [
        "survival_function_",
        "hazard_",
        "cumulative_hazard_",
        "cumulative_density_",
        "density_",
        "variance_matrix_",
        "timeline",
        "event_observed",
        "entry",
        "weights",
        "_hessian_",
        "_ci_labels",
    ]
)


class CheckedFitter(KnownModelParametricUnivariateFitter):
    """A lifelines fitter that accepts only a true maximum.

    It climbs by Newton's method, and has lifelines' own likelihood confirm the top. Where either
    fails it falls back on lifelines' own optimiser, which `stock=True` selects outright.
    The tables that lifelines attaches to a fit are built on first use.
    """

    family: ClassVar[type[ShapeScale]]
    likelihood: Likelihood
    lifetime: ShapeScale
    peak: Peak
    has_confirmed: bool  # that the climb found the top

    def __init__(self, *args: Any, stock: bool = False, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.stock = stock

    def fit_lives(self, lives: Lives, start: Floats | None = None) -> "CheckedFitter":
        """`start` is a point near the top, in the coordinates of `Likelihood`."""
        self._lives, self._start = lives, start
        if lives.spans:
            self.fit_interval_censoring(
                lives.lower, lives.upper, lives.exact, entry=lives.entry, weights=lives.count
            )
        else:
            self.fit(lives.lower, lives.failed, entry=lives.entry, weights=lives.count)
        return self

    def _fit(
        self, Ts: Any, event_observed: ArrayLike | None = None, *_: object, **options: Any
    ) -> Self:
        for name in _TABLES:
            self.__dict__.pop(name, None)
        lives = self.__dict__.pop("_lives", None) or self._as_lives(Ts, event_observed, options)
        if not lives.n_failures:
            raise ConvergenceError("There is no failure to fit.")
        self.likelihood = Likelihood(self.family, lives)
        if (start := self.__dict__.pop("_start", None)) is None:
            start = starting_point(self.likelihood)
        peak = None if self.stock else climb(self.likelihood, start)
        self.has_confirmed = False
        if peak is not None and self._accepts(peak):
            theirs = StockLikelihood(self.likelihood, self, self._parameters_of)
            self.has_confirmed = theirs.confirms(self.likelihood, peak.point)
            self.likelihood = self.likelihood if self.has_confirmed else theirs
        if peak is None or not self.has_confirmed:
            peak = self._stock_peak(start)
            if not self._accepts(peak):
                raise ConvergenceError("The likelihood has no clear maximum.")
        self.lifetime = life = self.likelihood.lifetime(*peak.point)
        self.peak, self.log_likelihood_ = peak, peak.value
        self._fitted_parameters_ = self._parameters_of(life)
        for name, value in zip(self._fitted_parameter_names, self._fitted_parameters_, strict=True):
            setattr(self, name, value)
        self._label = options.get("label") or self._label or f"{self.family.__name__}_estimate"
        self.alpha = options.get("alpha") or self.alpha
        self._pending = Ts, event_observed, options
        return self

    def __getattr__(self, name: str) -> Any:
        if name not in _TABLES or "_pending" not in self.__dict__:
            raise AttributeError(name)
        Ts, event_observed, options = self.__dict__.pop("_pending")
        if options.get("timeline") is None:
            ages = self.likelihood.lives.age
            options = options | {"timeline": np.linspace(ages.min(), ages.max(), 200)}
        super()._fit(Ts, event_observed, **options)
        return getattr(self, name)

    def _fit_model(self, *args: object, **kwargs: object) -> tuple[Floats, float, Floats]:
        """Hand lifelines the solution, with the curvature in its own parameters."""
        solution = self._fitted_parameters_
        nudged = [self.likelihood.lifetime(*self.peak.point + step) for step in 1e-6 * np.eye(2)]
        moves = np.transpose([self._parameters_of(life) - solution for life in nudged])
        jacobian = np.linalg.inv(moves / 1e-6)
        return (
            solution,
            self.peak.value,
            jacobian.T @ np.linalg.inv(self.peak.covariance) @ jacobian,
        )

    def _accepts(self, peak: Peak) -> bool:
        low, high = self.family.shape_limits
        return math.log(low) < peak.point[0] < math.log(high) and peak.is_top(1e-3)

    def _parameters_of(self, life: ShapeScale, unit: float = 1.0) -> Floats:
        """As lifelines holds them, for ages that are counted in multiples of `unit`."""
        return np.array([life.scale / unit, life.shape])

    def _lifetime_of(self, parameters: Floats, unit: float) -> ShapeScale:
        return self.family(parameters[1], parameters[0] * unit)

    def _as_lives(
        self, Ts: Any, event_observed: ArrayLike | None, options: dict[str, Any]
    ) -> Lives:
        lower, upper = Ts
        seen = True if event_observed is None else np.asarray(event_observed, bool)
        shared = {"entry_age": options.get("entry"), "count": options.get("weights")}
        if upper is None:
            return Lives.of(lower, seen, **shared)
        if lower is None:
            return Lives.of(upper, age_lower=np.where(seen, upper, 0), **shared)
        failed = upper < 1e25  # lifelines' stand-in for infinity
        return Lives.of(np.where(failed, upper, lower), failed, age_lower=lower, **shared)

    def _stock_peak(self, start: Floats) -> Peak:
        """Run lifelines' optimiser on lifelines' likelihood, with ages scaled to about 1."""
        lives, unit = self.likelihood.lives, self.likelihood.reference
        first = self.likelihood.lifetime(*start)
        stock = type(self)()
        stock._initial_values = self._parameters_of(first, unit)
        if lives.interval.any():
            CensoringType.set_censoring_type(stock, CensoringType.INTERVAL)
            bounds = tuple(np.clip(x / unit, 1e-20, 1e12) for x in (lives.lower, lives.upper))
        else:
            CensoringType.set_censoring_type(stock, CensoringType.RIGHT)
            bounds = lives.lower / unit, None
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            parameters, _, _ = KnownModelParametricUnivariateFitter._fit_model(
                stock,
                bounds,
                lives.exact,
                lives.entry / unit,
                lives.count,
                {"ftol": 1e-15, "gtol": 1e-10},
                show_progress=False,
            )
            return survey(
                self.likelihood, self.likelihood.point(self._lifetime_of(parameters, unit))
            )


class WeibullFitter(CheckedFitter, lifelines.WeibullFitter):
    """lifelines' Weibull: `lambda_` is the scale and `rho_` the shape."""

    family = Weibull

    def _cumulative_hazard(self, params: Any, times: Any) -> Any:
        # lifelines asks for it at the late entries, even where there are none.
        return super()._cumulative_hazard(params, times) if np.size(times) else times


class GammaFitter(CheckedFitter):
    """The two-parameter gamma, which lifelines lacks. Its mean is `shape_` × `scale_`."""

    family = Gamma
    _fitted_parameter_names = ["scale_", "shape_"]  # noqa: RUF012
    _compare_to_values = np.array([1.0, 1.0])

    def _cumulative_hazard(self, params: Any, times: Any) -> Any:
        if not np.size(times):
            return times
        scale, shape = params
        # autograd's derivatives underflow to NaN further out, where survival is below 1e-25.
        return -gammainccln(shape, anp.minimum(times / scale, shape + 60 + 10 * shape**0.5))

    def _log_hazard(self, params: Any, times: Any) -> Any:
        scale, shape = params
        x = times / scale
        log_density = (shape - 1) * anp.log(x) - x - aspecial.gammaln(shape) - anp.log(scale)
        return log_density + self._cumulative_hazard(params, times)


class LogNormalFitter(CheckedFitter, lifelines.LogNormalFitter):
    """lifelines' lognormal: `mu_` is the log of the scale and `sigma_` the shape."""

    family = LogNormal

    def _parameters_of(self, life: ShapeScale, unit: float = 1.0) -> Floats:
        return np.array([np.log(life.scale / unit), life.shape])

    def _lifetime_of(self, parameters: Floats, unit: float) -> ShapeScale:
        return LogNormal(parameters[1], math.exp(parameters[0]) * unit)


FITTERS: dict[str, type[CheckedFitter]] = {
    "weibull": WeibullFitter,
    "gamma": GammaFitter,
    "lognormal": LogNormalFitter,
}
