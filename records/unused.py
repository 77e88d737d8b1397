"""Asks about the columns that went unused, and look as if they would change the result."""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..config.findings import Code
from .contents import Contents
from .layout import OUTCOME, Layout
from .names import PARTS, is_named, meter_end
from .patterns import assets_of, only_rises
from .remarks import Remarks
from .schema import NAMES, WORDS, key, keys
from .units import unit_of_column
from .words import listing

_NEAR = 60  # days. Another date this close to an order's own belongs to the same job
_MOST_POSITIONS = 24  # on one asset. A column with more, or with many gaps, only describes the job
_PAPERWORK = re.compile(
    r"creat|chang|modif|updat|export|extract|print|load|sync|due|next|target|sched|plan|warrant|"
    r"enter|approv|purchas|manufact|built|expir|valid|asof|snapshot"
)
_COUNT = re.compile(
    r"(?i)^(n|no\.?|num|number|units|#|anzahl|menge|weight)$|count\b|qty|quantit|freq|"
    r"(number|no\.?|#) ?_?of|^(n|num)_"
)
_CANCELLED = {word for word, meaning in WORDS["order_status"].items() if meaning == "cancelled"}
_DONE = re.compile(r"(is|job|work|order)?(completed?|done|closed|executed|finished)")
_COST = re.compile(r"cost(?!cent|ctr|code)|kosten(?!stelle)|^total$")
_PLACE = re.compile(
    r"position|^pos$|side$|wheel|axle|corner|slot|^end$|^(site|plant|depot|werk)(id|code|name)?$|"
    r"location$|^heading$"
)
_SIDES = keys(
    "de, nde, lf, rf, lr, rr, fl, fr, rl, lh, rh, left, right, front, rear, inboard, outboard"
)
_MODES = keys("mode, fm, cause, subset id, failure mode")
_ENDED = {word for word, meaning in WORDS["status"].items() if meaning != "failed"}
_ENDED -= keys("0, n, no")


class Concern(NamedTuple):
    """`field` is what the column may be, if any. A grave concern stops the import."""

    field: str
    question: str
    is_grave: bool


def question_unused(layout: Layout, remarks: Remarks, kept: Collection[int]) -> None:
    """`kept` are the columns whose text is stored for the rules."""
    grid, flag = layout.grid, layout.options.flag
    chosen = set(layout.options.columns) - {"date"}  # the user has named a column, or said none
    chosen |= set(layout.options.fixed) & {"asset_class", "position"}
    for at, held in layout.free().items():
        if concern := next((c for c in _concerns(layout, held) if c.field not in chosen), None):
            label = grid.label(at)
            use = f"Use it with {flag('map', f'{concern.field}={label}')} or set"
            question = (
                f'column "{grid.header[at] or label}" {concern.question} '
                f"{use if concern.field else 'Set'} it aside with {flag('ignore', label)}"
            )
            if concern.is_grave:
                remarks.ask(question)
            else:
                remarks.doubt(Code.COLUMN_UNUSED, question)
    if layout.kind in OUTCOME and layout.has("asset_id"):
        places = (at for at, held in layout.free().items() if _is_location(layout, held))
        layout.infer("location", list(places)[:1])
    settled = {*layout.positions.values(), *grid.ignored, layout.removal, *kept}
    if unused := [name for at, name in enumerate(grid.header) if name and at not in settled]:
        remarks.notes.append(f"Columns that are not used: {listing(unused, 12)}.")
    is_single = layout.kind == "readings" and layout.is_open("signal") and layout.has("value")
    if is_single and (others := [h.name for h in layout.free().values() if h.holds_numbers]):
        flags = " ".join(flag("signal", name) for name in (layout.of("value").name, *others[:40]))
        remarks.notes.append(f"To use several columns of readings, name each: {flags}")
    costs = [h for h in layout.free().values() if h.holds_numbers and _COST.search(key(h.name))]
    if costs and layout.kind == "events" and layout.is_open("cost"):
        mapped = flag("map", "cost=COLUMN")
        remarks.notes.append(f"No cost was read. {mapped} names a column with each job's total.")
    if layout.is_open("failure_mode"):
        for held in layout.free().values():
            if key(held.name) in _MODES and len(held.texts) > 1:
                mapped = flag("map", f"failure_mode={held.name}")
                remarks.notes.append(f"To fit each failure mode apart, add {mapped}")


