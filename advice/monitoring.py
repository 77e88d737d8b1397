"""What a class's readings say about the class: whether they predict failure, and how well."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..config.findings import Code, Finding
from ..config.models import Condition
from ..fitting.forewarning import CLEAR, forewarning
from ..fitting.left_out import LeftOut, as_one, ended_at_limit, sample_of
from ..fitting.paths import LEAST_READINGS, PathModel, fit_paths
from ..fitting.replay import Outcome, crossing_ages, replay
from ..fitting.rise import RiseModel
from ..fitting.rise_fit import LEAST_FAILURES, caught_at, fit_rise, is_whole
from ..fitting.traces import Signals, Trace, as_paths
from ..fitting.wear_index import WearIndex, fit_index
from ..policies.lifetime import Lifetime
from ..policies.words import number, share
from ..records.history import History, Series
from ..records.rows import Rows
from ..records.words import counted
from .signals import readings_of

FEW_FAILURES = 5
_LEAST_LIVES = 4  # to measure anything by replay
_LEAST_TREND = 4  # standard errors of drift toward the limit
_CLEARLY = 0.9  # of another forecast's loss, to be the better one


@dataclass(frozen=True, eq=False)
class Monitor:
    """`traces` has the readings of each of `series`, or their `index` where there are several.

    `model` is None where they predict nothing, and `verdict` may then rule monitoring out.
    `beats_age` says that its forecasts of lives that were left out did. `risk` is the caution of
    due dates. `sample` has the lives that are learned from, and `failures` counts the failed ones
    that were read to their end. `straying` are the assets with a signal that departs from the rest.
    """

    series: tuple[Series, ...]
    traces: tuple[Trace, ...]
    sample: Sequence[Signals]
    straying: tuple[str, ...]
    failures: int
    limit: float | None
    lead_time: float
    rising: bool
    index: WearIndex | None = None
    findings: tuple[Finding, ...] = ()
    verdict: Finding | None = None
    model: PathModel | RiseModel | None = None
    beats_age: bool = False
    outcomes: tuple[Outcome, ...] = ()
    risk: float = 0.01

    def noting(self, *findings: Finding) -> "Monitor":
        return replace(self, findings=(*self.findings, *findings))

    def ruled_out(self, why: str) -> "Monitor":
        verdict = judge(self, why)
        return replace(self.noting(verdict), verdict=verdict)


@dataclass(frozen=True)
class Measured:
    """Geurts's t and p at the cheapest degree of caution, which is `risk`."""

    life_fraction: float
    failure_probability: float
    risk: float


def watch(history: History, condition: Condition | None) -> Monitor | None:
    if not history.series:
        return None
    condition = condition or Condition()
    read = readings_of(history, condition)
    sample, limit = sample_of(read.signals), read.limit
    index = fit_index(sample) if len(read.names) > 1 else None
    pairs = [p for p in zip(read.lives, as_one(read.signals, index), strict=True) if p[1].age.size]
    traces = tuple(trace for _, trace in pairs)
    monitor = Monitor(
        series=tuple(series for series, _ in pairs),
        traces=traces,
        sample=sample,
        straying=tuple(
            life.asset_id
            for life, own in zip(read.lives, read.signals, strict=True)
            if index and life.outcome == "in_service" and index.strays(own)
        ),
        failures=sum(any(map(is_whole, life.values())) for life in read.signals),
        limit=limit,
        lead_time=condition.lead_time,
        rising=limit is None or bool(limit >= np.median([trace.value[0] for trace in traces])),
        index=index,
        findings=read.findings,
    )
    if max(t.age.size for life in read.signals for t in life.values()) < LEAST_READINGS:
        message = f"No life has {LEAST_READINGS} readings yet, so they predict nothing. Take more."
        return monitor.noting(Finding(Code.TOO_FEW_READINGS, message))
    if not traces:
        return monitor.ruled_out("none of the signals moves one way toward failure")
    return _with_best_model(monitor)


