"""Finds the last campaign in which most of a class was replaced together."""

from dataclasses import dataclass

import numpy as np

from .meter import Floats

_WIDTHS = (1, 3, 7, 14, 31, 62)  # days that a campaign may take


@dataclass(frozen=True)
class Campaign:
    """Its first and its middle day, in days since 1970."""

    start: float
    middle: float


def last_campaign(planned: Floats, n_assets: int) -> Campaign | None:
    """`planned` has the day of each planned replacement.

    A campaign takes in over half of the assets. Quiet on both sides tells it from routine work.
    """
    days = np.sort(np.floor(planned[np.isfinite(planned)]))
    found: Campaign | None = None
    for width in _WIDTHS:
        marks = days[:, None] + width * np.arange(-1, 3)
        before, during, after = np.diff(np.searchsorted(days, marks)).T
        alone = (width == 1) | (before + after <= during / 4)
        if (starts := np.flatnonzero((during > max(1, n_assets / 2)) & alone)).size:
            near = starts[days[starts] > days[starts[-1]] - width]
            start = days[near[during[near].argmax()]]
            jobs = days[(days >= start) & (days < start + width)]
            if found is None or jobs[-1] >= found.middle:
                middle = found.middle if found and found.start >= start else jobs[jobs.size // 2]
                found = Campaign(float(start), float(middle))
    return found
