"""Work orders to lives, with every age worked out from the dates."""

import datetime as dt
import math
import random

import pytest
from pytest import approx
from support import COSTS


def day(number):
    return dt.date(2020, 1, 1) + dt.timedelta(number)


def orders(*rows, extra="meter", asset="A"):
    lines = (
        f"seal,{asset},{day(d)},{event},{','.join(map(str, rest))}\n" for d, event, *rest in rows
    )
    return f"asset_class,asset_id,date,event,{extra}\n" + "".join(lines)


def lives(plant, as_of=1000, asset="A"):
    return [
        (row["entry_age"], row["age"], row["outcome"])
        for row in plant.json("lives", asset, "--as-of", day(as_of))
    ]


STORY = [(0, "install"), (100, "failure"), (150, "repair"), (300, "preventive"), (700, "failure")]
TOLD = [
    (0, 100, "failed"),
    (0, 50, "repaired"),
    (50, 200, "removed"),
    (0, 400, "failed"),
    (0, 300, "in_service"),
]


def test_orders_in_any_order_with_doubles_make_the_same_lives(plant):
    rows = [*STORY, (100, "preventive"), (100, "install"), (700, "failure"), (150, "repair")]
    random.Random(0).shuffle(rows)
    plant.load(orders(*rows))
    assert lives(plant) == TOLD


def test_each_life_lists_its_orders(plant):
    plant.load(orders((0, "install", "W1"), (100, "failure", "W2"), extra="order_id"))
    assert plant.json("lives", "A")[0]["orders"] == [
        "install at 2020-01-01 (order W1, records.csv line 2)",
        "failure at 2020-04-10 (order W2, records.csv line 3)",
    ]


def test_later_events_are_ignored(plant):
    plant.load(orders(*STORY))
    assert lives(plant, 120) == [(0, 100, "failed"), (0, 20, "in_service")]
    assert lives(plant, 100) == [(0, 100, "failed"), (0, 0, "in_service")]


def test_observation_that_starts_late_truncates(plant):
    plant.load(orders(*STORY))
    plant.write("wearout.toml", f"[defaults]\nobserved_from = {day(180)}")
    assert lives(plant) == [(80, 200, "removed"), *TOLD[3:]]


def test_a_first_life_with_no_start_is_never_new(plant):
    plant.load(orders((50, "repair"), (100, "failure"), (400, "failure")))
    assert [age for _, age, _ in lives(plant)] == [None, None, 300, 600]
    plant.run(COSTS, as_of=day(1000))
    assert plant.one("classes").n_failures == 1
    assert "unknown_start" in plant.codes()


def test_an_unknown_age_can_still_be_overdue(plant):
    plant.load(orders(*STORY))
    plant.load(orders((0, "repair"), asset="old"), name="old.csv")
    plant.load(orders((999, "repair"), asset="unsure"), name="unsure.csv")
    plant.run(COSTS + 'shape = 3\npolicies = ["age"]', as_of=day(1000))
    old, unsure = (plant.one("recommendations", asset_id=name) for name in ("old", "unsure"))
    assert (old.current_age, old.action, unsure.action, unsure.due_date) == (
        None,
        "replace_now",
        "plan",
        None,
    )


def test_retirement_ends_the_asset_until_it_is_installed_again(plant):
    plant.load(orders((0, "install"), (90, "retire"), (120, "failure"), (500, "install")))
    assert lives(plant) == [(0, 90, "removed"), (0, 500, "in_service")]
    plant.run(COSTS, as_of=day(200))
    assert plant.view("recommendations") == []
    assert "after_retirement" in plant.codes()


def test_repairs_give_the_power_law_estimate(plant):
    times = [90, 260, 410, 530, 600, 640]
    plant.load(orders((0, "install"), *((t, "repair") for t in times)))
    plant.run(COSTS, as_of=day(700))
    shape = len(times) / sum(math.log(700 / t) for t in times)  # Crow's closed form
    fit = plant.one("fits", distribution="weibull")
    assert (fit.shape, fit.scale) == approx((shape, 700 / len(times) ** (1 / shape)), rel=1e-6)


@pytest.mark.parametrize(
    ("readings", "code"),
    [
        ([(200, "meter", 7000), (300, "meter", 8000)], None),
        ([(100, "meter", 6000), (200, "meter", 500), (300, "meter", 1500)], "meter_reset"),
        ([(200, "meter", 7000), (200, "meter", 0), (300, "meter", 1000)], "meter_reset"),
        (
            [(100, "meter", 6000), (200, "meter", 70000), (300, "meter", 8000)],
            "stray_meter_reading",
        ),
        ([(100, "meter", 6000), (200, "meter", 700), (300, "meter", 8000)], "stray_meter_reading"),
    ],
)
def test_age_is_usage_at_ten_hours_a_day_whatever_the_meter_does(plant, readings, code):
    plant.load(orders((0, "install", 5000), (250, "failure"), *readings))
    plant.run(COSTS + 'unit = "hours"\nshape = 3', as_of=day(310))
    assert lives(plant, 310) == [(0, 2500, "failed"), (0, 600, "in_service")]
    row = plant.one("recommendations")
    assert row.due_date == str(day(310 + int((row.replace_at - 600) / 10)))
    assert plant.codes() & {"meter_reset", "stray_meter_reading"} == {code} - {None}


