"""Reference values from the five papers, corrected where docs/policies.md says so."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import special
from wearout.fitting import Gamma, Uniform, Weibull
from wearout.policies import (
    Age,
    Block,
    ConditionBased,
    ExponentialPrice,
    LinearPrice,
    MinimalRepair,
    Opportunities,
    RepairThenReplace,
    ReplaceFirst,
    ReplaceLast,
    TimeToFailure,
    Used,
    age_threshold,
    aged,
    block_boundary,
    block_threshold,
    relative_cost,
    windows,
)
from wearout.policies.compare import compare
from wearout.policies.sensitivity import (
    break_even_monitoring_cost,
    condition_flip_shape,
    cost_ratio_range,
    sensitivity_table,
)
from wearout.policies.terms import Terms

GEURTS, GEURTS_TERMS = Weibull.from_mean(4, 1), Terms(preventive_cost=1, failure_cost=4)
ERLANG, NAKAGAWA = Gamma(2, 1), Weibull(2, 100)


def test_geurts_optimum():
    best = Age(1, 4).optimize(GEURTS)
    assert best.replace_at == approx(0.638734, abs=1e-6)
    assert relative_cost(GEURTS, 4, best.replace_at) == approx(0.527673, abs=1e-6)
    assert best.failure_share == approx(1 - math.exp(-((0.638734 / GEURTS.scale) ** 4)), abs=1e-6)


def test_geurts_table_1():
    cells = sensitivity_table(GEURTS, GEURTS_TERMS, [2, 4, 8], [2, 4, 8])
    ages = [1.2308, 0.8452, 0.8334, 0.6701, 0.6387, 0.7260, 0.4316, 0.5160, 0.6529]
    excess = [64.46, 12.10, 10.86, 0.32, 0, 2.38, 17.94, 5.69, 0.07]
    assert [c.replace_at for c in cells] == approx(ages, abs=5e-5)
    assert [100 * c.excess_cost for c in cells] == approx(excess, abs=5e-3)
    assert cells[4].condition_saving == approx(0.368, abs=5e-4)


def test_monitoring_may_cost_what_it_saves():
    most = break_even_monitoring_cost(GEURTS, GEURTS_TERMS, compare(GEURTS, GEURTS_TERMS))
    assert most == approx(4 * (0.527673 - 1 / 3), abs=1e-5)


def test_condition_based_cost_lies_between_the_bounds_of_the_appendix():
    k, t, p = 4, 0.75, 0.1
    policy = ConditionBased(1, k, t, p)
    assert policy.cost_rate(GEURTS) / k == approx(2 * (1 + p * (k - 1)) / (k * t * (2 - p)))
    low, high = policy.cost_bounds(GEURTS)
    assert (low / k, high / k) == approx((((1 - p) / k + p) / t, ((1 - p) / k + p) / ((1 - p) * t)))


def test_age_and_condition_cost_the_same_at_the_flip_shape():
    shape = condition_flip_shape(GEURTS, GEURTS_TERMS)
    ages = np.linspace(0.5, 1, 20001)
    assert relative_cost(GEURTS.with_shape(shape), 4, ages).min() == approx(1 / 3, rel=1e-5)


def test_window_ends_cost_exactly_the_excess():
    policy = Age(1, 4)
    best = policy.optimize(GEURTS)
    for excess, (low, high) in zip((0.01, 0.05), windows(GEURTS, best, [0.01, 0.05]), strict=True):
        assert low < best.replace_at < high
        assert policy.cost_rate(GEURTS, [low, high]) == approx(4 * 0.527673 * (1 + excess), 1e-5)


def test_a_window_is_open_where_never_replacing_is_nearly_as_good():
    ((low, high),) = windows(ERLANG, Age(1, 3).optimize(ERLANG), [0.05])
    assert (low > 0, high) == (True, math.inf)


def test_the_cost_ratio_range_ends_where_the_saving_falls_to_the_minimum():
    low, high = cost_ratio_range(GEURTS, GEURTS_TERMS, compare(GEURTS, GEURTS_TERMS))
    assert relative_cost(GEURTS, low, np.linspace(0.5, 3, 5001)).min() == approx(0.99, abs=5e-5)
    assert high == math.inf


def test_berg_epstein_uniform():
    life, a = Uniform(1), np.array([0.05, 0.2, 0.5, 0.9])
    alpha = 1 + np.sqrt(2 * a - a**2)
    assert age_threshold(life) == 1
    assert block_threshold(life) == approx(2 * math.log(2) - 1, abs=1e-6)
    assert block_boundary(life, a) == approx(1 - alpha * (1 - np.log(alpha)), abs=1e-6)


def test_berg_epstein_erlang():
    assert (age_threshold(ERLANG), block_threshold(ERLANG)) == approx((1 / 2, 1 / 4), abs=1e-6)
    assert block_boundary(ERLANG, [0.1, 0.3]) == approx([0.093680, 0.224990], abs=1e-6)


def nakagawa(age=0.0, decay=1 / 50):
    return Used(MinimalRepair(5, 1), age, ExponentialPrice(5, decay))


@pytest.mark.parametrize(
    ("age", "time"),
    list(
        zip(
            [0, 10, 20, 40, 60, 80, 100, 120, 140],
            [224, 202, 183, 150, 123, 100, 82, 67, 55],
            strict=True,
        )
    ),
)
def test_nakagawa_table_1_best_time(age, time):
    assert round(nakagawa(age).optimize(NAKAGAWA).replace_at) == time


@pytest.mark.parametrize(
    ("time", "age"),
    list(
        zip(
            [20, 40, 60, 80, 100, 120, 140, 160, 200],
            [161, 126, 106, 92, 80, 71, 64, 57, 46],
            strict=True,
        )
    ),
)
def test_nakagawa_table_1_best_age(time, age):
    found = nakagawa().optimize_age(NAKAGAWA, time).policy.age
    assert round(found) == age
    assert found == approx(50 * math.log(500 / time), rel=1e-6)


@pytest.mark.parametrize(
    ("factor", "time", "age"),
    [(20, 40, 69), (40, 80, 82), (50, 100, 80), (60, 120, 75), (80, 160, 54), (100, 200, 22)],
)
def test_nakagawa_table_2(factor, time, age):
    best = nakagawa(decay=1 / factor).optimize_age(NAKAGAWA)
    assert (round(best.replace_at), round(best.policy.age)) == (time, age)


def test_nakagawa_table_2_last_row_buys_new_and_so_has_the_time_of_a_new_unit():
    best = nakagawa(decay=1 / 120).optimize_age(NAKAGAWA)
    assert (best.policy.age, best.replace_at) == approx((0, math.sqrt(50_000)))
    assert best.cost_rate < MinimalRepair(5, 1).cost_rate(NAKAGAWA, 240)  # the printed time


def test_nakagawa_example_1_and_its_upper_bound():
    policy = Used(Age(1, 2), age=0.5, price=0.2)
    assert policy.optimize(ERLANG).replace_at == approx(1.845876, abs=1e-6)
    assert policy.upper_bound(ERLANG) + 0.5 == approx(1.5 * 1.2 / (1 - 1.5 * 0.2))


def test_any_price_function_can_choose_the_age():
    # Equation 13 for shape 2: −c₀'(x) = 2T / scale², so x = 40 at this T.
    policy = Used(MinimalRepair(5, 1), 0, lambda x: 5 * math.exp(-x / 50))
    time = 500 * math.exp(-40 / 50)
    assert policy.optimize_age(NAKAGAWA, time).policy.age == approx(40, rel=1e-5)


@pytest.mark.parametrize(("time", "age"), [(100, 125), (300, 0)])
def test_a_linear_price_means_either_new_or_free(time, age):
    policy = Used(MinimalRepair(5, 1), 0, LinearPrice(5, 0.04))
    assert policy.optimize_age(NAKAGAWA, time).policy.age == approx(age, abs=0.1)


def test_resale_follows_equation_20():
    policy = Used(MinimalRepair(5, 1), 40, 3, resale=lambda age: 100 / age)
    assert policy.cost_rate(NAKAGAWA, 60) == approx((3 - 1 + 1 - 0.16) / 60)


def test_repair_then_replace_solves_equation_17():
    life = aged(NAKAGAWA, 40)
    t = RepairThenReplace(6, 1).optimize(life).replace_at
    assert t / life.mean_residual_life(t) - life.cumulative_hazard(t) == approx(5, rel=1e-6)
    assert RepairThenReplace(1, 2).optimize(life).replace_at == 0


@pytest.mark.parametrize(
    ("base", "rule", "cp", "cy", "time", "cost"),
    [
        (Block, ReplaceFirst, 10, 10, 0.5005, 63.25),
        (Block, ReplaceLast, 10, 10, 0.5034, 63.46),
        (Block, ReplaceFirst, 16, 10, 0.8047, 68.00),
        (Block, ReplaceFirst, 24, 5, 1.9509, 59.98),
        (Block, ReplaceFirst, 26, 10, math.inf, 70.00),
        (Block, ReplaceLast, 12, 10, 0.4965, 65.31),
        (Block, ReplaceLast, 10, 5, 0, 60.00),
        (MinimalRepair, ReplaceFirst, 10, 10, 0.8485, 45.90),
        (MinimalRepair, ReplaceLast, 10, 10, 0.6837, 40.61),
        (MinimalRepair, ReplaceFirst, 20, 10, 2.0934, 47.67),
        (MinimalRepair, ReplaceLast, 15, 10, 0.7283, 45.18),
    ],
)
def test_wu(base, rule, cp, cy, time, cost):
    best = rule(base(cp, 200 if base is Block else 100), Opportunities(cy, 0.5)).optimize(ERLANG)
    assert best.replace_at == approx(time, abs=1e-4)
    assert best.cost_rate == approx(cost, abs=5.1e-3)


def test_wu_finds_an_optimum_far_in_the_tail():
    best = ReplaceFirst(MinimalRepair(35, 100), Opportunities(10, 0.5)).optimize(ERLANG)
    hazard = 0.7 + 1 - 2 * math.exp(2) * special.exp1(2)  # equation 12 in closed form
    assert best.replace_at == approx(hazard / (1 - hazard), rel=1e-6)  # 43.14, printed as 43.15


def test_time_to_failure_under_age_replacement():
    life, t = Weibull(2, 1), 0.6
    failure = TimeToFailure(life, t)
    assert failure.survival(1.5) == approx(math.exp(-2 * 0.36 - 0.09))
    assert failure.mean == approx(math.sqrt(math.pi) / 2 * math.erf(t) / (1 - math.exp(-0.36)))
    assert 1 / Age(1, 5).rates(life, t).failures == approx(failure.mean)
