"""An asset's lives and readings, rebuilt from the records, with the rows behind each."""

from dataclasses import dataclass, replace

from ..advice.movement import Origin
from ..config.models import Settings
from ..db import inputs
from ..db.database import Database
from ..db.results import Row
from ..records.build import build_history
from ..records.classes import ClassRecords, require_classes
from ..records.history import AsOf, History


@dataclass(frozen=True)
class ClassHistory:
    records: ClassRecords
    history: History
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
        found = inputs.load(database, settings, name)
        if name not in found.classes:
            require_classes([name], inputs.class_names(database))
        records = found.classes[name]
        if origin is not None:
            records = replace(records, settings=origin.settings, own_unit=origin.own_unit)
        return cls(records, build_history(records, as_of), found.import_names)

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
        own = lives.take(lives["asset_id"] == asset_id)
        rows = own.take(own["life"].argsort(kind="stable")).records()
        numbers = {life: n for n, life in enumerate(dict.fromkeys(row["life"] for row in rows), 1)}
        return [
            row
            | {
                "asset_class": self.records.name,
                "life": numbers[row["life"]],
                "unit": self.history.unit,
                "in_fit": (row["age"] or 0) > 0,
                "orders": [orders[place] for place in row["orders"] or ()],
            }
            for row in rows
        ]
