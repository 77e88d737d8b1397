"""Units of age, and how fast they pass."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

YEAR = 365.25  # days

_PER_DAY = {
    "second sec s": 86400.0,
    "minute min": 1440.0,
    "hour hr h": 24.0,
    "day d": 1.0,
    "week wk": 1 / 7,
    "month": 12 / YEAR,
    "year yr y": 1 / YEAR,
}
_RATES = {
    spelling: rate
    for names, rate in _PER_DAY.items()
    for name in names.split()
    for spelling in (name, f"{name}s")
}


def calendar_rate(unit: str) -> float:
    """How many of this unit pass in a day. NaN for one that is not time, such as km."""
    return _RATES.get(unit.strip().lower(), math.nan)


@dataclass(frozen=True)
class Unit:
    """`size` is in the smallest usual unit of its `measure`: days for time, km for distance."""

    name: str
    measure: str
    size: float

    @property
    def is_calendar(self) -> bool:
        """Days and longer pass with the calendar. Hours may be hours of use."""
        return self.measure == "time" and self.size >= 1

    def holds(self, other: "Unit") -> float:
        """How many of the other make one of this. NaN where they measure different things."""
        return self.size / other.size if self.measure == other.measure else math.nan


# The first spelling is the unit's name. Those after the bar are too short or too common to be
# trusted as a word of a column's name, and count only in brackets or after a number.
_UNITS = (
    ("time", 1 / 86400, "seconds secs | second sec s"),
    ("time", 1 / 1440, "minutes mins | minute min"),
    ("time", 1 / 24, "hours hour hrs stunden betriebsstunden heures horas | hr h std"),
    ("time", 1000 / 24, "kilohours khours khrs | kh"),
    ("time", 1.0, "days tage jours | day d"),
    ("time", 7.0, "weeks wks wochen semaines | week wk"),
    ("time", YEAR / 12, "months mths monate mois meses | month mth mo mos"),
    ("time", YEAR, "years yrs jahre | year yr y ans"),
    ("distance", 1.0, "km kms kilometres kilometers kilometer | kilometre"),
    ("distance", 1.609344, "miles | mile mi"),
    ("cycles", 1.0, "cycles zyklen | cycle cyc"),
    ("cycles", 1e3, "kilocycles kcycles |"),
    ("cycles", 1e6, "megacycles mcycles |"),
    *((name, 1.0, f"{name} |") for name in ("starts", "landings", "strokes", "shots", "tonnes")),
    ("revolutions", 1.0, "revolutions revs | rev"),
)
_SPELT = {
    spelling: Unit(names.split()[0], measure, size)
    for measure, size, names in _UNITS
    for spelling in names.replace("|", " ").split()
}
_WORDS = "|".join(word for _, _, names in _UNITS for word in names.partition("|")[0].split())
UNIT_WORD = re.compile(rf"(?<![^\W\d_])({_WORDS})(?![^\W\d_])", re.IGNORECASE)
_KIND_OF_USE = r"(in|operating|running|run|op|engine|flight|flying|calendar|service) "
_MULTIPLES = {"thousand": r"k|thousands?|x? ?1[,.' ]?000s?|'?000s?", "million": r"millions?"}


@lru_cache(4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that the whole of this text names, such as "hrs" or "thousand km"."""
    plain = re.sub(_KIND_OF_USE, "", text.lower().strip(" .()[]"))
    for (word, pattern), factor in zip(_MULTIPLES.items(), (1e3, 1e6), strict=True):
        scaled = re.fullmatch(rf"(?:{pattern}) (?:of )?(\w+)", plain)
        if scaled and (unit := _SPELT.get(scaled[1])):
            return Unit(f"{word} {unit.name}", unit.measure, unit.size * factor)
    return _SPELT.get(plain)


def unit_of_column(name: str) -> Unit | None:
    """From a name such as "Age (years)", "age_h" or "Operating hours"."""
    for bracketed in re.findall(r"(?: \(|\((?!s\))|\[)([^)\]]*)", name):
        if unit := parse_unit(bracketed):
            return unit
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[_/()\[\]]", " ", name).split()
    if len(words) > 1 and words[-1].lower() in ("h", "hr", "d", "yr", "mi"):
        return parse_unit(words[-1])
    for at, word in enumerate(words):
        if UNIT_WORD.fullmatch(word.strip(".,")):
            return parse_unit(" ".join(words[max(at - 1, 0) : at + 1])) or parse_unit(word)
    return None


def as_unit(name: str) -> Unit:
    """A name that is no known unit is one of its own."""
    return parse_unit(name) or Unit(name, name.strip().lower(), 1.0)
