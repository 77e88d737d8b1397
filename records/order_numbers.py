"""Doubts about an order number that two imports give to what may be different jobs."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from ..config.findings import Code
from .class_records import ClassRecords
from .placeholders import is_placeholder
from .rows import Rows
from .versions import repeated_numbers
from .words import listing

Order = dict[str, Any]
_NEXT_YEAR = 300  # days, from which a number is likelier used again than its order put off


def with_numbers_checked(records: ClassRecords) -> ClassRecords:
    """Before each order is brought to its latest version."""
    if (events := records.rows.get("events")) is None or len(records.imports) < 2:
        return records
    reused, moved = list[str](), list[str]()
    for earlier, later in _successive(events):
        told = f"{later['order_id']} ({records.place(earlier)}, {records.place(later)})"
        if earlier["asset_id"] == later["asset_id"]:
            reused += [told] if _is_a_year_on(earlier, later) else []
        elif all(earlier[name] == later[name] for name in ("date", "event", "cost")):
            moved.append(told)
    if reused:
        message = (
            "A later file has the same order number and asset, about a year or more on. It is "
            f"taken as a correction, so the earlier job does not count: {listing(reused)}. If "
            "numbers are used again, join the files into one. If not, take the earlier line out. "
            "Then import with --replace."
        )
        records = records.with_finding(Code.ORDER_NUMBER_IN_DOUBT, message)
    if moved:
        message = (
            "A later file has the same order, on the same date, for another asset. It counts for "
            f"both: {listing(moved)}. If it was moved, take the earlier line out, and import that "
            "file with --replace."
        )
        records = records.with_finding(Code.ORDER_NUMBER_IN_DOUBT, message)
    return records


def _successive(events: Rows) -> Iterator[tuple[Order, Order]]:
    """Dated versions of a number, from one import to the next.

    A number that one import has for several assets is a campaign's, and is left out.
    """
    events = events.only("import_id", "line", "order_id", "asset_id", "date", "event", "cost")
    for _, own in repeated_numbers(events).groups("number"):
        if own["import_id"][0] == own["import_id"][-1]:
            continue
        dated = own.take(~np.isnat(own["date"]) & ~is_placeholder(own["date"])).records()
        versions = {(order["import_id"], order["asset_id"]): order for order in dated}
        if len(versions) == len({number for number, _ in versions}):
            yield from pairwise(versions.values())


def _is_a_year_on(earlier: Order, later: Order) -> bool:
    """The same day of another year is a slip that has been put right."""
    first, second = earlier["date"], later["date"]
    is_slip = (first.month, first.day) == (second.month, second.day)
    return (second - first).days > _NEXT_YEAR and not is_slip
