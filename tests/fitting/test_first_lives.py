"""The likelihood of lives of unknown age, against quadrature."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize, stats
from wearout.fitting import Weibull
from wearout.fitting.estimate import fit_each
from wearout.fitting.first_lives import FirstLives
from wearout.fitting.lives import Lives

LIFE, PLANS = stats.weibull_min(3, scale=10), stats.weibull_min(6, scale=8)
WATCHED = np.array([0.7, 2.5, 4.0, 3.1, 6.0])
FAILED, PLANNED = np.arange(5) < 3, np.arange(5) == 3


def beyond(function, age):
    return integrate.quad(function, age, 60)[0]


def computed(first):
    return first.log_likelihood(Weibull(3, 10).cumulative_hazard(first.ages))


def test_with_a_register_a_failure_has_the_density_of_survival_over_the_mean():
    first = FirstLives(WATCHED, FAILED, np.zeros(5, bool), np.full(5, np.inf))
    terms = [*LIFE.sf(WATCHED[:3]), beyond(LIFE.sf, 3.1), beyond(LIFE.sf, 6)]
    assert computed(first) == approx(np.log(np.divide(terms, LIFE.mean())).sum(), abs=3e-3)


def test_with_no_register_each_position_had_to_fail_within_the_log():
    first = FirstLives(WATCHED[:3], FAILED[:3], PLANNED[:3], np.full(3, 6.0))
    within = integrate.quad(LIFE.sf, 0, 6)[0]
    assert computed(first) == approx(np.log(LIFE.sf(WATCHED[:3]) / within).sum(), abs=3e-3)


def test_planned_jobs_shorten_the_cycle():
    first = FirstLives(WATCHED, FAILED, PLANNED, np.full(5, np.inf), Weibull(6, 8))
    terms = [beyond(lambda t: LIFE.pdf(t) * PLANS.sf(t), x) for x in WATCHED[:3]]
    terms.append(beyond(lambda t: LIFE.sf(t) * PLANS.pdf(t), 3.1))
    terms.append(beyond(lambda t: LIFE.sf(t) * PLANS.sf(t), 6))
    cycle = beyond(lambda t: LIFE.sf(t) * PLANS.sf(t), 0)
    assert computed(first) == approx(np.log(np.divide(terms, cycle)).sum(), abs=1e-2)


def test_a_quiet_positions_age_has_the_density_of_survival():
    first = FirstLives(WATCHED, FAILED, np.zeros(5, bool), np.full(5, np.inf))
    mean = beyond(lambda t: t * LIFE.sf(t), 6) / beyond(LIFE.sf, 6)
    assert first.probable_ages(Weibull(3, 10), np.array([6.0])).mean() == approx(mean, rel=3e-3)


@pytest.mark.parametrize(
    ("name", "family"), [("weibull", stats.weibull_min), ("gamma", stats.gamma)]
)
def test_the_fit_is_that_of_a_direct_search(name, family):
    rng = np.random.default_rng(0)
    waits = LIFE.rvs(4000, random_state=rng)
    waits = rng.choice(waits, 120, p=waits / waits.sum()) * rng.random(120)
    failed, ends = waits < 7, LIFE.rvs(120, random_state=rng)
    age, broke = np.minimum(ends, 7 - waits)[failed], (ends < 7 - waits)[failed]
    first = FirstLives(np.minimum(waits, 7), failed, np.zeros(120, bool), np.full(120, np.inf))

    def loss(logs):
        life = family(np.exp(logs[0]), scale=np.exp(logs[1]))
        whole = np.where(broke, life.logpdf(age), life.logsf(age)).sum()
        quiet = np.log(1 - integrate.fixed_quad(life.sf, 0, 7, n=40)[0] / life.mean())
        seen = (life.logsf(waits[failed]) - np.log(life.mean())).sum()
        return -(whole + seen + (~failed).sum() * quiet)

    found = fit_each(replace(Lives.of(age, broke), first=first), [name])[name]
    direct = optimize.minimize(loss, [1, 1.5], method="Nelder-Mead")
    assert (found.shape, found.scale) == approx(np.exp(direct.x), rel=3e-3)
