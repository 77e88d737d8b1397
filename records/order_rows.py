"""Sorts work orders into done, open and cancelled, and keeps their text for the rules."""

import json

import numpy as np
import pandas as pd

from ..config.findings import Code
from . import cells, clock
from .convert import Converter
from .layout import Layout
from .remarks import Remarks, lines_of
from .schema import NO_CLASS, key
from .table import Mask
from .validity import Fields
from .words import counted

_MOST_TEXTS = 12  # columns
_LONGEST_TEXT = 2_000  # characters that are kept of a cell
_FEW_OPEN = 0.05  # of a class's failures. So many are in hand at any time


def fields_for_rules(layout: Layout) -> set[str]:
    """The fields that a row may leave empty, because rules are to set them."""
    if not layout.has("description"):
        return set()
    given = {*layout.positions, *layout.options.fixed}
    names = {key(name) for name in layout.grid.header}
    rules = [r for r in layout.options.known.rules if r.column is None or key(r.column) in names]
    classless = "asset_class" not in given
    found = {"asset_class"} if classless or any(rule.asset_class for rule in rules) else set()
    # With no class and no rules yet, the words can wait too: the text is wanted first.
    unnamed = "event" not in given or (classless and not rules)
    return found | ({"event"} if unnamed or any(rule.event for rule in rules) else set())


def text_columns(layout: Layout) -> list[int]:
    """The description first. The other text is kept only where rules may come to need it."""
    if layout.kind != "events":
        return []
    ruled = {key(rule.column) for rule in layout.options.known.rules if rule.column}
    found = [layout.positions["description"]] if layout.has("description") else []
    found += [at for at, held in layout.grid.contents.items() if key(held.name) in ruled]
    if found:
        found += [layout.positions[name] for name in ("event", "asset_class") if layout.has(name)]
        free = layout.free().items()
        found += [at for at, held in free if held.holds_prose]
        found += [at for at, held in free if held.holds_text and fields_for_rules(layout)]
    return list(dict.fromkeys(found))[:_MOST_TEXTS]


def wording(layout: Layout, kept: list[int]) -> np.ndarray:
    """Each row's text, as JSON by column."""
    columns = [layout.grid.table.columns[at] for at in kept]
    names = [layout.grid.header[at] or str(at + 1) for at in kept]
    texts = [[cells.text(cell)[:_LONGEST_TEXT] for cell in column.cells] for column in columns]
    rows, distinct = pd.MultiIndex.from_arrays([column.codes for column in columns]).factorize()
    written = [
        json.dumps(
            {n: own[code] for n, own, code in zip(names, texts, codes, strict=True)},
            ensure_ascii=False,
        )
        for codes in distinct
    ]
    return np.array(written, object)[rows]


def unfinished(fields: Fields, convert: Converter) -> tuple[Mask, Mask]:
    """The open orders, and the cancelled ones. An order with no date is not done yet."""
    status, dated = fields["order_status"], ~np.isnat(fields["date"])
    # A row that has only its installation is a unit that has not failed.
    blank = ~dated & np.isnan(fields["meter"]) & ~convert.faults.bad & pd.notna(fields["asset_id"])
    cancelled = status == "cancelled"
    return (status == "open") | (blank & (status != "done") & ~cancelled), cancelled


def doubt_open_failures(
    fields: Fields, still_open: Mask, lines: np.ndarray, remarks: Remarks
) -> None:
    """Many failures with no date are no backlog. Each one that is lost joins two lives."""
    broke = (fields["event"] == "failure") | (fields["event"] == "repair")
    for name in dict.fromkeys(fields["asset_class"][broke & still_open]):
        own = broke & (fields["asset_class"] == name)
        if name not in (None, NO_CLASS) and still_open[own].mean() > _FEW_OPEN:
            places = lines_of(lines[own & still_open].tolist())
            message = (
                f"{counted(still_open[own].sum(), 'failure')} of {own.sum():,} had an open order "
                f"or no date ({places}), so those parts count as still running. If the jobs were "
                "done, close and date them."
            )
            remarks.doubt(Code.JOBS_UNDATED, message, name)


def first_installs(orders: pd.DataFrame, listed: pd.DataFrame) -> pd.DataFrame:
    """An install for each asset whose rows carry a date of installation before all its orders."""
    keys = ["asset_class", "asset_id"]
    listed = listed.dropna(subset="installed_at").sort_values("installed_at", kind="stable")
    starts = orders.sort_values("date", kind="stable").drop_duplicates(keys)
    found = listed.drop_duplicates(keys).merge(starts, "left", keys, suffixes=("", "_first"))
    on_record = (found["date_first"] <= found["installed_at"]) | (found["event_first"] == "install")
    found = found.loc[~on_record]
    cleared = dict.fromkeys(("failure_mode", "order_id", "wording"), None)
    numbers = dict.fromkeys(("meter", "cost", "date_step"), np.nan)
    installs = found.assign(date=found["installed_at"], event="install", **cleared, **numbers)
    in_utc = clock.is_in_utc(found["in_utc"].to_numpy(), "installed_at")
    installs["in_utc"] = clock.naming({"date": in_utc}, len(found))
    return installs.reindex(columns=orders.columns)
