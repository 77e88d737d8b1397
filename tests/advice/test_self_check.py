"""The failures on record, against those that the fit expects."""

import numpy as np
import pandas as pd
from more_plants import log, worn
from plants import TODAY, YEAR
from pytest import approx
from support import COSTS, TEN, advice_on, codes_of


def steady_log(seed):
    rng = np.random.default_rng(seed)
    return log(rng, worn(2, 500), -rng.uniform(2900, 3000, 40))


def test_a_sound_fit_expects_the_failures_that_came():
    orders = steady_log(0)
    evidence, years = advice_on(orders).evidence, (TODAY - orders.date.min()).days / YEAR
    assert evidence.observed_failures_per_year == approx((orders.event == "failure").sum() / years)
    assert evidence.expected_failures_per_year == approx(40 * YEAR / worn(2, 500).mean, rel=0.12)


def test_undated_lives_have_no_such_figures():
    evidence = advice_on(pd.DataFrame(TEN, columns=["age", "status"])).evidence
    assert (evidence.records_end, evidence.observed_failures_per_year) == (None, None)


def test_failures_that_the_fit_left_out_count_against_it(plant):
    """Machines of unknown age are repaired five times as often as those that the fit saw."""
    rng = np.random.default_rng(1)
    known = log(rng, worn(1, 1000), np.full(160, -2000.0))
    older = log(rng, worn(1, 200), np.full(26, -2000.0)).query("event != 'install'")
    orders = pd.concat([known, older.assign(asset_id="old " + older.asset_id)]).replace(
        "failure", "repair"
    )
    plant.load(orders.assign(asset_class="press").to_csv(index=False))
    plant.run(COSTS + "repair_cost = 0.1", as_of=str(TODAY))
    summary = plant.one("classes")
    assert summary.observed_failures_per_year == approx(YEAR * (160 / 1000 + 26 / 200), rel=0.15)
    assert summary.expected_failures_per_year == approx(186 * YEAR / 1000, rel=0.15)
    assert (summary.confidence, "failures_mismatch" in plant.codes()) == ("low", True)
    plant("report", "report.html")
    assert "For the same assets and time, the fit expects" in (
        plant.folder / "report.html"
    ).read_text("utf-8")


def test_years_in_which_few_failures_were_logged_are_named():
    rng = np.random.default_rng(2)
    orders = log(rng, worn(2, 500), -rng.uniform(2900, 3000, 100))
    thin = orders.date.between("2021-01-01", "2023-06-30") & (rng.random(len(orders)) < 0.7)
    advice = advice_on(orders[~thin])
    assert "failures_mismatch" in codes_of(advice)
    assert "From 202" in next(f.message for f in advice.findings if f.code == "failures_mismatch")
