"""A run in progress: its arguments, its place in the database, and its first and last steps."""

import datetime as dt
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from ..advice.results import Failure
from ..config.errors import InputError, WearoutError
from ..config.findings import Code
from ..config.models import Settings
from ..db import runs
from ..db.database import Database
from ..db.inputs import load
from ..records.classes import require_classes
from ..records.history import AsOf
from .batches import AdvisedBatch
from .deadline import Deadline
from .notices import Notifier
from .ownership import require_own_settings
from .planning import needs_plan, refresh_plan
from .pulling import pull_records
from .retries import RetryWindow
from .workload import Workload, find_workload

_LAST_WORD_SECONDS = 20
_MOST_UNCOMPRESSED = 128 * 2**20  # bytes of results, which is about 300,000 assets


@dataclass(frozen=True)
class RunSummary:
    """`failed` gives the cause for each class that kept its last result.

    `warnings` tells of a plan that could not be made, and notices that could not be sent.
    """

    run_id: int
    computed: list[str]
    unchanged: list[str]
    removed: list[str]
    failed: dict[str, str]
    warnings: list[str] = field(default_factory=list)


class ActiveRun:
    """It is opaque to Prefect, so no password can be stored."""

    def __init__(
        self,
        settings: Settings,
        classes: Sequence[str] | None = None,
        as_of: dt.date | str | None = None,
        force: bool = False,
        say: Callable[[str], None] | None = None,
        accept_sources: Sequence[str] | None = None,
    ) -> None:
        self.settings, self.classes, self.force = settings, list(classes or ()), force
        self.as_of, self._say = AsOf.parse(as_of, settings.timezone), say or (lambda _: None)
        self.accepted = list(accept_sources or ())
        self.notifier = Notifier(settings.notify, settings.folder)
        self.deadline = Deadline(
            limit := settings.limits.run_seconds,
            f"The run took longer than limits.run_seconds ({limit:g}), and was stopped. The last "
            "results are kept.",
        )
        self.database: Database | None = None
        self.id: int | None = None
        self.summary: RunSummary | None = None

    def say(self, progress: str) -> None:
        self.deadline.check()
        self._say(progress)

    def retry_window(self) -> RetryWindow:
        return RetryWindow(self.settings.limits.retry_seconds, self._say)

    def pull(self, from_copies: bool = False) -> Workload:
        """Read the records, and batch the classes whose records or settings have changed."""
        with self.deadline.enforced():
            return self._pull(from_copies)

    def _pull(self, from_copies: bool) -> Workload:
        self.say("Reading the records")
        settings = self.settings
        self.database = self.database or Database.of(settings)
        if self.id is None:
            require_own_settings(settings, self.database)
            self.id = runs.start_run(self.database, settings, self.as_of.datetime)
            self.notifier.before_run(self.database)
        if from_copies:
            inputs = load(self.database, settings)
        else:
            inputs = pull_records(settings, self.database, self.say, self.accepted)
        held = runs.held_results(self.database)
        require_classes(self.classes, inputs.classes)
        if not (inputs.classes or held or settings.sources):
            if any(finding.code is Code.ORDERS_UNMATCHED for finding in inputs.findings):
                raise InputError("No order has a class and an event yet. See `wearout rules`.")
            raise InputError(
                "There are no records. Load some with `wearout import FILE`, or add a source."
            )
        return find_workload(inputs, held, self.as_of, settings.optimiser, self.classes, self.force)

    def follow(self, workload: Workload, done: Iterator[AdvisedBatch]) -> list[AdvisedBatch]:
        """Collect computed batches, saying how far the work has got."""
        total, finished = sum(len(batch.classes) for batch in workload.batches), []
        self.say(f"Fitting and optimising: 0 of {total:,} classes")
        count = size = 0
        with self.deadline.enforced():
            for batch in done:
                count, size = count + len(batch.results), size + batch.size
                finished.append(batch.compressed() if size > _MOST_UNCOMPRESSED else batch)
                self.say(f"Fitting and optimising: {count:,} of {total:,} classes")
        return finished

    def write(self, workload: Workload, done: list[AdvisedBatch]) -> RunSummary:
        assert self.database is not None and self.id is not None
        self.say("Writing the results")
        results = [r for batch in done for r in batch.results if self._asked_for(r.asset_class)]
        outcome = runs.Outcome(
            fingerprint=workload.fingerprint,
            computed=[result for result in results if not isinstance(result, Failure)],
            failed={r.asset_class: _message(r) for r in results if isinstance(r, Failure)},
            unchanged={n: run for n, run in workload.unchanged.items() if self._asked_for(n)},
            findings=workload.findings,
            all_classes=not self.classes,
            seen=workload.seen,
        )
        with self.deadline.enforced():
            removed = runs.publish(self.database, self.id, outcome)
        computed = [result.asset_class for result in outcome.computed]
        self.summary = RunSummary(
            self.id, computed, list(outcome.unchanged), removed, outcome.failed
        )
        return self.summary

    def needs_plan(self, if_stored: bool) -> bool:
        assert self.database is not None
        return needs_plan(self.database, self.settings, if_stored)

    def plan(self, workers: int | None = 1) -> None:
        """The results stand whether or not it can be made."""
        assert self.database is not None and self.summary is not None
        try:
            with self.deadline.enforced():
                refresh_plan(self.database, self.settings, self.say, workers)
        except Exception as error:
            cause = str(error) if isinstance(error, WearoutError) else type(error).__name__
            warning = f"The plan was not refreshed, and the last one is kept: {cause}"
            self.summary = replace(self.summary, warnings=[warning])

    def tell(self) -> RunSummary:
        """Send the news of the results that were written."""
        assert self.database is not None and self.summary is not None
        day, summary = self.as_of.datetime.date(), self.summary
        self.notifier.after_run(self.database, summary.run_id, day, summary.failed)
        self.summary = replace(summary, warnings=[*summary.warnings, *self.notifier.warnings])
        return self.summary

    def _asked_for(self, name: str) -> bool:
        """The rest of a family lent its evidence, and keeps its own results."""
        return not self.classes or name in self.classes

    @contextmanager
    def handed_over(self) -> Iterator[None]:
        """Let the Prefect flow find this run with `started_here`, and never as a parameter."""
        token = _handed_over.set(self)
        try:
            yield
        finally:
            _handed_over.reset(token)

    @contextmanager
    def recorded(self) -> Iterator[None]:
        """Mark the run as failed if anything stops it."""
        try:
            yield
        except BaseException as error:
            if self.database and self.id:
                cause = str(error) if isinstance(error, WearoutError) else type(error).__name__
                # The database may be the very thing that failed.
                with suppress(WearoutError), Deadline(_LAST_WORD_SECONDS).enforced():
                    runs.fail_run(self.database, self.id, cause)
            raise


# It is not in the flow's own module, since Dask pickles all that the flow refers to there.
_handed_over: ContextVar[ActiveRun | None] = ContextVar("wearout_run", default=None)


def started_here() -> ActiveRun | None:
    return _handed_over.get()


def _message(failure: Failure) -> str:
    return (
        f"The class could not be computed ({failure.cause}). Its last result, if any, is kept and "
        "marked stale. Check its records and settings."
    )
