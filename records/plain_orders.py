"""The lives of all assets whose orders are plain, at once. `order_walk` gives the same, slowly."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .history import NO_ASSETS, NO_FIRST_LIVES, NO_LIVES
from .order_kinds import EVENTS, are
from .order_walk import OUTCOMES
from .rows import Rows
from .timeline import Timeline

_NO_DATE = np.datetime64("NaT", "s")
# By `kind`. The present takes the place of a meter reading, which ends nothing.
_PRESENT = EVENTS.index("meter")
_OUTCOMES = np.array([OUTCOMES.get(event, "in_service") for event in EVENTS], object)


class PlainLives(NamedTuple):
    """`installed` counts the assets whose first job is an install."""

    lives: Rows
    assets: Rows
    first_lives: Rows
    installed: int


def plain_assets(timeline: Timeline) -> NDArray[np.bool_]:
    """Those with dated jobs of known usage, one at a time, and none after a retirement."""
    orders, size = timeline.orders, len(timeline.assets)
    jobs = orders.only("number", "time", "usage", "kind", "is_second").where(~are(orders, "meter"))
    number, time, odd = jobs["number"], jobs["time"], jobs["is_second"] | np.isnan(jobs["usage"])
    odd[1:] |= (number[1:] == number[:-1]) & ((time[1:] == time[:-1]) | are(jobs, "retire")[:-1])
    has_jobs = np.bincount(number, minlength=size) > 0
    return timeline.assets["dated"] & has_jobs & (np.bincount(number, odd, size) == 0)


def plain_lives(timeline: Timeline, is_plain: NDArray[np.bool_]) -> PlainLives:
    if not is_plain.any():
        return PlainLives(NO_LIVES, NO_ASSETS, NO_FIRST_LIVES, 0)
    orders, starts = timeline.orders, timeline.starts[:-1]
    assets = timeline.assets.having(
        first_usage=orders["usage"][starts],
        import_id=np.maximum.reduceat(orders["import_id"], starts).astype(float),
        listed=np.logical_or.reduceat(are(orders, "meter"), starts),
    )
    ends = _ends(timeline, np.flatnonzero(is_plain[orders["number"]] & ~are(orders, "meter")))
    ends = _with_starts(ends)
    opens, running, is_install = ends["opens"], ends["kind"] == _PRESENT, are(ends, "install")
    is_watched = running | (orders["time"][ends["order"]] >= timeline.watched_from)
    is_planned = is_install | are(ends, "preventive") | are(ends, "retire")
    is_start = opens & is_planned & (ends["usage"] <= assets["first_usage"][ends["number"]])
    return PlainLives(
        _lives(ends.take(is_watched & ~is_start), orders, assets),
        _states(ends.take(running), assets),
        _first_lives(ends.take(opens & is_watched & ~is_install), assets),
        int((opens & is_install).sum()),
    )


def _ends(timeline: Timeline, jobs: NDArray[np.intp]) -> Rows:
    """Each job ends a stretch of life, and so does the present, unless the asset has retired.

    `jobs` and `order` are rows of the timeline. The present has that of the asset's last job.
    """
    orders = timeline.orders.only("number", "kind", "usage", "moment")
    number = orders["number"][jobs]
    is_last = np.append(number[1:] != number[:-1], True)
    copies = 1 + (is_last & ~are(orders, "retire")[jobs])
    order, now = jobs.repeat(copies), copies.cumsum()[copies > 1] - 1
    ends = orders.take(order)
    ends["usage"][now] = timeline.assets["usage"][ends["number"][now]]
    ends["moment"][now], ends["kind"][now] = timeline.now, _PRESENT
    return ends.having(order=order)


def _with_starts(ends: Rows) -> Rows:
    """Adds which end `opens` its asset's record, and its part's `life`, start and usage then."""
    number, usage, row = ends["number"], ends["usage"], np.arange(len(ends))
    before = row - 1
    opens = (number != number[before]) | (row == 0)
    first = np.flatnonzero(opens)[opens.cumsum() - 1]
    # The part that an end belongs to was put in by the asset's last replacement before it.
    renews = ~are(ends, "repair")
    fitting = np.maximum.accumulate(np.where(renews, row, -1))[before]
    is_known = ~opens & (fitting >= first)
    born = np.where(is_known, usage[fitting], np.nan)
    life = renews.cumsum() - renews
    return ends.having(
        opens=opens,
        life=life - life[first],
        born=born,
        started=np.where(is_known, ends["moment"][fitting], _NO_DATE),
        entry=np.where(opens | renews[before], 0.0, usage[before] - born),
        order_before=ends["order"][before],
    )


def _lives(ends: Rows, orders: Rows, assets: Rows) -> Rows:
    number, born, entry, size = ends["number"], ends["born"], ends["entry"], len(ends)
    watched, is_job = assets["watched_usage"][number], ends["kind"] != _PRESENT
    mode, cost = orders["failure_mode"][ends["order"]], orders["cost"][ends["order"]]
    mode[~(is_job & mode.astype(bool))] = None
    return Rows(
        {
            "asset_id": assets["asset_id"][number],
            "life": ends["life"],
            "entry_age": np.where(watched > born, np.maximum(entry, watched - born), entry),
            "age_lower": np.full(size, np.nan),
            "age": ends["usage"] - born,
            "outcome": _OUTCOMES[ends["kind"]],
            "count": np.ones(size),
            "failure_mode": mode,
            "cost": np.where(is_job & (cost > 0), cost, np.nan),
            "started": ends["started"],
            "ended": ends["moment"],
            "orders": _places(ends, orders),
            "import_id": assets["import_id"][number],
            "pace": assets["pace"][number],
            "written": np.zeros(size, bool),
            "last_seen": np.full(size, _NO_DATE),
            "attributes": np.full(size, None),
        }
    )


def _states(running: Rows, assets: Rows) -> Rows:
    own = assets.only("asset_id", "pace", "first_usage").take(running["number"])
    since = np.where(running["life"] == 0, own["first_usage"], running["born"])
    return Rows(
        {
            "asset_id": own["asset_id"],
            "current_age": running["usage"] - running["born"],
            "least_age": running["usage"] - since,
            "pace": own["pace"],
        }
    )


def _first_lives(ends: Rows, assets: Rows) -> Rows:
    if not len(ends):
        return NO_FIRST_LIVES
    first = assets.take(ends["number"]).having(
        ended=ends["moment"],
        outcome=np.where(are(ends, "retire"), "retired", _OUTCOMES[ends["kind"]]),
        dated=np.zeros(len(ends), bool),
    )
    return first.only(*NO_FIRST_LIVES.columns)


def _places(ends: Rows, orders: Rows) -> NDArray[np.object_]:
    """Of the order that began each stretch and the one that ended it, where there are such."""

    def tuples(*columns: np.ndarray) -> NDArray[np.object_]:
        cells = zip(*(column.tolist() for column in columns), strict=True)
        return np.fromiter(cells, object, columns[0].size)

    own, places = tuples(orders["import_id"], orders["line"]), np.empty(len(ends), object)
    single = ends["opens"] | (ends["kind"] == _PRESENT)
    places[single] = tuples(own[ends["order"][single]])
    places[~single] = tuples(own[ends["order_before"][~single]], own[ends["order"][~single]])
    return places
