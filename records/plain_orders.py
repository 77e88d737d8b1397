"""The lives of all assets whose orders are plain, at once. `order_walk` gives the same, slowly."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .history import FIRST, LIFE, STATE
from .order_walk import OUTCOMES
from .rows import Rows
from .timeline import Timeline

_NO_DATE = np.datetime64("NaT", "s")


class PlainLives(NamedTuple):
    """`installed` counts the assets whose first job is an install."""

    lives: Rows
    assets: Rows
    first_lives: Rows
    installed: int


def plain_assets(timeline: Timeline) -> NDArray[np.bool_]:
    """Those with dated jobs of known usage, one at a time, and none after a retirement."""
    orders, size = timeline.orders, len(timeline.assets)
    jobs = orders.only("number", "time", "usage", "event", "is_second")
    jobs = jobs.take(orders["event"] != "meter")
    number, odd = jobs["number"], jobs["is_second"] | np.isnan(jobs["usage"])
    odd[1:] |= (np.diff(number) == 0) & (
        (np.diff(jobs["time"]) == 0) | (jobs["event"][:-1] == "retire")
    )
    has_jobs = np.bincount(number, minlength=size) > 0
    return timeline.assets["dated"] & has_jobs & (np.bincount(number, odd, size) == 0)


def plain_lives(timeline: Timeline, is_plain: NDArray[np.bool_]) -> PlainLives:
    if not is_plain.any():
        return PlainLives(Rows.of([], LIFE), Rows.of([], STATE), Rows.of([], FIRST), 0)
    orders, assets, starts = timeline.orders, timeline.assets, timeline.starts[:-1]
    is_meter = orders["event"] == "meter"
    jobs = orders.only(
        "number", "time", "moment", "usage", "event", "failure_mode", "cost", "import_id", "line"
    )
    ends = _ends(timeline, jobs.take(is_plain[orders["number"]] & ~is_meter))
    number, usage, outcome = ends["number"], ends["usage"], ends["outcome"]
    opens = np.diff(number, prepend=-1) != 0
    first = np.flatnonzero(opens)[opens.cumsum() - 1]

    # The part that an end belongs to was put in by the asset's last replacement before it.
    renews = outcome != "repaired"
    fitting = np.roll(np.maximum.accumulate(np.where(renews, np.arange(number.size), -1)), 1)
    is_known = ~opens & (fitting >= first)
    born = np.where(is_known, usage[fitting], np.nan)
    life = renews.cumsum() - renews
    life = life - life[first]
    entry = np.where(opens | np.roll(renews, 1), 0.0, np.roll(usage, 1) - born)
    watched, seen = assets["watched_usage"][number], orders["usage"][starts][number]
    running = outcome == "in_service"

    nothing, no = np.full(number.size, None), np.zeros(number.size, bool)
    every = Rows(
        {
            "asset_id": assets["asset_id"][number],
            "life": life,
            "entry_age": np.where(watched > born, np.maximum(entry, watched - born), entry),
            "age_lower": np.full(number.size, np.nan),
            "age": usage - born,
            "outcome": outcome,
            "count": np.ones(number.size),
            "failure_mode": np.where(
                ends["failure_mode"].astype(bool), ends["failure_mode"], nothing
            ),
            "cost": np.where(ends["cost"] > 0, ends["cost"], np.nan),
            "started": np.where(is_known, ends["moment"][fitting], _NO_DATE),
            "ended": ends["moment"],
            "orders": _places(ends, opens, running),
            "import_id": np.maximum.reduceat(orders["import_id"], starts).astype(float)[number],
            "pace": assets["pace"][number],
            "written": no,
            "last_seen": np.full(number.size, _NO_DATE),
            "attributes": nothing,
        }
    )
    is_watched = running | (ends["time"] >= timeline.watched_from)
    is_start = opens & (outcome == "removed") & (usage <= seen)
    is_install = ends["event"] == "install"
    states = every.having(
        current_age=every["age"], least_age=usage - np.where(life == 0, seen, born)
    )
    firsts = every.having(
        outcome=np.where(ends["event"] == "retire", "retired", outcome),
        listed=np.logical_or.reduceat(is_meter, starts)[number],
        dated=no,
    )
    return PlainLives(
        every.take(is_watched & ~is_start),
        states.only(*STATE).take(running),
        firsts.only(*FIRST).take(opens & is_watched & ~is_install),
        int((opens & is_install).sum()),
    )


def _ends(timeline: Timeline, jobs: Rows) -> Rows:
    """Each job ends a stretch of life, and so does the present, unless the asset has retired."""
    codes, events = pd.factorize(jobs["event"])
    outcome = np.array([OUTCOMES[event] for event in events], object)[codes]
    is_last = np.diff(jobs["number"], append=-1) != 0
    copies = 1 + (is_last & (jobs["event"] != "retire"))
    ends = jobs.having(outcome=outcome).take(np.arange(len(jobs)).repeat(copies))
    now = copies.cumsum()[copies > 1] - 1
    ends["usage"][now] = timeline.assets["usage"][ends["number"][now]]
    ends["moment"][now], ends["outcome"][now] = timeline.now, "in_service"
    ends["event"][now], ends["failure_mode"][now], ends["cost"][now] = None, None, np.nan
    return ends


def _places(ends: Rows, opens: NDArray[np.bool_], running: NDArray[np.bool_]) -> NDArray:
    """Of the order that began each stretch and the one that ended it, where there are such."""
    own = list(zip(ends["import_id"].tolist(), ends["line"].tolist(), strict=True))
    places = np.fromiter(zip(own[-1:] + own, own, strict=False), object, len(own))
    single = np.flatnonzero(opens | running).tolist()  # the present is a copy of the last job
    places[single] = np.fromiter(((own[index],) for index in single), object, len(single))
    return places
