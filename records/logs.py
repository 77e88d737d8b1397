"""What the files and sources behind a class cover. Times are in days since 1970."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Silence:
    """A long stretch with no order. One that still lasts has an infinite `end`.

    `own` and `others` are −ln of its chance, going by how often this class, and the other classes
    of its log, had orders before it.
    """

    start: float
    end: float
    own: float
    others: float


@dataclass(frozen=True)
class Log:
    """Imports that continue or overlap each other. `start` is the day on which jobs begin.

    `departed` has the class's assets that fell silent on every part, each with its last day.
    """

    imports: tuple[int, ...]
    start: float
    silences: tuple[Silence, ...] = ()
    departed: tuple[tuple[str, float], ...] = ()
