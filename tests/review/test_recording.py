"""Jobs that people record, and the same jobs when they come from the maintenance system."""

import datetime as dt

import pytest
from pytest import approx
from support import COSTS, TEN, lifetimes
from web import client_of, submit, text_of, values_of

pytestmark = pytest.mark.usefixtures("no_svg")
BY = ("--by", "Fitter")
HEAD = "asset_class,asset_id,date,event\n"
TODAY = dt.date.today()


def ago(days):
    return str(TODAY - dt.timedelta(days))


def pumps(plant):
    """Twelve pumps with four failures each. P0's seal is 400 days old, and P11's 15."""
    rows = [
        f"seal,P{n},{ago(400 - 35 * n + life * (380 + 13 * n) + 7 * life**2)},"
        f"{'install' if life == 4 else 'failure'}\n"
        for n in range(12)
        for life in range(5)
    ]
    plant.load(HEAD + "".join(rows))
    plant.write("wearout.toml", COSTS)
    plant("run", "--direct")
    return plant


def state(plant, asset="P0"):
    row = plant.one("recommendations", asset_id=asset)
    return plant.one("classes").n_failures, int(row.current_age), row.effective_action


def test_a_recorded_failure_updates_the_advice_and_can_be_undone(any_plant):
    plant = pumps(any_plant)
    assert state(plant) == (48, 400, "replace_now")
    told = plant("record", "failure", "seal/P0", *BY, "--date", ago(2), "--cost=5")
    assert "seal P0: Replace on" in told.out
    assert state(plant) == (49, 2, "plan")
    assert plant("show").err == ""
    plant("record", "undo", 1, "--by=Planner")
    assert state(plant) == (48, 400, "replace_now")
    (entry,) = plant.json("show", "entries")
    assert (entry["author"], entry["undone_by"]) == ("Fitter", "Planner")
    assert "already undone" in plant("record", "undo", 1, *BY, status=2).err


@pytest.mark.parametrize(
    ("recorded", "order", "days", "failures", "in_doubt"),
    [
        ("failure", "failure", 12, 49, False),
        ("failure", "failure", 2, 49, False),
        ("failure", "failure", 20, 49, False),
        ("failure", "install", 11, 49, False),
        ("preventive", "preventive", 5, 48, False),
        ("preventive", "failure", 12, 49, True),
    ],
)
def test_the_same_job_from_the_maintenance_system_counts_once(
    plant, recorded, order, days, failures, in_doubt
):
    pumps(plant)("record", recorded, "P0", *BY, "--date", ago(12))
    plant.load(f"{HEAD}seal,P0,{ago(days)},{order}\n", name="next.csv")
    plant("run", "--direct")
    assert state(plant) == (failures, days, "plan")
    assert len(plant.json("lives", "P0")) == 6
    assert ("entry_in_doubt" in plant.codes()) == in_doubt


def test_a_new_part_that_fails_at_once_is_another_job(plant):
    pumps(plant)
    assert "If that is this job" in plant("record", "failure", "P11", *BY, "--date", ago(1)).err
    assert state(plant, "P11")[1] == 1


def test_an_asset_is_retired_and_another_installed(plant):
    pumps(plant)("record", "retire", "P0", *BY)
    plant("record", "install", "seal/P99", *BY, "--date", ago(3))
    ages = {row.asset_id: row.current_age for row in plant.view("recommendations")}
    assert ("P0" in ages, int(ages["P99"]), len(ages)) == (False, 3, 12)


def test_a_set_date_is_met_by_a_job_on_that_day_or_before(any_plant):
    plant = pumps(any_plant)
    plant("decide", "override", "seal", *BY, "--date", TODAY)
    plant("decide", "override", "P1", *BY, "--date", TODAY + dt.timedelta(9))
    for asset, days in ("P0", 0), ("P1", 0), ("P2", 3):  # the last is late paperwork
        plant("record", "preventive", asset, *BY, "--date", ago(days))
        row = plant.one("recommendations", asset_id=asset)
        assert (row.effective_action, row.effective_due_date) == ("plan", row.due_date)
    assert state(plant, "P11")[2] == "replace_now"


