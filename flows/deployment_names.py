"""Names a plant's deployments so that they never overwrite another plant's."""

import hashlib
import re
import socket
from dataclasses import dataclass

from ..config.errors import InputError
from ..config.models import Settings
from ..config.urls import key_of
from ..db.database import Database
from ..db.listeners import plant_id
from .prefect_api import client_of

NAMES = ("scheduled", "ad-hoc")
_TAG = "wearout-plant-"


def _hash(*parts: str) -> str:
    return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:12]


@dataclass(frozen=True)
class Plant:
    """`key` holds when its machine is renamed, and `place` when its database is made anew."""

    key: str
    place: str
    config: str | None
    folder: str

    @classmethod
    def of(cls, settings: Settings, database: Database) -> "Plant":
        url, config = key_of(settings.database), str(settings.path) if settings.path else None
        key, place = _hash(url, plant_id(database)), _hash(url, socket.gethostname())
        return cls(key, place, config, settings.folder.name)

    @property
    def tags(self) -> list[str]:
        return [_TAG + self.key, _TAG + self.place]

    def owns(self, tags: list[str], config: str | None) -> bool:
        """A deployment from before the tags shows its plant by its settings file."""
        if any(tag.startswith(_TAG) for tag in tags):
            return bool(set(tags) & set(self.tags))
        return config == self.config


def _owners(address: str, plant: Plant, prefix: str) -> list[bool]:
    """For each deployment that has one of these names, whether it is this plant's."""
    wanted = {
        "flows": {"name": {"any_": ["wearout"]}},
        "deployments": {"name": {"any_": [prefix + name for name in NAMES]}},
    }
    with client_of(address) as client:
        found = client.request("POST", "/deployments/filter", json=wanted).json()
        return [plant.owns(one["tags"], one["parameters"].get("config")) for one in found]


def choose_prefix(address: str, plant: Plant, asked: str) -> str:
    if asked:
        if not all(_owners(address, plant, asked)):
            raise InputError(
                f'Another plant has the deployments of --prefix "{asked}" on this Prefect server. '
                "Choose another prefix, or delete them there if that plant is gone."
            )
        return asked
    own = f"{re.sub(r'[^A-Za-z0-9]+', '-', plant.folder).strip('-')[:30]}-{plant.key[:6]}-"
    own = own.lstrip("-")
    return own if any(_owners(address, plant, own)) or not all(_owners(address, plant, "")) else ""
