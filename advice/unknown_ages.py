"""Brings into the fit the parts that were already in place when the records began."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.empirical import empirical_survival
from ..fitting.encoding import as_numbers
from ..fitting.first_lives import FirstLives
from ..fitting.lives import Lives
from ..fitting.starts import Account, steady, young
from ..policies.words import share
from ..records import meter
from ..records.history import History, has_failed
from ..records.rows import Rows
from ..records.words import counted, day_of, listing
from .arrays import Bools, Texts
from .lives import as_planned_lives
from .silences import Cover

_YOUNG = 4.0  # in log-likelihood, for a young plant to be believed over a steady one
MANY = 5  # lives, for a test of how they began


@dataclass(frozen=True, eq=False)
class Starts:
    """`lives` are to be fitted. `first` has the first lives among them, watched from `day`.

    `rows` are the history's lives, with no age where a start proved false. `head_start` is the age
    of the first parts on that day, if the plant was young. `is_cut` says that lives which began
    before that day count only from it.
    """

    lives: Lives
    rows: Rows
    day: float
    first: Rows
    head_start: float | None = None
    findings: tuple[Finding, ...] = ()
    is_cut: bool = False


def without_first_lives(starts: Starts, *more: Finding) -> Starts:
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


def watch_first_lives(history: History, covered: Cover, first: Rows, day: float) -> Rows:
    """The first lives that show something, each with its usage until it ended and in all."""
    last = np.minimum(covered.first_blind_day(first, day), covered.end)
    ended = meter.days(first["ended"])
    outcome = np.where(ended > last + 1 - 1e-6, "in_service", first["outcome"])
    watched = history.usage(first, day, np.where(outcome == "in_service", last, ended))
    window = history.usage(first, day, np.where(outcome == "retired", ended, np.fmax(last, ended)))
    first = first.having(outcome=outcome, watched=watched, window=window)
    return first.take((watched > 0) & (first["listed"] | (outcome != "in_service")))


def as_first_lives(first: Rows) -> FirstLives:
    # A register that holds no asset without an order may have been made from the orders.
    listed = first["listed"] & ((first["outcome"] == "in_service").any() | first["dated"])
    window = np.where(listed | (first["outcome"] == "retired"), np.inf, first["window"])
    failed, planned = first["outcome"] == "failed", first["outcome"] == "removed"
    return FirstLives(first["watched"], failed, planned, window)


def _goes_with(silent: Bools, values: Texts) -> bool:
    """Whether assets with some values are silent more often, by a chi-squared test at 1%."""
    numbers = pd.Series(as_numbers(values))
    kinds = (numbers > numbers.median()).to_numpy() if len(set(numbers.dropna())) > 6 else values
    codes, share = pd.factorize(kinds, use_na_sentinel=False)[0], silent.mean()
    sizes = np.bincount(codes)
    spread = ((np.bincount(codes, silent) - share * sizes) ** 2 / sizes).sum()
    return 0 < share < 1 and special.chdtrc(sizes.size - 1, spread / (share * (1 - share))) < 0.01


def with_first_lives(
    plain: Starts,
    history: History,
    covered: Cover,
    first: Rows,
    covariates: Sequence[Callable[[Texts], Texts]] = (),
) -> Starts:
    """Each of `covariates` gives its values for asset ids."""
    if not len(first) or not len(first := watch_first_lives(history, covered, first, plain.day)):
        return without_first_lives(plain)
    aged, planned = plain.lives, as_planned_lives(plain.rows)
    # Its span rests on the day that the log began, and one such life says too little of that day.
    is_lone = len(first) == 1 < aged.n_failures and first["outcome"][0] != "in_service"
    if is_lone and not plain.is_cut:
        return without_first_lives(plain)
    silent = first["outcome"] == "in_service"
    is_explained = any(_goes_with(silent, values(first["asset_id"])) for values in covariates)
    if strays := not is_explained and _stray_assets(aged, planned, first, plain.day):
        plain = replace(plain, findings=(*plain.findings, strays))
        if not len(first := first.take(first["outcome"] != "in_service")):
            return without_first_lives(plain)
    lives = as_first_lives(first)
    account = steady(aged, planned, lives)
    if account is None or (account.weibull is None and aged.n_failures > lives.n_failures):
        return without_first_lives(plain)
    if lives.n_failures >= MANY and (new := young(aged, planned, lives)).beats(account, _YOUNG):
        assert new.weibull is not None and new.head_start is not None
        unseen = new.weibull.lifetime.cdf(new.head_start)
        # Once many parts have been renewed off the record, they are no longer of one age.
        account = account if unseen > 0.25 else new
        if unseen > 0.25 or (unseen > 0.02 and lives.n_failures > aged.n_failures):
            message = (
                "The first failures fit neither an old plant nor one that was new when the records "
                "began, as where a fleet has grown. So the parts' ages can only be guessed. Add "
                "install events."
            )
            plain = replace(
                plain, findings=(*plain.findings, Finding(Code.STARTS_IN_DOUBT, message))
            )
    findings = *plain.findings, *_told(account, first, plain.day)
    return replace(
        plain, lives=account.lives, first=first, head_start=account.head_start, findings=findings
    )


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
    if fit and not first["listed"].any() and len(first) > account.lives.all_failures / 5:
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
    without = steady(aged, planned, as_first_lives(others)) if len(others) else Account(aged)
    with_them = steady(aged, planned, as_first_lives(first))
    if without is None or without.weibull is None:
        return None
    counts = np.array([silent.sum(), (~silent & first["listed"]).sum()])
    free = without.score + special.xlogy(counts, counts / counts.sum()).sum()
    if with_them and free - with_them.score < (2 if silent.all() else 5):
        return None
    message = (
        f"{counted(silent.sum(), 'asset')} had no order since {day_of(day)}, which the other lives "
        "make implausible. They may be spare, out of use or named differently in the orders, so "
        "the fit leaves them out and they get no date. Assets: "
        f"{listing(first['asset_id'][silent])}."
    )
    return Finding(Code.SILENT_ASSETS, message)
