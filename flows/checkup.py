"""Tries all that an unattended run needs, and changes nothing."""

import datetime as dt
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..config.errors import InputError, WearoutError, told_as
from ..config.load import load_settings
from ..config.models import Settings
from ..config.urls import sqlite_path
from ..config.zones import from_utc, utc_now
from ..db import formats, runs
from ..db.changes import with_changes
from ..db.database import Database
from ..db.listeners import listener
from ..db.migrations import HEAD
from ..db.mirror import measure
from ..db.sources import pull_source
from ..records.words import counted
from .deadline import Deadline
from .notices import Notifier
from .ownership import require_own_settings
from .prefect_api import configured_api, require_prefect
from .prefect_quiet import quiet_console
from .receivers import Receiver
from .schedule import cron_schedule, longest_pause

_HOUR = dt.timedelta(hours=1)


@dataclass(frozen=True)
class Checked:
    subject: str
    ok: bool
    message: str


def check(
    config: Path | None = None,
    database: str | None = None,
    max_age_hours: float | None = None,
    send_test: bool = False,
) -> Iterator[Checked]:
    """One fault does not hide the next, unless it is in the settings."""
    try:
        settings = load_settings(config, database)
    except InputError as error:
        yield Checked("settings", False, str(error))
        return
    plant, notifier = _Checkup(settings), Notifier(settings.notify, settings.folder)
    checks: dict[str, Callable[[], str]] = {"settings": plant.keys, "database": plant.storage}
    checks |= {f"source {name}": partial(plant.source, name) for name in settings.sources}
    checks["Prefect"] = plant.prefect
    for one in notifier.receivers:
        checks[f"notify {one.number}"] = partial(_receiver, notifier, one, send_test)
    checks["last run"] = partial(plant.last_run, max_age_hours or settings.limits.max_age_hours)
    for subject, attempt in checks.items():
        try:
            with Deadline(settings.limits.query_seconds + 10).enforced():
                checked = Checked(subject, True, attempt())
        except Exception as error:
            checked = Checked(subject, False, told_as(error))
        yield checked


def _receiver(notifier: Notifier, receiver: Receiver, send_test: bool) -> str:
    if not send_test:
        receiver.service()
        return "Apprise knows the URL. --notify sends a test."
    notifier.test(receiver)
    return "A test notice was sent."


class _Checkup:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.database: Database | None = None  # once it is open, and has wearout's tables
        self.is_unknown = True

    def keys(self) -> str:
        settings = self.settings
        cron_schedule(settings)
        now, zone = (
            from_utc(utc_now(), settings.timezone),
            settings.timezone or "this machine's zone",
        )
        file = f"{settings.path} is valid" if settings.path else "There is no settings file"
        return f"{file}. It is {now:%Y-%m-%d %H:%M} in {zone}."

    def storage(self) -> str:
        settings, path = self.settings, sqlite_path(self.settings.database)
        if path and not path.exists() and settings.sources and os.access(path.parent, os.W_OK):
            self.is_unknown = False
            return f"The first run will create {path}."
        database = Database(settings.database, False, limits=settings.limits, migrate=False)
        self.database, self.is_unknown = database if database.format else None, False
        database.require_writable()
        if database.format is None:
            with database.read() as connection:
                formats.require_room(connection, database.name)
            return f"{database.name} has none of wearout's tables yet."
        if database.format != HEAD:
            return f"{database.name} has format {database.format}. The next command upgrades it."
        require_own_settings(settings, database)
        self.settings = with_changes(database, settings)
        return f"{database.name} can be read and written."

    def source(self, name: str) -> str:
        records = pull_source(self.settings, name)
        if self.database and self.database.format == HEAD:
            with self.database.read() as connection:
                measure(connection, self.settings, name, records)
        good, bad = len(records.rows), records.rejected
        if not good:
            first = f" Row {bad[0].line}: {bad[0].message}" if bad else ""
            raise WearoutError(f"It gives no usable rows.{first}")
        left_out = f", and {counted(len(bad), 'bad row')}" if bad else ""
        return f"It gives {counted(good, 'row')} of {records.kind}{left_out}."

    def prefect(self) -> str:
        own = listener(self.database) if self.database else None
        if not (address := configured_api() or own):
            return "No server is configured, and `wearout serve` has none running."
        try:
            with quiet_console():
                require_prefect(address)
        except WearoutError as fault:
            if address == own:
                raise WearoutError(f"{fault} Start `wearout serve` again.") from None
            raise
        return "The server answers, and takes the credentials."

    def last_run(self, max_age_hours: float | None) -> str:
        if self.is_unknown:
            raise WearoutError("It is unknown, since the database cannot be read.")
        history = runs.history(self.database) if self.database else []
        if not history and max_age_hours is None:
            return "There has been no run yet."
        longest = dt.timedelta(seconds=self.settings.limits.run_seconds)
        ended = [
            r for r in history if r.status != "unfinished" or utc_now() - r.started_at > longest
        ]
        ended = [run for run in ended if run.all_classes or run.status != "finished"]
        if ended and (trouble := _trouble(ended[-1])):
            raise WearoutError(f"Run {ended[-1].id} {trouble}")
        good = [run for run in history if run.status == "finished" and run.all_classes]
        if not good:
            raise WearoutError("No run of all classes has finished.")
        in_force = runs.in_force(self.database) if self.database else set()
        held = (run for run in reversed(history) if run.id in in_force)
        if run := next((run for run in held if runs.looks_back(run, history)), None):
            raise WearoutError(
                f"Run {run.id} looked back to {run.as_of:%Y-%m-%d}, and the views still hold that "
                "advice. Run again."
            )
        most = max_age_hours or max(2 * longest_pause(self.settings.schedule) / _HOUR, 1)
        finished = good[-1].finished_at or good[-1].started_at
        hours, when = (utc_now() - finished) / _HOUR, from_utc(finished, self.settings.timezone)
        told = f"Run {good[-1].id} finished at {when:%Y-%m-%d %H:%M}, {hours:,.1f} hours ago"
        if hours > most:
            raise WearoutError(f"{told}. That is too old: the limit is {most:g} hours.")
        return f"{told}. The limit is {most:g}."


def _trouble(run: runs.Attempt) -> str | None:
    return {
        "failed": f"failed: {run.message}",
        "partial": "could not compute every class. See `wearout show findings`.",
        "unfinished": "never finished.",
    }.get(run.status)
