"""Recording a job on an asset, and taking it back."""

from fastapi import APIRouter, Request, Response

from ...config.errors import InputError
from ...config.zones import parse_day
from ...flows import recording
from ..forms import Form, number_in, whole
from ..rendering import link
from ..site import Here, Refusal
from .results import asset_page, class_page

router = APIRouter()


@router.post("/record")
def record(site: Here, request: Request, fields: Form) -> Response:
    """With `new`, it comes from the class's page, for an asset that has no page yet."""
    name, asset_id, author = (fields.get(key, "") for key in ("class", "asset", "reviewer"))
    try:
        job = recording.Job(
            event=fields.get("event", ""),
            asset_class=name,
            asset_id=asset_id.strip(),
            date=parse_day(fields["date"], "The date") if fields.get("date") else None,
            meter=number_in(fields.get("meter", ""), "The meter", is_money=True),
            cost=number_in(fields.get("cost", ""), "The cost", is_money=True),
        )
        done = recording.record(site.database, site.live.sound(), job, author)
    except InputError as error:
        refused = Refusal("record", fields, error)
        if "new" in fields:
            return class_page(site, request, name, refused)
        return asset_page(site, request, name, asset_id, refused)
    told = [f"Recorded as entry {done.number}.", *done.notes]
    return site.done(link(name, done.asset_id), told, author)


@router.post("/record/undo")
def undo(site: Here, request: Request, fields: Form) -> Response:
    name, asset_id, author = (fields.get(key, "") for key in ("class", "asset", "reviewer"))
    try:
        number = whole(fields.get("entry", ""), "The entry")
        done = recording.undo(site.database, site.live.sound(), number, author)
    except InputError as error:
        return asset_page(site, request, name, asset_id, Refusal("undo", fields, error))
    told = [f"Entry {number} is undone.", *done.notes]
    return site.done(link(done.asset_class, done.asset_id), told, author)
