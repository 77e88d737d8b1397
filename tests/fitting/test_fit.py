"""Fits against SciPy's distributions and optimisers, and against stock lifelines."""

import math
import pickle

import lifelines
import numpy as np
import pytest
from lifelines.fitters import ParametricUnivariateFitter
from pytest import approx
from scipy import integrate, optimize, stats
from wearout.fitting import FitError, Gamma, Weibull, fit, fitters
from wearout.fitting.competing import Competing
from wearout.fitting.empirical import empirical_survival
from wearout.fitting.likelihood import Likelihood
from wearout.fitting.lives import Lives
from wearout.fitting.stock import StockLikelihood

SCIPY = {"weibull": stats.weibull_min, "gamma": stats.gamma}
KINDS = ["complete", "right", "left", "interval", "truncated", "counts", "everything"]


def records(kind, size=80, seed=0):
    rng = np.random.default_rng(seed)
    life = 10 * rng.weibull(2.2, size)
    data = {"ages": life, "failed": np.ones(size, bool), "entry_age": np.zeros(size)}
    data |= {"age_lower": np.full(size, np.nan), "count": np.ones(size)}
    if kind in ("right", "truncated", "counts", "everything"):
        watched = rng.uniform(2, 20, size)
        data |= {"ages": np.minimum(life, watched), "failed": life < watched}
    if kind in ("truncated", "everything"):
        data["entry_age"] = data["ages"] * rng.uniform(0, 0.6, size) * (rng.random(size) < 0.5)
    if kind in ("left", "everything"):
        data["age_lower"][::5] = 0
    if kind in ("interval", "everything"):
        data["age_lower"][1::2] = 0.7 * data["ages"][1::2]
    if kind in ("counts", "everything"):
        data["count"] = rng.integers(1, 6, size)
    return data


@np.errstate(all="ignore")
def log_likelihood(name, shape, scale, d):
    """Written straight from the definition, with a left-censored life counted from its entry."""
    life = SCIPY[name](shape, scale=scale)
    with np.errstate(all="ignore"):
        between = np.log(life.cdf(d["ages"]) - life.cdf(np.fmax(d["age_lower"], d["entry_age"])))
    failure = np.where(np.isnan(d["age_lower"]), life.logpdf(d["ages"]), between)
    return d["count"] @ (
        np.where(d["failed"], failure, life.logsf(d["ages"])) - life.logsf(d["entry_age"])
    )


@pytest.mark.parametrize("name", SCIPY)
@pytest.mark.parametrize("kind", KINDS)
def test_fast_stock_and_a_direct_search_agree(kind, name):
    data = records(kind)
    fast, stock = (fit(**data, distribution=name, optimiser=o) for o in ("fast", "stock"))
    assert (fast.shape, fast.scale) == approx((stock.shape, stock.scale), rel=1e-5)
    direct = optimize.minimize(
        lambda x: -log_likelihood(name, *np.exp(x), data),
        [1, 1.5],
        method="Nelder-Mead",
        options={"xatol": 1e-8, "fatol": 1e-12},
    )
    assert (fast.shape, fast.scale) == approx(np.exp(direct.x), rel=1e-5)
    assert fast.log_likelihood == approx(-direct.fun, abs=1e-6)


def test_the_fitter_is_a_whole_lifelines_object():
    data = records("truncated")
    ours = pickle.loads(pickle.dumps(fit(**data, distribution="weibull").fitter))
    theirs = lifelines.WeibullFitter().fit(data["ages"], data["failed"], entry=data["entry_age"])
    assert isinstance(ours, lifelines.WeibullFitter)
    assert ours.summary.iloc[:, :2].to_numpy() == approx(
        theirs.summary.iloc[:, :2].to_numpy(), rel=1e-4
    )
    assert approx(theirs.AIC_) == ours.AIC_
    gamma = fit(**data, distribution="gamma")
    assert isinstance(gamma.fitter, ParametricUnivariateFitter)
    assert gamma.fitter.predict(5.0) == approx(stats.gamma.sf(5, gamma.shape, scale=gamma.scale))


def test_the_stock_optimiser_takes_over_when_the_fast_one_goes_astray(monkeypatch):
    expected = fit(**records("right")).shape
    monkeypatch.setattr(
        fitters, "climb", lambda likelihood, start: fitters.survey(likelihood, start + 1)
    )
    assert fit(**records("right")).shape == approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", SCIPY)
@pytest.mark.parametrize("size", [12, 400])
def test_bounds_are_where_the_profile_likelihood_has_dropped(name, size):
    data = records("truncated", size)
    found = fit(**data, distribution=name)

    def deviance(parameters):
        def loss(x):
            return -log_likelihood(name, *parameters(math.exp(x)), data)

        grid = np.linspace(-4, 7, 45)
        start = grid[np.argmin(np.nan_to_num([loss(x) for x in grid], nan=1e9, neginf=1e9))]
        best = optimize.minimize_scalar(loss, bounds=(start - 0.25, start + 0.25))
        return 2 * (found.log_likelihood + best.fun)

    drops = [deviance(lambda x, b=b: (b, x)) for b in found.shape_bounds]
    drops += [deviance(lambda x, b=b: (x, b)) for b in found.scale_bounds]
    drops += [
        deviance(lambda x, b=b: (x, b / SCIPY[name].ppf(0.1, x))) for b in found.quantile_bounds()
    ]
    assert drops == approx([stats.chi2.ppf(0.95, 1)] * 6, abs=0.01)


@pytest.mark.parametrize("name", SCIPY)
def test_very_many_distinct_ages_lose_no_precision(name):
    data = records("truncated", 30_000)
    found = fit(**data, distribution=name)
    top = log_likelihood(name, found.shape, found.scale, data)
    assert found.log_likelihood == approx(top, abs=1e-4)
    for a, b in ((1.0001, 1), (0.9999, 1), (1, 1.0001), (1, 0.9999)):
        assert log_likelihood(name, a * found.shape, b * found.scale, data) < top


