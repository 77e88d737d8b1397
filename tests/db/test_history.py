"""History is kept as what changed, and gives back what each run once showed."""

import datetime as dt
import shutil

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from release.dumps import contents, restore
from release.recordings import RELEASES
from support import COSTS, TEN, lifetimes, sample
from wearout.config import load_settings
from wearout.db import Database, history
from wearout.db.asset_advice import AssetAdvice
from wearout.db.results import read_results
from wearout.fitting import estimate
from wearout.flows.active_run import ActiveRun
from wearout.flows.batches import compute

FIELDS = "policy", "action", "replace_at", "due_date"
ADVICE = st.tuples(
    st.sampled_from(["age", "undecided"]),
    st.sampled_from(["plan", "keep"]),
    st.none() | st.floats(0, 1e9),
    st.none() | st.integers(-30_000, 90_000),
)
ASSETS = st.dictionaries(st.sampled_from(["", "a", "B", "ß", '"', "10", "9"]), ADVICE)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(ASSETS, ASSETS)
def test_any_assets_come_back_from_their_difference_to_any_others(own, other):
    own, base = (AssetAdvice.of((k, *v) for k, v in one.items()) for one in (own, other))
    assert list(AssetAdvice.unpacked(own.packed(base), base).rows()) == list(own.rows())


def orders(classes, assets, seed=0):
    rng, rows = np.random.default_rng(seed), []
    for name in range(classes):
        for asset in range(assets):
            days = rng.uniform(0, 300) + np.append(0, np.cumsum(1 + 900 * rng.weibull(3, 9)))
            for index, day in enumerate(days[days < 3640].astype(int)):
                date = dt.date(2014, 1, 1) + dt.timedelta(int(day))
                rows.append((f"c{name}", f"A{asset}", date, "failure" if index else "install"))
    columns = ["asset_class", "asset_id", "date", "event"]
    return pd.DataFrame(rows, columns=columns).to_csv(index=False)


def shown(plant):
    with read_results(Database(plant.url)) as results:
        rows = results.rows("recommendations")
    return {(row["asset_class"], row["asset_id"]): row for row in rows}


def past_of(plant, name, asset):
    with read_results(Database(plant.url)) as results:
        return [[row[f] for f in ("run_id", *FIELDS)] for row in results.past(name, asset)]


def assert_history_is(plant, seen):
    """`seen` has what the view showed after each run."""
    for key in {key for rows in seen.values() for key in rows}:
        rows = {own[key]["run_id"]: own[key] for own in seen.values() if key in own}
        expected = [[run, *(rows[run][f] for f in FIELDS)] for run in sorted(rows, reverse=True)]
        assert past_of(plant, *key) == expected, key
    for before, after in zip(seen, [*seen][2:] + [*seen][:2], strict=True):
        old, new = seen[before], seen[after]
        expected = {
            (*key, f, str(old[key][f]), str(new[key][f]))
            for key in old.keys() & new.keys()
            for f in ("policy", "action", "due_date")
            if old[key][f] != new[key][f]
        }
        classes = {name for name, _ in old} & {name for name, _ in new}
        told = [row for row in plant.json("diff", before, after) if row["asset_id"]]
        came_or_went = [row for row in told if row["field"] in ("added", "removed")]
        assert {
            tuple(map(str, row.values())) for row in told if row not in came_or_went
        } == expected
        assert {(row["asset_class"], row["asset_id"]) for row in came_or_went} == {
            key for key in old.keys() ^ new.keys() if key[0] in classes
        }


