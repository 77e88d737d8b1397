"""Opens SQLite files so that their other users, and those who may only read, are not shut out.

In WAL mode a reader needs the files -wal and -shm beside the database. The last connection that can
write deletes them, and whoever opens it next creates them as their own, or fails.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Literal
from urllib.parse import quote

from .errors import DatabaseError

Access = Literal["mode=rwc", "mode=ro", "immutable=1"]


def uri(path: PurePath, access: Access) -> str:
    """With no authority, which is how SQLite takes a drive letter and //server/share alike."""
    name = path.as_posix()
    return f"file://{'' if name.startswith('/') else '/'}{quote(os.fsencode(name), '/:')}?{access}"


@dataclass(frozen=True)
class SqliteFile:
    path: Path
    lock_seconds: float

    def connect(self, access: Access) -> sqlite3.Connection:
        name = uri(self.path.absolute(), access)
        return sqlite3.connect(name, self.lock_seconds, isolation_level=None, uri=True)

    def _beside(self, ending: str) -> Path:
        return Path(f"{self.path.resolve()}-{ending}")

    @property
    def is_writable(self) -> bool:
        places = [self.path.resolve().parent, *([self.path] if self.path.exists() else [])]
        return all(os.access(place, os.W_OK) for place in places)

    @property
    def is_on_share(self) -> bool:
        return self.path.as_posix().startswith("//")

    @property
    def _has_log(self) -> bool:
        with suppress(OSError):
            return self._beside("wal").stat().st_size > 0
        return False

    def reading_access(self) -> Access:
        """A WAL database that nobody has open is read as it lies, so that no file is created."""
        if self._has_log or self._beside("shm").exists():
            return "mode=ro"
        with suppress(OSError), self.path.open("rb") as file:
            if file.read(19)[18:] == b"\x02":  # the header's mark of WAL mode
                return "immutable=1"
        return "mode=ro"

    @contextmanager
    def unchanged(self, access: Access, what: str) -> Iterator[None]:
        """A read that takes no locks is void if the file was written meanwhile."""
        before = self.path.stat().st_mtime_ns if access == "immutable=1" else None
        try:
            yield
        finally:
            if before is not None and self.path.stat().st_mtime_ns != before:
                raise DatabaseError(f"{what}: it changed while it was being read. Try again.")

    @contextmanager
    def kept_readable(self) -> Iterator[None]:
        """Around a connection that can write: one that cannot closes last, and deletes nothing."""
        if not self.path.exists():
            yield
            return
        with closing(self.connect("mode=ro")) as keeper:
            with suppress(sqlite3.Error):  # the other connection will say what is wrong
                keeper.execute("PRAGMA busy_timeout = 0")
                keeper.execute("PRAGMA schema_version").fetchall()
            try:
                yield
            finally:
                self._empty_log()

    def _empty_log(self) -> None:
        """So that a copy of the one file is whole. If others are at work, the last does it."""
        if self._has_log:
            with suppress(sqlite3.Error), closing(self.connect("mode=rwc")) as connection:
                connection.execute("PRAGMA busy_timeout = 0")
                connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
