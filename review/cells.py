"""How a value is shown in a workbook."""

import datetime as dt
import math
import re

SHARES = re.compile(
    r"(expected_)?saving(_lower|_upper|_over_current)?|.*(risk|probability|_excess|_share|_fraction).*"
    r"|excess_cost|condition_saving|.*fill_rate|discount_rate|weight"
)
_ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MOMENT, _DAY, _SHARE, _WHOLE = "yyyy-mm-dd hh:mm", "yyyy-mm-dd", "0.0%", "#,##0"
_PLACES = tuple("0." + "0" * places for places in range(13))
PATTERNS = (_MOMENT, _DAY, _SHARE, _WHOLE, *_PLACES[2:])


def legal(text: str) -> str:
    return _ILLEGAL.sub("\ufffd", text)


def pattern_of(value: float | dt.date, is_share: bool) -> str:
    """A number has three significant digits at least, and no exponent."""
    if isinstance(value, dt.date):
        return _MOMENT if isinstance(value, dt.datetime) else _DAY
    if is_share:
        return _SHARE
    if (size := abs(value)) >= 100:
        return _WHOLE
    return _PLACES[min(2 - math.floor(math.log10(size)), 12) if 0 < size < 1 else 2]
