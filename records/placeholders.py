"""Tells the dates that a system writes when it knows none."""

import numpy as np
from numpy.typing import NDArray

from .table import Mask

# Day 0 of spreadsheets, databases, Unix and DOS, and the usual stand-ins for "never".
_ALWAYS = np.array(
    ["1899-12-30", "1899-12-31", "2099-12-31", "2099-01-01", "2100-01-01"], "datetime64[D]"
)
_SUSPECTS = np.array(
    [
        *(f"{year}-01-01" for year in (1800, 1900, 1901, 1904, 1970, 1980)),
        "1900-01-02",
        "1969-12-31",
    ],
    "datetime64[D]",
)
_ANY = np.append(_ALWAYS, _SUSPECTS)
_YEAR = np.timedelta64(365, "D")


def _span_any(days: NDArray[np.datetime64]) -> bool:
    """Whether any such date lies between the first of these days and the last."""
    known = days[~np.isnat(days)]
    return bool(known.size and ((known.min() <= _ANY) & (known.max() >= _ANY)).any())


def is_placeholder(
    dates: NDArray[np.datetime64], others: NDArray[np.datetime64] | None = None
) -> Mask:
    """1970-01-01 is real among dates as old, unless it is heaped up as no other day is.

    Where only the year is known, people write its first day. Such dates vouch from further off.
    """
    days = dates.astype("datetime64[D]")
    if not _span_any(days):
        return np.zeros(days.shape, bool)
    found = np.isin(days, _ALWAYS)
    if not (suspect := np.isin(days, _SUSPECTS)).any():
        return found
    rest = days if others is None else np.append(days, others.astype("datetime64[D]"))
    rest = rest[~np.isnat(rest) & ~np.isin(rest, _SUSPECTS) & ~np.isin(rest, _ALWAYS)]
    reach = np.where(rest == rest.astype("datetime64[Y]"), 25, 10) * _YEAR
    for day in np.unique(days[suspect]):
        near = rest[rest < day + reach]
        busiest = np.unique(near, return_counts=True)[1].max(initial=0)
        if (days == day).sum() > 5 * busiest:
            found |= days == day
    return found
