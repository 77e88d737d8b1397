"""A class's new result, packed by its worker and kept so until the run publishes it."""

import pickle
import zlib
from dataclasses import dataclass
from typing import NamedTuple

from ..advice.movement import Origin
from ..advice.results import Advice, Recommendations
from ..fitting.workings import Workings
from .to_rows import Fields, class_rows

_QUICKEST = 1  # of zlib's levels. The assets' reasons are alike, and shrink well even so


class Contents(NamedTuple):
    """`rows` are those of the other tables, by the table's name."""

    rows: dict[str, list[Fields]]
    assets: Recommendations


@dataclass(frozen=True)
class Computed:
    """A run holds one for every class at once. Its bytes are never stored."""

    asset_class: str
    packed: bytes
    is_compressed: bool = False

    @classmethod
    def of(cls, advice: Advice, origin: Origin, workings: Workings | None) -> "Computed":
        """`workings` is what a later run can use of the fit."""
        rows = {table.name: own for table, own in class_rows(advice, origin, workings).items()}
        contents = Contents(rows, advice.assets)
        return cls(advice.asset_class, pickle.dumps(contents, pickle.HIGHEST_PROTOCOL))

    def compressed(self) -> "Computed":
        """The same in a fifth of the memory."""
        return Computed(self.asset_class, zlib.compress(self.packed, _QUICKEST), True)

    def contents(self) -> Contents:
        return pickle.loads(zlib.decompress(self.packed) if self.is_compressed else self.packed)
