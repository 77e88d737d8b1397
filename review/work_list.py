"""The jobs that hold after review, in the form that a maintenance system takes."""

import datetime as dt
import math
from dataclasses import replace
from typing import NamedTuple

from ..advice.job_ids import job_id
from ..advice.results import MISSED_BLOCK
from ..config.errors import InputError, suggest
from ..db.plans import read_schedule
from ..db.results import Results, Row
from ..db.selection import MOST_DAYS, Selection, is_location, locations
from ..planning.months import Months
from ..planning.plan import ScheduledJob
from ..planning.schedule import standing
from ..planning.words import OUTDATED
from ..policies.words import waits_for_a_stop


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
        return [_job_of(row, currency, None) for row in selection.rows(results)]
    stored = {job[:2]: job for job in read_schedule(results, asset_class=selection.asset_class)}
    rows = replace(selection, within=None, until=None, action=None).rows(results)
    jobs = [_job_of(r, currency, stored.get((r["asset_class"], r["asset_id"]))) for r in rows]
    today, last = results.today(), selection.until or dt.date.max
    if selection.within is not None:
        last = min(last, today + dt.timedelta(min(selection.within, MOST_DAYS)))
    jobs = [job for job in jobs if selection.action in (None, job.action)]
    head = results.stored_plan() or {}
    end = Months(head["start"], head["months"]).firsts[-1]  # what is put off past it comes next
    jobs = [job for job in jobs if (job.scheduled_date or end) <= last]
    if selection.sort is None:
        jobs.sort(key=lambda job: (max(job.scheduled_date or end, today), bool(job.scheduled_date)))
    return jobs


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
        near = suggest(selection.location, locations(results)) or "The records name no locations."
        raise InputError(f'No asset is at "{selection.location}". {near}')


def undated(results: Results, selection: Selection) -> int:
    """How many planned jobs the list lacks, since no date can be put on them."""
    planned = replace(selection, action="plan", within=None, until=None, jobs=False)
    if selection.action not in (None, "plan"):
        return 0
    return sum(row["effective_due_date"] is None for row in planned.rows(results))
