"""Uncertainty, findings, families and backtests. benchmarks/decisions.py has more."""

import datetime as dt

import decisions
import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats
from simulated import analyse
from support import COSTS, TEN, lifetimes, sample
from wearout.fitting import Weibull
from wearout.policies import Age, Block


@pytest.mark.parametrize("code", decisions.FAULTY)
def test_each_finding_fires_on_its_fault(code):
    assert sum(code in decisions.codes((seed, code)) for seed in range(10)) >= 8


def test_sound_classes_are_rarely_accused():
    found = [decisions.codes((seed, name)) for seed in range(20) for name in decisions.SOUND]
    assert np.mean([bool(codes.intersection(decisions.STATISTICAL[:-1])) for codes in found]) < 0.07


def test_intervals_cover_the_truth():
    coverage = np.mean([decisions.covered((seed, 15, "weibull")) for seed in range(300)], axis=0)
    assert all(0.92 <= share <= 0.98 for share in coverage)


def test_a_family_loses_less_than_its_classes_would_alone():
    alone, pooled, _ = np.mean([decisions.family_excess((seed, 0.15)) for seed in range(8)], axis=0)
    assert pooled <= 0.6 * alone


def test_a_thin_class_borrows_its_shape_and_keeps_its_scale_and_own_fit(plant):
    rich = {f"rich{seed}": sample(seed, 200) for seed in range(4)}
    thin = [(8, "failed"), (40, "failed"), (95, "failed"), (60, "in_service")]
    plant.load(lifetimes(**rich, thin=thin, single=[(50, "failed"), (20, "in_service")]))
    plant.run(COSTS)
    alone = plant.one("fits", asset_class="thin", distribution="weibull")
    assert plant.one("classes", asset_class="single").policy == "undecided"
    plant.run(COSTS + 'family = "seals"')
    pooled = plant.one("fits", asset_class="thin", selected=True)
    assert (pooled.own_shape, pooled.shape_source) == (approx(alone.shape), "family")
    assert alone.shape < 1.6 < 2.2 < pooled.shape < 3.3
    assert pooled.scale < 100
    assert plant.one("classes", asset_class="single").policy == "age"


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


def test_confidence_grows_with_the_evidence(plant):
    plant.load(lifetimes(low=TEN[4:], medium=TEN, high=sample(1, 200), none=TEN[7:]))
    plant.run(COSTS)
    assert all(row.confidence == row.asset_class for row in plant.view("recommendations"))


def test_failure_modes_combine_only_where_each_has_enough():
    rng = np.random.default_rng(3)
    early, worn = 30 * rng.weibull(0.6, 400), rng.weibull(5, 400)
    records = decisions.class_of(
        "c", np.minimum(early, worn), np.ones(400, bool), **decisions.COSTS
    )
    modes = records.rows["lifetimes"].columns["failure_mode"] = np.where(
        early < worn, "early", "worn"
    ).astype(object)
    (apart,) = analyse([records])
    ages = np.linspace(1e-6, 2, 20_001)
    survival = np.exp(-sum((ages / m["scale"]) ** m["shape"] for m in apart.mode_fits))
    cost = (5 - 4 * survival)[1:] / integrate.cumulative_trapezoid(survival, ages)
    assert [m["distribution"] for m in apart.mode_fits] == ["weibull"] * 2
    assert apart.summary["replace_at"] == approx(ages[1 + cost.argmin()], abs=2e-4)
    modes[0] = "rare"
    (together,) = analyse([records])
    assert together.summary["lifetime_source"] == "failures"
    assert "modes_not_separated" in {finding.code for finding in together.findings}


def test_a_move_names_the_input_that_made_it(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    plant.run(COSTS.replace("5", "5.2"))
    assert "recommendation_moved" not in plant.codes()
    plant.load("asset_class,age,status\nseal,720,failed\n", name="one.csv")
    plant.run(COSTS.replace("5", "15"))
    message = plant.one("findings", code="recommendation_moved").message
    assert "`failure_cost` (5.2 to 15); the change in the records" in message
    plant.load("asset_class,age,status\nseal,50,failed\nseal,90,failed\n", name="two.csv")
    plant.run()
    assert (
        "the records (failures: 8 to 10)"
        in plant.one("findings", code="recommendation_moved").message
    )


def work_orders(name, seed, later_scale):
    rng, start = np.random.default_rng(seed), dt.date(2015, 1, 1)
    for asset in range(40):
        day, event = 0, "install"
        while day < 2900:
            yield f"{name},{asset},{start + dt.timedelta(day)},{event}\n"
            life = 1 + int((400 if day < 1826 else later_scale) * rng.weibull(2.5))
            day, event = day + min(life, 450), "failure" if life <= 450 else "preventive"


def test_a_backtest_passes_steady_classes_and_catches_one_that_changed(plant):
    rows = [row for seed in range(20) for row in work_orders(f"c{seed:02}", seed, 400)]
    plant.load("".join(["asset_class,asset_id,date,event\n", *rows, *work_orders("worse", 0, 250)]))
    *steady, worse = plant.json("backtest", "--as-of", "2020-01-01")
    assert sum(row["verdict"] == "as predicted" for row in steady) >= 17
    assert sum(r["predicted"] for r in steady) == approx(
        sum(r["observed"] for r in steady), rel=0.06
    )
    assert worse["verdict"] == "more than predicted"
    assert plant.json("show", "runs") == []
