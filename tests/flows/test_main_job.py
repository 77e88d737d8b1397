"""From records to one recommendation per asset, on the inputs where other tools go wrong."""

import datetime as dt
import json
import math

import pytest
from pytest import approx
from scipy import integrate, optimize, stats
from support import COSTS, HERE, TEN, lifetimes, sample

LIFE = stats.weibull_min(4.08434, scale=816.599)


def best_age(failure_cost):
    def cost(t):
        return (LIFE.sf(t) + failure_cost * LIFE.cdf(t)) / integrate.quad(LIFE.sf, 0, t)[0]

    return optimize.minimize_scalar(cost, bounds=(50, 1500)).x


def test_hard_fits(any_plant):
    plant = any_plant
    plant("import", HERE / "flows" / "hard_fits.csv")
    assert plant.run(COSTS + 'distribution = "weibull"')["failed"] == {}

    def fit(name):
        return plant.one("fits", asset_class=name, distribution="weibull")

    for name, code in (
        ("oldest-fails", "too_few_failures"),
        ("no-failures", "no_failures"),
        ("all-tied", "failures_tied"),
    ):
        assert {(r.policy, r.action) for r in plant.view("recommendations", asset_class=name)} == {
            ("undecided", "undecided")
        }
        assert code in plant.codes(asset_class=name)
    thin = fit("mass-suspension")
    assert (thin.shape, thin.scale) == approx((1.41783, 95.4865), rel=1e-5)
    assert min(thin.shape_lower, thin.scale_lower) > 0
    assert (
        "72.9" in plant.one("findings", asset_class="mass-suspension", code="extrapolated").message
    )
    for name, unit in (
        ("days", 1),
        ("seconds", 86400),
        ("millennia", 1 / 365250),
        ("fitted-today", 1),
    ):
        assert (fit(name).shape, fit(name).scale / unit) == approx((4.08434, 816.599), rel=1e-5)
        assert plant.one(
            "policies", asset_class=name, recommended=True
        ).replace_at / unit == approx(442.26, abs=0.01)
    assert plant.one("recommendations", asset_class="fitted-today", asset_id="011").action == "plan"
    assert fit("infant").shape == approx(0.34202, rel=1e-5)
    assert plant.one("policies", asset_class="infant", recommended=True).policy == "run_to_failure"
    assert "early_failures" in plant.codes(asset_class="infant")
    assert plant.one("recommendations", asset_class="seconds", asset_id="008").due_date is None
    assert "unit_may_be_wrong" in plant.codes(asset_class="seconds")


def test_a_configured_shape_decides_a_class_with_no_failures(plant):
    plant("import", HERE / "flows" / "hard_fits.csv")
    plant.run(COSTS + "[classes.no-failures]\nshape = 2\n[classes.days]\nshape = 1")
    assert plant.one("fits", asset_class="no-failures").scale_lower == approx(1130.8, abs=0.05)
    summary = plant.one("classes", asset_class="no-failures")
    assert (summary.policy, summary.confidence) == ("age", "low")
    assert plant.one("classes", asset_class="days").policy == "run_to_failure"
    assert "shape_contradicted" in plant.codes(asset_class="days")


