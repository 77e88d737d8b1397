"""The jobs that hold after review, in the form that a maintenance system takes."""

import datetime as dt
import math
from dataclasses import replace
from typing import NamedTuple

from ..advice.job_ids import job_id
from ..config.errors import InputError, suggest
from ..db.results import Results, Row
from ..db.selection import Selection, is_location, locations
from ..policies.words import waits_for_a_stop


class Job(NamedTuple):
    """The date, action and policy are those after review. `cost` is that of this one job."""

    asset_id: str
    asset_class: str
    location: str | None
    due_date: dt.date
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


def _task(row: Row) -> str:
    policy = row["effective_policy"]
    if row["effective_due_date"] == row["override_due_date"]:
        return "Replace, on the reviewer's date"
    if waits_for_a_stop(policy):
        return "Replace at the first stop from this date"
    if row["effective_action"] == "monitor":
        return "Replace, if the readings keep to their path"
    if policy.startswith("block"):
        return "Replace with the rest of the block"
    return "Replace with a used unit" if policy.startswith("used") else "Replace"


def job_of(row: Row, currency: str | None) -> Job:
    name, asset, late = row["asset_class"], row["asset_id"], row["days_overdue"]
    return Job(
        asset_id=asset,
        asset_class=name,
        location=row["location"],
        due_date=row["effective_due_date"],
        action=row["effective_action"],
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
    )


def work_list(results: Results, selection: Selection) -> list[Job]:
    currency = results.currency()
    return [job_of(row, currency) for row in replace(selection, jobs=True).rows(results)]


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
