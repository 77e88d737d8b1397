"""Logs that stop early or have gaps."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest
from more_plants import log, worn
from plants import TODAY, Life, weibull
from pytest import approx
from support import advice_on, chosen_fit, codes_of, run_case
from wearout.advice import advise

KEYS = {"as_of": str(TODAY), "preventive_cost": 1, "failure_cost": 5}


def orders(seed, assets=40, scale=400, until=0):
    rng = np.random.default_rng(seed)
    rows = log(rng, worn(3, scale), -rng.uniform(2500, 3000, assets))
    return rows[rows.date < TODAY + until]


def test_an_old_export_is_censored_where_it_ends_and_dated_from_today(any_plant):
    run_case(any_plant, "old_export", "2026-12-01")
    summary = any_plant.one("classes")
    assert any_plant.one("fits", selected=True).shape == approx(3.57, abs=0.02)
    assert (summary.replace_at, str(summary.records_end)) == (approx(119, abs=1), "2021-06-05")
    assert "since 2021-06-05" in any_plant.one("findings", code="records_end").message
    for row in any_plant.view("recommendations"):
        assert (str(row.due_date), row.confidence) == ("2026-12-01", "medium")
        assert "if it has not been changed since 2021-06-05" in row.reason


def test_a_stale_log_gives_the_fit_of_a_run_on_its_last_day():
    rows = orders(0, until=-700)
    now, then = advice_on(rows), advice_on(rows, as_of=str(rows.date.max().date()))
    assert chosen_fit(now).shape == approx(chosen_fit(then).shape)
    assert (now.evidence.records_end, codes_of(then)) == (rows.date.max().date(), set())
    assert now.evidence.observed_failures_per_year == approx(
        then.evidence.observed_failures_per_year
    )


QUIET = pd.DataFrame(
    {
        "asset_class": "quiet",
        "asset_id": "Q",
        "date": TODAY - np.array([2900, 2500, 2000, 1400]),
        "event": ["install", "failure", "failure", "failure"],
    }
)


@pytest.mark.parametrize(("until", "stale"), [(0, False), (-900, True)])
def test_a_quiet_class_ends_with_its_log(until, stale):
    rows = pd.concat([orders(1, until=until).assign(asset_class="busy"), QUIET])
    advised = advise(rows, **KEYS)
    assert advised["quiet"].evidence.records_end == advised["busy"].evidence.records_end
    assert ("records_end" in codes_of(advised["quiet"])) == stale


def test_each_import_has_its_own_end():
    old, new = orders(2, until=-700).assign(asset_class="old"), orders(3).assign(asset_class="new")
    advised = advise(old, new, **KEYS)
    assert advised["old"].evidence.records_end == old.date.max().date()
    assert advised["new"].evidence.records_end == dt.date(2026, 12, 1)


def test_yearly_exports_are_one_log():
    rows = orders(4)
    years = [part for _, part in rows.groupby(rows.date.dt.year)]
    apart, whole = advice_on(*years), advice_on(rows)
    assert (codes_of(apart), apart.replace_at) == (set(), approx(whole.replace_at))


def test_two_sites_of_one_class_end_apart():
    stale = orders(5, until=-700)
    advice = advice_on(stale.assign(asset_id="site 2 " + stale.asset_id), orders(6))
    assert advice.fits[0].shape == approx(3, rel=0.1)
    provisos = advice.recommendations.reason.str.contains("not been changed")
    assert (provisos == advice.recommendations.asset_id.str.startswith("site 2")).all()


def test_one_new_order_does_not_revive_an_old_export():
    fresh = pd.DataFrame({"asset_id": ["A0"], "date": [TODAY - 1], "event": ["failure"]})
    advice = advice_on(orders(7, until=-700), fresh)
    assert advice.fits[0].shape == approx(3, rel=0.12)
    assert "records_end" in codes_of(advice)
    assert advice.recommendations.set_index("asset_id").current_age["A0"] == 1


def test_a_gap_is_left_out():
    rows = orders(8)
    advice = advice_on(rows[(rows.date < TODAY - 1700) | (rows.date > TODAY - 1000)])
    assert (advice.fits[0].shape, codes_of(advice)) == (approx(3, rel=0.12), {"gap_in_records"})


def test_observed_until_overrides_the_inference_either_way():
    rows = orders(9)
    cut = advice_on(rows, observed_until="2024-06-30")
    assert cut.evidence.records_end == dt.date(2024, 6, 30)
    assert (
        cut.evidence.n_failures == ((rows.event == "failure") & (rows.date <= "2024-06-30")).sum()
    )
    assert "records_end" not in codes_of(
        advice_on(orders(9, until=-700), observed_until=str(TODAY))
    )


def test_the_quiet_after_a_whole_fleet_was_renewed_is_no_surprise():
    rows = orders(10, scale=700, until=-120)
    block = pd.DataFrame(
        {"asset_id": rows.asset_id.unique(), "date": TODAY - 120, "event": "preventive"}
    )
    assert "records_end" not in codes_of(advice_on(pd.concat([rows, block])))


def test_current_logs_are_seldom_called_stale():
    found = [
        codes_of(advice_on(orders(seed, assets=3 + seed % 8, scale=900))) for seed in range(60)
    ]
    assert (
        sum(bool(codes & {"records_end", "gap_in_records", "records_start"}) for codes in found)
        <= 1
    )


def test_a_part_that_was_in_place_during_a_gap_has_a_proviso():
    rows = orders(11, scale=900)
    advice = advice_on(rows[(rows.date < TODAY - 1000) | (rows.date > TODAY - 300)])
    table, gap_end = advice.recommendations, (TODAY - rows.date[rows.date > TODAY - 300].min()).days
    assert (table.reason.str.contains("not changed between") == (table.current_age > gap_end)).all()
    assert advice.confidence == "medium"


def test_failures_that_die_down_with_a_weak_share_do_not_end_the_log():
    life = Life(lambda age: 0.15 * weibull(1, 20)(age) + 0.85 * weibull(2, 8000)(age), 5e4)
    logs = (log(np.random.default_rng(seed), life, np.full(200, -1000.0)) for seed in range(10))
    believed = [
        a for a in map(advice_on, logs) if not codes_of(a) & {"records_end", "gap_in_records"}
    ]
    assert len(believed) >= 9  # by chance, the early failures may stop too abruptly to tell
    assert all(advice.recommendations.risk_30_days.sum() < 1 for advice in believed)


@pytest.mark.parametrize("sold", [0, 3])
def test_machines_that_leave_with_no_order_do_not_lengthen_the_life(sold):
    parts = [orders(seed, 10, 150).assign(asset_class=f"part {seed}") for seed in range(4)]
    rows = pd.concat(parts)
    gone = rows.asset_id.isin(rows.asset_id.unique()[:sold]) & (rows.date > TODAY - 1200)
    for advice in advise(rows[~gone], **KEYS).values():
        fit = chosen_fit(advice)
        assert (fit.shape, fit.mean_life) == (approx(3, rel=0.2), approx(133.9, rel=0.08))
        assert ("records_end" in codes_of(advice)) == bool(sold)
        assert advice.recommendations.reason.str.contains("not been changed since").sum() == sold
