"""The records of one table, as they come out of the reader."""

import datetime as dt
import hashlib
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd
from pandas.core.util.hashing import hash_pandas_object

from ..config.findings import Finding
from .rows import Rows
from .schema import FIELDS, LATER_FIELDS

_ROWS_AT_ONCE = 50_000


@dataclass(frozen=True)
class Rejected:
    line: int
    message: str
    asset_class: str | None
    asset_id: str | None


@dataclass(frozen=True)
class Records:
    """`rows` has every field of the kind, and `line`. `columns` says what was recognised.

    `left_out` counts the rows that are no records, by what they are. `cancelled` has the asset and
    the number of each cancelled order. `signature` is the same for tables with the same columns.
    """

    name: str
    kind: str
    rows: pd.DataFrame
    rejected: list[Rejected]
    columns: dict[str, str]
    notes: list[str]
    findings: list[Finding] = field(default_factory=list)
    left_out: dict[str, int] = field(default_factory=dict)
    cancelled: list[tuple[str, str]] = field(default_factory=list)
    signature: str = ""
    currency: str | None = None

    @cached_property
    def digest(self) -> str:
        """The same for the same records, however the file was saved."""
        later = [name for name in LATER_FIELDS[self.kind] if name in self.rows]
        unused = [name for name in later if pd.isna(self.rows[name].to_numpy()).all()]
        names = [name for name in self.rows if name not in ("line", *unused, "in_utc")]
        left_out = repr([row.message for row in self.rejected])
        left_out += repr(self.cancelled) if self.cancelled else ""
        total = hashlib.sha256((self.kind + left_out).encode())
        for start in range(0, len(self.rows), _ROWS_AT_ONCE):
            some = self.rows.iloc[start : start + _ROWS_AT_ONCE][names]
            total.update(hash_pandas_object(some, index=False).to_numpy().tobytes())
        return total.hexdigest()

    @property
    def dates(self) -> tuple[dt.date, dt.date] | None:
        """The first and the last of its orders or readings."""
        days = np.array(self.rows.get("date", ()), "datetime64[D]")
        days = days[~np.isnat(days)]
        return (days.min().item(), days.max().item()) if days.size else None

    def as_rows(self) -> Rows:
        """`rows` as plain arrays, with dates to the second."""
        columns = {str(name): column.to_numpy() for name, column in self.rows.items()}
        dates = [name for name, form in FIELDS[self.kind].items() if form == "date"]
        return Rows(
            columns | {name: columns[name].astype("datetime64[s]", copy=False) for name in dates}
        )
