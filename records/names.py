"""The ways in which a column's name may be spelt."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from .options import ReadOptions
from .schema import NAMES, key, keys
from .units import UNIT_WORD, unit_of_column

_SUFFIX = re.compile(
    rf"\s*[(\[].*[)\]]\s*$|(?<=\w)[ _/]+(in[ _])?({UNIT_WORD.pattern}|h|hr|yr|[$€£]|eur|usd|gbp)$",
    re.IGNORECASE,
)

JOB_STARTS = keys("start date, start, started, actual start, actstart, bas start, basic start")
JOB_ENDS = keys(
    "end date, end, finish, finished, ended, ended on, actual end, bas fin, basic finish"
)
# Two columns of numbers with such names are the ends of a stretch of age.
STARTS = keys("start, start time, start age, from, begin, start uom, uom start")
ENDS = keys("end, end time, end age, to, stop, stop time, end uom, uom end")
UPPERS = keys(
    "upper, upper age, upper bound, time upper, upper time, right, time right, right time"
)
# These name a part, where "Equipment type" may as well name the machine that carries it.
PARTS = keys(
    "component, component type, comp, part, part name, part type, part class, item, assembly, "
    "object part, maintainable item"
)
_METER = rf"meter|odo|smu|reading|mileage|{UNIT_WORD.pattern}"
_FITTING = r"fit|install|mount|start|\b(on|in)$"
_REMOVAL = r"remov|fail|chang|replac|\b(off|out|end)\b"
UNITS = keys("unit, units, uom, unit of measure")  # of age, or else an asset

_KNOWN = (
    {name for names in NAMES.values() for name in names} | JOB_STARTS | JOB_ENDS | STARTS | ENDS
)


@lru_cache(4096)
def spellings(name: str) -> frozenset[str]:
    """The name as it is, without a unit such as "(days)", and with "uom" in place of a unit."""
    name = name[:200]
    return frozenset(map(key, (name, _SUFFIX.sub("", name), UNIT_WORD.sub("uom", name))))


def is_named(name: str, names: Collection[str]) -> bool:
    return not spellings(name).isdisjoint(names)


def meter_end(name: str) -> str | None:
    """The field that a name such as "Km fitted" or "Odometer at removal" gives."""
    name = re.sub(r"\s*[(\[].*[)\]]$", " meter" if unit_of_column(name) else "", name[:200])
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", name).lower()
    if not re.search(_METER, words):
        return None
    words = words.removesuffix(" meter")
    return (
        "age"
        if re.search(_REMOVAL, words)
        else "start_meter"
        if re.search(_FITTING, words)
        else None
    )


def is_known(name: str) -> bool:
    return is_named(name, _KNOWN) or meter_end(name) is not None


def familiarity(header: Iterable[str], options: ReadOptions) -> int:
    """How many cells of a row look like column names."""
    given = {key(column) for column in options.columns.values() if column and not column.isdigit()}
    return len({key(name) for name in header if name and (is_known(name) or is_named(name, given))})
