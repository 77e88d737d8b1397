"""Refreshes the copies of the sources, and reads everything on record."""

from collections.abc import Callable

from ..config.models import Settings
from ..db import imports, inputs
from ..db.database import Database
from ..db.sources import pull_source


def pull_records(
    settings: Settings, database: Database, say: Callable[[str], None]
) -> inputs.Inputs:
    pulled = {
        name: pull_source(
            settings, name, lambda rows, name=name: say(f"Pulling {name}: {rows:,} rows")
        )
        for name in settings.sources
    }
    imports.mirror_sources(database, pulled)
    return inputs.load(database, settings)
