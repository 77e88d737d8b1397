"""What engineers call each setting and field, and messages put into those words."""

import re
from typing import Literal, NamedTuple

Form = Literal["money", "number", "age", "date", "text", "choice"]


class Label(NamedTuple):
    title: str
    form: Form
    help: str = ""


CLASS_KEYS: dict[str, Label] = {
    "preventive_cost": Label("Planned replacement cost", "money", "One unit, with labour"),
    "failure_cost": Label("Failure cost", "money", "One failure, with damage and lost output"),
    "repair_cost": Label("Repair cost", "money", "One repair that leaves the age unchanged"),
    "block_cost": Label(
        "Block replacement cost", "money", "One unit, when all are changed at once"
    ),
    "current_policy": Label("Today's practice", "choice", "By default, as the records show"),
    "current_interval": Label("Today's interval", "age", "By default, as the records show"),
    "last_block": Label("Date of the last block", "date"),
    "unit": Label("Unit of age", "text", "Such as days, hours, km or cycles"),
    "usage_per_day": Label("Use per day", "age", "Turns an age into a date"),
    "observed_from": Label("Start of the records", "date", "When failures began to be recorded"),
    "observed_until": Label("End of the records", "date", "The last day that they cover"),
    "all_failed": Label("No survivors", "choice", "Every unit really failed, as in a bench test"),
    "ages": Label("Rounding of ages", "choice", "How whole-number ages arose"),
    "same_job_days": Label("Days within one job", "number", "Orders this close count once"),
    "merge_ids": Label("Join similar asset ids", "choice", "P-01 and p1 are one asset"),
    "distribution": Label("Lifetime model", "choice"),
    "shape": Label("Known shape β", "number", "It overrules the records"),
    "family": Label("Family", "text", "Classes of one family share evidence"),
    "covariates": Label("Attributes that may change the life", "text", "With commas between"),
    "min_saving": Label("Least saving worth a change", "number", "As a share: 0.01 is 1%"),
    "repair_horizon": Label("Horizon for repairs", "age"),
    "discount_rate": Label("Discount rate", "number", "A year, as a share: 0.08 is 8%"),
    "planned_hours": Label("Crew hours for a planned job", "number"),
    "spare_lead_time": Label("Lead time for a spare", "number", "In days"),
    "fill_rate": Label("Fill rate", "number", "The share of needs met from stock: by default 0.95"),
    "new_unit_price": Label("Price of a new unit", "money", "The part alone"),
    "opportunity.cost": Label("Cost during a stop", "money", "One unit"),
    "opportunity.mean_interval": Label("Mean time between stops", "age"),
    "used.age": Label("Age of a used unit", "age"),
    "used.cost": Label("Price of a used unit", "money"),
    "used.price_decay": Label("Or: share of the price lost per unit of age", "number"),
    "used.price_slope": Label("Or: price lost per unit of age", "money"),
    "used.resale": Label("Resale value", "money"),
    "condition.monitoring_cost": Label("Monitoring cost", "money", "One unit, per unit of age"),
    "condition.limit": Label("Limit of the readings", "number"),
    "condition.signal": Label("Only this signal", "text", "By default, all are combined"),
    "condition.lead_time": Label("Lead time for a job", "age"),
    "condition.life_fraction": Label(
        "Share of life that monitoring uses", "number", "Such as 0.75"
    ),
    "condition.failure_probability": Label("Share that fail unseen", "number", "Such as 0.02"),
}
TABLES = {
    "opportunity": "Replacing during stops",
    "used": "Used units",
    "condition": "Monitoring",
    "policies": "Allowed policies",
    "sensitivity": "Sensitivity table",
    "currency": "Currency",
    "rule": "Rule",
}
FIELDS = {
    "asset_class": "Class of part",
    "asset_id": "Asset",
    "event": "Kind of job",
    "status": "Outcome",
    "order_id": "Order number",
    "installed_at": "Date fitted",
    "ended_at": "Date removed",
    "entry_age": "Age when first seen",
    "age_lower": "Age when last seen working",
    "age_unit": "Unit of the ages",
    "start_meter": "Meter when fitted",
    "value": "Reading",
    "count": "Number of units",
    "position": "Position on the asset",
}


def title_of(name: str) -> str:
    if name in CLASS_KEYS:
        return CLASS_KEYS[name].title.removeprefix("Or: ")
    return TABLES.get(name) or FIELDS.get(name) or name.replace("_", " ").capitalize()


def in_sentence(name: str) -> str:
    title = title_of(name)
    return title[0].lower() + title[1:]


_NAMES = {*CLASS_KEYS, *TABLES, *FIELDS, "failure_mode", "cost", "age", "retire"}
_NAMES |= {"contains", "database", "parquet"}
_MARKED = re.compile(r"`((?:wearout |--)[^`\n]*|([a-z_.]+)(?: = (\w+))?)`")


def for_terminal(message: str) -> str:
    """Stored messages mark commands and keys with backticks. A key is typed, so its name stays."""

    def plainly(found: re.Match[str]) -> str:
        whole, key = found[1], found[2]
        if key is None:
            return f'"{whole}"'
        if key not in _NAMES:
            return found[0]  # a user's own text
        is_word = in_sentence(key) == key or key not in CLASS_KEYS
        return f'"{whole}"' if is_word else f'"{in_sentence(key)}" ({whole})'

    return _MARKED.sub(plainly, message)


def for_reader(message: str) -> str:
    """For pages and printed files, where a setting goes by the title of its field."""

    def plainly(found: re.Match[str]) -> str:
        whole, key, value = found.groups()
        if key is None:
            return f"“{whole}”"
        if key not in _NAMES:
            return found[0]
        return f"“{title_of(key)}”" + (
            f" to {'yes' if value == 'true' else value}" if value else ""
        )

    return _MARKED.sub(plainly, message)
