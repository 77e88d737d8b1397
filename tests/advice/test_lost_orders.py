"""Lives that run past the plant's planned age."""

import numpy as np
from more_plants import log, worn
from plants import TODAY
from pytest import approx
from support import advice_on, codes_of


def planned_log(rng, interval=700):
    return log(rng, worn(3, 1000), -rng.uniform(4000, 5000, 100), interval)


def test_lost_planned_orders_do_not_pass_for_a_long_lived_kind():
    rng = np.random.default_rng(0)
    orders = planned_log(rng)
    for lost in (rng.random(len(orders)) < 0.1, orders.date > TODAY - 800):
        advice = advice_on(orders[~(lost & (orders.event == "preventive"))])
        assert advice.replace_at == approx(506, rel=0.1)
        assert "planned_orders_missing" in codes_of(advice)


def test_jobs_that_really_were_put_off_stay_in_the_fit():
    rng = np.random.default_rng(1)
    orders = planned_log(rng, np.where(rng.random((100, 60)) < 0.15, 1400, 700))
    advice = advice_on(orders)
    assert advice.evidence.n_failures == (orders.event == "failure").sum()
    assert "planned_orders_missing" not in codes_of(advice)
