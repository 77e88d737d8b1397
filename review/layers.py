"""Reads the settings that each class has now, layer by layer."""

from dataclasses import dataclass

from ..config.models import ClassSettings, Settings
from ..db import changes, inputs
from ..db.database import Database
from ..db.results import Row
from ..records.classes import keys_from_rows
from .class_form import Layers
from .stamps import on_plant_clock


@dataclass(frozen=True)
class PlantSettings:
    """`history` has every change made in the pages, the newest first."""

    classes: dict[str, Layers]
    history: list[Row]
    currency: str | None
    with_repairs: frozenset[str]


def read_layers(database: Database, settings: Settings, only: str | None = None) -> PlantSettings:
    found, table = inputs.load(database, settings, only).classes, inputs.class_rows(database)
    with database.read() as connection:
        history = on_plant_clock(changes.listed_changes(connection), settings.timezone)
        currency = changes.applied(connection, settings).currency
    standing: dict[str | None, dict[str, Row]] = {}
    for row in history:
        if not row["undone_by"]:
            standing.setdefault(row["asset_class"], {})[row["setting"]] = row
    classes = {
        name: Layers(
            merged=records.settings,
            changes=standing.get(name, {}),
            in_file=settings.classes.get(name, ClassSettings()),
            in_table=keys_from_rows(table.take(table["asset_class"] == name)),
            file_name=settings.path.name if settings.path else "the settings",
        )
        for name, records in sorted(found.items())
    }
    orders = {name: records.rows.get("events") for name, records in found.items()}
    repaired = (n for n, rows in orders.items() if rows is not None and "repair" in rows["event"])
    return PlantSettings(classes, history[::-1], currency, frozenset(repaired))
