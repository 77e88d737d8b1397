"""Decides which silences in a log are no evidence of survival, and cuts the lives there."""

import math
from dataclasses import dataclass

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.contest import highest_likelihood
from ..fitting.estimate import FitError, fit_plainly
from ..fitting.lives import Lives
from ..policies.words import share
from ..records import meter
from ..records.class_records import ClassRecords
from ..records.history import AsOf, History
from ..records.logs import Log, Silence
from ..records.rows import Rows
from ..records.words import counted, day_of, listing
from .arrays import Bools, Floats
from .lives import as_lives, as_planned_lives

_IMPLAUSIBLE = 5.0  # −ln of the chance of a silence: under 1 in 150
_GOES_ON = 5  # lives that begin after `observed_until`, for the log to give today's ages
_WORTH_TELLING = 31  # days, or a tenth of a typical life if that is less


@dataclass(frozen=True)
class Blind:
    """Days on which nothing is known of one asset, of those of some imports, or else of any."""

    start: float
    end: float
    imports: tuple[int, ...] = ()
    asset: str | None = None

    def covers(self, rows: Rows) -> Bools:
        if self.asset is not None:
            return rows["asset_id"] == self.asset
        if not self.imports:
            return np.ones(len(rows), bool)
        return np.isin(rows["import_id"], self.imports)


@dataclass(frozen=True, eq=False)
class Cover:
    """`rows` are the lives as far as the records follow them, and `end` the last day covered.

    `told` are the blind spans that `findings` report.
    """

    rows: Rows
    end: float
    blind: tuple[Blind, ...] = ()
    told: tuple[Blind, ...] = ()
    findings: tuple[Finding, ...] = ()

    def days_since(self, day: float) -> float:
        """From that day to the end, without the gaps in which the whole class was unseen."""
        gaps = (b for b in self.blind if day < b.end <= self.end and not b.imports)
        return self.end - day - sum(gap.end - max(gap.start, day) for gap in gaps)

    def first_blind_day(self, rows: Rows, after: float) -> Floats:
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
    vouched = stated is not None and records.settings.observed_from is not None
    blind = [
        Blind(silence.start, silence.end, log.imports if len(records.logs) > 1 else ())
        for log in (() if vouched else records.logs)
        for silence in log.silences
        if (stated is None or silence.end < math.inf) and _is_blind(history, log, silence, now)
    ]
    unknown = list(blind)
    if stated is not None and (last := meter.days(AsOf.at(stated).cutoff)) < now:
        blind.append(Blind(last, math.inf))
        if (meter.days(rows["started"]) > last).sum() < _GOES_ON:
            unknown.append(blind[-1])
    departed = [] if stated else _departed(records, history)
    rows = _cut(history, rows, meter.days(rows["last_seen"]))
    for span in (*blind, *departed):
        begun = history.age_on(rows, min(span.end, now + 1)) > rows["entry_age"]
        hit = span.covers(rows) & (begun | (np.isnan(rows["age"]) & (rows["life"] == 0)))
        rows = _cut(history, rows, np.where(hit, span.start, np.nan))
    ends = [span.start for span in blind if span.end > now]
    end = max(ends) if len(ends) >= max(len(records.logs), 1) or (stated and ends) else now
    told = [span for span in unknown if _matters(history, span, now)]
    findings = tuple(_finding(history, span, now, inferred=stated is None) for span in told)
    findings += (_departure(departed),) if departed else ()
    return Cover(rows, end, (*blind, *departed), (*departed, *told), findings)


def _departed(records: ClassRecords, history: History) -> list[Blind]:
    """The assets that fell silent, and have no order that retires them."""
    days = dict(pair for log in records.logs for pair in log.departed)
    return [Blind(days[a], math.inf, asset=a) for a in history.assets["asset_id"] if a in days]


def _departure(departed: list[Blind]) -> Finding:
    since = listing(f"{span.asset} since {day_of(span.start)}" for span in departed)
    message = (
        f"{counted(len(departed), 'asset')} had no order on any part for too long to be chance, "
        f"while the log went on: {since}. The fit stops there. Add a `retire` order for each that "
        "has gone, or set `observed_until` to today if all are in use."
    )
    return Finding(Code.RECORDS_END, message)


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
    jobs, needed = ~rows.says("outcome", "in_service"), _IMPLAUSIBLE - silence.others
    if (jobs & (rows["age"] > 0)).sum() <= jobs.sum() / 2:
        return silence.own > needed
    ends = meter.days(rows["ended"][jobs])  # a stray order may come before the silence's end
    resumed = ends.min(initial=silence.end, where=ends > silence.start)
    days = silence.start, min(resumed - 1 / 86400, now)
    before, after = (_cut(history, rows, np.full(len(rows), day)) for day in days)
    # Planned work that goes by age is missed too. A campaign comes when it is called.
    by_age = history.last_block is None
    planned = _loss(as_planned_lives(before), as_planned_lives(after)) if by_age else math.nan
    failures = as_lives(before), as_lives(after)
    if math.isnan(own := _loss(*failures)) and math.isnan(planned):
        return silence.own > needed
    needed -= np.nan_to_num(planned)
    # Failures may also have died down of themselves, as those of a weak share do.
    return needed < 0 or (own > needed and _loss(*failures, flexible=True) > needed)


def _loss(before: Lives, after: Lives, flexible: bool = False) -> float:
    """The log-likelihood that the best fit loses by the silence. NaN where there is no fit."""
    try:
        fits = [fit_plainly(lives, "weibull") for lives in (before, after)]
    except FitError:
        return math.nan
    first, second = (highest_likelihood(fit) if flexible else fit.log_likelihood for fit in fits)
    return first - second


def _matters(history: History, span: Blind, now: float) -> bool:
    lasted = meter.days(history.lives["ended"]) - meter.days(history.lives["started"])
    typical = np.median(lasted[lasted > 0]) if (lasted > 0).any() else math.inf
    return bool(min(span.end, now) - span.start >= min(_WORTH_TELLING, typical / 10))


def _finding(history: History, span: Blind, now: float, inferred: bool) -> Finding:
    part, ids = span.covers(history.lives), history.lives["asset_id"]
    whose = "" if part.all() else f" for {share(part.mean())} of the lives ({listing(ids[part])})"
    if span.end <= now:
        message = (
            f"Nothing is on record from {day_of(span.start)} to {day_of(span.end)}{whose}, which "
            "is too long to be chance. The fit leaves that time out, and parts that were in place "
            "then may have been changed. Import the missing orders. If there are none, set "
            "`observed_from` and `observed_until`."
        )
        return Finding(Code.GAP_IN_RECORDS, message)
    why = ", which is too long to be chance" if inferred else ""
    remedy = ", or set `observed_until` to today if nothing has happened" if inferred else ""
    message = (
        f"Nothing is known since {day_of(span.start)}{whose}{why}. The fit stops there. Today's "
        "ages are unknown: they, and the due dates, take it that no part has been changed since. "
        f"Import a newer export{remedy}."
    )
    return Finding(Code.RECORDS_END, message)
