"""All validated rows, sorted into classes, each with its merged settings."""

import datetime as dt
import hashlib
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.errors import InputError, suggest
from ..config.findings import Code, Finding
from ..config.models import ClassSettings, Settings
from .logs import Log
from .merge import merged
from .rows import Rows
from .schema import FIELDS, key
from .units import calendar_rate

LOGS = ("events", "readings")  # kinds whose files overlap, and merge


@dataclass(frozen=True, eq=False)
class ClassRecords:
    """A class's rows by kind, and its merged settings.

    `own_unit` marks a unit that was chosen for this class, and not merely inherited. `logs` says
    what its dated imports cover, once `coverage.with_logs` has seen all the classes.
    """

    name: str
    rows: Mapping[str, Rows]
    settings: ClassSettings = field(default_factory=ClassSettings)
    own_unit: bool = False
    logs: tuple[Log, ...] = ()
    currency: str | None = None

    def digest(self) -> str:
        """Changes when a record does, but not when the same record comes in another import."""
        total = hashlib.sha256()
        for kind, rows in sorted(self.rows.items()):
            total.update(kind.encode())
            for name in FIELDS[kind]:
                values = rows[name]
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

    def _given(self, name: str) -> dict[str, object]:
        """The last value given for an asset wins."""
        if (rows := self.rows.get("assets")) is None:
            return {}
        given = pd.notna(rows[name])
        return dict(zip(rows["asset_id"][given], rows[name][given].tolist(), strict=True))


@dataclass(frozen=True)
class Classes:
    """The classes that have records, by name, and the findings about their names."""

    found: dict[str, ClassRecords]
    findings: list[Finding]


def sort_into_classes(
    tables: Mapping[str, Rows], settings: Settings, imported_on: Mapping[int, dt.date]
) -> Classes:
    """`tables` has each kind's rows in order of `import_id` and `line`."""
    by_class: dict[str, dict[str, Rows]] = {}
    for kind, rows in tables.items():
        if kind == "lifetimes" and len(rows):
            days = np.array(list(imported_on.values()), "datetime64[s]")
            rows = rows.having(
                imported_at=days[np.searchsorted(list(imported_on), rows["import_id"])]
            )
        for name, own in rows.groups("asset_class"):
            by_class.setdefault(name, {})[kind] = merged(kind, own) if kind in LOGS else own
    found = {}
    for name, own in sorted(by_class.items()):
        class_rows = own.pop("classes", None)
        if own:
            keys, own_unit = _merged_settings(settings, name, class_rows)
            found[name] = ClassRecords(name, own, keys, own_unit, currency=settings.currency)
    unused = sorted({*settings.classes, *by_class} - set(found))
    return Classes(found, [*_without_records(unused, found), *_similar_names(found)])


def _merged_settings(
    settings: Settings, name: str, rows: Rows | None
) -> tuple[ClassSettings, bool]:
    """`[classes.NAME]`, over the class's rows, over `[defaults]`; and whether `unit` is its own."""
    own = {
        field: row[field]
        for row in (rows.records() if rows else ())
        for field in FIELDS["classes"]
        if field != "asset_class" and row[field] is not None
    }
    if "all_failed" in own:
        own["all_failed"] = own["all_failed"] == "true"
    if name in settings.classes:
        own |= {field: value for field, value in settings.classes[name] if value is not None}
    own_unit = "unit" in own
    if own_unit and calendar_rate(str(own["unit"])) <= 1:
        own.setdefault("usage_per_day", None)  # a default meant for hours or km is not for years
    return settings.defaults.model_copy(update=own), own_unit


def _without_records(names: Iterable[str], known: Collection[str]) -> Iterator[Finding]:
    for name in names:
        near = suggest(name, known)
        advice = near if near.startswith("Did") else "Import some, or check the name."
        yield Finding(
            Code.CLASS_WITHOUT_RECORDS, f'Class "{name}" has settings but no records. {advice}'
        )


def _similar_names(names: Iterable[str]) -> Iterator[Finding]:
    spellings: dict[str, str] = {}
    for name in names:
        if (first := spellings.setdefault(key(name), name)) != name:
            message = (
                f'"{first}" and "{name}" are fitted as two classes. If they are one, import again '
                f'with --value "asset_class:{name}={first}".'
            )
            yield Finding(Code.SIMILAR_CLASS_NAMES, message, asset_class=name)


def require_classes(wanted: Iterable[str], known: Collection[str]) -> None:
    for name in wanted:
        if name not in known:
            raise InputError(f'There are no records of a class "{name}". {suggest(name, known)}')
