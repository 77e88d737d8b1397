"""Decides which silences in a log are no evidence of survival, and cuts the lives there."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.estimate import FitError, fit_plainly
from ..fitting.lives import Lives
from ..policies.words import share
from ..records import meter
from ..records.classes import ClassRecords
from ..records.history import AsOf, History, has_failed
from ..records.logs import Log, Silence
from ..records.rows import Rows
from ..records.words import day_of, listing
from .arrays import Bools, Floats

_IMPLAUSIBLE = 5.0  # −ln of the chance of a silence: under 1 in 150
_WORTH_TELLING = 31  # days, or a tenth of a typical life if that is less


@dataclass(frozen=True)
class Blind:
    """Days on which nothing is known of the assets of these imports, or with none, of any."""

    start: float
    end: float
    imports: tuple[int, ...] = ()

    def covers(self, rows: Rows) -> Bools:
        if not self.imports:
            return np.ones(len(rows), bool)
        return np.isin(rows["import_id"], self.imports)


@dataclass(frozen=True, eq=False)
class Cover:
    """`rows` are the lives as far as the records follow them, and `end` the last day covered."""

    rows: Rows
    end: float
    blind: tuple[Blind, ...] = ()
    findings: tuple[Finding, ...] = ()

    def first_blind_day(self, rows: Rows, after: float = -math.inf) -> Floats:
        """For each row, the day from which its asset is no longer followed, or infinity."""
        days = np.full(len(rows), np.inf)
        for blind in self.blind:
            if blind.end > after:
                days = np.where(blind.covers(rows), np.minimum(days, blind.start), days)
        return days


def cover(records: ClassRecords, history: History, as_of: AsOf) -> Cover:
    now, rows = meter.days(as_of.moment), history.lives
    if np.isnat(rows["ended"]).all():
        return Cover(rows, math.nan)
    stated = records.settings.observed_until
    blind = [
        Blind(silence.start, silence.end, log.imports if len(records.logs) > 1 else ())
        for log in records.logs
        for silence in log.silences
        if (stated is None or silence.end < math.inf) and _is_blind(history, log, silence, now)
    ]
    if stated is not None and (last := meter.days(AsOf.at(stated).cutoff)) < now:
        blind.append(Blind(last, math.inf))
    rows = _cut(history, rows, meter.days(rows["last_seen"]))
    for span in blind:
        begun = history.age_on(rows, min(span.end, now + 1)) > rows["entry_age"]
        hit = span.covers(rows) & (begun | (np.isnan(rows["age"]) & (rows["life"] == 0)))
        rows = _cut(history, rows, np.where(hit, span.start, np.nan))
    ends = [span.start for span in blind if span.end > now]
    end = max(ends) if len(ends) >= max(len(records.logs), 1) or (stated and ends) else now
    return Cover(rows, end, tuple(blind), tuple(_findings(history, blind, now, stated is None)))


def _cut(history: History, rows: Rows, day: Floats) -> Rows:
    """Each life as it stood on its `day`, where it ended later."""
    if not (late := meter.days(rows["ended"]) > day).any():
        return rows
    return rows.having(
        age=np.where(late, history.age_on(rows, day), rows["age"]),
        age_lower=np.where(late, np.nan, rows["age_lower"]),
        outcome=np.where(late, "in_service", rows["outcome"]),
        ended=np.where(late, meter.moments(day), rows["ended"]),
    )


def _is_blind(history: History, log: Log, silence: Silence, now: float) -> bool:
    """The other classes' evidence adds to this one's, which comes from its fit if it has one."""
    if silence.others > _IMPLAUSIBLE:
        return True
    rows = history.lives.take(np.isin(history.lives["import_id"], log.imports))
    own, jobs = silence.own, rows["outcome"] != "in_service"
    if (jobs & (rows["age"] > 0)).sum() > jobs.sum() / 2:
        before, after = (
            _likelihood(_cut(history, rows, np.full(len(rows), day)))
            for day in (silence.start, min(silence.end - 1 / 86400, now))
        )
        own = own if math.isnan(before - after) else before - after
    return own + silence.others > _IMPLAUSIBLE


def _likelihood(rows: Rows) -> float:
    """Of a Weibull fit to the time until any order, planned or not. NaN where there is none."""
    rows = rows.take(rows["age"] > 0)
    ended = has_failed(rows) | (rows["outcome"] == "removed")
    try:
        lives = Lives.of(rows["age"], ended, rows["entry_age"], count=rows["count"])
        return fit_plainly(lives, "weibull").log_likelihood
    except FitError:
        return math.nan


def _findings(
    history: History, blind: list[Blind], now: float, inferred: bool
) -> Iterator[Finding]:
    lives = history.lives
    lasted = meter.days(lives["ended"]) - meter.days(lives["started"])
    typical = np.median(lasted[lasted > 0]) if (lasted > 0).any() else math.inf
    for span in blind:
        if min(span.end, now) - span.start < min(_WORTH_TELLING, typical / 10):
            continue
        part, ids = span.covers(lives), lives["asset_id"]
        whose = (
            "" if part.all() else f" for {share(part.mean())} of the lives ({listing(ids[part])})"
        )
        if span.end <= now:
            message = (
                f"Nothing is on record from {day_of(span.start)} to {day_of(span.end)}{whose}, "
                "which is too long to be chance. The fit leaves that time out. Import the missing "
                "orders, if there are any."
            )
            yield Finding(Code.GAP_IN_RECORDS, message)
            continue
        why = ", which is too long to be chance" if inferred else ""
        remedy = ", or set `observed_until` to today if nothing has happened" if inferred else ""
        message = (
            f"Nothing is known since {day_of(span.start)}{whose}{why}. The fit stops there. "
            "Today's ages are unknown: they, and the due dates, take it that no part has been "
            f"changed since. Import a newer export{remedy}."
        )
        yield Finding(Code.RECORDS_END, message)
