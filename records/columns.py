"""Matches a table's columns to the fields of one kind of input, by their names and contents."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..config.errors import InputError, suggest
from . import cells
from .contents import Contents
from .convert import stage_of
from .names import ENDS, JOB_ENDS, JOB_STARTS, STARTS, UNITS, UPPERS, is_named, meter_end
from .options import ReadOptions
from .schema import FAILURE_DATES, NAMES, READ, REQUIRED, WORDS, key, keys
from .table import Table
from .units import parse_unit

OUTCOME = {"lifetimes": "status", "events": "event"}  # the field that says what happened
# These name a life. "Duration" or "Hours" may as well be the length of a job, or a meter.
LIFE_NAMES = keys(
    "age, life, lifetime, time to failure, ttf, state end time, time to f or s, time failed, "
    "age at failure, service life, time in service, uom to failure, uom in service"
)
_TOOL_NAMES = keys(
    "state end time, state f or s, number in state, time to f or s, time failed, freq"
)
_REMOVALS = set(NAMES["ended_at"]) - FAILURE_DATES
_FLAGS = keys("0, 1, true, false, t, yes, no, y, n, c")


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


def match_columns(grid: Grid, kind: str, options: ReadOptions) -> Layout:
    given = {name: grid.position(column) for name, column in options.columns.items() if column}
    layout = Layout(kind, grid, options, given)
    for exact in (True, False):  # a field's own name is never taken as another's nickname
        for name in READ[kind]:
            if name == "position":  # it changes every id, so it is only ever asked about
                continue
            for spelling in NAMES[name][:1] if exact else NAMES[name][1:]:
                if layout.is_open(name):
                    _match(layout, name, spelling, exact)
    if kind == "events":
        _infer_orders(layout)
    if kind == "lifetimes":
        _infer_lives(layout)
    if grid.is_headless:
        _infer_names(layout)
    free = layout.free().items()
    units = [at for at, held in free if _names_units(layout, held)]
    if layout.has("age") != layout.has("meter") and kind != "readings":
        layout.infer("age_unit", units)
    if kind in ("events", "readings"):
        named = [at for at, held in free if key(held.name) == "unit" and at not in units]
        layout.infer("asset_id", named)
    return layout


def _names_units(layout: Layout, held: Contents) -> bool:
    """As "Unit" does, or "Odometer unit" beside "Odometer"."""
    stems = ["", *(key(layout.of(name).name) for name in ("age", "meter") if layout.has(name))]
    named = is_named(held.name, {stem + word for stem in stems for word in UNITS})
    return named and held.share(lambda cell: parse_unit(cells.text(cell))) > 0.5


def _match(layout: Layout, name: str, spelling: str, exact: bool) -> None:
    found = [at for at, held in layout.free().items() if is_named(held.name, {spelling})]
    if not exact or name in ("unit", "currency", "order_status"):
        found = [at for at in found if _suits(layout, name, layout.grid.contents[at])]
    if not found:
        return
    layout.positions[name] = found[0]
    if len(found) > 1 and name != "description":
        header, flag = layout.grid.header, layout.options.flag
        one, other = (flag("map", f"{name}={layout.grid.label(at)}") for at in found[:2])
        layout.doubt = layout.doubt or (
            f'{name} could be column {found[0] + 1} or {found[1] + 1} ("{header[found[0]]}", '
            f'"{header[found[1]]}"). Choose with {one} or {other}'
        )


def _suits(layout: Layout, name: str, held: Contents) -> bool:
    if name in ("unit", "currency", "description"):
        return not (held.holds_numbers or held.holds_dates)
    if name == "order_status":  # "failed" under Status is the event
        return layout.share_of_stages(held) > held.share_among(WORDS["event"]) / 2
    if name == "asset_status":
        share = held.share_among(layout.words_for(name))
        return share > (0 if layout.has("installed_at") else 0.9)
    if name == "installed_at" and layout.kind != "lifetimes" and is_named(held.name, JOB_STARTS):
        return False
    if name == "age" and key(held.name) == "uom":
        return False
    return held.may_be(READ[layout.kind][name])


def _holding(layout: Layout, name: str) -> list[int]:
    words = layout.words_for(name) - _FLAGS
    return [at for at, held in layout.free().items() if held.share_among(words) > 0.5]


def _infer_orders(layout: Layout) -> None:
    if layout.has("event") and layout.is_called("date", FAILURE_DATES) and not layout.known_words:
        if "event" not in {*layout.options.columns, key(layout.of("event").name)}:
            del layout.positions["event"]  # a list of failures, whose Type is the machine's
        del layout.known_words
    layout.infer("event", _holding(layout, "event"))
    dated = {at: held for at, held in layout.free().items() if held.holds_dates}
    if not layout.has("meter") or layout.grid.is_headless:
        layout.infer("date", [at for at, held in dated.items() if is_named(held.name, JOB_ENDS)])
        layout.infer("date", list(dated))
    if not layout.has("date") and layout.has("installed_at", "event"):
        layout.positions["date"] = layout.positions.pop("installed_at")
    ruled = {key(rule.column) for rule in layout.options.known.rules if rule.column}
    layout.infer(
        "description", [at for at, held in layout.free().items() if key(held.name) in ruled][:1]
    )
    prose = [at for at, held in layout.free().items() if held.holds_prose]
    layout.infer(
        "description", [at for at in prose if "status" not in key(layout.grid.header[at])][:1]
    )


def _infer_lives(layout: Layout) -> None:
    free = {at: held for at, held in layout.free().items() if not held.holds_dates}
    starts = [
        at for at, held in free.items() if is_named(held.name, STARTS) and held.may_be("number")
    ]
    ends = [at for at, held in free.items() if is_named(held.name, ENDS) and held.may_be("number")]
    if len(ends) == 1 and layout.is_open("age"):
        layout.infer("age", ends)
        if not (layout.has("entry_age") or layout.has("start_meter")):
            layout.infer("age_lower", starts)
            layout.doubt = layout.doubt or _two_ends_doubt(layout)
    _infer_meters(layout)
    _infer_removal(layout)
    layout.infer("status", _holding(layout, "status"))
    if layout.grid.is_headless:
        layout.infer("age", [at for at, held in layout.free().items() if held.holds_numbers])


def _infer_meters(layout: Layout) -> None:
    """Readings at fitting and at removal, which are of use only as a pair."""
    numbers = [
        (at, meter_end(held.name)) for at, held in layout.free().items() if held.holds_numbers
    ]
    starts, ends = ([at for at, own in numbers if own == end] for end in ("start_meter", "age"))
    if len(starts) == 1 or layout.has("start_meter"):
        layout.infer("age", ends)
    if layout.has("age") and meter_end(layout.of("age").name) == "age":
        layout.infer("start_meter", starts)


def _infer_removal(layout: Layout) -> None:
    if "ended_at" in layout.options.columns or layout.has("status"):
        return
    failures = [at for at, held in layout.free().items() if is_named(held.name, FAILURE_DATES)]
    removals = [at for at, held in layout.free().items() if is_named(held.name, _REMOVALS)]
    if len(failures) == 1 and layout.is_called("ended_at", _REMOVALS):
        layout.removal, layout.positions["ended_at"] = layout.positions["ended_at"], failures[0]
    elif len(removals) == 1 and layout.is_called("ended_at", FAILURE_DATES):
        layout.removal = removals[0]


def _two_ends_doubt(layout: Layout) -> str | None:
    """A start and an end may bound a failure, a time under watch, or a meter's run."""
    if "age_lower" not in layout.inferred:
        return None
    start, end = layout.of("age_lower"), layout.of("age")
    worded = layout.has("status") and layout.of("status").share_among(keys("interval, left")) > 0
    if (
        np.any(start.blanks | end.blanks)
        or worded
        or (layout.has("count") and not layout.has("status"))
    ):
        return None
    choices = {
        "age_lower": "the failure came between the two",
        "entry_age": "the unit was watched from one age to the other",
        "start_meter": "they are meter readings at fitting and removal",
    }
    flags = (
        f"{layout.options.flag('map', f'{f}={start.name}')} if {why}" for f, why in choices.items()
    )
    return f'what do "{start.name}" and "{end.name}" mean? Add {", or ".join(flags)}.'


def _infer_names(layout: Layout) -> None:
    """With no header, an id has digits and a class has none."""
    texts = {at: held for at, held in layout.free().items() if held.holds_text}
    numbered = [
        at
        for at, held in texts.items()
        if held.share(lambda c: any(map(str.isdigit, str(c)))) > 0.8
    ]
    layout.infer("asset_id", numbered)
    if layout.has("asset_id") or len(texts) == 1:
        layout.infer(
            "asset_class", [at for at in texts if at not in numbered and at in layout.free()]
        )
