"""Results that are no longer current: a short row for the class, and its assets as what changed.

A row holds the difference from the class's next result, so the oldest can be dropped at any time.
Results that were outdated before format 0007 are still whole in the tables, until they are pruned.
"""

import datetime as dt
import zlib
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any

import numpy as np
import sqlalchemy as sa

from ..advice.results import Recommendations
from . import tables
from .asset_advice import AssetAdvice
from .bulk import chunks, insert_rows
from .tables import class_results, history, recommendations

Row = dict[str, Any]
Key = tuple[str, int]  # a class and a run

CLASS_FIELDS = tuple(c.name for c in history.c if c.name not in ("base_run", "assets"))
_WHOLE_EVERY = 64  # runs, so that no result is many steps from one that stands by itself
_EPOCH = dt.date(1970, 1, 1)


def asset_advice_of(assets: Recommendations) -> AssetAdvice:
    """As it will be read back."""
    order = np.argsort(assets.asset_id, kind="stable")
    times, dates = assets.replace_at[order], assets.due_date[order].astype("datetime64[D]")
    nothing = np.array(None)
    return AssetAdvice(
        assets.asset_id[order].tolist(),
        assets.policy[order].tolist(),
        assets.action[order].tolist(),
        np.where(np.isfinite(times), times, nothing).tolist(),
        np.where(np.isnat(dates), nothing, dates.astype(np.int64)).tolist(),
    )


def _are(table: sa.Table, keys: Iterable[Key]) -> sa.ColumnElement[bool]:
    by_run: dict[int, list[str]] = {}
    for name, run_id in keys:
        by_run.setdefault(run_id, []).append(name)
    each = ((table.c.run_id == run) & table.c.asset_class.in_(n) for run, n in by_run.items())
    return sa.or_(sa.false(), *each)


def _whole(connection: sa.Connection, keys: Iterable[Key]) -> dict[str, AssetAdvice]:
    """Of results that are in the tables in full, one for each class."""
    c = recommendations.c
    if connection.dialect.name == "sqlite":
        day = sa.cast(sa.func.julianday(c.due_date) - 2440587.5, sa.Integer)
    else:
        day = sa.type_coerce(c.due_date - _EPOCH, sa.Integer)
    columns = c.asset_class, c.asset_id, c.policy, c.action, c.replace_at, day
    query = sa.select(*columns).where(_are(recommendations, keys))
    found: dict[str, list[tuple]] = {}
    for rows in chunks(connection, query):
        for name, own in groupby(rows, lambda row: row[0]):
            found.setdefault(name, []).extend(row[1:] for row in own)
    return {name: AssetAdvice.of(rows) for name, rows in found.items()}


def retire(
    connection: sa.Connection,
    runs: Mapping[str, int],
    following: Mapping[str, tuple[int, AssetAdvice]],
) -> None:
    """Move these classes' results of these runs into history.

    `following` has the next run and its assets, for each class that has one.
    """
    assets, rows = _whole(connection, runs.items()), []
    query = sa.select(*(class_results.c[name] for name in CLASS_FIELDS))
    for row in connection.execute(query.where(_are(class_results, runs.items()))).mappings():
        name = row["asset_class"]
        base_run, base = following.get(name, (None, AssetAdvice()))
        if (zlib.crc32(name.encode()) + row["run_id"]) % _WHOLE_EVERY == 0:
            base_run, base = None, AssetAdvice()
        packed = assets.get(name, AssetAdvice()).packed(base)
        rows.append({**row, "base_run": base_run, "assets": packed})
    insert_rows(connection, history, rows)
    for table in tables.RESULTS:
        connection.execute(table.delete().where(_are(table, runs.items())))


def retire_outdated(connection: sa.Connection) -> None:
    """The whole results that earlier formats kept of past runs."""
    c, head = class_results.c, tables.heads.c
    is_current = sa.exists().where(head.asset_class == c.asset_class, head.run_id == c.run_id)
    query = sa.select(c.asset_class, c.run_id).where(~is_current, c.removed.is_not(True))
    for name, run_id in connection.execute(query.order_by(c.asset_class, c.run_id)).all():
        later = min((run for run in _runs_of(connection, name) if run > run_id), default=None)
        base = {name: (later, assets_at(connection, name, later))} if later else {}
        retire(connection, {name: run_id}, base)


def _runs_of(connection: sa.Connection, name: str) -> list[int]:
    """Those that computed the class, the newest first."""
    whole = sa.select(class_results.c.run_id).where(
        class_results.c.asset_class == name, class_results.c.removed.is_not(True)
    )
    short = sa.select(history.c.run_id).where(history.c.asset_class == name)
    return sorted(connection.scalars(whole.union(short)), reverse=True)


def assets_at(
    connection: sa.Connection,
    name: str,
    run_id: int,
    known: Mapping[int, AssetAdvice] | None = None,
) -> AssetAdvice:
    """`known` has results of the class that have been read already, by run."""
    steps, at, known = [], run_id, known or {}
    query = sa.select(history.c.base_run, history.c.assets).where(history.c.asset_class == name)
    while at is not None and at not in known:
        if (row := connection.execute(query.where(history.c.run_id == at)).first()) is None:
            known = {at: _whole(connection, [(name, at)]).get(name, AssetAdvice())}
        else:
            at = row.base_run
            steps.append(row.assets)
    assets = AssetAdvice() if at is None else known[at]
    for packed in reversed(steps):
        assets = AssetAdvice.unpacked(packed, assets)
    return assets


def as_rows(assets: AssetAdvice) -> Iterator[Row]:
    for *values, day in assets.rows():
        date = None if day is None else _EPOCH + dt.timedelta(day)
        yield dict(zip(AssetAdvice._fields, values, strict=False), due_date=date)


def past_advice(connection: sa.Connection, name: str, asset_id: str) -> Iterator[Row]:
    """An asset's advice in each run that computed its class, the newest first."""
    known: dict[int, AssetAdvice] = {}
    for run_id in _runs_of(connection, name):
        known = {run_id: (assets := assets_at(connection, name, run_id, known))}
        if asset_id in assets.asset_id:
            place = assets.asset_id.index(asset_id)
            (row,) = as_rows(AssetAdvice.of([[column[place] for column in assets]]))
            yield row | {"run_id": run_id}


def classes_at(connection: sa.Connection, run_id: int) -> dict[str, Row]:
    """The result of each class as it stood once that run had published."""
    found: dict[str, Row] = {}
    for table, removed in ((history, sa.false()), (class_results, class_results.c.removed)):
        own, head = table.alias().c, tables.heads.c
        # Every class that there has ever been has a head.
        latest = sa.select(sa.func.max(own.run_id)).where(
            own.asset_class == head.asset_class, own.run_id <= run_id
        )
        query = sa.select(*(table.c[name] for name in CLASS_FIELDS), removed.label("removed"))
        query = query.select_from(tables.heads).join(
            table,
            (table.c.asset_class == head.asset_class)
            & (table.c.run_id == latest.correlate(tables.heads).scalar_subquery()),
        )
        for values in connection.execute(query).all():
            row = dict(zip((*CLASS_FIELDS, "removed"), values, strict=True))
            if row["run_id"] > found.get(row["asset_class"], {}).get("run_id", 0):
                found[row["asset_class"]] = row
    return {name: row for name, row in found.items() if not row["removed"]}