def test_a_job_on_an_asset_of_a_table_of_lives(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS, as_of=str(TODAY))
    plant("record", "failure", "seal/010", *BY)
    assert state(plant, "010") == (8, 0, "plan")
    assert plant.json("lives", "010")[0]["age"] == approx(980, abs=1)
    job = plant.one("recommendations", asset_id="010").job_id
    newer = lifetimes(seal=[*TEN[:-1], (980, "failed")]) + "seal,010,0,in_service\n"
    plant.load(newer, "--replace")
    plant.run(as_of=str(TODAY))
    assert state(plant, "010") == (8, 0, "plan")
    assert plant.one("recommendations", asset_id="010").job_id == job


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ("failure seal/P00", 'Did you mean "P0"'),
        ("failure sael/P0", 'Did you mean "seal"'),
        ("failure P77", "No class has"),
        (f"failure P0 --date {ago(-1)}", "still to come"),
        ("failure P0 --date 0027-01-01", "Check the year"),
        (f"failure P0 --date {ago(400)}", "on record already"),
        ("failure P0 --cost 1e308", "from 0 to"),
        ("failure P0 --cost nan", "from 0 to"),
        ("failure P0 --meter 5", "no meters"),
        ("failure P0 --date 2001-01-01", "Check the year"),
        ("install seal/p-0", 'already has "P0"'),
        ("undo 7", "no entry 7"),
    ],
)
def test_a_slip_is_refused_and_stores_nothing(plant, arguments, told):
    assert told in pumps(plant)("record", *arguments.split(), *BY, status=2).err
    assert plant.json("show", "entries") == []


def test_the_asset_s_page_records_refuses_and_undoes(plant):
    pumps(plant)
    client = client_of()
    page = client.get("/asset?class=seal&id=P0")
    refused = submit(client, page, "record", event="failure", cost="1,5", date=ago(3), status=400)
    assert [values_of(refused, "record")[key] for key in ("cost", "date")] == [["1,5"], [ago(3)]]
    page = submit(client, page, "record", event="retire")
    assert "out of service" in text_of(page)
    assert "days overdue" in text_of(submit(client, page, "undo", entry="1"))
    submit(client, page, "record", event="preventive")
    assert "already recorded" in text_of(
        submit(client, page, "record", event="failure", status=400)
    )


def test_with_no_rate_of_use_the_meter_is_the_part_s_age_and_no_odometer(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS + 'unit = "km"', as_of=str(TODAY))
    assert "own age" in plant("record", "failure", "008", *BY, "--meter=180000", status=2).err
    plant("record", "failure", "008", *BY, "--meter=350")
    assert [life["age"] for life in plant.json("lives", "008")] == [350, 0]
    plant("record", "preventive", "001", *BY)  # whose last life is all that is on record
    assert state(plant, "001") == (8, 0, "plan")


@pytest.mark.parametrize("is_dated", [True, False])
def test_a_meter_with_a_digit_too_many_is_refused(plant, is_dated):
    rows = [(n, ago(900 - 300 * k), 1800 * k + 90 * n * k) for n in range(4) for k in range(3)]
    text = "".join(f"brake,F{n},{day * is_dated},{meter},failure\n" for n, day, meter in rows)
    plant.load("asset_class,asset_id,date,meter,event\n" + text)
    plant.run(COSTS + 'unit = "hours"', as_of=str(TODAY))
    assert (
        "Check the figure" in plant("record", "failure", "F0", *BY, "--meter=54000", status=2).err
    )
    plant("record", "failure", "F0", *BY, "--meter=5400")
    assert 1800 in [life["age"] for life in plant.json("lives", "F0")[-2:]]
