"""The user's own database, on SQLite, PostgreSQL and MariaDB."""

import re
import socket

import pytest
from cmms import execute, source
from pytest import approx
from support import COSTS, TEN
from wearout.flows import retries


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(retries, "RETRY_DELAYS", (0,))


def test_every_run_pulls_afresh_and_bad_rows_become_findings(plant, cmms):
    plant.run(source("query = \"select * from lives where zustand not like '%:x';\""))
    assert plant.one("fits", selected=True).shape == approx(4.08434, rel=1e-5)
    assert plant.run()["unchanged"] == ["seal"]
    execute(cmms, "insert into lives values (20, 555, 'K'), (21, -1, 'K'), (22, 5, '?')")
    plant.run()
    assert plant.one("fits", selected=True).n_failures == 8
    assert {f.asset_id for f in plant.view("findings", code="rejected_row")} == {"21", "22"}


@pytest.mark.parametrize(
    "query",
    [
        "delete from lives returning *",
        "drop table lives",
        "select * from lives; commit; delete from lives",
    ],
)
def test_a_source_is_never_written(plant, cmms, query):
    plant.write("wearout.toml", source(f'query = "{query}"'))
    assert "Source cmms" in plant("run", "--direct", status=1).err
    assert execute(cmms, "select count(*) from lives") == 10


@pytest.mark.parametrize(
    "down", ["sqlite:///gone.db", "postgresql://me:s3cret%40pw@127.0.0.1:{}/x"]
)
def test_a_source_that_is_down_fails_by_name_and_changes_nothing(plant, monkeypatch, down):
    plant.load("asset_class,age,status\na,4,F\na,7,F\n")
    plant.run(COSTS)
    before = plant.snapshot()
    with socket.socket() as closed:  # bound and not listening, so it refuses
        closed.bind(("127.0.0.1", 0))
        plant.write(
            "wearout.toml", source().replace("env:CMMS_URL", down.format(closed.getsockname()[1]))
        )
        failed = plant("run", "--direct", status=1)
    assert "Source cmms could not be read" in failed.err
    assert plant.snapshot() == before
    assert plant.json("show", "runs")[-1]["status"] == "failed"
    assert not (plant.folder / "gone.db").exists()
    assert b"s3cret" not in failed.err.encode() + (plant.folder / "wearout.db").read_bytes()


def test_a_question_about_a_source_lowers_the_confidence_until_it_is_answered(plant):
    rows = ", ".join(
        f"('seal', {age}, '{status}', {n % 3 + 1})" for n, (age, status) in enumerate(TEN)
    )
    execute(
        f"sqlite:///{plant.folder / 'cmms.db'}",
        "create table lives (part text, age real, status text, n_parts integer)",
        f"insert into lives values {rows}",
    )
    settings = COSTS + '[sources.cmms]\nurl = "sqlite:///cmms.db"\ntable = "lives"\n'
    plant.run(settings)
    question = plant.one("findings", code="reading_in_doubt").message
    assert plant.one("classes").confidence == "low"
    plant.run(settings + re.search(r"Use it with (.*) or set", question)[1])
    assert (plant.one("classes").n_failures, "reading_in_doubt" in plant.codes()) == (13, False)
