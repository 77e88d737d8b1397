import os
import shutil
import tempfile
import uuid

import postgresql
import pytest
import sqlalchemy as sa

# Before Prefect is imported: the tests never touch the user's own server or history.
for name in [name for name in os.environ if name.startswith(("PREFECT_", "WEAROUT_DATABASE"))]:
    del os.environ[name]
os.environ["PREFECT_HOME"] = tempfile.mkdtemp(prefix="wearout-prefect-")
os.environ["DO_NOT_TRACK"] = os.environ["WEAROUT_DEBUG"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

from support import Plant  # noqa: E402


def pytest_unconfigure():
    shutil.rmtree(os.environ["PREFECT_HOME"], ignore_errors=True)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything, so a skip there hides a test that should have run."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
    return report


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
