"""A class's settings as the fields of a form: their values, their origins, and what was changed."""

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import get_args

from pydantic import BaseModel, ValidationError

from ..config.errors import InputError
from ..config.labels import CLASS_KEYS, Label, title_of
from ..config.models import ClassSettings, PolicyName
from ..config.zones import parse_day
from ..db.results import Row
from ..policies.words import number, policy_title
from .forms import as_typed, number_in

_YES_OR_NO = {"true": "Yes", "false": "No"}
CHOICES: dict[str, Mapping[str, str]] = {
    "current_policy": {
        name: policy_title(name) for name in ("run_to_failure", "minimal_repair", "age", "block")
    },
    "all_failed": _YES_OR_NO,
    "merge_ids": _YES_OR_NO,
    "ages": {
        "completed": "Rounded down",
        "nearest": "Rounded to the nearest",
        "started": "Rounded up",
        "exact": "Exact",
    },
    "distribution": {
        "auto": "The best for the records",
        "weibull": "Weibull",
        "gamma": "Gamma",
        "lognormal": "Lognormal",
        "weibull3": "Weibull with a failure-free period",
        "bathtub": "Early failures, then wear-out",
    },
    "policies": {name: policy_title(name) for name in get_args(PolicyName)},
}
GROUPS = {
    "Costs": ("preventive_cost", "failure_cost", "repair_cost", "block_cost"),
    "Today's practice": ("current_policy", "current_interval", "last_block"),
    "Age and use": ("unit", "usage_per_day"),
    "The records": (
        "observed_from",
        "observed_until",
        "all_failed",
        "ages",
        "same_job_days",
        "merge_ids",
    ),
    "The lifetime": ("distribution", "shape", "family", "covariates"),
    "The choice of policy": ("min_saving", "discount_rate", "repair_horizon", "policies"),
    "Crew and spares": ("planned_hours", "spare_lead_time", "fill_rate"),
    "Replacing during stops": tuple(k for k in CLASS_KEYS if k.startswith("opportunity.")),
    "Used units": ("new_unit_price", *(k for k in CLASS_KEYS if k.startswith("used."))),
    "Monitoring": tuple(k for k in CLASS_KEYS if k.startswith("condition.")),
}
LABELS = CLASS_KEYS | {"policies": Label("Allowed policies", "choice", "With none ticked, all")}
_CODE_NAME = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b")


@dataclass(frozen=True)
class Layers:
    """Where a class's settings come from. Each of `changes` is a standing row, by its key."""

    merged: ClassSettings
    changes: Mapping[str, Row]
    in_file: ClassSettings
    in_table: Mapping[str, object]
    file_name: str

    @property
    def unit(self) -> str:
        return self.merged.unit or "days"

    def text(self, key: str) -> str:
        """The value as its field holds it."""
        value: object = self.merged
        for part in key.split("."):
            value = getattr(value, part, None)
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, dt.date):
            return f"{value:%Y-%m-%d}"
        if isinstance(value, tuple) and key == "covariates":
            return ", ".join(value)
        if isinstance(value, tuple):
            return ",".join(name for name in CHOICES[key] if name in value)
        return as_typed(value) if isinstance(value, float | int) else str(value or "")

    def origin(self, key: str) -> str:
        top = key.partition(".")[0]
        if change := self.changes.get(top):
            verb = "Set" if self.text(key) else "Left empty"
            return f"{verb} here by {change['author']} on {change['made_at']:%Y-%m-%d}"
        if not self.text(key):
            return "Not set"
        if getattr(self.in_file, top) is not None:
            return f"From {self.file_name}"
        if top in self.in_table:
            return "From an imported table of classes"
        return f"From the defaults in {self.file_name}"


def validated(values: Mapping[str, object]) -> ClassSettings:
    try:
        return ClassSettings.model_validate(values)
    except ValidationError as error:
        fault = error.errors()[0]
        key = ".".join(str(part) for part in fault["loc"] if isinstance(part, str))
        rule = fault["msg"].removeprefix("Value error, ").replace("Input should", "it must")
        rule = "it is needed too" if fault["type"] == "missing" else rule
        nested = {k.partition(".")[2]: k for k in CLASS_KEYS if k.startswith(f"{key}.")}
        rule = _CODE_NAME.sub(lambda name: f"“{title_of(nested.get(name[0], name[0]))}”", rule)
        raise InputError(f"{title_of(key)}: {rule}." if key else f"Not accepted: {rule}.") from None


def _value(key: str, text: str) -> object:
    """As JSON."""
    label, text = LABELS[key], text.strip()
    if not text:
        return None
    if key == "policies":
        return text.split(",")
    if key == "covariates":
        if not text.isprintable():
            raise InputError(f"{label.title} is plain text.")
        return [name.strip() for name in text.split(",") if name.strip()]
    if label.form == "date":
        if not 1900 <= (day := parse_day(text, label.title)).year <= 2200:
            raise InputError(f"{label.title} is {day}. Check the year.")
        return day.isoformat()
    if CHOICES.get(key) is _YES_OR_NO:
        return {"true": True, "false": False}.get(text, text)
    if label.form in ("text", "choice"):
        if not (text.isprintable() and len(text) <= 100):
            raise InputError(f"{label.title} is plain text of up to 100 characters.")
        return text
    return number_in(text, title_of(key), label.form == "money")


def changed_values(merged: ClassSettings, edits: Mapping[str, str]) -> dict[str, object]:
    """What to store for these edits of fields. A table such as `used` is stored whole."""
    present, values = merged.model_dump(mode="json"), dict[str, object]()
    tables: dict[str, dict[str, object]] = {}
    for key, text in edits.items():
        top, _, inner = key.partition(".")
        if inner:
            own: BaseModel | None = getattr(merged, top)
            tables.setdefault(top, own.model_dump(exclude_defaults=True) if own else {})
            tables[top][inner] = _value(key, text)
        else:
            values[key] = _value(key, text)
    for top, table in tables.items():
        values[top] = {key: value for key, value in table.items() if value is not None} or None
    checked = validated(present | values)
    if "usage_per_day" in values and checked.unit == "hours" and (checked.usage_per_day or 0) > 24:
        raise InputError(f"{title_of('usage_per_day')}: a day has only 24 hours.")
    return {k: v for k, v in values.items() if getattr(checked, k) != getattr(merged, k)}


def left_in_old_unit(layers: Layers, edits: Mapping[str, str]) -> list[str]:
    """The titles of values that a new unit of age would give another meaning."""
    if (edits.get("unit", "").strip() or "days") == layers.unit or "unit" not in edits:
        return []
    rates = ("used.price_decay", "used.price_slope", "condition.monitoring_cost")
    aged = (key for key, label in CLASS_KEYS.items() if label.form == "age" or key in rates)
    return [title_of(key) for key in aged if key not in edits and layers.text(key) not in ("", "0")]


def in_words(setting: str, value: object) -> str:
    """A stored change's value."""
    if value is None:
        return "no value"
    if isinstance(value, dict):
        keys = ((f"{setting}.{key}", inner) for key, inner in value.items())
        return "; ".join(f"{title_of(key)}: {in_words(key, inner)}" for key, inner in keys)
    if isinstance(value, str | bool):
        return CHOICES.get(setting, {}).get(str(value).lower(), str(value))
    if isinstance(value, Sequence):
        return ", ".join(in_words(setting, name) for name in value)
    return (
        f"{value:,.12g}"
        if isinstance(value, float) and 0.001 <= value < 1e12
        else number(float(str(value)))
    )
