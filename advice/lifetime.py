"""A class's records to its lifetime distribution."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from ..fitting.competing import Competing
from ..fitting.contest import (
    CHALLENGERS,
    LEAST_TO_CHALLENGE,
    Rival,
    challenge,
    fit_named,
    rivals_of,
    winner,
)
from ..fitting.distributions import Distribution, ShapeScale
from ..fitting.estimate import Fit, FitError, choose, fit_each, fit_plainly, fit_with_shape
from ..fitting.held import Held
from ..fitting.kinds import STANDARD
from ..fitting.lives import Lives
from ..fitting.pooling import fit_with_usual_shape
from ..fitting.region import DROP
from ..fitting.stretched import stretched
from ..fitting.workings import NO_WORKINGS, Workings
from ..records.build import build_history
from ..records.class_records import ClassRecords
from ..records.history import AsOf, History, has_failed
from ..records.rows import Rows
from .ageless import Ageless, read_as_ageless
from .arrays import Bools, Floats
from .differences import Differences
from .lives import as_lives
from .modes import fit_modes
from .monitoring import Monitor, lives_from_paths, watch
from .observation import Observed, observe
from .results import Effect, LifetimeSource

_STEEPEST_FALL = 0.1  # a Weibull shape whose hazard is close to 1 / age, the limit of the family


@dataclass(frozen=True, eq=False)
class Fitted:
    """`own` has the class's own standard fits, and `chosen` the one to decide on, if there is one.

    `others` are the other fits that the bounds must cover if the data cannot rule them out.
    `missing` says why the records alone gave no fit. `possible_ages` has equally likely ages for
    each asset, one row of each, where any is estimated. `ageless` is set for a repair log that
    gives no ages. With `differences`, the fits are those of a typical asset, and `life` is that of
    one that lasts `stretch` times as long.
    """

    records: ClassRecords
    as_of: AsOf
    history: History
    observed: Observed
    monitor: Monitor | None
    findings: tuple[Finding, ...]
    source: LifetimeSource = "failures"
    own: Mapping[str, Fit] = field(default_factory=dict)
    chosen: Fit | None = None
    others: tuple[Fit, ...] = ()
    modes: Mapping[str, Fit] = field(default_factory=dict)
    missing: FitError | None = None
    possible_ages: Floats | None = None
    age_is_estimated: Bools | None = None
    ageless: Ageless | None = None
    effects: tuple[Effect, ...] = ()
    differences: Differences | None = None
    stretch: float = 1.0
    workings: Workings | None = None

    @property
    def settings(self) -> ClassSettings:
        return self.records.settings

    @property
    def lives(self) -> Lives:
        """Those on record, even where the fit took others from the readings."""
        return self.ageless.lives if self.ageless else self.observed.starts.lives

    @property
    def typical_lives(self) -> Lives:
        """The lives that `life` should match."""
        return self.differences.lives if self.differences else self.lives

    @property
    def ratios(self) -> Floats:
        """Each asset's life over the typical one."""
        return self.differences.ratios if self.differences else np.ones(len(self.history.assets))

    @cached_property
    def youngest(self) -> float:
        """The least age at which any unit was watched."""
        entries = self.lives.entry
        return float(entries.min()) if entries.size and self.lives.first is None else 0.0

    @cached_property
    def saw_only_old_ages(self) -> bool:
        """Whether the fit has most units failing before any was watched."""
        if self.chosen is None or self.youngest == 0:
            return False
        return bool(self.chosen.lifetime.cdf(self.youngest) > 0.5)

    @property
    def shows_wear(self) -> bool:
        """Whether a flat hazard is ruled out, by the records or by a shape that is set."""
        if self.chosen is None or self.chosen.distribution not in STANDARD:
            return self.chosen is not None
        fits = self.modes.values() if self.source == "modes" else [self.chosen]
        return any(fit.shape_bounds[0] > 1 for fit in fits)

    @property
    def held_below(self) -> float | None:
        """The age below which the fit is not followed: only wear can be traced back to age 0."""
        return self.youngest if self.saw_only_old_ages and not self.shows_wear else None

    @cached_property
    def life(self) -> Distribution | None:
        life = self._fitted_life()
        life = Held(life, self.held_below) if life and self.held_below else life
        return life and stretched(life, self.stretch)

    def _fitted_life(self) -> Distribution | None:
        if self.source == "modes":
            lifetimes = (fit.lifetime for fit in self.modes.values())
            return Competing(tuple(life for life in lifetimes if isinstance(life, ShapeScale)))
        return self.chosen.lifetime if self.chosen else None

    @cached_property
    def rivals(self) -> tuple[Rival, ...]:
        return rivals_of(self.chosen, self.others) if self.chosen else ()

    @property
    def fits(self) -> dict[str, Fit]:
        """One fit for each distribution, with the chosen in place of the class's own."""
        return {**self.own, self.chosen.distribution: self.chosen} if self.chosen else {**self.own}


