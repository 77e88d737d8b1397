"""Keeps one plant's settings out of another plant's database."""

import os

from ..config.errors import InputError
from ..config.load import load_settings
from ..config.models import Settings
from ..config.urls import key_of, redact, sqlite_path
from ..db import runs
from ..db.database import Database

_SERVED_HOME = "WEAROUT_SERVED_HOME"


def hand_to_served_runs(settings: Settings) -> None:
    """They are child processes. The URL reaches them this way because parameters are stored."""
    os.environ["WEAROUT_DATABASE"] = settings.database
    os.environ[_SERVED_HOME] = key_of(load_settings(settings.path).home)


def require_own_settings(settings: Settings, database: Database) -> None:
    """An override is in doubt only if the file has a database, and this one has other settings."""
    home = key_of(settings.home)
    if home == key_of(settings.database):
        return
    path = sqlite_path(settings.home)
    if served := os.environ.get(_SERVED_HOME):
        is_foreign = home != served
        advice = "Serve each plant by itself, and restart `wearout serve` after moving a database."
    else:
        known = runs.settings_homes(database)
        exists = path.exists() if path else not settings.home.startswith("file:")
        is_foreign = bool(known) and home not in known and exists
        advice = "Check --config, --database and WEAROUT_DATABASE. If it is meant, set `database`."
    if is_foreign:
        owner = (
            "another plant" if settings.home.startswith("file:") else path or redact(settings.home)
        )
        raise InputError(
            f"The settings in {settings.path or settings.folder} belong to {owner}, so they were "
            f"not run on {database.name}. {advice}"
        )
