"""Limits on a run, plants that share a machine or a server, and a Prefect server at fault."""

import os
import signal
import socket
import time
from contextlib import contextmanager

import httpx
import pytest
from support import COSTS, TEN, Plant, lifetimes, wait_for
from wearout.advice import stages
from wearout.flows.prefect_setup import own_server, talking_to

QUICK = {"PREFECT_RUNNER_POLL_FREQUENCY": "1"}


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.slow
def test_a_run_that_hangs_is_stopped_and_keeps_the_last_results(plant, monkeypatch, workers):
    plant.load(lifetimes(**{f"c{n}": TEN for n in range(51)}))
    plant.run(COSTS)
    before = plant.snapshot()
    monkeypatch.setattr(stages, "check_fit", lambda _: time.sleep(3600))
    plant.write("wearout.toml", f"workers = {workers}\nlimits.run_seconds = 2\n")
    assert "limits.run_seconds" in plant("run", "--direct", status=1).err
    assert (plant.snapshot(), plant.json("show", "runs")[-1]["status"]) == (before, "failed")


@pytest.mark.slow
def test_the_limit_holds_under_prefect_and_is_told_once(
    plant, prefect_server, receiver, monkeypatch
):
    plant.load(lifetimes(seal=TEN))
    monkeypatch.setattr(stages, "check_fit", lambda _: time.sleep(3600))
    plant.write("wearout.toml", f'limits.run_seconds = 4\nnotify.urls = "{receiver.url}"')
    with talking_to(prefect_server):
        assert "limits.run_seconds" in plant("run", status=1).err
    assert ["limits.run_seconds" in notice["message"] for notice in receiver.notices] == [True]


@pytest.fixture
def plants(plant, monkeypatch):
    """Two, whose failures cost 5 and 50."""
    both = []
    for name, cost in ("north", "5"), ("south", "50"):
        (folder := plant.folder / name).mkdir()
        monkeypatch.chdir(folder)
        both.append(one := Plant(folder, plant.capsys))
        one.write("wearout.toml", COSTS.replace("5", cost))
        one.load(lifetimes(seal=TEN))
    monkeypatch.chdir(plant.folder)
    return both


def test_a_run_refuses_the_settings_of_another_plant(plants):
    north, south = plants
    north.run(None, "--config=north/wearout.toml")
    mixed = "run", "--direct", "--config=south/wearout.toml", "--database", north.url
    assert f"belong to {south.folder}" in north(*mixed, status=2).err
    assert (north.one("classes").failure_cost, len(north.sql("select * from runs"))) == (5, 1)


def test_settings_may_still_be_run_on_a_copy_or_be_tried_out(plants):
    north, _ = plants
    north.run(None, "--config=north/wearout.toml")
    (north.folder.parent / "copy.db").write_bytes((north.folder / "wearout.db").read_bytes())
    north.run(None, "--config=north/wearout.toml", "--database=copy.db")
    (north.folder.parent / "trial.toml").write_text(COSTS.replace("5", "9"))
    north.run(None, "--config=trial.toml", "--database", north.url)
    assert north.one("classes").failure_cost == 9


def test_what_is_not_prefect_is_named_as_such(plant, prefect_server, receiver):
    with talking_to(f"http://127.0.0.1:{receiver.port}/api"):
        assert "is not Prefect's API" in plant.load(lifetimes(seal=TEN)).err
        assert "is not Prefect's API" in plant("run", status=1).err
    with talking_to(prefect_server.removesuffix("/api")):
        assert "ends in /api" in plant("check", status=1).out


@pytest.mark.slow
def test_wrong_credentials_are_named_as_such(plant):
    from prefect.settings import PREFECT_API_AUTH_STRING, temporary_settings

    guarded = own_server(True, 0, {"PREFECT_SERVER_API_AUTH_STRING": "admin:right"})
    with guarded as address, talking_to(address):
        with temporary_settings({PREFECT_API_AUTH_STRING: "admin:hunter2"}):
            told = [
                plant.load(lifetimes(seal=TEN)).err,
                plant("run", status=1).err,
                plant("check", status=1).out,
                plant.start("serve", env=os.environ | {"PREFECT_API_URL": address}).communicate()[
                    1
                ],
            ]
        assert all("PREFECT_API_AUTH_STRING" in text and "hunter2" not in text for text in told)
        with temporary_settings({PREFECT_API_AUTH_STRING: "admin:right"}):
            plant("run")


@contextmanager
def serving(plant, **variables):
    """Yields a client of the server, and the ad-hoc deployment's name."""
    with plant.start("serve", env=os.environ | QUICK | variables) as process:
        try:
            address, name = (process.stdout.readline().split()[-1] for _ in range(2))
            yield httpx.Client(base_url=f"{address}/api", timeout=30), name.rstrip(".")
        finally:
            process.send_signal(signal.SIGINT)
            process.communicate(timeout=60)


def start(served, **parameters):
    client, name = served
    deployment = wait_for(lambda: client.get(f"deployments/name/{name}").json().get("id"))
    path, body = f"deployments/{deployment}/create_flow_run", {"parameters": parameters}
    return wait_for(lambda: client.post(path, json=body).json().get("id"))


def outcome(served, flow_run):
    def ended():
        state = served[0].get(f"flow_runs/{flow_run}").json().get("state") or {}
        return state.get("type") in ("COMPLETED", "FAILED", "CRASHED") and state

    return wait_for(ended, pause=0.5)


@pytest.mark.slow
@pytest.mark.parametrize("server", ["their own", "shared"])
def test_two_served_plants_stay_apart(plants, request, tmp_path, server):
    north, south = plants
    variables = {"PREFECT_HOME": str(tmp_path / "prefect")}
    if server == "shared":
        variables["PREFECT_API_URL"] = request.getfixturevalue("prefect_server")
    with serving(north, **variables) as first, serving(south, **variables) as second:
        assert first[1] == "wearout/ad-hoc"
        assert second[1].startswith("wearout/south-" if server == "shared" else first[1])
        for served, flow_run in [(served, start(served)) for served in (first, second)]:
            assert outcome(served, flow_run)["type"] == "COMPLETED"
        refused = outcome(first, start(first, config=str(south.folder / "wearout.toml")))
    assert "belong to" in refused["message"]
    assert [plant.one("classes").failure_cost for plant in plants] == [5, 50]
    assert [len(plant.sql("select * from runs")) for plant in plants] == [1, 1]
    with serving(south, **variables) as again:
        assert (again[0].base_url, again[1]) == (second[0].base_url, second[1])


@pytest.mark.slow
def test_a_served_run_that_is_killed_is_told(plant, receiver, tmp_path):
    import psutil

    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"mysql://me@127.0.0.1:{silent.getsockname()[1]}/x"
        plant.write(
            "wearout.toml",
            f'notify.urls = "{receiver.url}"\nsources.a = {{ url = "{url}", table = "t" }}',
        )
        with serving(plant, PREFECT_HOME=str(tmp_path / "prefect")) as served:
            flow_run = start(served)
            silent.settimeout(150)
            connection, (_, port) = silent.accept()
            for child in psutil.Process().children(recursive=True):
                if any(own.laddr.port == port for own in child.net_connections("tcp")):
                    child.kill()
            assert outcome(served, flow_run)["type"] == "CRASHED"
            assert "was killed" in wait_for(lambda: receiver.notices, 30)[0]["message"]
            connection.close()
