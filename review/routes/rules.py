"""Writing rules for orders in free text, against a live count."""

from collections.abc import Mapping

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse
from pydantic import ValidationError

from ...config.errors import InputError
from ...config.models import Rule
from ...db import changes
from ...db.results import Row
from ...records.rows import Rows
from ...records.rule_report import report_rules, text_columns
from ..flags import EVENTS
from ..forms import Form, whole
from ..rendering import render
from ..site import Here, Refusal, Site
from ..stamps import on_plant_clock

router = APIRouter()
_FIELDS = ("contains", "without", "asset_class", "event", "failure_mode", "column", "first")
_SET = ("asset_class", "event", "failure_mode")


def _state(site: Site) -> tuple[Rows | None, list[Row], tuple[Rule, ...]]:
    """The orders, the rules that were written here, and the file's."""
    settings = site.live.latest()
    with site.database.read() as connection:
        rows = changes.listed_changes(connection)
    own = changes.standing_rules(on_plant_clock(rows, settings.timezone))
    return site.orders(), own, settings.unchanged.rules


def _rule(typed: Mapping[str, str], **filled: str) -> Rule:
    """Commas part the words, all of which an order must have."""
    keys: dict[str, object] = dict(filled)
    keys |= {name: text for name in (*_SET, "column") if (text := typed.get(name, "").strip())}
    for name in ("contains", "without"):
        keys[name] = [part for part in map(str.strip, typed.get(name, "").split(",")) if part]
    try:
        return Rule.model_validate(keys)
    except ValidationError as error:
        match error.errors()[0]["loc"][:1]:
            case ():
                raise InputError("Give a class, a kind of job or a failure mode to set.") from None
            case ("contains" | "without",):
                raise InputError(
                    "Give words to look for, with one on each side of any |."
                ) from None
        raise InputError("Choose the kind of job from the list, and keep names short.") from None


def _trial(site: Site, typed: Mapping[str, str]) -> Row:
    """What the rule in the form would catch. It can be counted before it sets anything."""
    orders, own, others = _state(site)
    if orders is None or not typed.get("contains", "").strip():
        return {}
    sets = any(typed.get(name, "").strip() for name in _SET)
    try:
        rule = _rule(typed) if sets else _rule(typed, event="ignore")
    except InputError as error:
        return {"fault": str(error)}
    rules, place = [row["rule"] for row in own], 0 if typed.get("first") or not sets else len(own)
    report = report_rules(
        orders, [*rules[:place], rule, *rules[place:], *others], most=0, examples=6
    )
    return {"tally": report.rules[place], "after": report if sets else None}


def _page(
    site: Site, request: Request, typed: Mapping[str, str], refused: Refusal | None = None
) -> Response:
    orders, own, others = _state(site)
    rules = [*(row["rule"] for row in own), *others]
    report = None if orders is None else report_rules(orders, rules)
    names = {*(() if orders is None else orders["asset_class"]), *(r.asset_class for r in rules)}
    page = {
        "report": report if report and report.orders else None,
        "own": own,
        "columns": [] if orders is None else text_columns(orders),
        "classes": sorted(filter(None, names)),
        "events": EVENTS | {"ignore": "no part changed: leave it out"},
        "asked": {name: typed.get(name, "") for name in _FIELDS},
        "trial": _trial(site, typed),
    }
    return site.show(request, "rules", "Rules", page, refused=refused)


@router.get("/rules")
def rules(site: Here, request: Request) -> Response:
    return _page(site, request, request.query_params)


@router.get("/rules/count")
def count(site: Here, request: Request) -> Response:
    return HTMLResponse(render("rule_count.html", trial=_trial(site, request.query_params)))


@router.post("/rules")
def add(site: Here, request: Request, fields: Form) -> Response:
    if "count" in fields:
        return _page(site, request, fields)
    try:
        rule = _rule(fields).model_dump(mode="json", exclude_defaults=True)
        rule |= {"first": True} if fields.get("first") else {}
        changes.add_changes(site.database, {None: {changes.RULE: rule}}, fields.get("reviewer", ""))
    except InputError as error:
        return _page(site, request, fields, Refusal("rule", fields, error))
    return site.done("/rules", ["The rule is added."], fields.get("reviewer"))


@router.post("/rules/undo")
def undo(site: Here, request: Request, fields: Form) -> Response:
    try:
        number = whole(fields.get("change", ""), "The change")
        changes.undo_change(site.database, number, fields.get("reviewer", ""))
    except InputError as error:
        return _page(site, request, {}, Refusal("undo", fields, error))
    return site.done("/rules", ["The rule is taken back."], fields.get("reviewer"))
