"""What history keeps of a class's assets, and how it is packed as a difference from another run."""

import json
import zlib
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

_SAME = ""


class AssetAdvice(NamedTuple):
    """One column for each field, in order of id. A date is its count of days since 1970."""

    asset_id: Sequence[str] = ()
    policy: Sequence[str] = ()
    action: Sequence[str] = ()
    replace_at: Sequence[float | None] = ()
    due_day: Sequence[int | None] = ()

    @classmethod
    def of(cls, rows: Iterable[Sequence[Any]]) -> "AssetAdvice":
        return cls(*zip(*sorted(rows, key=lambda row: row[0]), strict=True))

    def rows(self) -> Iterable[tuple]:
        return zip(*self, strict=True)

    def _without(self, ids: Iterable[str]) -> "AssetAdvice":
        dropped = set(ids)
        return (
            AssetAdvice.of(row for row in self.rows() if row[0] not in dropped) if dropped else self
        )

    def packed(self, base: "AssetAdvice") -> bytes:
        """Compressed JSON. Against `AssetAdvice()`, it stands by itself.

        `without` names the base's other assets, and `more` has the rows that the base lacks. The
        `changes` are by column, for the rest: "" for none, and a shift where both have a date.
        """
        own, theirs = {*self.asset_id}, {*base.asset_id}
        more = [row for row in self.rows() if row[0] not in theirs] if own - theirs else []
        mine, base = self._without(own - theirs), base._without(without := sorted(theirs - own))
        changes = [
            [_SAME if new == old else new for new, old in zip(*pair, strict=True)]
            for pair in zip(mine[1:4], base[1:4], strict=True)
        ]
        changes.append(list(map(_shift, mine.due_day, base.due_day)))
        parts = {"without": without, "more": AssetAdvice.of(more), "changes": changes}
        return zlib.compress(json.dumps(parts, separators=(",", ":")).encode())

    @classmethod
    def unpacked(cls, packed: bytes, base: "AssetAdvice") -> "AssetAdvice":
        parts = json.loads(zlib.decompress(packed))
        base, (*changes, shifts) = base._without(parts["without"]), parts["changes"]
        columns: list[Any] = [
            [old if new == _SAME else new for new, old in zip(*pair, strict=True)]
            for pair in zip(changes, base[1:4], strict=True)
        ]
        columns.append(list(map(_shifted, shifts, base.due_day)))
        shared, more = cls(base.asset_id, *columns), cls(*parts["more"])
        return cls.of([*shared.rows(), *more.rows()]) if more.asset_id else shared


def _shift(day: int | None, base: int | None) -> int | None:
    return day if day is None or base is None else day - base


def _shifted(shift: int | None, base: int | None) -> int | None:
    return shift if shift is None or base is None else shift + base
