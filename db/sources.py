"""Pulls records from the user's own databases, which are only ever read."""

from pathlib import Path

import sqlalchemy as sa

from ..config.models import Settings, Source
from ..records.options import Known, ReadOptions
from ..records.read import read_rows
from ..records.result import Records
from ..records.table import Progress
from .engines import make_engine, parse_url, translated

_READ_ONLY = {
    "sqlite": "PRAGMA query_only = ON",
    "postgresql": "SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY",
    "mysql": "SET SESSION TRANSACTION READ ONLY",
    "mariadb": "SET SESSION TRANSACTION READ ONLY",
}


def pull_source(settings: Settings, name: str, progress: Progress | None = None) -> Records:
    source, what = settings.sources[name], f"Source {name}"
    url = parse_url(settings.source_url(name), f"The url of source {name}")
    if url.get_backend_name() == "sqlite" and url.database and "uri" not in url.query:
        # A plain open would create a missing file.
        url = url.set(database=Path(url.database).as_uri(), query={"mode": "ro", "uri": "true"})
    engine = make_engine(url, what)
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
        known=Known(settings.rules, settings.currency),
    )
    # The transaction is never committed, which is the guard on databases not listed above.
    with translated(engine, f"{what} could not be read"), engine.connect() as connection:
        if statement := _READ_ONLY.get(engine.dialect.name):
            connection.exec_driver_sql(statement)
            connection.commit()
        result = connection.execute(_query(source).execution_options(yield_per=20_000))
        rows = enumerate(result, 1)
        return read_rows(f"source {name}", list(result.keys()), rows, options, progress)


def _query(source: Source) -> sa.Executable:
    if source.query is not None:  # a colon in the user's SQL is no parameter of ours
        return sa.text(source.query.strip().rstrip(";").replace(":", r"\:"))
    schema, _, table = str(source.table).rpartition(".")
    return sa.select(sa.text("*")).select_from(sa.table(table, schema=schema or None))
