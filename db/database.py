"""wearout's own database: opened, migrated, and handed out one transaction at a time."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sa

from ..config.errors import InputError
from ..config.urls import redact
from .engines import make_engine, parse_url, translated
from .migrations import HEAD

_WRITE_LOCK = 0x77656172  # "wear": the key of PostgreSQL's advisory lock
_PATIENCE = 600  # seconds that a SQLite writer waits for another


def utc_now() -> dt.datetime:
    return dt.datetime.now(dt.UTC).replace(tzinfo=None, microsecond=0)


class Database:
    """Opening applies any migrations that are due. With `create=False` it must exist already."""

    def __init__(self, url: str, create: bool = True) -> None:
        parsed = parse_url(url, "The database")
        self.is_sqlite = parsed.get_backend_name() == "sqlite"
        self.name = (parsed.database or "") if self.is_sqlite else redact(url)
        options = {}
        if self.is_sqlite:
            self._check_file(create)
            options["connect_args"] = {"timeout": _PATIENCE, "isolation_level": None}
        elif parsed.get_backend_name() not in ("postgresql", "postgres"):
            raise InputError(
                f"{self.name}: wearout keeps its own data in SQLite or PostgreSQL. To read records "
                "from another kind of database, add it under [sources]."
            )
        self._engine = make_engine(parsed, "The database", **options)
        with self.read() as connection:
            version = self._version(connection)
        if version != HEAD:
            self._migrate(version)

    @staticmethod
    def exists(url: str) -> bool:
        """False for a SQLite file that opening would create."""
        parsed = parse_url(url, "The database")
        return parsed.get_backend_name() != "sqlite" or Path(parsed.database or "").exists()

    def _check_file(self, create: bool) -> None:
        if self.name in ("", ":memory:"):
            raise InputError("The database must be a file, such as sqlite:///wearout.db.")
        path = Path(self.name)
        if not path.parent.is_dir():
            raise InputError(f"The database's folder {path.parent} does not exist. Create it.")
        if not (create or path.exists()):
            raise InputError(
                f"There is no database at {path}. Load records with `wearout import FILE`, try "
                "`wearout demo`, or point to yours with --config or --database."
            )

    @contextmanager
    def _connect(self) -> Iterator[sa.Connection]:
        with (
            translated(self._engine, f"Database {self.name}"),
            self._engine.connect() as connection,
        ):
            yield connection

    @contextmanager
    def read(self) -> Iterator[sa.Connection]:
        """One snapshot, however many queries are made in it."""
        with self._connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """All or nothing, and one writer at a time."""
        with self._connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
            yield connection
            connection.commit()

    @staticmethod
    def _version(connection: sa.Connection) -> str | None:
        if not sa.inspect(connection).has_table("alembic_version"):
            return None
        return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()

    def _migrate(self, version: str | None) -> None:
        from alembic import command
        from alembic.config import Config
        from alembic.script import ScriptDirectory

        config = Config()
        folder = Path(__file__).with_name("migrations")
        config.set_main_option("script_location", str(folder).replace("%", "%%"))
        known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
        if version is not None and version not in known:
            raise InputError(
                f"{self.name} has format {version}, from a newer wearout or another program, and "
                f"was left untouched. This version reads formats up to {HEAD}: upgrade wearout."
            )
        with self.write() as connection:
            if self._version(connection) is None:
                self._require_room(connection)
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
        if self.is_sqlite and version is None:
            with self._connect() as connection:  # so that readers and a writer never block
                connection.exec_driver_sql("PRAGMA journal_mode = WAL")

    def _require_room(self, connection: sa.Connection) -> None:
        from .tables import metadata

        if taken := sorted(set(sa.inspect(connection).get_table_names()) & set(metadata.tables)):
            raise InputError(
                f"{self.name} has a table {taken[0]} that is not wearout's. Give wearout a "
                "database of its own, and read this one through [sources]."
            )

    def compact(self) -> None:
        """Give freed space back to the file system."""
        if self.is_sqlite:
            with self._connect() as connection:
                connection.exec_driver_sql("VACUUM")
