"""A source is left as it was found, and cannot hold a run up."""

import os
import shutil
import socket
import sqlite3
import threading
import time
from contextlib import closing, contextmanager

import postgresql
import psycopg
import pytest
import sqlalchemy as sa
from cmms import execute, fill, source
from support import COSTS, TEN, lifetimes
from wearout.flows import retries

STATE = """
select (select array_agg(name || setting) from pg_settings where name <> 'application_name'),
       (select count(*) from pg_prepared_statements), (select count(*) from pg_cursors),
       (select count(*) from pg_locks where locktype = 'advisory'), pg_backend_pid()
"""


@pytest.fixture
def pooled(postgres, postgres_server):
    if not (program := shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")):
        pytest.skip("PgBouncer is not installed")
    with postgresql.pooled(postgres_server, program) as folder:
        yield f"postgresql://postgres@/{sa.make_url(postgres).database}?host={folder}"


@pytest.fixture
def no_retries(monkeypatch):
    """A pause before another attempt fails the test."""
    monkeypatch.setattr(retries, "RETRY_DELAYS", (-1,))


@pytest.mark.parametrize(
    ("what", "status"), [('table = "lives"', 0), ('query = "select 1 / (nr - 5) from lives"', 1)]
)
def test_behind_pgbouncer_the_application_gets_its_connection_back_as_it_was(
    plant, postgres, pooled, monkeypatch, what, status
):
    fill(postgres)
    monkeypatch.setenv("CMMS_URL", pooled)
    plant.write("wearout.toml", source(what))
    with psycopg.connect(pooled, autocommit=True) as application:
        before = application.execute(STATE).fetchone()
        plant("run", "--direct", status=status)
        assert application.execute(STATE).fetchone() == before
        application.execute("insert into lives values (99, 1, 'K')")


def test_our_own_database_works_behind_pgbouncer_and_leaves_no_state(plant, pooled, monkeypatch):
    monkeypatch.setenv("WEAROUT_DATABASE", pooled)
    with psycopg.connect(pooled, autocommit=True) as application:
        before = application.execute(STATE).fetchone()
        plant.load(lifetimes(**{f"c{n}": TEN for n in range(8)}))
        assert len(plant.run(COSTS)["computed"]) == 8
        plant("plan", "--months", 1)
        assert application.execute(STATE).fetchone() == before


def test_a_sqlite_source_in_wal_mode_gets_no_files_of_ours_beside_it(plant, monkeypatch):
    fill(url := f"sqlite:///{plant.folder}/cmms.db")
    execute(url, "pragma journal_mode = wal")
    monkeypatch.setenv("CMMS_URL", url)
    plant.run(source())
    assert [path.name for path in plant.folder.glob("cmms*")] == ["cmms.db"]
    with closing(sqlite3.connect("cmms.db", isolation_level=None)) as application:
        application.execute("insert into lives values (99, 555, 'K')")
        plant.run()
    assert plant.one("classes").n_failures == 8


@contextmanager
def locked(url, table):
    statements = {
        "sqlite": "begin exclusive",
        "postgresql": f"lock table {table}",
        "mariadb": f"lock tables {table} write",
    }
    with sa.create_engine(url, poolclass=sa.NullPool).connect() as connection:
        connection.exec_driver_sql(statements[connection.dialect.name])
        yield


def test_a_locked_source_fails_that_run_and_not_the_next(plant, cmms, no_retries):
    plant.write("wearout.toml", source() + "[limits]\nlock_seconds = 0.3\n")
    with locked(cmms, "lives"):
        err = plant("run", "--direct", status=1).err
    assert ("Source cmms" in err, "limits.lock_seconds" in err) == (True, True)
    assert plant.run()["computed"] == ["seal"]


def test_a_lock_on_our_own_database_has_a_limit(any_plant, no_retries):
    any_plant.load(lifetimes(seal=TEN))
    any_plant.write("wearout.toml", "[limits]\nlock_seconds = 0.3\n")
    with locked(any_plant.url, "runs"):
        assert "limits.lock_seconds" in any_plant("run", "--direct", status=1).err


ENDLESS = "select count(*) from " + ", ".join(f"lives t{n}" for n in range(13))


def test_a_query_that_does_not_end_is_stopped(plant, cmms, no_retries):
    plant.write("wearout.toml", source(f'query = "{ENDLESS}"') + "[limits]\nquery_seconds = 0.3\n")
    assert "limits.query_seconds" in plant("run", "--direct", status=1).err
    with locked(cmms, "lives"):  # which would wait for a query that still ran
        pass


def test_a_server_that_accepts_and_never_answers_is_given_up(plant, monkeypatch, no_retries):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv("CMMS_URL", f"mysql://me@127.0.0.1:{silent.getsockname()[1]}/x")
        plant.write("wearout.toml", source() + "[limits]\nquery_seconds = 0.1\n")
        assert "limits.query_seconds" in plant("run", "--direct", status=1).err


@pytest.mark.parametrize(
    "what", ['table = "livs"', 'query = "selct 1"', 'query = "select x from lives"']
)
def test_what_cannot_succeed_is_not_tried_again(plant, cmms, no_retries, what):
    plant.write("wearout.toml", source(what))
    assert "Source cmms" in plant("run", "--direct", status=1).err


@pytest.mark.parametrize("wrong", [{"username": "stranger"}, {"database": "missing"}])
def test_nor_is_a_refused_login(plant, postgres, monkeypatch, no_retries, wrong):
    monkeypatch.setenv("CMMS_URL", sa.make_url(postgres).set(**wrong).render_as_string())
    plant.write("wearout.toml", source())
    assert "does not exist" in plant("run", "--direct", status=1).err


@pytest.mark.slow
@pytest.mark.parametrize("role", ["source", "database"])
def test_a_run_outlasts_a_restart(plant, monkeypatch, role):
    with postgresql.running() as server:
        if role == "source":
            fill(server.url.replace("postgresql", "postgresql+psycopg", 1))
            monkeypatch.setenv("CMMS_URL", server.url)
        else:
            monkeypatch.setenv("WEAROUT_DATABASE", server.url)
            plant.load(lifetimes(seal=TEN))
        server.stop()
        (restart := threading.Thread(target=lambda: (time.sleep(12), server.start()))).start()
        try:
            assert plant.run(source() if role == "source" else COSTS)["computed"] == ["seal"]
        finally:
            restart.join()
