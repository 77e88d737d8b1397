"""The four steps of a run, as plain functions: pull, fit, optimise and write."""

import datetime as dt
import hashlib
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from typing import TYPE_CHECKING

import numpy as np

from ..config.errors import InputError
from ..config.models import Settings
from ..db import inputs, runs
from ..db.database import Database
from ..db.results import Row
from ..db.runs import ClassResult
from ..db.sources import pull_source
from ..records.build import ClassRecords
from ..records.history import AsOf
from ..records.schema import Finding

if TYPE_CHECKING:
    from .fit_step import Fitted

BATCH_CLASSES, BATCH_ROWS = 50, 200_000


@dataclass(frozen=True)
class Job:
    """One class to compute. `previous` is the detail of its current result."""

    records: ClassRecords
    fingerprint: str
    inputs: Row
    previous: str | None


# Batch and Work are plain classes, because Prefect walks through a dataclass's every field.
class Batch:
    """Classes that are computed together. A family is never split."""

    def __init__(self, jobs: list[Job], as_of: AsOf, stock: bool) -> None:
        self.jobs, self.as_of, self.stock = jobs, as_of, stock
        self.fitted: list[Fitted | ClassResult] = []
        self.results: list[ClassResult] = []


class Work:
    """What a run has to do. `unchanged` gives the run whose result still holds for a class."""

    def __init__(self, run_id: int, general: list[Finding], whole: bool) -> None:
        self.run_id, self.general, self.whole = run_id, general, whole
        self.fingerprint = ""
        self.batches: list[Batch] = []
        self.unchanged: dict[str, int] = {}


@dataclass(frozen=True)
class RunSummary:
    """`failed` gives the cause for each class that kept its last result."""

    run_id: int
    computed: list[str]
    unchanged: list[str]
    removed: list[str]
    failed: dict[str, str]


def resolve_as_of(as_of: dt.date | str | None) -> AsOf:
    if as_of is None:
        return AsOf.at(dt.date.today(), is_now=True)
    try:
        moment = dt.datetime.fromisoformat(str(as_of).strip())
    except ValueError:
        raise InputError(
            f'The as-of date is "{as_of}". Write it as 2024-03-31 or "2024-03-31 06:00".'
        ) from None
    if not 1900 <= moment.year <= 2200:
        raise InputError(f"The as-of date is {as_of}. It must be from 1900 to 2200.")
    return AsOf.at(moment.astimezone(dt.UTC).replace(tzinfo=None) if moment.tzinfo else moment)


