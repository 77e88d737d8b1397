"""Discounted optima. The tabled values are ReLife's, checked by simulation."""

import math

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import integrate
from support import advice_on, chosen_fit, codes_of, sample
from wearout.fitting import Gamma, Weibull
from wearout.policies import (
    Age,
    Block,
    ConditionBased,
    MinimalRepair,
    RepairThenReplace,
    RunToFailure,
)
from wearout.policies.habit import Habit, Habitual, Jobs

EIGHT = math.log(1.08)


@pytest.mark.parametrize(
    ("life", "costs", "discount", "time", "cost", "unplanned"),
    [
        (Weibull(3, 40), (1, 5), 0.04, 22.307742, 0.0533066, 0.0750668),
        (Weibull(2, 10), (400, 3200), EIGHT, 4.023311, 194.52101, 284.81996),
        (Gamma(4, 5), (1, 10), 0.05, 7.367769, 0.1845471, 0.3468835),
        (Gamma(2, 5), (1, 2.2), 0.05, math.inf, 0.1955556, 0.1955556),
    ],
)
def test_age_replacement(life, costs, discount, time, cost, unplanned):
    best = Age(*costs, discount=discount).optimize(life)
    assert (best.replace_at, best.cost_rate) == approx((time, cost), rel=1e-6)
    assert RunToFailure(costs[1], discount=discount).cost_rate(life) == approx(unplanned, rel=1e-6)
    assert best.failure_rate == approx(Age(*costs).at(life, best.replace_at).failure_rate)


@pytest.mark.parametrize(
    ("policy", "life", "time", "cost"),
    [
        (MinimalRepair(5, 1, discount=0.04), Weibull(3, 40), 72.442891, 0.0459987),
        (MinimalRepair(400, 200, discount=EIGHT), Weibull(2, 10), 17.242991, 38.187546),
        (Block(1, 5, discount=0.04), Weibull(3, 40), 21.77584, 0.0562764),
        (Block(1, 10, discount=0.05), Gamma(2, 5), 3.59403, 0.7125054),
    ],
)
def test_periodic_policies(policy, life, time, cost):
    best = policy.optimize(life)
    assert (best.replace_at, best.cost_rate) == approx((time, cost), rel=1e-5)


def equivalent(cost, length, discount):
    """From simulated cycles' present costs and their lengths."""
    return discount * cost.mean() / (1 - np.exp(-discount * length).mean())


def test_the_other_policies_against_simulated_cycles():
    rng, life, d = np.random.default_rng(0), Weibull(3, 40), 0.04
    ends = 0.8 * 40 * rng.weibull(3, 400_000)
    watched = ConditionBased(1, 5, 0.8, 0, 0.01, discount=d).cost_rate(life)
    assert watched == approx(equivalent(np.exp(-d * ends), ends, d) + 0.01, rel=3e-3)
    ends = life.age_at(life.cumulative_hazard(50) + rng.exponential(size=400_000))
    repairs = integrate.quad(lambda t: math.exp(-d * t) * life.hazard(t), 0, 50)[0]
    mixed = RepairThenReplace(5, 1, discount=d).cost_rate(life, 50)
    assert mixed == approx(equivalent(repairs + 5 * np.exp(-d * ends), ends, d), rel=3e-3)
    habit = Habitual(Habit((22.307742,)), Jobs(1, 5, 0), life, discount=d)
    assert habit.cost_rate(life) == approx(0.0533066, rel=1e-3)


def table(**keys):
    lives = pd.DataFrame(sample(0, 80, 3, 40), columns=["age", "status"])
    return lives.assign(asset_id=[f"u{number}" for number in range(80)], **keys)


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"block_cost": 0.5},
        {"repair_cost": 0.4, "current_policy": "minimal_repair"},
        {"current_interval": 45, "condition": {"life_fraction": 0.8, "monitoring_cost": 0.001}},
    ],
)
def test_a_rate_near_0_gives_the_undiscounted_answers(more):
    plain, near = (advice_on(table(), unit="years", **more, discount_rate=r) for r in (None, 1e-9))
    assert (near.policy, near.confidence) == (plain.policy, plain.confidence)
    for part in ("trust", "savings"):
        figures = [
            {k: v for k, v in vars(getattr(a, part)).items() if isinstance(v, float)}
            for a in (near, plain)
        ]
        assert figures[0] == approx(figures[1], rel=5e-3, abs=1e-6)
    for column in ("replace_at", "cost_rate", "cost_of_waiting"):
        expected = getattr(plain.assets, column)
        assert getattr(near.assets, column) == approx(expected, rel=1e-4, abs=1e-7, nan_ok=True)


@pytest.mark.parametrize(
    ("keys", "per_year"), [({"unit": "years"}, 1), ({"unit": "km", "usage_per_day": 0.01}, 3.6525)]
)
def test_the_rate_is_by_the_year_whatever_the_unit(keys, per_year):
    advice = advice_on(table(), discount_rate=0.08, distribution="weibull", **keys)
    fit, policy = chosen_fit(advice), Age(1, 5, discount=EIGHT / per_year)
    best = policy.optimize(Weibull(fit.shape, fit.scale))
    assert (advice.replace_at, advice.study.decision.cost_rate) == approx(
        (best.replace_at, best.cost_rate)
    )
    assert advice.trust.saving_lower < advice.saving < advice.trust.saving_upper
    assert "discounted at 8% a year" in advice.reason


def test_each_assets_own_life_is_discounted_over_its_own_length():
    long = table(duty="light").assign(asset_id=lambda t: t.asset_id + "l", age=lambda t: 3 * t.age)
    keys = {"unit": "years", "discount_rate": 0.04, "distribution": "weibull"}
    advice = advice_on(pd.concat([table(duty="heavy"), long]), covariates=["duty"], **keys)
    fit = chosen_fit(advice)
    for row in advice.recommendations.drop_duplicates("life_ratio").itertuples():
        best = Age(1, 5, discount=math.log(1.04)).optimize(
            Weibull(fit.shape, fit.scale * row.life_ratio)
        )
        assert (row.replace_at, row.cost_rate) == approx((best.replace_at, best.cost_rate))


def test_what_cannot_be_discounted_is_told():
    stops = advice_on(table(), discount_rate=0.08, opportunity={"cost": 0.3, "mean_interval": 2})
    assert {policy.policy for policy in stops.study.policies} == {"run_to_failure", "age"}
    assert "policy_not_discounted" in codes_of(stops)
    unknown = advice_on(table(), discount_rate=0.08, unit="cycles")
    assert "discount_not_applied" in codes_of(unknown)
    assert unknown.replace_at == advice_on(table(), unit="cycles").replace_at
