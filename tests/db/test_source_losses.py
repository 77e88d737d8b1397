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
