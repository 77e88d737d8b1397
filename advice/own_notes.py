"""Why an asset's life differs from the typical one, and how far that can be relied on."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..fitting.region import Z95
from ..fitting.selection import Model, design_of
from ..policies.words import as_long, as_often
from ..records.attributes import Attributes
from ..records.words import counted, joined, listing
from .arrays import Texts
from .differences import Differences
from .lifetime import Fitted
from .repairs import count_repairs

_WIDE = 2.0  # the upper over the lower bound of a life, from which a wrong age costs about 10%
_MANY = 0.05  # of the assets


def _is_repaired(fitted: Fitted) -> bool:
    return bool(fitted.ageless) or count_repairs(fitted.history.lives)[1] > 0.5


def _comparison(is_repaired: bool, ratio: float, shape: float) -> str:
    """A repaired unit has no end of life, so it goes by how often it fails."""
    return f"fails {as_often(ratio**-shape)}" if is_repaired else f"lasts {as_long(ratio)}"


def comparison_of(fitted: Fitted, ratio: float, shape: float) -> str:
    return _comparison(_is_repaired(fitted), ratio, shape)


def _shown(value: object) -> str:
    return (
        "not given"
        if pd.isna(value) is True
        else f"{value:,.6g}"
        if isinstance(value, float)
        else str(value)
    )


def notes_of(
    fitted: Fitted,
    differences: Differences,
    model: Model,
    values: Mapping[str, Texts],
    attributes: Attributes,
) -> Texts:
    """A sentence or two for each asset's reason."""
    unknown = {term.name: term.is_unknown(values[term.name]) for term in model.terms}
    is_repaired = _is_repaired(fitted)
    notes = []
    for at, ratio in enumerate(differences.ratios.tolist()):
        given = {
            name: f"{attributes.names[name]} {_shown(own[at])}" for name, own in values.items()
        }
        causes = [text for name, text in given.items() if not unknown[name][at]]
        if differences.variance is not None:
            causes.append(f"its own record of {counted(differences.failures[at], 'failure')}")
        versus = _comparison(is_repaired, ratio, model.fit.shape)
        note = f"Going by {joined(causes)}, it {versus} as a typical one." if causes else ""
        if doubts := [text for name, text in given.items() if unknown[name][at]]:
            note += f" Too few lives had {' or '.join(doubts)}, so its own life is in doubt."
        if differences.is_bad_actor[at]:
            note += " It is a bad actor: find the cause before you plan around it."
        notes.append(note.strip())
    return np.array(notes, object)


def own_life_findings(
    fitted: Fitted, model: Model, values: Mapping[str, Texts], attributes: Attributes
) -> Iterator[Finding]:
    differences, ids = fitted.differences, fitted.history.assets["asset_id"]
    assert differences is not None
    unsure = np.zeros(ids.size, bool)
    for term in model.terms:
        if (unknown := term.is_unknown(values[term.name])).any():
            unsure |= unknown
            taken = "as average, or near the values seen" if term.limits else "as average"
            message = (
                f'For {counted(unknown.sum(), "asset")}, "{attributes.names[term.name]}" is empty, '
                f"or has a value that too few lives had, so it is taken {taken}. Check the values "
                f"of {listing(ids[unknown])}."
            )
            only = str(ids[unknown][0]) if unknown.sum() == 1 else None
            yield Finding(Code.VALUES_UNSEEN, message, only)
    if model.terms and ids.size:
        design = np.column_stack([np.ones(ids.size), design_of(model.terms, values, ids.size)])
        errors = np.sqrt(((design @ model.fit.covariance[1:, 1:]) * design).sum(axis=1))
        unsure |= 2 * Z95 * errors * min(model.fit.shape, 1) > math.log(_WIDE)
    if unsure.any() and unsure.mean() > _MANY:
        message = (
            f"Few failures bear on the lives of {counted(unsure.sum(), 'asset')}, which could be "
            f"half as long again or a third shorter: {listing(ids[unsure])}. Treat their dates as "
            "provisional, and rerun as failures come in."
        )
        yield Finding(Code.OWN_LIVES_UNSURE, message)
    if differences.variance is not None and ids.size:
        low, high = np.quantile(differences.ratios, [0.05, 0.95]).tolist()
        worst, best = (comparison_of(fitted, ratio, model.fit.shape) for ratio in (low, high))
        message = (
            "Each is adjusted by its own record of failures. "
            f"Against a typical one, one of the worst {worst}, and one of the best {best}. If "
            "duty, make or site explains that, keep it as an attribute and add it to `covariates`."
        )
        yield Finding(Code.POSITIONS_DIFFER, message)
