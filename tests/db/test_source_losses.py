"""A source that shrinks or goes bad replaces nothing until someone accepts it."""

import pytest
from cmms import execute
from support import COSTS, sample

SETTINGS = COSTS + '[sources.cmms]\nurl = "cmms.db"\ntable = "lives"\nkind = "lifetimes"\n'


@pytest.fixture
def change(any_plant):
    """A plant with results from 100 lives, of which 10 are belts. It runs SQL on their source."""
    url = f"sqlite:///{any_plant.folder}/cmms.db"
    rows = (
        f"('{'belt' if n < 10 else 'seal'}', {n}, {age}, '{status}')"
        for n, (age, status) in enumerate(sample(1, 100))
    )
    execute(
        url,
        "create table lives (asset_class text, asset_id int, age real, status text)",
        f"insert into lives values {', '.join(rows)}",
    )
    any_plant.run(SETTINGS)
    return lambda statement: execute(url, statement)


@pytest.mark.parametrize(
    ("statement", "told"),
    [
        ("delete from lives", "has 0 usable rows, where it had 100"),
        ("delete from lives where asset_id % 2", "has 50 usable rows, where it had 100"),
        ("update lives set status = 'ZM07'", "has 100% bad rows, where it had 0%"),
        ("update lives set status = 'removed'", "has 0 failures"),
        ("delete from lives where asset_class = 'belt'", 'rows of class "belt", where it had 10'),
    ],
)
def test_a_loss_fails_the_run_by_name_and_keeps_all(any_plant, change, statement, told):
    before = any_plant.snapshot(), any_plant.sql("select * from lifetimes")
    change(statement)
    for command in (
        ["run", "--direct"],
        ["run", "--direct", "--force"],
        ["backtest", "--as-of=2020-01-01"],
    ):
        err = any_plant(*command, status=1).err
        assert (err.startswith("Source cmms has"), told in err) == (True, True), err
    assert (any_plant.snapshot(), any_plant.sql("select * from lifetimes")) == before
    assert told in any_plant.json("show", "runs")[-1]["message"]


def test_an_accepted_loss_is_the_new_measure(any_plant, change):
    change("delete from lives where asset_id >= 50")
    assert (
        'Did you mean "cmms"' in any_plant("run", "--direct", "--accept-source=cms", status=2).err
    )
    any_plant.run(None, "--accept-source", "cmms")
    assert len(any_plant.view("recommendations")) == 50
    assert any_plant.run()["computed"] == []


def test_small_losses_pass_until_they_add_up(any_plant, change):
    change("delete from lives where asset_id >= 88")
    any_plant.run()
    change("delete from lives where asset_id >= 76")
    assert "where it had 100" in any_plant("run", "--direct", status=1).err
    any_plant.run(SETTINGS + "max_loss = 0.4")
    assert len(any_plant.view("recommendations")) == 76


def test_a_copy_from_an_earlier_format_is_guarded_too(any_plant, change):
    any_plant.sql("update imports set yardstick = null")
    change("delete from lives")
    assert "where it had 100" in any_plant("run", "--direct", status=1).err


def test_a_run_that_misses_its_settings_file_removes_no_source(any_plant, change):
    (any_plant.folder / "wearout.toml").unlink()
    assert "--config" in any_plant("run", "--direct", status=1).err
    assert any_plant.run(COSTS)["removed"] == ["belt", "seal"]


def test_text_that_the_rules_no_longer_match_is_a_loss_and_a_new_rule_is_not(plant):
    url = f"sqlite:///{plant.folder}/cmms.db"
    rows = (
        f"('P-{n % 4}', '20{n:02}-0{n % 9 + 1}-11', 'Seal leaking at the pump')" for n in range(20)
    )
    execute(
        url,
        "create table orders (asset_id text, date text, description text)",
        f"insert into orders values {', '.join(rows)}",
    )
    settings = SETTINGS.replace("lives", "orders").replace("lifetimes", "events")
    rule = '[[rules]]\ncontains = "{}"\nasset_class = "{}"\nevent = "failure"\n'
    plant.run(settings + rule.format("leak", "seal"))
    assert plant.run(settings + rule.format("leak", "gland"))["computed"] == ["gland"]
    execute(url, "update orders set description = 'Dichtung an der Pumpe undicht'")
    assert "has 0 usable rows, where it had 20" in plant("run", "--direct", status=1).err


ORDERS = SETTINGS.replace("lives", "orders").replace("lifetimes", "events")


@pytest.fixture
def change_log(plant):
    """A plant with 100 months of orders. Every tenth is on a belt, and every third was planned."""
    url = f"sqlite:///{plant.folder}/cmms.db"
    rows = (
        f"('{'seal' if n % 10 else 'belt'}', 'P-{n % 4}', '{2015 + n // 12}-{n % 12 + 1:02}-11', "
        f"'{'failure' if n % 3 else 'preventive'}')"
        for n in range(100)
    )
    execute(
        url,
        "create table orders (asset_class text, asset_id text, date text, event text)",
        f"insert into orders values {', '.join(rows)}",
    )
    plant.run(ORDERS)
    return lambda statement: execute(url, statement)


@pytest.mark.parametrize(
    ("statement", "told"),
    [
        ("update orders set event = 'pm' where asset_class = 'belt'", '0 failures of class "belt"'),
        ("update orders set event = 'failure'", "0 planned jobs, where it had 34"),
        ("delete from orders where date > '2022-09'", "ends on 2022-08-11, where it reached 2023"),
        ("update orders set event = 'ZM01' where date > '2022-09'", "has 8 more bad rows"),
    ],
)
def test_a_log_that_is_spoilt_in_a_small_part_is_refused(plant, change_log, statement, told):
    change_log(statement)
    assert told in plant("run", "--direct", status=1).err


def test_a_new_code_is_noticed_as_its_orders_come_in_and_stray_slips_are_not(plant, change_log):
    def add(day, event):
        change_log(f"insert into orders values ('seal', 'P-1', '2023-{day}', '{event}')")

    for night in range(6):  # one slip in eleven
        for day in range(10, 21):
            add(f"{night + 5:02}-{day}", "failure" if day > 10 else "?")
        plant.run()
    for day in range(10, 16):
        add(f"12-{day}", "ZM01")
    assert "ZM01" in plant("run", "--direct", status=1).err


def test_a_doubled_load_does_not_shut_out_the_next_good_one(plant, change_log):
    change_log("insert into orders select * from orders")
    plant.run()
    change_log("delete from orders where rowid > 100")
    assert plant.run()["failed"] == {}


def test_a_new_name_does_not_lift_the_guard(plant, change_log):
    assert plant.run(ORDERS.replace("sources.cmms", "sources.sap"))["removed"] == []
    change_log("delete from orders")
    plant.write("wearout.toml", ORDERS)
    assert "has 0 usable rows, where it had 100" in plant("run", "--direct", status=1).err
