"""Every formula against the simulator, which only plays the rule."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from wearout.fitting import Gamma, Weibull
from wearout.policies import (
    Age,
    Block,
    MinimalRepair,
    Opportunities,
    ReplaceFirst,
    ReplaceLast,
    RunToFailure,
    expected_counts,
    simulate,
)
from wearout.policies.terms import Terms

LIVES = [Weibull(2.5, 100), Gamma(3, 30)]
EVERYTHING = Terms(
    preventive_cost=10,
    failure_cost=60,
    block_cost=7,
    repair_cost=15,
    opportunity={"cost": 6, "mean_interval": 45},
    used={"age": 20, "cost": 6, "resale": 1},
    condition={"life_fraction": 0.8, "failure_probability": 0.1, "monitoring_cost": 0.02},
)
OTHER_WAITS = [
    rule(base, Opportunities(6, interval=wait))
    for rule in (ReplaceFirst, ReplaceLast)
    for base in (Block(7, 60), MinimalRepair(10, 15))
    for wait in (Weibull(0.7, 40), stats.uniform(20, 50), stats.lognorm(0.5, scale=45))
]


def test_all_fourteen_policies_are_on_offer():
    assert len({policy.name for policy in EVERYTHING.offers()}) == 14


@pytest.mark.parametrize("life", LIVES, ids=lambda life: life.name)
@pytest.mark.parametrize("policy", EVERYTHING.offers() + OTHER_WAITS, ids=lambda p: p.name)
def test_rates_agree_within_sampling_error(policy, life):
    rates, played = policy.rates(life, 55), simulate(policy, life, 55, runs=200_000, seed=1)
    assert played.standard_error < 0.01 * rates.cost
    assert abs(played.cost_rate - rates.cost) < 4 * played.standard_error
    time = played.time.sum()
    assert played.failures.sum() / time == approx(rates.failures, rel=0.04)
    assert played.planned.sum() / time == approx(rates.planned, rel=0.02)


@pytest.mark.parametrize(("rule", "time"), [(ReplaceFirst, math.inf), (ReplaceLast, 0)])
def test_the_ends_of_the_range_mean_only_at_opportunities(rule, time):
    policy = rule(Block(7, 60), Opportunities(6, 45))
    played = simulate(policy, LIVES[0], time, runs=60_000)
    assert abs(played.cost_rate - policy.cost_rate(LIVES[0], time)) < 4 * played.standard_error


@pytest.mark.parametrize("life", [*LIVES, Weibull(0.7, 100)], ids=str)
@pytest.mark.parametrize("policy", [Age(1, 5), Block(1, 5), RunToFailure(5)], ids=lambda p: p.name)
def test_counts_over_a_horizon_agree(policy, life):
    counts = expected_counts(policy, life, 250, 60)
    played = simulate(policy, life, 60, horizon=250, runs=60_000)
    for expected, seen in ((counts.failures, played.failures), (counts.planned, played.planned)):
        assert abs(seen.mean() - expected) <= 4 * seen.std() / math.sqrt(seen.size) + 1e-12


def test_age_replacement_leaves_exponential_failures_poisson():
    assert expected_counts(Age(1, 5), Weibull(1, 100), 250, 60).failures == approx(2.5, abs=1e-6)
    played = simulate(Age(1, 5), Weibull(1, 100), 60, horizon=2500, runs=20_000)
    assert played.spread("failures") == approx(stats.poisson(25).ppf([0.05, 0.95]), abs=1)


def test_units_start_from_their_ages():
    life = Weibull(3, 100)
    played = simulate(MinimalRepair(5, 1), life, horizon=[10, 30], ages=[0, 100], runs=40_000)
    expected = [0.1**3 + 1.1**3 - 1, 0.3**3 - 0.1**3 + 1.3**3 - 1.1**3]
    assert played.repairs.mean(axis=0) == approx(expected, rel=0.03)


def test_the_seed_decides_the_result():
    first, again, other = (
        simulate(Age(1, 5), LIVES[0], 60, horizon=500, seed=s).cost for s in (3, 3, 4)
    )
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
