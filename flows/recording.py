"""Records one job on an asset, or takes it back, and updates the advice for its class."""

import datetime as dt
from dataclasses import dataclass

from ..config.errors import InputError
from ..config.models import Settings
from ..config.zones import today
from ..db import entries, inputs
from ..db.database import Database
from ..db.journal import checked_name
from ..records.class_records import Entry
from ..records.classes import require_classes
from ..records.entry_checks import placed, require_sound
from ..records.history import AsOf
from ..records.words import listing
from .refreshing import as_of_for, refresh_or_say


@dataclass(frozen=True)
class Job:
    """With no `date` it was done today."""

    event: str
    asset_class: str
    asset_id: str
    date: dt.date | None = None
    meter: float | None = None
    cost: float | None = None


@dataclass(frozen=True)
class Recorded:
    """`notes` tell of an order that may be the same job, and of advice that was not updated."""

    number: int
    asset_class: str
    asset_id: str
    notes: list[str]


def named_asset(
    database: Database, settings: Settings, name: str, asset_class: str | None
) -> tuple[str, str]:
    """The class and the id that CLASS/ID, or an id by itself, stands for."""
    if asset_class is not None:
        return asset_class, name
    classes = inputs.load(database, settings).classes
    split = [(c, name[len(c) + 1 :]) for c in classes if name.startswith(f"{c}/")]
    known = [(c, a) for c, a in (*split, *((c, name) for c in classes)) if classes[c].has_asset(a)]
    if len(known) > 1:
        raise InputError(f"{name} is in {listing(c for c, _ in known)}. Choose one with --class.")
    if not (known or split):
        if "/" in name:
            require_classes([name.partition("/")[0]], classes)
        raise InputError(f'No class has an asset "{name}". For a new one, write CLASS/ID.')
    return (known or split)[0]


def record(database: Database, settings: Settings, job: Job, author: str) -> Recorded:
    checked_name(author)
    now = today(settings.timezone)
    entry = Entry(
        0, job.asset_class, job.asset_id, job.event, job.date or now, job.meter, job.cost, now
    )
    require_sound(entry)
    if not (found := inputs.load(database, settings, job.asset_class).classes):
        require_classes([job.asset_class], inputs.load(database, settings).classes)
    as_of = as_of_for(database, job.asset_class, entry.date)
    entry, notes = placed(entry, found[job.asset_class], AsOf.parse(as_of, settings.timezone))
    number = entries.add_entry(database, entry, author)
    notes += refresh_or_say(database, settings, job.asset_class, entry.date)
    return Recorded(number, job.asset_class, job.asset_id, notes)


def undo(database: Database, settings: Settings, number: int, author: str) -> Recorded:
    row = entries.undo_entry(database, number, author)
    name = row["asset_class"]
    return Recorded(number, name, row["asset_id"], refresh_or_say(database, settings, name))
