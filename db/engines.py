"""Makes SQLAlchemy engines, and keeps passwords out of their errors."""

import importlib.util
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from sqlalchemy import exc

from ..config.errors import InputError, WearoutError
from ..config.urls import scrub

# For a URL that names no driver: the one that wearout's extras install.
_DRIVERS = {
    "postgres": ("postgresql+psycopg", "psycopg", "postgres"),
    "postgresql": ("postgresql+psycopg", "psycopg", "postgres"),
    "mysql": ("mysql+pymysql", "pymysql", "mysql"),
    "mariadb": ("mariadb+pymysql", "pymysql", "mysql"),
}


class DatabaseError(WearoutError):
    """A database could not be reached, read or written. Trying again may help."""


def parse_url(url: str, what: str) -> sa.URL:
    try:
        parsed = sa.make_url(url)
    except (exc.ArgumentError, ValueError):
        raise InputError(
            f"{what} is not a database URL. Write it as sqlite:///wearout.db or "
            "postgresql://user@host/name."
        ) from None
    if "@" in (parsed.host or ""):
        raise InputError(f"{what} has an @ in its password. Write that as %40.")
    driver, module, _ = _DRIVERS.get(parsed.drivername, (None, "", ""))
    return parsed.set(drivername=driver) if driver and importlib.util.find_spec(module) else parsed


def make_engine(url: sa.URL, what: str, **options: object) -> sa.Engine:
    backend = url.get_backend_name()
    if (
        backend in _DRIVERS
        and "connect_timeout" not in url.query
        and url.get_driver_name() != "pg8000"
    ):
        options["connect_args"] = {"connect_timeout": 15}
    try:
        # Without a pool, a dropped connection costs one attempt and no process inherits one.
        return sa.create_engine(url, poolclass=sa.NullPool, hide_parameters=True, **options)
    except (ImportError, exc.ArgumentError) as error:
        missing = getattr(error, "name", None) or url.drivername
        extra = _DRIVERS.get(backend, ("", "", ""))[2]
        advice = f"Install wearout with its [{extra}] extra." if extra else "Install it."
        raise InputError(f'{what} needs the driver "{missing}". {advice}') from None


@contextmanager
def translated(engine: sa.Engine, what: str) -> Iterator[None]:
    """Raise any failure of the database as a `DatabaseError` of one line."""
    driver_error = getattr(engine.dialect.dbapi, "Error", exc.SQLAlchemyError)
    try:
        yield
    except (exc.SQLAlchemyError, driver_error) as error:
        lines = str(getattr(error, "orig", None) or error).strip().splitlines()
        cause = lines[0] if lines else type(error).__name__
        if isinstance(error, exc.NoSuchTableError):
            cause = f"it has no table or view {cause}"
        cause = scrub(cause, engine.url.render_as_string(hide_password=False))
        raise DatabaseError(f"{what}: {cause.rstrip('.')}.") from None
