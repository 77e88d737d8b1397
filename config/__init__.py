"""Typed settings and the starter `wearout.toml`."""

from .errors import InputError, WearoutError
from .load import load_settings
from .models import Settings

__all__ = ["InputError", "Settings", "WearoutError", "load_settings"]
