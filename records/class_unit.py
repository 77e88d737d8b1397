"""Brings the units that a class's files state to the unit of the class."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.findings import Code
from .class_records import ClassRecords
from .rows import Rows
from .schema import AGES
from .units import Unit, as_unit, calendar_rate, parse_unit
from .words import listing

_DEFAULT = "days"  # which the starter settings write out, so that it shows no choice
_AGE_KEYS = "current_interval", "repair_horizon", "opportunity", "used", "condition"


def factor(given: Unit, wanted: Unit, usage_per_day: float | None) -> float:
    """How many of the class's unit make one of the file's. NaN where nothing links them."""
    if given.is_calendar and not wanted.is_calendar and usage_per_day:
        return given.size * usage_per_day
    return given.holds(wanted)


def _aged(records: ClassRecords) -> dict[str, Rows]:
    """The tables whose ages count. Dated orders' meters do not, in a class on the calendar."""
    tables = {kind: rows for kind, rows in records.rows.items() if kind != "assets"}
    by_calendar = records.own_unit and calendar_rate(records.settings.unit or _DEFAULT) <= 1
    if by_calendar and "events" in tables and not np.isnat(tables["events"]["date"]).all():
        del tables["events"]
    return tables


def _has_age(rows: Rows) -> np.ndarray:
    return np.isfinite(rows["meter" if "meter" in rows.columns else "age"])


def stated_units(records: ClassRecords) -> Counter[str | None]:
    """The rows with an age, by the unit that their file gives. None stands for no unit."""
    found: Counter[str | None] = Counter()
    for rows in _aged(records).values():
        found.update(rows["age_unit"][_has_age(rows)].tolist())
    return found


def with_one_unit(records: ClassRecords) -> ClassRecords:
    stated = stated_units(records)
    if not (named := [name for name, _ in stated.most_common() if name]):
        return records
    settings = records.settings
    wanted, usage = as_unit(settings.unit or _DEFAULT), settings.usage_per_day
    if not records.own_unit and (
        wanted.name == _DEFAULT or math.isnan(as_unit(named[0]).holds(wanted))
    ):
        if stated[None] and named != [wanted.name]:
            message = (
                f"Some ages are in {listing(named)}, and {stated[None]:,} name no unit. All are "
                "taken as they stand. Set this class's `unit` to that of the ones that name none."
            )
            return records.with_finding(Code.UNIT_IN_DOUBT, message)
        # A rate of use under [defaults] is in the unit of [defaults].
        foreign = wanted.name != _DEFAULT or as_unit(named[0]).is_calendar
        usage = None if foreign and not records.own_usage else usage
        wanted = as_unit(named[0])
        settings = settings.model_copy(update={"unit": wanted.name, "usage_per_day": usage})
        records = _doubting_intervals(records, wanted)
        records = replace(records, settings=settings)
    factors = {name: factor(as_unit(name), wanted, usage) for name in named}
    if unlinked := [name for name in named if math.isnan(factors[name])]:
        message = (
            f"The records give ages in {listing(unlinked)}, but this class's unit is "
            f"{settings.unit}, and one cannot be turned into the other. They are taken as they "
            "stand. Correct `unit`, or import again with --replace --set age_unit=UNIT"
        )
        records = records.with_finding(Code.UNIT_IN_DOUBT, message)
    changes = {name: f for name, f in factors.items() if f > 0 and not math.isclose(f, 1)}
    return _converted(records, changes, wanted) if changes else records


def _doubting_intervals(records: ClassRecords, unit: Unit) -> ClassRecords:
    """They may have been written in the unit of `[defaults]`, or in that of the files."""
    settings = records.settings
    given = [f"`{name}`" for name in _AGE_KEYS if getattr(settings, name) is not None]
    if not (given and settings.unit) or as_unit(settings.unit) == unit:
        return records
    message = (
        f"The files give ages in {unit.name}, and [defaults] says {settings.unit}. This class goes "
        f"by {unit.name}, and so does its {listing(given)}. Set its own `unit` to settle that."
    )
    return records.with_finding(Code.UNIT_IN_DOUBT, message)


def _converted(records: ClassRecords, factors: dict[str, float], wanted: Unit) -> ClassRecords:
    tables = dict(records.rows)
    for kind, rows in _aged(records).items():
        codes, names = pd.factorize(rows["age_unit"])
        each = np.array([*(factors.get(name, 1.0) for name in names), 1.0])[codes]
        tables[kind] = rows.having(**{n: rows[n] * each for n in AGES if n in rows.columns})
    rates = listing(f"{name} at {value:,.6g} each" for name, value in factors.items())
    code, message = Code.UNIT_CONVERTED, f"Ages were converted to {wanted.name}, from {rates}."
    crossed = any(as_unit(name).is_calendar != wanted.is_calendar for name in factors)
    if crossed and not (records.settings.usage_per_day and not wanted.is_calendar):
        code = Code.ROUND_THE_CLOCK
        message += " That takes 24 hours of use a day. If not, use hours and `usage_per_day`."
    return replace(records, rows=tables).with_finding(code, message)


def clashes(records: ClassRecords) -> list[str]:
    """The stated units that are plainly not the one that was chosen for this class."""
    wanted = parse_unit(records.settings.unit or _DEFAULT)
    if not (records.own_unit and wanted):
        return []
    known = filter(None, (parse_unit(name) for name in stated_units(records) if name))
    return [u.name for u in known if math.isnan(factor(u, wanted, records.settings.usage_per_day))]
