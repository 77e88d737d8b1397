"""What changed between two runs."""

import math

from ..config.errors import InputError
from ..db import tables
from ..db.history import as_rows, assets_at, classes_at
from ..db.results import Results, Row

_CLASS_FIELDS = (
    "policy",
    "replace_at",
    "cost_rate",
    "saving",
    "confidence",
    "n_failures",
    "preventive_cost",
    "failure_cost",
)
_ASSET_FIELDS = "policy", "action", "due_date"


def published_runs(results: Results) -> list[int]:
    runs = results.columns("runs", ("id", "status"))
    return [number for number, status in runs if status in tables.PUBLISHED]


def _same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-12)
    return one == other


def changes(
    results: Results, before: int | None = None, after: int | None = None, assets: bool = True
) -> list[Row]:
    """One row for each value that differs. By default, between the last two published runs."""
    known = published_runs(results)
    for run in (before, after):
        if run is not None and run not in known:
            raise InputError(
                f"Run {run} has no stored results. `wearout show runs` lists those that do."
            )
    after = after or max(known, default=0)
    before = before or max((run for run in known if run < after), default=None)
    if before is None:
        raise InputError("There is no earlier run to compare with.")
    old, new = (classes_at(results.connection, run) for run in (before, after))
    found: list[Row] = []

    def differences(
        name: str, asset: str | None, one: Row | None, other: Row | None, fields: tuple[str, ...]
    ) -> None:
        key = {"asset_class": name, "asset_id": asset}
        if one is None or other is None:
            states = ["absent" if row is None else row["policy"] for row in (one, other)]
            found.append(
                key
                | {
                    "field": "added" if one is None else "removed",
                    "before": states[0],
                    "after": states[1],
                }
            )
        else:
            found.extend(
                key | {"field": f, "before": one[f], "after": other[f]}
                for f in fields
                if not _same(one[f], other[f])
            )

    for name in sorted({*old, *new}):
        differences(name, None, old.get(name), new.get(name), _CLASS_FIELDS)
        if assets and name in old and name in new and old[name]["run_id"] != new[name]["run_id"]:
            runs, read = (old[name]["run_id"], new[name]["run_id"]), {}
            for run in sorted(runs, reverse=True):  # the older is reached through the newer
                read[run] = assets_at(results.connection, name, run, read)
            one, other = ({row["asset_id"]: row for row in as_rows(read[run])} for run in runs)
            for asset in sorted({*one, *other}):
                differences(name, asset, one.get(asset), other.get(asset), _ASSET_FIELDS)
    return found
