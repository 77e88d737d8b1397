"""Jobs to be given months within limits, and the small moves that better a schedule of them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..policies.lifetime import Bools, Floats, Ints

SLACK = 1e-9  # of a limit, for rounding
_MOST_MOVED = 600  # in one round
_MOST_SWAPPED = 1200  # jobs, since every pair of them is tried


@dataclass(frozen=True, eq=False)
class Problem:
    """`cost` is jobs × (months + 1), and infinite where not allowed. The last month has no limits.

    `uses` is jobs × limits and `room` months × limits, both as shares of the limit. `home` has the
    month that each job would have with no limits.
    """

    cost: Floats
    uses: Floats
    room: Floats
    home: Ints

    @property
    def months(self) -> int:
        return len(self.room)

    @cached_property
    def sizes(self) -> Floats:
        return np.maximum(self.uses.sum(axis=1), 1e-12)

    def total(self, chosen: Ints) -> float:
        return float(self.cost[np.arange(chosen.size), chosen].sum())

    def left(self, chosen: Ints, counted: Bools | bool = True) -> Floats:
        """The room that the `counted` jobs leave."""
        loads = [np.bincount(chosen, own * counted, self.months + 1) for own in self.uses.T]
        return self.room - np.reshape(loads, (-1, self.months + 1)).T[:-1]

    def rest(self, chosen: Ints, free: Bools) -> "Problem":
        """With all but the `free` jobs in their `chosen` months."""
        room = np.maximum(self.left(chosen, ~free), 0)
        return Problem(self.cost[free], self.uses[free], room, self.home[free])


def fit_in(uses: Floats, room: Floats) -> Bools:
    """By job and month."""
    return np.logical_and.reduce(
        [use[:, None] <= own + SLACK for use, own in zip(uses.T, room.T, strict=True)]
    )


class _Board:
    """A schedule that is being changed. Of two months that cost the same, the nearer is better."""

    def __init__(self, problem: Problem, start: Ints) -> None:
        self.rows, self.uses, self.sizes = np.arange(start.size), problem.uses, problem.sizes
        self.chosen = np.where(np.isfinite(problem.cost[self.rows, start]), start, problem.months)
        self.room = np.vstack([problem.left(self.chosen), np.full(self.uses.shape[1], np.inf)])
        distance = np.abs(np.arange(problem.months + 1) - problem.home[:, None])
        self.tiny = 1e-12 * (1 + problem.cost[:, -1].max())
        self.cost = problem.cost + distance * self.tiny

    @property
    def costs(self) -> Floats:
        return self.cost[self.rows, self.chosen]

    def move(self, job: int, month: int) -> None:
        self.room[self.chosen[job]] += self.uses[job]
        self.room[month] -= self.uses[job]
        self.chosen[job] = month

    def clear(self) -> None:
        """Takes the least urgent jobs out of any month that is over a limit."""
        over = np.asarray((self.room[self.chosen] < -SLACK).any(axis=1))
        order = np.argsort((self.cost[:, -1] - self.costs) / self.sizes, kind="stable")
        for job in order[over[order]].tolist():
            if ((self.room[self.chosen[job]] < -SLACK) & (self.uses[job] > 0)).any():
                self.move(job, len(self.room) - 1)

    def fill(self) -> bool:
        """Moves jobs to better months that have room. Says whether there were any."""
        fits = fit_in(self.uses, self.room)
        gains = self.costs - np.where(fits, self.cost, np.inf).min(axis=1)
        movable = np.flatnonzero(gains > 0)
        order = np.argsort(-(gains / self.sizes)[movable], kind="stable")
        for job in movable[order][:_MOST_MOVED].tolist():
            own = np.where(
                (self.uses[job] <= self.room + SLACK).all(axis=1), self.cost[job], np.inf
            )
            if own.min() < self.cost[job, self.chosen[job]]:
                self.move(job, int(own.argmin()))
        return bool(movable.size)

    def swap(self) -> bool:
        """Lets pairs of jobs change months. Says whether any did."""
        theirs = self.costs[:, None] - self.cost[:, self.chosen]
        first, second = np.nonzero(np.triu((gains := theirs + theirs.T) > self.tiny / 2))
        fits = self._can_swap(first, second)
        first, second, moved = first[fits], second[fits], set[int]()
        order = np.argsort(-gains[first, second], kind="stable")[:2000]
        for one, other in zip(first[order].tolist(), second[order].tolist(), strict=True):
            if not {one, other} & moved and self._can_swap(one, other):
                here, there = self.chosen[[one, other]].tolist()
                self.move(one, there)
                self.move(other, here)
                moved |= {one, other}
        return bool(moved)

    def _can_swap(self, one: Ints | int, other: Ints | int) -> Bools:
        more = self.uses[other] - self.uses[one]
        here, there = self.room[self.chosen[one]] + SLACK, self.room[self.chosen[other]] + SLACK
        return np.asarray(((more <= here) & (-more <= there)).all(axis=-1))


def tidied(problem: Problem, start: Ints) -> Ints:
    """Within the limits, and bettered by moves and swaps for as long as those help."""
    board = _Board(problem, start)
    board.clear()
    for _ in range(25):
        if not (board.fill() | (start.size <= _MOST_SWAPPED and board.swap())):
            break
    return board.chosen


def searched(problem: Problem, start: Ints, tries: int) -> Ints:
    """Forces one job after another into a better month, tidies, and keeps what costs no more.

    That finds the room for a large job, which no single move or swap can. The seed is fixed.
    """
    rng, best, rows = np.random.default_rng(0), start, np.arange(start.size)
    for _ in range(tries):
        costs = problem.cost[rows, best]
        if not (regrets := np.sqrt(costs - problem.cost.min(axis=1))).any():
            break
        job, trial = rng.choice(rows.size, p=regrets / regrets.sum()), best.copy()
        better = np.flatnonzero(problem.cost[job] < costs[job])
        month = rng.choice(better[np.argsort(-problem.cost[job, better])][: rng.choice([2, 30])])
        for other in rng.permutation(np.flatnonzero(best == month)).tolist():
            if month == problem.months or (problem.left(trial)[month] >= problem.uses[job]).all():
                break
            trial[other] = problem.months
        trial[job] = month
        if problem.total(trial := tidied(problem, trial)) <= problem.total(best):
            best = trial
    return best
