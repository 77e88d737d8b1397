"""What a plan consists of. Each field of a row has the name of its column in the views."""

import datetime as dt
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..policies.lifetime import Floats

QUANTITIES = ("planned", "failures", "spares", "spend")


class PlanRow(NamedTuple):
    """Means, with 90% ranges. No class means the whole fleet, and no month the whole horizon."""

    asset_class: str | None
    month: dt.date | None
    planned: float
    planned_lower: float
    planned_upper: float
    failures: float
    failures_lower: float
    failures_upper: float
    spares: float
    spares_lower: float
    spares_upper: float
    spend: float
    spend_lower: float
    spend_upper: float
    planned_spend: float | None = None
    planned_hours: float | None = None
    present_value: float | None = None


class Limits(NamedTuple):
    """For planned jobs, each month."""

    budget: float | None = None
    hours: float | None = None

    @property
    def are_set(self) -> bool:
        return self != (None, None)

    @property
    def amounts(self) -> Floats:
        return np.array([np.inf if limit is None else limit for limit in self])


class Done(NamedTuple):
    """What the scheduled jobs that are already done have taken of the first month's limits."""

    cost: float = 0.0
    hours: float = 0.0


class ScheduledJob(NamedTuple):
    """It has no `scheduled_date` if it is put off past the horizon."""

    asset_class: str
    asset_id: str
    due_date: dt.date
    scheduled_date: dt.date | None
    cost: float | None
    hours: float | None
    delay_cost: float | None
    reason: str | None
    job_id: str | None


class CurvePoint(NamedTuple):
    """The best schedule for some limits. `total_cost` is the spend with none, plus the delay."""

    budget: float | None
    hours: float | None
    failures: float
    total_cost: float
    delay_cost: float
    jobs_put_off: int


class Spares(NamedTuple):
    """`stock` meets planned jobs too, and `stock_for_failures` holds if those are ordered ahead."""

    asset_class: str
    stock: int
    fill_rate: float
    demand_per_year: float
    stock_for_failures: int
    failure_fill_rate: float
    failures_per_year: float
    planned_per_year: float
    poisson_stock: int
    lead_time: float
    target_fill_rate: float
    units: int


class Basis(NamedTuple):
    """The last run and the last review decision that a plan takes into account."""

    run_id: int
    decision_id: int


@dataclass(frozen=True)
class Plan:
    """`left_out` counts the assets that could not be simulated, by cause.

    `gap` is the most by which `delay_cost` can be above the least, as a share of it. `by_hand` says
    that the limits are not the settings'. With `is_outdated`, only the forecast is up to date.
    """

    basis: Basis
    start: dt.date
    months: int
    left_out: str | None
    rows: tuple[PlanRow, ...]
    limits: Limits = field(default_factory=Limits)
    schedule: tuple[ScheduledJob, ...] = ()
    spares: tuple[Spares, ...] = ()
    curve: tuple[CurvePoint, ...] = ()
    delay_cost: float | None = None
    gap: float | None = None
    more_buys: str | None = None
    notes: tuple[str, ...] = ()
    by_hand: bool = False
    is_outdated: bool = False
    done: Done = field(default_factory=Done)

    @cached_property
    def by_asset(self) -> dict[tuple[str, str], ScheduledJob]:
        return {(job.asset_class, job.asset_id): job for job in self.schedule}

    def moved(self, asset_class: str | None = None) -> list[ScheduledJob]:
        """The jobs that are not in the month of their due date, the costliest to move first."""
        own = (j for j in self.schedule if j.reason and asset_class in (None, j.asset_class))
        moved = (
            j for j in own if f"{j.scheduled_date}"[:7] != f"{max(j.due_date, self.start)}"[:7]
        )
        return sorted(moved, key=lambda job: -(job.delay_cost or 0))

    def by_month(self, asset_class: str | None = None) -> list[PlanRow]:
        return [row for row in self.rows if row.asset_class == asset_class and row.month]

    def totals(self) -> list[PlanRow]:
        """The fleet's first, then each class's, by falling spend."""
        rows = [row for row in self.rows if row.month is None]
        return sorted(rows, key=lambda row: (row.asset_class is not None, -row.spend))
