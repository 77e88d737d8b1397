"""`advise`, which gives notebooks what a run would store."""

import dataclasses
import datetime as dt
import io
import subprocess
import sys

import pandas as pd
import pytest
from pytest import approx
from support import CASES, COSTS, TEN, break_class, lifetimes
from wearout.advice import advise
from wearout.config import InputError

PRICED = {"preventive_cost": 1, "failure_cost": 5, "as_of": "2024-01-01"}


def frame(text):
    return pd.read_csv(io.StringIO(text), dtype={"asset_id": str})


def test_it_gives_what_a_run_stores(plant):
    plant("import", CASES / "hard_fits.csv")
    plant.run(COSTS)
    advised = advise(frame((CASES / "hard_fits.csv").read_text()), **PRICED)
    assert set(advised) == {row.asset_class for row in plant.view("classes")}
    for name, advice in advised.items():
        stored = plant.one("classes", asset_class=name)
        assert (advice.policy, advice.confidence) == (stored.policy, stored.confidence)
        assert advice.replace_at == approx(stored.replace_at)
        assert {finding.code for finding in advice.findings} == plant.codes(asset_class=name)
        reasons = {
            row.asset_id: row.reason for row in plant.view("recommendations", asset_class=name)
        }
        assert dict(advice.recommendations[["asset_id", "reason"]].to_numpy()) == reasons


def test_work_orders_with_timestamps_and_a_table_of_assets():
    days = pd.to_datetime(["2020-01-01", "2021-01-01", "2022-06-01"])
    orders = pd.DataFrame({"asset_id": "A", "date": days, "event": ["install", *["failure"] * 2]})
    assets = pd.DataFrame({"asset_id": ["A"], "location": ["Line 2"]})
    tables = (table.assign(asset_class="seal") for table in (orders, assets))
    (row,) = advise(*tables, **PRICED)["seal"].recommendations.itertuples()
    assert (row.location, row.current_age) == ("Line 2", (dt.datetime(2024, 1, 1) - days[2]).days)


def test_the_same_lives_given_twice_count_once():
    table = frame(lifetimes(seal=TEN))
    assert advise(table, table, **PRICED)["seal"].evidence.n_failures == 7


def test_a_column_that_is_not_used_is_named():
    with pytest.warns(UserWarning, match="DataFrame 1: Columns that are not used: entry_ag"):
        advise(frame(lifetimes(seal=TEN)).assign(entry_ag=5), **PRICED)


def test_advice_is_frozen():
    advice = advise(frame(lifetimes(seal=TEN)), **PRICED)["seal"]
    assert advice.replace_at == approx(442.26, abs=0.01)
    with pytest.raises(dataclasses.FrozenInstanceError):
        advice.study.decision.replace_at = 1


@pytest.mark.parametrize(
    ("tables", "keys", "message"),
    [
        ([], {}, "no records"),
        (["orders.csv"], {}, "Argument 1 is a str"),
        ([frame(lifetimes(seal=[(-3, "failed")]))], {}, "DataFrame 1, row 0: age is -3"),
        ([frame(lifetimes(seal=TEN))], {"failure_cots": 5}, "failure_cost"),
        ([frame(lifetimes(seal=TEN))], {"as_of": "soon"}, "2024-03-31"),
        ([frame(lifetimes(seal=TEN))], {"observed_from": pd.NaT}, "observed_from"),
        ([frame(lifetimes(seal=TEN))], {"policies": "age"}, "must be a list"),
        ([frame(lifetimes(seal=TEN)).assign(age=[[1, 2]] * 10)], {}, "row 0: age"),
    ],
)
def test_bad_input_names_its_place_and_cause(tables, keys, message):
    with pytest.raises(InputError, match=message):
        advise(*tables, **keys)


def test_one_bad_class_does_not_stop_the_others(monkeypatch):
    break_class(monkeypatch, "bad")
    advised = advise(frame(lifetimes(good=TEN, bad=TEN)), **PRICED)
    assert (advised["good"].policy, advised["bad"].policy) == ("age", "undecided")
    assert [finding.code for finding in advised["bad"].findings] == ["class_failed"]
    assert advised["bad"].recommendations.empty


def test_it_needs_no_database_and_no_prefect(tmp_path):
    script = (
        "import sys, pandas; from wearout.advice import advise; "
        "advise(pandas.read_csv(sys.stdin), preventive_cost=1, failure_cost=5); "
        "print(sorted({'prefect', 'sqlalchemy'} & set(sys.modules)))"
    )
    command, records = [sys.executable, "-c", script], lifetimes(seal=TEN)
    done = subprocess.run(command, input=records, text=True, capture_output=True, cwd=tmp_path)
    assert (done.stdout, list(tmp_path.iterdir())) == ("[]\n", [])


def test_ages_may_be_durations():
    lives = frame(lifetimes(seal=TEN))
    costs = {"as_of": "2026-12-01", "preventive_cost": 1, "failure_cost": 5}
    advice = advise(lives.assign(age=pd.to_timedelta(lives["age"].astype(float), "D")), **costs)
    assert (advice["seal"].replace_at, advice["seal"].unit) == (
        pytest.approx(442.26 * 24, 1e-4),
        "hours",
    )
