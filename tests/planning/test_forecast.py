"""The forecast, against the simulator and renewal theory."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import COSTS, TEN, lifetimes, sample
from wearout.fitting import Weibull
from wearout.planning import forecast
from wearout.policies import Age, Block, MinimalRepair, expected_counts, simulate
from wearout.policies.fleet import Bend

BY = ("--by", "Planner")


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
def test_the_plan_agrees_with_the_simulator(monkeypatch, plant, settings, policy):
    monkeypatch.setattr(forecast, "draw_bends", lambda _, runs, __: Bend(*np.ones((2, runs))))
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


def test_the_plans_range_for_random_failures_is_poisson_at_an_uncertain_rate(plant):
    new_units(plant, "shape = 1")
    # After seven failures the rate is gamma, which makes the count negative binomial.
    row, mean = total(plant), 50 * 731 / fitted(plant).scale
    expected = stats.nbinom(7, 7 / (7 + mean)).ppf([0.05, 0.95])
    assert (row["failures_lower"], row["failures_upper"]) == approx(expected, abs=2)


def test_the_plan_follows_reviews(plant):
    new_units(plant)
    plant("decide", "override", "seal", *BY, "--date", "2024-03-01")
    months = [r["planned"] for r in plant.json("plan", "--class=seal") if r["month"]]
    assert months == approx(50 * (np.arange(12) == 2), abs=0.05)
    plant("decide", "reject", "seal", *BY)
    assert total(plant)["planned"] == 0