@pytest.mark.parametrize("whole_every", [3, 64])
def test_past_advice_and_diffs_are_what_the_view_showed(any_plant, whole_every, monkeypatch):
    monkeypatch.setattr(history, "_WHOLE_EVERY", whole_every)
    plant, seen = any_plant, {}

    def run(day, settings=None, *flags):
        number = plant.run(settings, *flags, as_of=f"2024-{day}")["run_id"]
        seen[number] = shown(plant)

    plant.load(orders(2, 6))
    plant.load(lifetimes(d=TEN), name="d.csv")
    run("01-01", COSTS)
    run("01-02")
    jobs = "c0,A1,2024-01-02,retire\nc0,New,2024-01-02,install\nc1,A2,2024-01-02,failure\n"
    plant.load("asset_class,asset_id,date,event\n" + jobs, name="more.csv")
    run("01-03")
    plant("forget", "d.csv")
    run("03-01", COSTS + "[classes.c1]\nfailure_cost = 1")
    run("03-01", COSTS, "--class", "c1")
    plant.load(lifetimes(d=TEN[1:]), name="d.csv")
    run("03-02")
    run("03-02")
    assert_history_is(plant, seen)
    assert len(plant.sql("select * from recommendations")) == len(seen[7])
    plant("prune", "--keep", 4)
    assert_history_is(plant, {run: rows for run, rows in seen.items() if run > 3})


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_a_releases_runs_read_the_same_after_a_new_run_and_a_prune(any_plant, release):
    shutil.copytree(release / "inputs", any_plant.folder, dirs_exist_ok=True)
    restore(release, any_plant.url)
    tables = contents(any_plant.url)
    stored, expected = tables["recommendations"], {}
    for row in sorted(stored, key=lambda row: -row["run_id"]):
        figures = [str(row[name]) for name in ("run_id", *FIELDS)]
        expected.setdefault((row["asset_class"], row["asset_id"]), []).append(figures)
    # From format 0007 on, a replaced result is packed, and is older than any whole one.
    for packed in sorted(tables.get("wearout_history", ()), key=lambda row: -row["run_id"]):
        for key in (key for key in expected if key[0] == packed["asset_class"]):
            own = [row for row in past_of(any_plant, *key) if row[0] == packed["run_id"]]
            expected[key] += [list(map(str, row)) for row in own]
    changes = any_plant.json("diff", 1, 2)
    any_plant.run(None, "--class", "pump-seal", as_of="2024-02-01")
    any_plant("prune")
    assert any_plant.json("diff", 1, 2) == changes
    for key, rows in expected.items():
        past = [list(map(str, row)) for row in past_of(any_plant, *key)]
        assert past[key[0] == "pump-seal" :] == rows
    assert len(any_plant.sql("select * from recommendations")) == len(shown(any_plant))


def test_a_quiet_night_adds_little_to_the_database(plant):
    plant.load(orders(4, 600))
    plant.run(COSTS)
    first = (file := plant.folder / "wearout.db").stat().st_size
    for day in (2, 3, 4):
        assert len(plant.run(as_of=f"2024-01-0{day}")["computed"]) == 4
    assert file.stat().st_size < 1.03 * first


def test_a_run_does_not_bring_back_a_result_that_another_has_replaced(any_plant):
    any_plant.load(lifetimes(a=TEN, b=TEN))
    any_plant.run(COSTS)
    usual = load_settings()
    any_plant.write("wearout.toml", COSTS + "[classes.a]\nfailure_cost = 40")
    both = [ActiveRun(own, as_of="2024-01-01") for own in (load_settings(), usual)]
    for run, work in [(run, run.pull()) for run in both]:
        summary = run.write(work, [compute(batch) for batch in work.batches])
    assert summary.removed == []
    assert len(any_plant.view("recommendations", asset_class="a")) == 10
    assert any_plant.run(COSTS)["computed"] == ["a"]


def test_unchanged_lives_are_not_searched_again_and_give_the_same_results(plant, monkeypatch):
    weak = sample(3, 40, 1.0, 30.0) + sample(4, 200)
    plant.load(lifetimes(a=sample(1, 200), b=sample(2, 300, 1.4), c=weak, d=TEN))
    plant.run(COSTS)
    plant.load("asset_class,age,status\nb,100,failed\n", name="new.csv")
    fitted, real = [], estimate._fit_with_lifelines
    monkeypatch.setattr(
        estimate, "_fit_with_lifelines", lambda *a: fitted.append(a[0].count.size) or real(*a)
    )
    assert len(plant.run(COSTS.replace("= 5", "= 5.1"), as_of="2024-01-02")["computed"]) == 4
    assert set(fitted) == {301}
    rerun = plant.snapshot()
    plant.run(None, "--force", as_of="2024-01-02")
    assert len(set(fitted)) == 4
    assert plant.snapshot() == rerun


def test_a_large_run_that_compresses_its_results_stores_the_same(plant, monkeypatch):
    plant.load(orders(3, 20))
    plant.run(COSTS)
    plain = plant.snapshot()
    monkeypatch.setattr("wearout.flows.active_run._MOST_UNCOMPRESSED", 0)
    plant.run(COSTS, "--force")
    assert plant.snapshot() == plain
    assert {row.run_id for row in plant.view("recommendations")} == {2}
