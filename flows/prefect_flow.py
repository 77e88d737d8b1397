"""The main job as a Prefect flow: thin tasks over the steps."""

from .prefect_setup import prefect_session  # isort: skip  # it must run before Prefect loads

import datetime as dt
from collections.abc import Iterator
from typing import Any

from prefect import State, flow, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.logging import get_run_logger
from prefect.states import Failed

from ..config.load import load_settings
from ..db.engines import DatabaseError
from ..db.results import read_results
from . import batches
from .active_run import ActiveRun, RunSummary, started_here
from .artifact import summary_markdown
from .batches import AdvisedBatch, Batch, FittedBatch
from .retries import RETRY_DELAYS
from .workers import compute_all, worker_count
from .workload import Workload


def _database_failed(_task: object, _run: object, state: State) -> bool:
    return isinstance(state.result(raise_on_failure=False), DatabaseError)


_PLAIN: dict[str, Any] = {"cache_policy": NO_CACHE, "persist_result": False}
_RETRIED = _PLAIN | {
    "retries": len(RETRY_DELAYS),
    "retry_delay_seconds": list(RETRY_DELAYS),
    "retry_condition_fn": _database_failed,
}


@task(name="pull", **_RETRIED)
def pull(active: ActiveRun) -> Workload:
    return active.pull()


@task(name="fit", **_PLAIN)
def fit(batch: Batch) -> FittedBatch:
    return batches.fit(batch)


@task(name="optimise", **_PLAIN)
def optimise(batch: FittedBatch) -> AdvisedBatch:
    return batches.optimise(batch)


@task(name="fit and optimise", **_PLAIN)
def fit_and_optimise(active: ActiveRun, workload: Workload) -> list[AdvisedBatch]:
    return active.follow(workload, compute_all(workload.batches, active.settings.workers))


@task(name="write", **_RETRIED)
def write(active: ActiveRun, workload: Workload, done: list[AdvisedBatch]) -> RunSummary:
    return active.write(workload, done)


def _on_dask(active: ActiveRun, workload: Workload) -> Iterator[AdvisedBatch]:
    from .dask_cluster import dask_runner

    assert active.settings.dask is not None
    with dask_runner(active.settings.dask) as runner:
        fitted = [runner.submit(fit, {"batch": batch}) for batch in workload.batches]
        futures = [runner.submit(optimise, {"batch": future}) for future in fitted]
        for future in futures:
            yield future.result()


@flow(name="wearout", persist_result=False)
def run_flow(
    config: str | None = None,
    classes: list[str] | None = None,
    as_of: dt.datetime | dt.date | None = None,
    force: bool = False,
) -> RunSummary | State:
    """Pull the records, fit lifetimes, choose policies and write one recommendation per asset.

    Args:
        config: The settings file. The variable WEAROUT_DATABASE overrides its database.
        classes: Only these classes. By default, all.
        as_of: Ignore records after this date. By default, today.
        force: Recompute classes that have not changed.
    """
    active = started_here() or ActiveRun(load_settings(config), classes, as_of, force)
    with active.recorded():
        workload = pull(active)
        if active.settings.dask and workload.batches:
            done = active.follow(workload, _on_dask(active, workload))
        elif worker_count(len(workload.batches), active.settings.workers) > 1:
            done = fit_and_optimise(active, workload)
        else:
            done = active.follow(workload, (optimise(fit(batch)) for batch in workload.batches))
        summary = write(active, workload, done)
    outcome = (
        f"Run {summary.run_id}: {len(summary.computed):,} classes computed, "
        f"{len(summary.unchanged):,} unchanged, {len(summary.failed):,} failed."
    )
    get_run_logger().info(outcome)
    create_markdown_artifact(
        _artifact(active, outcome), key="wearout-summary", description="Run summary"
    )
    if summary.failed:
        return Failed(message=f"{outcome} Kept as stale: {', '.join(list(summary.failed)[:20])}.")
    return summary


def _artifact(active: ActiveRun, outcome: str) -> str:
    assert active.database is not None
    with read_results(active.database) as results:
        return summary_markdown(results, outcome)


def run_under_prefect(active: ActiveRun) -> RunSummary:
    active.say("Starting Prefect")
    path, as_of = active.settings.path, None if active.as_of.is_now else active.as_of.datetime
    with active.handed_over(), prefect_session():
        config, classes = str(path) if path else None, active.classes or None
        state = run_flow(config, classes, as_of, active.force, return_state=True)
        if active.summary is None:
            state.result()  # raises what stopped the run
    assert active.summary is not None
    return active.summary
