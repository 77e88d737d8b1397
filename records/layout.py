"""A table with what its columns hold, and one way of reading it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..config.errors import InputError, suggest
from . import cells
from .contents import Contents
from .convert import stage_of
from .names import ENDS, STARTS, UPPERS, is_named
from .options import ReadOptions
from .schema import FAILURE_DATES, READ, REQUIRED, WORDS, key, keys
from .table import Table

OUTCOME = {"lifetimes": "status", "events": "event"}  # the field that says what happened
# These name a life. "Duration" or "Hours" may as well be the length of a job, or a meter.
LIFE_NAMES = keys(
    "age, life, lifetime, time to failure, ttf, state end time, time to f or s, time failed, "
    "age at failure, service life, time in service, uom to failure, uom in service"
)
_TOOL_NAMES = keys(
    "state end time, state f or s, number in state, time to f or s, time failed, freq"
)


@dataclass(frozen=True)
class Grid:
    """A table with what its columns hold. `ignored` are those that the user has set aside."""

    table: Table
    header: list[str]
    contents: Mapping[int, Contents]
    is_headless: bool = False
    ignored: frozenset[int] = frozenset()

    def position(self, column: str) -> int:
        found = [i for i, cell in enumerate(self.header) if cell == column]
        found = found or [i for i, cell in enumerate(self.header) if key(cell) == key(column)]
        if (
            not found
            and column.isdecimal()
            and len(column) < 5
            and 0 < int(column) <= len(self.header)
        ):
            return int(column) - 1
        if not found:
            near = suggest(column, filter(None, self.header))
            raise InputError(f'{self.table.name} has no column "{column}". {near}')
        if len(found) > 1:
            raise InputError(
                f'{self.table.name} has {len(found)} columns named "{column}". Rename all but one, '
                "or give the column's number."
            )
        return found[0]

    def label(self, index: int) -> str:
        """What a flag calls a column."""
        name = self.header[index]
        unique = name and [key(other) for other in self.header].count(key(name)) == 1
        return name if unique and not self.is_headless else str(index + 1)


@dataclass
class Layout:
    """One reading of a table.

    `inferred` are the fields that were found by contents alone. `doubt` is a question that this
    reading cannot go without.
    """

    kind: str
    grid: Grid
    options: ReadOptions
    positions: dict[str, int] = field(default_factory=dict)
    inferred: set[str] = field(default_factory=set)
    doubt: str | None = None
    removal: int | None = None  # the column of removal dates, where `ended_at` has the failures

    def of(self, name: str) -> Contents:
        return self.grid.contents[self.positions[name]]

    def has(self, *names: str) -> bool:
        return all(name in self.positions for name in names)

    def is_open(self, name: str) -> bool:
        given = {*self.positions, *self.options.columns, *self.options.fixed}
        return name in READ[self.kind] and name not in given

    def is_called(self, name: str, names: Collection[str]) -> bool:
        return name in self.positions and is_named(self.of(name).name, names)

    def free(self) -> dict[int, Contents]:
        taken = {*self.positions.values(), *self.grid.ignored, self.removal}
        return {at: held for at, held in self.grid.contents.items() if at not in taken}

    def infer(self, name: str, candidates: list[int]) -> None:
        if self.is_open(name) and len(candidates) == 1:
            self.positions[name] = candidates[0]
            self.inferred.add(name)

    def words_for(self, name: str) -> set[str]:
        return {*WORDS[name], *map(key, self.options.values.get(name, {}))}

    def share_of_stages(self, held: Contents) -> float:
        """Of a column's rows, those that read as an order's status."""
        words = dict.fromkeys(self.words_for("order_status"), "done")
        return held.share(lambda cell: key(cells.text(cell)) in words or stage_of(cell, words))

    @property
    def is_open_ended(self) -> bool:
        """Two columns bound each failure, and an empty one is an open end."""
        lower = self.is_called("age_lower", STARTS) or self.is_called("age", ENDS | UPPERS)
        return self.has("age_lower", "age") and lower

    @property
    def implies_outcome(self) -> bool:
        """Whether the columns say what happened, with no column of words for it."""
        if self.kind == "events":
            return self.is_called("date", FAILURE_DATES)
        if self.is_open_ended or self.is_called("age", keys("time failed")):
            return True
        if not self.is_called("ended_at", FAILURE_DATES):
            return False
        aged = self.is_called("age", LIFE_NAMES) or (
            self.has("age") and self.of("ended_at").blanks.any()
        )
        return self.has("installed_at") or bool(aged)

    @property
    def is_from_a_tool(self) -> bool:
        """Weibull++, Minitab and JMP keep one data set to a sheet, and so name no class."""
        named = any(is_named(name, _TOOL_NAMES) for name in self.grid.header)
        minitab = self.is_called("status", keys("censor, censoring")) and self.has("count")
        return self.kind == "lifetimes" and (named or minitab or self.is_open_ended)

    @cached_property
    def known_words(self) -> float:
        """The share of rows whose outcome can be told without rules."""
        if (name := OUTCOME.get(self.kind)) is None or name in self.options.fixed:
            return 1.0
        if self.has(name):
            return self.of(name).share_among(self.words_for(name))
        return float(self.implies_outcome)

    @cached_property
    def missing(self) -> list[str]:
        """Required fields that nothing gives. The class is settled apart."""
        present = {*self.positions, *self.options.fixed, "asset_class"}
        if self.kind in OUTCOME and (self.implies_outcome or self.has("description")):
            present.add(OUTCOME[self.kind])
        return [names[0] for names in REQUIRED[self.kind] if present.isdisjoint(names)]
