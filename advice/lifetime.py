"""A class's records to its lifetime distribution."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..config.findings import Finding
from ..config.models import ClassSettings
from ..fitting.competing import Competing
from ..fitting.distributions import Distribution
from ..fitting.estimate import Fit, FitError, choose, fit_each, fit_with_shape
from ..fitting.lives import Lives
from ..records.build import build_history
from ..records.classes import ClassRecords
from ..records.history import AsOf, History
from .lives import as_lives
from .modes import fit_modes
from .monitoring import Monitor, lives_from_paths, watch
from .results import LifetimeSource


@dataclass(frozen=True, eq=False)
class Fitted:
    """`own` has the class's own fits, and `chosen` the one to decide on, if there is one.

    `lives` are those on record, even where the fit took others from the readings.
    `missing` says why the records alone gave no fit.
    """

    records: ClassRecords
    as_of: AsOf
    history: History
    lives: Lives
    monitor: Monitor | None
    findings: tuple[Finding, ...]
    source: LifetimeSource = "failures"
    own: Mapping[str, Fit] = field(default_factory=dict)
    chosen: Fit | None = None
    modes: Mapping[str, Fit] = field(default_factory=dict)
    missing: FitError | None = None

    @property
    def settings(self) -> ClassSettings:
        return self.records.settings

    @cached_property
    def life(self) -> Distribution | None:
        if self.source == "modes":
            return Competing(tuple(fit.lifetime for fit in self.modes.values()))
        return self.chosen.lifetime if self.chosen else None

    @property
    def fits(self) -> dict[str, Fit]:
        """One fit for each distribution, with the chosen in place of the class's own."""
        return {**self.own, self.chosen.distribution: self.chosen} if self.chosen else {**self.own}


def fit_class(records: ClassRecords, as_of: AsOf, stock: bool = False) -> Fitted:
    history = build_history(records, as_of)
    monitor = watch(history, records.settings.condition)
    findings = (*history.findings, *(monitor.findings if monitor else ()))
    fitted = Fitted(records, as_of, history, as_lives(history.lives), monitor, findings)
    if monitor and (completed := lives_from_paths(monitor, history, fitted.lives.n_failures)):
        rows, finding = completed
        fitted = replace(fitted, source="readings", findings=(*findings, finding))
        return _with_fits(fitted, as_lives(rows), stock)
    return _with_modes(_with_fits(fitted, fitted.lives, stock), stock)


def _families(settings: ClassSettings) -> list[str]:
    """The distributions to fit. Where the first has no fit, the class has none."""
    return ["gamma", "weibull"] if settings.distribution == "gamma" else ["weibull", "gamma"]


def _is_automatic(settings: ClassSettings) -> bool:
    return settings.distribution in (None, "auto")


def _with_fits(fitted: Fitted, lives: Lives, stock: bool) -> Fitted:
    settings, names = fitted.settings, _families(fitted.settings)
    try:
        own = fit_each(lives, names, stock)
        chosen = choose(own) if _is_automatic(settings) else own[names[0]]
        fitted = replace(fitted, own=own, chosen=chosen)
    except FitError as error:
        fitted = replace(fitted, missing=error)
    if settings.shape is None:
        return fitted
    try:
        return replace(fitted, chosen=fit_with_shape(lives, names[0], settings.shape))
    except FitError as error:
        return replace(fitted, chosen=None, missing=error)


def _with_modes(fitted: Fitted, stock: bool) -> Fitted:
    settings, names = fitted.settings, _families(fitted.settings)
    if fitted.chosen is None or settings.shape is not None:
        return fitted
    modes = fit_modes(fitted.history.lives, names if _is_automatic(settings) else names[:1], stock)
    if modes is None:
        return fitted
    return replace(
        fitted,
        modes=modes.fits,
        source="modes" if modes.complete else "failures",
        findings=(*fitted.findings, modes.finding),
    )
