"""`wearout check`."""

import datetime as dt
import json

import pytest
from cmms import execute, source
from release.dumps import contents, restore
from release.recordings import RELEASES
from support import COSTS, TEN, lifetimes
from wearout.config.zones import utc_now


def faults(plant, *flags):
    checks = json.loads(plant("check", "--json", *flags, status=1).out)
    return {check["subject"]: check["message"] for check in checks if not check["ok"]}


def test_a_new_plant_passes_and_nothing_is_created(plant, cmms):
    plant.write("wearout.toml", source())
    before = set(plant.folder.iterdir())
    assert "source cmms: It gives 10 rows of lifetimes" in plant("check").out
    assert set(plant.folder.iterdir()) == before


def test_a_source_that_would_fail_the_run_is_a_fault_and_is_not_stored(plant, cmms):
    plant.run(source())
    execute(cmms, "delete from lives where nr > 4")
    before = (plant.folder / "wearout.db").read_bytes()
    (subject, message), *others = faults(plant).items()
    assert (subject, "where it had 10" in message, others) == ("source cmms", True, [])
    assert (plant.folder / "wearout.db").read_bytes() == before


def test_an_old_database_is_not_migrated(any_plant):
    restore(RELEASES[0], any_plant.url)
    before = contents(any_plant.url)
    assert "has format 0001" in any_plant("check", "--max-age=1e9").out
    assert contents(any_plant.url) == before


@pytest.mark.parametrize(
    ("settings", "flags", "limit"),
    [
        ("", [], 48),
        ('schedule = "0 2 * * 1-5"\n', [], 144),
        ("limits.max_age_hours = 30\n", [], 30),
        ("", ["--max-age=5"], 5),
    ],
)
def test_the_last_good_run_must_be_recent(any_plant, settings, flags, limit):
    any_plant.load(lifetimes(seal=TEN))
    any_plant.run(settings + COSTS)

    def finished(hours):
        when = str(utc_now() - dt.timedelta(hours=hours))
        any_plant.sql(f"update runs set finished_at = '{when}' where id = 1")

    finished(limit - 1)
    any_plant("check", *flags)
    finished(limit + 1)
    any_plant.run(None, "--class=seal")  # which says nothing of the others
    assert f"the limit is {limit} hours" in faults(any_plant, *flags)["last run"]


def test_every_fault_is_listed(plant, receiver):
    plant.load(lifetimes(seal=TEN))
    notify = f'[notify]\nurls = ["{receiver.url}", "env:UNSET"]\n'
    plant.write("wearout.toml", 'schedule = "nightly"\n' + notify + source())
    plant("run", "--direct", status=2)
    receiver.notices.clear()
    assert list(faults(plant)) == ["settings", "source cmms", "notify 2", "last run"]
    assert receiver.notices == []
    faults(plant, "--notify")
    assert len(receiver.notices) == 1


def test_settings_that_cannot_be_read_exit_1(plant):
    plant.write("wearout.toml", "databse = 1")
    assert list(faults(plant)) == ["settings"]


def test_a_day_that_never_comes_is_no_schedule(plant):
    plant.write("wearout.toml", 'schedule = "0 2 31 2 *"')
    assert "cron line" in faults(plant)["settings"]
