"""Prefect, set up quietly and privately, with a server to talk to."""

import logging
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

from ..config.errors import WearoutError
from ..config.urls import redact

os.environ.setdefault("DO_NOT_TRACK", "1")  # read when Prefect is imported

from prefect import settings as prefect_settings
from prefect.client.orchestration import get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker, PrefectConsoleHandler

_DEFAULTS: Any = {
    prefect_settings.PREFECT_SERVER_ANALYTICS_ENABLED: False,
    # Creating Prefect's tables on a first run takes longer than its own limit of 20 seconds.
    prefect_settings.PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS: 300,
}


def configured_api() -> str | None:
    return prefect_settings.get_current_settings().api.url


@contextmanager
def own_server(temporary: bool, port: int) -> Iterator[str]:
    """Start a server on this port if it is free, or else on any. Yields its API address."""
    current = prefect_settings.get_current_settings().copy_with_update(set_defaults=_DEFAULTS)
    command = [
        sys.executable,
        "-m",
        f"{__package__}.local_server",
        "temporary" if temporary else "lasting",
        str(port),
    ]
    environment = os.environ | current.to_environment_variables(exclude_unset=True)
    with (
        tempfile.TemporaryFile("w+") as log,
        ThreadPoolExecutor(1) as reader,
        subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
            env=environment,
            text=True,
            start_new_session=True,  # so that Ctrl-C reaches it only after the last report
        ) as process,
    ):
        output, bound = process.stdout, None
        assert output is not None
        with suppress(TimeoutError):
            ports = (line.strip() for line in output if line.strip().isdigit())
            bound = reader.submit(next, ports, None).result(
                current.server.ephemeral.startup_timeout_seconds
            )
        if bound is None:
            process.kill()
            log.seek(0)
            cause = (log.read().strip().splitlines() or ["it took too long"])[-1]
            raise WearoutError(f"Prefect's server did not start: {cause}. `--direct` needs none.")
        try:
            yield f"http://127.0.0.1:{bound}/api"
        finally:  # what is still queued must reach the server before it stops
            APILogWorker.drain_all()
            EventsWorker.drain_all()


@contextmanager
def _quiet_console() -> Iterator[None]:
    """The command reports for itself, unless the user has set Prefect's log level."""
    chosen = "level" in prefect_settings.get_current_settings().logging.model_fields_set
    handlers = [h for h in logging.getLogger().handlers if isinstance(h, PrefectConsoleHandler)]
    levels = {} if chosen else {handler: handler.level for handler in handlers}
    for handler in levels:
        handler.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for handler, level in levels.items():
            handler.setLevel(level)


@contextmanager
def prefect_session(temporary: bool = True) -> Iterator[str | None]:
    """Use the user's Prefect server, or else start one. Yields the address of one started here."""
    with _quiet_console():
        if address := configured_api():
            with get_client(sync_client=True) as client:
                if error := client.api_healthcheck():
                    raise WearoutError(
                        f"The Prefect server at {redact(address)} does not answer "
                        f"({type(error).__name__}). Start it, unset PREFECT_API_URL, or use "
                        "--direct."
                    )
            yield None
            return
        with (
            own_server(temporary, 0 if temporary else 4200) as address,
            prefect_settings.temporary_settings({prefect_settings.PREFECT_API_URL: address}),
        ):
            yield address
