"""Finds the format of wearout's tables, and migrates them, beside any other program's."""

from pathlib import Path

import sqlalchemy as sa

from ..config.errors import InputError
from .migrations import HEAD
from .tables import metadata

VERSION_TABLE = "wearout_version"
# Formats 0001 and 0002 kept their number in Alembic's default table, which others use too.
_SHARED_TABLE = "alembic_version"
_FIRST_TABLES = {"heads", "class_results", "policy_results", "rejected_rows"}


def _numbers(connection: sa.Connection, table: str) -> list[str]:
    return list(connection.exec_driver_sql(f"SELECT version_num FROM {table}").scalars())


def _foreign(tables: set[str]) -> set[str]:
    return tables - {*metadata.tables, _SHARED_TABLE, VERSION_TABLE}


def format_of(connection: sa.Connection) -> str | None:
    """None where wearout has no tables yet."""
    inspector = sa.inspect(connection)
    if inspector.has_table(VERSION_TABLE):
        return next(iter(_numbers(connection, VERSION_TABLE)), "unknown")
    tables = set(inspector.get_table_names())
    if not tables >= _FIRST_TABLES:
        return None
    if _SHARED_TABLE in tables and not _foreign(tables):  # so the number can only be ours
        return next(iter(_numbers(connection, _SHARED_TABLE)), "unknown")
    return "0002" if "import_findings" in tables else "0001"


def require_known(version: str | None, name: str) -> None:
    if version is not None and not (len(version) == 4 and version.isdigit() and version <= HEAD):
        raise InputError(
            f"{name} has format {version}, from a newer wearout or another program, and was left "
            f"untouched. This version reads formats up to {HEAD}: upgrade wearout."
        )


def require_room(connection: sa.Connection, name: str) -> None:
    if taken := sorted(set(sa.inspect(connection).get_table_names()) & set(metadata.tables)):
        raise InputError(
            f"{name} has a table {taken[0]} that is not wearout's. Give wearout a database of its "
            "own, and read this one through [sources]."
        )


def migrate(connection: sa.Connection, name: str) -> None:
    """Within the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection, "version_table": VERSION_TABLE})
    folder = Path(__file__).with_name("migrations")
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    if (version := format_of(connection)) is None:
        require_room(connection, name)
    elif not sa.inspect(connection).has_table(VERSION_TABLE):
        command.stamp(config, version)
        _leave_shared_table(connection, version)
    command.upgrade(config, "head")


def _leave_shared_table(connection: sa.Connection, version: str) -> None:
    """Our number goes, and so does the table unless another program may need it."""
    tables = set(sa.inspect(connection).get_table_names())
    if _SHARED_TABLE in tables:
        ours = sa.text(f"DELETE FROM {_SHARED_TABLE} WHERE version_num = :version")
        connection.execute(ours, {"version": version})
        if not _foreign(tables):
            connection.exec_driver_sql(f"DROP TABLE {_SHARED_TABLE}")
