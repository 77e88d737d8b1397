"""Bounds on a decision. benchmarks/decisions.py measures their coverage at length."""

import decisions
import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats
from support import COSTS, TEN, lifetimes, sample
from wearout.fitting import Weibull
from wearout.policies import Age, Block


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
