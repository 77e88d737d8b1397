"""Gives each asset a life of its own, and refits the class as its typical asset."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import special

from ..fitting.estimate import Fit, fit_with_shape
from ..fitting.kinds import STANDARD
from ..fitting.lives import Lives
from ..fitting.selection import Model, design_of
from ..fitting.typical import typical_fit
from ..records.attributes import Attributes
from ..records.history import has_failed
from ..records.schema import key
from .arrays import Floats, Texts
from .cohort import Cohort, rescaled, typical_lives
from .differences import Differences
from .effects import effect_findings, effects_of
from .life_model import LEAST_FAILURES, LifeModel, find_life_model
from .lifetime import Fitted, refit
from .own_notes import notes_of, own_life_findings
from .repairs import count_repairs

_FURTHEST = 60.0  # in ln ratio. A falling hazard makes a small factor a vast ratio


def with_own_lives(fitted: Fitted, stock: bool = False) -> Fitted:
    """Where no covariate is supported and positions do not differ, the fit stays as it is."""
    attributes = Attributes(fitted.records)
    named = list(dict.fromkeys(map(key, fitted.settings.covariates or ())))
    found, cohort = LifeModel(), None
    repeats = len(fitted.history.lives) > len(fitted.history.assets) or fitted.ageless
    if fitted.chosen and fitted.source != "readings" and (repeats or attributes.names):
        cohort = Cohort.of(fitted)
        if cohort.sample.failures.sum() >= LEAST_FAILURES:
            found = find_life_model(cohort, attributes, named)
    effects = effects_of(fitted, found, attributes, named)
    findings = *fitted.findings, *effect_findings(fitted, found, attributes, effects)
    fitted = replace(fitted, effects=effects, findings=findings)
    if not (cohort and found.model and found.differs):
        return fitted
    return _as_typical(fitted, _Scales(cohort, attributes, found, found.model), stock)


@dataclass(frozen=True, eq=False)
class _Scales:
    """The ln scale that the model gives to assets and to lives."""

    cohort: Cohort
    attributes: Attributes
    found: LifeModel
    model: Model

    def _explained(self, values: dict[str, Texts], size: int) -> Floats:
        return self.model.fit.log_scale(design_of(self.model.terms, values, size))

    @cached_property
    def asset_values(self) -> dict[str, Texts]:
        history, names = self.cohort.fitted.history, (term.name for term in self.model.terms)
        ids = history.assets["asset_id"]
        return {name: self.attributes.of_assets(name, ids, history.lives) for name in names}

    @cached_property
    def assets(self) -> Floats:
        return self._explained(self.asset_values, len(self.cohort.fitted.history.assets))

    @cached_property
    def rows(self) -> Floats:
        rows, terms = self.cohort.fitted.observed.starts.rows, self.model.terms
        return self._explained(
            {t.name: self.attributes.of_lives(t.name, rows) for t in terms}, len(rows)
        )

    @cached_property
    def first(self) -> Floats:
        ids, terms = self.cohort.fitted.observed.starts.first["asset_id"], self.model.terms
        return self._explained(
            {t.name: self.attributes.of_positions(t.name, ids) for t in terms}, ids.size
        )

    def shift(self, factors: Floats | None, asset_ids: Texts) -> Floats:
        """What these factors of the hazard add to each asset's ln scale."""
        if factors is None:
            return np.zeros(asset_ids.size)
        return -np.log(self.cohort.by_asset(factors, asset_ids, 1.0)) / self.model.fit.shape

    @cached_property
    def means(self) -> Floats | None:
        return self.found.factors.means if self.found.factors else None

    @cached_property
    def typical(self) -> float:
        """At this scale, the units in service would fail as often in all as they really do."""
        history, rows = self.cohort.fitted.history, self.cohort.fitted.observed.starts.rows
        unnamed = rows.says("outcome", "in_service") & pd.isna(rows["asset_id"])
        counted = unnamed if unnamed.any() or len(history.assets) else np.ones(len(rows), bool)
        own = self.assets + self.shift(self.means, history.assets["asset_id"])
        logs, weights = (
            np.append(own, self.rows[counted]),
            np.append(np.ones(own.size), rows["count"][counted]),
        )
        power = self.model.fit.shape if count_repairs(history.lives)[1] > 0.5 else 1.0
        return (
            -float(np.asarray(special.logsumexp(-power * logs, b=weights / weights.sum()))) / power
        )

    def ratios(self, log_scales: Floats) -> Floats:
        return np.exp(np.clip(log_scales - self.typical, -_FURTHEST, _FURTHEST))

    def of_lives(self, factors: Floats | None) -> tuple[Floats, Floats]:
        """The ratios of the observed rows, and of the first lives."""
        starts = self.cohort.fitted.observed.starts
        return (
            self.ratios(self.rows + self.shift(factors, starts.rows["asset_id"])),
            self.ratios(self.first + self.shift(factors, starts.first["asset_id"])),
        )


