"""What a search of many classes at once tells one class's fit."""

from typing import NamedTuple

from .newton import Peak
from .rays import along_rays, smoothed
from .special import Floats


class Lead(NamedTuple):
    """A peak of the sketched lives, and the distance to any smooth 95% edge along some rays."""

    point: Floats
    value: float
    curvature: Floats
    radii: Floats

    def edge_around(self, peak: Peak) -> Floats | None:
        """None unless the sketch was right about the peak of the whole lives."""
        is_right = abs(peak.value - self.value) < 0.02 and abs(peak.point - self.point).max() < 1e-3
        if not (self.radii.size and is_right):
            return None
        return peak.point[:, None] + along_rays(self.curvature, smoothed(self.radii))
