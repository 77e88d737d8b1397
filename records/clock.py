"""Sets stored times to the plant's clock.

A time with a known zone is stored in UTC, and its row's `in_utc` names the field. A plain date, and
a time with no known zone, are stored as written. From here on, all are on the plant's clock.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..config.zones import zone_named
from .rows import Rows, repeated
from .schema import FIELDS
from .table import Mask


def naming(marks: Mapping[str, Mask], size: int) -> np.ndarray:
    """The column `in_utc`, from the rows in which each field is."""
    if not any(marked.any() for marked in marks.values()):
        return repeated(None, size)
    names = np.full(size, None)
    for field, marked in marks.items():
        further = marked & pd.notna(names)
        names[further] += f" {field}"
        names[marked & ~further] = field
    return names


def is_in_utc(names: np.ndarray, field: str) -> Mask:
    codes, distinct = pd.factorize(names)
    return np.array([*(field in own.split() for own in distinct), False])[codes]


def on_plant_clock(kind: str, rows: Rows, zone: str | None) -> Rows:
    if not len(rows) or pd.isna(rows["in_utc"]).all():
        return rows
    for field in (name for name, form in FIELDS[kind].items() if form == "date"):
        marked, moments = is_in_utc(rows["in_utc"], field), rows[field].copy()
        if "asset_id" in rows.columns and not marked.all():
            marked |= _repeats(rows["asset_id"], moments, marked)
        distinct, places = np.unique(moments[marked], return_inverse=True)
        local = pd.to_datetime(distinct, utc=True).tz_convert(zone_named(zone)).tz_localize(None)
        moments[marked] = local.to_numpy()[places]
        rows = rows.having(**{field: moments})
    return rows


def _repeats(assets: np.ndarray, moments: np.ndarray, marked: Mask) -> Mask:
    """Before format 0003 no time was marked. One that a later export repeats must move with it."""
    keys = pd.MultiIndex.from_arrays([assets, moments])
    return keys.isin(keys[marked]) & (moments > moments.astype("datetime64[D]"))
