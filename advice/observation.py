"""What a class's records really show, as lives to fit."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..config.findings import Finding
from ..fitting.lives import Lives
from ..records import meter
from ..records.attributes import Attributes
from ..records.class_records import ClassRecords
from ..records.history import NO_FIRST_LIVES, AsOf, History, is_job
from ..records.oddities import dead_on_arrival
from ..records.rows import Rows
from ..records.schema import key
from .false_starts import with_late_logging, without_false_starts
from .lives import as_lives
from .lost_orders import cut_overruns
from .rounding import read_rounding
from .silences import Cover, cover
from .unknown_ages import MANY, Starts, with_first_lives, without_first_lives


@dataclass(frozen=True, eq=False)
class Observed:
    """`starts` has the final rows and lives, and `other_roundings` their other readings.

    `age_shift` is what a written age in service is likely to be short of the true one.
    """

    cover: Cover
    starts: Starts
    other_roundings: tuple[Lives, ...]
    age_shift: float
    findings: tuple[Finding, ...]


def observe(records: ClassRecords, history: History, as_of: AsOf) -> Observed:
    covered = cover(records, history, as_of)
    overruns = cut_overruns(covered.rows, history.unit)
    rounding = read_rounding(overruns.rows, history, records.settings)
    starts = _starts(records, history, covered, rounding.rows)
    findings = (
        *covered.findings,
        *overruns.findings,
        *rounding.findings,
        *starts.findings,
        *dead_on_arrival(starts.rows),
    )
    others = () if len(starts.first) else tuple(map(as_lives, rounding.others))
    return Observed(covered, starts, others, rounding.shift, findings)


def _starts(records: ClassRecords, history: History, covered: Cover, rows: Rows) -> Starts:
    stated = records.settings.observed_from
    day = max((log.start for log in records.logs), default=math.nan)
    day = meter.days(np.datetime64(stated, "s")) if stated else day
    starts = Starts(as_lives(rows), rows, day, NO_FIRST_LIVES, is_cut=stated is not None)
    if math.isnan(day):
        return starts
    starts = starts if stated else with_late_logging(starts, history)
    # A repair leaves the age running, so it says nothing of how old the other parts are.
    if rows.says("outcome", "repaired").any():
        return without_first_lives(starts)
    first = history.first_lives
    # Where replacements were logged before failures were, the starts that they give are sound.
    if not (starts.is_cut and _jobs_before(records, starts.day) >= MANY):
        starts, first = without_false_starts(starts, history, covered)
    attributes, named = Attributes(records), map(key, records.settings.covariates or ())
    kinds = [partial(attributes.of_positions, name) for name in named if name in attributes.names]
    return with_first_lives(starts, history, covered, first, kinds)


def _jobs_before(records: ClassRecords, day: float) -> int:
    count = 0
    if (events := records.rows.get("events")) is not None:
        count += int((is_job(events) & (meter.days(events["date"]) < day)).sum())
    if (lifetimes := records.rows.get("lifetimes")) is not None:
        count += int((meter.days(lifetimes["ended_at"]) < day).sum())
    return count
