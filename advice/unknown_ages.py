"""Brings into the fit the parts that were already in place when the records began."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.empirical import empirical_survival
from ..fitting.first_lives import FirstLives
from ..fitting.lives import Lives
from ..fitting.starts import Account, has_plans, steady, together, young
from ..policies.words import number, share
from ..records import meter
from ..records.classes import ClassRecords
from ..records.history import FIRST, History, has_failed
from ..records.rows import Rows
from ..records.words import counted, day_of, listing
from .arrays import Bools
from .lives import as_lives
from .silences import Cover

_CLEAR = 3.0  # in log-likelihood, for one account of the first lives to overturn another
_MANY = 5  # lives that start on one day, or 3 assets in 10 if that is more


@dataclass(frozen=True, eq=False)
class Starts:
    """`lives` are to be fitted. `first` has the first lives among them, watched from `day`.

    `rows` are the history's lives, with no age where a start proved false. `head_start` is the age
    of the first parts on that day, if the plant was young.
    """

    lives: Lives
    rows: Rows
    day: float
    first: Rows
    head_start: float | None = None
    findings: tuple[Finding, ...] = ()


def read_starts(records: ClassRecords, history: History, covered: Cover, rows: Rows) -> Starts:
    stated = records.settings.observed_from
    day = max((log.start for log in records.logs), default=math.nan)
    day = meter.days(np.datetime64(stated, "s")) if stated else day
    plain = Starts(as_lives(rows), rows, day, Rows.of([], FIRST))
    if math.isnan(day):
        return plain
    # A repair leaves the age running, so it says nothing of how old the other parts are.
    if (rows["outcome"] == "repaired").any():
        return _left_out(plain)
    starts = _without_false_starts(plain, history, covered) if stated is None else None
    return starts or _with_first_lives(plain, history, covered, history.first_lives)


def _left_out(starts: Starts, *more: Finding) -> Starts:
    rows = starts.rows
    unknown = has_failed(rows) & np.isnan(rows["age"]) & np.isnat(rows["started"])
    if (unknown := unknown & ~np.isnat(rows["ended"]) & (rows["pace"] >= 0)).any():
        message = (
            f"{counted(unknown.sum(), 'failure')} fell in a first life whose start is not on "
            "record, so the age is unknown and the fit leaves that life out. Add an install event "
            f"to bring it in. Assets: {listing(rows['asset_id'][unknown])}."
        )
        more = Finding(Code.UNKNOWN_START, message), *more
    return replace(starts, findings=(*starts.findings, *more))


def _watched(history: History, covered: Cover, first: Rows, day: float) -> Rows:
    """The first lives that show something, each with its usage until it ended and in all."""
    last = np.minimum(covered.first_blind_day(first, day), covered.end)
    ended = meter.days(first["ended"])
    outcome = np.where(ended > last + 1 - 1e-6, "in_service", first["outcome"])
    watched = history.usage(first, day, np.where(outcome == "in_service", last, ended))
    window = history.usage(first, day, np.where(outcome == "retired", ended, np.fmax(last, ended)))
    first = first.having(outcome=outcome, watched=watched, window=window, last=last)
    return first.take((watched > 0) & (first["listed"] | (outcome != "in_service")))


def _as_first_lives(first: Rows) -> FirstLives:
    # A register that holds no asset without an order may have been made from the orders.
    listed = first["listed"] & ((first["outcome"] == "in_service").any() | first["dated"])
    window = np.where(listed | (first["outcome"] == "retired"), np.inf, first["window"])
    failed, planned = first["outcome"] == "failed", first["outcome"] == "removed"
    return FirstLives(first["watched"], failed, planned, window)


def _planned(rows: Rows) -> Lives:
    rows = rows.take(rows["age"] > 0)
    return Lives.of(
        rows["age"], rows["outcome"] == "removed", rows["entry_age"], None, rows["count"]
    )


def _in_step(first: FirstLives) -> bool:
    """Whether the planned jobs came in campaigns, which leave all parts at one age."""
    ends = np.sort(first.watched[first.planned])
    crowd = np.searchsorted(ends, ends + 0.02 * first.watched.max(), "right") - np.arange(ends.size)
    return bool(has_plans(first) and crowd.max() > max(2, 0.5 * ends.size))


def _with_first_lives(plain: Starts, history: History, covered: Cover, first: Rows) -> Starts:
    if not len(first) or not len(first := _watched(history, covered, first, plain.day)):
        return _left_out(plain)
    aged, planned = plain.lives, _planned(plain.rows)
    if _in_step(_as_first_lives(first)):
        return _left_out(plain)
    if strays := _stray_assets(aged, planned, first, plain.day):
        plain = replace(plain, findings=(*plain.findings, strays))
        if not len(first := first.take(first["outcome"] != "in_service")):
            return _left_out(plain)
    lives = _as_first_lives(first)
    account = steady(aged, planned, lives)
    if account is None or (account.weibull is None and aged.n_failures > lives.n_failures):
        return _left_out(plain)
    if lives.n_failures >= _MANY and _beats(
        new := young(aged, planned, lives), account, _CLEAR + 1
    ):
        assert new.weibull is not None and new.head_start is not None
        if new.weibull.lifetime.cdf(new.head_start) > 0.25:
            message = (
                "The first failures come in a wave, as in neither a new plant nor an old one, so "
                "the parts' ages at the start of the records cannot be inferred. Add install "
                "events."
            )
            return _left_out(plain, Finding(Code.STARTS_IN_DOUBT, message))
        account = new
    findings = *plain.findings, *_told(account, first, plain.day)
    return Starts(account.lives, plain.rows, plain.day, first, account.head_start, findings)


def _beats(one: Account, other: Account, margin: float) -> bool:
    """Only an account that does well as a Weibull is worth the costlier lifetimes."""
    return one.score > other.score + margin - 4 and one.best_score > other.best_score + margin


def _told(account: Account, first: Rows, day: float) -> list[Finding]:
    text = (
        f"{counted(len(first), 'part')} had been fitted before the records began on {day_of(day)}."
    )
    if account.head_start is None:
        text += (
            " The fit takes the plant to be much older than its parts, so that they had all ages."
        )
    else:
        fitted = day_of(day - account.head_start / np.median(first["pace"]))
        text += f" Their failures show that they were fitted together, about {fitted}."
    found = [Finding(Code.UNKNOWN_START, f"{text} Install events would make their ages exact.")]
    lives, fit = account.lives.first, account.weibull
    if fit and not first["listed"].any():
        longest = (account.head_start or 0) + first["window"].max()
        unseen = (
            lives.share_unseen(fit.lifetime) if lives else float(fit.lifetime.survival(longest))
        )
        if unseen > 0.1:
            message = (
                f"Only assets that have had an order are known, and about {share(unseen)} of all "
                "would have had none. Import a register of all the assets: it makes the fit much "
                "firmer, and gives each of them a date."
            )
            found.append(Finding(Code.NO_REGISTER, message))
    return found


def _stray_assets(aged: Lives, planned: Lives, first: Rows, day: float) -> Finding | None:
    """A finding where far more assets have no order than all the other lives allow."""
    if not (silent := first["outcome"] == "in_service").any() or not aged.n_failures:
        return None
    cycles = Lives.of(aged.age, aged.failed, aged.entry, None, aged.count)
    left = empirical_survival(cycles)[1][-1]
    left *= empirical_survival(planned)[1][-1] if planned.n_failures else 1
    if not silent.all() and left > 0.3:  # whole lives are too short to contradict a register
        return None
    others = first.take(~silent)
    without = steady(aged, planned, _as_first_lives(others)) if len(others) else Account(aged)
    together_ = steady(aged, planned, _as_first_lives(first))
    if without is None or without.weibull is None:
        return None
    counts = np.array([silent.sum(), (~silent & first["listed"]).sum()])
    free = without.score + special.xlogy(counts, counts / counts.sum()).sum()
    if together_ and free - together_.score < (2 if silent.all() else 5):
        return None
    message = (
        f"{counted(silent.sum(), 'asset')} had no order since {day_of(day)}, which the other lives "
        "make implausible. They may be spare, out of use or named differently in the orders, so "
        "the fit leaves them out and they get no date. Assets: "
        f"{listing(first['asset_id'][silent])}."
    )
    return Finding(Code.SILENT_ASSETS, message)


def _on_first_day(rows: Rows, n_assets: int) -> Bools | None:
    """The lives that start on the earliest date on record, if there are many."""
    days = rows["started"].astype("datetime64[D]")
    if np.isnat(days).all():
        return None
    same = (days == days[~np.isnat(days)].min()) & (rows["age"] > 0)
    plain = (rows["count"] == 1) & (rows["entry_age"] == 0) & np.isnan(rows["age_lower"])
    many = same.sum() >= max(_MANY, 0.3 * n_assets) and (same & has_failed(rows)).sum() >= _MANY
    return same if many and plain[same].all() and not rows["written"][same].any() else None


def _without_false_starts(plain: Starts, history: History, covered: Cover) -> Starts | None:
    """A system's first day is often entered as the day on which every part was fitted."""
    rows = plain.rows
    if (same := _on_first_day(rows, len(history.assets))) is None:
        return None
    day, marks = float(meter.days(rows["started"][same]).min()), np.ones(same.sum(), bool)
    first = rows.take(same).having(listed=marks, dated=marks)
    first = Rows({name: first[name] for name in FIRST})
    unaged = rows.having(age=np.where(same, np.nan, rows["age"]))
    aged, planned = as_lives(unaged), _planned(unaged)
    lives = _as_first_lives(watched := _watched(history, covered, first, day))
    if not len(watched) or _in_step(lives) or (old := steady(aged, planned, lives)) is None:
        return None
    new = together(aged, planned, lives, 0.0)
    if old.weibull is None or not _beats(old, new, -1):
        return None
    start = (
        f"{counted(len(first), 'life', 'lives')} start on {day_of(day)}, the first day on record"
    )
    if _beats(old, new, _CLEAR - 1):
        message = (
            f"{start}, but they ended too soon for new parts: those parts were already in use. "
            "Their ages are taken as unknown. Import the true installation dates, if there are any."
        )
        doubted = Starts(
            aged, unaged, day, plain.first, None, (Finding(Code.FALSE_START, message),)
        )
        others = history.first_lives.take(
            ~pd.Index(history.first_lives["asset_id"]).isin(first["asset_id"])
        )
        return _with_first_lives(doubted, history, covered, Rows.join([first, others]))
    if new.weibull is None or old.weibull.shape < 1.25 * max(new.weibull.shape, 1):
        return None
    message = (
        f"{start}. If those parts were already in use then, the shape is "
        f"{number(old.weibull.shape)} and not {number(new.weibull.shape)}, and the records fit "
        "both. If they were, remove those starts. If they were new, set `observed_from` to that "
        "day."
    )
    doubt = replace(plain, findings=(Finding(Code.STARTS_IN_DOUBT, message),))
    return _with_first_lives(doubt, history, covered, history.first_lives)
