"""Counts the assets that are due straight from their table, which is quicker than by the view.

`current_recommendations` gives an asset the action and date that were stored, unless there is a
review, or its date has passed since. The classes that have either are left to the view.
"""

import datetime as dt
import math
from collections.abc import Mapping
from typing import NamedTuple

import sqlalchemy as sa

from . import tables
from .views import VIEWS


class DueCount(NamedTuple):
    """Of one class. `costliest` is the greatest cost of waiting among the `overdue`."""

    overdue: int
    due_soon: int
    costliest: float


def counting(condition: sa.ColumnElement[bool]) -> sa.ColumnElement[int]:
    return sa.func.count(sa.case((condition, 1)))


def _latest_day(connection: sa.Connection) -> dt.date:
    """The view judges no class on a later day."""
    run, last = tables.runs.c, sa.select(sa.func.max(tables.heads.c.checked_by)).scalar_subquery()
    moments = (
        connection.scalar(sa.select(run.as_of).where(run.id == last)),
        connection.scalar(sa.select(sa.func.max(VIEWS["classes"].c.as_of))),
    )
    return max(filter(None, moments), default=dt.datetime.max).date()


def stored_counts(connection: sa.Connection, until: dt.date) -> dict[str, DueCount]:
    """For the classes whose stored actions and dates all hold. Soon is by `until`."""
    asset, head = tables.recommendations.c, tables.heads.c
    is_due = asset.action == "replace_now"
    date_ahead = sa.case((is_due, sa.null()), else_=asset.due_date)
    query = (
        sa.select(
            head.asset_class,
            counting(is_due),
            counting(date_ahead <= sa.literal(until, sa.Date)),
            sa.func.max(sa.case((is_due, asset.cost_of_waiting))),
        )
        .where(asset.asset_class == head.asset_class, asset.run_id == head.run_id)
        .where(head.asset_class.not_in(sa.select(tables.decisions.c.asset_class)))
        .group_by(head.asset_class)
        .having(counting(date_ahead < sa.literal(_latest_day(connection), sa.Date)) == 0)
    )
    return {
        name: DueCount(overdue, soon, -math.inf if cost is None else cost)
        for name, overdue, soon, cost in connection.execute(query)
    }


def most_urgent(counts: Mapping[str, DueCount], limit: int) -> list[str]:
    """Classes that hold the `limit` overdue assets which are the costliest to put off."""
    costs = {name: count.costliest for name, count in counts.items() if count.overdue}
    least = min(sorted(costs.values(), reverse=True)[:limit], default=math.inf)
    return [name for name, cost in costs.items() if cost >= least]
