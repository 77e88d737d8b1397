"""What a plan consists of. Each field of a row has the name of its column in `current_plan`."""

import datetime as dt
from dataclasses import dataclass
from typing import NamedTuple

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


class Basis(NamedTuple):
    """The last run and the last review decision that a plan takes into account."""

    run_id: int
    decision_id: int


@dataclass(frozen=True)
class Plan:
    """`left_out` counts the assets that could not be simulated, by cause."""

    basis: Basis
    start: dt.date
    months: int
    left_out: str | None
    rows: tuple[PlanRow, ...]

    def by_month(self, asset_class: str | None = None) -> list[PlanRow]:
        return [row for row in self.rows if row.asset_class == asset_class and row.month]

    def totals(self) -> list[PlanRow]:
        """The fleet's first, then each class's, by falling spend."""
        rows = [row for row in self.rows if row.month is None]
        return sorted(rows, key=lambda row: (row.asset_class is not None, -row.spend))
