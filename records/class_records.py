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
from . import meter
from .column_bytes import as_bytes
from .logs import Log
from .rows import Rows, is_empty
from .schema import FIELDS, FIRST_FIELDS


@dataclass(frozen=True)
class Import:
    name: str
    day: dt.date
    currency: str | None = None


_LASTING = ("location", "attributes", "signal")  # text that the advice itself reads
ENTERED = 0  # stands for the import of an entry, whose line is its own number


@dataclass(frozen=True)
class Entry:
    """A job that someone recorded in wearout.

    `known` has the days, or in a log with no dates the meters, of the jobs then on record near it.
    """

    id: int
    asset_class: str
    asset_id: str
    event: str
    date: dt.date
    meter: float | None
    cost: float | None
    recorded_on: dt.date
    known: tuple[float, ...] = ()

    @property
    def day(self) -> float:
        return float(meter.days(np.datetime64(self.date, "s")))

    @property
    def told(self) -> str:
        return f"Entry {self.id} ({self.asset_id}, {self.event} on {self.date})"


@dataclass(frozen=True, eq=False)
class Match:
    """An entry, and the imported order that has since come for the same job."""

    entry: Entry
    order: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class ClassRecords:
    """A class's rows by kind, and its merged settings.

    `own_unit` and `own_usage` mark a unit and a rate of use that were chosen for this class, and
    not merely inherited. `logs` says what its dated imports cover, once `coverage.with_logs` has
    seen all the classes. `unplaced` are assets that had a row set aside, and may have no other.
    `entries` are those for assets that only a table of lives describes. The others have become
    orders, or are in `matches`.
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
    entries: tuple[Entry, ...] = ()
    matches: tuple[Match, ...] = ()

    def with_finding(self, code: Code, message: str, asset_id: str | None = None) -> "ClassRecords":
        return replace(self, findings=(*self.findings, Finding(code, message, asset_id)))

    def has_asset(self, asset_id: str) -> bool:
        named = any((rows["asset_id"] == asset_id).any() for rows in self.rows.values())
        return named or asset_id in self.unplaced

    def place(self, row: Mapping[str, Any]) -> str:
        """Where one of its rows came from."""
        if row["import_id"] == ENTERED:
            return f"entry {row['line']}"
        entry = self.imports.get(row["import_id"])
        return f"{entry.name if entry else ''} line {row['line']}".strip()

    def digest(self) -> str:
        """Changes when a record does, but not when the same record comes in another import."""
        total = hashlib.sha256(repr(self.entries).encode() if self.entries else b"")
        for kind, rows in sorted(self.rows.items()):
            total.update(kind.encode())
            for name in FIELDS[kind]:
                values = rows[name]
                is_later = name not in FIRST_FIELDS[kind]
                is_text = FIELDS[kind][name] == "text"
                if is_later and ((is_text and name not in _LASTING) or is_empty(values)):
                    continue  # text has had its effect already, and old results keep their digests
                total.update(as_bytes(values))
        return total.hexdigest()

    def own_numbers(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.float64]:
        """A field of the `assets` rows for each of these assets, or NaN."""
        if not (given := self.given(name)):
            return np.full(len(asset_ids), math.nan)
        return np.array([given.get(asset, math.nan) for asset in asset_ids], float)

    def own_texts(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.object_]:
        if not (given := self.given(name)):
            return np.full(len(asset_ids), None)
        return np.array([given.get(asset) for asset in asset_ids], object)

    def locations(self, asset_ids: NDArray[np.object_]) -> NDArray[np.object_]:
        """From the register, or else from the last order or life that names one."""
        given: dict[str, Any] = {}
        for kind, by in (("lifetimes", "installed_at"), ("events", "date")):
            if (rows := self.rows.get(kind)) is not None and any(rows["location"].tolist()):
                rows = rows.take(pd.notna(rows["location"]))
                rows = rows.take(np.argsort(rows[by], kind="stable"))
                given |= dict(zip(rows["asset_id"], rows["location"], strict=True))
        if not (given := given | self.given("location")):
            return np.full(len(asset_ids), None)
        return np.array([given.get(asset) for asset in asset_ids], object)

    def own_dates(self, name: str, asset_ids: NDArray[np.object_]) -> NDArray[np.datetime64]:
        given = self.given(name)
        return np.array([given.get(asset) for asset in asset_ids], "datetime64[s]")

    def given(self, name: str) -> dict[str, Any]:
        """A field of the `assets` rows, by asset. The last value given for one wins."""
        if (rows := self.rows.get("assets")) is None:
            return {}
        given = pd.notna(rows[name])
        return dict(zip(rows["asset_id"][given], rows[name][given].tolist(), strict=True))
