"""Tells when two imports hold the same record."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.core.util.hashing import hash_pandas_object

from .rows import Rows
from .schema import FIRST_FIELDS, NOTHING
from .text_rules import is_open

_AT_ONCE = 50_000


def identities(kind: str, rows: Rows) -> NDArray[np.uint64]:
    """A hash of each row's fields, and of how often they have appeared before in its import."""
    return numbered(contents(kind, rows), rows.columns.get("import_id", np.zeros(len(rows))))


def contents(kind: str, rows: Rows) -> NDArray[np.uint64]:
    parts = (rows.take(slice(at, at + _AT_ONCE)) for at in range(0, len(rows), _AT_ONCE))
    return np.concatenate([np.zeros(0, np.uint64), *(_contents(kind, part) for part in parts)])


def _contents(kind: str, rows: Rows) -> NDArray[np.uint64]:
    fields = pd.DataFrame({name: rows[name] for name in FIRST_FIELDS[kind]})
    if kind == "events":  # until the rules have spoken, only its text tells one order from another
        fields["wording"] = np.where(is_open(rows), rows["wording"], NOTHING)
    if kind == "readings":
        fields["signal"] = rows["signal"]
    return hash_pandas_object(fields, index=False).to_numpy()


def row_keys(fields: pd.DataFrame, imports: np.ndarray) -> NDArray[np.uint64]:
    return numbered(hash_pandas_object(fields, index=False).to_numpy(), imports)


def numbered(hashes: NDArray[np.uint64], imports: np.ndarray) -> NDArray[np.uint64]:
    """Equal rows of one import get different keys, so that each can match one row of another."""
    order, keys = np.lexsort((imports, hashes)), hashes.copy()
    repeats = np.flatnonzero((np.diff(hashes[order]) == 0) & (np.diff(imports[order]) == 0))
    opens = np.diff(repeats, prepend=-2) != 1
    keys[order[repeats + 1]] += (repeats + 1 - repeats[opens][opens.cumsum() - 1]).astype(np.uint64)
    return keys


def merged(kind: str, rows: Rows) -> Rows:
    """Overlapping exports as one: a record that several hold is taken from the last."""
    if not len(rows) or rows["import_id"][0] == rows["import_id"][-1]:
        return rows
    repeated = _coincide(rows)
    if repeated.any():
        keys = identities(kind, rows.take(repeated))
        repeated[repeated] = pd.Index(keys).duplicated(keep="last")
    return rows.where(~repeated)


def _coincide(rows: Rows) -> NDArray[np.bool_]:
    """The rows whose asset has one of the same date, or of none, in another import."""
    assets, dates = pd.factorize(rows["asset_id"])[0], rows["date"].view(np.int64)
    order = np.lexsort((dates, assets))
    assets, dates, imports = assets[order], dates[order], rows["import_id"][order]
    opens = np.append(True, (assets[1:] != assets[:-1]) | (dates[1:] != dates[:-1]))
    starts = np.flatnonzero(opens)
    is_shared = np.minimum.reduceat(imports, starts) < np.maximum.reduceat(imports, starts)
    found = np.empty(len(rows), bool)
    found[order] = is_shared[opens.cumsum() - 1]
    return found
