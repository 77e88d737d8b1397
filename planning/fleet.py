"""What planning needs to know of a fleet: each class's advice, and its assets after review."""

import datetime as dt
from dataclasses import dataclass
from typing import NamedTuple

from ..fitting.distributions import Distribution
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


@dataclass(frozen=True, eq=False)
class ReviewedClass:
    """`dated_by_readings` says that an asset's `replace_at` may hold for its present part alone."""

    asset_class: str
    as_of: dt.date
    life: Distribution | None
    terms: Terms
    replace_at: float | None
    today: Practice | None
    dated_by_readings: bool
    assets: tuple[ReviewedAsset, ...]
