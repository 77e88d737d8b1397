"""A history's rows as the censored lives that a fit takes."""

import numpy as np

from ..fitting.lives import Lives
from ..records.history import has_failed
from ..records.rows import Rows
from .arrays import Bools


def as_lives(rows: Rows, counted: Bools | None = None) -> Lives:
    """The lives whose age is known.

    With `counted`, the other failures are suspensions at the last age seen working.
    """
    failed, age, lower, entry = has_failed(rows), rows["age"], rows["age_lower"], rows["entry_age"]
    if counted is not None:
        age = np.where(failed & ~counted & (lower >= 0), np.maximum(lower, entry), age)
        failed, lower = failed & counted, np.where(counted, lower, np.nan)
    known = age >= 0
    return Lives.of(age[known], failed[known], entry[known], lower[known], rows["count"][known])
