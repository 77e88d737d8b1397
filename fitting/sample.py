"""Lives together with the positions that they were lived in."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .special import Bools, Floats, Ints, tally


@dataclass(frozen=True, eq=False)
class Sample:
    """The first four columns are those of `Lives`. `position` numbers each row's from 0.

    A position stands for `copies` that are alike, as a row of unnamed units does. An `unaged` row
    was running when the log of an old plant began, and its ages count from that day.
    """

    entry: Floats
    lower: Floats
    upper: Floats
    count: Floats
    position: Ints
    copies: Floats
    unaged: Bools

    @cached_property
    def failed(self) -> Bools:
        return self.upper < np.inf

    @cached_property
    def interval(self) -> Bools:
        return self.failed & (self.upper > self.lower)

    @cached_property
    def failures(self) -> Floats:
        return self.count * self.failed

    @cached_property
    def middle(self) -> Floats:
        """The age at which each row ended, or the middle of the interval in which it did."""
        return np.where(self.failed, (self.lower + self.upper) / 2, self.lower)

    def by_position(self, values: Floats) -> Floats:
        """The sum over each position's rows, for one of its copies."""
        return tally(self.position, values, self.copies.size) / self.copies

    def at_middles(self) -> "Sample":
        return replace(self, lower=self.middle, upper=np.where(self.failed, self.middle, np.inf))
