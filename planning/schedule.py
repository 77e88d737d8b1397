"""Places each job within the monthly limits, with regard for the last schedule."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..policies.lifetime import Ints
from .backlog import Backlog
from .fleet import ReviewedClass
from .months import Months
from .plan import Done, Limits, Plan, ScheduledJob
from .solver import Care, solve

TRIVIAL = 0.02  # of a job's cost: a smaller gain does not move it from an earlier schedule
SAME_WEEK = 7  # days, within which a job keeps its earlier date

Earlier = Mapping[tuple[str, str], ScheduledJob]  # by class and asset


@dataclass(frozen=True, eq=False)
class Placed:
    """`pieces` has each one's month. No schedule has a lower cost of delay than `bound`."""

    backlog: Backlog
    limits: Limits
    pieces: Ints
    bound: float = 0.0

    @property
    def months(self) -> Ints:
        return self.backlog.of_jobs(self.pieces)

    @property
    def delay_cost(self) -> float:
        return self.backlog.total(self.backlog.delay, self.months)

    @property
    def gap(self) -> float:
        """The most by which its cost of delay can be above the least, as a share of it."""
        cost = float(self.backlog.costs[np.arange(self.pieces.size), self.pieces].sum())
        return max(1 - self.bound / cost, 0.0) if cost > 0 else 0.0


def place(
    backlog: Backlog, limits: Limits, start: Ints | None = None, care: Care = Care.THOROUGH
) -> Placed:
    if not (limits.are_set and backlog.leaders.size):
        return Placed(backlog, limits, backlog.home[backlog.leaders])
    return Placed(backlog, limits, *solve(backlog.problem(limits), start, care))


def earlier_job(backlog: Backlog, job: int, earlier: Earlier) -> ScheduledJob | None:
    found = earlier.get((backlog.classes[job], backlog.assets.asset_id[job]))
    return found if found and found.job_id == backlog.assets.job_id[job] else None


def done_since(stored: Plan | None, classes: Sequence[ReviewedClass], months: Months) -> Done:
    """Without this, each rerun would fill the present month again as its jobs were ticked off."""
    if stored is None or not stored.limits.are_set:
        return Done()
    first, second = months.firsts[:2]
    cost, hours = stored.done if first <= stored.start <= months.start else Done()
    for one in classes:
        renewed = one.assets.where(one.assets.fitted_on >= np.datetime64(first))
        for asset_id, job_id in zip(renewed.asset_id, renewed.job_id, strict=True):
            job = stored.by_asset.get((one.asset_class, asset_id))
            if job and job.job_id != job_id and (job.scheduled_date or second) < second:
                cost, hours = cost + (job.cost or 0), hours + (job.hours or 0)
    return Done(cost, hours)


def steadied(best: Placed, earlier: Earlier) -> Placed:
    """The best schedule once each move from the `earlier` one has its price."""
    if not (best.limits.are_set and earlier):
        return best
    backlog, months = best.backlog, best.backlog.months
    found = [earlier_job(backlog, job, earlier) for job in backlog.leaders.tolist()]
    if not any(found):
        return best
    dates = (job.scheduled_date if job else None for job in found)
    kept = months.holding(np.array([months.day(day) if day else months.end for day in dates]))
    is_known = np.array([job is not None for job in found])
    problem, prices = backlog.problem(best.limits), backlog.by_piece(backlog.prices)
    moves = is_known[:, None] & (np.arange(months.count + 1) != kept[:, None])
    problem = replace(problem, cost=problem.cost + TRIVIAL * prices[:, None] * moves)
    steady = solve(problem, np.where(is_known, kept, best.pieces), Care.QUICK).months
    return replace(best, pieces=min(steady, best.pieces, key=problem.total))


def standing(
    job: ScheduledJob | None, job_id: str | None, due: dt.date, is_set: bool
) -> tuple[dt.date | None, str | None]:
    """The date that holds for a job that is now `due`, and why, going by a stored schedule.

    Its due date holds if the part is new, a reviewer has set it, or it has become more urgent.
    """
    if job is None or job.job_id != job_id or job.scheduled_date == job.due_date:
        return due, None
    if is_set or (job.due_date - due).days > SAME_WEEK:
        return due, None
    return job.scheduled_date, job.reason
