"""The fits of a class, as the figures that are reported."""

import math
from dataclasses import replace

import numpy as np

from ..fitting.estimate import Fit
from ..fitting.kinds import Parametric, pick
from ..fitting.paths import PathModel
from ..fitting.rise import RiseModel
from ..records.words import day_of
from .checks import FitChecks
from .lifetime import Fitted
from .results import ClassFit, Estimate, Evidence, ModeFit, known

_BAND = np.geomspace(0.005, 4, 12)  # cumulative hazards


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


def _without_new_unit(estimate: Estimate) -> Estimate:
    return replace(estimate, b10=None, b10_lower=None, b10_upper=None, mean_life=None)


def class_fits(fitted: Fitted) -> tuple[ClassFit, ...]:
    def reported(fit: Fit, own: Fit | None) -> ClassFit:
        from_readings = fitted.source == "readings" and fit is own
        estimate = _estimate(fit)
        pooled = fitted.differences and fitted.differences.pooled_fits.get(fit.distribution)
        return ClassFit(
            **vars(_without_new_unit(estimate) if fitted.saw_only_old_ages else estimate),
            selected=fit is fitted.chosen,
            shape_source="readings" if from_readings else fit.shape_source,
            log_likelihood=known(fit.log_likelihood),
            aic=known(fit.aic),
            n_failures=round(fitted.lives.all_failures),
            n_censored=round(fitted.lives.n_censored),
            own_shape=own.shape if own else None,
            own_scale=own.scale if own else None,
            threshold=known(getattr(fit.lifetime, "threshold", None)),
            early_shape=known(getattr(fit.lifetime, "early_shape", None)),
            early_scale=known(getattr(fit.lifetime, "early_scale", None)),
            early_share=known(getattr(fit.lifetime, "early_share", None)),
            pooled_shape=pooled.shape if pooled else None,
            pooled_scale=pooled.scale if pooled else None,
        )

    return tuple(reported(fit, fitted.own.get(name)) for name, fit in fitted.fits.items())


def mode_fits(fitted: Fitted) -> tuple[ModeFit, ...]:
    used = fitted.source == "modes"
    return tuple(
        ModeFit(**vars(_estimate(fit)), failure_mode=mode, used=used, n_failures=fit.n_failures)
        for mode, fit in fitted.modes.items()
    )


def region_edge(fitted: Fitted) -> Parametric | None:
    region = fitted.chosen.region if fitted.chosen and fitted.source != "modes" else None
    if region is None or fitted.chosen is None:
        return None
    edge = region.edge(16)
    if np.size(edge.scale) <= 32:
        return edge
    # Keep the lifetimes that bound the share failed at some age.
    hazards = np.asarray(
        edge.cumulative_hazard(np.asarray(fitted.chosen.lifetime.age_at(_BAND))[:, None])
    )
    return pick(edge, np.unique([hazards.argmin(axis=1), hazards.argmax(axis=1)]))


def rival_names(fitted: Fitted) -> tuple[str, ...]:
    first, *others = [rival.fit.distribution for rival in fitted.rivals] or [""]
    return tuple(name for name in dict.fromkeys(others) if name != first)


def evidence_of(fitted: Fitted, checks: FitChecks, paths: PathModel | RiseModel | None) -> Evidence:
    end, is_index = fitted.observed.cover.end, bool(fitted.monitor and fitted.monitor.index)
    return Evidence(
        n_assets=len(fitted.history.assets),
        n_failures=round(fitted.lives.all_failures),
        oldest_age=None if fitted.ageless else fitted.lives.oldest,
        laplace_statistic=known(checks.laplace_statistic),
        lifetime_source=fitted.source if fitted.life else None,
        condition_limit=known(paths.limit) if paths and not is_index else None,
        path_model=paths and ("rise" if isinstance(paths, RiseModel) else "line"),
        position_variance=fitted.differences.variance if fitted.differences else None,
        records_end=None if math.isnan(end) else day_of(end),
        observed_failures_per_year=known(checks.against_log.observed_per_year),
        expected_failures_per_year=known(checks.against_log.expected_per_year),
    )
