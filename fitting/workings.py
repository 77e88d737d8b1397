"""What fitting some lives has found out, so that the same lives need not be searched again."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from importlib.metadata import version
from typing import Any

import numpy as np

from .lead import Lead
from .lives import Lives


@dataclass(frozen=True, eq=False)
class Workings:
    """With or without them, a fit is the same to the last bit.

    `lives` is a digest, and `leads` are by family. `confirmed` names the families whose top
    lifelines has agreed with, and `beaten` the costly searches that found no rival.
    """

    lives: str | None = None
    leads: Mapping[str, Lead] = field(default_factory=dict)
    confirmed: tuple[str, ...] = ()
    beaten: tuple[str, ...] = ()

    def as_json(self) -> dict[str, Any]:
        leads = {name: [np.asarray(v).tolist() for v in lead] for name, lead in self.leads.items()}
        return vars(self) | {"leads": leads}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Workings":
        leads = {
            name: Lead(np.array(point), value, np.array(curvature), np.array(radii))
            for name, (point, value, curvature, radii) in data["leads"].items()
        }
        return cls(data["lives"], leads, tuple(data["confirmed"]), tuple(data["beaten"]))


NO_WORKINGS = Workings()


@cache
def _version() -> bytes:
    return version("wearout").encode()


def digest_of(lives: Lives) -> str:
    """Of all that a likelihood reads, and of the version of wearout."""
    parts = [lives.entry, lives.lower, lives.upper, lives.count]
    parts += (getattr(lives.first, f.name) for f in fields(lives.first)) if lives.first else ()
    total = hashlib.sha256(_version())
    for part in parts:
        total.update(part.tobytes() if isinstance(part, np.ndarray) else repr(part).encode())
    return total.hexdigest()[:32]
