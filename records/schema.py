"""The five kinds of input: their fields, and the names and words that people use for them."""

import re
import unicodedata

import numpy as np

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
        "age_unit": "text",
        "date_step": "number",
        "location": "text",
        "attributes": "text",
    },
    "events": _ASSET
    | {
        "date": "date",
        "event": "word",
        "meter": "number",
        "failure_mode": "text",
        "cost": "number",
        "order_id": "text",
        "age_unit": "text",
        "date_step": "number",
        "wording": "text",
        "location": "text",
        "attributes": "text",
    },
    "assets": _ASSET
    | _COSTS
    | {"usage_per_day": "number", "location": "text", "installed_at": "date"}
    | {"asset_status": "word", "attributes": "text", "planned_hours": "number"},
    "classes": {"asset_class": "text", "unit": "text", "distribution": "word", "family": "text"}
    | _COSTS
    | dict.fromkeys(("min_saving", "shape", "usage_per_day", "current_interval"), "number")
    | dict.fromkeys(("observed_from", "last_block", "observed_until"), "date")
    | {"all_failed": "word", "ages": "word", "same_job_days": "number"}
    | {"current_policy": "word", "new_unit_price": "number", "repair_horizon": "number"}
    | {"merge_ids": "word"}
    | dict.fromkeys(("discount_rate", "planned_hours", "spare_lead_time", "fill_rate"), "number"),
    "readings": _ASSET
    | {"value": "number", "date": "date", "age": "number", "age_unit": "text"}
    | {"signal": "text"},
}
FIELDS = {kind: fields | {"in_utc": "text"} for kind, fields in FIELDS.items()}

EMPTY = {"text": None, "word": None, "number": np.nan, "date": np.datetime64("NaT", "s")}
NOTHING = np.array(None)  # None, in the form that NumPy's functions take

# Fields that the reader works out: the days in a date that is only a month or a year, an
# order's text and a row's attributes, as JSON by column, and which of its dates are times in UTC.
DERIVED = ("date_step", "wording", "attributes", "in_utc")

# Columns that shape the rows as they are read, and are not stored.
_HELPERS = {
    "lifetimes": {"start_meter": "number", "currency": "text", "position": "text"},
    "events": {"order_status": "word", "installed_at": "date", "description": "text"}
    | {"currency": "text", "position": "text"},
    "assets": {"currency": "text", "position": "text"},
    "classes": {"currency": "text"},
    "readings": {"position": "text"},
}
READ = {
    kind: {name: form for name, form in fields.items() if name not in DERIVED} | _HELPERS[kind]
    for kind, fields in FIELDS.items()
}

_LATER = {
    "lifetimes": "age_unit date_step location attributes",
    "events": "age_unit date_step wording location attributes",
    "assets": "installed_at asset_status attributes planned_hours",
    "classes": "observed_until all_failed ages same_job_days current_policy new_unit_price "
    "repair_horizon merge_ids discount_rate planned_hours spare_lead_time fill_rate",
    "readings": "age_unit signal",
}
# Fields that format 0001 lacks. While they are empty, records have the digests that they had then.
LATER_FIELDS = {kind: (*names.split(), "in_utc") for kind, names in _LATER.items()}
FIRST_FIELDS = {
    kind: tuple(name for name in fields if name not in LATER_FIELDS[kind])
    for kind, fields in FIELDS.items()
}

AGES = ("age", "meter", "entry_age", "age_lower", "start_meter")  # the first sets a row's unit
MONEY = ("cost", *_COSTS, "new_unit_price")
EVERY_CLASS = "*"  # of a register's row that is about a machine, and so all its parts
NO_CLASS = ""  # of an order whose class is left to the rules

# Each entry is a set of fields of which one must be present.
REQUIRED: dict[str, tuple[tuple[str, ...], ...]] = {
    "lifetimes": (("asset_class",), ("age", "installed_at"), ("status",)),
    "events": (("asset_class",), ("asset_id",), ("date", "meter"), ("event",)),
    "readings": (("asset_class",), ("asset_id",), ("value",), ("date", "age")),
    "assets": (("asset_class",), ("asset_id",)),
    "classes": (("asset_class",),),
}

_FAILURE_DATE = (
    "failure date, date of failure, date failed, failed on, fail date, breakdown date, "
    "malfunction start, malfunct start"
)

