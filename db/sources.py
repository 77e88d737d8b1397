"""Pulls records from the user's own databases, which are only ever read."""

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager, nullcontext

import sqlalchemy as sa

from ..config.models import Settings
from ..config.urls import sqlite_path
from ..records.options import Known, ReadOptions
from ..records.read import read_rows
from ..records.result import Records
from ..records.table import Progress
from .engines import make_engine, parse_url
from .errors import LastingError, code_of, translated
from .source_queries import Patience, ask, decoded
from .sqlite_files import SqliteFile

_LOCK_SECONDS = 60
_GRACE_SECONDS = 2  # for the server to enforce the limit itself, and say so
_NOT_UTF8 = "22021"


def pull_source(settings: Settings, name: str, progress: Progress | None = None) -> Records:
    """In a thread, since a driver that waits on a silent server cannot always be interrupted."""
    limit, given_up = settings.limits.query_seconds, threading.Event()
    outcome: Future[Records] = Future()
    too_slow = LastingError(
        f"Source {name} could not be read: it took longer than limits.query_seconds ({limit:g})."
    )

    def go_on(rows: int) -> None:
        if given_up.is_set():
            raise too_slow
        if progress:
            progress(rows)

    def work() -> None:
        try:
            outcome.set_result(_pull(settings, name, go_on, given_up))
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    try:
        if not wait([outcome], limit + _GRACE_SECONDS).done:
            raise too_slow
    finally:
        given_up.set()
    return outcome.result()


def _pull(settings: Settings, name: str, progress: Progress, given_up: threading.Event) -> Records:
    source, limits, what = (
        settings.sources[name],
        settings.limits,
        f"Source {name} could not be read",
    )
    # The server must end the query by itself, even if the run's own limit ends the wait for it.
    longest = min(limits.query_seconds, limits.run_seconds + _GRACE_SECONDS)
    patience = Patience(longest, limits.lock_seconds or _LOCK_SECONDS)
    options = ReadOptions(
        kind=source.kind,
        columns=source.columns,
        fixed={field: str(value) for field, value in source.set.items()},
        values=source.values,
        decimal=source.decimal,
        date_order=source.date_order,
        timezone=source.timezone or settings.timezone,
        from_source=True,
        ignore=source.ignore,
        known=Known(settings.rules, settings.currency, covariates=settings.covariates),
        attributes=source.attributes,
        signals=source.signals,
    )

    def read(engine: sa.Engine, cells: Callable[[Sequence], Sequence] | None = None) -> Records:
        with engine.connect() as connection:
            if engine.dialect.name == "sqlite" and (own := connection.connection.driver_connection):
                own.set_progress_handler(given_up.is_set, 100_000)
            result = ask(connection, source, patience, what)
            names = list(result.keys())
            rows = enumerate(map(cells, result) if cells else result, 1)
            return read_rows(
                f"source {name}", cells(names) if cells else names, rows, options, progress
            )

    with _opened(settings, name, patience, what) as engine:
        try:
            return read(engine)
        except Exception as error:
            if code_of(error) != _NOT_UTF8:
                raise
        # A SQL_ASCII database holds any bytes that it was given. Latin-1 passes them all.
        url = engine.url.update_query_dict({"client_encoding": "latin1"})
        return read(make_engine(url, f"Source {name}"), _recoded)


def _recoded(cells: Sequence[object]) -> list[object]:
    return [decoded(cell.encode("latin-1")) if isinstance(cell, str) else cell for cell in cells]


@contextmanager
def _opened(settings: Settings, name: str, patience: Patience, what: str) -> Iterator[sa.Engine]:
    address = settings.source_url(name)
    url, guard = parse_url(address, f"The url of source {name}"), nullcontext()
    if path := sqlite_path(address):
        if not path.is_file():
            raise LastingError(f"{what}: there is no file {path}.")
        file = SqliteFile(path, patience.lock_seconds)
        access = file.reading_access()
        engine = make_engine(sa.make_url("sqlite://"), what, creator=lambda: file.connect(access))
        guard = file.unchanged(access, what)
    else:
        engine = make_engine(url, f"Source {name}")
    with guard, translated(engine, what):
        yield engine
