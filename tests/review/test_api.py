"""The HTTP API."""

import subprocess
import sys

import pytest
from support import COSTS, TEN, VIEWS, lifetimes
from wearout.review import limits
from wearout.review.guard import Guard
from web import client_of, finished, served

TOKEN = "correct-horse-battery"
JOB = {"asset_class": "seal", "asset_id": "010", "event": "preventive", "by": "CMMS"}
DECISION = {"asset_class": "seal", "asset_id": "009", "decision": "reject", "by": "CMMS"}


def seals(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    return plant


def test_it_reads_what_the_command_prints(any_plant):
    plant, client = seals(any_plant), client_of()
    plant("decide", "accept", "seal", "--by=Planning")
    plant("plan")
    for name in (*VIEWS, "plan", "decisions"):
        rows = plant.json("show", name)
        rows = [row | {"plan_id": None} for row in rows] if name == "plan" else rows
        assert client.get(f"/api/{name}").json() == {
            "rows": rows,
            "total": len(rows),
            "warning": None,
        }
    second = client.get("/api/recommendations?limit=1&offset=1").json()
    assert (second["rows"], second["total"]) == (plant.json("show")[1:2], 10)
    assert client.get("/api/fits?class=sea").status_code == 404


def test_it_records_decides_and_runs(plant):
    seals(plant)
    client = client_of()

    def due():
        return [job["asset_id"] for job in client.get("/api/work-list?within=0").json()["rows"]]

    assert due() == ["010", "009"]
    assert client.post("/api/decisions", json=DECISION | {"run_id": 1}).status_code == 201
    done = client.post("/api/events", json=JOB | {"date": "2024-01-01"})
    assert (done.status_code, done.json()["effective_action"], due()) == (201, "plan", [])
    assert (
        "already" in client.post("/api/events", json=JOB | {"date": "2024-01-01"}).json()["error"]
    )
    assert client.post("/api/decisions", json=DECISION | {"run_id": 1}).status_code == 400
    client.post(f"/api/events/{done.json()['id']}/undo", json={"by": "Planning"})
    assert due() == ["010"]
    assert client.get("/api/events").json()["rows"][0]["undone_by"] == "Planning"
    assert client.post("/api/runs").status_code == 202
    finished(client)
    state = client.get("/api/runs/current").json()
    assert (state["status"], state["run_id"]) == ("finished", plant.one("classes").run_id)


def test_it_has_the_guards_of_the_pages(plant):
    seals(plant)
    client, bearer = client_of(Guard(token=TOKEN)), {"authorization": f"Bearer {TOKEN}"}
    for path, methods in client.get("/api/openapi.json", headers=bearer).json()["paths"].items():
        for method in methods:
            assert client.request(method, path).status_code == 401
            assert (
                client.request(method, path, headers=bearer | {"host": "a.example"}).status_code
                == 400
            )
        if "post" in methods:
            foreign = bearer | {"origin": "http://other.example"}
            assert client.post(path, json=JOB, headers=foreign).status_code == 403
    assert "seal" not in client.get("/").text
    assert plant.json("show", "entries") == []


@pytest.mark.parametrize(
    ("field", "status"),
    [
        ('"cost": 1e308', 422),
        ('"cost": NaN', 422),
        ('"date": 5', 422),
        ('"date": "0027-01-01"', 400),
        ('"by": "\\ud800"', 422),
        ('"by": "\\u0000"', 422),
        ('"\\ud800": 1', 422),
        ('"by": "' + "x" * 200_000 + '"', 413),
        ('"meter": ' + "[" * 50_000, 400),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_body_gets_a_reason(plant, field, status):
    seals(plant)
    body = f'{{"asset_class": "seal", "asset_id": "010", "event": "failure", "by": "A", {field}}}'
    answer = client_of().post(
        "/api/events", content=body, headers={"content-type": "application/json"}
    )
    assert (answer.status_code, list(answer.json())) == (status, ["error"])


def test_too_many_requests_have_to_wait_for_the_next_minute(plant, monkeypatch):
    monkeypatch.setattr(limits, "WRITES_A_MINUTE", 2)
    client = client_of()
    answers = [client.post("/api/events", json={}) for _ in range(3)]
    assert [answer.status_code for answer in answers] == [422, 422, 429]
    assert 0 < int(answers[-1].headers["retry-after"]) <= 60
    assert client.get("/api/events").status_code == 200
    now = [0.0]
    rates = limits.RateLimit(lambda: now[0])
    assert [rates.wait(address, True) for address in "aaab"] == [0, 0, 60, 0]
    now[0] = 60
    assert rates.wait("a", True) == 0


@pytest.mark.slow
def test_schemathesis_finds_no_server_error_and_no_answer_outside_the_document(any_plant):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    checks += ",response_schema_conformance"
    with served(seals(any_plant)) as address:
        options = ["--checks", checks, "--seed=1", "--max-examples=40", "--rate-limit=45/s"]
        command = ["-m", "schemathesis.cli", "run", f"{address}/api/openapi.json", *options]
        done = subprocess.run([sys.executable, *command], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
