"""All the settings of one class: changing them, keeping a what-if, and undoing."""

from fastapi import APIRouter, Request, Response

from ...config.errors import InputError
from ...db import changes
from ...flows.refreshing import refresh_or_say
from ...records.words import counted
from ..class_form import CHOICES, GROUPS, LABELS, changed_values, in_words, left_in_old_unit
from ..forms import Fields, Form, whole
from ..layers import read_class
from ..rendering import link, url
from ..site import Here, NoResults, Refusal, Site
from .costs import costs_page

router = APIRouter()


def _page(site: Site, request: Request, name: str, refused: Refusal | None = None) -> Response:
    layers, plant = read_class(site, name)
    page = {
        "name": name,
        "layers": layers,
        "groups": GROUPS,
        "labels": LABELS,
        "choices": CHOICES,
        "currency": plant.currency,
        "history": [row for row in plant.history if row["asset_class"] == name],
        "in_words": in_words,
    }
    return site.show(request, "settings", f"Settings of {name}", page, about=name, refused=refused)


def _edits(fields: Fields) -> dict[str, str]:
    """Only what was typed over, so that an old form cannot undo another's change."""
    typed = {key: ",".join(filter(None, fields.getlist(key))) for key in LABELS if key in fields}
    return {key: text for key, text in typed.items() if text != fields.get(f"was.{key}")}


def _has_result(site: Site, name: str) -> bool:
    try:
        with site.results() as results:
            return bool(results.count("classes", asset_class=name))
    except NoResults:
        return False


@router.get("/settings")
def settings(site: Here, request: Request) -> Response:
    return _page(site, request, request.query_params.get("class", ""))


@router.post("/settings")
def save(site: Here, request: Request, fields: Form) -> Response:
    name, author = fields.get("class", ""), fields.get("reviewer", "")
    try:
        sound, layers, edits = site.live.sound(), read_class(site, name)[0], _edits(fields)
        if (unchanged := left_in_old_unit(layers, edits)) and "unit_is_meant" not in fields:
            raise InputError(
                f"These are still in {layers.unit}: {'; '.join(unchanged)}. Give them in the new "
                "unit, or tick that they are right as they stand."
            )
        if not (values := changed_values(layers.merged, edits)):
            return site.done(url("/settings", class_=name), ["Nothing was changed."])
        changes.add_changes(site.database, {name: values}, author)
    except InputError as error:
        return _page(site, request, name, Refusal("settings", fields, error))
    told = [f"Saved {counted(len(values), 'change')}.", *refresh_or_say(site.database, sound, name)]
    target = link(name, None) if _has_result(site, name) else url("/settings", class_=name)
    return site.done(target, told, author)


@router.post("/settings/undo")
def undo(site: Here, request: Request, fields: Form) -> Response:
    """With no `class`, it comes from the page of costs."""
    name, author = fields.get("class"), fields.get("reviewer", "")
    try:
        sound, number = site.live.sound(), whole(fields.get("change", ""), "The change")
        owner = changes.undo_change(site.database, number, author)["asset_class"]
    except InputError as error:
        refused = Refusal("undo", fields, error)
        return (
            _page(site, request, name, refused) if name else costs_page(site, request, 1, refused)
        )
    told = [
        "The change is undone.",
        *(refresh_or_say(site.database, sound, owner) if owner else ()),
    ]
    return site.done(url("/settings", class_=name) if name else "/costs", told, author)
