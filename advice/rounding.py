"""Reads ages that were written down in coarse steps as the intervals that they stand for."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from ..fitting.estimate import FitError, fit_plainly
from ..policies.words import span
from ..records.grid import on_grid, step_of_ages, step_of_dates
from ..records.history import History, has_failed
from ..records.rows import Rows
from ..records.units import calendar_rate
from .arrays import Bools, Floats
from .lives import as_lives

_COARSE = 15  # a grid is coarse where the mean failure age is under this many steps
_FEW, _COARSE_FOR_FEW = 5, 5  # with fewer failures, chance outweighs a grid of more steps
_TOO_COARSE = 4  # steps, for dates: lives this short fall within one step, and go unseen
# By how many steps the true age is above the written one, on average.
_OFFSETS = {"completed": 0.5, "nearest": 0.0, "started": -0.5}
_MEANINGS = {
    "completed": "2 steps means between 2 and 3",
    "nearest": "2 steps means between 1.5 and 2.5",
    "started": "2 steps means between 1 and 2",
}


@dataclass(frozen=True, eq=False)
class Rounding:
    """`others` has the same rows under each other kind of rounding that they allow.

    `shift` is what an age in service is likely to be above the written one.
    """

    rows: Rows
    others: tuple[Rows, ...] = ()
    shift: float = 0.0
    findings: tuple[Finding, ...] = ()


def read_rounding(rows: Rows, history: History, settings: ClassSettings) -> Rounding:
    exact = has_failed(rows) & np.isnan(rows["age_lower"]) & (rows["age"] >= 0)
    if settings.ages == "exact" or not exact.any():
        return Rounding(rows)
    if (exact & rows["written"]).any():
        return _written(rows, exact & rows["written"], history.unit, settings.ages)
    if history.meters or np.isnat(rows["ended"][exact]).any():
        return Rounding(rows)
    return _dated(rows, exact, history.unit, history.date_step)


def _steps(step: float, unit: str) -> str:
    return f"whole {unit}" if math.isclose(step, 1) else f"steps of {span(step, unit)}"


def _is_coarse(ages: Floats, counts: Floats, step: float) -> bool:
    """A finer grid still matters if it rounds failures to 0, as it does when lives are random."""
    mean = np.average(ages, weights=counts) + step / 2
    at_zero, just_after = counts @ (ages == 0), counts @ ((ages > 0) & (ages < 3.5 * step))
    steps = _COARSE if counts.sum() >= _FEW else _COARSE_FOR_FEW
    return bool(mean < steps * step or (0 < at_zero <= just_after and mean < 100 * step))


def _written(rows: Rows, failures: Bools, unit: str, stated: str | None) -> Rounding:
    ages, counts = rows["age"][failures], rows["count"][failures]
    step, whole = step_of_ages(ages), bool((ages % 1 == 0).all())
    # A few round numbers make no grid. Many ties do, and so do whole weeks, months or years.
    tied = counts.sum() >= 10 and np.unique(ages).size <= 0.7 * counts.sum()
    if not (step and tied and np.unique(ages).size > 2):
        step = 1.0 if whole and (stated or tied or calendar_rate(unit) < 1) else None
    if step is None or not (stated or _is_coarse(ages, counts, step)):
        return Rounding(rows)
    running = rows["written"] & ~has_failed(rows) & (rows["age"] >= 0)
    rounded = failures | (running & on_grid(rows["age"][running], step).all())
    if stated:
        shift = step * _OFFSETS[stated] * (rounded & running).any()
        return Rounding(_as_intervals(rows, rounded, step, stated), shift=shift)
    readings = {
        kind: _as_intervals(rows, rounded, step, kind) for kind in _kinds(rows, rounded, step)
    }
    kind = max(readings, key=lambda kind: _likelihood(readings[kind]) + 2 * (kind == "completed"))
    message = (
        f"Ages come in {_steps(step, unit)}, which is coarse against the life. They are "
        f'read as "{kind}": {_MEANINGS[kind]}. The bounds allow for the other ways to round '
        'that fit. Set `ages` to "completed", "nearest", "started" or "exact" to narrow them.'
    )
    return Rounding(
        readings.pop(kind),
        tuple(readings.values()),
        step * _OFFSETS[kind] * (rounded & running).any(),
        (Finding(Code.AGES_ROUNDED, message),),
    )


def _kinds(rows: Rows, rounded: Bools, step: float) -> list[str]:
    """Rounding up gives no 0. The other kinds give them about as often as they give a 1."""
    steps, counts = np.round(rows["age"][rounded] / step), rows["count"][rounded]
    if (steps == 0).any():
        return ["completed", "nearest"]
    running = counts @ ((steps == 1) & (rows["outcome"][rounded] != "failed"))
    several = np.unique(steps[rows["outcome"][rounded] != "failed"]).size > 2
    return ["started"] if running >= 8 and several else ["completed", "nearest", "started"]


def _likelihood(rows: Rows) -> float:
    with suppress(FitError):
        return fit_plainly(as_lives(rows), "weibull").log_likelihood
    return -math.inf


def _as_intervals(rows: Rows, rounded: Bools, step: float, kind: str) -> Rows:
    """A failure gets its step's two ends, and a survivor the lower end and the middle."""

    def ends(age: Floats) -> tuple[Floats, Floats]:
        middle = (np.round(age / step) + _OFFSETS[kind]) * step
        return np.maximum(middle - step / 2, 0), np.maximum(middle + step / 2, step / 2)

    (lower, upper), failed, entry = ends(rows["age"]), has_failed(rows), rows["entry_age"]
    age = np.where(rounded, np.where(failed, upper, (lower + upper) / 2), rows["age"])
    entry = np.where(rounded & (entry > 0) & on_grid(entry, step), np.mean(ends(entry), 0), entry)
    return rows.having(
        age=age,
        age_lower=np.where(rounded, lower, rows["age_lower"]),
        entry_age=np.where(rounded, np.minimum(entry, (lower + upper) / 2), entry),
    )


def _dated(rows: Rows, failures: Bools, unit: str, stated: float | None) -> Rounding:
    """The time between two dates that are both rounded is right on average."""
    days, paces = stated or step_of_dates(rows["ended"][failures]), rows["pace"][failures]
    if days is None or not np.ptp(paces) < 1e-9 * paces[0]:
        return Rounding(rows)
    step, ages = days * float(paces[0]), rows["age"][failures]
    if not stated and (ages.size < 10 or ages.mean() >= _COARSE * step):
        return Rounding(rows)
    message = f"Dates come in {_steps(step, unit)}, so each age is read as an interval."
    finding = Finding(Code.AGES_ROUNDED, message)
    if ages.mean() < _TOO_COARSE * step:
        more = (
            "Two failures within one step look like one, which makes random failures pass for wear"
        )
        finding = Finding(Code.DATES_TOO_COARSE, f"{message} {more}. Export exact dates.")
    lower = np.where(failures, np.maximum(rows["age"] - step / 2, 0), rows["age_lower"])
    age = np.where(failures, rows["age"] + step / 2, rows["age"])
    return Rounding(rows.having(age=age, age_lower=lower), findings=(finding,))
