"""Lives that are built by arrays equal those of the walk, which takes one order at a time."""

import math

import numpy as np
import pandas as pd
import pytest
from wearout.records import events
from wearout.records.history import AsOf
from wearout.records.rows import Rows

EVENTS = ["failure", "preventive", "repair", "install", "retire", "meter"]
START = np.datetime64("2020-01-01", "s")


def log(rng):
    """Few days for many orders, so that some tie, and some gaps in every column."""
    size = rng.integers(1, 150)
    day = rng.integers(0, rng.choice([40, 1500]), size)

    def some(values, share, nothing):
        return np.where(rng.random(size) < share, values, nothing)

    dates = START + day.astype("timedelta64[D]")
    return Rows(
        {
            "asset_id": np.array([f"A-{n}" for n in rng.integers(0, 30, size)], object),
            "date": some(dates, rng.choice([1, 1, 0.8]), np.datetime64("NaT", "s")),
            "meter": some(day * rng.uniform(7, 9, size), rng.choice([0, 0.5, 1]), np.nan),
            "event": rng.choice(EVENTS, size, p=[0.4, 0.15, 0.15, 0.1, 0.05, 0.15]).astype(object),
            "failure_mode": some(rng.choice(["leak", "wear", ""], size).astype(object), 0.5, None),
            "cost": some(rng.integers(-1, 5, size) * 100.0, 0.5, np.nan),
            "order_id": some(rng.integers(0, 300, size).astype(str).astype(object), 0.5, None),
            "import_id": np.sort(rng.integers(1, 3, size)),
            "line": np.arange(size) + 2,
        }
    )


def arguments(seed):
    rng = np.random.default_rng(seed)
    orders = log(rng)
    orders = orders.take(~np.isnat(orders["date"]) | np.isfinite(orders["meter"]))
    metered = bool(np.isfinite(orders["meter"]).any())
    watched_from = START + np.timedelta64(300, "D") if rng.random() < 0.3 else None
    paces = {f"A-{n}": rng.choice([math.nan, math.nan, 4.0]) for n in range(30)}
    class_pace = rng.choice([math.nan, 8.0]) if metered else 1.0
    same_job_days = [None, 0, 20][rng.integers(3)]
    as_of = AsOf.at("2023-06-01")
    return orders, as_of, "days", metered, watched_from, paces, class_pace, same_job_days


@pytest.mark.parametrize("first_seed", range(0, 120, 30))
def test_arrays_give_what_the_walk_gives(first_seed, monkeypatch):
    plain_assets, shares = events.plain_assets, []

    def counting(timeline):
        shares.extend(plain_assets(timeline))
        return plain_assets(timeline)

    for seed in range(first_seed, first_seed + 30):
        monkeypatch.setattr(events, "plain_assets", counting)
        fast = events.lives_from_events(*arguments(seed))
        monkeypatch.setattr(events, "plain_assets", lambda t: np.zeros(len(t.assets), bool))
        slow = events.lives_from_events(*arguments(seed))
        assert fast.findings == slow.findings, seed
        for part in ("lives", "assets", "first_lives"):
            frames = (pd.DataFrame(getattr(history, part).columns) for history in (fast, slow))
            pd.testing.assert_frame_equal(*frames, check_exact=True, obj=f"{part} of {seed}")
    assert 0.3 < np.mean(shares) < 0.9