def test_usage_with_no_meter_and_no_rate_is_not_guessed(plant):
    plant.load(orders(*STORY))
    plant.run(COSTS + 'unit = "km"')
    assert (plant.one("classes").policy, "usage_unknown" in plant.codes()) == ("undecided", True)
    plant.write("wearout.toml", '[defaults]\nunit = "km"\nusage_per_day = 50')
    assert lives(plant)[0] == (0, 5000, "failed")


def test_costs_are_estimated_past_a_mistyped_one_and_with_a_warning(plant):
    failures = [
        (d, "failure", c)
        for d, c in zip((90, 200, 330, 420, 560), (900, 1000, 1100, 1000, 1e6), strict=True)
    ]
    planned = [
        (d, "preventive", c)
        for d, c in zip((600, 650, 700, 750), (100, 100, 100, -100), strict=True)
    ]
    plant.load(orders((0, "install"), *failures, *planned, extra="cost"))
    plant.run("", as_of=day(760))
    summary = plant.one("classes")
    assert (summary.preventive_cost, summary.failure_cost) == (approx(100), approx(1000, rel=0.1))
    assert "lost output" in plant.one("findings", code="costs_estimated").message
    plant.run(COSTS, as_of=day(760))
    assert "costs_estimated" not in plant.codes()


def test_dated_lifetimes_are_wound_back_to_the_as_of_date(plant):
    plant.load(
        f"asset_class,asset_id,installed_at,ended_at,status\nseal,A,{day(100)},,in_service\nseal,A,{day(0)},{day(100)},failed\n"
    )
    assert lives(plant) == [(0, 100, "failed"), (0, 900, "in_service")]
    assert lives(plant, 60) == [(0, 60, "in_service")]


def test_overlapping_exports_merge(any_plant):
    any_plant.load(orders(*STORY[:4]), name="export.csv")
    assert "3 were already on record" in any_plant.load(orders(*STORY[1:]), name="export.csv").out
    assert lives(any_plant) == TOLD
    any_plant.run(COSTS)
    assert "duplicate_orders" not in any_plant.codes()


def test_a_second_order_for_one_job_is_pointed_out(plant):
    plant.load(orders(*STORY, (701, "failure")))
    plant.run(COSTS)
    assert "quick_repeat" in plant.codes()


def test_a_default_rate_of_use_does_not_apply_to_a_class_that_counts_days(plant):
    plant.load(orders(*STORY))
    plant.write(
        "wearout.toml", '[defaults]\nunit = "km"\nusage_per_day = 50\n[classes.seal]\nunit = "days"'
    )
    assert lives(plant) == TOLD


def test_a_date_before_all_records_leaves_nothing_to_recommend(plant):
    plant.load(orders(*STORY))
    assert plant.run(COSTS, as_of="2010-01-01")["failed"] == {}
    assert plant.view("recommendations") == []


def test_a_corrected_order_takes_the_place_of_its_earlier_version(plant):
    plant.load(orders((0, "install", "W1"), (100, "failure", "W2"), extra="order_id"))
    plant.load(orders((110, "preventive", "W2"), extra="order_id"), name="later.csv")
    assert lives(plant) == [(0, 110, "removed"), (0, 890, "in_service")]


def test_a_meter_that_has_stopped_means_an_idle_asset(plant):
    rows = [(0, "install", 0), (250, "failure", 2500), (500, "meter", 5000), (620, "meter", 5000)]
    plant.load(orders(*rows))
    plant.run(COSTS + 'unit = "hours"\nshape = 3', as_of=day(900))
    row = plant.one("recommendations")
    assert (row.current_age, row.action, row.due_date, row.risk_30_days) == (2500, "plan", None, 0)
    assert ("idle" in row.reason, "idle_assets" in plant.codes()) == (True, True)
    assert plant.json("plan")[0]["failures"] == 0


def test_a_part_that_fails_on_the_day_of_its_installation_is_dead_on_arrival(plant):
    for asset in "AB":
        plant.load(orders(*STORY, asset=asset), name=f"{asset}.csv")
    plant.load(orders((0, "install"), (0, "failure"), asset="C"))
    plant.run(COSTS, as_of=day(1000))
    assert plant.one("findings", code="dead_on_arrival").asset_id == "C"
    assert plant.json("lives", "seal/C")[0]["age"] == 0


def test_failures_with_no_age_are_not_said_to_be_absent(plant):
    orders = "fan,F-1,2020-01-01,install\nfan,F-1,2021-01-01,failure\nfan,F-1,2022-03-01,failure\n"
    plant.load("asset_class,asset_id,date,event\n" + orders)
    plant.run(COSTS + 'unit = "km"\n')
    assert "None of the failures on record" in plant.one("findings", code="no_failures").message
