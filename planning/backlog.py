"""All of a fleet's jobs, as the pieces of work that a schedule places."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..policies.lifetime import Bools, Floats, Ints
from .assets import ReviewedAssets, Texts
from .jobs import Jobs
from .months import Months
from .plan import Done, Limits
from .problem import Problem

_UNKNOWN_DELAY = 0.1  # of a job's cost for each month, where its delay cannot be priced


def _pieces(parts: Sequence[Jobs]) -> Ints:
    """A class's block jobs that are due on one day are one piece. Any other is one by itself."""
    keys, blocks, start = [np.zeros(0)], dict[tuple[str, float], int](), 0
    for jobs in parts:
        own = np.arange(start, start := start + len(jobs.assets))
        if jobs.together:
            pairs = zip(jobs.due.tolist(), own.tolist(), strict=True)
            own = [blocks.setdefault((jobs.asset_class, day), job) for day, job in pairs]
        keys.append(np.where(jobs.fixed, np.nan, own))
    return pd.factorize(np.concatenate(keys))[0]


@dataclass(frozen=True, eq=False)
class Backlog:
    """Arrays go by job. `piece` numbers what moves as one, such as a block, and is −1 if fixed."""

    months: Months
    classes: Texts
    assets: ReviewedAssets
    due: Floats
    piece: Ints
    delay: Floats
    failures: Floats
    done: Done

    @classmethod
    def of(cls, parts: Sequence[Jobs], months: Months, done: Done | None = None) -> "Backlog":
        def joined(arrays: list[Floats], *shape: int) -> Floats:
            return np.concatenate([np.zeros((0, *shape)), *arrays])

        names = np.array([jobs.asset_class for jobs in parts], object)
        return cls(
            months=months,
            classes=names.repeat([len(jobs.assets) for jobs in parts]),
            assets=ReviewedAssets.join([jobs.assets for jobs in parts]),
            due=joined([jobs.due for jobs in parts]),
            piece=_pieces(parts),
            delay=joined([jobs.delays.cost for jobs in parts], months.count + 1),
            failures=joined([jobs.delays.failures for jobs in parts], months.count + 1),
            done=done or Done(),
        )

    @cached_property
    def home(self) -> Ints:
        return self.months.holding(self.due)

    @cached_property
    def free(self) -> Bools:
        return self.piece >= 0

    @cached_property
    def leaders(self) -> Ints:
        """The first job of each piece."""
        return np.flatnonzero(self.free)[np.unique(self.piece[self.free], return_index=True)[1]]

    @cached_property
    def needs(self) -> Floats:
        """Each job's cost and hours, or NaN."""
        return np.column_stack([self.assets.job_cost, self.assets.job_hours])

    def by_piece(self, values: Floats) -> Floats:
        totals = np.zeros((self.leaders.size, *values.shape[1:]))
        np.add.at(totals, self.piece[self.free], np.nan_to_num(values[self.free]))
        return totals

    @cached_property
    def prices(self) -> Floats:
        """Of each job, or the usual one, as a measure of what matters."""
        known = self.needs[np.isfinite(self.needs[:, 0]), 0]
        return np.nan_to_num(self.needs[:, 0], nan=float(np.median(known)) if known.size else 1.0)

    @cached_property
    def costs(self) -> Floats:
        """By piece and month."""
        distance = np.abs(np.arange(self.months.count + 1) - self.home[:, None])
        nominal = _UNKNOWN_DELAY * self.prices[:, None] * distance
        return self.by_piece(np.where(np.isfinite(self.delay), self.delay, nominal))

    def loads(self, chosen: Ints, counted: Bools | bool = True) -> Floats:
        """Months × the cost and the hours of the jobs in them, with those that are done."""
        needs, size = np.nan_to_num(self.needs).T * counted, self.months.count
        loads = np.array([np.bincount(chosen, own, size + 1)[:size] for own in needs], float).T
        loads[0] += self.done
        return loads

    def problem(self, limits: Limits) -> Problem:
        """Fixed dates, and jobs that are done, have used up their part of each month."""
        given = np.isfinite(caps := limits.amounts)
        room = np.maximum(caps - self.loads(self.home, ~self.free), 0)[:, given]
        uses = self.by_piece(self.needs)[:, given]
        unit = np.where(caps[given] > 0, caps[given], uses.mean(axis=0) + 1e-9)
        return Problem(self.costs, uses / unit, room / unit, self.home[self.leaders])

    def of_jobs(self, by_piece: Ints) -> Ints:
        """Each job's month, from each piece's."""
        return np.where(self.free, np.append(by_piece, 0)[self.piece], self.home)

    def total(self, table: Floats, chosen: Ints) -> float:
        """Of the jobs that can move."""
        return float(np.nansum(table[np.arange(chosen.size), chosen][self.free]))
