"""The API's views and work list."""

from typing import Annotated, Any, Literal, get_type_hints

from fastapi import APIRouter, Depends, Query
from pydantic import BaseModel, create_model

from ...db.entries import listed_entries
from ...db.journal import LARGEST_ID
from ...db.results import Row, read_results
from ...db.selection import MOST_DAYS, Selection
from ...db.views import column_types
from ..listings import TABLES, rows_of
from ..site import Here, Site
from ..work_list import Job, require_names, with_schedule_warning, work_page
from .models import Day, Page, Text, row_model

router = APIRouter()
MOST_ROWS = 10_000
Limit = Annotated[int, Query(ge=1, le=MOST_ROWS)]
Offset = Annotated[int, Query(ge=0, le=LARGEST_ID)]
OneClass = Annotated[Text | None, Query(alias="class")]
Action = Literal["replace_now", "plan", "monitor", "keep", "undecided"]

Recommendation = row_model("recommendations", column_types("recommendations"))
_job_fields: dict[str, Any] = {name: (kind, ...) for name, kind in get_type_hints(Job).items()}
JobRow = create_model("Job", **_job_fields)
_ENTRY = column_types("entries")


def _page_of(row: type[BaseModel]) -> Any:
    return Page[row]


def _selection(
    asset_class: OneClass = None,
    location: Text | None = None,
    q: Annotated[Text | None, Query(description="Words in the id, class or location.")] = None,
    action: Annotated[Action | None, Query(description="After review.")] = None,
    review: Literal["none", "again", "accept", "override", "reject"] | None = None,
    within: Annotated[
        int | None, Query(ge=0, le=MOST_DAYS, description="Days from the last run's date.")
    ] = None,
    until: Day | None = None,
) -> Selection:
    return Selection(q or "", asset_class, location, action, None, review, within, until)


Chosen = Annotated[Selection, Depends(_selection)]


def _selected(site: Site, selection: Selection, limit: int, offset: int) -> Row:
    with site.results() as results:
        require_names(results, selection)
        rows, total = results.page(selection, offset, limit)
        return {
            "rows": rows,
            "total": total,
            "warning": site.warning(results, selection.asset_class),
        }


@router.get("/recommendations", response_model=_page_of(Recommendation))
def recommendations(site: Here, selection: Chosen, limit: Limit = 1000, offset: Offset = 0) -> Row:
    """One row for each asset, the most urgent first. Act on the `effective_` columns."""
    return _selected(site, selection, limit, offset)


@router.get("/work-list", response_model=_page_of(JobRow))
def work_list(site: Here, selection: Chosen, limit: Limit = 1000, offset: Offset = 0) -> Row:
    """The jobs that hold after review. A job keeps its `job_id` until the part is changed."""
    with site.results() as results:
        require_names(results, selection)
        warning = site.warning(results, selection.asset_class)
        page = work_page(results, selection, offset, limit)
        return {
            "rows": [job._asdict() for job in page.jobs],
            "total": page.total,
            "warning": with_schedule_warning(results, warning),
        }


@router.get("/events", response_model=_page_of(row_model("events", _ENTRY)))
def events(
    site: Here, asset_class: OneClass = None, limit: Limit = 1000, offset: Offset = 0
) -> Row:
    """The jobs that were recorded in wearout, the newest first."""
    with read_results(site.database) as results:
        rows = listed_entries(results.connection, asset_class)
    return {"rows": rows[offset : offset + limit], "total": len(rows), "warning": None}


def _add_view(name: str) -> None:
    def view(
        site: Here, asset_class: OneClass = None, limit: Limit = 1000, offset: Offset = 0
    ) -> Row:
        with site.results() as results:
            if name == "plan":
                rows = [
                    r
                    for r in rows_of(site.plan(results))
                    if asset_class in (None, r["asset_class"])
                ]
                rows, total = rows[offset : offset + limit], len(rows)
            else:
                rows = results.rows(name, limit, offset, asset_class=asset_class)
                total = results.count(name, asset_class=asset_class)
            if asset_class is not None and not total:
                results.one_class(asset_class)  # says so if there is no such class
            warning = site.warning(results, asset_class)
            if name in ("schedule", "budget_curve"):
                warning = with_schedule_warning(results, warning)
            return {"rows": rows, "total": total, "warning": warning}

    model = _page_of(row_model(name, column_types(name)))
    router.get(f"/{name}", response_model=model, name=name)(view)


for _name in TABLES[1:]:
    _add_view(_name)
