"""Tells the team what a run found, or why it failed. Nothing here can fail a run."""

import datetime as dt
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from ..config.errors import WearoutError, told_as
from ..config.load import FILE_NAME, load_settings, notify_despite_faults
from ..config.models import Notify, Settings
from ..db import runs, told
from ..db.database import Database
from ..planning.news import News, listed
from .deadline import Deadline
from .receivers import Notice, Receiver, receivers_of

_DATABASE_SECONDS = 120


class Notifier:
    """`warnings` says which notices did not go out. Their news goes with the next one."""

    def __init__(self, notify: Notify, folder: Path) -> None:
        self.receivers, self.warnings = receivers_of(notify), list[str]()
        self._plant = notify.name or folder.name

    @contextmanager
    def _harmless(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.warnings.append(f"A notice was not sent. {told_as(error)}")

    def _send(self, receiver: Receiver, heading: str, body: str, is_failure: bool) -> None:
        receiver.send(Notice(f"wearout, {self._plant}: {heading}", body, is_failure))

    def before_run(self, database: Database) -> None:
        """To a new receiver, what stood before this run is no news."""
        if self.receivers:
            with self._harmless():
                known = told.last_told(database)
                for receiver in (r for r in self.receivers if r.key not in known):
                    told.mark_told(database, receiver.key, told.standing(database))

    def after_run(
        self, database: Database, run_id: int, as_of: dt.date, failed: Mapping[str, str]
    ) -> None:
        failures = [f"{name}: {cause}" for name, cause in failed.items()]
        for receiver in self.receivers:
            with self._harmless():
                with Deadline(_DATABASE_SECONDS).enforced():
                    now = told.standing(database)
                    known = told.last_told(database).get(receiver.key, now)
                    attempts = runs.history(database)
                is_past = any(a.id == run_id and runs.looks_back(a, attempts) for a in attempts)
                news = News([], [], known) if is_past else News.since(known, now)
                headings = [f"{len(failed):,} of the classes failed"] * bool(failed) + news.headings
                parts = ([listed("Failed", failures)] if failed else []) + news.paragraphs
                if parts:
                    body = "\n\n".join([*parts, f"From run {run_id}, as of {as_of}."])
                    self._send(receiver, ", ".join(headings), body, bool(failed))
                with Deadline(_DATABASE_SECONDS).enforced():
                    told.mark_told(database, receiver.key, news.told)

    def of_failure(self, cause: str) -> None:
        body = f"{cause}\n\nThe advice has not been updated. `wearout check` looks for the fault."
        for receiver in self.receivers:
            with self._harmless():
                self._send(receiver, "the run failed", body, is_failure=True)

    def test(self, receiver: Receiver) -> None:
        """Raises `WearoutError` if it does not arrive."""
        self._send(receiver, "a test", "This is a test from `wearout check`.", is_failure=False)

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Tell of any error that ends the work, and pass it on."""
        try:
            yield
        except Exception as error:
            self.of_failure(told_as(error))
            for warning in self.warnings if isinstance(error, WearoutError) else ():
                error.add_note(warning)
            raise


def notifier_for(config: str | Path | None) -> Notifier:
    """For a run whose settings may be at fault."""
    return Notifier(notify_despite_faults(config), Path(config or FILE_NAME).absolute().parent)


def settings_for_run(config: str | Path | None = None, database: str | None = None) -> Settings:
    """A fault in the settings fails the run too, and is told as any other."""
    with notifier_for(config).watching():
        return load_settings(config, database)
