"""Whole columns in and out, through the driver: row objects would cost several times more."""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import sqlalchemy as sa
from numpy.typing import DTypeLike, NDArray

_CHUNK = 50_000
_CACHED_CHUNK = 2_000  # rows, whose values all stay in the processor's cache
_MOST_MARKS = 999  # that any SQLite takes in one statement
_MOMENT = "datetime64[s]"


def _plain(values: NDArray, column: sa.Column, null: float | None) -> list[object]:
    """Values that any driver takes, with `null` for NaN, NaT and infinity."""
    if values.dtype.kind == "M":
        unit = "D" if isinstance(column.type, sa.Date) else "s"
        index, distinct = pd.factorize(values.astype(f"datetime64[{unit}]").view(np.int64))
        texts = np.asarray(distinct).view(f"datetime64[{unit}]").astype(str).tolist()
        return np.array([null if t == "NaT" else t.replace("T", " ") for t in texts], object)[
            index
        ].tolist()
    if values.dtype.kind == "f":
        return np.where(np.isfinite(values), values, np.array(null)).tolist()
    if values.dtype.kind == "b" and null is not None:  # SQLite binds an int much faster
        return values.astype(int).tolist()
    return values.tolist()


def _is_empty(values: NDArray) -> bool:
    return bool(pd.isna(values[:1]).all() and pd.isna(values).all())


def insert_columns(
    connection: sa.Connection, table: sa.Table, columns: Mapping[str, NDArray]
) -> None:
    columns = {name: values for name, values in columns.items() if not _is_empty(values)}
    quote = connection.dialect.identifier_preparer.quote
    target = f"{table.name} ({', '.join(map(quote, columns))})"
    # SQLite stores NaN as NULL, and its driver binds a float much faster than None.
    null = np.nan if connection.dialect.name == "sqlite" else None
    cursor: Any = connection.connection.cursor()  # `copy` is psycopg's own
    for start in range(0, max(map(len, columns.values()), default=0), _CHUNK):
        lists = [
            _plain(v[start : start + _CHUNK], table.c[name], null) for name, v in columns.items()
        ]
        rows = zip(*lists, strict=True)
        if connection.dialect.driver == "psycopg":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        elif connection.dialect.name == "sqlite":
            _insert_in_sqlite(cursor, target, lists)
        else:
            marks = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"INSERT INTO {target} VALUES ({marks})", rows)


def _insert_in_sqlite(cursor: sqlite3.Cursor, target: str, columns: list[list[object]]) -> None:
    """Many rows to a statement. OR FAIL spares each its journal: an error ends the transaction."""
    width, size = len(columns), len(columns[0])
    at_once, marks = _MOST_MARKS // width, f"({', '.join('?' * width)})"
    whole = size - size % at_once
    # A statement's values stand row by row.
    cells: list[object] = [None] * (width * size)
    for place, column in enumerate(columns):
        cells[place::width] = column
    for rows, first, last in (at_once, 0, whole), (1, whole, size):
        if first < last:
            parts = (cells[at * width : (at + rows) * width] for at in range(first, last, rows))
            values = ", ".join([marks] * rows)
            cursor.executemany(f"INSERT OR FAIL INTO {target} VALUES {values}", parts)


def insert_rows(
    connection: sa.Connection, table: sa.Table, rows: Sequence[Mapping[str, object]]
) -> None:
    """Rows may leave columns out."""
    names = dict.fromkeys(chain.from_iterable(rows))
    columns = {name: _array([row.get(name) for row in rows], table.c[name]) for name in names}
    insert_columns(connection, table, columns)


def insert_tuples(
    connection: sa.Connection, table: sa.Table, rows: Sequence[NamedTuple], **shared: object
) -> None:
    """Every row also gets the `shared` values."""
    if rows:
        own = dict(zip(rows[0]._fields, zip(*rows, strict=True), strict=True))
        own |= {name: (value,) * len(rows) for name, value in shared.items()}
        insert_columns(connection, table, {n: _array(v, table.c[n]) for n, v in own.items()})


