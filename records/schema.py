"""The five kinds of input: their fields, and the names and words that people use for them."""

import re
import unicodedata

_COSTS = dict.fromkeys(("preventive_cost", "failure_cost", "block_cost", "repair_cost"), "number")
_ASSET = {"asset_class": "text", "asset_id": "text"}

# Each field is "text", a "number", a "date", or a "word" from a fixed list.
FIELDS: dict[str, dict[str, str]] = {
    "lifetimes": _ASSET
    | {
        "age": "number",
        "status": "word",
        "entry_age": "number",
        "age_lower": "number",
        "count": "number",
        "failure_mode": "text",
        "cost": "number",
        "installed_at": "date",
        "ended_at": "date",
    },
    "events": _ASSET
    | {
        "date": "date",
        "event": "word",
        "meter": "number",
        "failure_mode": "text",
        "cost": "number",
        "order_id": "text",
    },
    "assets": _ASSET | _COSTS | {"usage_per_day": "number", "location": "text"},
    "classes": {"asset_class": "text", "unit": "text", "distribution": "word", "family": "text"}
    | _COSTS
    | dict.fromkeys(("min_saving", "shape", "usage_per_day", "current_interval"), "number")
    | dict.fromkeys(("observed_from", "last_block", "observed_until"), "date")
    | {"all_failed": "word", "ages": "word", "same_job_days": "number"}
    | {"current_policy": "word", "new_unit_price": "number", "repair_horizon": "number"},
    "readings": _ASSET | {"value": "number", "date": "date", "age": "number"},
}

# Fields that format 0001 lacks. While one is empty, a file has the digest that it had then.
LATER_FIELDS = (
    "observed_until",
    "all_failed",
    "ages",
    "same_job_days",
    "current_policy",
    "new_unit_price",
    "repair_horizon",
)

# Each entry is a set of fields of which one must be present.
REQUIRED: dict[str, tuple[tuple[str, ...], ...]] = {
    "lifetimes": (("asset_class",), ("age", "installed_at"), ("status",)),
    "events": (("asset_class",), ("asset_id",), ("date", "meter"), ("event",)),
    "readings": (("asset_class",), ("asset_id",), ("value",), ("date", "age")),
    "assets": (("asset_class",), ("asset_id",)),
    "classes": (("asset_class",),),
}

# Best first. A bare "mode" is left out: to model failure modes apart is the user's choice.
_NAMES = {
    "asset_class": "class, part class, part type, component type, asset type, equipment class, "
    "equipment type, component, comp, part, part name, item",
    "asset_id": "asset, asset no, asset number, assetnum, equipment id, equipment, equipment no, "
    "equipment number, equnr, machine id, machine, unit id, serial, serial no, serial number, tag, "
    "specimen, engine, vehicle, id",
    "age": "life, lifetime, time to failure, ttf, duration, time, operating hours, running hours, "
    "hours, days, months, years, km, kilometres, miles, mileage, cycles, megacycles, upper",
    "status": "state, outcome, failed, event observed, event, failure, censored, censor, suspended",
    "entry_age": "entry, age at entry, entry time",
    "age_lower": "lower age, lower",
    "count": "quantity, qty, number of units, frequency",
    "failure_mode": "failure code, failure cause, damage code, problem code",
    "cost": "total cost, actual cost, total actual cost, order cost",
    "installed_at": "installed, installed on, install date, installation date, date installed, "
    "fitted, fitted on, start date",
    "ended_at": "ended, ended on, end date, removed on, removed at, removal date, date removed",
    "date": "datetime, date time, timestamp, event date, done on, completed, completed on, "
    "completion date, actual finish, actfinish, reading date, measured on, measured at",
    "event": "event type, order type, work type, wo type, pm type, auart, activity, action, type",
    "meter": "meter reading, odometer, counter, hour meter",
    "order_id": "order, order no, order number, work order, work order id, wo, wonum, aufnr",
    "value": "reading, measurement, measured value",
    "preventive_cost": "planned cost, pm cost, preventative cost",
    "failure_cost": "corrective cost, breakdown cost",
    "location": "site, functional location",
}

_WORDS = {
    "status": {
        "failed": "1, true, t, yes, y, f, fail, fails, failure, failures, broken, breakdown, exact",
        "removed": "preventive, preventative, pm, planned, retired",
        "in_service": "running, working, active, operating, installed, alive, in use",
        "censored": "0, false, no, n, s, c, suspension, suspended, susp, right, right censored, "
        "survived, not failed",
        "left": "left censored",
        "interval": "interval censored",
        "ignore": "",
    },
    "event": {
        "install": "installed, installation, fitted, commissioned, start, new",
        "failure": "failed, fail, breakdown, broken, failure replacement",
        "preventive": "preventative, planned, planned replacement, preventive replacement, pm",
        "repair": "repaired, minimal repair",
        "meter": "meter reading, reading, odometer, end",
        "retire": "retired, retirement, scrapped, decommissioned, disposed",
        "ignore": "",
    },
    "distribution": dict.fromkeys(
        ("auto", "weibull", "gamma", "lognormal", "weibull3", "bathtub", "ignore"), ""
    ),
    "ages": dict.fromkeys(("completed", "nearest", "started", "exact", "ignore"), ""),
    "current_policy": {
        "run_to_failure": "",
        "minimal_repair": "repair, keep repairing",
        "age": "",
        "block": "",
        "ignore": "",
    },
    "all_failed": {"true": "1, t, yes, y", "false": "0, f, no, n", "ignore": ""},
}


def key(text: object) -> str:
    """A name or word without its case, spacing and punctuation."""
    plain = unicodedata.normalize("NFKC", str(text)).casefold().strip()
    if re.fullmatch(r"[-+]?\d+([.,]0*)?", plain):
        return str(int(re.split("[.,]", plain)[0]))
    return re.sub(r"[\W_]+", "", plain) or plain


def _keys(first: str, others: str) -> list[str]:
    return [key(name) for name in (first, *others.split(",")) if name]


NAMES = {name: _keys(name, _NAMES.get(name, "")) for fields in FIELDS.values() for name in fields}
MEANINGS = {field: list(words) for field, words in _WORDS.items()}
WORDS = {
    field: {spelling: word for word, others in words.items() for spelling in _keys(word, others)}
    for field, words in _WORDS.items()
}
