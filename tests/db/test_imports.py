"""Nothing lost and nothing doubled, on SQLite and on PostgreSQL."""

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from support import CASES, COSTS, TEN, lifetimes
from wearout.db import Database
from wearout.db.tables import metadata
from wearout.db.views import VIEWS
from wearout.records import read_file
from wearout.records.schema import FIELDS

GOOD = lifetimes(seal=TEN)


def stored(plant):
    return plant.sql("select count(*) as n from lifetimes")[0].n


def test_the_migrations_build_todays_tables_and_views(any_plant):
    with Database(any_plant.url).read() as connection:
        assert (
            compare_metadata(
                MigrationContext.configure(connection, opts={"version_table": "wearout_version"}),
                metadata,
            )
            == []
        )
        for view in VIEWS.values():
            assert {c["name"] for c in sa.inspect(connection).get_columns(view.name)} == set(
                view.c.keys()
            )
    for kind, fields in FIELDS.items():
        assert set(metadata.tables[kind].c.keys()) == {*fields, "import_id", "line"}


def test_one_bad_row_stops_the_whole_import_unless_skipped(any_plant):
    any_plant.load(lifetimes(other=TEN), name="other.csv")
    refused = any_plant.load(GOOD + "seal,011,-3,failed\n", status=2)
    assert "records.csv line 12: age is -3" in refused.err
    assert stored(any_plant) == 10
    any_plant.load(GOOD + "seal,011,-3,failed\n", "--skip-bad")
    any_plant.run(COSTS)
    finding = any_plant.one("findings", code="rejected_row")
    assert (stored(any_plant), finding.asset_class, finding.asset_id) == (20, "seal", "011")


def test_the_same_records_twice_change_nothing(any_plant):
    any_plant.load(GOOD)
    any_plant.load(GOOD)
    assert "Nothing changed" in any_plant.load(GOOD.replace(",", ";"), name="copy.csv").out
    assert stored(any_plant) == 10


def test_a_changed_file_needs_replace_or_append(any_plant):
    any_plant.load(GOOD)
    assert "--replace" in any_plant.load(lifetimes(seal=TEN[:4]), status=2).err
    any_plant.load(lifetimes(seal=TEN[:4]), "--replace")
    assert stored(any_plant) == 4
    any_plant.load(lifetimes(seal=TEN[4:]), "--append")
    assert stored(any_plant) == 10
    any_plant("forget", "records.csv")
    assert stored(any_plant) == 0


def test_one_file_can_be_read_for_two_classes(plant):
    for name in "ab":
        plant.load("age,status\n5,F\n", "--set", f"asset_class={name}")
    assert stored(plant) == 2


def test_a_dry_run_writes_nothing(plant):
    assert "Would add 10 rows" in plant.load(GOOD, "--dry-run").out
    assert not (plant.folder / "wearout.db").exists()
    plant.load(GOOD)
    assert "replace 10" in plant.load(lifetimes(seal=TEN[:4]), "--dry-run", "--replace").out
    assert stored(plant) == 10


def test_the_latest_costs_win_even_when_they_go_back(any_plant):
    any_plant.load(GOOD)
    for name, cost in (("a.csv", 7), ("b.csv", 9), ("a.csv", 7)):
        any_plant.load(f"asset_class,failure_cost\nseal,{cost}\n", name=name)
        any_plant.run(COSTS)
        assert any_plant.one("classes").failure_cost == cost


def test_two_spellings_of_a_class_are_pointed_out_and_can_be_joined(plant):
    plant.load(lifetimes(**{"pump seal": TEN[:5], "Pump-Seal": TEN[5:]}))
    plant.run(COSTS)
    assert "similar_class_names" in plant.codes()
    plant("import", "records.csv", "--replace", "--value", "asset_class:Pump-Seal=pump seal")
    plant.run()
    assert plant.one("classes").n_failures == 7


def test_names_stay_text(any_plant):
    name = "x'); drop table runs;-- %s :a [red]\\N\x1b[2J"
    any_plant.load(lifetimes(**{name: TEN}))
    any_plant.run(COSTS)
    assert any_plant.one("recommendations", asset_id="007").asset_class == name
    printed = any_plant("show", "fits", "--class", name).out
    assert "[red]" in printed
    assert "\x1b" not in printed


def test_a_database_from_a_newer_version_is_refused_untouched(any_plant):
    any_plant.load(GOOD)
    any_plant.sql("update wearout_version set version_num = 'from_later'")
    before = [path.read_bytes() for path in any_plant.folder.glob("*.db")]
    for command in (["run", "--direct"], ["show"], ["import", "records.csv"], ["prune"]):
        assert "newer wearout" in any_plant(*command, status=2).err
    assert [path.read_bytes() for path in any_plant.folder.glob("*.db")] == before
    assert any_plant.sql("select * from runs") == []


def test_another_programs_tables_are_left_alone(any_plant):
    any_plant.sql("create table assets (tag text)")
    assert "[sources]" in any_plant.load(GOOD, status=2).err


@pytest.mark.parametrize(
    ("name", "as_released", "kind"),
    [
        ("age_in_years.csv", ["--set=age_unit=days"], "lifetimes"),
        ("cancelled_order.csv", ["--ignore=STATUS"], "events"),
        ("job_start_and_end.csv", ["--kind=lifetimes", "--map=status=Event"], "events"),
    ],
)
def test_a_file_that_the_first_release_misread_is_corrected_and_not_doubled(
    any_plant, name, as_released, kind
):
    path = CASES / "files" / name
    any_plant("import", path, *as_released)
    any_plant.sql("update imports set signature = null, answers = null")  # which it did not store
    done = any_plant.json("import", path)
    assert [(row.kind, row.n_rows) for row in any_plant.sql("select * from imports")] == [
        (kind, read_file(path).rows.shape[0])
    ]
    assert done["replaced"] > 0
