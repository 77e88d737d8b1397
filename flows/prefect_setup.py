"""A Prefect server to talk to: the user's, or one started here."""

from .prefect_quiet import prefect_settings, quiet_console  # isort: skip  # before Prefect loads

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from typing import Any

from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker

from ..config.errors import WearoutError
from .prefect_api import PrefectFault, configured_api, require_prefect

_DEFAULTS: Any = {
    prefect_settings.PREFECT_SERVER_ANALYTICS_ENABLED: False,
    # Creating Prefect's tables on a first run takes longer than its own limit of 20 seconds.
    prefect_settings.PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS: 300,
}


@contextmanager
def own_server(
    temporary: bool, port: int, variables: Mapping[str, str] | None = None, wait: float = 0
) -> Iterator[str]:
    """Start a server on this port if it is free within `wait`, or else any. Yields its API."""
    current = prefect_settings.get_current_settings().copy_with_update(set_defaults=_DEFAULTS)
    command = [
        sys.executable,
        "-m",
        f"{__package__}.local_server",
        "temporary" if temporary else "lasting",
        str(port),
        str(wait),
    ]
    environment = os.environ | current.to_environment_variables(exclude_unset=True)
    environment |= variables or {}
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


def talking_to(address: str) -> AbstractContextManager[object]:
    """For a server started here, which asks for the password that the user has set for servers."""
    updates: Any = {prefect_settings.PREFECT_API_URL: address}
    if password := prefect_settings.get_current_settings().server.api.auth_string:
        updates[prefect_settings.PREFECT_API_AUTH_STRING] = password.get_secret_value()
    return prefect_settings.temporary_settings(updates)


@contextmanager
def prefect_session() -> Iterator[None]:
    """Use the user's Prefect server, or else a temporary one."""
    with quiet_console(), ExitStack() as stack:
        if address := configured_api():
            try:
                require_prefect(address)
            except PrefectFault as fault:
                raise PrefectFault(f"{fault} `--direct` runs without Prefect.") from None
        else:
            stack.enter_context(talking_to(stack.enter_context(own_server(True, 0))))
        yield
