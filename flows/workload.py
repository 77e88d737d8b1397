"""Works out which classes have changed since their last result, and puts them into batches."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from importlib.metadata import version

import numpy as np

from ..advice.movement import Origin
from ..config.findings import Finding
from ..db.freshness import Seen
from ..db.from_rows import earlier_result
from ..db.inputs import Inputs
from ..db.runs import Held
from ..records.class_records import ClassRecords
from ..records.coverage import with_logs
from ..records.history import AsOf
from .batches import Batch, PendingClass

BATCH_CLASSES, BATCH_ROWS = 50, 200_000


class Workload:  # no dataclass, because Prefect would walk through its every field
    """What a run has to do. `unchanged` gives the run whose result still holds for a class.

    `findings` are about the input as a whole, and `fingerprint` is of all that the run looked at.
    """

    def __init__(
        self,
        batches: list[Batch],
        unchanged: dict[str, int],
        findings: list[Finding],
        fingerprint: str,
        seen: Seen,
    ) -> None:
        self.batches, self.unchanged = batches, unchanged
        self.findings, self.fingerprint, self.seen = findings, fingerprint, seen


def find_workload(
    inputs: Inputs,
    held: Mapping[str, Held],
    as_of: AsOf,
    optimiser: str,
    only: Sequence[str],
    force: bool,
) -> Workload:
    """With `only`, just those classes and their families are looked at."""
    common = version("wearout"), optimiser
    changed: list[list[PendingClass]] = []
    unchanged: dict[str, int] = {}
    fingerprints: list[str] = []
    for members in _families(with_logs(inputs.classes, as_of).values()):
        if only and not any(records.name in only for records in members):
            continue
        origins = dict(_origins(members, as_of, common))
        fingerprints += [origin.fingerprint for origin in origins.values()]
        if not force and all(_holds(held.get(name), origins[name]) for name in origins):
            unchanged |= {name: held[name].run_id for name in origins}
        else:
            changed.append([_pending(r, origins[r.name], held.get(r.name), force) for r in members])
    batches = [Batch(classes, as_of, optimiser == "stock") for classes in _batched(changed)]
    return Workload(batches, unchanged, inputs.findings, _hash(fingerprints), inputs.seen)


def _hash(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def _families(classes: Iterable[ClassRecords]) -> Iterable[list[ClassRecords]]:
    """A class with no family is one by itself."""
    groups: dict[tuple[str, str], list[ClassRecords]] = {}
    for records in classes:
        family = records.settings.family
        key = ("family", family) if family else ("class", records.name)
        groups.setdefault(key, []).append(records)
    return groups.values()


def _origins(
    members: list[ClassRecords], as_of: AsOf, common: object
) -> Iterator[tuple[str, Origin]]:
    digests = [records.digest() for records in members]
    wholes = [
        _hash(records.name, digest, _settings(records), _cover(records))
        for records, digest in zip(members, digests, strict=True)
    ]
    for index, records in enumerate(members):
        family, aged = _hash(wholes[:index] + wholes[index + 1 :]), []
        if as_of.is_now and "lifetimes" in records.rows:  # ages run on from the day of import
            days = np.unique(records.rows["lifetimes"]["imported_at"])
            aged = days[days < as_of.moment].tolist()
        origin = Origin(
            fingerprint=_hash(common, wholes[index], family, as_of.moment, aged),
            settings=records.settings,
            own_unit=records.own_unit,
            records=digests[index],
            family=family,
            as_of=str(as_of.moment),
            as_of_is_now=as_of.is_now,
            logs=records.logs,
        )
        yield records.name, origin


def _settings(records: ClassRecords) -> list[object]:
    return [records.settings.given(), records.own_unit, records.currency, records.findings]


def _cover(records: ClassRecords) -> list[object]:
    """What other classes' orders say of this one. The imports' numbers change no result."""
    return [(log.start, log.silences, log.departed) for log in records.logs]


def _holds(result: Held | None, origin: Origin) -> bool:
    return result is not None and result.fingerprint == origin.fingerprint and not result.stale


def _pending(records: ClassRecords, origin: Origin, last: Held | None, force: bool) -> PendingClass:
    if last is None:
        return PendingClass(records, origin, None)
    earlier = earlier_result(last.detail)
    return PendingClass(records, origin, replace(earlier, workings=None) if force else earlier)


def _effort(records: ClassRecords) -> int:
    """In plain classes. Slow ones go in smaller batches, so that a few of them use every core."""
    own = records.settings
    is_slow = own.opportunity or own.used or own.block_cost or own.discount_rate
    return 12 if is_slow or "readings" in records.rows else 1


def _batched(families: list[list[PendingClass]]) -> Iterator[list[PendingClass]]:
    batch: list[PendingClass] = []
    size = effort = 0
    for members in families:
        batch += members
        size += sum(len(rows) for pending in members for rows in pending.records.rows.values())
        effort += sum(_effort(pending.records) for pending in members)
        if effort >= BATCH_CLASSES or size >= BATCH_ROWS:
            yield batch
            batch, size, effort = [], 0, 0
    if batch:
        yield batch
