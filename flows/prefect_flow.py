"""The main job as a Prefect flow: thin tasks over the steps."""

from .prefect_setup import prefect_session  # isort: skip  # it must run before Prefect loads

import datetime as dt
from collections.abc import Iterator
from contextlib import nullcontext
from typing import Any

from prefect import State, flow, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.client.schemas.objects import FlowRun
from prefect.logging import get_run_logger
from prefect.states import Failed

from ..db.results import read_results
from . import batches, retries
from .active_run import ActiveRun, RunSummary, started_here
from .artifact import summary_markdown
from .batches import AdvisedBatch, Batch, FittedBatch
from .notices import notifier_for, settings_for_run
from .workers import compute_all, worker_count
from .workload import Workload

_PLAIN: dict[str, Any] = {"cache_policy": NO_CACHE, "persist_result": False}


def _retried(active: ActiveRun) -> dict[str, Any]:
    window = active.retry_window()

    def may_pass(_task: object, _run: object, state: State) -> bool:
        return window.allows(state.result(raise_on_failure=False))

    delays = list(retries.RETRY_DELAYS)
    return {"retries": len(delays), "retry_delay_seconds": delays, "retry_condition_fn": may_pass}


@task(name="pull", **_PLAIN)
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


@task(name="write", **_PLAIN)
def write(active: ActiveRun, workload: Workload, done: list[AdvisedBatch]) -> RunSummary:
    return active.write(workload, done)


@task(name="plan", **_PLAIN)
def plan(active: ActiveRun) -> None:
    active.plan()


def _on_dask(active: ActiveRun, workload: Workload) -> Iterator[AdvisedBatch]:
    from .dask_cluster import dask_runner

    assert active.settings.dask is not None
    with dask_runner(active.settings.dask) as runner:
        fitted = [runner.submit(fit, {"batch": batch}) for batch in workload.batches]
        futures = [runner.submit(optimise, {"batch": future}) for future in fitted]
        for future in futures:
            yield future.result()


def _tell_of_crash(flow: object, flow_run: FlowRun, state: State) -> None:
    """Where a run is killed, as for lack of memory, the process that started it calls this."""
    if started_here() is None:
        notifier_for(flow_run.parameters.get("config")).of_failure("The run's process was killed.")


@flow(name="wearout", persist_result=False, on_crashed=[_tell_of_crash])
def run_flow(
    config: str | None = None,
    classes: list[str] | None = None,
    as_of: dt.datetime | dt.date | None = None,
    force: bool = False,
    accept_sources: list[str] | None = None,
) -> RunSummary | State:
    """Pull the records, fit lifetimes, choose policies and write one recommendation per asset.

    Args:
        config: The settings file. The variable WEAROUT_DATABASE overrides its database.
        classes: Only these classes. By default, all.
        as_of: Ignore records after this date. By default, today.
        force: Recompute classes that have not changed.
        accept_sources: Sources whose loss of rows is right.
    """
    here = started_here()
    active = here or ActiveRun(
        settings_for_run(config), classes, as_of, force, None, accept_sources
    )
    with nullcontext() if here else active.notifier.watching(), active.recorded():
        workload = pull.with_options(**_retried(active))(active)
        if active.settings.dask and workload.batches:
            done = active.follow(workload, _on_dask(active, workload))
        elif worker_count(len(workload.batches), active.settings.workers) > 1:
            done = fit_and_optimise(active, workload)
        else:
            done = active.follow(workload, (optimise(fit(batch)) for batch in workload.batches))
        write.with_options(**_retried(active))(active, workload, done)
        if here is None or active.needs_plan(if_stored=True):
            plan(active)
    summary = active.tell()
    for warning in summary.warnings:
        get_run_logger().warning(warning)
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
        state = run_flow(
            config, classes, as_of, active.force, active.accepted or None, return_state=True
        )
        if active.summary is None:
            state.result()  # raises what stopped the run
    assert active.summary is not None
    return active.summary
