"""Each order's event as a number, which is far quicker to compare and to copy than its word."""

import numpy as np
from numpy.typing import NDArray

from .rows import Rows

EVENTS = "failure", "preventive", "install", "retire", "repair", "meter"
_KINDS = {event: kind for kind, event in enumerate(EVENTS)}


def kinds_of(events: NDArray[np.object_]) -> NDArray[np.intp]:
    """The column `kind`: each event's place in `EVENTS`."""
    return np.fromiter(map(_KINDS.__getitem__, events.tolist()), np.intp, events.size)


def are(orders: Rows, event: str) -> NDArray[np.bool_]:
    return orders["kind"] == _KINDS[event]
