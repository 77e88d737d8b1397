"""A driver's errors as one line with no password, and whether another attempt could succeed."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from sqlalchemy import exc

from ..config.errors import WearoutError
from ..config.urls import scrub

# PostgreSQL: no connection, a restart, too many clients, and a conflict with another transaction.
_PASSING_STATES = ("08", "57P01", "57P02", "57P03", "53300", "40001", "40P01")
# The same for MySQL and MariaDB.
_PASSING_NUMBERS = (1040, 1053, 1203, 1213, 1317, 1927, 2002, 2003, 2006, 2013)
# A refusal at login comes with no code from libpq, and with its own from each other driver.
_REFUSED = re.compile(
    r"authentication failed|no password supplied|does not exist|no such (database|user)|pg_hba|"
    r"permission denied|not permitted to log in|invalid (connection option|\w+ value)|"
    r"certificate|does not support SSL|login failed|ORA-01017|invalid object name|syntax",
    re.IGNORECASE,
)
_LIMITS = {
    "It stayed locked for longer than limits.lock_seconds": ("55P03", 1205, "SQLITE_BUSY"),
    "It took longer than limits.query_seconds": ("57014", 1969, 3024),
}


class DatabaseError(WearoutError):
    """A database could not be reached, read or written. Trying again may help."""


class LastingError(DatabaseError):
    """Trying again cannot help, as with a wrong password, a missing table or a limit on time."""


def is_passing(error: object) -> bool:
    return isinstance(error, DatabaseError) and not isinstance(error, LastingError)


def code_of(error: BaseException) -> str | int | None:
    """The SQLSTATE on PostgreSQL, the number on MySQL, or the name on SQLite."""
    original = getattr(error, "orig", None) or error
    first = original.args[0] if original.args else None
    if isinstance(first, int):
        return first
    names = "sqlstate", "pgcode", "sqlite_errorname"
    return next(filter(None, (getattr(original, name, None) for name in names)), None)


def _may_pass(error: Exception, dialect: str) -> bool:
    code, original = code_of(error), getattr(error, "orig", None) or error
    if dialect == "sqlite" or _REFUSED.search(str(original)):
        return False
    if dialect in ("mysql", "mariadb") and code:
        return code in _PASSING_NUMBERS
    if isinstance(code, str):
        return code.startswith(_PASSING_STATES)
    kinds = {kind.__name__ for kind in type(original).__mro__}
    is_lost = getattr(error, "connection_invalidated", False)
    return is_lost or bool(kinds & {"OperationalError", "InterfaceError"})


@contextmanager
def translated(engine: sa.Engine, what: str) -> Iterator[None]:
    driver_error = getattr(engine.dialect.dbapi, "Error", exc.SQLAlchemyError)
    try:
        yield
    except (exc.SQLAlchemyError, driver_error) as error:
        lines = str(getattr(error, "orig", None) or error).strip().splitlines()
        cause = lines[0] if lines else type(error).__name__
        cause = scrub(cause, engine.url.render_as_string(hide_password=False)).rstrip(".")
        limit = next((text for text, codes in _LIMITS.items() if code_of(error) in codes), None)
        kind = DatabaseError if _may_pass(error, engine.dialect.name) else LastingError
        raise kind(f"{what}: {cause}.{f' {limit}.' if limit else ''}") from None
