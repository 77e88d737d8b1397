"""Works out each life's status from the shapes in which life data usually comes."""

from dataclasses import replace

import numpy as np
import pandas as pd

from . import cells
from .contents import OPEN_ENDS
from .convert import Converter
from .layout import Layout
from .placeholders import is_placeholder
from .schema import FAILURE_DATES, key
from .table import Column
from .validity import Fields


def with_open_ends(layout: Layout, columns: dict[str, Column]) -> dict[str, Column]:
    """Minitab writes an open end as *, and JMP as a dot."""

    def emptied(column: Column) -> Column:
        kept = [None if cells.text(cell).lower() in OPEN_ENDS else cell for cell in column.cells]
        return replace(column, cells=kept)

    ends = ("age_lower", "age") if layout.is_open_ended else ("age_lower",)
    return columns | {name: emptied(columns[name]) for name in ends if name in columns}


def settle_status(layout: Layout, fields: Fields, convert: Converter) -> None:
    ended = fields["ended_at"]
    if (unset := is_placeholder(ended, fields["installed_at"])).any():
        ended = np.where(unset, np.datetime64("NaT", "s"), ended)
    status, lower, upper = fields["status"], fields["age_lower"], fields["age"]
    stated = layout.has("status") or "status" in layout.options.fixed
    if layout.is_open_ended:
        if not stated:
            status = np.where(np.isnan(upper), "censored", "failed").astype(object)
        exact = layout.has("status") and layout.of("status").column.each(
            lambda c: key(c) == "exact"
        )
        status = np.where(
            (status == "failed") & np.isnan(lower) & ~np.asarray(exact), "left", status
        )
        convert.faults.add(
            (status == "failed") & np.isnan(upper),
            lambda _: "the end is open, but the status says that the unit failed. Correct one.",
        )
    elif not stated and layout.is_called("ended_at", FAILURE_DATES):
        removed = fields.get("removed_at", ended)
        removed = np.where(is_placeholder(removed), np.datetime64("NaT", "s"), removed)
        status = np.select(
            [pd.notna(ended), pd.notna(removed)], ["failed", "removed"], "in_service"
        )
        if (in_utc := convert.in_utc.pop("removed_at", None)) is not None:
            convert.in_utc["ended_at"] = np.where(
                np.isnat(ended), in_utc, convert.in_utc["ended_at"]
            )
        ended = np.where(np.isnat(ended), removed, ended)
    elif "status" in layout.options.fixed and layout.has("ended_at") and not layout.has("age"):
        status = np.where(layout.of("ended_at").blanks, "in_service", status)
    elif not stated:
        status = np.full(status.size, "failed")
    fields["status"], fields["ended_at"] = status.astype(object, copy=False), ended
