"""Finding what a simulated plant does today, and what the advice saves on that."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from habits import TODAY, YEAR, Habits
from pytest import approx
from support import TEN, advice_on, codes_of
from today import MACHINE, PRACTICES, try_practice

SEAL = Habits(3, units=80)


def advice_for(habits, seed=0, priced=False, **keys):
    return advice_on(habits.orders(np.random.default_rng(seed), priced), **habits.costs | keys)


@pytest.mark.parametrize("name", PRACTICES)
def test_each_kind_of_practice_is_found(name):
    found, *_ = try_practice(name, seed=0, classes=3)
    assert found > 0.6


def test_the_saving_is_against_the_plants_own_interval():
    late = SEAL.at(2, scatter=0.02)
    advice = advice_for(late)
    savings, days = advice.savings, late.units * YEAR
    truth = (late.cost_today() - late.cost_of("age", advice.replace_at)) * days
    assert savings.current_interval == approx(late.interval, rel=0.02)
    assert savings.current_cost_per_year == approx(late.cost_today() * days, rel=0.1)
    assert savings.saving_over_current_per_year_lower < truth
    assert savings.saving_over_current_per_year_upper > truth
    assert savings.saving_over_current_per_year_upper < savings.saving_per_year


def test_catching_up_costs_a_planned_job_for_each_overdue_asset():
    advice = advice_for(SEAL, preventive_cost=400, failure_cost=2000)
    savings, overdue = advice.savings, (advice.assets.current_age >= advice.replace_at).sum()
    assert savings.catch_up_cost == 400 * overdue > 0
    assert savings.payback_years == approx(
        400 * overdue / savings.expected_saving_over_current_per_year
    )


def test_what_was_spent_is_the_orders_of_the_last_three_years():
    orders = SEAL.at(1.5).orders(np.random.default_rng(0), priced=True)
    recent = orders.cost[orders.date >= "2023-12-01"].sum()
    assert advice_on(orders).savings.spent_per_year == approx(recent / 3, rel=0.02)


def test_the_settings_win_over_the_records():
    late = SEAL.at(2, scatter=0.02)
    assert advice_for(late, current_interval=700).savings.current_interval == 700
    idle = advice_for(late, current_policy="run_to_failure").savings
    assert idle.saving_over_current_per_year == approx(idle.saving_per_year)


def test_an_interval_within_one_percent_of_the_best_is_left():
    best = advice_for(SEAL).replace_at
    near = advice_for(SEAL, current_interval=round(1.07 * best))
    assert (near.replace_at, "Leave today's interval" in near.reason) == (round(1.07 * best), True)
    assert near.savings.expected_saving_over_current_per_year == 0
    assert advice_for(SEAL, current_interval=1.2 * best).replace_at == best


def test_replacing_too_often_is_said_and_replacing_too_late_is_not():
    best = advice_for(SEAL).replace_at
    assert "replaced_too_often" in codes_of(advice_for(SEAL, current_interval=best / 2))
    assert "replaced_too_often" not in codes_of(advice_for(SEAL, current_interval=best * 2))


def test_planned_work_on_parts_that_do_not_wear_is_dropped_with_care():
    advice = advice_for(Habits(1, 1500, interval=400, scatter=0.02, units=150))
    assert (advice.policy, advice.confidence) == ("run_to_failure", "low")
    assert {"replaced_too_often", "extrapolated"} <= codes_of(advice)


def test_a_plant_that_never_lets_a_part_fail_is_told_so():
    advice = advice_for(replace(SEAL, interval=50, scatter=0.02, units=5, years=2))
    assert (advice.policy, "replaced_too_often" in codes_of(advice)) == ("undecided", True)


def test_censored_lives_do_not_say_what_the_plant_does():
    lives = pd.DataFrame(TEN, columns=["age", "status"]).replace("in_service", "censored")
    savings = advice_on(lives).savings
    assert (savings.current_policy, savings.expected_saving_over_current_per_year) == (None, None)
    assert "unknown" in savings.current_practice


def test_a_machine_that_is_late_for_its_turn_is_not_priced_as_repaired_for_ever():
    habits = Habits(3, 700, interval=1600, years=15, **MACHINE)
    late = [(-1650, "install"), *((day, "repair") for day in range(-900, 0, 70))]
    late = pd.DataFrame(late, columns=["date", "event"]).assign(asset_id="late")
    late["date"] = TODAY + late["date"].to_numpy().astype("timedelta64[D]")
    orders = pd.concat([habits.orders(np.random.default_rng(0)), late])
    savings = advice_on(orders, as_of=str(TODAY), **habits.costs).savings
    assert savings.current_cost_rate == approx(habits.cost_today(), rel=0.1)


def test_the_range_allows_for_the_share_that_is_repaired():
    habits = Habits(2.5, 700, **MACHINE | {"repaired": 0.7})
    counted = advice_for(habits).savings
    width = counted.saving_over_current_per_year_upper - counted.saving_over_current_per_year_lower
    # From 180 failures, the share is known to within 0.067.
    fewer, more = (replace(habits, repaired=share).cost_today() for share in (0.633, 0.767))
    assert width > 0.8 * (fewer - more) * habits.units * YEAR


def test_a_change_that_could_cost_more_than_today_is_not_of_high_confidence():
    best = advice_for(SEAL).replace_at
    advice = advice_for(SEAL, current_interval=1.05 * best, min_saving=0.001)
    assert advice.savings.saving_over_current_per_year_lower < 0
    assert advice.confidence == "medium"
    assert "more than today's practice" in advice.trust.confidence_reason
    assert advice_for(SEAL, current_interval=1.5 * best).confidence == "high"


def test_a_calendar_that_a_site_ignores_is_priced_as_it_is_kept():
    habits = replace(SEAL, interval=365, by_calendar=True, exempt=0.5, failure_cost=10)
    savings = advice_for(habits).savings
    assert savings.current_cost_rate == approx(habits.cost_today(), rel=0.1)
    assert "of the running is well past that age" in savings.current_practice


def test_one_calendar_for_units_of_very_different_use_is_not_one_age():
    rng, sites = np.random.default_rng(0), {4: 3000, 20: 600}  # hours a day, and the life in days
    habits = {use: Habits(3, life, 365, by_calendar=True) for use, life in sites.items()}
    orders = pd.concat(
        (own := site.orders(rng)).assign(asset_id=f"{use}" + own.asset_id, usage_per_day=use)
        for use, site in habits.items()
    )
    assets = orders[["asset_id", "usage_per_day"]].drop_duplicates()
    savings = advice_on(orders.drop(columns="usage_per_day"), assets, unit="hours").savings
    truth = sum(site.cost_today() * site.units * YEAR for site in habits.values())
    assert savings.current_cost_per_year == approx(truth, rel=0.1)


def test_machines_outside_the_routine_are_priced_at_their_ages():
    habits = Habits(2.2, 700, **MACHINE).at(1, years=20, exempt=0.5)
    advice = advice_for(habits)
    ages, horizon = advice.assets.current_age, advice.study.terms.repair_horizon
    old = ages[ages > 2 * habits.interval]
    repairs = (habits.hazard(old + horizon) - habits.hazard(old)) / horizon
    truth = np.sum(repairs - habits.cost_of("minimal_repair", habits.interval)) * YEAR
    assert advice.savings.expected_saving_over_current_per_year == approx(truth, rel=0.2)
    each = advice.recommendations["expected_saving_over_current_per_year"]
    assert each[ages > 2 * habits.interval].sum() == approx(each.sum(), rel=0.05)


def test_a_plant_that_has_begun_to_repair_is_not_taken_to_run_to_failure():
    habits = Habits(2.2, 700, **MACHINE, years=20, former_repaired=0, changed=3 * YEAR)
    assert advice_for(habits).savings.current_policy == "minimal_repair"


def test_parts_that_are_tracked_by_serial_number_show_their_planned_swaps():
    orders = replace(SEAL, interval=400).orders(np.random.default_rng(0))
    swaps = orders.event == "preventive"
    serial = swaps.groupby(orders.asset_id).cumsum()
    new = orders.assign(asset_id=orders.asset_id + "-" + serial.astype(str))
    old = orders.assign(asset_id=orders.asset_id + "-" + (serial - 1).astype(str), event="retire")
    savings = advice_on(new.replace({"event": {"preventive": "install"}}), old[swaps]).savings
    assert (savings.current_policy, savings.current_interval) == ("age", approx(400, abs=1))


def test_an_interval_that_was_just_lengthened_is_not_taken_for_none():
    orders = replace(SEAL, interval=900, former=365, changed=365).orders(np.random.default_rng(0))
    savings = advice_on(orders).savings
    assert savings.current_policy is None
    assert "too soon to tell" in savings.current_practice
