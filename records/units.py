"""Units of age, and how fast they pass."""

import math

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
