"""The choice among policies, what would change it, and what it saves."""

import pytest
from pytest import approx
from scipy import integrate
from support import COSTS, TEN, TEN_LIFE, lifetimes


def test_the_illustration_is_labelled_and_never_recommended(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS + "sensitivity = { shape = [1, 3], cost_ratio = [1] }")
    cells = plant.view("sensitivity")
    assert {c.condition_basis for c in cells} == {"illustration"}
    assert {c.shape_basis for c in cells} == {
        "1 × estimate",
        "3 × estimate",
        "lower bound",
        "upper bound",
    }
    best = plant.one("policies", recommended=True)
    (centre,) = (c for c in cells if c.shape_basis == "1 × estimate")
    assert (best.policy, centre.excess_cost) == ("age", approx(0, abs=1e-12))
    assert centre.condition_saving == approx(
        1 - 1 / (0.75 * TEN_LIFE.mean()) / best.cost_rate, rel=1e-5
    )


@pytest.mark.parametrize(("factor", "policy"), [(0.99, "condition"), (1.01, "age")])
def test_the_choice_flips_at_the_break_even_monitoring_cost(plant, factor, policy):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    cost = factor * plant.one("classes").break_even_monitoring_cost
    plant.run(COSTS + f"condition = {{ life_fraction = 0.75, monitoring_cost = {cost} }}")
    assert plant.one("classes").policy == policy


@pytest.mark.parametrize(("factor", "policy"), [(0.99, "block"), (1.01, "age")])
def test_the_choice_flips_at_the_block_cost_that_explain_names(plant, factor, policy):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    cost = plant.json("explain", "seal")["class"]["break_even_block_cost"]
    plant.run(COSTS + f"block_cost = {factor * cost}")
    assert plant.one("classes").policy == policy


def test_new_or_used_and_how_old(plant):
    flags = [
        "--shape=2",
        "--scale=100",
        "--preventive-cost=5",
        "--repair-cost=1",
        "--price-decay=0.02",
    ]
    best = plant.json("what-if", *flags)["policies"][0]
    assert (best["policy"], round(best["replace_at"]), round(best["purchase_age"])) == (
        "used_minimal_repair",
        100,
        80,
    )


def test_the_saving_against_todays_interval(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS + "current_interval = 900")
    today = (TEN_LIFE.sf(900) + 5 * TEN_LIFE.cdf(900)) / integrate.quad(TEN_LIFE.sf, 0, 900)[0]
    summary = plant.one("classes")
    assert summary.saving_over_current_per_year == approx(
        3 * 365.25 * (today - summary.cost_rate), rel=1e-4
    )
