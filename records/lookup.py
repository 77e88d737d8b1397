"""Looks names up among others. For one class's assets this is several times faster than pandas."""

from collections.abc import Iterable
from itertools import repeat

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Names = NDArray[np.object_]


def is_in(names: Names, others: Iterable[object]) -> NDArray[np.bool_]:
    if not (known := set(others)):
        return np.zeros(names.size, bool)
    return np.fromiter(map(known.__contains__, names.tolist()), bool, names.size)


def numbered(names: Names) -> tuple[NDArray[np.intp], Names]:
    """As `pd.factorize`: each name's place among the distinct ones, or -1 for None, and those."""
    opens = np.ones(names.size, bool)
    opens[1:] = names[1:] != names[:-1]
    heads = names[opens]
    if len({*heads.tolist(), None}) > heads.size:  # each asset's rows lie together
        return opens.cumsum() - 1, heads
    codes, distinct = pd.factorize(names)
    return codes, np.asarray(distinct)


def numbered_by_name(names: Names) -> tuple[NDArray[np.intp], Names]:
    """The same, with the distinct ones sorted."""
    distinct = np.array(sorted({*names.tolist()} - {None}), object)
    return places(names, distinct), distinct


def places(names: Names, among: Names) -> NDArray[np.intp]:
    """The last place of each name in `among`, or -1."""
    if not names.size:
        return np.zeros(0, np.intp)
    place = dict(zip(among.tolist(), range(among.size), strict=True))
    return np.fromiter(map(place.get, names.tolist(), repeat(-1)), np.intp, names.size)
