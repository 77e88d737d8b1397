"""Forecasts of remaining life, as chances over a grid of times."""

from dataclasses import dataclass

import numpy as np

from .special import Floats, Values


@dataclass(frozen=True, eq=False)
class Outlook:
    """One row for each forecast, made at the age `now`. `waits` are times from then on, from 0.

    `worn` is the chance of having worn out by each. `sudden` is the cumulative hazard of failures
    that give no warning.
    """

    now: Floats
    waits: Floats
    worn: Floats
    sudden: Floats

    @property
    def failed(self) -> Floats:
        return 1 - (1 - self.worn) * np.exp(-self.sudden)

    def _age_at(self, chances: Floats, share: float) -> Floats:
        after = np.clip((chances < share).sum(axis=1), 1, self.waits.size - 1)
        low, high = (chances[np.arange(after.size), at] for at in (after - 1, after))
        within = np.clip((share - low) / np.maximum(high - low, 1e-300), 0, 1)
        return self.now + self.waits[after - 1] + within * np.diff(self.waits)[after - 1]

    def failure_age(self, share: float) -> Floats:
        """The age by which this share fails."""
        return self._age_at(self.failed, share)

    def worn_age(self, share: float) -> Floats:
        """The same for the failures that the readings can warn of."""
        return self._age_at(self.worn, share)

    def risk(self, spans: Values) -> Floats:
        """The chance of failing within spans, whose last axis goes by forecast."""
        place = np.interp(np.nan_to_num(spans), self.waits, np.arange(self.waits.size))
        before = np.minimum(np.asarray(place, int), self.waits.size - 2)
        failed, rows = self.failed, np.arange(self.now.size)
        low, high = failed[rows, before], failed[rows, before + 1]
        return np.where(np.isnan(spans), np.nan, low + (place - before) * (high - low))
