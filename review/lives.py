"""An asset's lives and readings, rebuilt from the records, with the rows behind each."""

import json
from dataclasses import dataclass, replace

import numpy as np

from ..advice.lifetime import fit_class, read_class
from ..advice.movement import Origin
from ..advice.observation import Observed, observe
from ..advice.own_lives import with_own_lives
from ..advice.signals import readings_of
from ..config.errors import InputError
from ..config.models import Condition, Settings
from ..db import inputs
from ..db.database import Database
from ..db.results import Row
from ..fitting.left_out import as_one
from ..fitting.lives import Lives
from ..fitting.traces import Trace
from ..fitting.wear_index import WearIndex
from ..records.build import build_history
from ..records.class_records import ENTERED, ClassRecords
from ..records.classes import require_classes
from ..records.coverage import with_logs
from ..records.history import AsOf, History
from ..records.rows import Rows
from ..records.units import YEAR
from ..records.unlikely_dates import without_future

_SHOWN = (
    "asset_id",
    "life",
    "entry_age",
    "age_lower",
    "age",
    "outcome",
    "count",
    "failure_mode",
    "cost",
    "started",
    "ended",
    "orders",
)


@dataclass(frozen=True)
class ClassHistory:
    records: ClassRecords
    history: History
    observed: Observed
    as_of: AsOf

    @classmethod
    def read(
        cls,
        database: Database,
        settings: Settings,
        name: str,
        as_of: AsOf,
        origin: Origin | None = None,
    ) -> "ClassHistory":
        """With the `origin` of a stored result, it rebuilds what that run saw."""
        found = inputs.load(database, settings, name if origin else None)
        if name not in found.classes:
            require_classes([name], inputs.load(database, settings).classes)
        if origin is None:
            records = with_logs(found.classes, as_of)[name]
        else:
            records = replace(
                found.classes[name],
                settings=origin.settings,
                own_unit=origin.own_unit,
                logs=origin.logs,
            )
        return cls.of(without_future(records, as_of), as_of)

    @classmethod
    def of(cls, records: ClassRecords, as_of: AsOf) -> "ClassHistory":
        history = build_history(records, as_of)
        return cls(records, history, observe(records, history, as_of), as_of)

    def typical_lives(self) -> Lives:
        """With the ages that a typical asset would have reached."""
        return with_own_lives(fit_class(read_class(self.records, self.as_of))).typical_lives

    def traces(self, asset_id: str, index: WearIndex | None) -> tuple[list[Trace], Trace | None]:
        """The readings of an asset's earlier lives and of its present one, or their `index`."""
        read = readings_of(self.history, self.records.settings.condition or Condition())
        earlier, current = list[Trace](), None
        for life, signals in zip(read.lives, read.signals, strict=True):
            if life.asset_id == asset_id and (trace := as_one([signals], index)[0]).age.size:
                if life.outcome == "in_service":
                    current = trace
                else:
                    earlier.append(trace)
        return earlier, current

    def lives(self, asset_id: str) -> list[Row]:
        """Each stretch of life, with `orders` saying which rows opened and closed it."""
        lives, records = self.history.lives, self.records.rows
        orders: dict[tuple[int, int], str] = {}
        if (events := records.get("events")) is not None:
            for order in events.take(events["asset_id"] == asset_id).records():
                place, told = (order["import_id"], order["line"]), self._told(order)
                orders[place] = f"{orders[place]}; {told}" if place in orders else told
        orders |= {(ENTERED, entry.id): entry.told for entry in self.records.entries}
        starts = self.observed.starts
        unaged = np.isnan(starts.rows["age"]) & (asset_id in starts.first["asset_id"])
        lives = Rows({name: lives[name] for name in _SHOWN})
        lives = lives.having(in_fit=(starts.rows["age"] > 0) | unaged)
        own = lives.take(lives["asset_id"] == asset_id)
        rows = own.take(own["life"].argsort(kind="stable")).records()
        numbers = {life: n for n, life in enumerate(dict.fromkeys(row["life"] for row in rows), 1)}
        return [
            row
            | {
                "asset_class": self.records.name,
                "life": numbers[row["life"]],
                "unit": self.history.unit,
                "orders": [orders[place] for place in row["orders"] or ()],
            }
            for row in rows
        ]

    def _told(self, order: Row) -> str:
        if not order["date"]:
            when = f"at {order['meter']:g}"
        elif order["date_step"]:
            when = (
                f"in {order['date']:%Y}"
                if order["date_step"] >= YEAR
                else f"in {order['date']:%Y-%m}"
            )
        else:
            when = "at " + order["date"].isoformat(" ").removesuffix(" 00:00:00")
        number = f"order {order['order_id']}, " if order["order_id"] else ""
        told = f"{order['event']} {when} ({number}{self.records.place(order)})"
        if rule := order.get("rule"):
            text = next(iter(json.loads(order["wording"]).values()))
            told += f': "{text[:80]}", by {rule}'
        return told


def asset_lives(
    database: Database, settings: Settings, asset: str, asset_class: str | None, as_of: AsOf
) -> list[Row]:
    """The lives of an asset, or of CLASS/ID, in each class that has it."""
    classes = with_logs(inputs.load(database, settings).classes, as_of)

    def holding(asset_id: str) -> list[str]:
        return [name for name, records in classes.items() if records.has_asset(asset_id)]

    owner, _, rest = asset.partition("/")
    if not holding(asset) and owner in holding(rest):
        asset_class, asset = owner, rest
    if not (names := [name for name in holding(asset) if asset_class in (None, name)]):
        where = f" in {asset_class}" if asset_class else ""
        raise InputError(f'There are no records of an asset "{asset}"{where}.')
    return [row for name in names for row in ClassHistory.of(classes[name], as_of).lives(asset)]
