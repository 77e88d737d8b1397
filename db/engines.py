"""Makes SQLAlchemy engines that leave nothing behind on a connection."""

import importlib.util
import math
import re

import sqlalchemy as sa
from sqlalchemy import exc

from ..config.errors import InputError
from ..config.urls import has_slashed_login

# For a URL that names no driver: the one that wearout's extras install.
_DRIVERS = {
    "postgres": ("postgresql+psycopg", "psycopg", "postgres"),
    "postgresql": ("postgresql+psycopg", "psycopg", "postgres"),
    "mysql": ("mysql+pymysql", "pymysql", "mysql"),
    "mariadb": ("mariadb+pymysql", "pymysql", "mysql"),
}
_CONNECT_SECONDS = 15
# Keepalives notice a peer that has vanished. Without an encoding, SQL_ASCII would give bytes.
_LIBPQ = {"keepalives_idle": 60, "keepalives_interval": 10, "client_encoding": "utf8"}


def parse_url(url: str, what: str) -> sa.URL:
    if has_slashed_login(url):
        raise InputError(f"{what} has its login as name/password. Write that as name:password.")
    try:
        parsed = sa.make_url(url)
    except (exc.ArgumentError, ValueError):
        raise InputError(
            f"{what} is not a database URL. Write it as sqlite:///wearout.db or "
            "postgresql://user@host/name."
        ) from None
    if re.search(r"://[^:/]*:[^@]*@[^?]*@", url) and parsed.get_backend_name() != "sqlite":
        raise InputError(f"{what} has an @ in its password. Write that as %40.")
    driver, module, _ = _DRIVERS.get(parsed.drivername, (None, "", ""))
    return parsed.set(drivername=driver) if driver and importlib.util.find_spec(module) else parsed


def _connect_args(url: sa.URL) -> dict[str, object]:
    """What the URL itself says wins."""
    driver, arguments = url.get_driver_name(), {}
    if url.get_backend_name() in _DRIVERS and driver != "pg8000":
        arguments["connect_timeout"] = _CONNECT_SECONDS
    if driver in ("psycopg", "psycopg2"):
        arguments |= _LIBPQ
    if driver == "psycopg":  # a prepared statement would stay on a pooler's connection
        arguments["prepare_threshold"] = None
    return {name: value for name, value in arguments.items() if name not in url.query}


def make_engine(url: sa.URL, what: str, **options: object) -> sa.Engine:
    try:
        options = {"connect_args": _connect_args(url)} | options
        # Without a pool, a dropped connection costs one attempt and no process inherits one.
        return sa.create_engine(url, poolclass=sa.NullPool, hide_parameters=True, **options)
    except (ImportError, exc.ArgumentError) as error:
        missing = getattr(error, "name", None) or url.drivername
        extra = _DRIVERS.get(url.get_backend_name(), ("", "", ""))[2]
        advice = f"Install wearout with its [{extra}] extra." if extra else "Install it."
        raise InputError(f'{what} needs the driver "{missing}". {advice}') from None


def limit_postgresql(connection: sa.Connection, query_seconds: float, lock_seconds: float) -> None:
    """For this transaction alone."""
    for name, seconds in ("statement_timeout", query_seconds), ("lock_timeout", lock_seconds):
        connection.exec_driver_sql(f"SET LOCAL {name} = {math.ceil(1000 * seconds)}")
