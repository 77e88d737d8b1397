"""The API's plans. Their rows are among the views."""

import datetime as dt
from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field

from ...flows.planning import store_plan
from ...planning.plan import Plan
from ...planning.words import about_schedule, about_value
from ..site import Here

router = APIRouter()
Limit = Annotated[float, Field(ge=0, le=1e15, allow_inf_nan=False, strict=True)]


class NewPlan(BaseModel):
    """The limits are for planned jobs, each month. What is left out is as the settings have it."""

    model_config = ConfigDict(extra="forbid")

    months: Annotated[int, Field(ge=1, le=240, strict=True)] | None = None
    budget: Limit | None = None
    hours: Limit | None = None


class PlanSummary(BaseModel):
    """`gap` is the most by which `delay_cost` can be above the least, as a share of it."""

    start: dt.date
    months: int
    budget: float | None
    hours: float | None
    jobs: int
    jobs_moved: int
    delay_cost: float | None
    gap: float | None
    sentences: list[str]
    notes: list[str]
    is_outdated: bool


def _summary(plan: Plan, currency: str | None) -> PlanSummary:
    return PlanSummary(
        start=plan.start,
        months=plan.months,
        budget=plan.limits.budget,
        hours=plan.limits.hours,
        jobs=len(plan.schedule),
        jobs_moved=len(plan.moved()),
        delay_cost=plan.delay_cost,
        gap=plan.gap,
        sentences=[*about_schedule(plan, currency), *about_value(plan, currency)],
        notes=list(plan.notes),
        is_outdated=plan.is_outdated,
    )


@router.post("/plans", status_code=201)
def make_plan(site: Here, asked: NewPlan) -> PlanSummary:
    """Schedule the jobs and store the plan. The work list then follows it."""
    with site.results() as results:
        currency = results.currency()
    settings = site.live.latest().plan
    plan = store_plan(site.database, asked.months, str, settings, asked.budget, asked.hours)
    return _summary(plan, currency)


@router.get("/plans/current")
def current_plan(site: Here) -> PlanSummary:
    with site.results() as results:
        return _summary(site.plan(results), results.currency())
