"""Settles a table's class where no column names it, and asks for the fields that are missing."""

import re
from dataclasses import dataclass

import numpy as np

from ..config.errors import InputError
from . import cells
from .kept_columns import attribute_columns
from .kinds import KIND_NAMES
from .layout import OUTCOME, Layout
from .names import is_named
from .remarks import Remarks
from .schema import EVERY_CLASS, NAMES, NO_CLASS, READ
from .spellings import plain_id
from .table import Column

_SETTABLE = ("asset_class", "asset_id", "event", "status")
_MOST_SIGNALS = 40
_MOST_WORDS = 15  # in a column of statuses or events


@dataclass(frozen=True)
class _Gap:
    field: str
    columns: list[str]  # that could fill it


def class_column(layout: Layout, remarks: Remarks, is_chart: bool) -> Column | None:
    """Stands in for a column of classes. None where the table has one, or none can be made."""
    if layout.has("asset_class") or "asset_class" in layout.options.fixed or layout.missing:
        return None
    everywhere = np.zeros(layout.grid.table.lines.size, np.int32)
    if layout.kind in ("events", "readings") and layout.has("asset_id"):
        ids, registered = layout.of("asset_id").column, layout.options.known.registered()
        alike = {plain_id(asset): name for asset, name in registered.items()}
        assets = map(cells.text, ids.cells)
        classes: list[object] = [registered.get(a) or alike.get(plain_id(a)) for a in assets]
        most = 0 if layout.has("description") else len(classes) / 2
        if classes and classes.count(None) <= most and not _class_candidates(layout):
            remarks.notes.append(
                "It names no class, so each asset has its class from the register."
            )
            return Column("asset_class", classes, ids.codes)
    if layout.has("description"):
        return Column("asset_class", [NO_CLASS], everywhere)
    if (is_chart or layout.is_from_a_tool) and not _class_candidates(layout):
        name = re.sub(r"(\.\w+)+(?=\[|\]|$)", "", remarks.name)
        flag = layout.options.flag("set", "asset_class=NAME")
        if not layout.options.from_source and flag.startswith("--"):
            remarks.notes.append(f'It names no class, so that is "{name}". {flag} gives another.')
            return Column("asset_class", [name], everywhere)
    return None


def _class_candidates(layout: Layout) -> list[int]:
    """Unused columns that sort the rows into a few groups."""
    return [
        at
        for at, held in layout.free().items()
        if 1 < len(held.texts) <= max(layout.grid.table.lines.size / 1.5, 2)
        and not (held.holds_prose or held.holds_dates)
        and (held.holds_text or is_named(held.name, ("subsetid", "group")))
    ]


def _gap(layout: Layout, field: str) -> _Gap:
    free, form = layout.free().items(), READ[layout.kind][field]
    dates = [at for at, held in free if held.holds_dates]
    numbers = [at for at, held in free if held.holds_numbers]
    meters = [at for at in numbers if is_named(layout.grid.header[at], NAMES["age"])]
    if field == "asset_class":
        found = _class_candidates(layout)
    elif field == "date" and meters and not dates:
        field, found = "meter" if layout.kind == "events" else "age", meters
    elif form in ("date", "number"):
        found = dates if form == "date" else numbers
    else:
        found = [at for at, held in free if held.holds_text and not held.holds_prose]
        if form == "word":
            found = [at for at in found if len(layout.grid.contents[at].texts) <= _MOST_WORDS]
    return _Gap(field, [layout.grid.label(at) for at in found])


def _signals_request(layout: Layout) -> list[str]:
    is_timed = layout.has("age") or layout.has("date") or layout.has("meter")
    names = [held.name for held in layout.free().values() if held.holds_numbers]
    if not (
        is_timed
        and layout.has("asset_id")
        and len(names) > 1
        and {*OUTCOME.values(), "value"} & {*layout.missing}
    ):
        return []
    flags = " ".join(layout.options.flag("signal", name) for name in names[:_MOST_SIGNALS])
    return [f"If its columns are the readings of several signals, say so with {flags}"]


def require_fields(layout: Layout, has_class: bool) -> None:
    grid, options = layout.grid, layout.options
    has_class = has_class or layout.has("asset_class") or "asset_class" in options.fixed
    by_rules = layout.has("description") and bool(layout.missing)
    missing = ["asset_class"] * (not has_class and not by_rules) + layout.missing
    samples = (
        f"{at + 1} ({held.texts[0][:30]})" for at, held in grid.contents.items() if held.texts
    )
    shown = ", ".join(samples if grid.is_headless else filter(None, grid.header))[:600]
    listing = f"Its columns are: {shown}."
    name, other_kind = grid.table.name, options.flag("kind", "KIND")
    if missing:
        subject = f"{name} has no header. It" if grid.is_headless else name
        lines = [
            f"{subject} looks like {KIND_NAMES[layout.kind]}, but has no column for "
            f"{' or '.join(missing)}. {listing}",
            *(_request(layout, _gap(layout, field)) for field in missing),
            *_signals_request(layout),
            *[f"If it is not {layout.kind}, say what it is with {other_kind}"] * (not options.kind),
        ]
        raise InputError("\n".join(lines))
    named = {*layout.positions, *options.fixed} <= {"asset_class", "asset_id"}
    unused = len(list(filter(None, grid.header))) > len(layout.positions) + len(grid.ignored)
    is_register = options.kind == "assets" or (
        layout.kind == "assets" and attribute_columns(layout)
    )
    if named and unused and not is_register and layout.kind not in OUTCOME:
        raise InputError(
            f"{name}: the columns do not show what kind of input this is. {listing} Say so "
            f"with {other_kind} and {options.flag('map', 'FIELD=COLUMN')}\n"
            f"If it gives assets' attributes, keep each with {options.flag('attribute', 'COLUMN')}"
        )


def _request(layout: Layout, gap: _Gap) -> str:
    flag = layout.options.flag
    columns = gap.columns if 0 < len(gap.columns) <= 3 else ["COLUMN"]
    request = f"Name the {gap.field} with " + " or ".join(
        flag("map", f"{gap.field}={c}") for c in columns
    )
    if gap.field in _SETTABLE:
        request += f" or give all rows one with {flag('set', f'{gap.field}=VALUE')}"
    if (layout.kind, gap.field) == ("assets", "asset_class"):
        request += (
            f" or, if it lists whole machines, add {flag('set', f'asset_class={EVERY_CLASS}')}"
        )
    return request
