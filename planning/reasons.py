"""A schedule as dated jobs, with why each is where it is, and what could not be done."""

from collections.abc import Iterator

import numpy as np

from ..policies.lifetime import Floats
from ..policies.words import money, number
from ..records.words import counted, joined, listing
from .assets import or_none
from .plan import ScheduledJob
from .schedule import SAME_WEEK, Earlier, Placed, earlier_job

_NAMES = ("budget", "crew hours")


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
        before = earlier_job(backlog, job, earlier)
        if before and before.scheduled_date and np.isnan(backlog.assets.predicted_failure_age[job]):
            day, month = months.day(before.scheduled_date), int(chosen[job])
            is_within = (
                month < months.count and months.edges[month] <= day < months.edges[month + 1]
            )
            if is_within and abs(day - by_piece[piece]) <= SAME_WEEK:
                by_piece[piece] = day
    return np.where(backlog.free, np.append(by_piece, 0)[backlog.piece], days)


def scheduled_jobs(
    placed: Placed, earlier: Earlier, currency: str | None
) -> Iterator[ScheduledJob]:
    backlog, months, reasons = placed.backlog, placed.backlog.months, _Reasons(placed, currency)
    assets, chosen, days = backlog.assets, placed.months, _days(placed, earlier)
    is_home = backlog.free & (chosen == backlog.home)
    delays = np.where(is_home, 0.0, backlog.delay[np.arange(chosen.size), chosen])
    due = assets.effective_due_date.tolist()
    dates, why = list(due), list[str | None]([None] * chosen.size)
    for job in np.flatnonzero(~is_home | (days != backlog.due)).tolist():
        why[job] = reasons.of(job, month := int(chosen[job]))
        if why[job] is None and days[job] != backlog.due[job]:
            why[job] = "It keeps its date in the last schedule."
        if why[job] is not None:
            dates[job] = months.date(days[job]) if month < months.count else None
    columns = {
        "asset_class": backlog.classes.tolist(),
        "asset_id": assets.asset_id.tolist(),
        "due_date": due,
        "scheduled_date": dates,
        "cost": or_none(assets.job_cost),
        "hours": or_none(assets.job_hours),
        "delay_cost": or_none(delays),
        "reason": why,
        "job_id": assets.job_id.tolist(),
    }
    return map(
        ScheduledJob._make, zip(*(columns[name] for name in ScheduledJob._fields), strict=True)
    )


def schedule_notes(placed: Placed, currency: str | None) -> Iterator[str]:
    """All that keeps the schedule from being what was asked for."""
    backlog, caps, reasons = placed.backlog, placed.limits.amounts, _Reasons(placed, currency)
    classes, months = backlog.classes, backlog.months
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
