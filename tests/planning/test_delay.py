"""The cost of putting a job off, and the stock of spares, for lifetimes that are given."""

import datetime as dt
import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate
from wearout.fitting import Weibull
from wearout.planning.assets import ReviewedAssets
from wearout.planning.delay import Outlooks
from wearout.planning.fleet import ReviewedClass
from wearout.planning.months import Months
from wearout.planning.rules import Rules
from wearout.planning.spares import spares_for
from wearout.policies import Age, Block, MinimalRepair
from wearout.policies.terms import Terms

TODAY = dt.date(2026, 12, 1)


def reviewed(life, terms, policy, time, ages, paces=None, due=0, **more):
    own = {"policy": policy, "effective_policy": policy, "replace_at": time}
    own |= {"due_date": TODAY + dt.timedelta(due), "usage_per_day": paces or 1.0}
    assets = ReviewedAssets.of(len(ages), current_age=ages, **own)
    return ReviewedClass("c", TODAY, life, terms, time, None, False, assets, **more)


def delay(one, first, last):
    (group,) = Rules(one, one.life).groups(one.assets, 10)
    return (
        Outlooks.of(group, one, Months(TODAY, 12))
        .along(np.linspace([first], last, 13, axis=1))
        .cost[0, -1]
    )


@pytest.mark.parametrize(
    ("age", "best", "later"),
    [(10, 1.908822, 2.046720), (20, 2.312123, 2.336488), (30, 2.332666, 2.749867)],
)
def test_the_discounted_values_of_an_aged_unit(age, best, later):
    one = reviewed(Weibull(3, 40), Terms(1, 5, discount=0.04), "age", 22.307742, [age])
    assert delay(one, max(22.307742 - age, 0), 5) == approx(later - best, rel=1e-3)


def test_age_replacement_and_repair_follow_their_integrals():
    life = Weibull(2.5, 1000)
    best = Age(1, 8).optimize(life)
    exact = integrate.quad(
        lambda u: (7 * life.hazard(u) - best.cost_rate) * life.survival(u), 600, 900
    )
    one = reviewed(life, Terms(1, 8), "age", best.replace_at, [600])
    assert delay(one, 0, 300) == approx(exact[0] / life.survival(600), rel=1e-4)
    best = MinimalRepair(3, 2).optimize(life)
    one = reviewed(life, Terms(3, repair_cost=2), "minimal_repair", best.replace_at, [1500])
    repairs = life.cumulative_hazard(1800) - life.cumulative_hazard(1500)
    assert delay(one, 0, 300) == approx(2 * repairs - 300 * best.cost_rate, rel=1e-4)


@pytest.mark.parametrize("age", [50, 900])
def test_a_block_goes_by_the_renewals_of_each_unit_from_its_own_age(age):
    life, rng = Weibull(3, 1000), np.random.default_rng(0)
    time, cost = (best := Block(1, 6).optimize(life)).replace_at, best.cost_rate
    one = reviewed(life, Terms(failure_cost=6, block_cost=1), "block", time, [age], due=100)
    first = life.age_at(life.cumulative_hazard(age) + rng.exponential(size=1_000_000)) - age
    ends = np.array([first, first + 1000 * rng.weibull(3, first.size)])
    more = ((ends > 100) & (ends < 300)).sum() / first.size
    assert delay(one, 100, 300) == approx(6 * more - 200 * cost, abs=0.01)


@pytest.mark.parametrize(
    ("shape", "time", "units", "lead", "stock", "rates", "poisson"),
    [
        (1, None, 20, 150, 7, (0.966491, 0.916082), 7),
        (3, None, 4, 400, 4, (0.99010, 0.88391), 5),
        (3, 500, 4, 400, 5, (0.99791, 0.94229), 8),
    ],
)
def test_stock_levels_are_repyabilitys(shape, time, units, lead, stock, rates, poisson):
    given = (
        Weibull(shape, 1000),
        Terms(1, 5),
        "age" if time else "run_to_failure",
        time,
        [0] * units,
    )
    found = spares_for(reviewed(*given, spare_lead_time=lead))
    fewer = spares_for(reviewed(*given, spare_lead_time=lead, fill_rate=0.85))
    assert (found.stock, fewer.stock, found.poisson_stock) == (stock, stock - 1, poisson)
    assert (found.fill_rate, fewer.fill_rate) == approx(rates, abs=2e-5)


def filled(times, lead, stock):
    """The share of these demands that find a part, where each is reordered at once."""
    times = np.sort(times)
    return np.mean(np.arange(times.size) - np.searchsorted(times, times - lead) < stock)


def test_units_of_different_use_with_planned_jobs_ordered_ahead_against_a_simulation():
    rng, paces, every, failures = np.random.default_rng(0), [0.5, 1, 1, 2, 3, 3], [], []
    for pace in paces:
        lives = 1000 * rng.weibull(3, 200_000)
        ends = np.minimum(lives, 900).cumsum() / pace
        every, failures = (
            [*every, ends[ends < 4e7]],
            [*failures, ends[(ends < 4e7) & (lives < 900)]],
        )
    one = reviewed(Weibull(3, 1000), Terms(1, 5), "age", 900, [0] * 6, paces, spare_lead_time=200)
    found, every, failures = spares_for(one), np.concatenate(every), np.concatenate(failures)
    assert found.stock_for_failures < found.stock < found.poisson_stock
    assert found.fill_rate == approx(filled(every, 200, found.stock), abs=0.002)
    assert found.failure_fill_rate == approx(
        filled(failures, 200, found.stock_for_failures), abs=0.002
    )
    assert found.failures_per_year == approx(failures.size / 4e7 * 365.25, rel=0.01)


def test_a_block_against_a_simulation():
    rng = np.random.default_rng(0)
    ends = (1000 * rng.weibull(3, (4000, 30, 4))).cumsum(axis=2)
    starts = 700.0 * np.arange(4000)
    failures = (starts[:, None, None] + ends)[ends < 700]
    terms = Terms(failure_cost=6, block_cost=1)
    found = spares_for(
        reviewed(Weibull(3, 1000), terms, "block", 700, [0] * 30, spare_lead_time=60)
    )
    every = np.append(failures, starts.repeat(30))
    assert found.fill_rate == approx(filled(every, 60, found.stock), abs=0.01)
    assert found.failure_fill_rate == approx(
        filled(failures, 60, found.stock_for_failures), abs=0.015
    )
    assert math.isclose(found.planned_per_year, 30 * 365.25 / 700)
