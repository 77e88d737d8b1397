"""Lifetimes rows with dates, and lives that are on record twice."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support import CASES, advice_on, codes_of, run_case, sample


def test_a_life_ends_at_its_start_plus_its_age(plant):
    run_case(plant, "age_and_start", "2022-01-16")
    assert plant.one("classes").n_failures == 38
    age = (dt.date(2022, 1, 16) - dt.date(2021, 12, 12)).days
    assert plant.one("recommendations", asset_id="a0").current_age == age


def test_a_life_in_service_runs_on_but_is_fitted_only_as_far_as_it_was_seen():
    table = pd.read_csv(CASES / "age_and_start" / "lives.csv")
    later, undated = advice_on(table), advice_on(table.drop(columns="installed_at"))
    age = (dt.date(2026, 12, 1) - dt.date(2024, 11, 24)).days
    assert later.recommendations.set_index("asset_id").current_age["a0"] == age
    assert later.replace_at == approx(undated.replace_at)
    assert "records_end" in codes_of(later)


def test_hours_of_use_are_not_taken_for_the_time_since_fitting():
    table = pd.read_csv(CASES / "age_and_start" / "lives.csv")
    advice = advice_on(table.assign(age=8 * table.age), unit="hours")
    assert advice.recommendations.set_index("asset_id").current_age["a0"] == 8 * 392
    assert "round_the_clock" in codes_of(advice)
    assert "round_the_clock" not in codes_of(advice_on(table, unit="hours", usage_per_day=24))


def test_dated_files_that_overlap_count_each_life_once():
    table = pd.read_csv(CASES / "age_and_start" / "lives.csv").sort_values("installed_at")
    older = table.head(80).copy()
    older.iloc[-10:, [1, 2]] = 5.0, "in_service"
    for files in ((older, table.tail(-30)), (table.tail(-30), older)):
        both = advice_on(*files)
        assert (both.replace_at, codes_of(both)) == (
            approx(advice_on(table).replace_at),
            {"records_end"},
        )


def undated(seed, named):
    table = pd.DataFrame(sample(seed, 120), columns=["age", "status"])
    return table.assign(asset_id=np.arange(120) + 1000 * seed) if named else table


@pytest.mark.parametrize("named", [True, False])
def test_undated_files_that_overlap_lower_the_confidence_and_others_do_not(named):
    table = undated(1, named)
    for files in ((table.head(80), table.tail(80)), (pd.concat([table, table]),)):
        advice = advice_on(*files)
        assert (advice.confidence, "lives_may_be_doubled" in codes_of(advice)) == ("low", True)
    assert advice_on(table, undated(2, named)).confidence == "high"
    rounded = [rows.assign(age=rows.age.round(-1)) for rows in (table, undated(2, named))]
    assert "lives_may_be_doubled" not in codes_of(advice_on(*rounded))
