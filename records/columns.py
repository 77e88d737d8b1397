"""Matches a table's columns to the fields of one kind of input, by their names and contents."""

import numpy as np

from . import cells
from .contents import Contents
from .layout import Grid, Layout
from .names import ENDS, JOB_ENDS, JOB_STARTS, STARTS, UNITS, is_named, meter_end
from .options import ReadOptions
from .schema import FAILURE_DATES, NAMES, READ, WORDS, key, keys
from .units import parse_unit

_REMOVALS = set(NAMES["ended_at"]) - FAILURE_DATES
_FLAGS = keys("0, 1, true, false, t, yes, no, y, n, c")


def match_columns(grid: Grid, kind: str, options: ReadOptions) -> Layout:
    given = {name: grid.position(column) for name, column in options.columns.items() if column}
    layout = Layout(kind, grid, options, given)
    for exact in (True, False):  # a field's own name is never taken as another's nickname
        for name in READ[kind]:
            if name == "position":  # it changes every id, so it is only ever asked about
                continue
            if name == "location" and kind != "assets":  # it may be a position: see `unused`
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
