"""Asks a Prefect server whether it is there, and says in plain words why not."""

from .prefect_quiet import prefect_settings  # isort: skip  # it must run before Prefect loads

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import httpx
from prefect.client.orchestration import SyncPrefectClient, get_client

from ..config.errors import WearoutError
from ..config.urls import redact

_QUICK: Any = {
    prefect_settings.PREFECT_CLIENT_MAX_RETRIES: 2,
    prefect_settings.PREFECT_API_REQUEST_TIMEOUT: 10,
}


class PrefectFault(WearoutError):
    pass


def configured_api() -> str | None:
    return prefect_settings.get_current_settings().api.url


def _status(error: BaseException | None) -> int | None:
    """Prefect may wrap the server's answer in an error of its own."""
    while error is not None and not isinstance(error, httpx.HTTPStatusError):
        error = error.__cause__ or error.__context__
    return error and error.response.status_code


def _fault(address: str, error: Exception) -> PrefectFault:
    where, status = redact(address), _status(error)
    if status in (401, 403):
        return PrefectFault(
            f"The Prefect server at {where} refuses the credentials. Check "
            "PREFECT_API_AUTH_STRING, or PREFECT_API_KEY for Prefect Cloud."
        )
    if isinstance(error, httpx.TransportError) or (status or 0) in (429, 500, 502, 503, 504):
        return PrefectFault(
            f"The Prefect server at {where} does not answer ({status or type(error).__name__})."
        )
    return PrefectFault(
        f"What answers at {where} is not Prefect's API. Check PREFECT_API_URL, which on a server "
        "of your own ends in /api."
    )


@contextmanager
def client_of(address: str) -> Iterator[SyncPrefectClient]:
    """Any failure within is raised as a `PrefectFault`."""
    try:
        with (
            prefect_settings.temporary_settings(
                {prefect_settings.PREFECT_API_URL: address}, _QUICK
            ),
            get_client(sync_client=True) as client,
        ):
            yield client
    except Exception as error:  # another service can answer with anything
        raise _fault(address, error) from None


def require_prefect(address: str) -> None:
    """Its health is open to all, so this asks for something that needs the credentials."""
    with client_of(address) as client:
        int(client.request("POST", "/flows/count", json={}).json())
