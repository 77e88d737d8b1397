"""What must hold for any lifetime and costs, and the traps that other tools fall into."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from wearout.fitting import Gamma, Uniform, Weibull
from wearout.policies import (
    Age,
    Block,
    MinimalRepair,
    RunToFailure,
    TimeToFailure,
    aged,
    ageing_classes,
    expected_counts,
)
from wearout.policies.compare import compare
from wearout.policies.terms import Terms

quick = settings(max_examples=20, derandomize=True, deadline=None, database=None)
families = st.sampled_from([Weibull, Gamma])


def between(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


def terms(ratio, repair, wait, time=1.0, money=1.0):
    return Terms(
        preventive_cost=money,
        failure_cost=ratio * money,
        block_cost=0.7 * money,
        repair_cost=repair * money,
        opportunity={"cost": 0.6 * money, "mean_interval": wait * time},
        used={"age": 0.2 * time, "cost": 0.6 * money},
        condition={"life_fraction": 0.8, "monitoring_cost": 0.5 * money / time},
    )


@quick
@given(families, between(0.6, 15), between(0.8, 200), between(0.05, 20), between(0.05, 10))
def test_no_time_on_a_fine_grid_beats_the_optimum(family, shape, ratio, repair, wait):
    life, grid = family.from_mean(shape, 1), np.geomspace(1e-4, 60, 600)
    for policy in terms(ratio, repair, wait).offers():
        best = policy.optimize(life)
        assert best.cost_rate <= policy.cost_rate(life, grid).min() * (1 + 1e-8), policy


@settings(quick, max_examples=10)
@given(families, between(1.5, 10), between(4, 50), between(1e-6, 1e8), between(1e-3, 1e6))
def test_results_scale_with_time_and_money(family, shape, ratio, time, money):
    plain = compare(family.from_mean(shape, 1), terms(ratio, 2, 0.5))
    scaled = compare(family.from_mean(shape, time), terms(ratio, 2, 0.5, time, money))
    assert scaled.best.policy.name == plain.best.policy.name
    for a, b in zip(plain.options, scaled.options, strict=True):
        assert b.replace_at / time == approx(a.replace_at, rel=1e-4), a.policy
        assert b.cost_rate * time / money == approx(a.cost_rate, rel=1e-9)


@quick
@given(families, between(0.6, 20), between(0.8, 200))
def test_age_never_costs_more_than_block_at_equal_costs(family, shape, ratio):
    life = family(shape, 3.0)
    block = Block(1, ratio).optimize(life).cost_rate
    assert Age(1, ratio).optimize(life).cost_rate <= block * (1 + 1e-8)


@quick
@given(families, between(1.05, 10), between(0.2, 3), between(0.5, 8))
def test_removals_and_failures_are_ordered(family, shape, time, horizon):
    life, policies = family.from_mean(shape, 1), (RunToFailure(5), Age(1, 5), Block(1, 5))
    rates = [policy.rates(life, time) for policy in policies]
    counts = [expected_counts(policy, life, horizon, time) for policy in policies]
    for none, age, block in (rates, counts):
        assert none.failures + none.planned <= age.failures + age.planned + 1e-5
        assert age.failures + age.planned <= block.failures + block.planned + 1e-5
        assert none.failures + 1e-5 >= age.failures >= block.failures - 1e-5


def test_block_finds_the_lowest_of_several_dips():
    life, policy, grid = Weibull(12, 1), Block(0.5, 1), np.linspace(0.05, 9, 9000)
    cost = policy.cost_rate(life, grid)
    assert ((cost[1:-1] < cost[:-2]) & (cost[1:-1] < cost[2:])).sum() > 3
    assert policy.optimize(life).replace_at == approx(grid[cost.argmin()], abs=1e-3)


@pytest.mark.parametrize("count", [3, 2500])
def test_arrays_of_costs_give_each_its_own_optimum(count):
    life, costs = Weibull(3, 1), np.geomspace(0.5, 40, count)
    for index, policy in enumerate(terms(costs, 2, 0.5).offers()):
        together = np.broadcast_to(policy.optimize(life).cost_rate, count)
        for asset in (0, count // 2, count - 1):
            alone = terms(costs[asset], 2, 0.5).offers()[index].optimize(life)
            assert together[asset] == approx(alone.cost_rate, rel=1e-6), policy.name


@pytest.mark.parametrize(
    ("life", "failure_cost"),
    [
        (Weibull(1, 9), 50),
        (Gamma(1, 9), 50),
        (Weibull(0.5, 9), 50),
        (Weibull(4, 9), 1),
        (Weibull(4, 9), 0.5),
    ],
)
def test_age_replacement_never_pays_without_wear_or_a_dearer_failure(life, failure_cost):
    for policy in (Age(1, failure_cost), Block(1, failure_cost)):
        best = policy.optimize(life)
        assert (best.replace_at, best.cost_rate) == (math.inf, approx(failure_cost / life.mean))


@pytest.mark.parametrize(("shape", "ratio"), [(2, 2), (3, 1.5), (1.25, 5)])
def test_a_gamma_pays_only_where_shape_times_one_less_one_over_k_exceeds_one(shape, ratio):
    life = Gamma(shape, 1)
    assert Age(1, ratio * 0.99).optimize(life).replace_at == math.inf
    assert Age(1, ratio * 1.03).optimize(life).replace_at < math.inf


def test_repairing_for_ever_is_never_free():
    life = Weibull(0.6, 1)
    assert MinimalRepair(1, 2).optimize(life).replace_at == math.inf
    terms = Terms(preventive_cost=1, failure_cost=5, repair_cost=2, repair_horizon=4)
    best = compare(life, terms).best
    assert (best.policy.name, best.replace_at) == ("minimal_repair", math.inf)
    assert best.cost_rate == approx(2 * 4**0.6 / 4)


def test_a_used_unit_is_never_free_because_failures_are_cheap():
    comparison = compare(Weibull(10, 1), Terms(100, 70, used={"price_decay": 4}))
    used = comparison.named("used_age")
    assert (
        used.cost_rate >= 100 * math.exp(-4 * used.policy.age) * used.failure_rate * (1 - 1e-9) > 0
    )


def test_an_optimum_far_in_the_tail_is_not_recommended():
    comparison = compare(Weibull(1.2, 1), Terms(preventive_cost=1, failure_cost=3))
    assert comparison.named("age").replace_at < math.inf
    assert comparison.best.policy.name == "run_to_failure"


def test_a_very_old_unit_has_a_finite_life_left():
    assert aged(Weibull(2, 1), 1000).mean == approx(1 / 2000, rel=1e-6)
    assert aged(Gamma(2, 1), 5000).mean == approx(5002 / 5001, rel=1e-6)


@pytest.mark.parametrize(
    ("life", "classes"),
    [
        (Weibull(2, 5), "IFR NBU NBUL NBUE"),
        (Uniform(3), "IFR NBU NBUL NBUE"),
        (Gamma(0.6, 5), "DFR NWU NWUL NWUE"),
        (Weibull(1, 5), "IFR NBU NBUL NBUE DFR NWU NWUL NWUE"),
        (TimeToFailure(Weibull(3, 1), 0.7), "NBU NBUL NBUE"),  # its hazard is a saw-tooth
    ],
)
def test_ageing_classes(life, classes):
    assert ageing_classes(life) == tuple(classes.split())


def test_bad_costs_are_refused_by_name():
    with pytest.raises(ValueError, match="preventive_cost is -1"):
        Age(-1, 4)


def test_a_cost_that_is_not_given_is_named_in_the_error():
    terms = Terms.of({"preventive_cost": 2, "failure_cost": None, "unit": "days"})
    assert terms.cost("preventive_cost") == 2
    with pytest.raises(ValueError, match="failure_cost is not given"):
        terms.cost("failure_cost")
