"""Loads Prefect with its usage analytics off, and keeps its log off the console."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager

os.environ.setdefault("DO_NOT_TRACK", "1")  # read when Prefect is imported

from prefect import settings as prefect_settings
from prefect.logging.handlers import PrefectConsoleHandler

__all__ = ["prefect_settings", "quiet_console"]


@contextmanager
def quiet_console() -> Iterator[None]:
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
