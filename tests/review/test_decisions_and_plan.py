import csv
import datetime as dt

import numpy as np
import openpyxl
import pytest
from pytest import approx
from scipy import stats
from support import COSTS, TEN, lifetimes, sample
from wearout.fitting import Weibull
from wearout.policies import Age, Block, MinimalRepair, expected_counts, simulate

BY = ("--by", "Planner")


def test_the_latest_decision_applies_and_all_survive_reruns_and_pruning(any_plant):
    plant = any_plant
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    plant("decide", "reject", "010", *BY)
    plant("decide", "accept", "seal", *BY)
    plant("decide", "override", "seal/008", *BY, "--date", "2024-02-01", "--note", "Next stop")
    plant("decide", "override", "009", *BY, "--policy", "run_to_failure")
    plant.run(COSTS.replace("5", "5.1"))
    plant("prune", "--keep", 1)
    moved, kept, accepted = (
        plant.one("recommendations", asset_id=a) for a in ("008", "009", "010")
    )
    assert (str(moved.effective_due_date), moved.review_note) == ("2024-02-01", "Next stop")
    assert (kept.policy, kept.effective_policy, kept.effective_due_date) == (
        "age",
        "run_to_failure",
        None,
    )
    assert accepted.review_decision == "accept"
    assert len(plant.json("show", "decisions")) == 4
    assert plant.view("recommendations", needs_review=True) == []
    plant.run(COSTS.replace("5", "12"))
    assert len(plant.view("recommendations", needs_review=True)) == 10


def test_a_set_date_lapses_once_the_part_is_replaced(any_plant):
    plant, head = any_plant, "asset_class,asset_id,date,event\n"
    plant.load(
        head + "seal,A,2020-01-01,install\nseal,A,2022-01-01,failure\nseal,B,2022-06-01,install\n"
    )
    plant.run(COSTS + "shape = 3")
    plant("decide", "override", "seal", *BY, "--date", "2024-02-01")
    plant.load(head + "seal,A,2024-02-01,preventive\n")
    plant.run(as_of="2024-02-05")
    done, waiting = (plant.one("recommendations", asset_id=name) for name in "AB")
    assert (done.effective_due_date, done.needs_review) == (done.due_date, True)
    assert str(waiting.effective_due_date) == "2024-02-01"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("override 008", "needs a policy or a date"),
        ("accept 008 --date 2024-01-01", "only an override"),
        ("override 008 --date tomorrow", "2024-03-31"),
        ("override 008 --policy block", 'no costs for a policy "block"'),
        ("accept 099", "no result"),
    ],
)
def test_a_bad_decision_is_refused(plant, arguments, message):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    assert message in plant("decide", *arguments.split(), *BY, status=2).err


def total(plant, months=24):
    return next(
        row
        for row in plant.json("plan", "--months", months)
        if not (row["asset_class"] or row["month"])
    )


def fitted(plant):
    fit = plant.one("fits", selected=True)
    return Weibull(fit.shape, fit.scale)


@pytest.mark.parametrize(
    ("settings", "policy"),
    [
        ("", Age(1, 5)),
        ("block_cost = 0.3", Block(0.3, 5)),
        ("repair_cost = 1", MinimalRepair(1, 1)),
    ],
    ids=["age", "block", "minimal_repair"],
)
def test_the_plan_agrees_with_the_simulator(plant, settings, policy):
    lives = sample(2)
    plant.load(lifetimes(seal=lives))
    plant.run(f'{COSTS}distribution = "weibull"\n{settings}')
    summary, row = plant.one("classes"), total(plant)
    ages = [age for age, status in lives if status == "in_service"]
    played = simulate(
        policy, fitted(plant), summary.replace_at, horizon=731, ages=ages, runs=8000, seed=5
    )
    assert summary.policy == policy.name
    assert (row["spend"], row["planned"], row["failures"]) == approx(
        (played.cost.mean(), played.planned.mean(), played.failures.mean()), rel=0.03
    )
    for end, level in (("spend_lower", 0.05), ("spend_upper", 0.95)):  # spend moves in steps
        assert (played.cost < row[end] - 1e-6).mean() < level + 0.015
        assert (played.cost < row[end] + 1e-6).mean() > level - 0.015
    assert row["spares"] == approx(
        row["planned"] + row["failures"] * (policy.name != "minimal_repair")
    )
    assert sum(r.spend for r in plant.view("plan", asset_class="seal") if r.month) == approx(
        row["spend"]
    )


def new_units(plant, settings=""):
    old = "".join(
        f"seal,,{age},{'failed' if status == 'failed' else 'removed'}\n" for age, status in TEN
    )
    plant.load(lifetimes(seal=[(0, "in_service")] * 50) + old)
    plant.run(COSTS + settings)


def test_the_plan_for_new_units_agrees_with_renewal_theory(any_plant):
    new_units(any_plant)
    row, counts = total(any_plant), expected_counts(Age(1, 5), fitted(any_plant), 731, 442.26)
    assert (row["failures"], row["planned"]) == approx(
        (50 * counts.failures, 50 * counts.planned), rel=0.03
    )


def test_the_plans_range_is_poisson_for_random_failures(plant):
    new_units(plant, "shape = 1")
    row, poisson = total(plant), stats.poisson(50 * 731 / fitted(plant).scale)
    assert (row["failures_lower"], row["failures_upper"]) == approx(
        poisson.ppf([0.05, 0.95]), abs=1
    )


def test_the_plan_follows_reviews(plant):
    new_units(plant)
    plant("decide", "override", "seal", *BY, "--date", "2024-03-01")
    months = [r["planned"] for r in plant.json("plan", "--class=seal") if r["month"]]
    assert months == approx(50 * (np.arange(12) == 2), abs=0.05)
    plant("decide", "reject", "seal", *BY)
    assert total(plant)["planned"] == 0


def test_exports_have_real_dates_and_numbers_and_no_formulas(plant):
    plant.load(lifetimes(**{"=1+1": TEN}))
    plant.run(COSTS)
    plant("decide", "accept", "008", "--by=@planner", "--note=-1\x07")
    plant("export", "out.xlsx")
    plant("export", "out.csv")
    book = openpyxl.load_workbook(plant.folder / "out.xlsx")
    head, *rows = book["Recommendations"].iter_rows()
    row = next(
        dict(zip((c.value for c in head), r, strict=True)) for r in rows if r[1].value == "008"
    )
    assert (row["asset_class"].value, row["asset_class"].data_type) == ("=1+1", "s")
    assert (row["due_date"].value, row["replace_at"].value) == (
        dt.datetime(2024, 5, 22),
        approx(442.26, abs=0.01),
    )
    assert row["saving"].number_format == "0.0%"
    with (plant.folder / "out.csv").open(encoding="utf-8-sig") as file:
        row = next(r for r in csv.DictReader(file) if r["asset_id"] == "008")
    assert (row["asset_class"], row["reviewer"], row["due_date"]) == (
        "'=1+1",
        "'@planner",
        "2024-05-22",
    )
    assert "cannot be written" in plant("export", "nowhere/out.csv", status=2).err