def _with_best_model(monitor: Monitor) -> Monitor:
    """The line is the plainer model and needs no failures, so the rise has to be clearly better."""
    line = fit_paths(as_paths(monitor.traces), monitor.limit)
    line = line if line and line.trend >= _LEAST_TREND else None
    known = ended_at_limit(as_one(monitor.sample, monitor.index), monitor.limit)
    known = [trace for trace in known if trace.age.size]
    if sum(map(is_whole, known)) >= LEAST_FAILURES and (rise := fit_rise(known)):
        trial = LeftOut(monitor.sample, monitor.index is not None, monitor.limit)
        if scores := trial.scores(with_line=line is not None):
            beats_age = min(scores.rise, scores.line) < _CLEARLY * scores.age
            if scores.rise < _CLEARLY * min(scores.age, scores.line):
                outcomes = trial.replay(scores.trust, monitor.lead_time)
                return _with_rise(monitor, replace(rise, trust=scores.trust), outcomes)
            if scores.line > scores.age:
                return monitor.ruled_out("forecasts from them do no better than age alone")
            monitor = replace(monitor, beats_age=beats_age)
    return _with_line(monitor, line) if line else monitor.ruled_out("they show no steady drift")


def _with_rise(monitor: Monitor, model: RiseModel, outcomes: Sequence[Outcome]) -> Monitor:
    rising, failures = model.scale.span > 0, min(model.failures, monitor.failures)
    monitor = replace(monitor, model=model, rising=rising, beats_age=True, outcomes=tuple(outcomes))
    return monitor.noting(*_unwarned(model.unwarned, failures, "with no rise in the readings"))


def _with_line(monitor: Monitor, model: PathModel) -> Monitor:
    if math.isnan(model.level):
        message = (
            "The readings have no limit, and fewer than two lives with readings have failed to "
            "show one. Set `condition.limit`."
        )
        return monitor.noting(Finding(Code.LIMIT_UNKNOWN, message))
    paths = as_paths(monitor.traces)
    failures, enough = (
        int(paths.failed.sum()),
        (paths.sizes >= LEAST_READINGS).sum() >= _LEAST_LIVES,
    )
    if monitor.limit is None and monitor.index is None:
        message = (
            f"No limit is set, so it was estimated at {number(model.limit)} from "
            f"{counted(failures - model.unwarned, 'life', 'lives')} that failed. Set "
            "`condition.limit` if engineering gives a better one."
        )
        monitor = monitor.noting(Finding(Code.LIMIT_ESTIMATED, message))
    how = "well short of the limit, with no warning"
    return replace(
        monitor.noting(*_unwarned(model.unwarned, failures, how)),
        model=model,
        rising=model.transform.sign > 0,
        outcomes=tuple(replay(model, paths, monitor.lead_time)) if enough else (),
    )


def _unwarned(count: int, failures: int, how: str) -> Iterator[Finding]:
    if count:
        message = (
            f"{count} of {counted(failures, 'failure')} came {how}, and count against monitoring. "
            "Look for another cause."
        )
        yield Finding(Code.FAILURES_WITHOUT_WARNING, message)


