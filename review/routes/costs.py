"""The main costs of every class, in one table."""

from fastapi import APIRouter, Request, Response

from ...config.errors import InputError
from ...config.load import validate
from ...config.models import Settings
from ...db import changes
from ...db.journal import checked_name
from ...records.words import counted
from ..class_form import changed_values, in_words
from ..forms import Fields, Form, whole
from ..layers import PlantSettings, read_plant
from ..rendering import url
from ..site import Here, Refusal, Site

router = APIRouter()
_PAGE_ROWS, _MOST_CHANGES = 50, 30
_KEYS = ("preventive_cost", "failure_cost", "repair_cost")


def costs_page(
    site: Site, request: Request, number: int, refused: Refusal | None = None
) -> Response:
    plant = read_plant(site, site.live.latest())
    names = list(plant.classes)[(number - 1) * _PAGE_ROWS : number * _PAGE_ROWS]
    shown = [(name, plant.layers(name)) for name in names]
    has_repairs = any(plant.classes[n] or own.text("repair_cost") for n, own in shown)
    page = {
        "classes": shown,
        "costs": _KEYS if has_repairs else _KEYS[:2],
        "currency": plant.currency or "",
        "number": number,
        "pages": -(-len(plant.classes) // _PAGE_ROWS),
        "history": [r for r in plant.history if r["setting"] != changes.RULE][:_MOST_CHANGES],
        "in_words": in_words,
    }
    return site.show(request, "costs", "Costs", page, refused=refused)


def _edited(fields: Fields, plant: PlantSettings) -> dict[str | None, dict[str, object]]:
    """Only what was typed over is stored, so that an old form cannot undo another's change."""
    values: dict[str | None, dict[str, object]] = {}
    for index, name in enumerate(fields.getlist("class")):
        given = {key: f"{index}.{key}" for key in _KEYS if f"{index}.{key}" in fields}
        edits = {k: fields[f] for k, f in given.items() if fields[f] != fields.get(f"was.{f}")}
        if not edits:
            continue
        if name not in plant.classes:
            raise InputError(f'There are no records of a class "{name}" any more.')
        try:
            values[name] = changed_values(plant.layers(name).merged, edits)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    if (currency := fields.get("currency", "").strip()) != fields.get("was.currency", ""):
        label = validate(Settings, {"currency": currency or None}, "Not accepted").currency
        values[None] = {changes.CURRENCY: label}
    return values


@router.get("/costs")
def costs(site: Here, request: Request, page: str = "1") -> Response:
    return costs_page(site, request, max(1, whole(page, "The page")))


@router.post("/costs")
def save(site: Here, request: Request, fields: Form) -> Response:
    number, author = max(1, whole(fields.get("page", "1"), "The page")), fields.get("reviewer", "")
    try:
        values = _edited(fields, read_plant(site, site.live.sound()))
        if count := sum(map(len, values.values())):
            changes.add_changes(site.database, values, checked_name(author))
    except InputError as error:
        return costs_page(site, request, number, Refusal("costs", fields, error))
    if "run" in fields:
        site.runner.start()
        return site.done("/run", name=author if count else None)
    told = f"Saved {counted(count, 'change')}." if count else "Nothing was changed."
    return site.done(url("/costs", page=number), [told], author if count else None)
