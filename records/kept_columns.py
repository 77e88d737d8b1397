"""Keeps the columns that the user names as attributes of assets and lives."""

import json
import math
from collections.abc import Collection

import numpy as np
import pandas as pd

from ..config.errors import InputError
from . import cells
from .contents import Contents
from .convert import Converter
from .layout import Grid, Layout
from .marks import split_marks
from .options import ReadOptions
from .schema import FIELDS, NAMES, READ, key

MOST_ATTRIBUTES = 40  # of one table
_LONGEST = 200  # characters of a category
# A column of one of these names does both jobs.
_ALSO_FIELDS = {*NAMES["location"], *(key(name) for fields in READ.values() for name in fields)}


def set_apart(grid: Grid, options: ReadOptions) -> frozenset[int]:
    """The attributes' columns, which no field may then be taken from by a nickname or a guess."""
    named = map(grid.position, options.attributes)
    return frozenset(at for at in named if key(grid.header[at]) not in _ALSO_FIELDS)


def attribute_columns(layout: Layout) -> list[int]:
    """Those that were asked for, and the unused ones that some class has in `covariates`."""
    grid, options = layout.grid, layout.options
    asked = [grid.position(column) for column in options.attributes]
    if "attributes" not in FIELDS[layout.kind]:
        if asked:
            raise InputError(
                f"{grid.table.name} holds {layout.kind}, which have no attributes. Put "
                f'"{grid.header[asked[0]]}" in a register of assets, the lives or the work orders.'
            )
        return []
    wanted = {key(name) for name in options.known.covariates}
    unused = [at for at, held in layout.free().items() if key(held.name) in wanted]
    if layout.has("location") and key(layout.of("location").name) in wanted - {"location"}:
        unused.append(layout.positions["location"])
    if len(found := list(dict.fromkeys(asked + unused))) > MOST_ATTRIBUTES:
        raise InputError(f"{grid.table.name}: keep {MOST_ATTRIBUTES} attributes at most.")
    return found


def attribute_field(column: str) -> str:
    """What messages call it. No field can have the same name."""
    return f"value for {column}"


def _values(held: Contents, convert: Converter) -> np.ndarray:
    """Numbers if nearly all the cells are, in one unit. Otherwise text."""
    column, field = held.column, attribute_field(held.name)
    units = {split_marks(cell).unit for cell in column.cells} - {None}
    if not held.holds_numbers or len(units) > 1:
        texts = column.each(lambda cell: cells.text(cell)[:_LONGEST], object)
        return np.where(
            held.blanks | column.each(lambda c: cells.is_error(cells.text(c))),
            np.array(None),
            texts,
        )
    convert.optional = {*convert.optional, field}
    return convert.numbers({field: column}, any_marks=True)[field]


def as_attributes(layout: Layout, columns: Collection[int], convert: Converter) -> np.ndarray:
    """Each row's attributes, as JSON by column, or None."""
    names = [layout.grid.header[at].strip() or str(at + 1) for at in columns]
    read = (_values(layout.grid.contents[at], convert) for at in columns)
    coded = [pd.factorize(values, use_na_sentinel=False) for values in read]
    rows, distinct = pd.MultiIndex.from_arrays([codes for codes, _ in coded]).factorize()
    lists = [np.asarray(values).tolist() for _, values in coded]

    def written(codes: tuple[int, ...]) -> str | None:
        pairs = ((n, own[code]) for n, own, code in zip(names, lists, codes, strict=True))
        given = {
            name: v
            for name, v in pairs
            if isinstance(v, str) or (v is not None and math.isfinite(v))
        }
        return json.dumps(given, ensure_ascii=False) if given else None

    return np.array([written(codes) for codes in distinct], object)[rows]
