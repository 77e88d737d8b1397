"""Each asset's action, date and risk."""

import datetime as dt
import math

import pytest
from pytest import approx
from scipy import integrate
from support import COSTS, TEN, TEN_LIFE, lifetimes, run_case, sample


def test_an_assets_row_is_conditional_on_its_age(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    young, old, gone = (plant.one("recommendations", asset_id=a) for a in ("008", "009", "001"))
    assert (young.action, young.due_date) == ("plan", str(dt.date(2024, 1, 1) + dt.timedelta(142)))
    assert young.failure_risk == approx(1 - TEN_LIFE.sf(442.26) / TEN_LIFE.sf(300), rel=1e-3)
    assert young.remaining_life == approx(
        integrate.quad(TEN_LIFE.sf, 300, 3000)[0] / TEN_LIFE.sf(300), rel=1e-5
    )
    assert "442 days" in young.reason
    assert (old.action, old.due_date) == ("replace_now", "2024-01-01")
    assert (gone.policy, gone.current_age, gone.due_date) == ("age", None, None)


def test_ages_in_service_run_on_from_the_day_of_import(plant):
    plant.load(lifetimes(seal=TEN))
    plant.write("wearout.toml", COSTS)
    plant.sql(
        "update imports set imported_at = :then",
        then=f"{dt.datetime.now(dt.UTC) - dt.timedelta(10):%F %T}",
    )
    plant("run", "--direct")
    assert plant.one("recommendations", asset_id="008").current_age == 310


def test_only_the_last_censored_life_of_an_asset_is_in_service(plant):
    plant.load(
        lifetimes(seal=TEN)
        + "seal,x,500,censored\nseal,x,100,censored\nseal,y,70,S\nseal,y,600,F\n"
    )
    plant.run(COSTS)
    assert [plant.one("recommendations", asset_id=a).current_age for a in "xy"] == [100, None]


def test_a_block_has_one_interval_and_one_date_whatever_the_assets_costs(plant):
    plant.load(lifetimes(lamp=TEN))
    plant.load("asset_class,asset_id,failure_cost\nlamp,008,9\nlamp,009,6\n", name="assets.csv")
    plant.run(COSTS + "block_cost = 0.3\nlast_block = 2023-12-01")
    rows, best = plant.view("recommendations"), plant.one("policies", recommended=True)
    due = dt.date(2023, 12, 1) + dt.timedelta(math.floor(best.replace_at))
    assert {(r.policy, r.replace_at, r.due_date) for r in rows} == {
        ("block", best.replace_at, str(due))
    }
    mean_costs = ["--block-cost=0.3", "--failure-cost=5.5", "--shape=4.08434", "--scale=816.599"]
    assert best.replace_at == approx(plant.json("what-if", *mean_costs)["replace_at"], rel=1e-4)


@pytest.mark.parametrize("distribution", ["weibull", "gamma"])
def test_every_policy_reaches_the_assets(plant, distribution):
    overdue = dict.fromkeys(
        [
            "age",
            "block",
            "minimal_repair",
            "block_first",
            "minimal_repair_first",
            "used_age",
            "used_minimal_repair",
        ],
        "replace_now",
    )
    overdue |= dict.fromkeys(("block_last", "minimal_repair_last", "next_opportunity"), "plan")
    overdue |= {
        "run_to_failure": "keep",
        "repair_then_replace": "keep",
        "used_repair_then_replace": "keep",
        "condition": "monitor",
    }
    plant.load(
        lifetimes(**dict.fromkeys(overdue, sample(1)))
        + "".join(f"{n},new,1,in_service\n" for n in overdue)
    )
    plant.load(
        "asset_class,asset_id,failure_cost\n" + "".join(f"{n},001,11\n" for n in overdue),
        name="assets.csv",
    )
    plant.run(
        f'[defaults]\ndistribution = "{distribution}"\npreventive_cost = 1\nfailure_cost = 10\n'
        "block_cost = 0.8\nrepair_cost = 4\nopportunity = { cost = 0.75, mean_interval = 300 }\n"
        "used = { age = 50, cost = 0.6 }\ncondition = { life_fraction = 0.8 }\n"
        + "".join(f'[classes.{name}]\npolicies = ["{name}"]\n' for name in overdue)
    )
    for name, action in overdue.items():
        rows = [
            row
            for row in plant.view("recommendations", asset_class=name)
            if row.current_age is not None
        ]
        assert {row.policy for row in rows} == {name}
        assert max(rows, key=lambda row: row.current_age).action == action, name
        assert all("nan" not in row.reason and "∞" not in row.reason for row in rows), name
        assert plant("explain", name).out


def test_a_block_that_took_three_days_sets_the_next_and_a_straggler_goes_alone(plant):
    run_case(plant, "block_campaign", "2026-12-01")
    interval = plant.one("classes").replace_at
    due = dt.date(2026, 8, 24) + dt.timedelta(math.floor(interval))
    assert {(r.action, r.due_date) for r in plant.view("recommendations")} == {("plan", str(due))}
    plant.load("asset_class,asset_id,date,event\nlamp,missed,2025-04-10,install\n")
    plant.run(as_of="2026-12-01")
    assert [r.asset_id for r in plant.view("recommendations", action="replace_now")] == ["missed"]
    assert "missed the last block" in plant.one("recommendations", asset_id="missed").reason


def test_with_no_dates_the_block_was_when_most_units_were_fitted(plant):
    fleet = [*((age, "in_service") for age in (99, 100, 100, 101, 20)), (700, "in_service")]
    plant.load(lifetimes(lamp=[*fleet, *TEN[:7]]))
    plant.run(COSTS + "block_cost = 0.3")
    assert [r.asset_id for r in plant.view("recommendations", action="replace_now")] == ["006"]
