"""Ages and dates in coarse steps."""

import more_plants
import numpy as np
import pandas as pd
import plants
import pytest
from pytest import approx
from scipy import stats
from support import TEN, advice_on, chosen_fit, codes_of

ROUND = {"completed": np.floor, "nearest": np.round, "started": np.ceil}


def in_years(shape, kind, failures=3000):
    rows = plants.lives(np.random.default_rng(0), more_plants.worn(shape, 3000), failures, 3)
    return rows.assign(age=ROUND[kind](rows.age / 1000))


@pytest.mark.parametrize("kind", ROUND)
@pytest.mark.parametrize("shape", [1, 2.5])
def test_a_stated_rounding_recovers_the_true_life(shape, kind):
    advice = advice_on(in_years(shape, kind), unit="years", ages=kind, distribution="weibull")
    assert (chosen_fit(advice).shape, chosen_fit(advice).scale) == approx((shape, 3), rel=0.05)
    assert not codes_of(advice) & {"dead_on_arrival", "ages_rounded"}


def test_failures_alone_give_scipys_interval_fit():
    ages = np.floor(3 * np.random.default_rng(1).weibull(2, 80))
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData.interval_censored(ages, ages + 1), floc=0
    )
    table = pd.DataFrame({"age": ages, "status": "failed"})
    fit = chosen_fit(advice_on(table, unit="years", ages="completed", distribution="weibull"))
    assert (fit.shape, fit.scale, fit.n_failures) == approx((shape, scale, 80), rel=1e-3)


@pytest.mark.parametrize("kind", ROUND)
@pytest.mark.parametrize("step", [1, 365.25])
def test_random_failures_are_not_taken_for_wear_whatever_the_rounding(kind, step):
    rows = in_years(1, kind, 400)
    advice = advice_on(
        rows.assign(age=(rows.age * step).round()), unit="years" if step == 1 else "days"
    )
    assert (advice.policy, "ages_rounded" in codes_of(advice)) == ("run_to_failure", True)


def test_an_unknown_rounding_widens_the_bounds():
    rows = in_years(4, "nearest", 40)
    unknown, stated = (
        advice_on(rows, unit="years", **keys).trust for keys in ({}, {"ages": "completed"})
    )
    assert unknown.replace_at_lower < stated.replace_at_lower - 0.2


def test_a_fine_grid_or_a_few_round_numbers_change_nothing():
    rows = plants.lives(np.random.default_rng(2), more_plants.worn(3, 80), 200).round()
    for table in (rows, pd.DataFrame(TEN, columns=["age", "status"])):
        assert advice_on(table).fits == advice_on(table, ages="exact").fits


def test_dates_that_are_only_years_cannot_be_relied_on():
    advice = advice_on(more_plants.dated_by_year(np.random.default_rng(0))[0]["events"])
    assert (advice.confidence, "dates_too_coarse" in codes_of(advice)) == ("low", True)


@pytest.mark.parametrize("kind", ROUND)
@pytest.mark.parametrize("named", [True, False])
def test_start_dates_show_how_whole_years_were_rounded(kind, named):
    rng = np.random.default_rng(3)
    orders = more_plants.log(rng, more_plants.worn(3, 1000), -rng.uniform(4000, 5000, 100))
    ends = orders.groupby("asset_id").date.shift(-1)
    age = (ends.fillna(pd.Timestamp(plants.TODAY)) - orders.date).dt.days / plants.YEAR
    status = np.where(ends.isna(), "in_service", "failed")
    table = pd.DataFrame({"installed_at": orders.date, "age": ROUND[kind](age), "status": status})
    advice = advice_on(table.assign(asset_id=orders.asset_id) if named else table, unit="years")
    assert advice.replace_at * plants.YEAR == approx(advice_on(orders).replace_at, rel=0.04)
    assert (advice.evidence.n_failures, codes_of(advice)) == (ends.notna().sum(), set())
