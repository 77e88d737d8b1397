"""Tests the starts on record: whether failures were logged from then on, and parts were new."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..fitting.starts import Account, steady, together
from ..policies.words import number
from ..records import meter
from ..records.history import FIRST, History, has_failed
from ..records.rows import Rows
from ..records.words import counted, day_of
from .arrays import Bools
from .lives import as_lives, as_planned_lives
from .silences import Cover
from .unknown_ages import MANY, Starts, as_first_lives, watch_first_lives

# In log-likelihood, for the records to overturn each kind of start.
_LOGGED_LATE, _FALSE_START = 7.0, 2.0


def with_late_logging(plain: Starts, history: History) -> Starts:
    """Parts may have been fitted years before anyone began to record their failures."""
    rows = plain.rows
    jobs = meter.days(rows["ended"][~rows.says("outcome", "in_service")])
    day = float(np.nanmin(jobs, initial=plain.day))
    started = meter.days(rows["started"])
    early = (started < day) & (rows["age"] > 0)
    if early.sum() < MANY or plain.lives.n_failures < 2 * MANY:
        return plain
    first_fitted = float(started[early].min())
    if day - first_fitted < (np.nanmax(jobs) - day) / 10:  # too short a wait to matter
        return plain
    rows = rows.having(entry_age=np.where(early, history.age_on(rows, day), rows["entry_age"]))
    late = Account(as_lives(rows))
    if not late.beats(Account(plain.lives), _LOGGED_LATE):
        return plain
    message = (
        f"No failure is on record before {day_of(day)}, though parts were fitted from "
        f"{day_of(first_fitted)}. That is too long to be chance, so the fit takes recording to "
        "have begun then. Set `observed_from` to the day on which it did."
    )
    findings = *plain.findings, Finding(Code.RECORDS_START, message)
    return replace(plain, lives=late.lives, rows=rows, day=day, findings=findings, is_cut=True)


def without_false_starts(plain: Starts, history: History, covered: Cover) -> tuple[Starts, Rows]:
    """The starts that hold, and all the first lives, with those whose start does not.

    A system's first day is often entered as the day on which every part was fitted. A start from
    before the log may be that of a part which has long since been changed.
    """
    rows, unchanged = plain.rows, (plain, history.first_lives)
    if (doubted := _doubted(plain, len(history.assets))) is None:
        return unchanged
    day = plain.day if plain.is_cut else float(meter.days(rows["started"][doubted]).min())
    marks = np.ones(doubted.sum(), bool)
    first = watch_first_lives(
        history, covered, rows.take(doubted).having(listed=marks, dated=marks), day
    )
    unaged = rows.having(age=np.where(doubted, np.nan, rows["age"]))
    aged, planned = as_lives(unaged), as_planned_lives(unaged)
    if not len(first) or (old := steady(aged, planned, as_first_lives(first))) is None:
        return unchanged
    recorded = together(aged, planned, as_first_lives(first), first["entry_age"])
    lives = counted(len(first), "life", "lives")
    start = f"{lives} start on {day_of(day)}, the first day on record"
    # Unknown ages are the safe account. If by its fit few parts could be as old as recorded, it
    # is the recorded ages that must prove themselves.
    too_old = old.weibull and np.mean(old.weibull.lifetime.survival(first["entry_age"])) < 0.15
    if old.beats(recorded, -_LOGGED_LATE if too_old else _FALSE_START):
        message = f"{start}, but they ended too soon for new parts: those were already in use."
        if plain.is_cut:
            message = (
                f"{lives} start before {day_of(day)}, but the parts then in place did not fail as "
                "parts of those ages would: many had been changed with no order on record."
            )
        message += " Their ages are taken as unknown. Import the true dates, if there are any."
        findings = *plain.findings, Finding(Code.FALSE_START, message)
        others = ~pd.Index(history.first_lives["asset_id"]).isin(first["asset_id"])
        every = Rows.join(
            [Rows({name: first[name] for name in FIRST}), history.first_lives.take(others)]
        )
        return replace(plain, lives=aged, rows=unaged, day=day, findings=findings), every
    if plain.is_cut or not (old.weibull and recorded.weibull):
        return unchanged
    if old.weibull.shape < 1.25 * max(recorded.weibull.shape, 1) or not old.beats(recorded, -1):
        return unchanged
    message = (
        f"{start}. If those parts were already in use then, the shape is "
        f"{number(old.weibull.shape)} and not {number(recorded.weibull.shape)}, and the records "
        "fit both. If they were, remove those starts. If they were new, set `observed_from` to "
        "that day."
    )
    findings = *plain.findings, Finding(Code.STARTS_IN_DOUBT, message)
    return replace(plain, findings=findings), history.first_lives


def _doubted(plain: Starts, n_assets: int) -> Bools | None:
    """The lives that start before a log that was cut, or else on the earliest date on record."""
    rows = plain.rows
    days = np.floor(meter.days(rows["started"]))
    if np.isnan(days).all():
        return None
    doubted = days < np.floor(plain.day) if plain.is_cut else days == np.nanmin(days)
    doubted &= (rows["age"] > 0) & ~rows["written"]
    single = (rows["count"] == 1) & np.isnan(rows["age_lower"])
    many = doubted.sum() >= 0.3 * n_assets and (doubted & has_failed(rows)).sum() >= MANY
    return doubted if many and single[doubted].all() else None
