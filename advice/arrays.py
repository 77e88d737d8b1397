"""The kinds of array that the stages pass to each other."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Ints = NDArray[np.intp]
Texts = NDArray[np.object_]
Dates = NDArray[np.datetime64]


def same_text(text: str | None, size: int) -> Texts:
    """One string, shared. `np.full` would make a copy of it for every entry."""
    return np.array([text], object).repeat(size)
