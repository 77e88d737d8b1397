"""Refreshes the copies of the sources, and reads everything on record."""

from collections.abc import Callable, Collection

from ..config.errors import InputError, suggest
from ..config.models import Settings
from ..db import inputs
from ..db.changes import with_changes
from ..db.database import Database
from ..db.mirror import mirror_sources
from ..db.sources import pull_source


def pull_records(
    settings: Settings,
    database: Database,
    say: Callable[[str], None],
    accepted: Collection[str] = (),
) -> inputs.Inputs:
    """`accepted` names the sources that may have lost more than their `max_loss`."""
    for name in accepted:
        if name not in settings.sources:
            raise InputError(f'There is no source "{name}". {suggest(name, settings.sources)}')
    settings = with_changes(database, settings)
    pulled = {
        name: pull_source(
            settings, name, lambda rows, name=name: say(f"Pulling {name}: {rows:,} rows")
        )
        for name in settings.sources
    }
    mirror_sources(database, settings, pulled, accepted)
    return inputs.load(database, settings)
