"""Assets that are repaired: their prices, their unseen ages, and their failures to come."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from habits import YEAR, Habits
from pytest import approx
from support import CASES, COSTS, TEN, advice_on, chosen_fit, codes_of, run_case
from today import try_old_fleet

COSTS_OF_NEW = {"preventive_cost": 8, "failure_cost": 10}
PRESS = Habits(1, 500, repaired=1, repair_cost=1, units=20, **COSTS_OF_NEW)


def orders_of(habits, seed=0, **more):
    return habits.orders(np.random.default_rng(seed), **more)


def test_old_pipes_are_kept_in_repair_at_the_rate_on_record(plant):
    run_case(plant, "old_pipes", "2022-12-31")
    summary, fit = plant.one("classes"), plant.one("fits", distribution="weibull")
    assert (summary.policy, summary.replace_at) == ("minimal_repair", None)
    assert summary.observed_failures_per_year == approx(19 / 26, rel=1e-3)
    assert (fit.shape_upper, fit.mean_life, fit.b10) == (approx(1.367, abs=2e-3), None, None)
    assert (summary.confidence, "young_ages_unseen" in plant.codes()) == ("medium", True)
    assert {asset.action for asset in plant.view("recommendations")} == {"keep"}
    plant("plan", "--months=13")  # the last day of 2022, and all of 2023
    (year,) = plant.sql("select * from current_plan where asset_class is null and month is null")
    ages = np.array([[27, 67], [53, 93], [54, 94]])  # of the two groups: in 1997, now, and next
    past, coming = np.diff(ages**fit.shape, axis=0).sum(axis=1)
    assert (year.failures, year.spares) == (approx(19 * coming / past, rel=0.06), 0)
    assert 0.5 < year.failures < 0.9 and year.failures_upper <= 4
    assert "mean life of" not in plant("explain", "main").out
    plant("report", "report.html")


def test_the_orders_price_a_repair_though_two_costs_are_set(plant):
    run_case(plant, "repairs_only", "2026-12-01")
    summary = plant.one("classes")
    assert (summary.policy, summary.current_policy) == ("minimal_repair", "minimal_repair")
    assert (summary.replace_at, summary.cost_rate) == approx((13_355, 1.464), rel=2e-3)
    assert "repair_cost 355" in plant.one("findings", code="costs_estimated").message


def test_a_set_repair_cost_wins_over_the_orders():
    advice = advice_on(orders_of(PRESS, priced=True), repair_cost=2, **COSTS_OF_NEW)
    assert advice.study.decision.cost_rate == approx(2 / 500, rel=0.2)
    assert "costs_estimated" not in codes_of(advice)


def test_repairs_with_no_price_are_asked_about_and_not_priced_as_new_units():
    advice = advice_on(orders_of(PRESS), **COSTS_OF_NEW)
    assert (advice.policy, "`repair_cost`" in advice.reason) == ("undecided", True)
    few = advice_on(orders_of(Habits(3, repaired=0.2)))
    assert (few.policy, few.confidence) == ("age", "low")
    assert "repair_not_compared" in codes_of(few)


def test_advice_to_repair_is_doubted_where_many_failures_were_past_repair():
    orders = orders_of(replace(PRESS, repaired=0.6), priced=True)
    advice = advice_on(orders, **COSTS_OF_NEW)
    assert (advice.confidence, "repair_in_doubt" in codes_of(advice)) == ("low", True)


@pytest.mark.parametrize("shape", [0.99, 1.0, 1.01])
def test_a_machine_that_does_not_age_is_kept_in_repair(shape):
    advice = advice_on(orders_of(PRESS), shape=shape, **PRESS.costs)
    repairs = (orders_of(PRESS).event == "repair").sum()
    watched = advice.assets.current_age.sum()
    assert advice.study.decision.cost_rate == approx(repairs / watched, rel=0.15)
    assert advice.policy == "minimal_repair"
    assert (advice.replace_at or np.inf) > 100 * YEAR
    assert advice.savings.expected_saving_over_current_per_year == approx(0, abs=1e-9)


def test_the_bounds_count_repairing_too():
    """At a tenth of the price and the same rate of failure, it saves 90% on any plausible fit."""
    trust = advice_on(orders_of(PRESS), **PRESS.costs).trust
    assert 0.8 < trust.saving_lower < 0.9 < trust.saving_upper < 0.95
    assert trust.confidence == "high"


def test_a_what_if_keeps_repairing_from_the_age_given(plant):
    flags = "--shape=0.5 --scale=1 --preventive-cost=8 --failure-cost=10 --repair-cost=3"
    best = plant.json("what-if", *flags.split(), "--age=4", "--horizon=5")["policies"][0]
    assert (best["policy"], best["replace_at"]) == ("minimal_repair", None)
    assert best["cost_rate"] == approx(3 * (3 - 2) / 5)
    assert best["horizon_cost"] == approx(3, rel=0.08)


def test_advice_to_renew_units_that_were_never_seen_young_is_doubted():
    old = Habits(2.5, 900, repaired=1, units=30, years=30, repair_cost=1, **COSTS_OF_NEW)
    orders = orders_of(replace(old, scale=3000))
    orders = orders[(orders.event == "install") | (orders.date >= "2018-01-01")]
    advice = advice_on(orders, observed_from="2018-01-01", **old.costs | {"preventive_cost": 3})
    assert advice.replace_at is not None
    assert (advice.confidence, chosen_fit(advice).mean_life) == ("low", None)
    assert {"extrapolated", "young_ages_unseen"} <= codes_of(advice)


def test_repairs_with_no_install_dates_give_a_rate_and_no_shape():
    orders = orders_of(replace(PRESS, years=30, logged=8))
    advice = advice_on(orders, **PRESS.costs)
    assert (advice.policy, advice.replace_at) == ("minimal_repair", None)
    assert advice.study.decision.cost_rate == approx(1 / 500, rel=0.2)
    assert (chosen_fit(advice).shape_source, advice.confidence) == ("constant", "medium")
    assert "with no ages on record" in advice.reason


@pytest.mark.parametrize("fleet", ["falling", "rising, start not given", "flat, no install dates"])
def test_next_years_failures_of_an_old_fleet_are_forecast(fleet):
    assert abs(try_old_fleet(fleet, seed=0)) < 0.2


def test_two_repairs_at_one_reading_both_count_unless_they_share_an_order():
    orders = pd.read_csv(CASES / "repairs_only" / "orders.csv")
    orders["order_id"] = [f"W{number}" for number in orders.index]
    again = orders[:1].assign(cost=999)

    def failures(table):
        advice = advice_on(table, unit="hours", preventive_cost=10_000, failure_cost=11_000)
        return chosen_fit(advice).n_failures, "repairs_tied" in codes_of(advice)

    once, tied = failures(orders)
    assert failures(pd.concat([orders, again.assign(order_id="X")])) == (once + 1, True)
    assert failures(pd.concat([orders, again])) == (once, tied)


@pytest.mark.parametrize("failure_cost", [1, 0.2])
def test_a_failure_that_is_no_dearer_than_planned_work_is_questioned(failure_cost):
    advice = advice_on(orders_of(Habits(3)), failure_cost=failure_cost)
    assert (advice.policy, advice.confidence) == ("run_to_failure", "low")
    assert "failure_cost_low" in codes_of(advice)


def test_an_assets_swapped_costs_are_named():
    assets = pd.DataFrame({"asset_id": ["A3"], "preventive_cost": [5], "failure_cost": [1]})
    advice = advice_on(orders_of(Habits(3)), assets)
    assert [f.asset_id for f in advice.findings if f.code == "asset_failure_cost_low"] == ["A3"]


def test_the_edge_of_a_price_rule_is_a_finding_and_no_advice():
    lives = pd.DataFrame(TEN, columns=["age", "status"])
    advice = advice_on(lives, used={"price_slope": 0.003})
    assert (advice.policy, round(advice.replace_at)) == ("age", 442)
    assert "used_at_edge" in codes_of(advice)


def test_a_new_units_price_cannot_exceed_the_job(plant):
    plant.write("wearout.toml", COSTS + "new_unit_price = 2")
    assert "new_unit_price" in plant("run", "--direct", status=2).err


def test_the_sensitivity_table_says_when_it_is_about_something_else(plant):
    run_case(plant, "repairs_only", "2026-12-01")
    (note,) = {cell.note for cell in plant.view("sensitivity")}
    assert "not the recommended policy" in note
    assert note in plant("explain", "press").out
    plain = advice_on(pd.DataFrame(TEN, columns=["age", "status"]))
    assert {cell.note for cell in plain.study.sensitivity} == {None}


def test_the_sensitivity_table_says_when_it_is_about_another_fit(plant):
    run_case(plant, "failure_free", "2026-12-01")
    (note,) = {cell.note for cell in plant.view("sensitivity")}
    assert "about a plain Weibull fit, not" in note
