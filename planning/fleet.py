"""What planning needs to know of a fleet: each class's advice, and its assets after review."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..fitting.distributions import Distribution
from ..fitting.kinds import Parametric
from ..policies.practice import Practice
from ..policies.terms import Terms


class ReviewedAsset(NamedTuple):
    """The fields are columns of `current_recommendations`."""

    policy: str
    effective_policy: str
    review_decision: str | None
    action: str
    replace_at: float | None
    current_age: float | None
    usage_per_day: float | None
    effective_due_date: dt.date | None
    override_due_date: dt.date | None
    own_preventive_cost: float | None
    own_failure_cost: float | None
    own_block_cost: float | None
    own_repair_cost: float | None
    life_ratio: float | None = None
    asset_id: str = ""
    job_id: str | None = None
    fitted_on: dt.date | None = None
    in_service: bool | None = None
    job_cost: float | None = None
    job_hours: float | None = None
    due_date: dt.date | None = None
    days_overdue: float | None = None
    cost_rate: float | None = None
    predicted_failure_age: float | None = None
    predicted_failure_lower: float | None = None
    asset_class: str = ""


@dataclass(frozen=True, eq=False)
class ReviewedClass:
    """`dated_by_readings` says that an asset's `replace_at` may hold for its present part alone.

    `edge` has lifetimes on the edge of the fit's 95% region. The rates go by policy.
    """

    asset_class: str
    as_of: dt.date
    life: Distribution | None
    terms: Terms
    replace_at: float | None
    today: Practice | None
    dated_by_readings: bool
    assets: tuple[ReviewedAsset, ...]
    edge: Parametric | None = None
    n_failures: int = 0
    failure_rates: Mapping[str, float | None] = field(default_factory=dict)
    planned_rates: Mapping[str, float | None] = field(default_factory=dict)
    spare_lead_time: float | None = None
    fill_rate: float | None = None