def _array(values: Sequence[object], column: sa.Column) -> NDArray:
    if (dtype := _dtype(column)) != _MOMENT:
        return np.array(values, dtype)
    place = {value: index for index, value in enumerate(set(values))}  # a date is slow to convert
    return np.array(list(place), dtype)[[place[value] for value in values]]


def _dtype(column: sa.Column) -> DTypeLike:
    if isinstance(column.type, sa.DateTime | sa.Date):
        return _MOMENT
    if isinstance(column.type, sa.Float):
        return float
    return object if column.nullable or isinstance(column.type, sa.Text) else np.int64


def chunks(
    connection: sa.Connection, query: sa.Select, size: int = _CHUNK
) -> Iterator[list[tuple]]:
    if connection.dialect.name == "sqlite":  # its cursor streams by itself
        result: Any = connection.execute(query)  # `cursor` is the driver's
        yield from iter(lambda: result.cursor.fetchmany(size), [])
    else:
        for rows in connection.execute(query.execution_options(yield_per=size)).partitions():
            yield list(map(tuple, rows))


def select_parts(
    connection: sa.Connection, table: sa.Table, *where: sa.ColumnElement[bool]
) -> Iterator[dict[str, NDArray]]:
    """As `select_columns`, some rows at a time."""
    query = sa.select(*(sa.type_coerce(column, sa.types.NullType()) for column in table.c))
    for rows in chunks(connection, query.where(*where)):
        pairs = zip(table.c, np.array(rows, object).T, strict=True)
        yield {column.name: values.astype(_dtype(column)) for column, values in pairs}


def select_columns(
    connection: sa.Connection, table: sa.Table, *where: sa.ColumnElement[bool]
) -> dict[str, NDArray]:
    """Every column as an array. An empty column is a view of one value, and costs nothing."""
    size = connection.scalar(sa.select(sa.func.count()).select_from(table).where(*where)) or 0
    used = _columns_in_use(connection, table, where) if size else list(table.c)
    result = {column.name: np.empty(size, _dtype(column)) for column in used}
    # One string object for each distinct value. Nearly every order has a number of its own.
    texts = {c.name: {} for c in used if isinstance(c.type, sa.Text) and c.name != "order_id"}
    query = sa.select(*(sa.type_coerce(c, sa.types.NullType()) for c in used)).where(*where)
    start, is_sqlite = 0, connection.dialect.name == "sqlite"
    for rows in chunks(connection, query, _CACHED_CHUNK):
        cells = list(chain.from_iterable(rows))
        for place, (name, whole) in enumerate(result.items()):
            values = cells[place :: len(used)]
            own = map(texts[name].setdefault, values, values) if name in texts else values
            whole[start : start + len(rows)] = _as_array(own, whole.dtype, is_sqlite)
        start += len(rows)
    for column in table.c:
        if column.name not in result:
            result[column.name] = np.broadcast_to(np.array([None], _dtype(column)), size)
    return result


def _as_array(values: Iterable[Any], dtype: np.dtype, is_sqlite: bool) -> NDArray:
    """numpy is quick with SQLite's dates, which are text, and pandas with a `datetime`."""
    if dtype == _MOMENT and not is_sqlite:
        return pd.DatetimeIndex(list(values), dtype=_MOMENT).to_numpy()
    return np.fromiter(values, dtype)


def _columns_in_use(
    connection: sa.Connection, table: sa.Table, where: Sequence[sa.ColumnElement[bool]]
) -> list[sa.Column]:
    """Each search ends at a row that fills another column, so only the last reads all the rows."""
    empty = list(table.c)
    while empty:
        filled = [column.is_not(None) for column in empty]
        row = connection.execute(sa.select(*filled).where(*where, sa.or_(*filled)).limit(1)).first()
        if row is None:
            break
        empty = [column for column, is_filled in zip(empty, row, strict=True) if not is_filled]
    return [column for column in table.c if column.name not in {c.name for c in empty}]
