"""Survivors that are missing, or that have outlived all reason."""

import more_plants
import numpy as np
import pandas as pd
import plants
import pytest
from support import COSTS, advice_on, codes_of, lifetimes, sample


def test_an_export_of_failures_is_low_in_confidence_unless_it_is_a_bench_test(plant):
    failures = [life for life in sample(1, 150) if life[1] == "failed"]
    plant.load(lifetimes(export=failures, bench=failures, rig=failures))
    plant.load("asset_class,all_failed\nrig,yes\n", name="classes.csv")
    plant.run(COSTS + "[classes.bench]\nall_failed = true")
    confidence = {row.asset_class: row.confidence for row in plant.view("classes")}
    assert confidence == {"export": "low", "bench": "high", "rig": "high"}
    assert "still running" in plant.one("findings", code="no_survivors").message


@pytest.mark.parametrize(
    ("plant", "code"),
    [(more_plants.failed_assets, "no_survivors"), (more_plants.ghosts, "old_survivors")],
    ids=["failed_assets", "ghosts"],
)
def test_a_log_can_mislead_about_its_survivors_too(plant, code):
    advice = advice_on(plant(np.random.default_rng(0))[0]["events"])
    assert (advice.confidence, code in codes_of(advice)) == ("low", True)


def test_it_says_when_most_units_will_never_fail():
    rng = np.random.default_rng(0)
    life = np.where(rng.random(200) < 0.2, 100 * rng.weibull(3, 200), np.inf)
    seen = rng.uniform(0, 1500, 200)
    status = np.where(life < seen, "failed", "in_service")
    advice = advice_on(pd.DataFrame({"age": np.minimum(life, seen), "status": status}))
    assert (advice.policy, "most_never_fail" in codes_of(advice)) == ("run_to_failure", True)


@pytest.mark.parametrize("plant", [plants.clean_wear, plants.clean_orders, plants.clean_random])
def test_clean_records_seldom_get_any_finding(plant):
    rng = np.random.default_rng(5)
    assert sum(bool(advice_on(*plant(rng)[0].values()).findings) for _ in range(30)) <= 3
