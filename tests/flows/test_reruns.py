"""Reruns, history and failures within a run, on SQLite and on PostgreSQL."""

import json

import pytest
from support import COSTS, TEN, break_class, lifetimes, sample
from wearout.config import load_settings
from wearout.db import DatabaseError, runs
from wearout.flows.active_run import ActiveRun
from wearout.flows.batches import compute

SETTINGS = COSTS + '[classes.b]\nfamily = "f"\n[classes.c]\nfamily = "f"\n'


@pytest.fixture
def plant_with_results(any_plant):
    any_plant.load(lifetimes(a=TEN, b=sample(1), c=sample(2)))
    any_plant.load(lifetimes(d=TEN), name="d.csv")
    any_plant.run(SETTINGS)
    return any_plant


def test_a_rerun_computes_what_changed_and_equals_a_forced_run(plant_with_results):
    plant = plant_with_results
    assert plant.run()["computed"] == []
    plant.load("asset_class,age,status,count\nb,100,failed,5\n", name="new.csv")
    assert plant.run()["computed"] == ["b", "c"]
    assert plant.run(SETTINGS + "[classes.a]\nfailure_cost = 20")["computed"] == ["a"]
    rerun = plant.snapshot()
    assert len(plant.run(None, "--force")["computed"]) == 4
    assert plant.snapshot() == rerun


def test_one_class_leaves_the_others_in_place(plant_with_results):
    plant = plant_with_results
    plant.run(SETTINGS.replace("= 5", "= 9"), "--class", "b")
    assert {r.asset_class: r.failure_cost for r in plant.view("classes")} == {
        "a": 5,
        "b": 9,
        "c": 5,
        "d": 5,
    }
    assert plant.run()["unchanged"] == []


def test_a_class_that_is_gone_leaves_the_views_and_shows_in_the_diff(plant_with_results):
    plant = plant_with_results
    plant("forget", "d.csv")
    assert plant.run(SETTINGS + "[classes.a]\nfailure_cost = 40")["removed"] == ["d"]
    assert "'d'" not in str(plant.snapshot())
    changed = {
        (r["asset_class"], r["asset_id"], r["field"]): (r["before"], r["after"])
        for r in plant.json("diff")
    }
    assert changed["d", None, "removed"] == ("age", "absent")
    assert changed["a", "008", "action"] == ("plan", "replace_now")
    assert {name for name, _, _ in changed} == {"a", "d"}


def test_pruning_bounds_the_history_and_keeps_the_views(plant_with_results):
    plant = plant_with_results
    for cost in range(6, 11):
        plant.run(SETTINGS + f"[classes.a]\nfailure_cost = {cost}")
    views, last_change = plant.snapshot(), plant.json("diff")
    plant("prune", "--keep", 2)
    assert (plant.snapshot(), plant.json("diff")) == (views, last_change)
    assert [run["id"] for run in plant.json("show", "runs")] == [1, 5, 6]  # b, c and d are from 1
    assert [r.run_id for r in plant.sql("select run_id from wearout_history")] == [5]


def test_a_class_that_fails_keeps_its_last_result_marked_stale(plant_with_results):
    plant = plant_with_results
    plant.write("wearout.toml", SETTINGS.replace("= 5", "= 9"))
    with pytest.MonkeyPatch.context() as patch:
        break_class(patch, "a")
        assert "a: The class could not be computed" in plant("run", "--direct", status=1).err
    assert {r.asset_class: (r.failure_cost, r.stale) for r in plant.view("classes")} == {
        "a": (5, True),
        "b": (9, False),
        "c": (9, False),
        "d": (9, False),
    }
    assert all(row.stale for row in plant.view("recommendations", asset_class="a"))
    assert "class_failed" in plant.codes(asset_class="a")
    plant("run", "--direct")
    assert not plant.one("classes", asset_class="a").stale
    assert "class_failed" not in plant.codes()


def test_an_older_run_never_overwrites_a_newer_one(plant_with_results):
    plant = plant_with_results
    older = ActiveRun(load_settings(), force=True)
    work = older.pull()
    plant("forget", "d.csv")
    plant.run(SETTINGS.replace("= 5", "= 9"))
    newer = plant.snapshot()
    older.write(work, [compute(batch) for batch in work.batches])
    assert plant.snapshot() == newer
    assert [run["status"] for run in plant.json("show", "runs")] == [
        "finished",
        "superseded",
        "finished",
    ]


def test_a_write_whose_answer_is_lost_is_retried_without_doubling(plant_with_results, monkeypatch):
    real, calls = runs.publish, []

    def flaky(*arguments):
        calls.append(real(*arguments))
        if len(calls) == 1:
            raise DatabaseError("connection lost")
        return calls[-1]

    monkeypatch.setattr(runs, "publish", flaky)
    before = plant_with_results.snapshot()
    plant_with_results.run(None, "--force")
    assert (len(calls), plant_with_results.snapshot()) == (2, before)


@pytest.mark.slow
def test_worker_processes_and_the_stock_optimiser_give_the_same_decisions(plant):
    plant.load(lifetimes(**{f"c{seed}": sample(seed, 20) for seed in range(110)}))
    plant.run("workers = 1\n" + COSTS)
    single, age = plant.snapshot(), plant.one("classes", asset_class="c1").replace_at
    plant.write("wearout.toml", "workers = 2\n" + COSTS)
    assert plant.start("run", "--direct", "--force", "--as-of=2024-01-01").wait() == 0
    assert plant.snapshot() == single
    assert plant.run('optimiser = "stock"\n' + COSTS, "--class=c1")["computed"] == ["c1"]
    assert plant.one("classes", asset_class="c1").replace_at == pytest.approx(age, rel=1e-5)


def test_a_run_stores_its_settings_version_and_fingerprint(plant):
    plant.load(lifetimes(seal=TEN))
    for settings in (COSTS, COSTS, COSTS + "shape = 2"):
        plant.run(settings)
    first, same, other = plant.json("show", "runs")
    assert first["fingerprint"] == same["fingerprint"] != other["fingerprint"]
    assert json.loads(other["settings"])["defaults"]["shape"] == 2
    assert first["version"] in plant("--version").out
