"""The challengers, from the records through every policy to the plan and the pages."""

import numpy as np
import plants
import pytest
from pytest import approx
from support import advice_on, chosen_fit, run_case
from wearout.fitting import LogNormal
from wearout.fitting.bathtub import EarlyFailures, WeakShare
from wearout.fitting.delayed import DelayedWeibull
from wearout.policies import simulate
from wearout.policies.compare import compare
from wearout.policies.terms import Terms

COSTS = {
    "preventive_cost": 1,
    "failure_cost": 8,
    "block_cost": 0.7,
    "repair_cost": 3,
    "opportunity": {"cost": 0.6, "mean_interval": 300},
    "used": {"age": 50, "cost": 0.8},
    "condition": {"life_fraction": 0.8, "monitoring_cost": 0.002},
}
LIVES = [
    LogNormal(0.4, 1000),
    DelayedWeibull(1.3, 600, 500),
    EarlyFailures(4, 1000, 0.5, 2e4),
    WeakShare(4, 1000, 1, 30, 0.08),
]


@pytest.mark.parametrize("life", LIVES, ids=lambda life: type(life).__name__)
def test_every_policys_cost_agrees_with_the_simulator(life):
    options = compare(life, Terms(**COSTS)).options
    assert len(options) >= 8
    assert "minimal_repair" in {option.policy.name for option in options}
    for option in options:
        played = simulate(option.policy, life, option.replace_at, runs=20_000, seed=1)
        error = 4 * played.standard_error + 1e-4 * option.cost_rate
        assert played.cost_rate == approx(option.cost_rate, abs=error), option.policy.name


def test_nothing_is_replaced_long_before_anything_can_fail(plant):
    run_case(plant, "failure_free", "2026-12-01")
    fit = plant.one("fits", selected=True)
    assert (fit.distribution, fit.log_likelihood) == ("weibull3", approx(-262.4, abs=0.05))
    assert plant.one("classes").replace_at == approx(1000, abs=10)
    assert {row.distribution for row in plant.view("fits")} == {"weibull", "gamma", "weibull3"}


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("lognormal", plants.clean_wear),
        ("weibull3", plants.failure_free),
        ("bathtub", plants.bathtub),
    ],
)
@pytest.mark.slow
def test_each_lifetime_reaches_the_assets_the_plan_and_the_report(plant, name, source):
    rows = source(np.random.default_rng(3))[0]["lifetimes"]
    for policy in ("age", "block"):
        table = rows.assign(asset_class=policy, asset_id=range(len(rows)))
        plant.load(table.to_csv(index=False), name=f"{policy}.csv")
    plant.run(
        f'[defaults]\ndistribution = "{name}"\npreventive_cost = 1\nfailure_cost = 8\n'
        "[classes.block]\nblock_cost = 0.2"
    )
    for policy in ("age", "block"):
        summary = plant.one("classes", asset_class=policy)
        assert plant.one("fits", asset_class=policy, selected=True).distribution == name
        assert summary.policy == policy
        assert summary.saving_lower < summary.expected_saving < summary.saving_upper
        assert "nan" not in plant("explain", policy).out
    # Over twenty years, the start no longer matters.
    spend = next(
        r["spend"] for r in plant.json("plan", "--months=240", "--class=age") if not r["month"]
    )
    running = (rows.status == "in_service").sum()
    assert spend == approx(
        running * 7305 * plant.one("classes", asset_class="age").cost_rate, rel=0.08
    )
    plant("report", "report.html")
    assert (plant.folder / "report.html").read_text("utf-8").count("<img") >= 10


def test_the_bounds_cover_a_lognormal_that_a_young_fleet_cannot_rule_out():
    fleets = [plants.lognormal(np.random.default_rng(seed)) for seed in range(8)]
    truth, tables = fleets[0][1], [own["lifetimes"] for own, _ in fleets]
    every, alone = ([advice_on(t, distribution=d) for t in tables] for d in ("auto", "weibull"))

    def saving(advice):
        return 1 - truth.cost("age", advice.replace_at or np.nan) / truth.baseline

    def misses(advice):
        return advice.policy == "age" and saving(advice) < advice.trust.saving_lower

    assert sum(map(misses, every)) <= 1
    assert sum(map(misses, alone)) >= 6


def test_a_lifetime_that_the_records_cannot_give_says_so():
    rows = plants.clean_wear(np.random.default_rng(0))[0]["lifetimes"].head(8)
    advice = advice_on(rows, distribution="bathtub")
    assert (advice.policy, '"bathtub"' in advice.reason) == ("undecided", True)
    assert chosen_fit(advice_on(rows)).distribution == "weibull"
