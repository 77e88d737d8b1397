"""What a class's records really show, as lives to fit."""

from dataclasses import dataclass

from ..config.findings import Finding
from ..fitting.lives import Lives
from ..records.classes import ClassRecords
from ..records.history import AsOf, History
from ..records.oddities import dead_on_arrival
from .lives import as_lives
from .rounding import read_rounding
from .silences import Cover, cover
from .unknown_ages import Starts, read_starts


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
    rounding = read_rounding(covered.rows, history, records.settings)
    starts = read_starts(records, history, covered, rounding.rows)
    findings = (
        *covered.findings,
        *rounding.findings,
        *starts.findings,
        *dead_on_arrival(starts.rows),
    )
    others = () if len(starts.first) else tuple(map(as_lives, rounding.others))
    return Observed(covered, starts, others, rounding.shift, findings)
