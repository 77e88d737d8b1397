"""Looks names up among others. For one class's assets this is several times faster than pandas."""

from collections.abc import Iterable
from itertools import repeat

import numpy as np
from numpy.typing import NDArray

Names = NDArray[np.object_]


def is_in(names: Names, others: Iterable[object]) -> NDArray[np.bool_]:
    if not (known := set(others)):
        return np.zeros(names.size, bool)
    return np.fromiter(map(known.__contains__, names.tolist()), bool, names.size)


def places(names: Names, among: Names) -> NDArray[np.intp]:
    """The last place of each name in `among`, or -1."""
    if not names.size:
        return np.zeros(0, np.intp)
    place = dict(zip(among.tolist(), range(among.size), strict=True))
    return np.fromiter(map(place.get, names.tolist(), repeat(-1)), np.intp, names.size)
