"""Each quick way to an optimum, or through a simulation, against a slow and general one."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize
from wearout.fitting import Gamma, Weibull
from wearout.fitting.bathtub import EarlyFailures, WeakShare
from wearout.fitting.delayed import DelayedWeibull
from wearout.policies import (
    Age,
    Block,
    MinimalRepair,
    RepairThenReplace,
    RunToFailure,
    Used,
    renewal,
)
from wearout.policies.compare import compare
from wearout.policies.fleet import Bend, Units
from wearout.policies.kept_plan import play_by_age
from wearout.policies.next_opportunity import NextOpportunity
from wearout.policies.opportunities import Opportunities
from wearout.policies.policy import Policy
from wearout.policies.sensitivity import cost_ratio_range, least_ratio_for_age, windows
from wearout.policies.simulator import play
from wearout.policies.terms import Terms
from wearout.policies.used import ExponentialPrice


@pytest.mark.parametrize("family", [Weibull, Gamma])
@pytest.mark.parametrize("shape", [0.4, 1.0, 1.0001, 1.05, 1.3, 2.0, 4.5, 30.0, 300.0])
def test_the_best_age_from_the_shape_and_the_ratio_is_the_searched_one(family, shape):
    life = family(shape, 37.0)
    for ratio in (0.5, 1.0, 1.001, 1.3, 2.1, 5.0, 100.0, 1e6):
        policy = Age(2.0, 2.0 * ratio)
        with np.errstate(all="ignore"):
            searched = Policy._root(policy, life).item()
        assert policy.optimize(life).replace_at == approx(searched, rel=1e-7), ratio


@pytest.mark.parametrize("family", [Weibull, Gamma])
@pytest.mark.parametrize("min_saving", [0.01, 0.2])
def test_at_the_tabled_cost_ratio_age_replacement_just_saves_enough(family, min_saving):
    for shape in (1.19, 1.37, 2.0, 3.141, 17.0):
        life = family(shape, 410.0)
        if math.isfinite(ratio := least_ratio_for_age(life, min_saving)):
            saving = 1 - Age(1.0, ratio).optimize(life).cost_rate * life.mean / ratio
            assert saving == approx(min_saving, rel=5e-4), shape


@pytest.mark.parametrize("ratio", [1.2, 5.0, 300.0])
@pytest.mark.parametrize(
    "life",
    [Weibull(0.7, 9.0), Weibull(25.0, 9.0), Gamma(3.0, 2.0), WeakShare(4.0, 9.0, 2.0, 1.0, 0.1)],
    ids=str,
)
def test_each_end_of_a_window_costs_just_its_excess_over_the_best(life, ratio):
    best = Age(1.0, ratio).optimize(life)
    for excess, ends in zip((0.01, 0.05), windows(life, best, (0.01, 0.05)), strict=True):
        assert ends[0] < best.replace_at <= ends[1]
        for end in (end for end in ends if 0 < end < math.inf):
            found = best.policy.cost_rate(life, end) / best.cost_rate - 1
            assert found == approx(excess, rel=2e-3)


@pytest.mark.parametrize(
    "life", [Gamma(0.3, 2.0), Gamma(40.0, 2.0), WeakShare(30.0, 9.0, 0.5, 0.01, 0.3)], ids=str
)
def test_a_lifetime_s_own_survival_agrees_with_its_hazard_far_into_the_tail(life):
    hazards = np.geomspace(1e-9, 600, 40)
    assert life.survival(life.age_at(hazards)) == approx(np.exp(-hazards), rel=1e-8, abs=0)


@pytest.mark.parametrize(
    "life",
    [
        EarlyFailures(4.0, 1.0, 0.15, 1e6),
        EarlyFailures(30.0, 1.0, 0.6, 40.0),
        WeakShare(3.0, 1.0, 12.0, 1e-3, 0.009),
        WeakShare(3.0, 1.0, 0.5, 0.05, 0.3),
        DelayedWeibull(0.3, 1.0, 1e-9),
        DelayedWeibull(2.0, 1.0, 0.02),
    ],
    ids=str,
)
def test_a_coarse_table_of_renewals_serves_where_few_units_have_failed(life, monkeypatch):
    times = life.age_at(np.geomspace(2e-7, 0.02, 60))
    coarse = renewal._Tables(life)(times)
    monkeypatch.setattr(renewal, "_SELDOM", 0.0)
    assert coarse == approx(renewal._Tables(life)(times), rel=1e-5, abs=0)


@pytest.mark.parametrize("wait", [0.002, 0.3, 40.0])
@pytest.mark.parametrize("base", [Block(1.0, 5.0), MinimalRepair(1.0, 3.0)], ids=lambda b: b.name)
@pytest.mark.parametrize("life", [Weibull(0.7, 1.0), Weibull(6.0, 1.0), Gamma(3.0, 0.3)], ids=str)
def test_the_failures_before_the_next_opportunity_are_their_integral(life, base, wait):
    policy = NextOpportunity(base, Opportunities(0.5, wait))
    for time in (0.0, 0.19, 0.21, 1.3):
        breaks = [point for point in np.array([0.5, 1, 2, 3, 5]) / wait if point < 60]
        expected, _ = integrate.quad(
            lambda u, t=time: base.failures(life, t + wait * u) * math.exp(-u), 0, 60, points=breaks
        )
        assert policy.cycle(life, time).failures == approx(expected, rel=2e-6, abs=1e-12), time


@pytest.mark.parametrize("resale", [0.0, 0.3])
@pytest.mark.parametrize(
    "base", [Age(1, 3), MinimalRepair(1, 0.4), RepairThenReplace(1.2, 0.5)], ids=str
)
@pytest.mark.parametrize(
    "life", [Weibull(1.6, 100.0), WeakShare(3.0, 100.0, 1.0, 4.0, 0.2)], ids=str
)
def test_no_age_to_buy_at_beats_the_one_that_is_found_for_all_at_once(life, base, resale):
    policy = Used(base, 0.0, ExponentialPrice(1.0, 0.02), resale, 1.0)

    def cost(age):
        try:
            return replace(policy, age=age).optimize(life).cost_rate
        except ValueError:  # the price is below the resale value
            return 1e9

    ages = np.linspace(0, float(life.age_at(14.0)), 14)
    start = ages[np.argmin([cost(age) for age in ages])]
    bounds = max(start - ages[1], 0), min(start + ages[1], ages[-1])
    least = optimize.minimize_scalar(cost, bounds=bounds, options={"xatol": 0.05}).fun
    assert policy.optimize_age(life).cost_rate <= least * (1 + 2e-4)


def test_the_policy_changes_at_the_ends_of_its_range_of_cost_ratios():
    life, stops = Weibull(2.5, 1000.0), {"cost": 0.6, "mean_interval": 300.0}
    terms = Terms(
        preventive_cost=1, failure_cost=5, block_cost=0.7, repair_cost=6, opportunity=stops
    )
    comparison = compare(life, terms)
    low, high = cost_ratio_range(life, terms, comparison)
    ratios = low / 1.002, low * 1.002, high / 1.002, high * 1.002
    names = [compare(life, replace(terms, failure_cost=k)).best.policy.name for k in ratios]
    assert [name == comparison.best.policy.name for name in names] == [False, True, True, False]


@pytest.mark.parametrize("is_bent", [False, True])
@pytest.mark.parametrize(
    ("policy", "life"),
    [
        (Age(np.arange(1.0, 8), 9.0), Weibull(2.5, 100.0)),
        (Age(1.0, 9.0), Gamma(0.7, 150.0)),
        (RunToFailure(9.0), WeakShare(3.0, 100.0, 1.0, 4.0, 0.2)),
    ],
    ids=["own costs", "falling hazard", "no plan"],
)
def test_one_draw_for_each_unit_gives_the_totals_of_playing_every_event(policy, life, is_bent):
    """Among the units are an overdue one, an idle one, a very old one, and two with set dates."""
    runs, ends, rule = 6000, np.array([20.0, 50, 120]), policy.rule
    ages = np.array([0.0, 30, 90, 20, 3000, 10, 70])
    first = np.array([np.nan, np.nan, np.nan, np.nan, np.nan, 5.0, 500.0])
    pace, ratio = np.array([1, 2, 1, 0, 1, 1, 0.5]), np.array([1, 1, 0.5, 1, 1, 2, 1.0])
    units, rng = Units(45 * ratio, ratio, pace, np.arange(7.0)), np.random.default_rng(0)
    bend = Bend(rng.lognormal(0, 0.4, runs), rng.lognormal(0, 0.2, runs)) if is_bent else None
    quick = play_by_age(rule, life, units, ends, runs, rng, ages, first, bend, 0.003)
    options = {"bend": bend, "hours": units.hours, "discount": 0.003}
    one = play(rule, life, units.interval, ends, runs, rng, ages, first, pace, ratio, **options)
    slow = np.array([one.cost, one.failures, one.repairs, one.planned, *one.more])
    spreads = [
        (own.sum(axis=2) - slow.sum(axis=2).mean(axis=1)[:, None]) ** 2 for own in (quick, slow)
    ]
    for ours, theirs in ((quick, slow), spreads):
        error = np.hypot(ours.std(axis=1), theirs.std(axis=1)) / math.sqrt(runs)
        assert (np.abs(ours.mean(axis=1) - theirs.mean(axis=1)) <= 4 * error + 1e-9).all()
