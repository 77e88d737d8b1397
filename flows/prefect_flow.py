"""The main job as a Prefect flow: thin tasks over the steps."""

from .prefect_setup import prefect_session  # isort: skip  # it must run before Prefect loads

import datetime as dt
import re
from collections.abc import Iterator
from typing import Any

from prefect import flow, task
from prefect.artifacts import create_markdown_artifact
from prefect.cache_policies import NO_CACHE
from prefect.logging import get_run_logger
from prefect.states import Failed

from ..config.load import load_settings
from ..db.engines import DatabaseError
from ..db.results import read_results
from ..policies.words import number, share
from . import steps
from .job import RETRY_DELAYS, Run
from .steps import Batch, RunSummary, Work
from .workers import compute_all, worker_count


def _database_failed(_task: Any, _run: Any, state: Any) -> bool:
    return isinstance(state.result(raise_on_failure=False), DatabaseError)


_PLAIN: dict[str, Any] = {"cache_policy": NO_CACHE, "persist_result": False}
_RETRIED = _PLAIN | {
    "retries": len(RETRY_DELAYS),
    "retry_delay_seconds": list(RETRY_DELAYS),
    "retry_condition_fn": _database_failed,
}


@task(name="pull", **_RETRIED)
def pull(job: Run) -> Work:
    return job.pull()


@task(name="fit", **_PLAIN)
def fit(batch: Batch) -> Batch:
    return steps.fit(batch)


@task(name="optimise", **_PLAIN)
def optimise(batch: Batch) -> Batch:
    return steps.optimise(batch)


@task(name="fit and optimise", **_PLAIN)
def fit_and_optimise(job: Run, work: Work) -> list[Batch]:
    return job.follow(work, compute_all(work.batches, job.settings.workers))


@task(name="write", **_RETRIED)
def write(job: Run, work: Work, done: list[Batch]) -> RunSummary:
    return job.write(work, done)


def _on_dask(job: Run, work: Work) -> Iterator[Batch]:
    from .dask_cluster import dask_runner

    assert job.settings.dask is not None
    with dask_runner(job.settings.dask) as runner:
        fitted = [runner.submit(fit, {"batch": batch}) for batch in work.batches]
        futures = [runner.submit(optimise, {"batch": future}) for future in fitted]
        for future in futures:
            yield future.result()


@flow(name="wearout", persist_result=False)
def run_flow(
    config: str | None = None,
    classes: list[str] | None = None,
    as_of: dt.datetime | dt.date | None = None,
    force: bool = False,
) -> Any:
    """Pull the records, fit lifetimes, choose policies and write one recommendation per asset.

    Args:
        config: The settings file. The variable WEAROUT_DATABASE overrides its database.
        classes: Only these classes. By default, all.
        as_of: Ignore records after this date. By default, today.
        force: Recompute classes that have not changed.
    """
    job = Run.started_here.get() or Run(load_settings(config), classes, as_of, force)
    with job.recorded():
        work = pull(job)
        if job.settings.dask and work.batches:
            done = job.follow(work, _on_dask(job, work))
        elif worker_count(len(work.batches), job.settings.workers) > 1:
            done = fit_and_optimise(job, work)
        else:
            done = job.follow(work, (optimise(fit(batch)) for batch in work.batches))
        summary = write(job, work, done)
    outcome = (
        f"Run {summary.run_id}: {len(summary.computed):,} classes computed, "
        f"{len(summary.unchanged):,} unchanged, {len(summary.failed):,} failed."
    )
    get_run_logger().info(outcome)
    create_markdown_artifact(
        _artifact(job, outcome), key="wearout-summary", description="Run summary"
    )
    if summary.failed:
        return Failed(message=f"{outcome} Kept as stale: {', '.join(list(summary.failed)[:20])}.")
    return summary


def _artifact(job: Run, outcome: str) -> str:
    assert job.database is not None
    with read_results(job.database) as results:
        rows = sorted(results.rows("classes"), key=lambda row: -(row["saving_per_year"] or 0))
    lines = [
        outcome,
        "",
        "| Class | Policy | Replace at | Saving | Confidence |",
        "|---|---|---|---|---|",
    ]
    for row in rows[:50]:
        time = "" if row["replace_at"] is None else f"{number(row['replace_at'])} {row['unit']}"
        saving = "" if row["saving"] is None else share(row["saving"])
        cells = (
            row["asset_class"],
            row["policy"],
            time,
            saving,
            "stale" if row["stale"] else row["confidence"],
        )
        lines.append(
            "| " + " | ".join(re.sub(r"([\\`*\[\]<>|!$~&])", r"\\\1", c) for c in cells) + " |"
        )
    return "\n".join(lines + [f"\nAnd {len(rows) - 50:,} more classes."] * (len(rows) > 50))


def run_under_prefect(job: Run) -> RunSummary:
    job.say("Starting Prefect")
    token, path = Run.started_here.set(job), job.settings.path
    try:
        with prefect_session():
            as_of = None if job.as_of.is_now else job.as_of.moment.item()
            state = run_flow(
                str(path) if path else None,
                job.classes or None,
                as_of,
                job.force,
                return_state=True,
            )
            if job.summary is None:
                state.result()  # raises what stopped the run
    finally:
        Run.started_here.reset(token)
    assert job.summary is not None
    return job.summary
