"""wearout's own database: opened, migrated, and handed out one transaction at a time."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import sqlalchemy as sa

from ..config.errors import InputError
from ..config.models import Limits, Settings
from ..config.urls import redact, sqlite_path
from . import formats
from .engines import limit_postgresql, make_engine, parse_url
from .errors import LastingError, translated
from .migrations import HEAD
from .sqlite_files import Access, SqliteFile

_WRITE_LOCK = 0x77656172  # "wear": the key of PostgreSQL's advisory lock
_CACHE_KIB = 32_768  # enough to keep the ends of an index by class at hand
_LOCK_SECONDS = 600  # another wearout may be storing a large import


class Database:
    """Opening applies any migrations that are due. With `create=False` it must exist already.

    With `migrate=False` it is left as it is, and `format` says what was found.
    """

    def __init__(
        self, url: str, create: bool = True, *, limits: Limits | None = None, migrate: bool = True
    ) -> None:
        parsed, self._limits = parse_url(url, "The database"), limits or Limits()
        self._lock_seconds = self._limits.lock_seconds or _LOCK_SECONDS
        self.is_sqlite = parsed.get_backend_name() == "sqlite"
        self.name, self._file, self._only_look = redact(url), None, not migrate
        if self.is_sqlite:
            self._file = file = SqliteFile(_checked_path(url, create), self._lock_seconds)
            self.name = str(file.path)
            self._engine = make_engine(
                sa.make_url("sqlite://"), "The database", creator=lambda: file.connect(self._access)
            )
        elif parsed.get_backend_name() in ("postgresql", "postgres"):
            self._engine = make_engine(parsed, "The database")
        else:
            raise InputError(
                f"{self.name}: wearout keeps its own data in SQLite or PostgreSQL. To read records "
                "from another kind of database, add it under [sources]."
            )
        with self.read() as connection:
            self.format = formats.format_of(connection)
            is_empty = self.format is None and not sa.inspect(connection).get_table_names()
        formats.require_known(self.format, self.name)
        if migrate and self.format != HEAD:
            self._migrate(is_empty)

    @classmethod
    def of(cls, settings: Settings, create: bool = True) -> "Database":
        return cls(settings.database, create, limits=settings.limits)

    @staticmethod
    def exists(url: str) -> bool:
        """False for a SQLite file that opening would create."""
        parse_url(url, "The database")
        return (path := sqlite_path(url)) is None or path.exists()

    @property
    def _access(self) -> Access:
        assert self._file is not None
        can_write = self._file.is_writable and not self._only_look
        return "mode=rwc" if can_write else self._file.reading_access()

    @contextmanager
    def _connect(self) -> Iterator[sa.Connection]:
        what = f"Database {self.name}"
        with ExitStack() as stack:
            stack.enter_context(translated(self._engine, what))
            if file := self._file:
                access = self._access
                guard = (
                    file.kept_readable() if access == "mode=rwc" else file.unchanged(access, what)
                )
                stack.enter_context(guard)
            yield stack.enter_context(self._engine.connect())

    @contextmanager
    def read(self) -> Iterator[sa.Connection]:
        """One snapshot, however many queries are made in it."""
        with self._connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
                limit_postgresql(connection, self._limits.query_seconds, self._lock_seconds)
            yield connection

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """All or nothing, and one writer at a time."""
        if self._file and not self._file.is_writable:
            self.require_writable()
        with self._connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql(f"PRAGMA cache_size = -{_CACHE_KIB}")
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                limit_postgresql(connection, self._limits.query_seconds, self._lock_seconds)
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
            yield connection
            connection.commit()

    def require_writable(self) -> None:
        if self._file:
            allowed, needed = self._file.is_writable, "the file and its folder"
        else:
            right = "has_table_privilege('runs', 'INSERT')"
            right = right if self.format else "has_schema_privilege(current_schema(), 'CREATE')"
            query = f"SELECT {right} AND current_setting('transaction_read_only') = 'off'"
            with self.read() as connection:
                allowed, needed = connection.exec_driver_sql(query).scalar(), "its tables"
        if not allowed:
            is_old = self.format not in (None, HEAD)
            upgrade = " It is from an older wearout: one command from its owner upgrades it."
            raise LastingError(
                f"Database {self.name} cannot be written: this user needs write access to "
                f"{needed}.{upgrade if is_old else ''}"
            )

    def _migrate(self, is_empty: bool) -> None:
        self.require_writable()
        with self.write() as connection:
            formats.migrate(connection, self.name)
        self.format = HEAD
        # WAL lets readers and a writer work at once. It needs memory that all of them share, and
        # another program's file keeps the mode that it has.
        if self._file and is_empty and not self._file.is_on_share:
            with self._connect() as connection:
                connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            with self.read():  # which leaves the files that others need to read it
                pass

    def compact(self) -> None:
        """Give freed space back to the file system."""
        if self.is_sqlite:
            with self._connect() as connection:
                connection.exec_driver_sql("VACUUM")


def _checked_path(url: str, create: bool) -> Path:
    if (path := sqlite_path(url)) is None:
        raise InputError("The database must be a file, such as sqlite:///wearout.db.")
    if not path.parent.is_dir():
        raise InputError(f"The database's folder {path.parent} does not exist. Create it.")
    if not (create or path.exists()):
        raise InputError(
            f"There is no database at {path}. Load records with `wearout import FILE`, try "
            "`wearout demo`, or point to yours with --config or --database."
        )
    return path
