"""Days and times follow the plant's clock."""

import datetime as dt
import shutil
import time

import pandas as pd
import pytest
from release.dumps import restore
from release.recordings import HERE
from support import COSTS, advice_on
from wearout.config import zones

HEADER = "asset_class,asset_id,date,event\nseal,P-1,2023-01-10,install\n"
CHICAGO = 'timezone = "America/Chicago"\n'


@pytest.fixture
def machine_zone():
    with pytest.MonkeyPatch.context() as patch:
        yield lambda name: (patch.setenv("TZ", name), time.tzset())
    time.tzset()


def ends(plant, *flags):
    lives = plant.json("lives", "P-1", *flags)
    return [life["ended"] for life in lives if life["outcome"] == "failed"]


@pytest.mark.parametrize(
    ("machine", "settings", "written"),
    [
        ("UTC", CHICAGO, "2024-03-05 18:00"),  # which is midnight in UTC
        ("Asia/Tokyo", CHICAGO, "2024-03-06T00:00:00Z"),
        ("America/Chicago", "", "2024-03-05 18:00"),
        ("America/Chicago", "", "2024-03-05T18:00:00-06:00"),
    ],
)
def test_an_evenings_failure_counts_that_evening(
    plant, monkeypatch, machine_zone, machine, settings, written
):
    machine_zone(machine)
    monkeypatch.setattr(zones, "utc_now", lambda: dt.datetime(2024, 3, 6, 3))  # 21:00 in Chicago
    plant.write("wearout.toml", settings + COSTS)
    plant.load(f"{HEADER}seal,P-1,{written},failure\n")
    plant("run", "--direct")
    row = plant.one("classes")
    assert (row.n_failures, row.as_of[:10]) == (1, "2024-03-05")
    assert ends(plant) == ends(plant, "--as-of=2024-03-05") == ["2024-03-05T18:00:00"]
    assert ends(plant, "--as-of=2024-03-04") == ends(plant, "--as-of=2024-03-05T23:00Z") == []


@pytest.mark.parametrize("zone", ["Pacific/Pago_Pago", "UTC", "Pacific/Kiritimati"])
def test_a_plain_date_is_the_same_day_everywhere_even_among_times(plant, zone):
    plant.write("wearout.toml", f'timezone = "{zone}"')
    rows = "seal,P-1,2023-07-01,failure\nseal,P-2,2023-08-01 09:00,failure\n"
    plant.load(HEADER + rows, "--timezone=Europe/Berlin")
    assert ends(plant, "--as-of=2023-07-01") == ["2023-07-01T00:00:00"]
    assert ends(plant, "--as-of=2023-06-30") == []


def test_a_plain_date_of_installation_beside_timed_orders_stays_on_its_day(plant):
    plant.write("wearout.toml", CHICAGO)
    plant.load(
        "asset_class,asset_id,installed_at,date,event\n"
        "seal,P-1,2023-01-10,2023-01-20 12:00,failure\n"
    )
    assert plant.json("lives", "P-1")[0]["age"] == 10.5


def test_setting_the_zone_later_doubles_no_order(plant):
    rows = "seal,P-1,2023-07-01 20:30,failure\n"
    plant.load(HEADER + rows)
    plant.write("wearout.toml", CHICAGO)
    plant.load(HEADER + rows + "seal,P-1,2023-12-01 20:30,failure\n", name="later.csv")
    assert ends(plant) == ["2023-07-01T20:30:00", "2023-12-01T20:30:00"]


@pytest.mark.parametrize("more", ["", "seal,P-2,2023-12-01,install\n"])
def test_a_time_stored_with_no_mark_is_put_right_by_the_next_export(plant, machine_zone, more):
    machine_zone("America/Chicago")
    rows = HEADER + "seal,P-1,2023-07-01T20:30-05:00,failure\n"
    plant.load(rows)
    plant.sql("update events set in_utc = null")  # as before format 0003
    plant.load(rows + more, name="later.csv")
    assert ends(plant) == ["2023-07-01T20:30:00"]


def test_times_that_release_0002_stored_are_shown_as_they_were_written(any_plant):
    shutil.copytree(HERE / "0002" / "inputs", any_plant.folder, dirs_exist_ok=True)
    restore(HERE / "0002", any_plant.url)
    assert [life["ended"] for life in any_plant.json("lives", "B-1")][:-1] == [
        "2019-03-04T20:30:00",
        "2020-08-11T09:00:00",
        "2022-05-19T18:00:00",
        "2023-11-20T21:45:00",
    ]
    assert any_plant.json("lives", "P-1")[0]["started"] == "2016-01-01T00:00:00"


def test_the_times_of_runs_are_printed_on_the_plants_clock_and_kept_in_utc(plant):
    plant.load(HEADER)
    plant.run(CHICAGO)
    plant.sql("update runs set started_at = '2024-03-06 03:00:00'")
    assert "2024-03-05 21:00" in plant("show", "runs").out
    assert plant.json("show", "runs")[0]["started_at"] == "2024-03-06T03:00:00"


def test_dataframes_follow_the_zone_that_is_given():
    dates = pd.to_datetime(["2023-01-10 12:00", "2024-03-06 02:00"], utc=True)
    orders = pd.DataFrame({"asset_id": "P-1", "date": dates, "event": ["install", "failure"]})
    counts = [
        advice_on(orders, as_of="2024-03-05", timezone=zone).evidence.n_failures
        for zone in ("America/Chicago", "UTC")
    ]
    assert counts == [1, 0]


def test_an_evening_order_does_not_move_the_day_on_which_other_parts_were_fitted(plant):
    orders = "seal,A,2023-11-07 12:03,install\nseal,B,2022-01-01,install\n"
    plant.load(f"asset_class,asset_id,date,event\n{orders}seal,B,2024-01-01 21:00,failure\n")
    plant.run(COSTS + "shape = 3")
    fitted = {row.asset_id: str(row.fitted_on) for row in plant.view("recommendations")}
    assert fitted == {"A": "2023-11-07", "B": "2024-01-01"}
