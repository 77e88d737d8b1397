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
    count = rows["count"]
    if (vague := ~has_failed(rows) & (rows["age_lower"] >= 0)).any():
        # A survivor of rounded age counts half at each end of its step, as in a life table. At the
        # middle, it would be false evidence that nothing fails in the first half of a step.
        start = np.maximum(rows["age_lower"], 1e-12 * age)[vague]  # at 0 it would go uncounted
        count = np.append(np.where(vague, count / 2, count), count[vague] / 2)
        age = np.append(np.where(vague, 2 * age - rows["age_lower"], age), start)
        entry = np.append(entry, np.minimum(entry[vague], start))
        failed, lower = np.append(failed, failed[vague]), np.append(lower, start)
    known = age >= 0
    return Lives.of(age[known], failed[known], entry[known], lower[known], count[known])


def as_planned_lives(rows: Rows) -> Lives:
    """The same lives, with planned replacement in the place of failure."""
    rows = rows.take(rows["age"] > 0)
    removed = rows.says("outcome", "removed")
    return Lives.of(rows["age"], removed, rows["entry_age"], count=rows["count"])
