"""What a search of many classes at once tells one class's fit."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

import numpy as np

from .newton import Peak
from .special import Floats


class Lead(NamedTuple):
    """A peak and its height, and points on the 95% edge if that is smooth, all from a sketch."""

    point: Floats
    value: float
    edge: Floats | None

    def edge_around(self, peak: Peak) -> Floats | None:
        """None unless the sketch was right about the peak of the whole lives."""
        shift = peak.point - self.point
        if self.edge is None or abs(peak.value - self.value) > 0.02 or np.abs(shift).max() > 1e-3:
            return None
        return self.edge + shift[:, None]


Leads: TypeAlias = Mapping[str, Lead]  # by the name of the family
NO_LEADS: Leads = MappingProxyType({})
