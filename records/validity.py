"""What makes a row of each kind valid."""

from collections.abc import Collection

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .convert import Faults
from .rows import repeated

Fields = dict[str, np.ndarray]  # each field has its own dtype


def _require(faults: Faults, fields: Fields, *names: str) -> None:
    """One of these fields must have a value."""
    empty = np.all([pd.isna(fields[name]) for name in names], axis=0)
    faults.add(empty, lambda _: f"{' or '.join(names)} is empty. Fill it in, or remove the row.")


def _check(
    faults: Faults, fields: Fields, name: str, wrong: NDArray[np.bool_], advice: str
) -> None:
    faults.add(wrong, lambda row: f"{name} is {fields[name][row]:g}. {advice}")


def _lifetimes(faults: Faults, f: Fields) -> None:
    status = f["status"]
    # An inspection export may give a survivor's age as the lower end alone.
    survivor = ~np.isin(status, ["failed", "left", "interval"])
    f["age"] = age = np.where(survivor & np.isnan(f["age"]), f["age_lower"], f["age"])
    _require(faults, f, "status")
    _require(faults, f, "age", "installed_at")
    dated = np.isnan(age)
    faults.add(
        dated & np.isnat(f["ended_at"]) & ~np.isin(status, ["in_service", "censored"]),
        lambda _: "ended_at is empty, but the life has ended. Give ended_at or age.",
    )
    faults.add(
        f["ended_at"] < f["installed_at"],
        lambda row: (
            f"ended_at ({f['ended_at'][row]}) is before installed_at "
            f"({f['installed_at'][row]}). Check the two dates."
        ),
    )
    faults.add(
        (status == "interval") & np.isnan(f["age_lower"]),
        lambda _: (
            "age_lower is empty, but the failure is interval censored. Give the age at "
            "which the unit was last seen working."
        ),
    )
    lower = np.where(survivor, np.nan, np.where(status == "left", 0.0, f["age_lower"]))
    f["age_lower"] = repeated(np.nan, lower.size) if np.isnan(lower).all() else lower
    f["status"] = np.where(survivor, status, np.array("failed", object))  # one string for all
    entry, count = f["entry_age"], f["count"]
    _check(faults, f, "age", age < 0, "An age counts up from installation; check the two dates.")
    _check(faults, f, "age", age > 1e30, "No life is that long; check the cell.")
    _check(faults, f, "entry_age", entry < 0, "An age counts up from installation.")
    _check(faults, f, "entry_age", entry > age, "That is above age, and both count from new.")
    _check(faults, f, "age_lower", (lower < 0) | (lower > age), "It must be between 0 and age.")
    wrong = (count < 0) | (count % 1 > 0) | (count > 1e9)
    _check(faults, f, "count", wrong, "It must be a whole number of lives, up to a billion.")
    is_unset = np.isnan(count)
    f["count"] = repeated(1.0, count.size) if is_unset.all() else np.where(is_unset, 1.0, count)


def _events(faults: Faults, f: Fields) -> None:
    # A log may go by the meter alone, but one that has dates needs them on every row.
    _require(faults, f, "meter" if np.isnat(f["date"]).all() else "date")
    _check(faults, f, "meter", f["meter"] < 0, "A meter counts up from 0.")
    faults.add(
        (f["event"] == "meter") & np.isnan(f["meter"]),
        lambda _: "meter is empty in a meter event. Give the reading.",
    )


def _readings(faults: Faults, f: Fields) -> None:
    _require(faults, f, "value")
    _require(faults, f, "date", "age")
    _check(faults, f, "age", f["age"] < 0, "An age counts up from installation.")


def _settings(faults: Faults, f: Fields) -> None:
    for name, values in f.items():
        if name in ("min_saving", "discount_rate"):
            _check(faults, f, name, (values < 0) | (values >= 1), "It is a share, from 0 to 1.")
        elif name == "fill_rate":
            _check(faults, f, name, (values <= 0) | (values > 0.9999), "It is a share, under 1.")
        elif name == "spare_lead_time":
            _check(faults, f, name, (values < 0) | (values > 3650), "It must be 0 to 3,650 days.")
        elif name == "shape":
            _check(faults, f, name, (values < 0.05) | (values > 200), "It must be 0.05 to 200.")
        elif name == "same_job_days":
            _check(faults, f, name, (values < 0) | (values > 366), "It must be 0 to 366.")
        elif values.dtype == float:
            _check(faults, f, name, values <= 0, "It must be above 0, or left empty.")


def validate(kind: str, faults: Faults, fields: Fields, for_rules: Collection[str] = ()) -> None:
    """Record each row's first fault, and bring the fields to their stored form.

    The fields `for_rules` may be empty, since rules will fill them in.
    """
    for name in ("asset_class", "event"):
        if name in fields and name not in for_rules:
            _require(faults, fields, name)
    if kind not in ("lifetimes", "classes"):
        _require(faults, fields, "asset_id")
    checks = {"lifetimes": _lifetimes, "events": _events, "readings": _readings}
    checks.get(kind, _settings)(faults, fields)
