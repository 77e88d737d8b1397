"""wearout's database beside other programs' tables, other users, and in awkward places."""

import os
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest
from release.dumps import contents, restore
from release.recordings import RELEASES
from support import COMMAND, COSTS, TEN, lifetimes
from wearout.config import load_settings
from wearout.db import Database
from wearout.db.migrations import HEAD
from wearout.db.sqlite_files import uri


def versions(plant, table):
    return [row.version_num for row in plant.sql(f"select * from {table}")]


@pytest.mark.parametrize("theirs", [[], ["0001"], ["3f2a9c"]])
def test_another_programs_versions_are_neither_read_nor_written(any_plant, theirs):
    any_plant.sql("create table alembic_version (version_num varchar(32) primary key)")
    any_plant.sql("create table invoices (id int)")
    for version in theirs:
        any_plant.sql("insert into alembic_version values (:version)", version=version)
    any_plant.load(lifetimes(seal=TEN))
    assert versions(any_plant, "alembic_version") == theirs
    assert versions(any_plant, "wearout_version") == [HEAD]


@pytest.mark.parametrize("release", RELEASES[:2], ids=lambda folder: folder.name)
@pytest.mark.parametrize("shared", ["no", "beside ours", "over ours"])
def test_an_old_database_moves_its_version_and_leaves_the_others(any_plant, release, shared):
    restore(release, any_plant.url)
    if shared == "over ours":
        any_plant.sql("delete from alembic_version")
    if shared != "no":
        any_plant.sql("create table invoices (id int)")
        any_plant.sql("insert into alembic_version values ('3f2a9c')")
    Database(any_plant.url)
    found = contents(any_plant.url)
    assert found["wearout_version"] == [{"version_num": HEAD}]
    assert found.get("alembic_version") == (None if shared == "no" else [{"version_num": "3f2a9c"}])


def test_another_programs_sqlite_file_keeps_its_journal_mode(plant):
    plant.sql("create table invoices (id int)")
    plant.load(lifetimes(seal=TEN))
    assert plant.sql("pragma journal_mode")[0].journal_mode == "delete"


def as_reader(*command):
    """Root is held to file modes once it has dropped the right to override them."""
    drop = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    command = [*(drop if os.geteuid() == 0 else []), *map(str, command)]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture
def read_only():
    with tempfile.TemporaryDirectory() as folder:

        def copy(files):
            for file in files:
                Path(shutil.copy(file, folder)).chmod(0o444)
            os.chmod(folder, 0o555)
            return Path(folder, "wearout.db")

        yield copy


def test_any_tool_can_read_with_read_access_alone(plant, read_only):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    path = read_only(plant.folder.glob("wearout.db*"))
    query = "select count(*) from current_recommendations"
    script = f"import sqlite3; print(*sqlite3.connect('{path}').execute('{query}').fetchone())"
    assert as_reader(COMMAND[0], "-c", script).stdout == "10\n"


def test_wearout_reads_a_lone_read_only_copy_and_says_why_it_cannot_write(plant, read_only):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    path = read_only([plant.folder / "wearout.db"])
    assert "442" in as_reader(*COMMAND, "show", "classes", "--database", path).stdout
    refused = as_reader(*COMMAND, "decide", "accept", "seal", "--by=A", "--database", path)
    assert (refused.returncode, "needs write access" in refused.stderr) == (1, True)


def test_a_reader_that_stays_open_does_not_stop_a_run(plant):
    plant.load(lifetimes(seal=TEN))
    with closing(sqlite3.connect("wearout.db", isolation_level=None)) as reader:
        reader.execute("begin")
        reader.execute("select * from lifetimes").fetchone()
        assert plant.run(COSTS + "[limits]\nlock_seconds = 1")["computed"] == ["seal"]


@pytest.mark.parametrize("name", ["a%20b", "what?", "#1 ü", "100%"])
def test_any_folder_can_hold_the_database_and_a_source(plant, monkeypatch, name):
    (plant.folder / "a b").mkdir()
    (folder := plant.folder / name).mkdir()
    with closing(sqlite3.connect(folder / "cmms.db", isolation_level=None)) as cmms:
        cmms.execute("create table t as select 'seal' asset_class, 5 age, 'failed' status")
    (config := folder / "wearout.toml").write_text('[sources.a]\nurl = "cmms.db"\ntable = "t"')
    plant("run", "--direct", "--config", config)
    assert [path.parent for path in plant.folder.rglob("wearout.db")] == [folder]
    monkeypatch.setenv("WEAROUT_DATABASE", load_settings(config).database)  # as for a served run
    assert len(plant.json("show", "runs")) == 1
    assert len(plant.json("show", "runs", "--database", folder / "wearout.db")) == 1


def test_a_unc_path_names_no_host_and_gets_no_wal(plant):
    share = PureWindowsPath(r"\\localhost\plant data\w.db")
    assert uri(share, "mode=ro") == "file:////localhost/plant%20data/w.db?mode=ro"
    assert uri(PureWindowsPath(r"C:\a%20b\w.db"), "mode=ro") == "file:///C:/a%2520b/w.db?mode=ro"
    plant.load(lifetimes(seal=TEN), "--database", f"sqlite:////{plant.folder}/wearout.db")
    assert plant.sql("pragma journal_mode")[0].journal_mode == "delete"


@pytest.mark.parametrize(
    "settings",
    [
        '[sources.a]\ntable = "t"\nurl = "oracle://scott/hunter2secret@127.0.0.1"',
        '[sources.a]\ntable = "t"\nurl = "oracle://scott/hunter2secret@127.0.0.1:1521/orcl"',
        '[sources.a]\ntable = "t"\nurl = "scott/hunter2secret@127.0.0.1"',
        '[sources.a]\ntable = "t"\nurl = "postgresql://me:a@hunter2secret@127.0.0.1/x"',
        '[sources.a]\nurl = "a.db"\nquery = "select dblink(\'password=hunter2secret\', 1)"',
        '[sources.a]\nurl = "a.db"\ntable = "t"\n[dask]\naddress = "tcp://a:hunter2secret@127.0.0.1"',
    ],
)
def test_no_form_of_password_is_stored_or_printed(plant, settings):
    plant.write("wearout.toml", settings)
    printed = plant("run", "--direct", status=1 if "a.db" in settings else 2)
    assert len(stored := plant.json("show", "runs")) == 1
    assert "hunter2" not in str([printed, stored])
