"""The API's events, decisions and runs."""

import datetime as dt
from typing import Annotated

from fastapi import APIRouter, Path
from pydantic import BaseModel

from ...config.zones import today
from ...db.journal import LARGEST_ID
from ...db.results import read_results
from ...db.reviews import add_decision
from ...flows import recording
from ...flows.background import RunState
from ..site import Here, Site
from .models import Created, NewDecision, NewEvent, Undoing

router = APIRouter()


class Recorded(BaseModel):
    """`notes` tell of an order that may be the same job, and of advice that was not updated."""

    id: int
    notes: list[str]
    effective_action: str | None
    effective_due_date: dt.date | None


def _with_advice(site: Site, done: recording.Recorded) -> Recorded:
    with read_results(site.database) as results:
        rows = results.rows("recommendations", asset_class=done.asset_class, asset_id=done.asset_id)
    return Recorded(
        id=done.number,
        notes=done.notes,
        effective_action=rows[0]["effective_action"] if rows else None,
        effective_due_date=rows[0]["effective_due_date"] if rows else None,
    )


@router.post("/events", status_code=201)
def add_event(site: Here, event: NewEvent) -> Recorded:
    """Record one job, and update its class's advice. A second for the same day is refused."""
    job = recording.Job(**event.model_dump(exclude={"by"}))
    return _with_advice(site, recording.record(site.database, site.live.sound(), job, event.by))


@router.post("/events/{id}/undo")
def undo_event(
    site: Here, number: Annotated[int, Path(alias="id", ge=1, le=LARGEST_ID)], body: Undoing
) -> Recorded:
    return _with_advice(site, recording.undo(site.database, site.live.sound(), number, body.by))


@router.post("/decisions", status_code=201)
def decide(site: Here, made: NewDecision) -> Created:
    """An override needs a `policy` or a `due_date`, and only an override takes them."""
    number = add_decision(
        site.database,
        made.asset_class,
        made.asset_id,
        made.decision,
        made.by,
        note=made.note,
        policy=made.policy,
        due_date=made.due_date and made.due_date.isoformat(),
        seen_run=made.run_id,
        today=today(site.live.latest().timezone),
    )
    return Created(id=number)


@router.post("/runs", status_code=202)
def start_run(site: Here) -> RunState:
    """If one is under way, another follows it."""
    return site.runner.start()


@router.get("/runs/current")
def current_run(site: Here) -> RunState:
    """The last run that this server started."""
    return site.runner.state
