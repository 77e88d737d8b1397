"""The list of assets and the list of work, with their filters, and the downloads."""

import io
from collections.abc import Mapping

from fastapi import APIRouter, Request, Response

from ...config.errors import InputError
from ...config.zones import parse_day
from ...db.results import Results, Row
from ...db.selection import Selection
from ...db.views import ASSETS
from ..export import write_export
from ..forms import whole
from ..listings import WORK_LIST
from ..site import Here, Refusal, Site
from ..work_list import require_names, with_schedule_warning, work_page

router = APIRouter()

PAGE_ROWS, FIRST_JOBS, MOST_JOBS = 50, 100, 2000
_FILTERS = ("q", "class", "location", "action", "confidence", "review", "within", "until")
_KINDS = {
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _asked(query: Mapping[str, str]) -> dict[str, str]:
    return {key: query[key] for key in (*_FILTERS, "sort", "down") if query.get(key)}


def _selection(asked: Mapping[str, str]) -> Selection:
    if asked.get("sort", "asset_id") not in ASSETS:
        raise InputError(f'The table has no column "{asked["sort"]}".')
    return Selection(
        words=asked.get("q", ""),
        asset_class=asked.get("class"),
        location=asked.get("location"),
        action=asked.get("action"),
        confidence=asked.get("confidence"),
        review=asked.get("review"),
        within=whole(asked["within"], "The number of days") if "within" in asked else None,
        until=parse_day(asked["until"], "The date") if "until" in asked else None,
        sort=asked.get("sort"),
        descending="down" in asked,
    )


def _filters(results: Results, asked: Mapping[str, str]) -> Row:
    classes = results.class_names()
    return {"asked": asked, "classes": classes, "locations": results.locations()}


def list_page(
    site: Site, request: Request, query: Mapping[str, str], refused: Refusal | None = None
) -> Response:
    asked, number = _asked(query), max(1, whole(query.get("page", "1"), "The page"))
    with site.results() as results:
        rows, total = results.page(_selection(asked), (number - 1) * PAGE_ROWS, PAGE_ROWS)
        page = _filters(results, asked) | {"rows": rows, "total": total, "number": number}
    page["pages"] = max(1, -(-total // PAGE_ROWS))
    return site.show(request, "recommendations", "Recommendations", page, refused=refused)


@router.get("/recommendations")
def recommendations(site: Here, request: Request) -> Response:
    return list_page(site, request, request.query_params)


@router.get("/work")
def work(site: Here, request: Request) -> Response:
    selection = _selection(asked := _asked(request.query_params))
    with site.results() as results:
        require_names(results, selection)
        jobs = work_page(results, selection, 0, FIRST_JOBS)
        is_short = jobs.total > MOST_JOBS and not request.query_params.get("all")
        if jobs.total > FIRST_JOBS and not is_short:
            jobs = work_page(results, selection, 0, MOST_JOBS)
        page = _filters(results, asked) | {"undated": results.undated(selection)}
        page |= {"scheduled": results.has_schedule(), "doubt": with_schedule_warning(results, None)}
    page |= jobs._asdict() | {"more": MOST_JOBS if is_short else None}
    return site.show(request, "work", "Work list", page)


def _download(site: Site, name: str, table: str | None, query: Mapping[str, str]) -> Response:
    selection, suffix = _selection(_asked(query)), name[name.index(".") :]
    with site.results() as results:
        require_names(results, selection)
        warning = site.warning(results, selection.asset_class)
        write_export(results, data := io.BytesIO(), suffix, table, selection, warning)
    headers = {"Content-Disposition": f"attachment; filename={name}"}
    return Response(data.getvalue(), 200, headers, _KINDS[suffix])


@router.get("/work.csv")
def work_as_csv(site: Here, request: Request) -> Response:
    return _download(site, "work-list.csv", WORK_LIST, request.query_params)


@router.get("/work.xlsx")
def work_as_workbook(site: Here, request: Request) -> Response:
    return _download(site, "work-list.xlsx", WORK_LIST, request.query_params)


@router.get("/export.csv")
def as_csv(site: Here) -> Response:
    return _download(site, "recommendations.csv", None, {})


@router.get("/export.xlsx")
def as_workbook(site: Here) -> Response:
    return _download(site, "wearout.xlsx", None, {})
