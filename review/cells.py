"""How a value is shown in a workbook."""

import datetime as dt
import math
import re
from bisect import bisect
from collections.abc import Sequence

SHARES = re.compile(
    r"(expected_)?saving(_lower|_upper|_over_current)?|.*(risk|probability|_excess|_share|_fraction).*"
    r"|excess_cost|condition_saving|.*fill_rate|discount_rate|weight"
)
_ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MOMENT, _DAY, _SHARE, _WHOLE = "yyyy-mm-dd hh:mm", "yyyy-mm-dd", "0.0%", "#,##0"
_PLACES = tuple("0." + "0" * places for places in range(13))
PATTERNS = (_MOMENT, _DAY, _SHARE, _WHOLE, *_PLACES[2:])
# The sizes from which each pattern after the first holds. The first is for 0.
_SIZES = (math.ulp(0), *(float(f"1e{power}") for power in range(-9, 1)), 100.0)
_BY_SIZE = (_PLACES[2], *reversed(_PLACES[2:]), _WHOLE)


def legal(text: str) -> str:
    return _ILLEGAL.sub("\ufffd", text)


def number_patterns(values: Sequence[float], is_share: bool) -> list[str]:
    """Each number has three significant digits at least, and no exponent."""
    if is_share:
        return [_SHARE] * len(values)
    return [_BY_SIZE[bisect(_SIZES, abs(value))] for value in values]


def pattern_of(value: float | dt.date, is_share: bool) -> str:
    if isinstance(value, dt.date):
        return _MOMENT if isinstance(value, dt.datetime) else _DAY
    return number_patterns([value], is_share)[0]
