"""The lifetimes beyond Weibull and gamma, against published fits, SciPy and lifelines."""

import lifelines
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import integrate, optimize, stats
from support import reference
from wearout.fitting import LogNormal, fit
from wearout.fitting.bathtub import EarlyFailures, WeakShare
from wearout.fitting.challengers import fit_weak_share
from wearout.fitting.contest import challenge, fit_named, winner
from wearout.fitting.delayed import DelayedWeibull
from wearout.fitting.estimate import fit_each
from wearout.fitting.kinds import as_json, from_json
from wearout.fitting.lives import Lives

W = stats.weibull_min
SURVIVAL = {
    LogNormal(0.8, 3): stats.lognorm(0.8, scale=3).sf,
    DelayedWeibull(1.3, 2, 5): W(1.3, 5, 2).sf,
    EarlyFailures(4, 10, 0.5, 200): lambda t: W(4, 0, 10).sf(t) * W(0.5, 0, 200).sf(t),
    WeakShare(4, 10, 1, 0.3, 0.08): lambda t: 0.92 * W(4, 0, 10).sf(t) + 0.08 * W(1, 0, 0.3).sf(t),
}


@pytest.mark.parametrize("life", SURVIVAL, ids=lambda life: type(life).__name__)
def test_every_route_to_a_number_agrees_with_scipy(life):
    survival = SURVIVAL[life]
    for hazard in (1e-4, 0.05, 0.3, 5, 30):
        age, end = life.age_at(np.array([hazard, hazard + 40]))
        assert -np.log(survival(age)) == approx(hazard, rel=1e-7)
        assert life.cumulative_hazard(age) == approx(hazard, rel=1e-9)
        slope = np.log(survival(age * (1 - 1e-7)) / survival(age * (1 + 1e-7))) / (2e-7 * age)
        assert life.hazard(age) == approx(slope, rel=1e-3)
        marks = life.age_at(hazard * np.array([1e-9, 0.01, 0.3]))
        run = integrate.quad(survival, 0, age, points=marks, limit=200)[0]
        assert life.survival_integral(age) == approx(run, rel=1e-6)
        left = integrate.quad(lambda t, a=age: survival(t) / survival(a), age, end, limit=200)[0]
        assert life.mean_residual_life(age) == approx(left, rel=1e-5)
    assert from_json(as_json(life)) == life


def weibull_of(lives):
    return fit_each(lives, ["weibull"])["weibull"]


@pytest.fixture
def alloy():
    table = pd.read_csv(reference("AT7987.txt"), sep=" ")
    return weibull_of(Lives.of(table.Kilocycles, table.Event == "Failed", count=table.Count))


def test_the_alloys_lognormal(alloy):
    found = fit_named(alloy, "lognormal")
    assert (found.fitter.mu_, found.shape) == approx((5.12787, 0.32761), abs=1e-5)
    assert found.log_likelihood == approx(-367.007330, abs=1e-5)
    assert isinstance(found.fitter, lifelines.LogNormalFitter)


def test_the_alloys_threshold_takes_over(alloy):
    found = winner(fit_each(alloy.lives, ["weibull", "gamma"]), challenge(alloy).fits)
    life = found.lifetime
    assert (life.shape, life.scale, life.threshold) == approx((1.32015, 93.264, 92.9928), rel=1e-5)
    assert found.log_likelihood == approx(-363.942863, abs=1e-5)


def test_the_alloys_mixture(alloy):
    region = fit_weak_share(alloy.lives, alloy.lifetime)
    assert list(vars(region.best).values()) == approx(
        [4.4485, 281.61, 5.3544, 163.85, 0.7464], rel=1e-4
    )
    assert region.hill.value == approx(-365.368058, abs=1e-5)


def test_device_g_with_its_modes_unknown_and_known():
    table = pd.read_csv(reference("DeviceG.txt"), sep="\t")
    lives = Lives.of(table.Kilocycles, table.Mode.isin(["Surge", "Wearout"]))
    found = fit_named(weibull_of(lives), "bathtub")
    life = found.lifetime
    assert (life.early_shape, life.early_scale, life.shape, life.scale) == approx(
        (0.74261, 346.72, 6.7953, 338.69), rel=2e-4
    )
    assert found.log_likelihood == approx(-140.949518, abs=1e-5)
    for mode, expected in (
        ("Surge", (0.670993, 449.469, -101.364206)),
        ("Wearout", (4.33728, 340.384, -47.162210)),
    ):
        alone = fit(table.Kilocycles, table.Mode == mode, distribution="weibull")
        assert (alone.shape, alone.scale, alone.log_likelihood) == approx(expected, rel=1e-5)


@pytest.mark.parametrize("optimiser", ["fast", "stock"])
def test_a_truncated_lognormal_is_lifelines_own(optimiser):
    rng = np.random.default_rng(0)
    life, seen = rng.lognormal(3, 0.7, 90), rng.uniform(5, 80, 90)
    age, entry = np.minimum(life, seen), np.minimum(life, seen) * rng.uniform(0, 0.3, 90)
    ours = fit(age, life < seen, entry_age=entry, distribution="lognormal", optimiser=optimiser)
    theirs = lifelines.LogNormalFitter().fit(age, life < seen, entry=entry)
    assert ours.fitter.summary.iloc[:, :2].to_numpy() == approx(
        theirs.summary.iloc[:, :2].to_numpy(), rel=1e-3
    )


def test_a_bathtubs_shape_bounds_are_where_its_profile_has_dropped():
    rng = np.random.default_rng(1)
    ages = np.minimum(20 * rng.weibull(0.5, 150), rng.weibull(4, 150))
    found = fit_named(weibull_of(Lives.of(ages)), "bathtub")
    assert isinstance(found.lifetime, EarlyFailures)

    def loss(logs, shape):
        scale, early_shape, early_scale = np.exp(logs)
        worn, early = (ages / scale) ** shape, (ages / early_scale) ** early_shape
        return (worn + early - np.log((shape * worn + early_shape * early) / ages)).sum()

    for shape in found.shape_bounds:
        least = optimize.minimize(loss, np.log([1, 0.5, 20]), (shape,)).fun
        assert found.log_likelihood + least == approx(1.92, abs=0.01)


def test_a_challenger_seldom_takes_over_from_a_true_weibull():
    def chosen(seed):
        rng = np.random.default_rng(seed)
        life, seen = rng.weibull(rng.uniform(1, 4), 110), rng.uniform(0, 2, 110)
        standard = fit_each(Lives.of(np.minimum(life, seen), life < seen), ["weibull", "gamma"])
        return winner(standard, challenge(standard["weibull"]).fits).distribution

    assert np.isin([chosen(seed) for seed in range(150)], ["weibull", "gamma"]).mean() >= 0.95
