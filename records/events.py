"""Work orders to lives."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from numpy.typing import DTypeLike

from ..config.findings import Code, Finding
from . import meter
from .history import FIRST, LIFE, STATE, AsOf, History
from .lookup import numbered_by_name
from .order_kinds import are, kinds_of
from .order_lines import order_days
from .order_walk import Ledger, walk
from .plain_orders import plain_assets, plain_lives
from .rows import Rows
from .second_orders import join_second_orders
from .timeline import timeline_of
from .words import counted, listing

_USED = "asset_id", "date", "meter", "event", "failure_mode", "cost", "order_id"


def _ties_are_real(events: Rows) -> bool:
    """Where most repairs have a twin, it is the export that repeats itself."""
    if (undated := are(events, "repair") & np.isnat(events["date"])).sum() < 8:
        return True
    repairs = events.take(undated)
    names = "asset_id", "meter", "order_id", "cost"
    return pd.DataFrame({name: repairs[name] for name in names}).duplicated(keep=False).mean() < 0.9


def lives_from_events(
    events: Rows,
    as_of: AsOf,
    unit: str,
    metered: bool,
    observed_from: np.datetime64 | None,
    own_paces: Mapping[str, float],
    class_pace: float,
    same_job_days: float | None,
) -> History:
    """The paces are the configured usage per day, of some assets and of the class, or NaN."""
    events = events.only(*_USED, "import_id", "line").where(~(events["date"] > as_of.cutoff))
    number, names = numbered_by_name(events["asset_id"])
    events = events.having(number=number, kind=kinds_of(events["event"]))
    dates = events["date"][~np.isnat(events["date"])]
    now = max(as_of.moment, dates.max()) if dates.size else as_of.moment
    day, ledger = meter.days(events["date"]), Ledger(_ties_are_real(events))
    events, joined = join_second_orders(events.having(day=order_days(events, day)), same_job_days)
    timeline = timeline_of(
        events.having(day=day), names, now, observed_from, metered, own_paces, class_pace
    )
    for note in timeline.notes:
        ledger.note(*note)
    is_plain = plain_assets(timeline)
    plain = plain_lives(timeline, is_plain)
    for number in np.flatnonzero(~is_plain).tolist():
        walk(ledger, timeline, number)

    lives = _by_asset(plain.lives, ledger.lives, LIFE)
    assets = _by_asset(plain.assets, ledger.assets, STATE)
    first_lives = _by_asset(plain.first_lives, ledger.first_lives, FIRST)
    # Interpolated usage can differ from its own reading by a rounding error.
    lives = lives.having(
        age=lives["age"].round(9), entry_age=np.minimum(lives["entry_age"], lives["age"]).round(9)
    )
    assets = assets.having(current_age=assets["current_age"].round(9))
    findings = *ledger.findings(), *joined, *_idle(assets)
    installed = len(ledger.installed) + plain.installed
    if installed > len(ledger.reinstalled) > 0:  # then those parts failed on their first day
        first_lives = first_lives.take(~pd.Index(first_lives["asset_id"]).isin(ledger.reinstalled))
        dead = pd.Index(lives["asset_id"]).isin(ledger.reinstalled) & (lives["life"] == 0)
        dead &= (lives["outcome"] == "failed") & np.isnan(lives["age"])
        lives = lives.having(
            age=np.where(dead, 0.0, lives["age"]),
            entry_age=np.where(dead, 0.0, lives["entry_age"]),
            started=np.where(dead, lives["ended"], lives["started"]),
        )
    return History(unit, lives, assets, findings, timeline.meters, first_lives=first_lives)


def _by_asset(plain: Rows, walked: Sequence[tuple], types: Mapping[str, DTypeLike]) -> Rows:
    if not walked:
        return plain
    both = Rows.join([plain, Rows.of(walked, types)])
    return both.take(np.argsort(both["asset_id"], kind="stable")) if len(plain) else both


def _idle(assets: Rows) -> list[Finding]:
    if not (idle := assets["asset_id"][assets["pace"] == 0]).size:
        return []
    message = (
        f"{counted(idle.size, 'asset')} had a meter that has stopped. That is taken as idle: no "
        f"ageing, and no due date. If one is running, its meter is broken. Assets: {listing(idle)}."
    )
    return [Finding(Code.IDLE_ASSETS, message, idle[0] if idle.size == 1 else None)]
