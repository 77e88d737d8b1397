"""Late rises and several signals. benchmarks/late_wear.py measures them at length."""

import late_wear
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from support import advice_on, codes_of
from wearout.fitting.left_out import LeftOut
from wearout.fitting.rise import Levels, Sums

CONDITION = {"lead_time": 5, "monitoring_cost": 0.0001}
KEYS = {"failure_cost": 10, "condition": CONDITION}


def tables(path, failed=20, running=(), seed=0):
    """Lives, and readings with a column for each signal. `running` are shares of a life."""
    rng, lives, readings = np.random.default_rng(seed), [], []
    for number, share in enumerate([1] * failed + list(running)):
        unit = path.unit(rng)
        life = unit["s0"].end
        status = "failed" if share == 1 else "in_service"
        lives.append((f"u{number}", share * life, status, life))
        own = {name: trace.until(share * life) for name, trace in unit.items()}
        columns = {name: trace.value for name, trace in own.items()}
        readings.append(pd.DataFrame(columns).assign(asset_id=f"u{number}", age=own["s0"].age))
    lives = pd.DataFrame(lives, columns=["asset_id", "age", "status", "life"])
    return lives.drop(columns="life"), pd.concat(readings), lives.set_index("asset_id").life


def single(readings):
    return readings.rename(columns={"s0": "value"})


def test_the_start_and_height_are_integrated_out_as_by_a_joint_normal():
    rng, mean, cover = np.random.default_rng(0), [0.1, 0.9], [[0.04, -0.03], [-0.03, 0.05]]
    progress, value, weight = rng.random((1, 4, 6)), rng.random((1, 6)), rng.uniform(5, 50, (1, 6))
    found = Levels.of(Sums.of(progress, value, weight), mean, cover).log_likelihood[0]
    designs = (np.column_stack([np.ones(6), case]) for case in progress[0])
    exact = [
        stats.multivariate_normal(x @ mean, x @ cover @ x.T + np.diag(1 / weight[0])).logpdf(
            value[0]
        )
        for x in designs
    ]
    assert found + np.log(weight / (2 * np.pi)).sum() / 2 == approx(exact)


def test_no_life_has_a_part_in_its_own_forecast():
    rng = np.random.default_rng(0)
    lives = [late_wear.Path("exponential").unit(rng) for _ in range(12)]
    folds = LeftOut(lives, False, None)._folds
    assert sorted(t.end for fold in folds for t in fold.tried) == sorted(s["s0"].end for s in lives)
    assert not any({t.end for t in fold.tried} & {t.end for t in fold.known} for fold in folds)


def test_a_late_rise_is_followed_and_a_flat_path_gets_no_date():
    lives, readings, truth = tables(late_wear.Path("exponential", 0.05), running=(0.3, 0.985))
    advice = advice_on(lives, single(readings), **KEYS)
    assert (advice.policy, advice.evidence.path_model) == ("condition", "rise")
    assert advice.study.decision.cost_rate < 0.006
    flat, worn = (advice.recommendations.set_index("asset_id").loc[n] for n in ("u20", "u21"))
    assert (flat.action, worn.action) == ("monitor", "replace_now")
    assert pd.isna(flat.due_date) and flat.risk_30_days < 0.03 < 0.95 < worn.risk_30_days
    assert worn.predicted_failure_age == approx(truth["u21"], abs=6)


@pytest.mark.parametrize("name", ["flat, then a knee", "three signals, and three of noise"])
@pytest.mark.slow
def test_bounds_hold_and_forecasts_beat_age(name):
    results = [late_wear.trial((seed, name, 40), fresh=0) for seed in range(100, 104)]
    total = late_wear.Result(*np.sum(results, axis=0))
    assert 0.85 <= total.held / total.given <= 0.95
    assert total.error < total.error_by_age and total.is_rise == total.monitors == 4


def test_noise_and_random_walks_are_never_recommended():
    assert not any(map(late_wear.recommends_noise, range(12)))


def test_a_counter_of_hours_is_no_sensor():
    lives, readings, _ = tables(late_wear.Path("exponential"), 30)
    advice = advice_on(lives, readings.drop(columns="s0").assign(value=24 * readings.age), **KEYS)
    assert advice.policy == "age" and "readings_not_predictive" in codes_of(advice)


def test_readings_that_warn_in_a_way_that_no_model_follows_are_not_blamed():
    lives, readings, truth = tables(late_wear.Path("exponential"), 30)
    is_late = readings.age > readings.asset_id.map(truth) - 20
    shaking = np.random.default_rng(0).normal(5, np.where(is_late, 1, 0.1))
    advice = advice_on(lives, readings.drop(columns="s0").assign(value=shaking), **KEYS)
    assert advice.policy == "age"
    assert {code for code in codes_of(advice) if "readings" in code} == {"readings_not_followed"}


def test_too_few_failures_prove_nothing_against_the_readings():
    lives, readings, _ = tables(late_wear.Path("exponential", sudden=1), 4, (0.5,) * 6)
    codes = codes_of(advice_on(lives, single(readings), **KEYS))
    assert {code for code in codes if "readings" in code} == {"readings_unproven"}


def test_units_that_are_taken_out_at_an_alarm_level_teach_the_model():
    lives, readings, _ = tables(late_wear.Path("exponential", 0.04, 0.05), 25, (0.5,))
    alarms = readings[readings.s0 >= 10.7].groupby("asset_id").age.min()
    ends = lives.asset_id.map(alarms)
    lives = lives.assign(age=ends.fillna(lives.age), status=lives.status.mask(ends > 0, "removed"))
    readings = readings[readings.age <= readings.asset_id.map(lives.set_index("asset_id").age)]
    keys = KEYS | {"condition": CONDITION | {"limit": 10.7}}
    advice = advice_on(lives, single(readings), **keys)
    assert (advice.policy, advice.evidence.path_model) == ("condition", "rise")
    assert advice.study.life.mean == approx(alarms.mean(), rel=0.06)


