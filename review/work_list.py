"""The jobs that hold after review, in the form that a maintenance system takes."""

import datetime as dt
import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..advice.job_ids import job_id
from ..advice.results import MISSED_BLOCK
from ..config.errors import InputError, suggest
from ..db.indexed import IndexedResults, Places
from ..db.plans import read_schedule, scheduled_for
from ..db.results import Results, Row
from ..db.selection import Selection, is_location
from ..planning.months import Months
from ..planning.plan import ScheduledJob
from ..planning.schedule import standing
from ..planning.words import OUTDATED
from ..policies.words import waits_for_a_stop

_COLUMNS = (
    *("effective_policy", "effective_action", "effective_due_date", "override_due_date"),
    *("days_overdue", "reason", "job_id", "job_cost", "job_hours", "fitted_on", "confidence"),
    *("review_decision", "reviewer", "review_note", "needs_review"),
)


class Job(NamedTuple):
    """The date, action and policy are those after review. `cost` is that of this one job.

    `scheduled_date` is the day to do it: the due date, unless the stored schedule has moved it.
    """

    asset_id: str
    asset_class: str
    location: str | None
    due_date: dt.date
    scheduled_date: dt.date | None
    action: str
    days_overdue: int | None
    task: str
    cost: float | None
    currency: str | None
    job_id: str
    policy: str
    confidence: str
    review_decision: str | None
    reviewer: str | None
    review_note: str | None
    needs_review: bool
    hours: float | None
    why_moved: str | None


def _task(row: Row) -> str:
    policy = row["effective_policy"]
    if row["effective_due_date"] == row["override_due_date"]:
        return "Replace, on the reviewer's date"
    if waits_for_a_stop(policy):
        return "Replace at the first stop from this date"
    if row["effective_action"] == "monitor":
        return "Replace, if the readings keep to their path"
    if policy.startswith("block") and MISSED_BLOCK not in row["reason"]:
        return "Replace with the rest of the block"
    return "Replace with a used unit" if policy.startswith("used") else "Replace"


def _job_of(row: Row, currency: str | None, stored: ScheduledJob | None) -> Job:
    name, asset, late = row["asset_class"], row["asset_id"], row["days_overdue"]
    due, action = row["effective_due_date"], row["effective_action"]
    date, why = standing(stored, row["job_id"], due, row["override_due_date"] == due)
    return Job(
        asset_id=asset,
        asset_class=name,
        location=row["location"],
        scheduled_date=date,
        due_date=due,
        action="plan" if action == "replace_now" and date != due else action,
        days_overdue=None if late is None else math.floor(late),
        task=_task(row),
        cost=row["job_cost"],
        currency=currency,
        job_id=row["job_id"] or job_id(name, asset, row["fitted_on"] or 0),  # before format 0004
        policy=row["effective_policy"],
        confidence=row["confidence"],
        review_decision=row["review_decision"],
        reviewer=row["reviewer"],
        review_note=row["review_note"],
        needs_review=bool(row["needs_review"]),
        hours=row["job_hours"],
        why_moved=why,
    )


def with_schedule_warning(results: Results, warning: str | None) -> str | None:
    if not (results.has_schedule() and results.plan_is_outdated()):
        return warning
    return f"{warning} {OUTDATED}" if warning else OUTDATED


def work_list(results: Results, selection: Selection) -> list[Job]:
    """Where there is a schedule, the order and the filters on dates and actions go by it."""
    currency, selection = results.currency(), replace(selection, jobs=True)
    if not results.has_schedule():
        return [_job_of(row, currency, None) for row in selection.rows(results, _COLUMNS)]
    stored = {job[:2]: job for job in read_schedule(results, asset_class=selection.asset_class)}
    rows = replace(selection, within=None, until=None, action=None).rows(results, _COLUMNS)
    jobs = [_job_of(r, currency, stored.get((r["asset_class"], r["asset_id"]))) for r in rows]
    today, (last, end) = results.today(), _last_and_end(results, selection)
    jobs = [job for job in jobs if selection.action in (None, job.action)]
    jobs = [job for job in jobs if (job.scheduled_date or end) <= last]
    if selection.sort is None:
        jobs.sort(key=lambda job: (max(job.scheduled_date or end, today), bool(job.scheduled_date)))
    return jobs


def _last_and_end(results: Results, selection: Selection) -> tuple[dt.date, dt.date]:
    """The last day that is asked for, and the one on which what is put off past the plan counts."""
    head = results.stored_plan() or {}
    end = Months(head["start"], head["months"]).firsts[-1]
    return min(selection.until or dt.date.max, selection.last_day(results)), end


class WorkPage(NamedTuple):
    """Some of a work list's jobs. The figures are of them all."""

    jobs: list[Job]
    total: int
    cost: float
    unpriced: int


def work_page(results: IndexedResults, selection: Selection, offset: int, limit: int) -> WorkPage:
    """The same as a part of `work_list`, without reading the rest."""
    if not results.can_sort(selection):
        jobs = work_list(results, selection)
        costs = [job.cost for job in jobs if job.cost is not None]
        return WorkPage(
            jobs[offset : offset + limit], len(jobs), sum(costs), len(jobs) - len(costs)
        )
    places = _work_places(results, replace(selection, jobs=True))
    rows, stored = results.at(places[offset : offset + limit]), {}
    if rows and results.has_schedule():
        stored = scheduled_for(results, [(row["asset_class"], row["asset_id"]) for row in rows])
    currency, costs = results.currency(), results.index.rows["job_cost"][places]
    jobs = [_job_of(r, currency, stored.get((r["asset_class"], r["asset_id"]))) for r in rows]
    return WorkPage(jobs, places.size, float(np.nansum(costs)), int(np.isnan(costs).sum()))


def _work_places(results: IndexedResults, selection: Selection) -> Places:
    if not results.has_schedule():
        return results.places(selection)
    index, places = (
        results.index,
        results.places(replace(selection, within=None, until=None, action=None)),
    )
    last, end = map(np.datetime64, _last_and_end(results, selection))
    dates = index.rows["scheduled_date"][places]
    is_moved = index.is_due[places] & (dates != index.rows["effective_due_date"][places])
    days = np.where(np.isnat(dates), end, dates)
    kept = days <= last
    if selection.action is not None:
        is_asked = index.has("effective_action", selection.action)[places]
        kept &= np.where(is_moved, selection.action == "plan", is_asked)
    if selection.sort is not None:
        return places[kept]
    days = np.maximum(days[kept], np.datetime64(results.today())).astype(np.int64)
    return places[kept][np.argsort(2 * days + ~np.isnat(dates[kept]), kind="stable")]


def in_schedule(results: Results, row: Row) -> str | None:
    """A sentence, for an asset whose job the schedule has moved."""
    if row["effective_due_date"] is None or not results.has_schedule():
        return None
    stored = read_schedule(results, asset_class=row["asset_class"], asset_id=row["asset_id"])
    job = _job_of(row, None, next(iter(stored), None))
    if job.scheduled_date == job.due_date:
        return None
    when = f"it on {job.scheduled_date}" if job.scheduled_date else "no date for it"
    return f"The schedule has {when}. {job.why_moved}"


def require_names(results: Results, selection: Selection) -> None:
    """A misspelt class or place would give an empty list, which reads as no work to do."""
    if selection.asset_class is not None:
        results.one_class(selection.asset_class)
    if selection.location is not None and not is_location(results, selection.location):
        near = suggest(selection.location, results.locations()) or "The records name no locations."
        raise InputError(f'No asset is at "{selection.location}". {near}')
