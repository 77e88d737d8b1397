"""A class's records to its lifetime distribution."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ..fitting.competing import Competing
from ..fitting.distributions import Distribution
from ..fitting.estimate import Fit, FitError, choose, fit_each, fit_with_shape
from ..fitting.lives import Lives
from ..fitting.pooling import pool
from ..policies.words import number
from ..records.build import ClassRecords, build_history, fit_columns, has_failed
from ..records.history import AsOf, History, counted, listing
from ..records.rows import Rows
from ..records.schema import Finding
from .monitoring import Monitor, lives_from_paths, watch

LEAST_PER_MODE = 3


@dataclass
class Fitted:
    """`own` has the class's own fits, and `chosen` the one to decide on, if there is one.

    `source` says where the lifetime comes from: "failures", "modes" or "readings".
    """

    records: ClassRecords
    history: History
    lives: Lives
    findings: list[Finding]
    monitor: Monitor | None = None
    own: dict[str, Fit] = field(default_factory=dict)
    chosen: Fit | None = None
    modes: dict[str, Fit] = field(default_factory=dict)
    source: str = "failures"
    missing: FitError | None = None

    @property
    def settings(self) -> dict[str, Any]:
        return self.records.settings

    @property
    def life(self) -> Distribution | None:
        if self.source == "modes":
            return Competing(tuple(fit.lifetime for fit in self.modes.values()))
        return self.chosen.lifetime if self.chosen else None

    @property
    def fits(self) -> dict[str, Fit]:
        return self.own | ({self.chosen.distribution: self.chosen} if self.chosen else {})


def as_lives(rows: Rows, failed: np.ndarray | None = None) -> Lives:
    return Lives.of(*fit_columns(rows, failed))


def fit_class(records: ClassRecords, as_of: AsOf, stock: bool = False) -> Fitted:
    history = build_history(records, as_of)
    monitor = watch(records, history, as_of)
    fitted = Fitted(records, history, as_lives(history.lives), history.findings, monitor)
    lives, settings = fitted.lives, records.settings
    if monitor and (rows := lives_from_paths(monitor, history, lives.n_failures)):
        lives, fitted.source = as_lives(rows), "readings"
    wanted = settings.get("distribution", "auto")
    names = ["gamma", "weibull"] if wanted == "gamma" else ["weibull", "gamma"]
    try:
        fitted.own = fit_each(lives, names, stock)
        fitted.chosen = choose(fitted.own) if wanted == "auto" else fitted.own[wanted]
    except FitError as error:
        fitted.missing = error
    if "shape" in settings:
        try:
            fitted.chosen = fit_with_shape(lives, names[0], settings["shape"])
        except FitError as error:
            fitted.chosen, fitted.missing = None, error
    elif fitted.chosen and fitted.source == "failures":
        _fit_modes(fitted, names if wanted == "auto" else names[:1], stock)
    return fitted


def _fit_modes(fitted: Fitted, names: list[str], stock: bool) -> None:
    rows = fitted.history.lives
    named = pd.notna(rows["failure_mode"])
    if not (named.any() and (named & has_failed(rows)).any()):
        return
    labels = np.where(named, rows["failure_mode"], "(not given)")
    modes, thin = sorted(set(labels[has_failed(rows)])), []
    if len(modes) < 2:
        return
    for mode in modes:
        lives = as_lives(rows, labels == mode)
        try:
            if lives.n_failures >= LEAST_PER_MODE:
                fitted.modes[mode] = choose(fit_each(lives, names, stock))
        except FitError:
            pass
        if mode not in fitted.modes:
            thin.append(mode)
    if thin:
        message = (
            f"All failures are fitted together, because {counted(len(thin), 'mode')} had "
            "too few to "
            f"fit apart ({listing(thin)}). Each needs {LEAST_PER_MODE} at different ages: merge "
            "rare modes with --value failure_mode:OLD=NEW."
        )
        fitted.findings.append(Finding("modes_not_separated", "info", message))
        return
    fitted.source = "modes"
    shapes = listing(f"{mode} {number(fit.shape)}" for mode, fit in fitted.modes.items())
    message = (
        f"The policies use the combined lifetime of {len(modes)} failure modes (shapes: {shapes}), "
        "not the single fit. See `wearout show modes`."
    )
    fitted.findings.append(Finding("modes_combined", "info", message))


def share_within_families(classes: list[Fitted]) -> None:
    """Replace the chosen fit of each family member by one that borrows from the others."""
    families: dict[tuple[str, str], dict[str, Fitted]] = {}
    for fitted in classes:
        settings = fitted.settings
        # Tied failures are most likely planned work, and would mislead the whole family.
        suspect = fitted.missing is not None and fitted.missing.code == "failures_tied"
        if (
            "family" in settings
            and "shape" not in settings
            and fitted.source == "failures"
            and not suspect
        ):
            name = "gamma" if settings.get("distribution") == "gamma" else "weibull"
            families.setdefault((settings["family"], name), {})[fitted.records.name] = fitted
    for (_, name), members in families.items():
        for key, fit in pool({key: member.lives for key, member in members.items()}, name).items():
            own = members[key].own.get(name)
            members[key].chosen = replace(fit, fitter=own.fitter if own else None)
