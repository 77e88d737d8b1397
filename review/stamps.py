"""The times at which things were stored, which are kept in UTC, on the plant's clock."""

from collections.abc import Iterable

from ..config.zones import from_utc
from ..db.results import Row

_STAMPS = (
    "started_at",
    "finished_at",
    "imported_at",
    "decided_at",
    "reviewed_at",
    "made_at",
    "undone_at",
)


def on_plant_clock(rows: Iterable[Row], zone: str | None) -> list[Row]:
    return [
        row | {name: from_utc(row[name], zone) for name in _STAMPS if row.get(name)} for row in rows
    ]