def judge(monitor: Monitor, why: str) -> Finding:
    """Why monitoring is not recommended. The readings get the blame only if they deserve it."""
    names = sorted({name for life in monitor.sample for name in life})
    warnings = (forewarning([own[name] for own in monitor.sample if name in own]) for name in names)
    # Among many signals, one stands out sooner by chance.
    clear = math.sqrt(CLEAR**2 + 2 * math.log(len(names)))
    if monitor.beats_age:
        message = (
            "The readings forecast failure better than age does, but in the replay acting on them "
            f"costs no less than going by age. It has {counted(monitor.failures, 'failure')} to go "
            "by. More of them, readings taken more often or a shorter lead time may change that."
        )
        return Finding(Code.READINGS_NOT_FOLLOWED, message)
    if any(np.abs(warning).max() > clear for warning in warnings):
        message = (
            "Units about to fail do read differently from others of their age, but wearout's "
            "models of a path cannot turn that into a date, so monitoring is not recommended. "
            "Keep the readings, and look at them for an alarm level of your own."
        )
        return Finding(Code.READINGS_NOT_FOLLOWED, message)
    if monitor.failures < 2 * LEAST_FAILURES:
        one = " To go by one signal and its limit, set `condition.signal`." if monitor.index else ""
        message = (
            f"With {counted(monitor.failures, 'failure')} read to the end, it cannot yet be told "
            f"whether the readings give warning: so far {why}. Monitoring is not recommended until "
            f"they do. Keep taking them.{one}"
        )
        return Finding(Code.READINGS_UNPROVEN, message)
    message = (
        f"The readings do not predict failure: {why}, and units about to fail read like others of "
        "their age. Condition-based replacement is not recommended. Measure something that tracks "
        "the wear more closely, or measure more often."
    )
    return Finding(Code.READINGS_NOT_PREDICTIVE, message)


def lives_from_paths(monitor: Monitor, lives: Rows, failures: float) -> tuple[Rows, Finding] | None:
    """The class's lives with each path run on to its end, where failures alone would mislead.

    They do when they are few, and when worn units are usually caught before they fail: a fit
    would take those for sound units, and make the life look far too long.
    """
    if (model := monitor.model) is None:
        return None
    paths = as_paths(monitor.traces)
    if isinstance(model, PathModel):
        ages, least = crossing_ages(model, paths), failures
    else:  # a path that has not begun to rise says nothing of its end
        ended = ended_at_limit(monitor.traces, monitor.limit)
        ages = np.fmin(caught_at(model, ended), [t.end if t.failed else np.nan for t in ended])
        least = failures / 2
    usable = (paths.sizes >= LEAST_READINGS) & ~paths.failed & (ages > 0) & (ages < 10 * paths.end)
    removed = np.array([series.outcome == "removed" for series in monitor.series])
    caught = (usable & removed & (paths.end > 0.7 * ages)).sum()
    if usable.sum() < 3 or (failures >= FEW_FAILURES and caught < least):
        return None
    last = np.array([series.rows[-1] for series in monitor.series])[usable]
    age, outcome = lives["age"].copy(), lives["outcome"].copy()
    age[last], outcome[last] = ages[usable], "failed"
    entry = np.where(lives["entry_age"] < age, lives["entry_age"], 0.0)
    level = "the level of a failure" if monitor.index else f"the limit of {number(model.limit)}"
    message = (
        f"With {counted(failures, 'failure')} on record, the lifetime comes from the ages at which "
        f"{usable.sum():,} paths reach {level}. It leaves out any way of failing that the "
        "readings do not show."
    )
    rows = lives.having(age=age, outcome=outcome, entry_age=entry)
    return rows, Finding(Code.LIFETIME_FROM_READINGS, message)


def measure(monitor: Monitor, life: Lifetime, planned: float, failure: float) -> Measured:
    best = min(
        monitor.outcomes,
        key=lambda o: (planned + (failure - planned) * o.failure_probability) / o.cycle,
    )
    # Geurts's cycle is μ·t·(1 − p/2) long, and t is set so that this is the one measured.
    mean = best.mean_life or float(life.mean)
    fraction = min(1.0, best.cycle / (mean * (1 - best.failure_probability / 2)))
    return Measured(fraction, best.failure_probability, best.risk)


def measured_finding(monitor: Monitor, measured: Measured) -> Finding:
    lives, end = counted(len(monitor.series), "life", "lives"), "reaching the limit"
    if isinstance(monitor.model, RiseModel):
        lives, end = "the lives that ran to their end", "failing first"
    message = (
        f"A replay of {lives}, each forecast from the others, uses "
        f"{share(measured.life_fraction)} of a life with {share(measured.failure_probability)} "
        f"failing first. Due dates allow a {measured.risk * 100:g}% chance of {end}."
    )
    return Finding(Code.CONDITION_MEASURED, message)
