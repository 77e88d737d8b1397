"""All that is on record for one class, to its history."""

import hashlib
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ..config.models import Settings
from .events import lives_from_events
from .history import LIFE, STATE, AsOf, History, counted, listing
from .lifetimes import lives_from_lifetimes
from .rows import DAY, Rows
from .schema import FIELDS, Finding
from .units import calendar_rate


@dataclass
class ClassRecords:
    """A class's rows by kind, and its merged settings."""

    name: str
    rows: dict[str, Rows] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)

    def digest(self) -> str:
        """Changes when a record does, but not when the same record comes in another import."""
        total = hashlib.sha256()
        for kind, rows in sorted(self.rows.items()):
            total.update(kind.encode())
            for name in FIELDS[kind]:
                values = rows[name]
                if values.dtype == object:
                    total.update(repr(values.tolist()).encode())
                else:
                    total.update(values.tobytes())
        return total.hexdigest()

    def own(self, name: str, asset_ids: np.ndarray) -> np.ndarray:
        """A field of the `assets` rows for each of these assets. The last value given wins."""
        numeric = FIELDS["assets"][name] == "number"
        rows, missing = self.rows.get("assets"), math.nan if numeric else None
        if rows is None or not (given := pd.notna(rows[name])).any():
            return np.full(len(asset_ids), missing)
        values = dict(zip(rows["asset_id"][given], rows[name][given].tolist(), strict=True))
        return np.array([values.get(a, missing) for a in asset_ids], float if numeric else object)


def class_settings(settings: Settings, name: str, row: dict[str, Any]) -> dict[str, Any]:
    """The keys that have a value: `[classes.NAME]`, over the class's row, over `[defaults]`.

    `own_unit` marks a unit that was chosen for this class, and not merely inherited.
    """
    own = row | (settings.classes[name].given() if name in settings.classes else {})
    shared = settings.defaults.given()
    if "unit" not in own:
        return shared | own
    if calendar_rate(own["unit"]) <= 1:  # a default meant for hours or km is not for years
        shared.pop("usage_per_day", None)
    return shared | own | {"own_unit": True}


def build_history(records: ClassRecords, as_of: AsOf) -> History:
    settings, rows = records.settings, records.rows
    unit, findings = settings.get("unit", "days"), []
    metered = "events" in rows and not np.isnan(rows["events"]["meter"]).all()
    dated = "events" in rows and not np.isnat(rows["events"]["date"]).all()
    if metered and dated and calendar_rate(unit) <= 1:  # no meter counts days or years
        metered, unit = (
            not settings.get("own_unit"),
            unit if settings.get("own_unit") else "meter units",
        )
        message = (
            "The orders have meter readings, so age is usage. Set this class's `unit` to name it."
            if metered
            else f"The orders have meter readings, but this class's unit is {unit}, so age is "
            "calendar time. To go by usage, set `unit` to what the meter counts."
        )
        findings.append(Finding("meter_unit", "info", message))
    usual = settings.get("usage_per_day", math.nan if metered else calendar_rate(unit))
    watched = np.datetime64(start, "s") if (start := settings.get("observed_from")) else None

    def paces(asset_ids: np.ndarray) -> np.ndarray:
        own = records.own("usage_per_day", asset_ids)
        return np.where(np.isnan(own), usual, own)

    parts = [History(unit, Rows.of([], LIFE), Rows.of([], STATE))]
    if "lifetimes" in rows:
        pace = paces(rows["lifetimes"]["asset_id"])
        parts.append(lives_from_lifetimes(rows["lifetimes"], as_of, unit, watched, pace))
    if "events" in rows:
        ids = np.asarray(pd.unique(rows["events"]["asset_id"]))
        own = dict(zip(ids, records.own("usage_per_day", ids).tolist(), strict=True))
        parts.append(
            lives_from_events(
                rows["events"], as_of, unit, metered, watched, lambda a: (own[a], usual)
            )
        )
    assets = Rows.join([part.assets for part in parts])
    if len(parts) > 2:
        assets = _without_doubles(assets, parts[1].assets["asset_id"], rows["events"], findings)
    listed = [rows[kind]["asset_id"] for kind in ("assets", "readings") if kind in rows]
    if listed:  # an asset that has orders but no state is retired, or not yet installed
        known = {*assets["asset_id"], *(rows["events"]["asset_id"] if "events" in rows else ())}
        others = np.array([a for a in pd.unique(np.concatenate(listed)) if a not in known], object)
        unknown = np.full(others.size, np.nan)
        state = {"current_age": unknown, "least_age": unknown, "pace": paces(others)}
        assets = Rows.join([assets, Rows({"asset_id": others} | state)])
    lives = Rows.join([part.lives for part in parts])
    findings += [finding for part in parts for finding in part.findings]
    findings += _dead_on_arrival(lives) + _quick_repeats(lives) + _odd_costs(rows)
    block = settings.get("last_block")
    last_block = np.datetime64(block, "s") if block else parts[-1].last_block
    return History(unit, lives, assets, findings, parts[-1].meters, last_block, usual)


