"""Classes and ids as people write them: left blank or dittoed, unknown, or in two columns."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from . import cells
from .convert import Converter
from .remarks import Remarks
from .schema import key
from .table import Column
from .validity import Fields

_DITTO = frozenset({'"', '""', "''", "〃", "”", "“", "ditto", "do.", "-do-", "dito"})
_NO_ID = re.compile(r"(?i)unknown|unk|n/a|n\.a\.|none|null|tb[acd]|various|not known|[-–—?]+")
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+")


def _from_above(column: Column, gaps: np.ndarray) -> Column:
    above = np.maximum.accumulate(np.where(gaps, 0, np.arange(gaps.size)))
    return replace(column, codes=column.codes[above])


def filled_in(kind: str, columns: dict[str, Column], remarks: Remarks) -> dict[str, Column]:
    """A ditto mark repeats the cell above. So does a blank, where each name stands only once."""
    done, groups = {}, np.zeros(0, np.int64)
    for field in filter(columns.__contains__, ("asset_class", "asset_id")):
        column = columns[field]
        if (dittos := column.each(lambda cell: cells.text(cell).lower() in _DITTO)).any():
            column = _from_above(column, dittos)
        blanks = column.each(lambda cell: not cells.text(cell))
        names = column.codes + (groups * len(column.cells) if groups.size else 0)
        may_be_blank = (kind, field) == ("lifetimes", "asset_id") or remarks.options.from_source
        heads_groups = blanks.sum() > max(1, 0.3 * blanks.size) and not blanks[0]
        if heads_groups and not may_be_blank and pd.Index(names[~blanks]).is_unique:
            column = _from_above(column, blanks)
            remarks.notes.append(f'An empty cell under "{column.name}" has the name above it.')
        done[field], groups = column, column.codes.astype(np.int64)
    return columns | done


def settle_ids(
    kind: str, fields: Fields, columns: Mapping[str, Column], convert: Converter
) -> None:
    """A word for "unknown" must not become one asset with everybody's failures."""
    if (column := columns.get("asset_id")) is None:
        return
    texts, options = [cells.text(cell) for cell in column.cells], convert.options
    renamed = {*map(key, options.values.get("asset_id", {}))}
    unknown = np.array([bool(_NO_ID.fullmatch(t)) and key(t) not in renamed for t in texts], bool)
    if kind == "lifetimes":
        fields["asset_id"][unknown[column.codes]] = None
    else:
        convert.reject(
            "asset_id",
            column,
            unknown,
            lambda cell: (
                f"That names no asset. Add {options.flag('value', f'asset_id:{cell}={cell}')} if "
                "it does."
            ),
        )
    convert.reject(
        "asset_id",
        column,
        np.array([bool(_ROUNDED.fullmatch(text)) for text in texts], bool),
        lambda _: "A spreadsheet has rounded it. Export it again, with that column as text.",
    )
    if "position" in columns:
        both = pd.notna(fields["asset_id"]) & pd.notna(fields["position"])
        fields["asset_id"][both] += " " + fields["position"][both]
