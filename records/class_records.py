"""One class's records, with its settings."""

import datetime as dt
import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from .logs import Log
from .rows import Rows
from .schema import FIELDS, FIRST_FIELDS


@dataclass(frozen=True)
class Import:
    name: str
    day: dt.date
    currency: str | None = None


@dataclass(frozen=True, eq=False)
class ClassRecords:
    """A class's rows by kind, and its merged settings.

    `own_unit` and `own_usage` mark a unit and a rate of use that were chosen for this class, and
    not merely inherited. `logs` says what its dated imports cover, once `coverage.with_logs` has
    seen all the classes. `unplaced` are assets that had a row set aside, and may have no other.
    """

    name: str
    rows: Mapping[str, Rows]
    settings: ClassSettings = field(default_factory=ClassSettings)
    own_unit: bool = False
    logs: tuple[Log, ...] = ()
    currency: str | None = None
    own_usage: bool = False
    findings: tuple[Finding, ...] = ()
    unplaced: tuple[str, ...] = ()
    imports: Mapping[int, Import] = field(default_factory=dict)

    def with_finding(self, code: Code, message: str) -> "ClassRecords":
        return replace(self, findings=(*self.findings, Finding(code, message)))

    def has_asset(self, asset_id: str) -> bool:
        named = any((rows["asset_id"] == asset_id).any() for rows in self.rows.values())
        return named or asset_id in self.unplaced

    def place(self, row: Mapping[str, Any]) -> str:
        """Where one of its rows came from."""
        entry = self.imports.get(row["import_id"])
        return f"{entry.name if entry else ''} line {row['line']}".strip()

    def digest(self) -> str:
        """Changes when a record does, but not when the same record comes in another import."""
        total = hashlib.sha256()
        for kind, rows in sorted(self.rows.items()):
            total.update(kind.encode())
            for name in FIELDS[kind]:
                values = rows[name]
                is_later = name not in FIRST_FIELDS[kind]
                is_text = FIELDS[kind][name] == "text"
                if is_later and (is_text or pd.isna(values).all()):
                    continue  # text has had its effect already, and old results keep their digests
                if values.dtype == object:
                    total.update(repr(values.tolist()).encode())
                else:
                    total.update(values.tobytes())
        return total.hexdigest()

    def own_numbers(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.float64]:
        """A field of the `assets` rows for each of these assets, or NaN."""
        if not (given := self._given(name)):
            return np.full(len(asset_ids), math.nan)
        return np.array([given.get(asset, math.nan) for asset in asset_ids], float)

    def own_texts(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.object_]:
        if not (given := self._given(name)):
            return np.full(len(asset_ids), None)
        return np.array([given.get(asset) for asset in asset_ids], object)

    def own_dates(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.datetime64]:
        given = self._given(name)
        return np.array([given.get(asset) for asset in asset_ids], "datetime64[s]")

    def _given(self, name: str) -> dict[str, object]:
        """The last value given for an asset wins."""
        if (rows := self.rows.get("assets")) is None:
            return {}
        given = pd.notna(rows[name])
        return dict(zip(rows["asset_id"][given], rows[name][given].tolist(), strict=True))
