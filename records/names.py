"""The ways in which a column's name may be spelt."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from .options import ReadOptions
from .schema import NAMES, key, keys
from .units import UNIT_WORD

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


def is_known(name: str) -> bool:
    return is_named(name, _KNOWN)


def familiarity(header: Iterable[str], options: ReadOptions) -> int:
    """How many cells of a row look like column names."""
    given = {key(column) for column in options.columns.values() if column and not column.isdigit()}
    return len({key(name) for name in header if name and (is_known(name) or is_named(name, given))})
