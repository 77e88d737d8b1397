"""What planning needs to know of a fleet: each class's advice, and its assets after review."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..fitting.distributions import Distribution
from ..fitting.kinds import Parametric
from ..policies.practice import Practice
from ..policies.terms import Terms
from .assets import ReviewedAssets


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
    assets: ReviewedAssets
    edge: Parametric | None = None
    n_failures: int = 0
    failure_rates: Mapping[str, float | None] = field(default_factory=dict)
    planned_rates: Mapping[str, float | None] = field(default_factory=dict)
    spare_lead_time: float | None = None
    fill_rate: float | None = None
