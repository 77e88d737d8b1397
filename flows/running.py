"""One run from start to end, with or without Prefect."""

import datetime as dt
from collections.abc import Callable, Sequence

from ..config.models import Settings
from ..db.database import Database
from .active_run import ActiveRun, RunSummary
from .notices import settings_for_run
from .retries import with_retries
from .workers import compute_all


def run(
    settings: Settings | None = None,
    *,
    classes: Sequence[str] | None = None,
    as_of: dt.date | str | None = None,
    force: bool = False,
    direct: bool = False,
    progress: Callable[[str], None] | None = None,
    accept_sources: Sequence[str] | None = None,
) -> RunSummary:
    """The main job, as a Prefect flow, or with `direct` as the same steps without Prefect.

    Only classes whose records or settings changed are computed, unless `force` is set.
    `accept_sources` names sources whose loss of rows is right.
    """
    settings = settings or settings_for_run()
    active = ActiveRun(settings, classes, as_of, force, progress, accept_sources)
    with active.notifier.watching():
        if not settings.sources and not Database.exists(settings.database):
            Database.of(settings, create=False)  # which says what to do
        if not direct:
            from .prefect_flow import run_under_prefect

            return run_under_prefect(active)
        with active.recorded():
            workload = with_retries(active.pull, active.retry_window())
            done = active.follow(workload, compute_all(workload.batches, settings.workers))
            with_retries(lambda: active.write(workload, done), active.retry_window())
        if active.needs_plan(if_stored=False):
            active.plan(settings.workers)
    return active.tell()
