"""Serves the flow on a schedule and on demand, and tells it of new failures."""

from .prefect_setup import configured_api, prefect_session  # isort: skip  # before Prefect loads

import hashlib
import os
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from ..config.errors import InputError
from ..config.models import Settings
from ..config.urls import redact
from ..db.database import Database
from ..db.listeners import listener, listening

EVENT = "wearout.failures.imported"


def _resource(settings: Settings) -> str:
    return f"wearout.database.{hashlib.sha256(redact(settings.database).encode()).hexdigest()[:16]}"


def announce_failures(settings: Settings, database: Database, count: int) -> str | None:
    """Emit the event that triggers a rerun. Returns what to tell the user, if there is a server."""
    if not (address := configured_api() or listener(database)):
        return None
    import httpx
    from prefect import settings as options
    from prefect.client.orchestration import get_client
    from prefect.events import Event

    resource: Any = {"prefect.resource.id": _resource(settings)}
    event = Event(event=EVENT, resource=resource, payload={"failures": count})
    quick: Any = {options.PREFECT_CLIENT_MAX_RETRIES: 2, options.PREFECT_API_REQUEST_TIMEOUT: 10}
    try:
        with (
            options.temporary_settings({options.PREFECT_API_URL: address}, quick),
            get_client(sync_client=True) as client,
        ):
            client.request("POST", "/events", json=[event.model_dump(mode="json")])
    except (httpx.HTTPError, RuntimeError):
        return f"Prefect at {redact(address)} does not answer, so no rerun was triggered."
    return (
        "Prefect was told of the new failures, which triggers a rerun where `wearout serve` runs."
    )


def serve(settings: Settings, prefix: str = "", say: Callable[[str], None] = print) -> None:
    """Serve until interrupted. Each run reads the settings file afresh."""
    import prefect
    from prefect.client.schemas.schedules import CronSchedule
    from prefect.events import DeploymentEventTrigger
    from prefect.types.entrypoint import EntrypointType

    from .prefect_flow import run_flow

    try:
        schedule = CronSchedule(cron=settings.schedule, timezone=settings.timezone)
    except ValueError:
        raise InputError(
            f'schedule is "{settings.schedule}". It must be a cron line, such as "0 2 * * *".'
        ) from None
    database = Database(settings.database)
    # Runs are child processes. The URL reaches them this way because parameters are stored.
    os.environ["WEAROUT_DATABASE"] = settings.database
    shared: dict[str, Any] = {
        "parameters": {"config": str(settings.path) if settings.path else None},
        "entrypoint_type": EntrypointType.MODULE_PATH,
    }
    match: Any = {"prefect.resource.id": _resource(settings)}
    trigger = DeploymentEventTrigger(name=f"{prefix}new failures", expect={EVENT}, match=match)
    with prefect_session(temporary=False) as own, ExitStack() as stack:
        if own:
            stack.enter_context(listening(database, own))
        deployments: Any = (
            run_flow.to_deployment(f"{prefix}scheduled", schedules=[schedule], **shared),
            run_flow.to_deployment(f"{prefix}ad-hoc", triggers=[trigger], **shared),
        )
        address = redact(own or configured_api() or "")
        say(f"Prefect server: {address.removesuffix('/api')}")
        say(
            f'Serving wearout/{prefix}scheduled at "{settings.schedule}" '
            f"({settings.timezone or 'UTC'}), and wearout/{prefix}ad-hoc."
        )
        say(
            f"To start a run: PREFECT_API_URL={address} prefect deployment run "
            f"wearout/{prefix}ad-hoc"
        )
        prefect.serve(*deployments, limit=1, print_starting_message=False)
