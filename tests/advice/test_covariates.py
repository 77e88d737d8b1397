"""Each asset's life from its attributes. benchmarks/own_lives.py measures it at length."""

import numpy as np
import own_lives
import pandas as pd
import pytest
from lifelines import WeibullAFTFitter
from pytest import approx
from support import COSTS, advice_on, chosen_fit, codes_of, reference
from wearout.fitting import Weibull
from wearout.policies import Age

pytestmark = pytest.mark.filterwarnings("ignore:.*Columns that are not used")


def lives(seed=0, size=300, **effects):
    """Simulated units of two duties and a length, half of them still running."""
    rng = np.random.default_rng(seed)
    table = pd.DataFrame(
        {
            "asset_id": [f"u{number}" for number in range(size)],
            "duty": rng.choice(["light", "heavy"], size, p=[0.6, 0.4]),
            "length": rng.uniform(10, 50, size).round(1),
        }
    )
    logs = effects.get("duty", np.log(0.4)) * (table.duty == "heavy")
    scale = 1000 * np.exp(logs + effects.get("length", 0) * (table.length - 30))
    life, watched = scale * rng.weibull(3, size), rng.uniform(0, 1400, size)
    status = np.where(life < watched, "failed", "in_service")
    return table.assign(age=np.minimum(life, watched).round(2), status=status)


def effects_of(advice):
    return {(effect.covariate, effect.level): effect for effect in advice.effects}


def error_of(effect):
    return np.log(effect.life_ratio_upper / effect.life_ratio_lower) / (2 * 1.959964)


def test_the_capacitors_regression(plant):
    flags = "--set=asset_class=c", "--attribute=celsius", "--attribute=Volts"
    plant("import", reference("ZelenCap.txt"), *flags)
    plant.run(COSTS + 'unit = "hours"\ndistribution = "weibull"\ncovariates = ["celsius", "Volts"]')
    for name, value, error in (("celsius", -0.028905, 0.012897), ("Volts", -0.0059108, 0.0010398)):
        effect = plant.one("effects", covariate=name)
        assert effect.used
        assert (effect.coefficient, error_of(effect)) == approx((value, error), rel=3e-4)
    fit = plant.one("fits", selected=True)
    assert (fit.shape, fit.log_likelihood) == approx((2.74869, -244.242343), rel=1e-5)


def test_the_superalloys_regression():
    table = pd.read_csv(reference("superalloy.txt"), sep="\t")
    table = table.assign(age=table.Kilocycles, status=table.Event, stress=np.log(table.PStress))
    advice = advice_on(
        table[["age", "status", "stress"]], covariates=["stress"], distribution="weibull"
    )
    (effect,), fit = advice.effects, chosen_fit(advice)
    assert (effect.coefficient, error_of(effect)) == approx((-5.96002, 0.43290), rel=1e-4)
    assert (fit.shape, fit.log_likelihood) == approx((2.21048, -97.154756), rel=1e-5)


def test_late_entry_and_counts_agree_with_lifelines_on_the_expanded_rows():
    table = lives(length=-0.02).drop(columns="asset_id")
    rng = np.random.default_rng(1)
    table = table.assign(entry_age=rng.uniform(0, 300, 300), count=rng.integers(1, 4, 300))
    table = table[table.age > table.entry_age]
    found = effects_of(advice_on(table, covariates=["duty", "length"], distribution="weibull"))
    rows = table.loc[table.index.repeat(table["count"])]
    rows = rows.assign(duty=rows.duty == "heavy", status=rows.status == "failed")
    theirs = WeibullAFTFitter().fit(
        rows.drop(columns="count").reset_index(drop=True), "age", "status", entry_col="entry_age"
    )
    for key in (("duty", "heavy"), ("length", None)):
        assert found[key].coefficient == approx(theirs.params_["lambda_", key[0]], rel=1e-3)
        assert error_of(found[key]) == approx(theirs.standard_errors_["lambda_", key[0]], rel=5e-3)


def test_each_asset_gets_the_optimum_and_the_risk_of_its_own_life():
    table = lives()
    advice = advice_on(table, covariates=["duty"], distribution="weibull")
    fit, (effect,) = chosen_fit(advice), advice.effects
    assert effect.life_ratio_lower < 0.4 < effect.life_ratio_upper
    assert effect.summary.startswith("With duty heavy in place of light, it lasts ")
    assert effect.summary.endswith(
        f"{effect.life_ratio:.0%} as long ({100 * effect.life_ratio_lower:.0f} to "
        f"{effect.life_ratio_upper:.0%})."
    )
    rows = advice.recommendations.merge(table[table.status == "in_service"], on="asset_id")
    for duty, scale in (("light", 1000), ("heavy", 400)):
        row = rows[rows.duty == duty].iloc[0]
        life = Weibull(fit.shape, fit.scale * row.life_ratio)
        assert life.scale == approx(scale, rel=0.08)
        assert row.replace_at == approx(Age(1, 5).optimize(life).replace_at, rel=1e-4)
        assert row.risk_30_days == approx(1 - life.survival(row.age + 30) / life.survival(row.age))
        assert f"duty {duty}" in row.reason


