"""The lives and the assets of one class, as they stood at one moment."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .rows import Rows
from .schema import Finding

# One row for each stretch of a life. A repair ends a stretch, and the next enters at that age.
LIFE: dict[str, Any] = {
    "asset_id": object,
    "life": int,  # counts an asset's lives in order
    "entry_age": float,
    "age_lower": float,
    "age": float,  # NaN where the start of the life is unknown
    "outcome": object,  # failed, repaired, removed or in_service
    "count": float,
    "failure_mode": object,
    "cost": float,
    "started": "datetime64[s]",
    "ended": "datetime64[s]",
    "orders": object,  # the places of the rows behind it, each as (import, line)
}

# One row for each asset that has not been retired.
STATE: dict[str, Any] = {
    "asset_id": object,
    "current_age": float,  # NaN where unknown
    "least_age": float,  # what is known where `current_age` is not
    "pace": float,  # age per day, NaN where unknown
}


@dataclass(frozen=True)
class AsOf:
    """Records count up to `cutoff`, and open lives are measured at `moment`.

    The two differ for a plain date, which takes in that whole day. `is_now` says that no date
    was asked for, so that ages in service have run on since they were imported.
    """

    moment: np.datetime64
    cutoff: np.datetime64
    is_now: bool = False

    @classmethod
    def at(cls, moment: Any, is_now: bool = False) -> "AsOf":
        start = np.datetime64(moment, "s")
        whole_day = start == start.astype("datetime64[D]")
        return cls(start, start + np.timedelta64(86399 if whole_day else 0, "s"), is_now)


@dataclass
class History:
    """`meters` holds, by asset, the days since 1970 and the usage at each meter reading."""

    unit: str
    lives: Rows
    assets: Rows
    findings: list[Finding] = field(default_factory=list)
    meters: dict[str, tuple[np.ndarray, np.ndarray]] = field(default_factory=dict)
    last_block: np.datetime64 | None = None
    usual_pace: float = np.nan  # age per day, for a unit with no rate of its own


def listing(names: Any, most: int = 5) -> str:
    names = [str(name) for name in dict.fromkeys(names) if name is not None]
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" * (len(names) > most))


def counted(number: float, one: str, many: str | None = None) -> str:
    return f"{number:,.0f} {one if number == 1 else many or one + 's'}"