# Best first. "uom" stands for any unit of age. A bare "mode" is left out: to model failure modes
# apart is the user's choice.
_NAMES = {
    "asset_class": "class, part class, part type, component type, asset type, equipment class, "
    "equipment type, component, comp, part, part name, item, "
    "assembly, asset category, equipment category",
    "asset_id": "asset, asset no, asset number, assetnum, equipment id, equipment, equipment no, "
    "equipment number, equnr, machine id, machine, unit id, serial, serial no, serial number, tag, "
    "specimen, engine, vehicle, id, asset name, equipment name, machine name, asset tag, "
    "asset code, equipment tag, equipment code, tag no, tag number, unit no, unit number, "
    "fleet no, vehicle id, vehicle no, pipe id",
    "age": "life, lifetime, time to failure, ttf, duration, time, operating hours, running hours, "
    "hours, days, months, years, km, kilometres, miles, mileage, cycles, megacycles, upper, "
    "state end time, time to f or s, time failed, failure time, age at failure, service life, "
    "time in service, uom to failure, uom in service, uom at failure, operating uom, running uom, "
    "run uom, uom run, uom, upper age, upper bound, time upper, right, time right, "
    "right time, upper time",
    "status": "state, outcome, failed, event observed, event, failure, censored, censor, "
    "suspended, state f or s, f or s, f s, censoring, censor code",
    "entry_age": "entry, age at entry, entry time",
    "age_lower": "lower age, lower, last inspected, lower bound, time lower, left, "
    "time left, left time, lower time",
    "count": "quantity, qty, number of units, frequency, freq, number in state",
    "failure_mode": "failure code, failure cause, damage code, problem code",
    "cost": "total cost, actual cost, total actual cost, order cost, costs, total costs, "
    "total act costs, actual costs",
    "installed_at": "installed, installed on, install date, installation date, date installed, "
    "fitted, fitted on, start date, date fitted, fit date, installdate, in service date, "
    "date in service, in service since, commissioned, commissioning date, start up date, install "
    "year, installation year, year installed, year laid, laid",
    "ended_at": "ended, ended on, end date, removed on, removed at, removal date, date removed, "
    "removed, replaced on, date replaced, replacement date, retired date, retired on, "
    + _FAILURE_DATE,
    "date": "datetime, date time, timestamp, event date, done on, completed, completed on, "
    "completion date, actual finish, actfinish, reading date, measured on, measured at, "
    "actual date, date completed, finish date, actual finish date, close date, closed on, "
    + _FAILURE_DATE,
    "event": "event type, order type, work type, wo type, pm type, auart, activity, action, type",
    "meter": "meter reading, odometer, counter, hour meter",
    "order_id": "order, order no, order number, work order, work order id, wo, wonum, aufnr",
    "value": "reading, measurement, measured value",
    "signal": "signal name, sensor, sensor name, parameter, channel, variable, measurement type, "
    "reading type, characteristic",
    "preventive_cost": "planned cost, pm cost, preventative cost",
    "failure_cost": "corrective cost, breakdown cost",
    "location": "site, functional location",
    "age_unit": "time unit, life unit, meter unit",
    "order_status": "status, wo status, work order status, system status, state",
    "asset_status": "status, state",
    "description": "short text, original short text, text, long text, order description, "
    "work description, job description, work done, summary, problem, comment, comments, notes, "
    "remarks, kurztext, ktext, beschreibung",
    "currency": "currency code, curr, crcy, waers",
}

_YES_OR_NO = {"true": "1, t, yes, y", "false": "0, f, no, n", "ignore": ""}
_WORDS = {
    "status": {
        "failed": "1, true, t, yes, y, f, fail, fails, failure, failures, broken, breakdown, exact",
        "removed": "preventive, preventative, pm, planned, retired, scrapped, decommissioned",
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
    "all_failed": _YES_OR_NO,
    "merge_ids": _YES_OR_NO,
    "order_status": {
        "done": "complete, completed, comp, close, closed, clsd, teco, cnf, finished, resolved",
        "open": "wappr, appr, inprg, in progress, wmatl, wsch, wpcond, crtd, rel, pcnf, created, "
        "released, new, planned, scheduled, pending, requested, assigned, waiting, on hold, draft",
        "cancelled": "can, canc, canceled, cancel, dlfl, dlt, ncmp, deleted, rejected, void, "
        "not done, not completed, duplicate",
        "ignore": "",
    },
    "asset_status": {
        "in_service": "running, working, active, operating, installed, in use",
        "retired": "removed, scrapped, decommissioned, disposed, sold, inactive",
        "ignore": "spare, in stock, not ready",
    },
}


def key(text: object) -> str:
    """A name or word without its case, spacing and punctuation."""
    plain = unicodedata.normalize("NFKC", str(text)).casefold().strip()
    if re.fullmatch(r"[-+]?\d{1,40}([.,]0*)?", plain):
        return str(int(re.split("[.,]", plain)[0]))
    return re.sub(r"[\W_]+", "", plain) or plain


def keys(names: str) -> frozenset[str]:
    return frozenset(map(key, names.split(",")))


def _keys(first: str, others: str) -> list[str]:
    return [key(name) for name in (first, *others.split(",")) if name]


NAMES = {name: _keys(name, _NAMES.get(name, "")) for fields in READ.values() for name in fields}
FAILURE_DATES = keys(_FAILURE_DATE)
MEANINGS = {field: list(words) for field, words in _WORDS.items()}
WORDS = {
    field: {spelling: word for word, others in words.items() for spelling in _keys(word, others)}
    for field, words in _WORDS.items()
}
