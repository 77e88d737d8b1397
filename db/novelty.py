"""Finds which of an import's rows are new. What is on record is read a part at a time."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
import sqlalchemy as sa
from numpy.typing import NDArray
from pandas.core.util.hashing import hash_pandas_object

from ..config.models import Rule
from ..records.merge import contents, identities, numbered
from ..records.result import Records
from ..records.rows import Rows
from ..records.text_rules import Matches, is_open, with_rules
from .bulk import select_parts
from .tables import INPUTS, cancelled_orders

Hashes = NDArray[np.uint64]
_AT_ONCE = 50_000
_FEW_ROWS = 900  # whose assets one query can name


class Novelty(NamedTuple):
    """The rows that are not on record yet, and the failures and known orders among them."""

    rows: int = 0
    failures: int = 0
    revised: int = 0


def novelty(connection: sa.Connection, records: Records, rules: Sequence[Rule]) -> Novelty:
    kind, rows = records.kind, records.as_rows()
    held, imports, known = list[Hashes](), list[np.ndarray](), list[Hashes]()
    for part in map(Rows, select_parts(connection, INPUTS[kind], *_of_its_assets(kind, rows))):
        held.append(contents(kind, part))
        imports.append(part["import_id"])
        known += [_orders(part)] if kind == "events" else []
    new = np.ones(len(rows), bool)
    if held:
        on_record = numbered(np.concatenate(held), np.concatenate(imports))
        new = ~_is_among(identities(kind, rows), on_record)
    if kind != "events":
        failed = rows["status"] == "failed" if kind == "lifetimes" else False
        return Novelty(int(new.sum()), int((new & failed).sum()))
    known += map(_orders, map(Rows, select_parts(connection, cancelled_orders)))
    failures, orders = 0, [np.zeros(0, np.uint64)]
    for start in range(0, len(rows), _AT_ONCE):
        part = rows.take(its := slice(start, start + _AT_ONCE)).take(new[its])
        orders += [_orders(part)] if known else []
        part = with_rules(part, Matches.of(part["wording"], rules))
        failures += int((np.isin(part["event"], ["failure", "repair"]) & ~is_open(part)).sum())
    revised = _is_among(np.unique(np.concatenate(orders)), np.concatenate([orders[0], *known]))
    return Novelty(int(new.sum()), failures, int(revised.sum()))


def cancelled_since(connection: sa.Connection, records: Records, import_id: int) -> int:
    """How many of these orders a later import has cancelled."""
    if records.kind != "events":
        return 0
    later = select_parts(connection, cancelled_orders, cancelled_orders.c.import_id > import_id)
    if not (off := list(map(_orders, map(Rows, later)))):
        return 0
    return int(_is_among(np.unique(_orders(records.as_rows())), np.concatenate(off)).sum())


def _of_its_assets(kind: str, rows: Rows) -> list[sa.ColumnElement[bool]]:
    """A day's few rows can only repeat or revise those of their own assets."""
    if len(rows) > _FEW_ROWS or pd.isna(rows["asset_id"]).any():
        return []
    return [INPUTS[kind].c.asset_id.in_(set(rows["asset_id"]))]


def _is_among(hashes: Hashes, others: Hashes) -> NDArray[np.bool_]:
    if not others.size:
        return np.zeros(hashes.size, bool)
    others = np.sort(others)
    return others[np.minimum(others.searchsorted(hashes), others.size - 1)] == hashes


def _orders(rows: Rows) -> Hashes:
    """Of the asset and the number of each order that has one."""
    named = rows.only("asset_id", "order_id").take(rows["order_id"].astype(bool))
    return hash_pandas_object(pd.DataFrame(named.columns), index=False).to_numpy()