def _is_location(layout: Layout, held: Contents) -> bool:
    names = {*NAMES["location"], "area", "place"}
    return is_named(held.name, names) and not (held.is_empty or _concerns(layout, held))


def _concerns(layout: Layout, held: Contents) -> list[Concern]:
    if held.is_empty:
        return []
    checks: list[Callable[[Layout, Contents], Concern | None]] = [
        _as_part,
        _as_position,
        _as_status,
    ]
    if layout.kind == "readings":
        checks = [_as_position]
    elif held.holds_dates:
        checks = [_as_date]
    elif held.holds_numbers and layout.kind in OUTCOME:
        checks = [_as_position, _as_count, _as_start, _as_meter, _as_status, _as_nameless]
    return [concern for check in checks if (concern := check(layout, held))]


def _splits(groups: np.ndarray, held: Contents) -> float:
    """The share of the groups with several rows in which a column has several values."""
    values = pd.Series(held.column.codes[~held.blanks]).groupby(groups[~held.blanks])
    several = np.asarray(values.size() > 1)
    return float(np.asarray(values.nunique() > 1)[several].mean()) if several.any() else 0.0


def _as_part(layout: Layout, held: Contents) -> Concern | None:
    if layout.kind not in OUTCOME or not layout.has("asset_class"):
        return None
    classes, repeats = layout.of("asset_class"), len(held.texts) <= held.blanks.size / 2
    if is_named(held.name, PARTS) and repeats and _splits(classes.column.codes, held):
        holds = f"holds {listing(held.texts, 4)}."
        return Concern("asset_class", f'{holds} Is it the class, and not "{classes.name}"?', True)
    return None


def _as_position(layout: Layout, held: Contents) -> Concern | None:
    """Two bearings of one pump, or two sites' P-1, would cut each other's lives short."""
    named = _PLACE.search(key(held.name)) or held.share_among(_SIDES) > 0.8
    if not (named and layout.has("asset_id")) or _splits(assets_of(layout), held) < 0.3:
        return None
    question = (
        f"holds {listing(held.texts, 4)} for the same asset. Are those parts with lives of their "
        "own? Then it belongs to the asset's id."
    )
    per_asset = pd.Series(held.column.codes).groupby(assets_of(layout)).nunique().max()
    is_plain = held.blanks.mean() < 0.2 and per_asset <= _MOST_POSITIONS
    return Concern("position", question, bool(is_plain) and layout.kind != "lifetimes")


def _as_start(layout: Layout, held: Contents) -> Concern | None:
    if not (layout.has("age") and layout.is_open("start_meter")) or layout.has("entry_age"):
        return None
    ages = layout.of("age")
    is_below = not (held.rough_numbers > ages.rough_numbers).any() and held.rough_numbers.any()
    if meter_end(held.name) == "start_meter" and is_below:
        question = f'may be the meter at fitting. Is "{ages.name}" a later reading of it?'
        return Concern("start_meter", question, True)
    return None


def _as_date(layout: Layout, held: Contents) -> Concern | None:
    is_stamp = len(held.texts) == 1 < layout.grid.table.lines.size and not held.blanks.any()
    if is_stamp or _PAPERWORK.search(key(held.name)):
        return None
    if layout.kind == "events":
        return _as_date_of_order(layout, held)
    if layout.kind == "lifetimes":
        field = next(filter(layout.is_open, ("ended_at", "installed_at")), "")
        return Concern(field, "holds dates. Do lives end or start on them?", not layout.has("age"))
    if layout.kind == "assets" and layout.is_open("installed_at"):
        return Concern("installed_at", "holds dates. Is it when each was installed?", False)
    as_orders = (
        layout.options.flag("kind", "events"),
        layout.options.flag("map", f"date={held.name}"),
    )
    question = f"holds dates. If they mark failures or repairs, add {' '.join(as_orders)} instead."
    return Concern("", question, layout.has("installed_at"))


