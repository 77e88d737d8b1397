"""Serves the flow on a schedule and on demand, and tells it of new failures."""

from .prefect_quiet import quiet_console  # isort: skip  # it must run before Prefect loads

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from filelock import FileLock

from ..config.models import Settings
from ..config.urls import key_of, redact
from ..db.database import Database
from ..db.listeners import listener, listening
from .deployment_names import Plant, choose_prefix
from .ownership import hand_to_served_runs, require_own_settings
from .plant_server import plant_server, prefect_folder
from .prefect_api import PrefectFault, client_of, configured_api, require_prefect
from .prefect_setup import talking_to
from .schedule import cron_schedule

EVENT = "wearout.failures.imported"


def _resource(settings: Settings) -> Any:
    return {"prefect.resource.id": f"wearout.database.{key_of(settings.database)}"}


def announce_failures(settings: Settings, database: Database, count: int) -> str | None:
    """Emit the event that triggers a rerun. Returns what to tell the user, if there is a server."""
    if not (address := configured_api() or listener(database)):
        return None
    from prefect.events import Event

    event = Event(event=EVENT, resource=_resource(settings), payload={"failures": count})
    try:
        with client_of(address) as client:
            answer = client.request("POST", "/events", json=[event.model_dump(mode="json")])
            if answer.content:  # Prefect's answer is empty
                raise ValueError(answer.status_code)
    except PrefectFault as fault:
        return f"{fault} The records are stored, but no rerun was triggered."
    return (
        "Prefect was told of the new failures, which triggers a rerun where `wearout serve` runs."
    )


def serve(settings: Settings, prefix: str = "", say: Callable[[str], None] = print) -> None:
    """Serve until interrupted. Each run reads the settings file afresh."""
    import prefect

    cron_schedule(settings)
    database = Database.of(settings)
    require_own_settings(settings, database)
    plant = Plant.of(settings, database)
    hand_to_served_runs(settings)
    with quiet_console(), ExitStack() as stack:
        if not (address := configured_api()):
            address = stack.enter_context(plant_server(plant.key, prefix))
            stack.enter_context(talking_to(address))
            stack.enter_context(listening(database, address))
        require_prefect(address)
        with FileLock(prefect_folder() / "names.lock"):  # two that start at once take turns
            chosen = choose_prefix(address, plant, prefix)
            deployments = _deployments(settings, plant, chosen)
            for deployment in deployments:
                deployment.apply()
        say(f"Prefect server: {redact(address).removesuffix('/api')}")
        say(
            f'Serving wearout/{chosen}scheduled at "{settings.schedule}" '
            f"({settings.timezone or 'UTC'}), and wearout/{chosen}ad-hoc."
        )
        say(
            f"To start a run: PREFECT_API_URL={redact(address)} prefect deployment run "
            f"wearout/{chosen}ad-hoc"
        )
        if chosen != prefix:
            say("The plain names are another plant's on this server. --prefix chooses others.")
        prefect.serve(*deployments, limit=1, print_starting_message=False)


def _deployments(settings: Settings, plant: Plant, prefix: str) -> list[Any]:
    from prefect.events import DeploymentEventTrigger
    from prefect.types.entrypoint import EntrypointType

    from .prefect_flow import run_flow

    shared: dict[str, Any] = {
        "parameters": {"config": plant.config},
        "tags": plant.tags,
        "entrypoint_type": EntrypointType.MODULE_PATH,
    }
    match = _resource(settings)
    trigger = DeploymentEventTrigger(name=f"{prefix}new failures", expect={EVENT}, match=match)
    return [
        run_flow.to_deployment(f"{prefix}scheduled", schedules=[cron_schedule(settings)], **shared),
        run_flow.to_deployment(f"{prefix}ad-hoc", triggers=[trigger], **shared),
    ]
