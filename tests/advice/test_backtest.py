"""What a past fit predicted, against what happened."""

import datetime as dt

import numpy as np
from pytest import approx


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