def _hash(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def pull_records(
    settings: Settings, database: Database, say: Callable[[str], None]
) -> inputs.Inputs:
    """Refresh the copies of the sources, and read everything on record."""
    pulled = {
        name: pull_source(
            settings, name, lambda rows, name=name: say(f"Pulling {name}: {rows:,} rows")
        )
        for name in settings.sources
    }
    inputs.mirror_sources(database, pulled)
    return inputs.load(database, settings)


def pull(
    settings: Settings,
    database: Database,
    run_id: int,
    as_of: AsOf,
    classes: Sequence[str] | None,
    force: bool,
    say: Callable[[str], None],
) -> Work:
    """Read the records, and batch the classes whose records or settings have changed."""
    found, held = pull_records(settings, database, say), runs.held_results(database)
    inputs.require_classes(classes or (), found.classes)
    if not (found.classes or held or settings.sources):
        raise InputError(
            "There are no records. Load some with `wearout import FILE`, or add a source."
        )
    groups: dict[tuple[str, str], list[ClassRecords]] = {}
    for name, records in found.classes.items():
        family = records.settings.get("family")
        groups.setdefault(("family", family) if family else ("class", name), []).append(records)
    common = version("wearout"), settings.optimiser, str(as_of.moment)
    work = Work(run_id, found.findings, not classes)
    prints, size = [], 0
    for members in groups.values():
        if classes and not any(records.name in classes for records in members):
            continue
        jobs = _jobs(members, as_of, common, held)
        prints += [job.fingerprint for job in jobs]
        current = [held.get(job.records.name) for job in jobs]
        if not force and all(
            h and h.fingerprint == j.fingerprint and not h.stale
            for h, j in zip(current, jobs, strict=True)
        ):
            work.unchanged |= {j.records.name: held[j.records.name].run_id for j in jobs}
            continue
        if not work.batches or len(work.batches[-1].jobs) >= BATCH_CLASSES or size >= BATCH_ROWS:
            work.batches.append(Batch([], as_of, settings.optimiser == "stock"))
            size = 0
        work.batches[-1].jobs += jobs
        size += sum(len(rows) for records in members for rows in records.rows.values())
    work.fingerprint = _hash(prints)
    return work


def _jobs(
    members: list[ClassRecords], as_of: AsOf, common: object, held: dict[str, runs.Held]
) -> list[Job]:
    digests = {records.name: records.digest() for records in members}
    wholes = [_hash(records.name, digests[records.name], records.settings) for records in members]
    jobs = []
    for index, records in enumerate(members):
        own = {
            "settings": records.settings,
            "records": digests[records.name],
            "family": _hash(wholes[:index] + wholes[index + 1 :]),
            "as_of": str(as_of.moment),
        }
        aged = []
        if as_of.is_now and "lifetimes" in records.rows:  # ages run on from the day of import
            days = np.unique(records.rows["lifetimes"]["imported_at"])
            aged = days[days < as_of.moment].tolist()
        previous = held[records.name].detail if records.name in held else None
        jobs.append(Job(records, _hash(common, records.name, own, aged), own, previous))
    return jobs


def _failure(job: Job, error: Exception) -> ClassResult:
    message = (
        f"The class could not be computed ({type(error).__name__}: {error}). Its last result, if "
        "any, is kept and marked stale. Check its records and settings."
    )
    return ClassResult(job.records.name, error=message)


def fit(batch: Batch) -> Batch:
    from .fit_step import Fitted, fit_class, share_within_families

    fitted: list[Fitted | ClassResult] = []
    for job in batch.jobs:
        try:
            fitted.append(fit_class(job.records, batch.as_of, batch.stock))
        except Exception as error:  # one bad class never stops the others
            fitted.append(_failure(job, error))
    families = [job.records.settings.get("family") for job in batch.jobs]
    for family in filter(None, dict.fromkeys(families)):
        places = [index for index, name in enumerate(families) if name == family]
        try:
            share_within_families([e for i in places if isinstance(e := fitted[i], Fitted)])
        except Exception as error:  # nor does one bad family
            for index in places:
                fitted[index] = _failure(batch.jobs[index], error)
    batch = Batch(batch.jobs, batch.as_of, batch.stock)
    batch.fitted = fitted
    return batch


def optimise(batch: Batch) -> Batch:
    from .decide import decide
    from .movement import note_movement

    results = []
    for job, fitted in zip(batch.jobs, batch.fitted, strict=True):
        if isinstance(fitted, ClassResult):
            results.append(fitted)
            continue
        try:
            result = decide(fitted, batch.as_of)
            result.fingerprint = job.fingerprint
            note_movement(result, job.inputs, job.previous)
        except Exception as error:  # one bad class never stops the others
            result = _failure(job, error)
        results.append(result)
    batch = Batch([], batch.as_of, batch.stock)
    batch.results = results
    return batch


def compute(batch: Batch) -> Batch:
    return optimise(fit(batch))


def write(
    database: Database, work: Work, done: list[Batch], classes: Sequence[str] | None
) -> RunSummary:
    results = [result for batch in done for result in batch.results]
    unchanged = work.unchanged
    if classes:  # the rest of a family lent its evidence, and keeps its own results
        results = [result for result in results if result.name in classes]
        unchanged = {name: run for name, run in unchanged.items() if name in classes}
    gone = runs.publish(
        database, work.run_id, work.fingerprint, results, unchanged, work.general, work.whole
    )
    failed = {result.name: result.error for result in results if result.error}
    computed = [result.name for result in results if not result.error]
    return RunSummary(work.run_id, computed, list(unchanged), gone, failed)
