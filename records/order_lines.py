"""Makes one job of an order that an export lists on several lines."""

import numpy as np
import pandas as pd

from .meter import Floats
from .rows import Rows

LONGEST_ORDER = 62  # days. Beyond that, a number is a standing order, or has been used again


def order_days(events: Rows, day: Floats) -> Floats:
    """The day of each line's order, which is that of its first line."""
    if len(numbers := {*events["order_id"].tolist()}) == len(events) or numbers == {None}:
        return day
    numbered = np.flatnonzero(pd.notna(events["order_id"]))
    jobs = np.isin(events["event"][numbered], ["failure", "preventive", "repair", "install"])
    numbered = numbered[jobs & np.isfinite(day[numbered])]
    orders, distinct = pd.factorize(events["order_id"][numbered])
    if len(distinct) == numbered.size:
        return day
    days = pd.Series(day[numbered]).groupby([orders, pd.factorize(events["asset_id"][numbered])[0]])
    first, last = days.transform("min").to_numpy(), days.transform("max").to_numpy()
    joined = day.copy()
    joined[numbered] = np.where(last - first <= LONGEST_ORDER, first, day[numbered])
    return joined
