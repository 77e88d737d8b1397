"""An asset's lives and readings, rebuilt from the records, with the rows behind each."""

from dataclasses import dataclass, replace

import numpy as np

from ..advice.movement import Origin
from ..advice.observation import Observed, observe
from ..config.models import Settings
from ..db import inputs
from ..db.database import Database
from ..db.results import Row
from ..records.build import build_history
from ..records.classes import ClassRecords, require_classes
from ..records.coverage import with_logs
from ..records.history import AsOf, History
from ..records.rows import Rows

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
    import_names: dict[int, str]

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
            require_classes([name], inputs.class_names(database))
        if origin is None:
            records = with_logs(found.classes, as_of)[name]
        else:
            records = replace(
                found.classes[name],
                settings=origin.settings,
                own_unit=origin.own_unit,
                logs=origin.logs,
            )
        history = build_history(records, as_of)
        return cls(records, history, observe(records, history, as_of), found.import_names)

    def lives(self, asset_id: str) -> list[Row]:
        """Each stretch of life, with `orders` saying which rows opened and closed it."""
        lives, records = self.history.lives, self.records.rows
        orders = {}
        if "events" in records:
            for order in (
                records["events"].take(records["events"]["asset_id"] == asset_id).records()
            ):
                when = (
                    order["date"].isoformat(" ").removesuffix(" 00:00:00")
                    if order["date"]
                    else f"{order['meter']:g}"
                )
                number = f"order {order['order_id']}, " if order["order_id"] else ""
                place = f"{self.import_names[order['import_id']]} line {order['line']}"
                orders[order["import_id"], order["line"]] = (
                    f"{order['event']} at {when} ({number}{place})"
                )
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
