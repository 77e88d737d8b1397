"""Condition-based replacement from readings. benchmarks/readings.py measures it at length."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest
import readings
from pytest import approx
from simulated import analyse, with_columns, with_rows
from support import COSTS, reference
from wearout.fitting import Gamma, Weibull
from wearout.fitting.paths import Paths, fit_paths
from wearout.policies import Age


def test_alloy_a_failure_ages_from_seventy_percent_of_each_life():
    table = pd.read_csv(reference("AlloyA.txt"), sep=" ")
    series = [(s.Megacycles.to_numpy(), s.Inches.to_numpy()) for _, s in table.groupby("Specimen")]
    errors = []
    for index, (age, crack) in enumerate(series):
        if crack[-1] >= 1.6:
            truth = np.interp(1.6, crack, age)
            known = [
                *series[:index],
                *series[index + 1 :],
                (age[age <= 0.7 * truth], crack[age <= 0.7 * truth]),
            ]
            paths = Paths.of(known, [a[-1] for a, _ in known], np.zeros(21))
            model = fit_paths(paths, 1.6)
            line, cover = (paths.last(part)[-1] for part in model.lines(paths))
            errors.append(abs(model.failure_age(line, cover, paths.end[-1], 0.5) / truth - 1))
    assert len(errors) == 12
    assert np.median(errors) <= 0.03


def lasers(plant, hours):
    table = pd.read_csv(reference("GaAsLaser.txt"), sep="\t", dtype=str)
    text = table[table.Hours.astype(float) <= hours].to_csv(index=False)
    plant.load(text, "--set=asset_class=laser", "--map=asset_id=Unit", "--map=value=Increase")
    plant.run(COSTS + 'unit = "hours"\ncondition = { limit = 10, lead_time = 100 }')
    return plant.json("show")


def test_the_three_lasers_that_pass_the_limit_are_due_first(plant):
    rows = lasers(plant, 3000)
    assert {float(row["asset_id"]) for row in rows[:3]} == {101, 106, 110}
    assert rows[2]["due_date"] < rows[3]["due_date"]
    assert {row["policy"] for row in rows} == {"condition"}
    assert "lifetime_from_readings" in plant.codes()
    assert plant.one("classes").failure_probability > 0.01


def test_a_reading_past_the_limit_means_now(plant):
    past = {
        float(row["asset_id"]): row["action"]
        for row in lasers(plant, 4000)
        if "past the limit" in row["reason"]
    }
    assert past == dict.fromkeys((101, 106, 110), "replace_now")


@pytest.mark.parametrize("name", list(readings.WEARS)[:4])
@pytest.mark.slow
def test_bounds_hold_and_the_cost_rate_is_that_of_fresh_units(name):
    held, given, ratio = np.transpose([readings.trial((seed, name)) for seed in range(5)])
    assert 0.85 <= held.sum() / given.sum() <= 0.95
    assert ratio == approx(1, abs=0.1)


def test_noise_is_never_recommended():
    assert not any(map(readings.recommends_monitoring, range(15)))
    (result,) = analyse(
        [readings.fleet(np.random.default_rng(0), readings.WEARS["exponential"], 30, 9, True)[0]]
    )
    assert "readings_not_predictive" in {finding.code for finding in result.findings}


def test_failures_with_no_warning_count_against_monitoring():
    wear = readings.Wear(1, 1, 10, 0.2, sudden=5e-4, known_limit=False)
    (result,) = analyse([readings.fleet(np.random.default_rng(0), wear, 100, 0)[0]])
    assert result.study.margins.failure_probability == approx(1 - np.exp(-5e-4 * 680), abs=0.08)
    assert result.evidence.condition_limit == approx(10, abs=0.15)
    assert {"failures_without_warning", "limit_estimated"} <= {f.code for f in result.findings}


def test_a_fleet_that_catches_most_failures_is_not_taken_for_a_long_lived_one():
    records, ends = readings.fleet(np.random.default_rng(1), readings.WEARS["exponential"], 100, 0)
    caught, seen = np.arange(100) >= 8, records.rows["readings"]
    age = np.where(caught, 0.9 * ends, ends)
    status = np.where(caught, "removed", "failed").astype(object)
    seen = seen.take(seen["age"] <= age[seen["asset_id"].astype(int)])
    (result,) = analyse([with_rows(with_columns(records, age=age, status=status), readings=seen)])
    assert next(fit for fit in result.fits if fit.selected).mean_life == approx(
        ends.mean(), rel=0.03
    )
    assert result.policy == "condition"


def test_dated_readings_join_their_lives_and_fall_back_when_stale_or_few(plant):
    rng, start = np.random.default_rng(0), dt.date(2020, 1, 1)
    orders, seen = ["asset_class,asset_id,date,event\n"], ["asset_class,asset_id,date,value\n"]

    def life(asset, born, length, until):
        orders.append(
            f"tyre,{asset}"
            f",{start + dt.timedelta(born)}"
            f",{'failure' if asset == 'old' and born else 'install'}\n"
        )
        for age in range(0, until, 10):  # the tread falls from 9 mm to 2 mm
            seen.append(
                f"tyre,{asset}"
                f",{start + dt.timedelta(born + age)}"
                f",{9 - 7 * age / length + rng.normal(0, 0.03):.3f}\n"
            )

    born = 0
    for length in (120, 200, 90, 260, 150, 110):
        life("old", born, length, length)
        born += length
    life("old", born, 200, 71)
    life("stale", 900, 200, 41)
    life("few", 985, 200, 11)
    plant.load("".join(orders), name="orders.csv")
    plant.load("".join(seen), name="tread.csv")
    plant.run(COSTS + "condition = { limit = 2, lead_time = 14 }", as_of=start + dt.timedelta(1000))
    row = plant.one("recommendations", asset_id="old")
    assert (row.policy, row.action, row.current_age) == ("condition", "monitor", 70)
    assert row.predicted_failure_age == approx(200, rel=0.04)
    assert 150 < row.replace_at <= row.predicted_failure_lower - 14
    assert row.due_date == str(start + dt.timedelta(born + int(row.replace_at)))
    for asset, why in (("stale", "readings are stale"), ("few", "too few readings")):
        row = plant.one("recommendations", asset_id=asset)
        assert (row.policy, row.replace_at) == (
            "age",
            plant.one("policies", policy="age").replace_at,
        )
        assert why in row.reason
    assert {cell.condition_basis for cell in plant.view("sensitivity")} == {"measured"}
    assert "readings_unattached" not in plant.codes()
    plant.load("asset_class,asset_id,failure_cost\ntyre,few,40\n", name="assets.csv")
    plant.run(as_of=start + dt.timedelta(1000))
    fit, row = plant.one("fits", selected=True), plant.one("recommendations", asset_id="few")
    life = {"weibull": Weibull, "gamma": Gamma}[fit.distribution](fit.shape, fit.scale)
    assert (row.policy, row.replace_at) == ("age", approx(Age(1, 40).optimize(life).replace_at))