def test_wide_and_long_signals_agree_and_useless_ones_are_named(plant):
    path = late_wear.Path("exponential", 0.15, gains=(1, -1, 0))
    lives, wide, _ = tables(path, running=(0.4, 0.9))
    wide = wide.assign(asset_class="c", steady=7.0).round(4)
    wide.loc[wide.asset_id.isin(["u3", "u21"]), "s1"] = np.nan
    names = ["s0", "s1", "s2", "steady"]
    long = wide.melt(["asset_id", "age"], names, "signal").dropna()
    expected = advice_on(lives.round(4), long, **KEYS)

    plant.load(lives.round(4).assign(asset_class="c").to_csv(index=False), name="lives.csv")
    plant.load(wide.to_csv(index=False), *(f"--signal={name}" for name in names))
    costs = "[defaults]\npreventive_cost = 1\nfailure_cost = 10\n"
    plant.run(costs + "condition = { lead_time = 5, monitoring_cost = 0.0001 }")
    assert plant.one("classes").cost_rate == approx(expected.study.decision.cost_rate)
    found = {row.signal: row for row in plant.view("signals")}
    assert [found[name].direction for name in names] == ["rises", "falls", None, None]
    assert found["s0"].weight == approx(0.5, abs=0.2)
    assert found["steady"].why_unused == "it never changes"
    assert "wear index" in plant.one("recommendations", asset_id="u21").reason
    assert "it never changes" in plant("explain", "c").out

    plant.run(costs + "condition = { limit = 11 }")
    assert "signal_unknown" in plant.codes()
    plant.run(costs + 'condition = { limit = 10.8, signal = "S0" }')
    assert "signal_unknown" not in plant.codes() and not plant.view("signals")


def test_a_sensors_serial_number_is_not_a_signal():
    lives, readings, _ = tables(late_wear.Path("exponential"))
    advice = advice_on(lives, single(readings).assign(sensor="SN-" + readings.asset_id), **KEYS)
    assert (advice.policy, advice.signals) == ("condition", ())


def test_a_lone_spike_does_not_call_for_the_work():
    lives, readings, _ = tables(late_wear.Path("exponential", spikes=0.02), running=(0.3,))
    readings.iloc[-1, readings.columns.get_loc("s0")] += 1.2
    rows = advice_on(lives, single(readings), **KEYS).recommendations.set_index("asset_id")
    assert rows.action["u20"] == "monitor" and rows.risk_30_days["u20"] < 0.05


@pytest.mark.parametrize("fault", [0, -999])
def test_a_stopped_machine_or_a_fault_code_does_not_cancel_a_warning(fault):
    lives, readings, _ = tables(late_wear.Path("exponential", 0.05), running=(0.99,))
    readings.iloc[-1, readings.columns.get_loc("s0")] = fault
    advice = advice_on(lives, single(readings), **KEYS)
    assert advice.recommendations.set_index("asset_id").action["u20"] == "replace_now"
    assert "readings_left_out" in codes_of(advice)


def test_readings_that_fall_back_give_no_forecast():
    lives, readings, _ = tables(late_wear.Path("exponential", 0.05), running=(0.9,))
    readings.iloc[-6:, readings.columns.get_loc("s0")] -= 1
    advice = advice_on(lives, single(readings), **KEYS)
    row = advice.recommendations.set_index("asset_id").loc["u20"]
    assert row.policy == "age" and pd.isna(row.predicted_failure_age)
    assert {"readings_odd", "readings_missing"} <= codes_of(advice)


def test_one_faulty_sensor_does_not_outvote_the_others():
    lives, readings, _ = tables(late_wear.Path("exponential", gains=(1,) * 5), running=(0.3, 0.99))
    for asset, step in (("u20", 5), ("u21", -5)):
        late = readings.age > readings.age[readings.asset_id == asset].max() - 30
        readings.loc[(readings.asset_id == asset) & late, "s2"] += step
    advice = advice_on(lives, readings, signals=[f"s{n}" for n in range(5)], **KEYS)
    actions = advice.recommendations.set_index("asset_id").action
    assert (actions["u20"], actions["u21"]) == ("monitor", "replace_now")
    assert "readings_odd" in codes_of(advice)


def test_a_sensor_for_a_rarer_way_of_failing_is_kept():
    lives, readings, _ = tables(late_wear.Path("exponential", 0.04, 0.02), 40, (0.99,))
    is_rare = readings.asset_id.isin([f"u{number}" for number in range(0, 41, 8)])
    quiet = np.random.default_rng(0).normal(10, 0.04, len(readings))
    readings = readings.assign(
        heat=np.where(is_rare, readings.s0, quiet), s0=np.where(is_rare, quiet, readings.s0)
    )
    advice = advice_on(lives, readings, signals=["s0", "heat"], **KEYS)
    assert advice.recommendations.set_index("asset_id").action["u40"] == "replace_now"


def test_a_narrow_win_on_few_lives_is_doubted():
    lives, readings, _ = tables(late_wear.Path("exponential"), 24)
    flat = readings.s0.mask(
        readings.asset_id.isin(["u0", "u1"]),
        np.random.default_rng(0).normal(10, 0.08, len(readings)),
    )
    advice = advice_on(lives, single(readings.assign(s0=flat)), all_failed=True, **KEYS)
    assert (advice.policy, advice.confidence) == ("condition", "medium")
    assert {"condition_in_doubt", "failures_without_warning"} <= codes_of(advice)
