"""What a class's readings say: about the class, and about each asset in service."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..fitting.paths import LEAST_READINGS, PathModel, Paths, fit_paths
from ..fitting.replay import Outcome, crossing_ages, reading_interval, replay
from ..policies.lifetime import Lifetime
from ..policies.words import number, share
from ..records.build import ClassRecords
from ..records.history import AsOf, History, counted
from ..records.readings import Series, attach
from ..records.rows import Rows
from ..records.schema import Finding

FEW_FAILURES = 5
STALE_AFTER = 3  # usual intervals between readings
_LEAST_LIVES = 4  # to measure anything by replay


@dataclass
class Monitor:
    """`model` is None where the readings predict nothing. `risk` is the caution of due dates."""

    series: list[Series]
    paths: Paths
    limit: float | None
    lead_time: float
    rising: bool
    model: PathModel | None = None
    outcomes: list[Outcome] = field(default_factory=list)
    risk: float = 0.01


def watch(records: ClassRecords, history: History, as_of: AsOf) -> Monitor | None:
    if "readings" not in records.rows or not (
        series := attach(records.rows["readings"], history, as_of)
    ):
        return None
    condition, findings = records.settings.get("condition", {}), history.findings
    pairs = [(s.age, s.value) for s in series]
    paths = Paths.of(pairs, [s.end for s in series], [s.outcome == "failed" for s in series])
    limit, start = condition.get("limit"), float(np.median(paths.value[:, 0]))
    monitor = Monitor(
        series, paths, limit, condition.get("lead_time", 0.0), limit is None or limit >= start
    )
    model = fit_paths(paths, limit)
    if model is None:
        message = f"No life has {LEAST_READINGS} readings yet, so they predict nothing. Take more."
        findings.append(Finding("too_few_readings", "info", message))
    elif model.trend < 4:
        findings.append(not_predictive("they show no steady drift toward a limit"))
    elif math.isnan(model.level):
        message = (
            "The readings have no limit, and fewer than two lives with readings have failed to "
            "show one. Set `condition.limit`."
        )
        findings.append(Finding("limit_unknown", "warning", message))
    else:
        monitor.model, monitor.rising = model, model.transform.sign > 0
        if limit is None:
            failures = counted(paths.failed.sum() - model.unwarned, "life", "lives")
            message = (
                f"No limit is set, so it was estimated at {number(model.limit)} from {failures} "
                "that failed. Set `condition.limit` if engineering gives a better one."
            )
            findings.append(Finding("limit_estimated", "info", message))
        if model.unwarned:
            message = (
                f"{model.unwarned} of {counted(paths.failed.sum(), 'failure')} came well short of "
                "the limit, with no warning, and count against monitoring. Look for another cause."
            )
            findings.append(Finding("failures_without_warning", "info", message))
        if (paths.sizes >= LEAST_READINGS).sum() >= _LEAST_LIVES:
            monitor.outcomes = replay(model, paths, monitor.lead_time)
    return monitor


def not_predictive(why: str) -> Finding:
    message = (
        f"The readings do not predict failure: {why}. Condition-based replacement is not "
        "recommended. Measure something that tracks the wear more closely, or measure more often."
    )
    return Finding("readings_not_predictive", "warning", message)


def lives_from_paths(monitor: Monitor, history: History, failures: float) -> Rows | None:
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
    age, outcome = history.lives["age"].copy(), history.lives["outcome"].copy()
    age[last], outcome[last] = ages[usable], "failed"
    message = (
        f"With {counted(failures, 'failure')} on record, the lifetime comes from the ages at which "
        f"{usable.sum():,} paths reach the limit of {number(model.limit)}. It leaves out "
        "any way of "
        "failing that the readings do not show."
    )
    history.findings.append(Finding("lifetime_from_readings", "info", message))
    entry = np.where(history.lives["entry_age"] < age, history.lives["entry_age"], 0.0)
    return history.lives.having(age=age, outcome=outcome, entry_age=entry)


def measure(monitor: Monitor, life: Lifetime, planned: float, failure: float) -> dict[str, float]:
    """Geurts's t and p at the cheapest degree of caution, which becomes the monitor's."""
    best = min(
        monitor.outcomes,
        key=lambda o: (planned + (failure - planned) * o.failure_probability) / o.cycle,
    )
    monitor.risk, p = best.risk, best.failure_probability
    # His cycle is μ·t·(1 − p/2) long, and t is set so that this is the one measured.
    fraction = min(1.0, best.cycle / (life.mean * (1 - p / 2)))
    return {"life_fraction": fraction, "failure_probability": p}


def measured_finding(monitor: Monitor, figures: dict[str, Any]) -> Finding:
    message = (
        f"A replay of {counted(len(monitor.series), 'life', 'lives')}, each forecast from "
        "the others, "
        f"uses {share(figures['life_fraction'])} of a life with "
        f"{share(figures['failure_probability'])} "
        f"failing first. Due dates allow a {monitor.risk * 100:g}% chance of reaching the limit."
    )
    return Finding("condition_measured", "info", message)


def forecasts(monitor: Monitor, assets: Rows) -> tuple[Rows, Callable[[np.ndarray], np.ndarray]]:
    """For each asset: its last reading, and, where `usable`, its forecast and the age to act at.

    The function gives each asset's chance of failing within spans of age, or NaN.
    """
    size, paths, model = len(assets), monitor.paths, monitor.model
    running = {s.asset_id: i for i, s in enumerate(monitor.series) if s.outcome == "in_service"}
    life = np.array([running.get(asset, -1) for asset in assets["asset_id"]], int)
    has, now = life >= 0, assets["current_age"]
    value = np.where(has, paths.last(paths.value)[life], np.nan)
    count = np.where(has, paths.sizes[life], 0)
    limit = monitor.limit if monitor.limit is not None else model.limit if model else math.nan
    ages, stale = np.full((3, size), np.nan), np.zeros(size, bool)
    line = cover = np.zeros(0)
    if model:
        stale = has & (now - paths.last(paths.age)[life] > STALE_AFTER * reading_interval(paths))
        line, cover = (paths.last(table)[life] for table in model.lines(paths))
        ages = model.failure_age(line, cover, now, np.array([[0.5], [0.1], [monitor.risk]]))
    usable = (count >= LEAST_READINGS) & ~stale & ~np.isnan(ages[2])
    predicted, lower, bound = np.where(usable, ages, np.nan)

    def risks(spans: np.ndarray) -> np.ndarray:
        if model is None:
            return spans * np.nan
        # Failures that give no warning come at a steady rate, whatever the readings say.
        # Half a failure is added, because none so far is not a rate of 0.
        spared = np.exp(-spans * (model.unwarned + 0.5) / paths.end.sum())
        return np.where(usable, 1 - (1 - model.risk(line, cover, now, spans)) * spared, np.nan)

    seen = Rows(
        {
            "value": value,
            "limit": np.full(size, limit),
            "past": value >= limit if monitor.rising else value <= limit,
            "stale": stale,
            "usable": usable,
            "predicted": predicted,
            "lower": lower,
            "act_at": np.maximum(bound - monitor.lead_time, 0),
        }
    )
    return seen, risks