def test_an_attribute_that_does_not_matter_changes_nothing():
    table = lives(duty=0)
    plain = advice_on(table.drop(columns=["duty", "length"]))
    named = advice_on(table, covariates=["duty", "length"])
    assert [effect.used for effect in named.effects] == [False, False]
    pd.testing.assert_frame_equal(named.recommendations, plain.recommendations)
    assert codes_of(named) == codes_of(plain)


def test_covariates_that_repeat_each_other_count_once():
    table = lives(length=-0.02)
    table = table.assign(feet=3.28 * table.length, load=table.duty.str.upper(), plant="one")
    found = advice_on(table, covariates=["duty", "length", "feet", "load", "plant"]).effects
    assert [e.covariate for e in found if e.used] == ["duty", "length"]
    assert found[1].coefficient == approx(-0.02, abs=0.005)
    assert [e.why_unused for e in found[2:4]] == ["it repeats length", "it repeats duty"]


def test_blank_rare_and_unseen_values_count_as_average_and_are_named():
    table = lives()
    odd = {"blank": None, "unseen": "medium", "spelt": " HEAVY "}
    extra = pd.DataFrame({"asset_id": list(odd), "duty": list(odd.values())})
    table = pd.concat([table, extra.assign(age=1.0, status="in_service")])
    advice = advice_on(table, covariates=["duty"])
    ratios = advice.recommendations.set_index("asset_id").life_ratio
    assert ratios["spelt"] == approx(ratios.min())
    assert ratios.min() * 1.3 < ratios["blank"] == ratios["unseen"] < ratios.max() / 1.3
    (finding,) = (f for f in advice.findings if f.code == "values_unseen")
    assert "blank, unseen" in finding.message


def test_a_level_with_no_failure_gets_a_finite_life_with_no_upper_bound():
    table = lives()
    sound = table.assign(asset_id=table.asset_id + "s", duty="idle", status="in_service")[:60]
    advice = advice_on(pd.concat([table, sound]), covariates=["duty"])
    effect = effects_of(advice)["duty", "idle"]
    assert effect.life_ratio_upper is None and 1 < effect.life_ratio < 6
    assert "at least" in effect.summary


def test_a_value_that_only_failures_have_is_refused():
    table = lives(duty=0)
    advice = advice_on(
        table.assign(duty=table.duty.where(table.status == "failed")), covariates=["duty"]
    )
    assert "covariate_suspect" in codes_of(advice)
    assert not advice.differs


@pytest.mark.parametrize("name", ["duty", "location"])
def test_an_unused_attribute_that_matters_is_pointed_out(name):
    advice = advice_on(
        lives().rename(columns={"duty": name}), attributes=["length", name][: 1 + (name == "duty")]
    )
    (finding,) = (f for f in advice.findings if f.code == "attribute_matters")
    assert finding.message.startswith(f'"{name}" seems to change the life')
    assert set(advice.recommendations.life_ratio) == {1}


def test_a_misspelt_covariate_is_told():
    advice = advice_on(lives(), attributes=["duty"], covariates=["dutty"])
    (finding,) = (f for f in advice.findings if f.code == "covariate_unknown")
    assert '"duty"' in finding.message


def test_two_duties_and_five_irrelevant_covariates():
    mean = own_lives.Duties(*np.mean([own_lives.duties(seed) for seed in range(100, 108)], axis=0))
    assert mean.duty < 0.04 < mean.none
    assert mean.duty_and_five < mean.duty + 0.01


def test_attributes_go_from_a_register_to_the_views_the_plan_and_the_pages(plant):
    table = lives(size=400).assign(asset_class="pump")
    register = table[["asset_class", "asset_id", "duty"]].assign(location="<b>hall</b>")
    plant.load(table.drop(columns=["duty", "length"]).to_csv(index=False), name="lives.csv")
    plant.load(register.to_csv(index=False), name="register.csv")
    settings = COSTS + 'covariates = ["duty"]\npolicies = ["run_to_failure"]'
    plant.run(settings)
    assert "covariate_unknown" in plant.codes()
    assert "Kept as attributes: duty" in plant("import", "register.csv", "--attribute", "duty").err
    plant.run(settings)
    assert plant.one("effects").level == "heavy"
    assert "With duty heavy in place of light" in plant("explain", "pump").out
    assert "it lasts" in plant("show", "effects").out
    plant("report", "report.html")
    assert "How its assets differ" in (plant.folder / "report.html").read_text()

    plant("plan", "--months", "1")
    rows = [row for row in plant.view("recommendations") if row.current_age is not None]
    expected = sum(row.risk_30_days for row in rows) * 31 / 30
    (month,) = (row for row in plant.view("plan", asset_class="pump") if row.month)
    assert month.failures == approx(expected, rel=0.04)


