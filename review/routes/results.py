"""The pages of results: the fleet, a class, an asset and the plan."""

from collections.abc import Mapping

from fastapi import APIRouter, Request, Response

from ...config.errors import InputError
from ...flows.planning import store_plan
from .. import trials
from ..forms import Form, number_in, whole
from ..pages import Pages
from ..site import Here, Refusal, Site

router = APIRouter()
_FIRST_CLASSES, _MOST_CLASSES = 100, 300


def _most(request: Request, pages: Pages) -> dict[str, int | None]:
    """How many classes a page lists, if not all."""
    is_whole = request.query_params.get("all") or len(pages.results.class_names()) <= _MOST_CLASSES
    return {"most": None if is_whole else _FIRST_CLASSES}


def class_page(
    site: Site,
    request: Request,
    name: str,
    refused: Refusal | None = None,
    trial: Mapping[str, str] | None = None,
) -> Response:
    with site.pages() as pages:
        page = pages.one_class(name)
    study = page["stored"].advice.study
    page["asked"] = trials.present_values(study) | dict(trial or {})
    if trial and study.life:
        try:
            page |= trials.try_out(study, trial)
        except InputError as error:
            page["trial_error"] = str(error)
    return site.show(request, "class", name, page, about=name, refused=refused)


def asset_page(
    site: Site, request: Request, name: str, asset_id: str, refused: Refusal | None = None
) -> Response:
    with site.pages() as pages:
        page = pages.asset(name, asset_id)
    return site.show(request, "asset", asset_id, page, about=name, refused=refused)


def _plan_page(site: Site, request: Request, refused: Refusal | None = None) -> Response:
    with site.pages() as pages:
        if name := request.query_params.get("class") or None:
            pages.results.one_class(name)
        page = pages.plan(site.plan(pages.results), name) | _most(request, pages)
    return site.show(request, "plan", "Plan", page, refused=refused)


@router.get("/")
def fleet(site: Here, request: Request) -> Response:
    with site.pages() as pages:
        page = pages.fleet() | _most(request, pages)
    return site.show(request, "fleet", "Fleet", page)


@router.get("/class")
def one_class(site: Here, request: Request, name: str = "") -> Response:
    trial = {key: value for key, value in request.query_params.items() if key in trials.FIELDS}
    return class_page(site, request, name, trial=trial)


@router.get("/brief")
def brief(site: Here, request: Request) -> Response:
    name = request.query_params.get("class", "")
    with site.pages() as pages:
        page = pages.one_class(name, is_brief=True)
    return site.show(request, "brief", f"{name}: the case for the advice", page, about=name)


@router.get("/asset")
def asset(site: Here, request: Request) -> Response:
    name, asset_id = (request.query_params.get(key, "") for key in ("class", "id"))
    return asset_page(site, request, name, asset_id)


@router.get("/plan")
def plan(site: Here, request: Request) -> Response:
    return _plan_page(site, request)


@router.post("/plan")
def make_plan(site: Here, request: Request, fields: Form) -> Response:
    try:
        months = whole(fields.get("months", ""), "The number of months")
        budget = number_in(fields.get("budget", ""), "The budget", is_money=True)
        hours = number_in(fields.get("hours", ""), "The number of hours")
        store_plan(site.database, months, str, site.live.latest().plan, budget, hours)
    except InputError as error:
        return _plan_page(site, request, Refusal("plan", fields, error))
    return site.done("/plan")
