"""A Prefect task runner on Dask: local workers, or a cluster that is already running."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..config.errors import InputError, WearoutError
from ..config.models import Dask
from ..config.urls import redact


@contextmanager
def dask_runner(settings: Dask) -> Iterator[Any]:
    try:
        from prefect_dask.task_runners import DaskTaskRunner
    except ImportError:
        raise InputError(
            "[dask] is set, but Dask is missing. Install wearout with its [dask] extra."
        ) from None
    local = {
        "n_workers": settings.workers,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
        "silence_logs": logging.CRITICAL,
        "env": {"PREFECT_LOGGING_LEVEL": "CRITICAL"},
    }
    options: Any = {"address": settings.address} if settings.address else {"cluster_kwargs": local}
    with DaskTaskRunner(**options) as runner:
        try:
            runner.client  # noqa: B018  # connects
        except (OSError, ValueError) as error:
            where = redact(settings.address) if settings.address else "this machine"
            raise WearoutError(f"The Dask cluster at {where} cannot be reached: {error}") from None
        yield runner
