"""Bounds on a decision. benchmarks/decisions.py measures their coverage at length."""

import decisions
import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats
from support import COSTS, TEN, lifetimes, sample
from wearout.fitting import Weibull
from wearout.policies import Age, Block


@pytest.mark.slow
def test_intervals_cover_the_truth():
    coverage = np.mean([decisions.covered((seed, 15, "weibull")) for seed in range(300)], axis=0)
    assert all(0.92 <= share <= 0.98 for share in coverage)


@pytest.mark.parametrize("policy", [Age(1, 6), Block(0.7, 6)], ids=lambda p: p.name)
def test_the_chance_of_a_saving_matches_a_brute_force_posterior(plant, policy):
    lives = sample(5, 16, shape=1.8)
    plant.load(lifetimes(seal=lives))
    key = "preventive_cost" if policy.name == "age" else "block_cost"
    plant.run(
        f'[defaults]\ndistribution = "weibull"\nfailure_cost = 6\n{key} = {policy.preventive_cost}'
    )
    summary = plant.one("classes")
    ages, failed = np.array([a for a, _ in lives]), np.array([s == "failed" for _, s in lives])
    scales, won, total = np.geomspace(200, 20_000, 300), 0, 0
    for shape in np.geomspace(0.3, 8, 150):
        life = stats.weibull_min(shape, scale=scales[:, None])
        weights = np.exp(np.where(failed, life.logpdf(ages), life.logsf(ages)).sum(axis=1))
        unit = Weibull(shape, 1.0)
        wins = policy.cost_rate(unit, summary.replace_at / scales) < policy.cost_rate(unit)
        won, total = won + weights @ wins, total + weights.sum()
    assert 0.2 < won / total < 0.8  # the case is a doubtful one
    assert summary.probability_of_saving == approx(won / total, abs=0.02)


def test_the_cost_under_the_other_distribution(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    gamma, summary = plant.one("fits", distribution="gamma"), plant.one("classes")
    life = stats.gamma(gamma.shape, scale=gamma.scale)
    costs = [
        (life.sf(t) + 5 * life.cdf(t)) / integrate.quad(life.sf, 0, t)[0]
        for t in (summary.replace_at, *range(380, 450))
    ]
    assert summary.other_distribution_excess == approx(costs[0] / min(costs) - 1, abs=1e-5)


@pytest.mark.parametrize("size", [12, 120])
def test_the_expected_saving_matches_a_brute_force_posterior(plant, size):
    lives = sample(7, size)
    plant.load(lifetimes(seal=lives))
    plant.run(COSTS + 'distribution = "weibull"')
    summary = plant.one("classes")
    ages, failed = np.array([a for a, _ in lives]), np.array([s == "failed" for _, s in lives])
    scales, saved, total = np.geomspace(300, 5000, 400), 0, 0
    for shape in np.geomspace(0.4, 15, 150):
        life = stats.weibull_min(shape, scale=scales[:, None])
        logs = np.where(failed, life.logpdf(ages), life.logsf(ages)).sum(axis=1)
        weights = np.exp(logs + 7 * failed.sum()) * stats.norm.pdf(np.log(shape / 1.7), 0, 0.6)
        unit, policy = Weibull(shape, 1.0), Age(1, 5)
        savings = 1 - policy.cost_rate(unit, summary.replace_at / scales) / policy.cost_rate(unit)
        saved, total = saved + weights @ np.maximum(savings, -1), total + weights.sum()
    assert summary.expected_saving == approx(saved / total, abs=0.01)
    assert f"expected to save {summary.expected_saving:.0%}" in summary.reason


def test_a_saving_that_the_uncertainty_takes_away_is_not_claimed(plant):
    running = [(age, "in_service") for age in (200, 300, 350, 400, 450, 500, 550, 600)]
    plant.load(lifetimes(seal=[(250, "failed"), (520, "failed"), *running]))
    plant.run(COSTS)
    summary = plant.one("classes")
    assert summary.expected_saving < 0.01 < summary.saving
    assert summary.reason.startswith("The evidence does not yet support")
    assert (summary.confidence, "saving_not_supported" in plant.codes()) == ("low", True)