def test_an_override_to_age_replacement_is_dated_by_the_assets_own_life(plant):
    plant.load(lives().assign(asset_class="pump").to_csv(index=False), "--attribute=duty")
    plant.run(COSTS + 'covariates = ["duty"]')
    due = {r.asset_id: r.due_date for r in plant.view("recommendations") if r.action == "plan"}
    plant.run(COSTS + 'covariates = ["duty"]\nmin_saving = 0.9')
    plant("decide", "override", "pump", "--policy", "age", "--by", "Reviewer", "--note", "Safety")
    rows = [row for row in plant.view("recommendations") if due.get(row.asset_id)]
    assert {row.policy for row in rows} == {"run_to_failure"}
    assert [row.effective_due_date for row in rows] == [due[row.asset_id] for row in rows]


@pytest.mark.parametrize("slip", [-999, 5500, 64])
def test_a_number_that_no_life_has_tested_is_not_carried_far(slip):
    table = lives(duty=0, length=-0.04)
    sound = advice_on(table, covariates=["length"])
    extra = pd.DataFrame([("new", "light", slip, 1.0, "in_service")], columns=table.columns)
    advice = advice_on(pd.concat([table, extra]), covariates=["length"])
    assert advice.effects[0].coefficient == approx(sound.effects[0].coefficient, rel=1e-3)
    ratios = advice.recommendations.set_index("asset_id").life_ratio
    assert 0.8 * ratios.drop("new").min() < ratios["new"] < ratios.max()
    assert "values_unseen" in codes_of(advice)


def test_a_count_that_grows_during_the_life_is_no_cause_of_it():
    table = lives(duty=0)
    table = table.assign(greasings=np.random.default_rng(0).poisson(table.age / 30))
    advice = advice_on(table, covariates=["greasings"])
    assert "covariate_suspect" in codes_of(advice) and not advice.differs


def orders(scales, plan=None, since=-np.inf, start=-2900):
    """Simulated work orders. `scales(position, day)` is of the part that goes in then."""
    rng, rows = np.random.default_rng(1), []
    for position in range(120):
        day, event = start + rng.uniform(0, 300), "install"
        while day < 0:
            rows.append((f"p{position}", round(day), event))
            life, due = scales(position, day) * rng.weibull(3) + 2, plan(position) if plan else 1e9
            day, event = day + min(life, due), "failure" if life < due else "preventive"
    table = pd.DataFrame(rows, columns=["asset_id", "day", "event"]).query("day > @since")
    return table.assign(date=pd.Timestamp("2026-12-01") + pd.to_timedelta(table.day, "D"))


DUTIES = pd.DataFrame({"asset_id": [f"p{n}" for n in range(120)], "duty": ["light", "heavy"] * 60})


def test_a_mark_on_later_orders_says_nothing_of_the_parts_before_them():
    table = orders(lambda _, day: 1500 if day > -1600 else 500)
    table = table.assign(kind=np.where(table.day > -1600, "ceramic", None)).drop(columns="day")
    (effect,) = advice_on(table, covariates=["kind"]).effects
    assert np.exp(abs(effect.coefficient)) == approx(3, rel=0.12)


def test_a_plant_that_already_plans_by_duty_is_promised_no_saving():
    table = orders(lambda n, _: (1500, 500)[n % 2], lambda n: (573, 191)[n % 2])
    advice = advice_on(table.drop(columns="day"), DUTIES, covariates=["duty"], failure_cost=10)
    assert "planned_orders_missing" not in codes_of(advice)
    assert not advice.savings.expected_saving_over_current_per_year


def test_light_duty_explains_why_assets_have_no_order_in_a_short_log():
    table = orders(lambda n, _: (1500, 500)[n % 2], since=-900, start=-9000)
    advice = advice_on(table.drop(columns="day"), DUTIES, covariates=["duty"])
    assert "silent_assets" not in codes_of(advice)
    assert advice.effects[0].level == "light"
    assert advice.effects[0].life_ratio_lower < 3 < advice.effects[0].life_ratio_upper
