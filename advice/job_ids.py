"""Names for the assets' next jobs, by which a maintenance system knows one that it has had."""

import datetime as dt
import hashlib
import math
from collections import Counter
from itertools import repeat

import numpy as np

from ..records.entered_lives import running_since
from ..records.entries import LONGEST_WINDOW
from .arrays import Texts
from .lifetime import Fitted


def job_id(asset_class: str, asset_id: str, part: object) -> str:
    """`part` tells the part in place from the asset's others."""
    digest = hashlib.sha256(f"{asset_class}\0{asset_id}\0{part!s}".encode()).hexdigest()
    return f"W{digest[:11].upper()}"


def job_ids(fitted: Fitted) -> Texts:
    """A part is known by the day of its fitting, or else by how many went before it."""
    lives, ids = fitted.history.lives, fitted.history.assets["asset_id"].tolist()
    parts: list[dt.date | int | None] = list(map(_fitted_on(fitted).get, ids))
    if None in parts:
        ended = lives.says("outcome", "failed") | lives.says("outcome", "removed")
        before = Counter(lives["asset_id"][ended].tolist())
        parts = [day or before.get(asset, 0) for asset, day in zip(ids, parts, strict=True)]
    return np.fromiter(map(job_id, repeat(fitted.records.name), ids, parts), object, len(ids))


def _fitted_on(fitted: Fitted) -> dict[str, dt.date | None]:
    ids = fitted.history.assets["asset_id"].tolist()
    fitted_on = dict(zip(ids, fitted.history.fitted_on.tolist(), strict=True))
    for match in fitted.records.matches:  # an order that dates an entry anew is the same part
        asset, date = match.entry.asset_id, match.order["date"]
        if date and fitted_on.get(asset) == date.date():
            fitted_on[asset] = match.entry.date
    for entry in sorted(fitted.records.entries, key=lambda entry: entry.date):
        # A newer table of lives may date the entry's part anew, or not at all.
        start = running_since(fitted.history, entry.asset_id, fitted.as_of)
        if math.isnan(start):
            fitted_on.pop(entry.asset_id, None)
        elif entry.event != "repair" and abs(start - entry.day) <= LONGEST_WINDOW:
            fitted_on[entry.asset_id] = entry.date
    return fitted_on
