"""Asks each kind of source for its rows: read-only, within limits, and for one transaction alone.

A pooler hands the connection to another program as soon as the transaction ends, so nothing here
may be set for the session. The transaction is never committed.
"""

import math
import re
from typing import Any, NamedTuple

import sqlalchemy as sa

from ..config.models import Source
from .engines import limit_postgresql
from .errors import LastingError
from .table_names import as_postgresql_has_it, parts_of, select_all

_COMMENTS = r"(?:\s|\(|--[^\n]*|#[^\n]*|/\*(?![!M]).*?\*/)*"
_READS = re.compile(rf"{_COMMENTS}(select|with|values|table|call)\b", re.IGNORECASE | re.DOTALL)


class Patience(NamedTuple):
    query_seconds: float
    lock_seconds: float


def decoded(data: bytes) -> str:
    """For databases that do not check their text."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def ask(connection: sa.Connection, source: Source, patience: Patience, what: str) -> sa.Result:
    dialect, driver = connection.dialect, connection.connection.driver_connection
    parts = parts_of(source.table) if source.table is not None else []
    query = (source.query or "").strip().rstrip(";")
    if dialect.name == "postgresql":
        _begin_postgresql(connection, patience)
        parts = parts and as_postgresql_has_it(parts, connection)
        if query and dialect.driver != "psycopg":  # the others would run a second statement
            query = f"SELECT * FROM ({query}\n) AS source"
        if dialect.driver == "psycopg" and driver is not None:
            from .postgres_types import load_anything

            load_anything(driver)
    elif dialect.name in ("mysql", "mariadb"):
        if query and not _READS.match(query):  # DROP and its like would end the transaction first
            raise LastingError(f"{what}: a source is only read, so its query must be a SELECT.")
        connection.exec_driver_sql("START TRANSACTION READ ONLY")
        if parts:
            query = str(select_all(parts, dialect).compile(dialect=dialect)).replace("%%", "%")
        parts, query = [], _limited_for_mysql(query, dialect, patience)
    else:
        _limit_client(driver, dialect, patience)
    # A colon in the user's SQL is no parameter of ours.
    statement = select_all(parts, dialect) if parts else sa.text(query.replace(":", r"\:"))
    return connection.execute(statement.execution_options(yield_per=20_000))


def _begin_postgresql(connection: sa.Connection, patience: Patience) -> None:
    connection.exec_driver_sql("SET TRANSACTION READ ONLY")
    limit_postgresql(connection, *patience)
    connection.exec_driver_sql("SET LOCAL DateStyle = ISO")  # the forms that drivers can read
    connection.exec_driver_sql("SET LOCAL IntervalStyle = postgres")


def _limited_for_mysql(query: str, dialect: sa.Dialect, patience: Patience) -> str:
    lock = math.ceil(patience.lock_seconds)
    if getattr(dialect, "is_mariadb", False):
        limits = f"max_statement_time = {patience.query_seconds:f}, lock_wait_timeout = {lock}"
        return f"SET STATEMENT {limits} FOR {query}"
    milliseconds = math.ceil(1000 * patience.query_seconds)
    hint = f" /*+ MAX_EXECUTION_TIME({milliseconds}) SET_VAR(lock_wait_timeout = {lock}) */"
    start = _READS.match(query)
    if start is None or start[1].lower() != "select":  # only a SELECT takes hints
        return query
    return query[: start.end()] + hint + query[start.end() :]


def _limit_client(driver: Any, dialect: sa.Dialect, patience: Patience) -> None:
    if dialect.name == "sqlite":
        driver.text_factory = decoded
        driver.execute("PRAGMA query_only = ON")
    elif dialect.driver == "pyodbc":
        driver.timeout = math.ceil(patience.query_seconds)
    elif dialect.name == "oracle":
        driver.call_timeout = math.ceil(1000 * patience.query_seconds)
