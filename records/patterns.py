"""How a column's values run from one row of an asset to its next."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import special

from .layout import Layout
from .meter import Floats


def assets_of(layout: Layout) -> NDArray[np.int64]:
    """A number for each row's asset. A row with none is an asset by itself."""
    alone = -1 - np.arange(layout.grid.table.lines.size)
    if not layout.has("asset_id"):
        return alone
    ids = layout.of("asset_id")
    codes = ids.column.codes.astype(np.int64)
    for name in filter(layout.has, ("asset_class", "position")):
        column = layout.of(name).column
        codes = codes * len(column.cells) + column.codes
    return np.where(ids.blanks, alone, codes)


def steps(assets: NDArray[np.int64], values: Floats, order: Floats) -> Floats:
    """The change in `values` between an asset's rows, taken in that order."""
    known = np.flatnonzero(np.isfinite(values + order))
    known = known[np.lexsort((order[known], assets[known]))]
    return np.diff(values[known])[np.diff(assets[known]) == 0]


def only_rises(assets: NDArray[np.int64], values: Floats, order: Floats) -> bool:
    """Whether the values climb for each asset, as a meter does, and too steadily for chance."""
    changes = steps(assets, values, order)
    if not changes.size or (changes < 0).mean() > 0.03 or (changes > 0).mean() < 0.7:
        return False
    sizes = pd.Series(assets[np.isfinite(values + order)]).value_counts().to_numpy()
    return bool(special.gammaln(sizes + 1).sum() > np.log(500))