def read_class(records: ClassRecords, as_of: AsOf) -> Fitted:
    """As far as the lives that there are to fit."""
    history = build_history(records, as_of)
    observed, monitor = observe(records, history, as_of), watch(history, records.settings.condition)
    findings = (*history.findings, *observed.findings, *(monitor.findings if monitor else ()))
    return Fitted(records, as_of, history, observed, monitor, findings)


def fit_class(fitted: Fitted, stock: bool = False, known: Workings = NO_WORKINGS) -> Fitted:
    """What is `known` is of the lives on record."""
    rows, monitor, findings = fitted.observed.starts.rows, fitted.monitor, fitted.findings
    if ageless := read_as_ageless(fitted.history, fitted.observed, fitted.settings):
        findings = tuple(f for f in findings if f.code != Code.UNKNOWN_START)
        findings = *findings, ageless.finding
        return replace(fitted, findings=findings, ageless=ageless, chosen=ageless.fit)
    if monitor and (completed := lives_from_paths(monitor, rows, fitted.lives.all_failures)):
        rows, finding = completed
        fitted = replace(fitted, source="readings", findings=(*findings, finding))
        return _with_fits(fitted, as_lives(rows), stock)
    fitted = _with_fits(fitted, fitted.lives, stock, known)
    return _with_modes(_with_other_roundings(fitted), rows, stock)


def refit(fitted: Fitted, lives: Lives, rows: Rows, stock: bool) -> Fitted:
    """The same choice of a lifetime, on other ages for the same lives."""
    findings = tuple(f for f in fitted.findings if not f.code.startswith("modes_"))
    blank = replace(
        fitted,
        source="failures",
        own={},
        chosen=None,
        others=(),
        modes={},
        missing=None,
        findings=findings,
    )
    return _with_modes(_with_fits(blank, lives, stock), rows, stock)


def _families(settings: ClassSettings) -> list[str]:
    """The standard distributions. Where the first has no fit, the class has none."""
    return ["gamma", "weibull"] if settings.distribution == "gamma" else ["weibull", "gamma"]


def _is_automatic(settings: ClassSettings) -> bool:
    return settings.distribution in (None, "auto")


def _with_fits(fitted: Fitted, lives: Lives, stock: bool, known: Workings = NO_WORKINGS) -> Fitted:
    settings, names = fitted.settings, _families(fitted.settings)
    try:
        own = fit_each(lives, names, stock, known)
        agreed = (name for name, fit in own.items() if fit.fitter and fit.fitter.has_confirmed)
        known = replace(known, confirmed=(*known.confirmed, *agreed))
        fitted = _noting(replace(fitted, own=own), known)
        if settings.shape is None:
            return _with_choice(fitted, stock, known)
    except FitError as error:
        fitted = replace(fitted, missing=_in_view_of(fitted, error))
    if settings.shape is None:
        return _with_assumed_shape(_with_usual_shape(fitted, lives), lives)
    try:
        return replace(fitted, chosen=fit_with_shape(lives, names[0], settings.shape))
    except FitError as error:
        return replace(fitted, missing=error)


def _in_view_of(fitted: Fitted, error: FitError) -> FitError:
    """The fit does not see failures that have no age, and would deny that there are any."""
    if error.code != Code.NO_FAILURES or not has_failed(fitted.history.lives).any():
        return error
    return FitError(
        error.code,
        "None of the failures on record has an age that can be fitted: see the other findings, or "
        "set `shape` from engineering experience.",
    )


