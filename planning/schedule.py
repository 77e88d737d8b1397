"""Places each job within the monthly limits, and says why it is where it is."""

import datetime as dt
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..policies.lifetime import Floats, Ints
from ..policies.words import money, number
from ..records.words import counted, joined, listing
from .backlog import Backlog
from .fleet import ReviewedClass
from .months import Months
from .plan import Done, Limits, Plan, ScheduledJob
from .solver import Care, solve

TRIVIAL = 0.02  # of a job's cost: a smaller gain does not move it from an earlier schedule
_SAME_WEEK = 7  # days, within which a job keeps its earlier date
_NAMES = ("budget", "crew hours")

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


def _before(backlog: Backlog, job: int, earlier: Earlier) -> ScheduledJob | None:
    asset = backlog.assets[job]
    found = earlier.get((backlog.classes[job], asset.asset_id))
    return found if found and found.job_id == asset.job_id else None


def done_since(stored: Plan | None, classes: Sequence[ReviewedClass], months: Months) -> Done:
    """Without this, each rerun would fill the present month again as its jobs were ticked off."""
    if stored is None or not stored.limits.are_set:
        return Done()
    first, second = months.firsts[:2]
    cost, hours = stored.done if first <= stored.start <= months.start else Done()
    for one in classes:
        for asset in one.assets:
            job = stored.by_asset.get((one.asset_class, asset.asset_id))
            is_new = job and job.job_id != asset.job_id and (asset.fitted_on or second) >= first
            if job and is_new and asset.fitted_on and (job.scheduled_date or second) < second:
                cost, hours = cost + (job.cost or 0), hours + (job.hours or 0)
    return Done(cost, hours)


def steadied(best: Placed, earlier: Earlier) -> Placed:
    """The best schedule once each move from the `earlier` one has its price."""
    backlog, months = best.backlog, best.backlog.months
    found = [_before(backlog, job, earlier) for job in backlog.leaders.tolist()]
    if not (best.limits.are_set and any(found)):
        return best
    dates = (job.scheduled_date if job else None for job in found)
    kept = months.holding(np.array([months.day(day) if day else months.end for day in dates]))
    is_known = np.array([job is not None for job in found])
    problem, prices = backlog.problem(best.limits), backlog.by_piece(backlog.prices)
    moves = is_known[:, None] & (np.arange(months.count + 1) != kept[:, None])
    problem = replace(problem, cost=problem.cost + TRIVIAL * prices[:, None] * moves)
    steady = solve(problem, np.where(is_known, kept, best.pieces), Care.QUICK).months
    return replace(best, pieces=min(steady, best.pieces, key=problem.total))


class _Reasons:
    def __init__(self, placed: Placed, currency: str | None) -> None:
        self._backlog = backlog = placed.backlog
        self._caps, self._currency = placed.limits.amounts, currency
        self._needs, self._sizes = (
            backlog.by_piece(backlog.needs),
            backlog.by_piece(np.ones(len(backlog.due))),
        )
        self._left = self._caps * (1 + 1e-9) - backlog.loads(placed.months)
        is_used = backlog.loads(placed.months) > np.eye(len(self._left), 1) * backlog.done
        self.over = (self._left < 0) & is_used

    def figure(self, limit: int, value: float) -> str:
        return f"{number(value)} hours" if limit else money(number(value), self._currency)

    def of(self, job: int, month: int) -> str | None:
        backlog, months = self._backlog, self._backlog.months
        home, piece = int(backlog.home[job]), int(backlog.piece[job])
        if piece < 0:
            passed = [name for name, over in zip(_NAMES, self.over[home], strict=True) if over]
            over = f", though that passes the {joined(passed)} for {months.name(home)}"
            return f"A reviewer set its date{over if passed else ''}."
        if month == home:
            return None
        needs = self._needs[piece]
        if (too_large := np.flatnonzero(needs > self._caps * (1 + 1e-9))).size:
            limit, size = int(too_large[0]), self._sizes[piece]
            what = f"Its block of {size:,.0f}" if size > 1 else "It"
            return (
                f"{what} needs {self.figure(limit, float(needs[limit]))}, and a month has only "
                f"{self.figure(limit, float(self._caps[limit]))}. Raise it, or set a date."
            )
        short = [
            name
            for name, is_short in zip(_NAMES, needs > self._left[home], strict=True)
            if is_short
        ]
        if not short:
            return "It keeps its place in the last schedule, since a move would gain little."
        how = "Brought forward" if month < home else "Put off"
        how += " past the end of the plan" if month == months.count else ""
        verb = "goes" if short == ["budget"] else "go"
        return f"{how}: the {joined(short)} for {months.name(home)} {verb} to more pressing work."


