"""Positions that differ, and bad actors. benchmarks/own_lives.py measures them at length."""

import numpy as np
import own_lives
import pandas as pd
import pytest
from pytest import approx
from scipy import optimize, special
from simulated import analyse, class_of
from support import advice_on, chosen_fit, codes_of


def gamma_plant(seed, variance, shape, size=150):
    rng = np.random.default_rng(seed)
    scales = 1000 * rng.gamma(1 / variance, variance, size) ** (-1 / shape)
    return own_lives.renewals(rng, scales, 4000, shape)


def test_the_shape_and_the_factors_are_those_of_the_joint_likelihood():
    ages, failed, position = gamma_plant(0, 0.3, 2.0)
    seen = np.bincount(position, failed)

    def parts(point):
        shape, scale, prior = np.exp(point)
        return shape, scale, prior, np.bincount(position, (ages / scale) ** shape)

    def misfit(point):
        shape, scale, a, expected = parts(point)
        each = special.gammaln(a + seen) - special.gammaln(a) + a * np.log(a)
        hazards = shape / scale * (ages[failed] / scale) ** (shape - 1)
        return -(each - (a + seen) * np.log(a + expected)).sum() - np.log(hazards).sum()

    best = optimize.minimize(misfit, np.log([2, 1000, 3]), method="Nelder-Mead", tol=1e-9)
    shape, scale, prior, expected = parts(best.x)
    (advice,) = analyse([class_of("c", ages, failed, position, **own_lives.COSTS)])
    fit, order = chosen_fit(advice), advice.assets.asset_id.astype(int)
    assert (fit.shape, advice.evidence.position_variance) == approx((shape, 1 / prior), rel=1e-3)
    own_scales = scale * ((prior + seen) / (prior + expected)) ** (-1 / shape)
    assert fit.scale * advice.assets.life_ratio == approx(own_scales[order], rel=1e-3)
    assert fit.pooled_shape < fit.shape_lower < 2 < fit.shape_upper


def test_unequal_positions_do_not_pass_for_early_failures():
    (advice,) = analyse([class_of("c", *gamma_plant(1, 1.0, 1.0), **own_lives.COSTS)])
    fit = chosen_fit(advice)
    assert fit.pooled_shape < 0.9 and fit.shape == approx(1, abs=0.08)
    assert "early_failures" not in codes_of(advice)


@pytest.mark.parametrize("length", own_lives.RECORDS.values())
def test_bad_actors_are_found(length):
    results = [own_lives.actors(seed, 0.1, 2.5, length) for seed in range(100, 106)]
    mean = own_lives.Actors(*np.mean(results, axis=0))
    assert mean.found >= 0.7 * mean.bad and mean.false < 0.2 * mean.found
    assert mean.excess < 0.04


@pytest.mark.parametrize("draw", ["weibull", "lognormal", "weak share"])
def test_positions_that_are_alike_are_left_alone_whatever_the_lifetime(draw):
    def differs(seed):
        rng, size = np.random.default_rng(seed), (40, 60)
        lives = {
            "weibull": rng.weibull(0.8, size),
            "lognormal": rng.lognormal(-0.5, 1.2, size),
            "weak share": rng.weibull(4, size) * np.where(rng.random(size) < 0.3, 0.1, 1.3),
        }[draw]
        ends = 1000 * lives.cumsum(axis=1)
        starts = ends - 1000 * lives
        seen = starts < 5000
        rows = (np.minimum(ends, 5000) - starts)[seen], (ends <= 5000)[seen], np.nonzero(seen)[0]
        return analyse([class_of("c", *rows, **own_lives.COSTS)])[0].differs

    assert sum(map(differs, range(10))) <= 1


def test_a_bad_actor_is_listed_with_its_cost_above_the_usual():
    scales = np.where(np.arange(50) < 3, 250.0, 1000.0)
    ages, failed, position = own_lives.renewals(np.random.default_rng(0), scales, 4000)
    table = pd.DataFrame({"asset_id": [f"p{number}" for number in position], "age": ages})
    table["status"] = np.where(failed, "failed", "in_service")
    advice = advice_on(table, policies=["run_to_failure"], failure_cost=5000)
    bad = advice.recommendations.query("bad_actor")
    assert set(bad.asset_id) == {f.asset_id for f in advice.findings if f.code == "bad_actor"}
    assert set(bad.asset_id) == {"p0", "p1", "p2"}
    yearly = 5000 * 365.25 / special.gamma(1.4) * (1 / 250 - 1 / 1000)
    assert bad.excess_cost_per_year.to_numpy() == approx(yearly, rel=0.2)


@pytest.mark.parametrize("dated", [True, False])
def test_repaired_mains_are_ranked_as_well_as_by_counting_their_breaks(dated):
    rng, size = np.random.default_rng(0), 1500
    laid, factor = rng.uniform(1930, 1995, size), rng.gamma(0.4, 2.5, size)

    def hazard(year):
        return factor * ((year - laid) / 45) ** 1.8

    def day(years):
        return (pd.Timestamp("2000") + pd.to_timedelta((years - 2000) * 365.25, "D")).normalize()

    breaks, ahead = rng.poisson(hazard(2016) - hazard(2000)), hazard(2021) - hazard(2016)
    pipe, ids = np.repeat(np.arange(size), breaks), np.array([f"m{n}" for n in range(size)])
    spent = rng.uniform(hazard(2000)[pipe], hazard(2016)[pipe])
    years = laid[pipe] + 45 * (spent / factor[pipe]) ** (1 / 1.8)
    register = pd.DataFrame({"asset_id": ids, "location": "city"})
    advice = advice_on(
        register.assign(installed_at=day(laid)) if dated else register,
        pd.DataFrame({"asset_id": ids[pipe], "date": day(years), "event": "repair"}),
        as_of="2016-01-01",
        unit="years",
        repair_cost=1,
        preventive_cost=20,
        failure_cost=21,
    )
    risk = advice.recommendations.set_index("asset_id").risk_30_days[ids].to_numpy()

    def caught(score):
        return ahead[np.argsort(-score, kind="stable")[: size // 10]].sum() / ahead.sum()

    assert caught(risk) > 0.98 * caught(breaks) > 0.35
    # With no ages, the forecast is the present rate, and does not carry the rise on.
    expected = ahead.sum() if dated else (hazard(2016) - hazard(2011)).sum()
    assert -np.log1p(-risk).sum() * 5 * 365.25 / 30 == approx(expected, rel=0.15)
    assert "unit_may_be_wrong" not in codes_of(advice)
