"""One run from start to end, with or without Prefect."""

import datetime as dt
from collections.abc import Callable, Sequence

from ..config.load import load_settings
from ..config.models import Settings
from .active_run import ActiveRun, RunSummary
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
) -> RunSummary:
    """The main job, as a Prefect flow, or with `direct` as the same steps without Prefect.

    Only classes whose records or settings changed are computed, unless `force` is set.
    """
    active = ActiveRun(settings or load_settings(), classes, as_of, force, progress)
    if not direct:
        from .prefect_flow import run_under_prefect

        return run_under_prefect(active)
    with active.recorded():
        workload = with_retries(active.pull)
        done = active.follow(workload, compute_all(workload.batches, active.settings.workers))
        return with_retries(lambda: active.write(workload, done))