def test_gamma_must_win_by_more_than_two():
    seen = set()
    for seed in range(12):
        ages = np.random.default_rng(seed).gamma(4, 1, 60)
        gain = fit(ages, distribution="weibull").aic - fit(ages, distribution="gamma").aic
        assert fit(ages).distribution == ("gamma" if gain > 2 else "weibull")
        seen.add(int(np.digitize(gain, [0, 2])))
    assert seen == {0, 1, 2}


@pytest.mark.parametrize(
    "data",
    [
        {"ages": [5, 8, 9], "age_lower": [0, 0, 0]},
        {"ages": [6, 7, 3], "age_lower": [4, 5, np.nan], "failed": [1, 1, 0]},
        {"ages": [5, 5], "age_lower": [0, np.nan], "failed": [1, 0], "count": [4, 6]},
        {"ages": [500, 500.001]},
    ],
)
def test_data_that_fix_no_shape_are_refused(data):
    with pytest.raises(FitError, match="`shape`"):
        fit(**data)


@pytest.mark.parametrize("name", SCIPY)
@pytest.mark.parametrize("shape", [0.4, 2, 150])
def test_with_no_failure_the_scale_makes_that_a_one_in_twenty_chance(name, shape):
    found = fit([3, 8, 9], False, distribution=name, shape=shape)
    assert SCIPY[name].sf([3, 8, 9], shape, scale=found.scale).prod() == approx(0.05)


def test_bad_arrays_are_refused_by_position():
    with pytest.raises(ValueError, match=r"entry_age\[1\] is 9"):
        fit([5, 6], entry_age=[0, 9])


def test_kaplan_meier_and_turnbull_match_lifelines_and_scipy():
    data = records("truncated")
    ages, survival = empirical_survival(Lives.of(**data))
    theirs = lifelines.KaplanMeierFitter().fit(
        data["ages"], data["failed"], entry=data["entry_age"]
    )
    assert survival == approx(theirs.predict(ages).to_numpy())
    # Inspected once each: the estimate is the isotonic regression of failure on age.
    rng = np.random.default_rng(1)
    looked = np.repeat([2.0, 4, 6, 8, 10], 30)
    broken = 7 * rng.weibull(2, 150) < looked
    _, survival = empirical_survival(Lives.of(looked, broken, age_lower=0))
    assert 1 - survival == approx(
        optimize.isotonic_regression(broken.reshape(5, 30).mean(axis=1)).x, abs=2e-3
    )


@pytest.mark.parametrize(
    "life",
    [
        Weibull(0.6, 3),
        Weibull(9, 3),
        Gamma(0.6, 3),
        Gamma(40, 3),
        Competing((Weibull(0.5, 90), Gamma(6, 2))),
    ],
    ids=str,
)
def test_every_route_to_a_number_agrees(life):
    for hazard in (1e-6, 0.3, 5, 30, 900):
        age = float(life.age_at(hazard))
        assert life.cumulative_hazard(age) == approx(hazard, rel=1e-9)
        slope = np.diff(life.cumulative_hazard(age * np.array([1 - 1e-6, 1 + 1e-6])))[0] / (
            2e-6 * age
        )
        assert life.hazard(age) == approx(slope, rel=1e-5)
        assert life.survival_integral(age) == approx(
            integrate.quad(life.survival, 0, age, limit=200)[0], rel=1e-6
        )
        end = float(life.age_at(hazard + 40))
        left = integrate.quad(
            lambda t, h=hazard: np.exp(h - life.cumulative_hazard(t)), age, end, limit=200
        )[0]
        assert life.mean_residual_life(age) == approx(left, rel=1e-5)


@pytest.mark.parametrize("name", SCIPY)
@pytest.mark.parametrize("kind", KINDS)
def test_lifelines_confirms_a_sound_fit_with_no_need_of_its_optimiser(kind, name, monkeypatch):
    verdicts, confirms = [], StockLikelihood.confirms
    monkeypatch.setattr(
        StockLikelihood, "confirms", lambda *a: verdicts.append(confirms(*a)) or verdicts[-1]
    )
    fit(**records(kind), distribution=name)
    assert verdicts == [True]


@pytest.mark.parametrize("name", SCIPY)
def test_lifelines_overrules_a_likelihood_of_ours_that_has_gone_wrong(name, monkeypatch):
    expected, sound = fit(**records("right"), distribution=name), Likelihood.__call__
    monkeypatch.setattr(Likelihood, "__call__", lambda self, x, y: sound(self, x, y) + 9 * x)
    found = fit(**records("right"), distribution=name)
    assert (found.shape, found.scale) == approx((expected.shape, expected.scale), rel=1e-4)
    assert found.shape_bounds == approx(expected.shape_bounds, rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_shape_bounds_hold_where_only_old_ages_were_seen(seed):
    """There the likelihood is a bent ridge."""
    rng = np.random.default_rng(seed)
    entry = rng.uniform(20, 70, 14)
    data = {"ages": entry + rng.exponential(9, 14), "failed": rng.random(14) < 0.7}
    data |= {"entry_age": entry, "age_lower": np.full(14, np.nan), "count": np.ones(14)}
    found = fit(**data, distribution="weibull")

    def profile(shape):
        scale = ((data["ages"] ** shape - entry**shape).sum() / data["failed"].sum()) ** (1 / shape)
        return log_likelihood("weibull", shape, scale, data)

    for bound in filter(None, found.shape_bounds):
        assert found.log_likelihood - profile(bound) == approx(1.92, abs=0.02)
