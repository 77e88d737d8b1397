"""Schedules against brute force, and within their limits."""

import itertools

import numpy as np
import pytest
from pytest import approx
from wearout.planning.problem import Problem
from wearout.planning.solver import Care, solve


def problem(seed, jobs, months, limits):
    rng = np.random.default_rng(seed)
    home, uses = rng.integers(0, months, jobs), rng.lognormal(0, 0.6, (jobs, limits))
    cost = rng.lognormal(0, 1, (jobs, 1)) * np.abs(np.arange(months + 1) - home[:, None]) ** 1.5
    room = rng.uniform(0.3, 1, (months, limits))
    return Problem(cost, uses * months / uses.sum(axis=0), room, home)


@pytest.mark.parametrize("seed", range(12))
def test_small_schedules_equal_brute_force(seed):
    given = problem(seed, 7, 3, 1 + seed % 2)
    every = np.array(list(itertools.product(range(4), repeat=7)))
    loads = np.einsum("sjm,jk->smk", every[:, :, None] == np.arange(3), given.uses)
    costs = given.cost[np.arange(7), every].sum(axis=1)[(loads <= given.room).all(axis=(1, 2))]
    found = solve(given)
    assert (given.total(found.months), found.bound) == approx((costs.min(), costs.min()))
    assert given.left(found.months).min() >= 0


@pytest.mark.parametrize(
    ("jobs", "limits", "gap"), [(400, 2, 0.05), (5000, 1, 0.02), (5000, 2, 0.02)]
)
def test_large_schedules_keep_to_the_limits_and_near_the_bound(jobs, limits, gap):
    given = problem(0, jobs, 12, limits)
    found = solve(given, care=Care.QUICK)
    assert given.left(found.months).min() >= -1e-9
    assert found.bound <= given.total(found.months) <= (1 + gap) * found.bound


def test_many_equal_jobs_fill_each_month_in_turn():
    cost = np.tile(np.arange(7.0), (3000, 1))
    given = Problem(cost, np.full((3000, 1), 1 / 400), np.ones((6, 1)), np.zeros(3000, int))
    assert np.bincount(solve(given).months).tolist() == [400] * 6 + [600]
