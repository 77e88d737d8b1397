"""The flow and its deployments against a real Prefect server, and a real Dask cluster."""

import os
import signal
import threading
import uuid

import httpx
import pytest
import sqlalchemy as sa
import yaml
from support import COSTS, HERE, TEN, break_class, lifetimes, sample, wait_for
from wearout.db import DatabaseError, inputs


@pytest.fixture
def api(prefect_server):
    from prefect import settings

    with settings.temporary_settings({settings.PREFECT_API_URL: prefect_server}):
        yield (
            lambda path, **body: (
                httpx.post(f"{prefect_server}/{path}", json=body).raise_for_status().json()
            )
        )


def last_flow_run(api):
    return api("flow_runs/filter", sort="START_TIME_DESC", limit=1)[0]


def test_the_flow_has_its_tasks_and_artifact_and_stores_no_password(plant, api, postgres):
    url = sa.make_url(postgres).set(password="hunter2secret").render_as_string(hide_password=False)
    plant.load(lifetimes(seal=TEN), "--database", url)
    plant.write("wearout.toml", COSTS + "[plan]\nbudget = 1")
    printed = plant("run", "--database", url)
    flow_run = last_flow_run(api)
    mine = {"flow_runs": {"id": {"any_": [flow_run["id"]]}}}
    tasks = wait_for(lambda: len(found := api("task_runs/filter", **mine)) == 5 and found)
    assert {task["name"].rsplit("-", 1)[0] for task in tasks} == {
        "pull",
        "fit",
        "optimise",
        "plan",
        "write",
    }
    assert flow_run["state_type"] == "COMPLETED"
    assert "| seal | Replace at 442 days |" in api("artifacts/filter", **mine)[0]["data"]
    stored = [
        flow_run,
        tasks,
        api("logs/filter"),
        plant.json("show", "runs", "--database", url),
        printed,
    ]
    assert "hunter2" not in str(stored)


def test_a_failed_class_fails_the_flow_run_after_the_others_are_written(plant, api, monkeypatch):
    plant.load(lifetimes(good=TEN, bad=TEN))
    break_class(monkeypatch, "bad")
    plant("run", status=1)
    assert last_flow_run(api)["state_type"] == "FAILED"
    assert plant.one("classes").asset_class == "good"


def test_database_access_is_retried_and_bad_input_is_not(plant, api, monkeypatch):
    plant.load(lifetimes(seal=TEN))
    real, calls = inputs.load, []

    def flaky(*arguments):
        calls.append(arguments)
        if len(calls) == 1:
            raise DatabaseError("connection lost")
        return real(*arguments)

    monkeypatch.setattr(inputs, "load", flaky)
    assert plant.json("run")["computed"] == ["seal"]
    plant("run", "--class=sael", status=2)
    assert len(calls) == 3


def test_bad_input_under_prefect_is_a_message(plant, api):
    plant.load(lifetimes(seal=TEN))
    err = plant("run", "--class=sael", status=2).err
    assert ('Did you mean "seal"' in err, "Traceback" in err) == (True, False)


@pytest.mark.slow
def test_serve_starts_a_server_and_runs_on_schedule_on_demand_and_on_new_failures(plant):
    plant.load(lifetimes(a=TEN, b=TEN))
    plant.write("wearout.toml", 'schedule = "* * * * *"\n' + COSTS)
    quick = {
        "PREFECT_RUNNER_POLL_FREQUENCY": "1",
        "PREFECT_SERVER_SERVICES_SCHEDULER_RECENT_DEPLOYMENTS_LOOP_SECONDS": "1",
    }
    environment = os.environ | quick | {"PREFECT_HOME": str(plant.folder / "prefect")}
    with plant.start("serve", env=environment) as process:
        try:
            address = process.stdout.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            client = httpx.Client(base_url=f"{address}/api", timeout=30)

            def deployment(name):
                return wait_for(
                    lambda: client.get(f"deployments/name/wearout/{name}").json().get("id")
                )

            def completed(name):
                wanted = {
                    "deployment_id": {"any_": [deployment(name)]},
                    "state": {"type": {"any_": ["COMPLETED"]}},
                }
                answer = client.post("flow_runs/count", json={"flow_runs": wanted})
                return answer.is_success and answer.json()

            parameters = {"classes": ["a"], "as_of": "2024-01-01", "force": True}
            start = f"deployments/{deployment('ad-hoc')}/create_flow_run"
            # The server answers 503 while its own database is busy, and expects another try.
            wait_for(lambda: client.post(start, json={"parameters": parameters}).status_code != 503)
            wait_for(lambda: completed("ad-hoc") == 1, pause=0.5)
            assert plant.sql(
                "select * from runs where as_of like '2024-01-01%' and classes_computed = 1"
            )
            assert (
                "Prefect was told"
                in plant.load("asset_class,age,status\nb,500,failed\n", name="new.csv").err
            )
            wait_for(lambda: completed("ad-hoc") == 2 and completed("scheduled"), pause=0.5)
            assert plant.one("classes", asset_class="b").n_failures == 8
            assert len(plant.sql("select * from runs where status = 'finished'")) >= 3
        finally:
            process.send_signal(signal.SIGINT)
            _, err = process.communicate(timeout=60)
    assert "Traceback" not in err
    assert plant.sql("select * from listeners") == []


def test_prefect_yaml_names_the_real_flow_and_event():
    from prefect.flows import load_flow_from_entrypoint
    from wearout.flows.deployments import EVENT

    scheduled, ad_hoc = yaml.safe_load((HERE.parent / "prefect.yaml").read_text())["deployments"]
    for deployment in (scheduled, ad_hoc):
        flow = load_flow_from_entrypoint(deployment["entrypoint"])
        assert set(deployment["parameters"]) <= set(flow.parameters.properties)
    assert ad_hoc["triggers"][0]["expect"] == [EVENT]


@pytest.mark.slow
def test_dask_gives_the_results_of_one_process_though_a_worker_is_killed(plant, api):
    distributed = pytest.importorskip("distributed")
    plant.load(lifetimes(**{f"c{seed}": sample(seed, 15) for seed in range(220)}))
    plant.run("workers = 1\n" + COSTS)
    expected, killed = plant.snapshot(), []
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with distributed.LocalCluster(**options, name=uuid.uuid4().hex) as cluster:

        def kill_a_busy_worker():
            states = cluster.scheduler.workers
            busy = wait_for(
                lambda: next(
                    (w for w in list(states.values()) if w.processing and w.has_what), None
                )
            )
            (nanny,) = (n for n in cluster.workers.values() if n.worker_address == busy.address)
            os.kill(nanny.pid, signal.SIGKILL)
            killed.append(busy.address)

        (killer := threading.Thread(target=kill_a_busy_worker)).start()
        plant.write("wearout.toml", f'{COSTS}[dask]\naddress = "{cluster.scheduler_address}"')
        assert len(plant.json("run", "--force", "--as-of=2024-01-01")["computed"]) == 220
        killer.join()
    assert killed
    assert plant.snapshot() == expected


@pytest.mark.slow
def test_dask_on_local_workers(plant, api):
    pytest.importorskip("prefect_dask")
    plant.load(lifetimes(seal=TEN))
    plant.write("wearout.toml", f"{COSTS}[dask]\nworkers = 1")
    plant("run")
    assert plant.one("classes").replace_at == pytest.approx(442.26, abs=0.01)
