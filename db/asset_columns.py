"""Reads columns of `current_recommendations` as arrays, for a whole fleet at once."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from operator import itemgetter

import numpy as np
import pandas as pd
import sqlalchemy as sa
from numpy.typing import DTypeLike, NDArray

from ..records.rows import Rows
from .bulk import chunks
from .views import ASSETS

Types = Mapping[str, DTypeLike]
_ROWS_AT_ONCE = 4000


def select_assets(types: Types) -> sa.Select:
    """The values come as the driver has them."""
    return sa.select(*(sa.type_coerce(ASSETS[name], sa.types.NullType()) for name in types))


def asset_parts(connection: sa.Connection, query: sa.Select, types: Types) -> Iterator[Rows]:
    """Some rows of a `select_assets` at a time. The first part is empty."""
    yield _typed(np.zeros((0, len(types)), object), types)
    for rows in chunks(connection, query, _ROWS_AT_ONCE):
        yield _typed(np.array(rows, object), types)


def assets_by_class(connection: sa.Connection, types: Types) -> Iterator[tuple[str, Rows]]:
    """In order of name, and as they are read."""
    types = {**types, "asset_class": object}
    parts = asset_parts(connection, select_assets(types).order_by(ASSETS.asset_class), types)
    groups = (group for part in parts for group in part.groups("asset_class"))
    for name, own in groupby(groups, itemgetter(0)):
        yield name, Rows.join([rows for _, rows in own])


def _typed(block: NDArray[np.object_], types: Types) -> Rows:
    columns = {}
    for (name, kind), values in zip(types.items(), block.T, strict=True):
        if kind not in (float, bool):  # each distinct value is kept, or converted, once
            codes, distinct = pd.factorize(values)
            values = np.array([*distinct, None], kind)[codes]
        columns[name] = values.astype(kind)
    return Rows(columns)
