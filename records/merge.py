"""Tells when two imports hold the same record."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.core.util.hashing import hash_pandas_object

from .rows import Rows
from .schema import FIRST_FIELDS, NOTHING
from .text_rules import is_open


def identities(kind: str, rows: Rows) -> NDArray[np.uint64]:
    """A hash of each row's fields, and of how often they have appeared before in its import."""
    fields = pd.DataFrame({name: rows[name] for name in FIRST_FIELDS[kind]})
    if kind == "events":  # until the rules have spoken, only its text tells one order from another
        fields["wording"] = np.where(is_open(rows), rows["wording"], NOTHING)
    if kind == "readings":
        fields["signal"] = rows["signal"]
    return row_keys(fields, rows.columns.get("import_id", np.zeros(len(rows))))


def row_keys(fields: pd.DataFrame, imports: np.ndarray) -> NDArray[np.uint64]:
    """Equal rows of one import get different keys, so that each can match one row of another."""
    content = hash_pandas_object(fields, index=False)
    repeats = content.groupby([content, imports])
    return content.to_numpy() + repeats.cumcount().to_numpy().astype(np.uint64)


def merged(kind: str, rows: Rows) -> Rows:
    """Overlapping exports as one: a record that several hold is taken from the last."""
    if not len(rows) or rows["import_id"][0] == rows["import_id"][-1]:
        return rows
    return rows.take(~pd.Index(identities(kind, rows)).duplicated(keep="last"))
