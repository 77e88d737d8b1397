"""Reads the settings that each class has now, layer by layer."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..config.models import ClassSettings, Settings
from ..db import changes, inputs
from ..db.database import Database
from ..db.results import Row
from ..records.class_records import ClassRecords
from ..records.classes import keys_from_rows, require_classes, with_settings
from ..records.rows import Rows
from .class_form import Layers
from .site import Site
from .stamps import on_plant_clock


@dataclass(frozen=True)
class PlantSettings:
    """`history` has every change made in the pages, the newest first.

    `classes` says of each whether it has repairs on record.
    """

    classes: Mapping[str, bool]
    history: list[Row]
    settings: Settings
    table: Rows

    @property
    def currency(self) -> str | None:
        return self.settings.currency

    def layers(self, name: str, merged: ClassSettings | None = None) -> Layers:
        """Without the class's `merged` settings, it lacks any unit that its records name."""
        own = self.table.take(self.table["asset_class"] == name)
        standing = (row for row in reversed(self.history) if not row["undone_by"])
        return Layers(
            merged=merged or with_settings(ClassRecords(name, {}), self.settings, own).settings,
            changes={row["setting"]: row for row in standing if row["asset_class"] == name},
            in_file=self.settings.classes.get(name, ClassSettings()),
            in_table=keys_from_rows(own),
            file_name=self.settings.path.name if self.settings.path else "the settings",
        )


def _plant(database: Database, settings: Settings, classes: Mapping[str, bool]) -> PlantSettings:
    with database.read() as connection:
        history = on_plant_clock(changes.listed_changes(connection), settings.timezone)
        changed = changes.applied(connection, settings)
    return PlantSettings(classes, history[::-1], changed, inputs.class_rows(database))


def read_plant(site: Site, settings: Settings) -> PlantSettings:
    return _plant(site.database, settings, site.classes(settings))


def read_class(site: Site, name: str) -> tuple[Layers, PlantSettings]:
    settings = site.live.latest()
    if (records := inputs.load(site.database, settings, name).classes.get(name)) is None:
        require_classes([name], site.classes(settings))
    plant = _plant(site.database, settings, {})
    return plant.layers(name, records and records.settings), plant
