"""Public data sets, imported as they are, against their reference results."""

import csv

import pytest
import sqlalchemy as sa
from pytest import approx
from support import COSTS, reference

FILES = {
    "shock": ("ShockAbsorber.txt", "--map", "age=Miles", "--map", "status=Event"),
    "cage": ("bearing_cage.csv",),
    "tubes": ("HeatExchanger.txt", "--map", "age=Upper", "--map", "age_lower=Lower"),
    "breaker": ("circuit_breaker.csv",),
}
PDM_FILES = ("PdM_maint.csv", "comp", "preventive"), ("PdM_failures.csv", "failure", "failure")
PDM = {
    "comp1": (192, 1.72561, 143.75),
    "comp2": (259, 1.62013, 118.61),
    "comp3": (131, 1.90417, 173.17),
    "comp4": (179, 1.93675, 148.18),
}


@pytest.mark.slow
def test_lifetime_files_go_through_the_prefect_flow_to_the_views(plant, prefect_server):
    from prefect import settings

    for name, (file, *flags) in FILES.items():
        plant("import", reference(file), "--set", f"asset_class={name}", *flags)
    plant.write("wearout.toml", COSTS)
    with settings.temporary_settings({settings.PREFECT_API_URL: prefect_server}):
        plant("run")
    for name, distribution, shape, scale in [
        ("shock", "weibull", 3.16047, 27718.7),
        ("shock", "gamma", 5.17623, 5159.96),
        ("cage", "weibull", 2.03532, 11792.2),
        ("cage", "gamma", 2.06991, 7520.56),
        ("tubes", "weibull", 1.3455, 23.62),
        ("breaker", "weibull", 3.72675, 81.147),
        ("breaker", "gamma", 5.57400, 15.52),
    ]:
        fit = plant.one("fits", asset_class=name, distribution=distribution)
        assert (fit.shape, fit.scale) == approx((shape, scale), rel=1e-4)
        assert fit.selected == (distribution == "weibull")
    # The bearing cage's age is quoted as 5,983. Solving h(T) ∫S − F(T) = 1/4 at the quoted shape
    # and scale, in high precision, gives 5,983.6.
    for name, age, within in (
        ("shock", 14071, 0.5),
        ("cage", 5983.6, 0.05),
        ("breaker", 42.9, 0.05),
    ):
        assert plant.one("policies", asset_class=name, policy="age").replace_at == approx(
            age, abs=within
        )


def test_the_shock_absorbers_two_modes(plant):
    plant(
        "import",
        reference("ShockAbsorber.txt"),
        "--set",
        "asset_class=s",
        "--map",
        "failure_mode=Mode",
    )
    plant.run(COSTS)
    for mode, values in (("Mode1", (3.38395, 31205.8)), ("Mode2", (2.82221, 40865.9))):
        fit = plant.one("mode_fits", failure_mode=mode)
        assert (fit.shape, fit.scale) == approx(values, rel=1e-5)
    summary = plant.one("classes")
    assert summary.lifetime_source == "modes"
    assert summary.replace_at_lower < summary.replace_at < summary.replace_at_upper


def plain(fit):
    """The reference fits take all machines as alike."""
    return fit.n_failures, fit.pooled_shape or fit.shape, fit.pooled_scale or fit.scale


def check_pdm(plant, settings=""):
    plant.run(f"{COSTS}observed_from = 2015-01-01\n{settings}", as_of="2016-01-01 06:00")
    for name, expected in PDM.items():
        fit = plant.one("fits", asset_class=name, distribution="weibull")
        assert plain(fit) == approx(expected, rel=5e-5)
    assert len(plant.view("recommendations")) == 400


def test_the_work_order_log_from_files(plant):
    for file, column, event in PDM_FILES:
        plant(
            "import",
            reference(file),
            "--kind",
            "events",
            "--map",
            f"asset_class={column}",
            "--set",
            f"event={event}",
        )
    check_pdm(plant)


def test_the_work_order_log_from_a_postgresql_source(plant, postgres):
    with sa.create_engine(postgres).begin() as connection:
        connection.exec_driver_sql(
            "create table orders (done timestamp, machine int, part text, type text)"
        )
        for file, kind in (("PdM_maint.csv", "PM02"), ("PdM_failures.csv", "PM01")):
            with open(reference(file)) as rows:
                values = [(*row, kind) for row in list(csv.reader(rows))[1:]]
            connection.exec_driver_sql("insert into orders values (%s, %s, %s, %s)", values)
    check_pdm(
        plant,
        f'[sources.cmms]\nurl = "{postgres}"\nkind = "events"\ntable = "public.orders"\n'
        'columns = { date = "done" }\nvalues = { event = { PM01 = "failure", PM02 = '
        '"preventive" } }',
    )


def test_the_excavator_orders_reach_recommendations_with_their_oddities(plant):
    maps = ("date=BscStartDate", "asset_class=MajorSystem", "event=PMType")
    flags = [f"--map={m}" for m in maps] + [
        "--value=event:PM01=repair",
        "--value=event:PM02=failure",
    ]
    refused = plant("import", reference("excavators-cleaned.csv"), *flags, status=2)
    assert "--value event:PM06=MEANING" in refused.err
    plant("import", reference("excavators-cleaned.csv"), *flags, "--skip-bad")
    assert plant.run("[defaults]\npreventive_cost = 20000", as_of="2013-01-01")["failed"] == {}
    assert {"rejected_row", "duplicate_orders", "odd_costs", "unknown_start"} <= plant.codes()
    assert any("more cells than the header" in row.message for row in plant.view("findings"))
    assert {row.policy for row in plant.view("recommendations")} - {"undecided"}


@pytest.mark.parametrize(
    ("event", "code"), [("repair", "repairs_more_frequent"), ("failure", "lives_shorter")]
)
def test_halfbeak_deteriorates(plant, event, code):
    maps = ["--map=asset_id=Unit", "--map=meter=Hours", f"--value=event:report={event}"]
    plant("import", reference("halfbeak.txt"), "--set=asset_class=engine", *maps)
    plant.run(COSTS + 'unit = "thousand hours"')
    assert plant.one("classes").laplace_statistic == approx(7.596, abs=5e-4)
    assert code in plant.codes()
    if event == "repair":
        assert plant.one("fits", distribution="weibull").shape == approx(2.7603, abs=5e-5)


def test_valve_seats_import_with_flags_only(plant):
    flags = ["--set=asset_class=seat", "--map=meter=Days", "--value=event:replacement=failure"]
    plant("import", reference("ValveSeat.txt"), *flags)
    plant.run(COSTS)
    # 48 replacements, of which two share their engine and day with another.
    assert plant.one("fits", distribution="weibull").n_failures == 46
    assert plant.one("recommendations", asset_id="E328").current_age == 667 - 653


def test_the_work_order_logs_own_start_and_end_are_found_with_no_hint(plant):
    for file, column, event in PDM_FILES:
        flags = "--kind=events", f"--map=asset_class={column}", f"--set=event={event}"
        plant("import", reference(file), *flags)
    plant.run(COSTS, as_of="2026-12-01")
    for name, expected in PDM.items():
        fit = plant.one("fits", asset_class=name, distribution="weibull")
        assert plain(fit) == approx(expected, rel=0.02)
        assert {"records_start", "records_end"} <= plant.codes(asset_class=name)
