"""An asset's lives and readings, rebuilt from the records, with the rows behind each."""

import math
from dataclasses import dataclass

from ..config.models import Settings
from ..db import inputs
from ..db.database import Database
from ..db.results import Row
from ..records.build import build_history
from ..records.history import AsOf, History
from ..records.readings import Series, attach


@dataclass(frozen=True)
class ClassHistory:
    history: History
    series: list[Series]
    found: inputs.Inputs
    name: str

    @classmethod
    def read(
        cls, database: Database, settings: Settings, name: str, as_of: AsOf, used: Row | None = None
    ) -> "ClassHistory":
        """`used` holds the class settings of a stored result, to rebuild what that run saw."""
        found = inputs.load(database, settings, name)
        if name not in found.classes:
            inputs.require_classes([name], inputs.class_names(database))
        records = found.classes[name]
        records.settings = records.settings if used is None else used
        history = build_history(records, as_of)
        series = (
            attach(records.rows["readings"], history, as_of) if "readings" in records.rows else []
        )
        return cls(history, series, found, name)

    def lives(self, asset_id: str) -> list[Row]:
        """Each stretch of life, with `orders` saying which rows opened and closed it."""
        lives, records = self.history.lives, self.found.classes[self.name].rows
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
                place = f"{self.found.import_names[order['import_id']]} line {order['line']}"
                orders[order["import_id"], order["line"]] = (
                    f"{order['event']} at {when} ({number}{place})"
                )
        own = lives.take(lives["asset_id"] == asset_id)
        rows = own.take(own["life"].argsort(kind="stable")).records()
        numbers = {life: n for n, life in enumerate(dict.fromkeys(row["life"] for row in rows), 1)}
        return [
            row
            | {
                "asset_class": self.name,
                "life": numbers[row["life"]],
                "unit": self.history.unit,
                "in_fit": (row["age"] or math.nan) > 0,
                "orders": [orders[place] for place in row["orders"] or ()],
            }
            for row in rows
        ]
