"""A database to SQL text, and back, without wearout."""

import sqlite3
from contextlib import closing

import sqlalchemy as sa


def dump_sqlite(path):
    with closing(sqlite3.connect(path)) as connection:
        (mode,) = connection.execute("PRAGMA journal_mode").fetchone()
        return "\n".join([f"PRAGMA journal_mode = {mode};", *connection.iterdump()]) + "\n"


def dump_postgresql(server):
    """Plain statements, with none of the settings that tie a dump to psql or to one version."""
    flags = ["--no-owner", "--no-privileges", "--rows-per-insert=1000", "--encoding=UTF8"]
    text = server.client("pg_dump", *flags)
    left_out = ("--", "\\", "SET ", "SELECT pg_catalog.set_config")
    kept = [line for line in text.splitlines() if line and not line.startswith(left_out)]
    return "\n".join(kept) + "\n"


def restore(release, url):
    """Fill an empty database from the release's dump for that kind of database."""
    engine = sa.create_engine(url, poolclass=sa.NullPool)
    script = (release / f"{engine.name}.sql").read_text("utf-8")
    with closing(engine.raw_connection()) as connection:
        if engine.name == "sqlite":
            connection.cursor().executescript(script)
        else:
            connection.cursor().execute(script)
        connection.commit()


def contents(url):
    """The rows of every table and view, by its name."""
    with sa.create_engine(url, poolclass=sa.NullPool).connect() as connection:
        inspector = sa.inspect(connection)
        found = {}
        for name in inspector.get_table_names() + inspector.get_view_names():
            rows = connection.exec_driver_sql(f'SELECT * FROM "{name}"').mappings()
            found[name] = [dict(row) for row in rows]
        return found