def test_an_assets_row_is_conditional_on_its_age(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    young, old, gone = (plant.one("recommendations", asset_id=a) for a in ("008", "009", "001"))
    assert (young.action, young.due_date) == ("plan", str(dt.date(2024, 1, 1) + dt.timedelta(142)))
    assert young.failure_risk == approx(1 - LIFE.sf(442.26) / LIFE.sf(300), rel=1e-3)
    assert young.remaining_life == approx(
        integrate.quad(LIFE.sf, 300, 3000)[0] / LIFE.sf(300), rel=1e-5
    )
    assert "442 days" in young.reason
    assert (old.action, old.due_date) == ("replace_now", "2024-01-01")
    assert (gone.policy, gone.current_age, gone.due_date) == ("age", None, None)


def test_ages_in_service_run_on_from_the_day_of_import(plant):
    plant.load(lifetimes(seal=TEN))
    plant.write("wearout.toml", COSTS)
    plant.sql(
        "update imports set imported_at = :then",
        then=f"{dt.datetime.now(dt.UTC) - dt.timedelta(10):%F %T}",
    )
    plant("run", "--direct")
    assert plant.one("recommendations", asset_id="008").current_age == 310


def test_own_costs_give_an_own_optimum_and_leave_the_others_alone(plant):
    plant.load(lifetimes(seal=TEN))
    plant.load("asset_class,asset_id,failure_cost\nseal,008,20\nseal,009,0.5\n", name="assets.csv")
    plant.run(COSTS)
    dear, cheap, usual = (plant.one("recommendations", asset_id=a) for a in ("008", "009", "010"))
    assert (dear.replace_at, usual.replace_at) == approx((best_age(20), best_age(5)), rel=1e-4)
    assert (cheap.policy, cheap.action, cheap.replace_at) == ("run_to_failure", "keep", None)
    assert cheap.cost_rate == approx(0.5 / LIFE.mean(), rel=1e-5)


def test_a_class_with_costs_on_its_assets_alone(plant):
    plant.load(lifetimes(seal=TEN))
    plant.load(
        "asset_class,asset_id,preventive_cost,failure_cost\nseal,008,1,20\n", name="assets.csv"
    )
    plant.run("")
    assert plant.one("recommendations", asset_id="008").replace_at == approx(best_age(20), rel=1e-4)
    assert plant.one("recommendations", asset_id="009").policy == "undecided"


def test_settings_come_from_the_class_table_then_its_row_then_the_defaults(plant):
    plant.load(lifetimes(a=TEN, b=TEN, c=TEN))
    plant.load("asset_class,failure_cost\na,7\nb,7\n", name="classes.csv")
    plant.run(COSTS + "[classes.a]\nfailure_cost = 9\n[classes.cc]\nshape = 2")
    assert [plant.one("classes", asset_class=name).failure_cost for name in "abc"] == [9, 7, 5]
    assert 'Did you mean "c"' in plant.one("findings", code="class_without_records").message


def test_a_class_with_no_costs_is_fitted_and_says_which_to_supply(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run("[defaults]\npreventive_cost = 1")
    assert plant.one("fits", selected=True).shape == approx(4.08434, rel=1e-5)
    assert "`failure_cost`" in plant.one("recommendations", asset_id="008").reason
    assert "costs_missing" in plant.codes()


def test_a_failure_at_age_zero_is_dead_on_arrival(plant):
    plant.load(lifetimes(seal=[*TEN, (0, "failed")]))
    plant.run(COSTS)
    assert plant.one("fits", selected=True).shape == approx(4.08434, rel=1e-5)
    assert plant.one("findings", code="dead_on_arrival").asset_id == "011"


def test_only_the_last_censored_life_of_an_asset_is_in_service(plant):
    plant.load(
        lifetimes(seal=TEN)
        + "seal,x,500,censored\nseal,x,100,censored\nseal,y,70,S\nseal,y,600,F\n"
    )
    plant.run(COSTS)
    assert [plant.one("recommendations", asset_id=a).current_age for a in "xy"] == [100, None]


def test_the_illustration_is_labelled_and_never_recommended(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS + "sensitivity = { shape = [1, 3], cost_ratio = [1] }")
    cells = plant.view("sensitivity")
    assert {c.condition_basis for c in cells} == {"illustration"}
    assert {c.shape_basis for c in cells} == {
        "1 × estimate",
        "3 × estimate",
        "lower bound",
        "upper bound",
    }
    best = plant.one("policies", recommended=True)
    (centre,) = (c for c in cells if c.shape_basis == "1 × estimate")
    assert (best.policy, centre.excess_cost) == ("age", approx(0, abs=1e-12))
    assert centre.condition_saving == approx(
        1 - 1 / (0.75 * LIFE.mean()) / best.cost_rate, rel=1e-5
    )


@pytest.mark.parametrize(("factor", "policy"), [(0.99, "condition"), (1.01, "age")])
def test_the_choice_flips_at_the_break_even_monitoring_cost(plant, factor, policy):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    cost = factor * plant.one("classes").break_even_monitoring_cost
    plant.run(COSTS + f"condition = {{ life_fraction = 0.75, monitoring_cost = {cost} }}")
    assert plant.one("classes").policy == policy


@pytest.mark.parametrize(("factor", "policy"), [(0.99, "block"), (1.01, "age")])
def test_the_choice_flips_at_the_block_cost_that_explain_names(plant, factor, policy):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    cost = plant.json("explain", "seal")["class"]["break_even_block_cost"]
    plant.run(COSTS + f"block_cost = {factor * cost}")
    assert plant.one("classes").policy == policy


def test_a_block_has_one_interval_and_one_date_whatever_the_assets_costs(plant):
    plant.load(lifetimes(lamp=TEN))
    plant.load("asset_class,asset_id,failure_cost\nlamp,008,9\nlamp,009,6\n", name="assets.csv")
    plant.run(COSTS + "block_cost = 0.3\nlast_block = 2023-12-01")
    rows, best = plant.view("recommendations"), plant.one("policies", recommended=True)
    due = dt.date(2023, 12, 1) + dt.timedelta(math.floor(best.replace_at))
    assert {(r.policy, r.replace_at, r.due_date) for r in rows} == {
        ("block", best.replace_at, str(due))
    }
    mean_costs = ["--block-cost=0.3", "--failure-cost=5.5", "--shape=4.08434", "--scale=816.599"]
    assert best.replace_at == approx(plant.json("what-if", *mean_costs)["replace_at"], rel=1e-4)


@pytest.mark.parametrize("distribution", ["weibull", "gamma"])
def test_every_policy_reaches_the_assets(plant, distribution):
    overdue = dict.fromkeys(
        [
            "age",
            "block",
            "minimal_repair",
            "block_first",
            "minimal_repair_first",
            "used_age",
            "used_minimal_repair",
        ],
        "replace_now",
    )
    overdue |= dict.fromkeys(("block_last", "minimal_repair_last", "next_opportunity"), "plan")
    overdue |= {
        "run_to_failure": "keep",
        "repair_then_replace": "keep",
        "used_repair_then_replace": "keep",
        "condition": "monitor",
    }
    plant.load(
        lifetimes(**dict.fromkeys(overdue, sample(1)))
        + "".join(f"{n},new,1,in_service\n" for n in overdue)
    )
    plant.load(
        "asset_class,asset_id,failure_cost\n" + "".join(f"{n},001,11\n" for n in overdue),
        name="assets.csv",
    )
    plant.run(
        f'[defaults]\ndistribution = "{distribution}"\npreventive_cost = 1\nfailure_cost = 10\n'
        "block_cost = 0.8\nrepair_cost = 4\nopportunity = { cost = 0.75, mean_interval = 300 }\n"
        "used = { age = 50, cost = 0.6 }\ncondition = { life_fraction = 0.8 }\n"
        + "".join(f'[classes.{name}]\npolicies = ["{name}"]\n' for name in overdue)
    )
    for name, action in overdue.items():
        rows = [
            row
            for row in plant.view("recommendations", asset_class=name)
            if row.current_age is not None
        ]
        assert {row.policy for row in rows} == {name}
        assert max(rows, key=lambda row: row.current_age).action == action, name
        assert all("nan" not in row.reason and "∞" not in row.reason for row in rows), name
        assert plant("explain", name).out


def test_new_or_used_and_how_old(plant):
    flags = [
        "--shape=2",
        "--scale=100",
        "--preventive-cost=5",
        "--repair-cost=1",
        "--price-decay=0.02",
    ]
    best = plant.json("what-if", *flags)["policies"][0]
    assert (best["policy"], round(best["replace_at"]), round(best["purchase_age"])) == (
        "used_minimal_repair",
        100,
        80,
    )


def test_repairing_for_ever_is_stored_with_no_saving(plant):
    plant("import", HERE / "flows" / "hard_fits.csv")
    plant.run(COSTS + "repair_cost = 2", "--class=infant")
    repair = plant.one("policies", policy="minimal_repair")
    assert (repair.recommended, repair.saving, repair.cost_rate) == (False, None, None)
    assert "DFR" in plant.one("recommendations", asset_id="008").reason


def test_the_saving_against_todays_interval(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS + "current_interval = 900")
    today = (LIFE.sf(900) + 5 * LIFE.cdf(900)) / integrate.quad(LIFE.sf, 0, 900)[0]
    summary = plant.one("classes")
    assert summary.saving_over_current_per_year == approx(
        3 * 365.25 * (today - summary.cost_rate), rel=1e-4
    )


def test_a_run_stores_its_settings_version_and_fingerprint(plant):
    plant.load(lifetimes(seal=TEN))
    for settings in (COSTS, COSTS, COSTS + "shape = 2"):
        plant.run(settings)
    first, same, other = plant.json("show", "runs")
    assert first["fingerprint"] == same["fingerprint"] != other["fingerprint"]
    assert json.loads(other["settings"])["defaults"]["shape"] == 2
    assert first["version"] in plant("--version").out