def _without_doubles(
    assets: Rows, from_lifetimes: np.ndarray, events: Rows, findings: list[Finding]
) -> Rows:
    """Where an asset has both lifetimes rows and work orders, the orders give its state."""
    both = sorted(set(from_lifetimes) & set(events["asset_id"]))
    if both:
        message = (
            f"{counted(len(both), 'asset')} had both lifetimes rows and work orders. If those "
            "describe the same lives, the fit counts them twice: remove one with `wearout "
            f"forget`. Assets: {listing(both)}."
        )
        findings.append(Finding("lives_may_be_doubled", "warning", message))
    doubled = pd.Index(assets["asset_id"]).isin(both) & (
        np.arange(len(assets)) < from_lifetimes.size
    )
    return assets.take(~doubled)


def has_failed(lives: Rows) -> np.ndarray:
    return (lives["outcome"] == "failed") | (lives["outcome"] == "repaired")


def fit_columns(lives: Rows, failed: np.ndarray | None = None) -> list[np.ndarray]:
    """Age, failed, entry age, lower age and count, for the lives whose age is known.

    With `failed`, the other failures are suspensions at the last age seen working.
    """
    ended, age, lower, entry = (
        has_failed(lives),
        lives["age"],
        lives["age_lower"],
        lives["entry_age"],
    )
    if failed is not None:
        age = np.where(ended & ~failed & (lower >= 0), np.maximum(lower, entry), age)
        ended, lower = ended & failed, np.where(failed, lower, np.nan)
    return [column[age >= 0] for column in (age, ended, entry, lower, lives["count"])]


def _dead_on_arrival(lives: Rows) -> list[Finding]:
    new = lives.take(lives["age"] == 0)
    if not len(dead := new.take(has_failed(new))):
        return []
    names = listing(dead["asset_id"])
    message = (
        f"{counted(dead['count'].sum(), 'failure')} at age 0: dead on arrival, and left out of "
        f"the fit. Check the supplier or the installation.{f' Assets: {names}.' * bool(names)}"
    )
    only = dead["asset_id"][0] if len(dead) == 1 else None
    return [Finding("dead_on_arrival", "warning", message, only)]


def _quick_repeats(lives: Rows) -> list[Finding]:
    """Two orders for one job, hours apart, read as a part that lasted hours."""
    failed = lives.take(~np.isnat(lives["started"]))
    failed = failed.take((failed["outcome"] == "failed") & (failed["age"] > 0))
    lasted = (failed["ended"] - failed["started"]) / DAY
    if not (quick := lasted <= 1).any() or np.quantile(lasted, 0.75) < 60:
        return []
    message = (
        f"{counted(quick.sum(), 'failure')} came within a day of the part being fitted. A second "
        "order for the same job would distort the fit: check them, and remove any that are. "
        f"Assets: {listing(failed['asset_id'][quick])}."
    )
    return [Finding("quick_repeat", "warning", message)]


def _odd_costs(rows: dict[str, Rows]) -> list[Finding]:
    costs = [rows[kind]["cost"] for kind in ("lifetimes", "events") if kind in rows]
    zero, negative = sum((c == 0).sum() for c in costs), sum((c < 0).sum() for c in costs)
    if not zero + negative:
        return []
    message = (
        f"{counted(zero, 'record')} had a cost of 0 and {negative:,} a negative cost. They count "
        "as events, but not toward any estimate of costs."
    )
    return [Finding("odd_costs", "info", message)]


def recorded_costs(lives: Rows) -> dict[str, tuple[float, int]]:
    """A typical cost for each outcome with three or more priced records, and their number.

    Long-run cost depends on the mean, so this is a mean, after values far from the median on a
    log scale are pulled in: one mistyped order must not set a policy.
    """
    found, priced = {}, lives["cost"] > 0
    if not priced.any():
        return found
    names = {"failed": "failure_cost", "removed": "preventive_cost", "repaired": "repair_cost"}
    for outcome, name in names.items():
        logs = np.log(lives["cost"][priced & (lives["outcome"] == outcome)])
        if logs.size >= 3:
            middle = np.median(logs)
            reach = 2.5 * 1.4826 * np.median(np.abs(logs - middle))
            found[name] = (
                float(np.exp(np.clip(logs, middle - reach, middle + reach)).mean()),
                logs.size,
            )
    return found