def _as_date_of_order(layout: Layout, held: Contents) -> Concern | None:
    if not layout.has("date"):
        return Concern("date", "holds dates. Are they the days of the jobs?", False)
    used = layout.of("date")
    apart = np.abs(held.rough_days - used.rough_days)
    if not np.isfinite(apart).any() or np.nanmedian(apart) <= _NEAR:
        return None
    return Concern(
        "installed_at" if layout.is_open("installed_at") else "",
        f'holds dates far from those in "{used.name}". Is it when the part was fitted?',
        "date" not in layout.options.columns,
    )


def _as_count(layout: Layout, held: Contents) -> Concern | None:
    values = held.rough_numbers[np.isfinite(held.rough_numbers)]
    if not _COUNT.search(held.name) or (values % 1 != 0).any() or (values == 1).all():
        return None
    if values.size > 2 and (np.diff(values) == 1).all():  # it numbers the rows
        return None
    if layout.kind == "events":
        question = "holds counts. Does an order stand for several parts? It is taken as one."
        return Concern("", question, False)
    if layout.has("count"):
        question = f'holds counts, as does "{layout.of("count").name}". Which counts the lives?'
        return Concern("", question, False)
    return Concern("count", "holds counts. Does a row stand for so many lives?", True)


def _as_meter(layout: Layout, held: Contents) -> Concern | None:
    unit = unit_of_column(held.name)
    if layout.kind == "lifetimes":
        if layout.has("age") or not (unit or is_named(held.name, NAMES["age"])):
            return None
        return Concern("age", "may hold ages. Should lives go by it, and not by dates?", False)
    if not (layout.has("date") and layout.is_open("meter")):
        return None
    named = unit or re.search(r"meter|read|odo|smu", key(held.name))
    if named and only_rises(assets_of(layout), held.rough_numbers, layout.of("date").rough_days):
        question = "rises like a meter. Should age go by it, and not by the calendar?"
        return Concern("meter", question, False)
    return None


def _as_nameless(layout: Layout, held: Contents) -> Concern | None:
    if not layout.grid.is_headless:
        return None
    field = "cost" if layout.kind == "events" else "count"
    return Concern(field, "holds numbers. What are they?", True)


def _as_status(layout: Layout, held: Contents) -> Concern | None:
    name, holds = key(held.name), f"holds {listing(held.texts, 4)}."
    varies = len(held.column.cells) > 1
    if layout.kind == "events" and layout.is_open("order_status"):
        words = layout.words_for("order_status") - set(WORDS["event"])
        unfinished = {word for word in words if WORDS["order_status"].get(word) != "done"}
        of_asset = re.search(r"asset|equip", name) or held.share_among(WORDS["event"]) == 1
        by_name = re.search(r"status|cancel|delet|void|storn", name) and varies and not of_asset
        by_name = by_name or (_DONE.fullmatch(name) and varies)
        if by_name or (held.share_among(words) > 0.5 and held.share_among(unfinished)):
            return Concern("order_status", f"{holds} Are some orders open or cancelled?", True)
    elif layout.has("order_status") and held.share_among(_CANCELLED) and "status" in name:
        used = layout.of("order_status").name
        return Concern("order_status", f'{holds} Is it the status, and not "{used}"?', True)
    is_implied = layout.kind == "events" and layout.is_open("event") and layout.implies_outcome
    if is_implied and varies and re.fullmatch(r"breakdown(ind\w*)?|failed|failure", name):
        blank = layout.options.flag("value", "event:=ignore")
        question = f"{holds} Are only some rows failures? {blank} leaves out the empty ones."
        return Concern("event", question, True)
    says_end = re.search(r"censor|susp|status|state", name) or held.share_among(_ENDED) > 0.1
    if layout.kind == "lifetimes" and varies and says_end and not layout.has("status"):
        question = f"{holds} Does it say which units failed?"
        return Concern("status", question, "status" not in layout.options.fixed)
    return None
