"""Fits each failure mode apart, with the others as suspensions."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..fitting.estimate import Fit, FitError, choose, fit_each
from ..policies.words import number
from ..records.history import has_failed
from ..records.rows import Rows
from ..records.words import counted, listing
from .lives import as_lives

LEAST_PER_MODE = 3


@dataclass(frozen=True)
class Modes:
    """`complete` says that every mode has a fit, so that together they make the lifetime."""

    fits: dict[str, Fit]
    complete: bool
    finding: Finding


def fit_modes(rows: Rows, names: list[str], stock: bool) -> Modes | None:
    """None where the failures show fewer than two modes."""
    named = pd.notna(rows["failure_mode"])
    if not (named.any() and (named & has_failed(rows)).any()):
        return None
    labels = np.where(named, rows["failure_mode"], "(not given)")
    if len(modes := sorted(set(labels[has_failed(rows)]))) < 2:
        return None
    fits = {}
    for mode in modes:
        if (lives := as_lives(rows, labels == mode)).n_failures >= LEAST_PER_MODE:
            with suppress(FitError):
                fits[mode] = choose(fit_each(lives, names, stock).values())
    if thin := [mode for mode in modes if mode not in fits]:
        message = (
            f"All failures are fitted together, because {counted(len(thin), 'mode')} had too few "
            f"to fit apart ({listing(thin)}). Each needs {LEAST_PER_MODE} at different ages: merge "
            "rare modes with --value failure_mode:OLD=NEW"
        )
        return Modes(fits, False, Finding(Code.MODES_NOT_SEPARATED, message))
    shapes = listing(f"{mode} {number(fit.shape)}" for mode, fit in fits.items())
    message = (
        f"The policies use the combined lifetime of {len(modes)} failure modes (shapes: {shapes}), "
        "not the single fit. See `wearout show modes`."
    )
    return Modes(fits, True, Finding(Code.MODES_COMBINED, message))
