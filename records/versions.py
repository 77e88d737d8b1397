"""Finds the version of each order that holds, where exports of one log overlap.

Two imports are of one log if they agree on more rows than they contradict. Two plants may share
order numbers, and one order may be split over two files, but such imports have no rows in common.
"""

from collections import Counter

import numpy as np
import pandas as pd
from pandas.core.util.hashing import hash_pandas_object

from . import meter
from .merge import row_keys
from .rows import Rows
from .table import Mask

_NONE = -1  # pandas' code for a missing value


def current_orders(events: Rows, cancelled: Rows | None) -> Rows:
    """Without the orders that a later import cancels or revises.

    `unconfirmed` marks those that a later export of their log should hold, and does not.
    """
    events = events.having(unconfirmed=np.zeros(len(events), bool))
    if cancelled is not None and len(cancelled):
        events = events.take_to_read(~_is_cancelled(events, cancelled))
    if not len(events) or events["import_id"][0] == events["import_id"][-1]:
        return events
    lines = _lines(events)
    holders = lines.groupby("key")["import_id"].transform("max")
    pairs = Counter(zip(lines["import_id"].tolist(), holders.tolist(), strict=True))
    outdated, unconfirmed = np.zeros((2, len(events)), bool)
    parts = dict(list(lines.groupby("import_id")))
    for (old, new), shared in pairs.items():
        if old == new:
            continue
        earlier = parts[old]
        repeated, revised, lacking = _compare(earlier, parts[new])
        if shared >= max((revised | lacking).sum(), 2):
            is_last = holders.to_numpy()[earlier.index] == old
            outdated[earlier.index[repeated | revised]] = True
            unconfirmed[earlier.index[lacking & is_last]] = True
    return events.having(unconfirmed=unconfirmed).take(~outdated)


def latest_versions(events: Rows) -> Rows:
    """Within a class, an order that a later import holds again is read from that import."""
    if (events["import_id"] == events["import_id"][:1]).all():
        return events
    orders = _codes(events["order_id"])
    if (numbered := orders != _NONE).sum() == orders.max() + 1:  # no number comes twice
        return events
    keys = [events["asset_id"], orders]
    latest = pd.Series(events["import_id"]).groupby(keys).transform("max").to_numpy()
    return events.take_to_read(~numbered | (events["import_id"] == latest))


def repeated_numbers(events: Rows) -> Rows:
    """The orders whose number comes more than once, with a code for it as `number`."""
    numbers = _codes(events["order_id"])
    is_repeated = (numbers != _NONE) & (np.bincount(numbers + 1)[numbers + 1] > 1)
    return events.having(number=numbers).take(is_repeated)


def latest_readings(readings: Rows) -> Rows:
    """A dated reading that a later import gives another value is read from that import."""
    imports = readings["import_id"]
    if (imports == imports[:1]).all():
        return readings
    keys = [readings[name] for name in ("asset_id", "signal", "date", "age")]
    latest = pd.Series(imports).groupby(keys, dropna=False).transform("max").to_numpy()
    return readings.where(np.isnat(readings["date"]) | (imports == latest))


def _unpadded(names: np.ndarray) -> np.ndarray:
    """A spreadsheet drops the zeros in front of a number."""
    return np.array([name and name.lstrip("0") for name in names.tolist()], object)


def _codes(names: np.ndarray) -> np.ndarray:
    """A number for each name without its padding, or `_NONE`."""
    return pd.factorize(_unpadded(names))[0]


def _places(rows: Rows) -> pd.MultiIndex:
    return pd.MultiIndex.from_arrays([_unpadded(rows[name]) for name in ("asset_id", "order_id")])


def _is_cancelled(events: Rows, cancelled: Rows) -> Mask:
    latest = pd.Series(cancelled["import_id"], _places(cancelled)).groupby(level=[0, 1]).max()
    return latest.reindex(_places(events)).to_numpy() > events["import_id"]


def _lines(events: Rows) -> pd.DataFrame:
    """What is compared of each row. `key` is the same for the same row in two imports."""
    time, imports = meter.days(events["date"]), events["import_id"]
    words = {name: pd.factorize(events[name])[0] for name in ("asset_class", "event", "wording")}
    frame = pd.DataFrame(words | {"meter": events["meter"], "cost": events["cost"]})
    has_times = pd.Series(time % 1 > 0).groupby(imports).any()
    frame["time"] = time if has_times.all() else np.floor(time)
    frame["asset"], frame["order"] = _codes(events["asset_id"]), _codes(events["order_id"])
    days = frame.assign(time=np.floor(time)).loc[:, ["asset", "time"]]
    return frame.assign(
        key=row_keys(frame, imports),
        day=hash_pandas_object(days, index=False),
        import_id=imports,
    )


def _compare(earlier: pd.DataFrame, later: pd.DataFrame) -> tuple[Mask, Mask, Mask]:
    """The earlier rows that the later import repeats, those it revises, and those it lacks."""

    def among(name: str, rows: pd.DataFrame) -> Mask:
        return np.asarray(earlier[name].isin(rows[name]))

    repeated, new = among("key", later), later.loc[~later["key"].isin(earlier["key"])]
    numbered, time = np.asarray(earlier["order"] != _NONE), earlier["time"].to_numpy()
    same_job = among("day", new) & among("asset_class", new) & np.isfinite(time)
    revised = ~repeated & np.where(numbered, among("order", new), same_job)
    # An export may have been narrowed to some dates, parts, assets or kinds of job.
    shared = earlier.loc[repeated]
    in_scope = (time > shared["time"].min()) & (time < later["time"].max())
    in_scope &= among("asset_class", shared) & among("asset", shared) & among("event", shared)
    return repeated, revised, ~repeated & ~revised & in_scope
