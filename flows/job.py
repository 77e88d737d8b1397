"""One run from start to end, with or without Prefect."""

import datetime as dt
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import ClassVar, TypeVar

from ..config.errors import WearoutError
from ..config.load import load_settings
from ..config.models import Settings
from ..db import runs
from ..db.database import Database
from ..db.engines import DatabaseError
from . import steps
from .steps import Batch, RunSummary, Work
from .workers import compute_all

T = TypeVar("T")
RETRY_DELAYS = (0.5, 1.0, 3.0)  # seconds before each further attempt on a database


class Run:
    """A run's arguments and state. It is opaque to Prefect, so no password can be stored."""

    # A run that is started in this process reaches the flow this way, never as parameters.
    started_here: ClassVar[ContextVar["Run | None"]] = ContextVar("wearout_run", default=None)

    def __init__(
        self,
        settings: Settings,
        classes: Sequence[str] | None = None,
        as_of: dt.date | str | None = None,
        force: bool = False,
        say: Callable[[str], None] | None = None,
    ) -> None:
        self.settings, self.classes, self.force = settings, list(classes or ()), force
        self.as_of, self.say = steps.resolve_as_of(as_of), say or (lambda _: None)
        self.database: Database | None = None
        self.id: int | None = None
        self.summary: RunSummary | None = None

    def pull(self) -> Work:
        self.say("Reading the records")
        self.database = self.database or Database(self.settings.database)
        if self.id is None:
            self.id = runs.start_run(
                self.database, self.settings.public(), self.as_of.moment.item()
            )
        return steps.pull(
            self.settings, self.database, self.id, self.as_of, self.classes, self.force, self.say
        )

    def follow(self, work: Work, done: Iterator[Batch]) -> list[Batch]:
        """Collect computed batches, saying how far the work has got."""
        total, finished = sum(len(batch.jobs) for batch in work.batches), []
        self.say(f"Fitting and optimising: 0 of {total:,} classes")
        for batch in done:
            finished.append(batch)
            self.say(
                f"Fitting and optimising: {sum(len(b.results) for b in finished):,} of "
                f"{total:,} classes"
            )
        return finished

    def write(self, work: Work, done: list[Batch]) -> RunSummary:
        assert self.database is not None
        self.say("Writing the results")
        self.summary = steps.write(self.database, work, done, self.classes)
        return self.summary

    @contextmanager
    def recorded(self) -> Iterator[None]:
        """Mark the run as failed if anything stops it."""
        try:
            yield
        except BaseException as error:
            if self.database and self.id:
                cause = str(error) if isinstance(error, WearoutError) else type(error).__name__
                with suppress(DatabaseError):  # the database may be the very thing that failed
                    runs.fail_run(self.database, self.id, cause)
            raise


def _with_retries(step: Callable[[], T]) -> T:
    for delay in RETRY_DELAYS:
        with suppress(DatabaseError):
            return step()
        time.sleep(delay)
    return step()


def run(
    settings: Settings | None = None,
    *,
    classes: Sequence[str] | None = None,
    as_of: dt.date | str | None = None,
    force: bool = False,
    direct: bool = False,
    progress: Callable[[str], None] | None = None,
) -> RunSummary:
    """The main job, as a Prefect flow, or with `direct` as the same steps without Prefect.

    Only classes whose records or settings changed are computed, unless `force` is set.
    """
    job = Run(settings or load_settings(), classes, as_of, force, progress)
    if not direct:
        from .prefect_flow import run_under_prefect

        return run_under_prefect(job)
    with job.recorded():
        work = _with_retries(job.pull)
        done = job.follow(work, compute_all(work.batches, job.settings.workers))
        return _with_retries(lambda: job.write(work, done))
