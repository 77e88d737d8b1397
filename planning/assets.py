"""Assets after review, as one array for each column of `current_recommendations`."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ..policies.lifetime import Bools, Floats, Ints

Texts = NDArray[np.object_]
Dates = NDArray[np.datetime64]


@dataclass(frozen=True, eq=False)
class ReviewedAssets:
    """What is missing is None, NaN or NaT."""

    asset_id: Texts
    policy: Texts
    effective_policy: Texts
    review_decision: Texts
    action: Texts
    in_service: Bools
    fitted_on: Dates
    current_age: Floats
    usage_per_day: Floats
    life_ratio: Floats
    replace_at: Floats
    cost_rate: Floats
    predicted_failure_age: Floats
    predicted_failure_lower: Floats
    due_date: Dates
    effective_due_date: Dates
    override_due_date: Dates
    days_overdue: Floats
    job_id: Texts
    job_cost: Floats
    job_hours: Floats
    own_preventive_cost: Floats
    own_failure_cost: Floats
    own_block_cost: Floats
    own_repair_cost: Floats

    @classmethod
    def of(cls, size: int, **columns: object) -> "ReviewedAssets":
        """Each column is one value for all, or one for each. Those left out are missing."""
        own = (np.asarray(columns.get(name), kind) for name, kind in TYPES.items())
        return cls(*(values if values.ndim else values.repeat(size) for values in own))

    @classmethod
    def join(cls, parts: Sequence["ReviewedAssets"]) -> "ReviewedAssets":
        columns = zip(*(vars(part).values() for part in (cls.of(0), *parts)), strict=True)
        return cls(*map(np.concatenate, columns))

    def __len__(self) -> int:
        return self.asset_id.size

    def take(self, places: Ints) -> "ReviewedAssets":
        return ReviewedAssets(*[values[places] for values in vars(self).values()])

    def where(self, is_kept: Bools) -> "ReviewedAssets":
        return self if is_kept.all() else self.take(np.flatnonzero(is_kept))

    @property
    def life_ratios(self) -> Floats:
        """Each one's life over the typical one."""
        return or_else(self.life_ratio, 1.0)

    @property
    def is_date_set(self) -> Bools:
        """Whether the due date is a reviewer's."""
        return self.override_due_date == self.effective_due_date


# Only a schedule within limits reads these.
FOR_LIMITS = (
    *("fitted_on", "due_date", "days_overdue", "cost_rate"),
    *("predicted_failure_age", "predicted_failure_lower"),
)
_DTYPES = {Texts: object, Dates: "datetime64[D]", Floats: float, Bools: bool}
TYPES: dict[str, DTypeLike] = {own.name: _DTYPES[own.type] for own in fields(ReviewedAssets)}


def or_else(values: Floats, default: float | None) -> Floats:
    """With any `default` where there is no value."""
    return values if default is None else np.where(np.isnan(values), default, values)


def or_none(values: Floats) -> list[float | None]:
    """Plain values, with None for any that is not finite."""
    return np.where(np.isfinite(values), values, np.array(None)).tolist()
