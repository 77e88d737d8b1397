"""Accepting, overriding and rejecting: one class or asset, or many assets at once."""

from typing import Annotated
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Request, Response
from pydantic import Field, TypeAdapter, ValidationError

from ...config.errors import InputError
from ...config.zones import today
from ...db.reviews import accept_assets, add_decision
from ...records.words import counted
from ..forms import Form, whole
from ..rendering import link
from ..site import Here, Refusal
from ..standing import DECISIONS
from .lists import list_page
from .results import asset_page, class_page

router = APIRouter()
_Name = Annotated[str, Field(pattern=r"^[^\x00]*$")]
_TICK = TypeAdapter(tuple[_Name, _Name, int])  # the class, the id and the run that was seen


@router.post("/decide")
def decide(site: Here, request: Request, fields: Form) -> Response:
    name, asset_id = fields.get("class", ""), fields.get("asset") or None
    decision, reviewer = fields.get("decision", ""), fields.get("reviewer", "")
    try:
        add_decision(
            site.database,
            name,
            asset_id,
            decision,
            reviewer,
            note=fields.get("note", ""),
            policy=fields.get("policy"),
            due_date=fields.get("date"),
            seen_run=whole(fields.get("run", ""), "The run"),
            today=today(site.live.latest().timezone),
        )
    except InputError as error:
        refused = Refusal("review", fields, error)
        if asset_id is None:
            return class_page(site, request, name, refused)
        return asset_page(site, request, name, asset_id, refused)
    return site.done(link(name, asset_id), [f"{DECISIONS[decision]}."], reviewer)


@router.post("/accept")
def accept(site: Here, request: Request, fields: Form) -> Response:
    query, reviewer = dict(parse_qsl(fields.get("query", ""))), fields.get("reviewer", "")
    query = {key: value for key, value in query.items() if "\0" not in value}
    try:
        try:
            ticked = [_TICK.validate_json(text) for text in fields.getlist("asset")]
        except ValidationError:
            ticked = []
        if not ticked:
            raise InputError("Tick the assets to accept.")
        accepted = accept_assets(site.database, ticked, reviewer, fields.get("note", ""))
    except InputError as error:
        return list_page(site, request, query, Refusal("accept", fields, error))
    told = [f"Accepted {counted(accepted, 'asset')}."]
    if left := len(set(ticked)) - accepted:
        told += [f"The override or rejection of {left:,} stays. Change it on the asset's page."]
    return site.done(f"/recommendations?{urlencode(query)}", told, reviewer)