def _days(placed: Placed, earlier: Earlier) -> Floats:
    """A piece keeps an earlier date that lies in the same month, and within a week."""
    backlog, months, chosen = placed.backlog, placed.backlog.months, placed.months
    days = months.nearest(backlog.due)[np.arange(chosen.size), chosen]
    by_piece = days[backlog.leaders]
    for piece, job in enumerate(backlog.leaders.tolist() if earlier else ()):
        before, asset = _before(backlog, job, earlier), backlog.assets[job]
        if before and before.scheduled_date and asset.predicted_failure_age is None:
            day, month = months.day(before.scheduled_date), int(chosen[job])
            is_within = (
                month < months.count and months.edges[month] <= day < months.edges[month + 1]
            )
            if is_within and abs(day - by_piece[piece]) <= _SAME_WEEK:
                by_piece[piece] = day
    return np.where(backlog.free, np.append(by_piece, 0)[backlog.piece], days)


def scheduled_jobs(
    placed: Placed, earlier: Earlier, currency: str | None
) -> Iterator[ScheduledJob]:
    backlog, months, reasons = placed.backlog, placed.backlog.months, _Reasons(placed, currency)
    chosen = placed.months
    delays = backlog.delay[np.arange(chosen.size), chosen]
    delays = np.where(backlog.free & (chosen == backlog.home), 0.0, delays).tolist()
    rows = zip(backlog.assets, chosen.tolist(), _days(placed, earlier).tolist(), strict=True)
    for job, (asset, month, day) in enumerate(rows):
        due, reason = asset.effective_due_date or months.start, reasons.of(job, month)
        if reason is None and day != backlog.due[job]:
            reason = "It keeps its date in the last schedule."
        date = due if day == backlog.due[job] and reason is None else months.date(day)
        yield ScheduledJob(
            asset_class=backlog.classes[job],
            asset_id=asset.asset_id,
            due_date=due,
            scheduled_date=date if month < months.count else None,
            cost=asset.job_cost,
            hours=asset.job_hours,
            delay_cost=delays[job] if np.isfinite(delays[job]) else None,
            reason=reason,
            job_id=asset.job_id,
        )


def schedule_notes(placed: Placed, currency: str | None) -> Iterator[str]:
    """All that keeps the schedule from being what was asked for."""
    backlog, caps, reasons = placed.backlog, placed.limits.amounts, _Reasons(placed, currency)
    classes, months = np.array(backlog.classes, object), backlog.months
    needs = np.vstack([backlog.by_piece(backlog.needs), np.zeros(2)])[backlog.piece]
    for limit, (name, key) in enumerate(
        zip(_NAMES, ("preventive_cost", "planned_hours"), strict=True)
    ):
        if not np.isfinite(caps[limit]):
            continue
        if (over := np.flatnonzero(reasons.over[:, limit])).size:
            loads = backlog.loads(placed.months)[:, limit]
            each = (f"{months.name(m)} ({reasons.figure(limit, loads[m])})" for m in over.tolist())
            yield f"Dates that reviewers set pass the {name} in {listing(each)}. They are kept."
        if done := backlog.done[limit]:
            yield (
                f"Scheduled jobs that are done have used {reasons.figure(limit, done)} of the "
                f"{name} for {months.name(0)}."
            )
        if (large := needs[:, limit] > caps[limit] * (1 + 1e-9)).any():
            yield (
                f"No month has the {name} for {counted(large.sum(), 'job')} of "
                f"{listing(classes[large])}, which need up to "
                f"{reasons.figure(limit, needs[large, limit].max())} at once. They have no date: "
                "raise the limit, or set them one."
            )
        if (unknown := np.isnan(backlog.needs[:, limit])).any():
            yield (
                f"Nothing counts against the {name} for {counted(unknown.sum(), 'job')} of "
                f"{listing(classes[unknown])}. Set `{key}`."
            )
    if placed.limits.are_set and (blind := backlog.free & np.isnan(backlog.delay[:, -1])).any():
        yield (
            f"The cost of delay is unknown for {counted(blind.sum(), 'job')} of "
            f"{listing(classes[blind])}, for want of a rate of use or a cost. Each is placed as if "
            "a month's delay cost a tenth of the job."
        )


def standing(
    job: ScheduledJob | None, job_id: str | None, due: dt.date, is_set: bool
) -> tuple[dt.date | None, str | None]:
    """The date that holds for a job that is now `due`, and why, going by a stored schedule.

    Its due date holds if the part is new, a reviewer has set it, or it has become more urgent.
    """
    if job is None or job.job_id != job_id or job.scheduled_date == job.due_date:
        return due, None
    if is_set or (job.due_date - due).days > _SAME_WEEK:
        return due, None
    return job.scheduled_date, job.reason
