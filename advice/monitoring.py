"""What a class's readings say about the class: whether they predict failure, and how well."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..config.findings import Code, Finding
from ..config.models import Condition
from ..fitting.paths import LEAST_READINGS, PathModel, Paths, fit_paths
from ..fitting.replay import Outcome, crossing_ages, replay
from ..policies.lifetime import Lifetime
from ..policies.words import number, share
from ..records.history import History, Series
from ..records.rows import Rows
from ..records.words import counted

FEW_FAILURES = 5
_LEAST_LIVES = 4  # to measure anything by replay
_LEAST_TREND = 4  # standard errors of drift toward the limit


@dataclass(frozen=True, eq=False)
class Monitor:
    """`model` is None where the readings predict nothing. `risk` is the caution of due dates."""

    series: tuple[Series, ...]
    paths: Paths
    limit: float | None
    lead_time: float
    rising: bool
    findings: tuple[Finding, ...] = ()
    model: PathModel | None = None
    outcomes: tuple[Outcome, ...] = ()
    risk: float = 0.01


@dataclass(frozen=True)
class Measured:
    """Geurts's t and p at the cheapest degree of caution, which is `risk`."""

    life_fraction: float
    failure_probability: float
    risk: float


def watch(history: History, condition: Condition | None) -> Monitor | None:
    if not (series := history.series):
        return None
    condition = condition or Condition()
    pairs = [(s.age, s.value) for s in series]
    paths = Paths.of(pairs, [s.end for s in series], [s.outcome == "failed" for s in series])
    limit, start = condition.limit, float(np.median(paths.value[:, 0]))
    monitor = Monitor(series, paths, limit, condition.lead_time, limit is None or limit >= start)
    if (model := fit_paths(paths, limit)) is None:
        message = f"No life has {LEAST_READINGS} readings yet, so they predict nothing. Take more."
        return replace(monitor, findings=(Finding(Code.TOO_FEW_READINGS, message),))
    if model.trend < _LEAST_TREND:
        finding = not_predictive("they show no steady drift toward a limit")
        return replace(monitor, findings=(finding,))
    if math.isnan(model.level):
        message = (
            "The readings have no limit, and fewer than two lives with readings have failed to "
            "show one. Set `condition.limit`."
        )
        return replace(monitor, findings=(Finding(Code.LIMIT_UNKNOWN, message),))
    enough = (paths.sizes >= LEAST_READINGS).sum() >= _LEAST_LIVES
    return replace(
        monitor,
        model=model,
        rising=model.transform.sign > 0,
        findings=tuple(_limit_findings(model, paths, limit)),
        outcomes=tuple(replay(model, paths, monitor.lead_time)) if enough else (),
    )


def _limit_findings(model: PathModel, paths: Paths, limit: float | None) -> Iterator[Finding]:
    if limit is None:
        failures = counted(paths.failed.sum() - model.unwarned, "life", "lives")
        message = (
            f"No limit is set, so it was estimated at {number(model.limit)} from {failures} "
            "that failed. Set `condition.limit` if engineering gives a better one."
        )
        yield Finding(Code.LIMIT_ESTIMATED, message)
    if model.unwarned:
        message = (
            f"{model.unwarned} of {counted(paths.failed.sum(), 'failure')} came well short of "
            "the limit, with no warning, and count against monitoring. Look for another cause."
        )
        yield Finding(Code.FAILURES_WITHOUT_WARNING, message)


def not_predictive(why: str) -> Finding:
    message = (
        f"The readings do not predict failure: {why}. Condition-based replacement is not "
        "recommended. Measure something that tracks the wear more closely, or measure more often."
    )
    return Finding(Code.READINGS_NOT_PREDICTIVE, message)


def lives_from_paths(monitor: Monitor, lives: Rows, failures: float) -> tuple[Rows, Finding] | None:
    """The class's lives with each path run on to the limit, where failures alone would mislead.

    They do when they are few, and when worn units are usually caught before they fail: a fit
    would take those for sound units, and make the life look far too long.
    """
    model, paths = monitor.model, monitor.paths
    if model is None:
        return None
    ages = crossing_ages(model, paths)
    usable = (paths.sizes >= LEAST_READINGS) & ~paths.failed & (ages > 0) & (ages < 10 * paths.end)
    removed = np.array([series.outcome == "removed" for series in monitor.series])
    caught = (usable & removed & (paths.end > 0.7 * ages)).sum()
    if usable.sum() < 3 or (failures >= FEW_FAILURES and caught < failures):
        return None
    last = np.array([series.rows[-1] for series in monitor.series])[usable]
    age, outcome = lives["age"].copy(), lives["outcome"].copy()
    age[last], outcome[last] = ages[usable], "failed"
    entry = np.where(lives["entry_age"] < age, lives["entry_age"], 0.0)
    message = (
        f"With {counted(failures, 'failure')} on record, the lifetime comes from the ages at which "
        f"{usable.sum():,} paths reach the limit of {number(model.limit)}. It leaves out any way "
        "of failing that the readings do not show."
    )
    rows = lives.having(age=age, outcome=outcome, entry_age=entry)
    return rows, Finding(Code.LIFETIME_FROM_READINGS, message)


def measure(monitor: Monitor, life: Lifetime, planned: float, failure: float) -> Measured:
    best = min(
        monitor.outcomes,
        key=lambda o: (planned + (failure - planned) * o.failure_probability) / o.cycle,
    )
    # Geurts's cycle is μ·t·(1 − p/2) long, and t is set so that this is the one measured.
    fraction = min(1.0, best.cycle / (float(life.mean) * (1 - best.failure_probability / 2)))
    return Measured(fraction, best.failure_probability, best.risk)


def measured_finding(monitor: Monitor, measured: Measured) -> Finding:
    message = (
        f"A replay of {counted(len(monitor.series), 'life', 'lives')}, each forecast from the "
        f"others, uses {share(measured.life_fraction)} of a life with "
        f"{share(measured.failure_probability)} failing first. Due dates allow a "
        f"{measured.risk * 100:g}% chance of reaching the limit."
    )
    return Finding(Code.CONDITION_MEASURED, message)
