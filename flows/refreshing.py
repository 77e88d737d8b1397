"""Updates one class's advice at once, after someone has recorded a job or changed a setting."""

import datetime as dt
from contextlib import suppress

from ..config.errors import InputError, WearoutError
from ..config.models import Settings
from ..db.database import Database
from ..db.results import read_results
from .active_run import ActiveRun, RunSummary
from .workers import compute_all


def as_of_for(database: Database, name: str, day: dt.date | None) -> dt.datetime | None:
    """Results for a chosen date keep it, unless a job came later. None is today."""
    with read_results(database) as results, suppress(InputError):
        as_of = results.one_class(name)["as_of"]
        if not results.detail(name)["as_of_is_now"] and (day is None or day <= as_of.date()):
            return as_of
    return None


def refresh(
    database: Database, settings: Settings, name: str, day: dt.date | None = None
) -> RunSummary:
    """It takes the sources as they were last pulled, and leaves the news to the next full run."""
    active = ActiveRun(settings, [name], as_of_for(database, name, day))
    with active.recorded():
        workload = active.pull(from_copies=True)
        return active.write(workload, active.follow(workload, compute_all(workload.batches, 1)))


def refresh_or_say(
    database: Database, settings: Settings, name: str, day: dt.date | None = None
) -> list[str]:
    """Why the advice was not updated, if it was not. What was stored stands either way."""
    with read_results(database) as results:
        if results.last_run() is None:
            return []
    try:
        failed = refresh(database, settings, name, day).failed
    except WearoutError as error:
        failed = {name: str(error)}
    return [f"The advice was not updated. {cause}" for cause in failed.values()]
