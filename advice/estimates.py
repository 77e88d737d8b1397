"""The fits of a class, as the figures that are reported."""

from ..fitting.distributions import ShapeScale
from ..fitting.estimate import Fit
from ..fitting.paths import PathModel
from .lifetime import Fitted
from .results import ClassFit, Estimate, Evidence, ModeFit, known


def _estimate(fit: Fit) -> Estimate:
    shape, scale, b10 = fit.shape_bounds, fit.scale_bounds, fit.quantile_bounds()
    return Estimate(
        distribution=fit.distribution,
        shape=fit.shape,
        shape_lower=known(shape[0]),
        shape_upper=known(shape[1]),
        scale=fit.scale,
        scale_lower=known(scale[0]),
        scale_upper=known(scale[1]),
        b10=known(fit.lifetime.quantile(0.1)),
        b10_lower=known(b10[0]),
        b10_upper=known(b10[1]),
        mean_life=known(fit.lifetime.mean),
    )


def class_fits(fitted: Fitted) -> tuple[ClassFit, ...]:
    def reported(fit: Fit, own: Fit | None) -> ClassFit:
        from_readings = fitted.source == "readings" and fit is own
        return ClassFit(
            **vars(_estimate(fit)),
            selected=fit is fitted.chosen,
            shape_source="readings" if from_readings else fit.shape_source,
            log_likelihood=known(fit.log_likelihood),
            aic=known(fit.aic),
            n_failures=round(fitted.lives.n_failures),
            n_censored=round(fitted.lives.n_censored),
            own_shape=own.shape if own else None,
            own_scale=own.scale if own else None,
        )

    return tuple(reported(fit, fitted.own.get(name)) for name, fit in fitted.fits.items())


def mode_fits(fitted: Fitted) -> tuple[ModeFit, ...]:
    used = fitted.source == "modes"
    return tuple(
        ModeFit(**vars(_estimate(fit)), failure_mode=mode, used=used, n_failures=fit.n_failures)
        for mode, fit in fitted.modes.items()
    )


def region_edge(fitted: Fitted) -> ShapeScale | None:
    region = fitted.chosen.region if fitted.chosen and fitted.source != "modes" else None
    return region.edge(16) if region else None


def evidence_of(fitted: Fitted, laplace: float | None, paths: PathModel | None) -> Evidence:
    return Evidence(
        n_assets=len(fitted.history.assets),
        n_failures=round(fitted.lives.n_failures),
        oldest_age=fitted.lives.oldest,
        laplace_statistic=known(laplace),
        lifetime_source=fitted.source if fitted.life else None,
        condition_limit=known(paths.limit) if paths else None,
    )