def _as_typical(pooled: Fitted, scales: _Scales, stock: bool) -> Fitted:
    differences = _differences(pooled, scales)
    fitted = _refitted(replace(pooled, differences=differences), scales, stock)
    if fitted.chosen is None:
        return pooled
    findings = own_life_findings(fitted, scales.model, scales.asset_values, scales.attributes)
    return replace(fitted, findings=(*fitted.findings, *findings))


def _differences(fitted: Fitted, scales: _Scales) -> Differences:
    ids, factors, cohort = fitted.history.assets["asset_id"], scales.found.factors, scales.cohort
    of_rows, of_first = scales.of_lives(scales.means)
    drawn_rows, drawn_first = scales.of_lives(factors.drawn()) if factors else (of_rows, of_first)
    rows = rescaled(fitted.observed.starts.rows, drawn_rows)
    bad, usual = np.zeros(ids.size, bool), 1.0
    if factors:
        marked, usual = factors.bad_actors(cohort.sample.copies)
        bad = cohort.by_asset(marked.astype(float), ids, 0) > 0
    lives = fitted.history.lives
    counts = pd.Series(lives["count"] * has_failed(lives)).groupby(lives["asset_id"]).sum()
    assert fitted.life is not None
    differences = Differences(
        ratios=scales.ratios(scales.assets + scales.shift(scales.means, ids)),
        usual=scales.ratios(scales.assets - math.log(usual) / scales.model.fit.shape),
        notes=ids,
        failures=counts.reindex(ids).fillna(0).to_numpy(float),
        is_bad_actor=bad,
        of_rows=of_rows,
        of_first=of_first,
        rows=rows,
        lives=fitted.lives if fitted.ageless else typical_lives(fitted, rows, drawn_first),
        pooled=fitted.life,
        pooled_fits=fitted.fits,
        variance=factors.overall_variance if factors else None,
    )
    notes = notes_of(fitted, differences, scales.model, scales.asset_values, scales.attributes)
    return replace(differences, notes=notes)


def _refitted(fitted: Fitted, scales: _Scales, stock: bool) -> Fitted:
    differences, joint, pooled = fitted.differences, scales.model.fit, fitted.chosen
    assert differences and pooled
    if fitted.ageless:
        count = fitted.lives.n_failures
        typical = Lives.of([math.exp(scales.typical)], count=[count])
        chosen = replace(fit_with_shape(typical, "weibull", 1.0), shape_source="constant")
        return replace(fitted, chosen=chosen)
    if differences.variance is None:
        return _on_real_ages(refit(fitted, differences.lives, differences.rows, stock), differences)
    # The joint fit is a Weibull. Another lifetime holds only if it still wins once rescaled.
    is_other = fitted.source == "modes" or pooled.distribution not in STANDARD
    is_set = fitted.settings.distribution not in (None, "auto", "weibull")
    if is_set or (is_other and not count_repairs(fitted.history.lives)[0]):
        other = _on_real_ages(
            refit(fitted, differences.lives, differences.rows, stock), differences
        )
        if other.chosen and (
            is_set or other.source == "modes" or other.chosen.distribution not in STANDARD
        ):
            return other
    rows = rescaled(fitted.observed.starts.rows, differences.of_rows)
    lives = typical_lives(fitted, rows, differences.of_first)
    if joint.covariance[0, 0] > 0:
        chosen = typical_fit(lives, joint, scales.typical)
    else:
        source = pooled.shape_source if pooled.shape_source != "data" else "assumed"
        chosen = replace(fit_with_shape(lives, "weibull", joint.shape), shape_source=source)
    own = {"weibull": chosen} if chosen.shape_source == "data" else {}
    plain = tuple(f for f in fitted.findings if not f.code.startswith("modes_"))
    return replace(
        fitted, chosen=chosen, own=own, others=(), modes={}, source="failures", findings=plain
    )


def _on_real_ages(fitted: Fitted, differences: Differences) -> Fitted:
    """A density of rescaled ages differs from that of the real ones by each failure's ratio."""
    rows = fitted.observed.starts.rows
    exact = has_failed(rows) & (rows["age"] > 0) & ~(rows["age_lower"] < rows["age"])
    shift = float((rows["count"] * np.log(differences.of_rows)) @ exact)

    def real(fit: Fit) -> Fit:
        return replace(fit, log_likelihood=fit.log_likelihood - shift)

    own = {name: real(fit) for name, fit in fitted.own.items()}
    chosen = fitted.chosen and next(
        (own[name] for name, fit in fitted.own.items() if fit is fitted.chosen), real(fitted.chosen)
    )
    return replace(fitted, own=own, chosen=chosen, others=tuple(map(real, fitted.others)))
