import getpass
import json
import os
import shutil
import signal
import sqlite3
import subprocess
import tempfile
import threading
import uuid
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import postgresql
import pytest
import sqlalchemy as sa

# Before Prefect is imported: the tests never touch the user's own server or history.
for name in [name for name in os.environ if name.startswith(("PREFECT_", "WEAROUT_DATABASE"))]:
    del os.environ[name]
os.environ["PREFECT_HOME"] = tempfile.mkdtemp(prefix="wearout-prefect-")
os.environ["DO_NOT_TRACK"] = os.environ["WEAROUT_DEBUG"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
# A shell's background job ignores Ctrl-C, and so would the servers that the tests stop with it.
signal.signal(signal.SIGINT, signal.default_int_handler)

from cmms import execute, fill  # noqa: E402
from support import Plant, wait_for  # noqa: E402
from wearout import flows  # noqa: E402, F401  (before a test replaces the clock that it binds)
from wearout.db import Database, formats  # noqa: E402


def pytest_unconfigure():
    shutil.rmtree(os.environ["PREFECT_HOME"], ignore_errors=True)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything, so a skip there hides a test that should have run."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
    return report


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that needs a server or a browser is slow, and so is its turn on PostgreSQL."""
    for item in items:
        turns = item.callspec.params if hasattr(item, "callspec") else {}
        databases = {turns.get(name, "sqlite") for name in ("any_plant", "cmms")}
        needs_server = any(name.endswith("_server") for name in item.fixturenames)
        if needs_server or databases != {"sqlite"} or item.path.name == "test_browser.py":
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def new_database(tmp_path_factory):
    """The statements that make what the migrations make."""
    Database(f"sqlite:///{(path := tmp_path_factory.mktemp('new') / 'wearout.db')}")
    with closing(sqlite3.connect(path)) as connection:
        return [line for line in connection.iterdump() if line.startswith(("CREATE", "INSERT"))]


@pytest.fixture(autouse=True)
def quick_start(request, new_database, monkeypatch):
    """Spares the migrations to a new SQLite file, but for the tests of databases themselves."""

    def migrate(connection, name):
        if connection.dialect.name != "sqlite" or sa.inspect(connection).get_table_names():
            return in_full(connection, name)
        for statement in new_database:
            connection.exec_driver_sql(statement)

    in_full = formats.migrate
    if request.path.parent.name not in ("db", "release"):
        monkeypatch.setattr(formats, "migrate", migrate)


@pytest.fixture(scope="session")
def postgres_server():
    if postgresql.programs() is None:
        pytest.skip("PostgreSQL's server is not installed")
    with postgresql.running() as server:
        yield server


@pytest.fixture
def postgres(postgres_server):
    """The URL of a new, empty PostgreSQL database."""
    name = f"t{uuid.uuid4().hex}"
    url = sa.make_url(postgres_server.url).set(drivername="postgresql+psycopg")
    with sa.create_engine(
        url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool
    ).connect() as admin:
        admin.exec_driver_sql(f"CREATE DATABASE {name}")
    return url.set(database=name).render_as_string(hide_password=False)


@pytest.fixture
def plant(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return Plant(tmp_path, capsys)


@pytest.fixture(params=["sqlite", "postgresql"])
def any_plant(request, plant, monkeypatch):
    """A plant on each database that wearout can keep its results in."""
    if request.param == "postgresql":
        plant.url = request.getfixturevalue("postgres")
        monkeypatch.setenv("WEAROUT_DATABASE", plant.url)
    return plant


@pytest.fixture(scope="session")
def prefect_server():
    """A real server, started once."""
    from wearout.flows.prefect_setup import own_server

    with own_server(temporary=False, port=0) as address:
        yield address


@pytest.fixture(scope="session")
def mariadb_server():
    server = shutil.which("mariadbd", path=f"{os.environ['PATH']}:/usr/sbin")
    if server is None:
        pytest.skip("MariaDB's server is not installed")
    with tempfile.TemporaryDirectory() as folder:
        shared = ["--no-defaults", f"--datadir={folder}/data", f"--user={getpass.getuser()}"]
        subprocess.run(
            ["mariadb-install-db", *shared, "--skip-test-db"], check=True, capture_output=True
        )
        private = [f"--socket={folder}/socket", "--skip-networking", "--skip-grant-tables"]
        with subprocess.Popen([server, *shared, *private], stderr=subprocess.DEVNULL) as process:
            try:
                wait_for(lambda: os.path.exists(f"{folder}/socket"))
                yield f"mariadb+pymysql://root@localhost/{{}}?unix_socket={folder}/socket"
            finally:
                process.kill()


@pytest.fixture
def mariadb(mariadb_server):
    """The URL of a new, empty MariaDB database."""
    execute(mariadb_server.format(""), f"create database {(name := 't' + uuid.uuid4().hex)}")
    return mariadb_server.format(name)


@pytest.fixture(params=["sqlite", "postgres", "mariadb"])
def cmms(request, plant, monkeypatch):
    """The URL of a source with ten lives, on each kind of server."""
    url = f"sqlite:///{plant.folder}/cmms.db"
    if request.param != "sqlite":
        url = request.getfixturevalue(request.param)
    fill(url)
    monkeypatch.setenv("CMMS_URL", url)
    return url


@pytest.fixture
def receiver():
    """Takes Apprise's json:// notices on loopback, and answers with `status`."""
    state = SimpleNamespace(notices=[], status=200)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            notice = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            state.notices += [notice] * (state.status == 200)
            self.send_response(state.status)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        state.port = server.server_port
        state.url = f"json://team:hunter2secret@127.0.0.1:{state.port}/tok3n-in-path"
        yield state
        server.shutdown()


@pytest.fixture
def no_svg(monkeypatch):
    """Charts are still plotted, but their slow layout as SVG is left out."""
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda *_, **__: None)
