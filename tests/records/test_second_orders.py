"""Two orders for one job, against parts that really failed early."""

import more_plants
import numpy as np
import pandas as pd
import plants
import pytest
from pytest import approx
from support import advice_on, codes_of


def with_seconds(orders, rng, share, longest):
    again = orders[(orders.event == "failure") & (rng.random(len(orders)) < share)]
    again = again.assign(
        date=again.date + pd.to_timedelta(rng.integers(1, longest + 1, len(again)), "D")
    )
    return pd.concat([orders, again[again.date < plants.TODAY]]), again


@pytest.mark.parametrize(("share", "longest"), [(0.04, 2), (0.15, 3), (0.3, 10)])
def test_second_orders_leave_the_advice_as_it_was_and_are_listed(share, longest):
    rng = np.random.default_rng(0)
    clean = plants.clean_orders(rng)[0]["events"]
    orders, again = with_seconds(clean, rng, share, longest)
    advice = advice_on(orders)
    assert advice.replace_at == approx(advice_on(clean).replace_at)
    (finding,) = advice.findings
    assert all(
        f"{row.asset_id} on {row.date.date()}" in finding.message
        for row in again.head(1).itertuples()
    )
    assert finding.code == "orders_merged"


@pytest.mark.parametrize("plant", [more_plants.real_early, plants.mid_life_early])
def test_real_early_failures_survive(plant):
    rng = np.random.default_rng(1)
    assert (
        sum(
            "orders_merged" in codes_of(advice_on(plant(rng)[0]["events"], shape=2))
            for _ in range(25)
        )
        <= 1
    )


def test_same_job_days_sets_the_span_or_turns_it_off():
    days = pd.to_datetime("2024-01-01") + pd.to_timedelta([0, 300, 304, 308, 700, 720], "D")
    orders = pd.DataFrame({"asset_id": "A", "date": days, "event": ["install", *["failure"] * 5]})
    counts = [advice_on(orders, same_job_days=span).evidence.n_failures for span in (0, 5, 30)]
    assert counts == [5, 4, 2]