def _noting(fitted: Fitted, known: Workings) -> Fitted:
    """Only the workings for the lives on record are kept, and those have a digest."""
    return replace(fitted, workings=known) if known.lives else fitted


def _with_usual_shape(fitted: Fitted, lives: Lives) -> Fitted:
    """A short log of an old plant shows the mean life, and that parts wear, but not how steeply."""
    unaged = lives.all_failures - lives.n_failures
    if (
        fitted.own
        or unaged < LEAST_TO_CHALLENGE
        or fitted.settings.distribution not in (None, "auto", "weibull")
    ):
        return fitted
    with suppress(FitError):
        return replace(fitted, chosen=fit_with_usual_shape(lives))
    return fitted


def _with_assumed_shape(fitted: Fitted, lives: Lives) -> Fitted:
    """Repairs of old units show their present rate, even where they show no shape.

    The rate is taken as constant, unless it clearly falls.
    """
    unfixed = fitted.missing is not None and fitted.missing.code == Code.SHAPE_NOT_IDENTIFIED
    repairs = (fitted.history.lives["outcome"] == "repaired").sum()
    if fitted.chosen or not unfixed or repairs < max(3, lives.n_failures / 2):
        return fitted
    with suppress(FitError):
        flat, falling = (fit_with_shape(lives, "weibull", shape) for shape in (1.0, _STEEPEST_FALL))
        chosen = falling if falling.log_likelihood > flat.log_likelihood + DROP else flat
        return replace(fitted, chosen=replace(chosen, shape_source="assumed"))
    return fitted


def _with_choice(fitted: Fitted, stock: bool, known: Workings) -> Fitted:
    own, wanted = fitted.own, fitted.settings.distribution
    if wanted is not None and wanted != "auto":
        return replace(fitted, chosen=own.get(wanted) or fit_named(own["weibull"], wanted, stock))
    challengers, beaten = challenge(own["weibull"], _challengers(fitted), known)
    fitted = _noting(fitted, replace(known, beaten=beaten))
    chosen = winner(own, challengers, stock)
    kind = type(chosen.lifetime)
    others = (fit for fit in (*own.values(), *challengers) if type(fit.lifetime) is not kind)
    return replace(fitted, chosen=chosen, others=tuple(others))


def _challengers(fitted: Fitted) -> Collection[str]:
    """A repaired unit runs far into the tail, where two of the hazards fall by their form alone."""
    has_own_cost = np.isfinite(
        fitted.records.own_numbers("repair_cost", fitted.history.assets["asset_id"])
    )
    on_record = (fitted.history.lives["outcome"] == "repaired").any()
    if fitted.settings.repair_cost or on_record or has_own_cost.any():
        return "weibull3", "early_failures"
    return CHALLENGERS


def _with_other_roundings(fitted: Fitted) -> Fitted:
    if fitted.chosen is None or fitted.settings.shape is not None:
        return fitted
    fits = []
    for lives in fitted.observed.other_roundings:
        with suppress(FitError):
            fits.append(fit_plainly(lives, _families(fitted.settings)[0]))
    return replace(fitted, others=(*fitted.others, *fits))


def _with_modes(fitted: Fitted, rows: Rows, stock: bool) -> Fitted:
    settings, names, starts = fitted.settings, _families(fitted.settings), fitted.observed.starts
    if fitted.chosen is None or settings.shape is not None:
        return fitted
    if settings.distribution not in (None, "auto", *STANDARD):
        return fitted
    # Modes are fitted on lives of known age, which must then be nearly all of the evidence.
    if (
        len(starts.first)
        and (starts.first["outcome"] == "failed").sum() > fitted.lives.all_failures / 3
    ):
        return fitted
    modes = fit_modes(rows, names if _is_automatic(settings) else names[:1], stock)
    if modes is None:
        return fitted
    fitted = replace(fitted, modes=modes.fits, findings=(*fitted.findings, modes.finding))
    if not modes.complete:
        return fitted
    standard = choose(fitted.own.values()) if _is_automatic(settings) else fitted.chosen
    return replace(fitted, source="modes", chosen=standard, others=())
