"""Sets every failure on record against what the fit expects of the same assets in the same time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.distributions import Distribution
from ..fitting.special import pairs
from ..fitting.stretched import stretched
from ..policies.words import number
from ..records import meter
from ..records.history import has_failed
from ..records.lookup import is_in
from ..records.rows import Rows
from ..records.units import YEAR
from ..records.words import counted, day_of
from .arrays import Floats
from .lifetime import Fitted

_PERIODS = 12
_COLUMNS = (
    "asset_id",
    "entry_age",
    "age_lower",
    "age",
    "outcome",
    "count",
    "started",
    "ended",
    "pace",
)
_BY_CHANCE = 0.002  # how often a sound class may be accused


@dataclass(frozen=True)
class SelfCheck:
    """A class with no dates has no figures."""

    observed_per_year: float | None = None
    expected_per_year: float | None = None
    findings: tuple[Finding, ...] = ()


@np.errstate(divide="ignore", invalid="ignore")  # an idle asset has a pace of 0
def check_against_log(fitted: Fitted, life: Distribution) -> SelfCheck:
    if fitted.ageless:  # its rate is the log's own
        return SelfCheck(fitted.ageless.failures_per_year, fitted.ageless.failures_per_year)
    starts, covered = fitted.observed.starts, fitted.observed.cover
    if np.isnat(starts.rows["ended"]).all():
        return SelfCheck()
    ratios = fitted.differences.of_rows if fitted.differences else np.ones(len(starts.rows))
    rows = starts.rows.only(*_COLUMNS).having(ratio=ratios).where(~np.isnat(starts.rows["ended"]))
    if not (first_day := _first_day(fitted, rows)) < covered.end - 1:
        return SelfCheck()
    days = np.linspace(first_day, covered.end, _PERIODS + 1)
    failed = has_failed(rows)
    failed_on = meter.days(rows["ended"][failed])
    period = np.searchsorted(days[1:-1], failed_on)
    observed = np.bincount(period, rows["count"][failed], _PERIODS).astype(float)
    days[-1] += 1  # orders count up to the end of the last day
    expected = np.diff(_expected_by(fitted, life, rows, days[:, None]))
    years = covered.days_since(first_day) / YEAR
    # Rounded dates crowd into some periods, and tell little about any one of them.
    rounded = any(f.code in (Code.AGES_ROUNDED, Code.DATES_TOO_COARSE) for f in fitted.findings)
    rounded = rounded or len({*failed_on.tolist()}) < min(3 * _PERIODS, failed_on.size / 3)
    if rounded:
        observed, expected, days = (
            observed.sum(keepdims=True),
            expected.sum(keepdims=True),
            days[[0, -1]],
        )
    findings = tuple(_mismatch(observed, expected, np.minimum(days, covered.end)))
    return SelfCheck(observed.sum() / years, expected.sum() / years, findings)


def _first_day(fitted: Fitted, rows: Rows) -> float:
    starts = fitted.observed.starts
    began = meter.days(rows["started"]) + np.nan_to_num(rows["entry_age"] / rows["pace"], posinf=0)
    if starts.is_cut:
        began = np.maximum(began, starts.day)
    unknown = len(starts.first) or np.isnan(began).any()
    return float(np.fmin.reduce(began, initial=starts.day if unknown else np.nan))


def _expected_by(fitted: Fitted, life: Distribution, rows: Rows, days: Floats) -> Floats:
    """Up to each day. A life of known age adds its hazard over the running that took place."""
    aged, history = rows.where(rows["age"] > 0), fitted.history
    # A failure within an interval was at risk for about half of it.
    last = np.where(
        has_failed(aged) & (aged["age_lower"] >= 0),
        (aged["age_lower"] + aged["age"]) / 2,
        aged["age"],
    )
    ages = history.age_on(aged.having(age=np.maximum(last, aged["entry_age"])), days)
    hazard = np.asarray(stretched(life, aged["ratio"]).cumulative_hazard(ages))
    known = (hazard if np.isfinite(hazard).all() else np.nan_to_num(hazard)) @ aged["count"]
    return (
        known + _of_first_lives(fitted, life, days) + _of_the_rest(fitted, life, rows, known, days)
    )


def _of_first_lives(fitted: Fitted, life: Distribution, days: Floats) -> Floats:
    starts = fitted.observed.starts
    if not len(first := starts.first):
        return np.zeros(len(days))
    run = np.maximum(fitted.history.usage(first, starts.day, days), 0)
    ratios = fitted.differences.of_first if fitted.differences else 1.0
    if model := fitted.typical_lives.first:
        return model.failure_chance(life, np.minimum(run, first["window"]) / ratios).sum(axis=1)
    ages = (starts.head_start or 0) + np.minimum(run, first["watched"])
    return np.sum(life.cumulative_hazard(ages / ratios), axis=1)


def _of_the_rest(
    fitted: Fitted, life: Distribution, rows: Rows, known: Floats, days: Floats
) -> Floats:
    """Lives that the fit left out are expected to fail as often as it says a position does."""
    if not np.isnan(rows["age"]).any():
        return np.zeros(len(days))
    starts, aged = fitted.observed.starts, rows.take((rows["age"] > 0) & (rows["pace"] > 0))
    rest = rows.take(np.isnan(rows["age"]) & ~is_in(rows["asset_id"], starts.first["asset_id"]))
    if not len(rest) or not len(aged):
        return np.zeros(len(days))
    began = pd.Series(np.nan_to_num(meter.days(rest["started"]), nan=starts.day))
    spans = pd.DataFrame({"began": began, "ended": meter.days(rest["ended"])}).groupby(
        rest["asset_id"]
    )
    began, ended = spans["began"].min().to_numpy(), spans["ended"].max().to_numpy()
    per_day = np.median(aged["pace"]) / life.mean
    if np.isin(rows["outcome"], ["removed", "repaired"]).any():
        per_day = (known[-1] - known[0]) / (
            aged["count"] @ ((aged["age"] - aged["entry_age"]) / aged["pace"])
        )
    return per_day * np.clip(days, began, np.maximum(began, ended)).sum(axis=1)


def _mismatch(observed: Floats, expected: Floats, days: Floats) -> Iterator[Finding]:
    """The run of periods that departs most from the fit, if that is neither chance nor trivial."""
    first, last = pairs(observed.size + 1)
    seen, due = (np.append(0, counts.cumsum()) for counts in (observed, np.maximum(expected, 0)))
    seen, due = seen[last] - seen[first], due[last] - due[first] + 1e-9
    large = np.abs(seen - due) > np.maximum(0.12 * observed.sum(), np.maximum(seen, due) / 3)
    if not large.any():
        return
    chance = np.where(
        seen > due, special.pdtrc(np.maximum(seen - 1, 0), due), special.pdtr(seen, due)
    )
    if not (clear := large & (2 * chance * np.sqrt(first.size) * 2 < _BY_CHANCE)).any():
        return
    worst = int(np.where(clear, chance, np.inf).argmin())
    start, end = days[[first[worst], last[worst]]].tolist()
    count, mean = float(seen[worst]), float(due[worst])
    if count < mean / 5 and first[worst] == 0:
        advice = "If failures were not yet being recorded, set `observed_from` to when that began."
    elif count < mean:
        advice = "Orders may be missing, or the part, its duty or the way of recording has changed."
    else:
        advice = "Look for a common cause, a change in the part or its duty, or lives with no age."
    message = (
        f"From {day_of(start)} to {day_of(end)} the records have "
        f"{counted(count, 'failure')}, where the fit expects {number(mean)} of the same "
        f"assets. {advice}"
    )
    yield Finding(Code.FAILURES_MISMATCH, message)
