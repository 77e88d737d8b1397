"""The Prefect server that `wearout serve` starts: one for each plant, on a port that stays."""

from .prefect_quiet import prefect_settings  # isort: skip  # it must run before Prefect loads

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

from filelock import FileLock, Timeout

from ..config.errors import WearoutError
from .prefect_setup import own_server

_USUAL_PORT = 4200
_HANDOVER_SECONDS = 20  # the last server of this plant may still be stopping


def prefect_folder() -> Path:
    folder = prefect_settings.get_current_settings().home / "wearout"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _port_in(file: Path) -> int | None:
    with suppress(OSError, ValueError):
        return int(file.read_text())
    return None


@contextmanager
def plant_server(plant: str, prefix: str) -> Iterator[str]:
    """Yields its API address. Its database is the plant's own, unless the user has chosen one."""
    name = f"{plant}-{hashlib.sha256(prefix.encode()).hexdigest()[:6]}" if prefix else plant
    (folder := prefect_folder() / name).mkdir(exist_ok=True)
    chosen = prefect_settings.get_current_settings().server.database
    variables = {}
    if not ({"connection_url", "name"} & chosen.model_fields_set or chosen.driver):
        url = f"sqlite+aiosqlite:///{folder / 'prefect.db'}"
        variables["PREFECT_SERVER_DATABASE_CONNECTION_URL"] = url
    try:
        held = FileLock(folder / "serve.lock").acquire(_HANDOVER_SECONDS)
    except Timeout:
        raise WearoutError("`wearout serve` is running for this plant already.") from None
    with held:
        last = _port_in(folder / "port")
        wait = _HANDOVER_SECONDS if last else 0
        with own_server(False, last or _USUAL_PORT, variables, wait) as address:
            (folder / "port").write_text(str(urlsplit(address).port))
            yield address
