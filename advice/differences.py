"""How the lives of a class's assets differ."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ..fitting.distributions import Distribution
from ..fitting.estimate import Fit
from ..fitting.lives import Lives
from ..records.rows import Rows
from .arrays import Bools, Floats, Texts


@dataclass(frozen=True, eq=False)
class Differences:
    """Each ratio is a life over the typical one, and `usual` leaves out the asset's own record.

    `ratios`, `usual`, `notes`, `failures` and `is_bad_actor` go by asset. `of_rows` and `of_first`
    are the ratios of the observed lives.
    `rows` and `lives` have the ages that a typical asset would have reached. `pooled` and
    `pooled_fits` take all assets as alike.
    """

    ratios: Floats
    usual: Floats
    notes: Texts
    failures: Floats
    is_bad_actor: Bools
    of_rows: Floats
    of_first: Floats
    rows: Rows
    lives: Lives
    pooled: Distribution
    pooled_fits: Mapping[str, Fit]
    variance: float | None


def bands(ratios: Floats, most: int) -> Iterator[tuple[Bools, float]]:
    """Assets of much the same life, and the middle of their ratios. Those of NaN are in none."""
    known = np.isfinite(logs := np.log(ratios))
    if not known.any():
        return
    width = np.ptp(logs[known]) * (1 + 1e-9) / most or 1.0
    band = np.floor((logs - logs[known].min()) / width)
    for number in np.unique(band[known]):
        yield band == number, float(np.exp(np.median(logs[band == number])))
