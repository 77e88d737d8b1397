"""A database that a release wrote opens whole, and all that reads results works on it."""

import csv
import datetime as dt
import html
import json
import shutil
from collections import Counter

import openpyxl
import pytest
from fastapi.testclient import TestClient
from release.dumps import contents, restore
from release.recordings import RELEASES, commands
from wearout.config import load_settings
from wearout.config.labels import for_reader, for_terminal
from wearout.db import Database
from wearout.review.guard import Guard
from wearout.review.server import create_app

RECORDS = ("lifetimes", "events", "assets", "classes", "readings", "rejected_rows")
HISTORY = ("imports", "runs", "decisions")
# What `show` and `export` call each view.
VIEWS = {
    "recommendations": "current_recommendations",
    "classes": "current_classes",
    "fits": "current_fits",
    "modes": "current_mode_fits",
    "policies": "current_policies",
    "sensitivity": "current_sensitivity",
    "findings": "current_findings",
    "plan": "current_plan",
}


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture
def old(release, any_plant):
    """Gives the plant the release's files and database. Returns the rows, as yet unopened."""
    shutil.copytree(release / "inputs", any_plant.folder, dirs_exist_ok=True)
    restore(release, any_plant.url)
    return contents(any_plant.url)


def comparable(value):
    """Dates are objects in PostgreSQL, and are spelt differently in SQLite and in JSON."""
    if isinstance(value, dt.date):
        value = value.isoformat()
    if isinstance(value, str) and value[4:5] == "-" and value[:4].isdigit():
        return dt.datetime.fromisoformat(value)
    return value


def tally(rows, released):
    """The rows in any order, cut down to the columns that the released ones have."""
    assert released, "the release left nothing to compare with"
    return Counter(tuple(comparable(row[column]) for column in released[0]) for row in rows)


def assert_same(rows, released, name):
    assert tally(rows, released) == tally(released, released), name


def assert_unchanged(plant, old, names):
    now = contents(plant.url)
    for name in names:
        assert_same(now[name], old[name], name)


def assert_same_diff(plant, release):
    released = json.loads((release / "diff.json").read_text("utf-8"))
    assert not tally(released, released) - tally(plant.json("diff", 1, 2), released)


def one_asset_of_each_class(old):
    return {row["asset_class"]: row for row in old["current_recommendations"]}.values()


def as_of(old):
    return comparable(old["runs"][-1]["as_of"]).date()


def test_opening_keeps_every_row_and_column(any_plant, old):
    Database(any_plant.url, create=False)
    views = [name for name in old if name.startswith("current_")]
    assert_unchanged(any_plant, old, [*RECORDS, *HISTORY, *views])


def test_show_prints_the_released_values(any_plant, old):
    for table in (*VIEWS, *HISTORY):
        assert_same(any_plant.json("show", table), old[VIEWS.get(table, table)], table)
        assert any_plant("show", table).out


def test_explain_gives_the_released_reasons(any_plant, old):
    for row in one_asset_of_each_class(old):
        name = f"{row['asset_class']}/{row['asset_id']}"
        assert for_terminal(row["reason"]) in any_plant("explain", name).out
    for row in old["current_classes"]:
        told = any_plant.json("explain", row["asset_class"])["class"]
        for column in ("run_id", "policy", "reason", "replace_at", "cost_rate"):
            assert told[column] == row[column]


def test_diff_finds_the_released_changes(any_plant, old, release):
    assert_same_diff(any_plant, release)
    assert "failure cost" in any_plant("diff", 1, 2).out


def test_lives_are_built_from_the_old_records(any_plant, old):
    for row in one_asset_of_each_class(old):
        lives = any_plant.json("lives", row["asset_id"], "--as-of", as_of(old))
        assert lives[-1]["asset_class"] == row["asset_class"]
        assert lives[-1]["outcome"] == "in_service"


def test_a_new_plan_covers_the_classes_of_the_old_one(any_plant, old):
    planned = {row["asset_class"] for row in any_plant.json("plan", "--months", 2)}
    assert planned >= {row["asset_class"] for row in old["current_plan"]}
    assert min(row.plan_id for row in any_plant.view("plan")) > old["current_plan"][0]["plan_id"]


def test_exports_hold_every_old_row(any_plant, old):
    any_plant("export", "all.xlsx")
    book = openpyxl.load_workbook("all.xlsx")
    for table in (*VIEWS, "decisions"):
        assert book[table.capitalize()].max_row - 1 == len(old[VIEWS.get(table, table)]), table
    any_plant("export", "due.csv")
    with open("due.csv", encoding="utf-8-sig", newline="") as file:
        reasons = {row["asset_id"]: row["reason"] for row in csv.DictReader(file)}
    assert reasons == {row["asset_id"]: row["reason"] for row in old["current_recommendations"]}


def test_the_report_gives_the_released_reasons(any_plant, old, no_svg):
    any_plant("report", "report.html")
    text = html.unescape((any_plant.folder / "report.html").read_text("utf-8"))
    for row in old["current_classes"]:
        assert for_reader(row["reason"]) in text


def test_the_pages_show_the_old_results_and_decisions(old, no_svg):
    settings = load_settings()
    app = create_app(Database(settings.database), settings, Guard())
    client = TestClient(app, base_url="http://localhost")

    def page(path, query=None):
        response = client.get(path, params=query)
        assert response.status_code == 200, (path, query)
        return html.unescape(response.text)

    for path in ("/", "/recommendations", "/plan"):
        assert old["current_plan"][-1]["asset_class"] in page(path)
    for row in old["current_classes"]:
        assert for_reader(row["reason"]) in page("/class", {"name": row["asset_class"]})
    for row in one_asset_of_each_class(old):
        text = page("/asset", {"class": row["asset_class"], "id": row["asset_id"]})
        assert for_reader(row["reason"]) in text
        assert row["reviewer"] is None or row["reviewer"] in text


def test_importing_the_same_files_again_doubles_nothing(any_plant, old):
    for arguments in commands(any_plant.folder / "write.txt"):
        if arguments[0] == "import":
            assert any_plant.json(*arguments)["added"] == 0, arguments
    assert_unchanged(any_plant, old, [*RECORDS, "imports"])


def test_a_new_run_keeps_the_decisions_and_the_old_runs(any_plant, old, release):
    # Other costs, so that the run has to explain a change from the stored results.
    later = as_of(old) + dt.timedelta(days=7)
    summary = any_plant.run(None, "--config", "first.toml", as_of=later)
    assert set(summary["computed"]) == {row["asset_class"] for row in old["current_classes"]}
    assert_unchanged(any_plant, old, [*RECORDS, "imports", "decisions"])
    *earlier, newest = any_plant.json("show", "runs")
    assert_same(earlier, old["runs"], "runs")
    assert newest["status"] == "finished"
    assert_same_diff(any_plant, release)
    columns = ("asset_id", "review_decision", "reviewer", "override_policy", "override_due_date")
    reviews = [{name: row[name] for name in columns} for row in old["current_recommendations"]]
    assert_same(any_plant.json("show", "recommendations"), reviews, "reviews")


def test_a_users_own_view_on_ours_survives_the_migrations(old, any_plant):
    any_plant.sql("create view my_jobs as select asset_id, due_date from current_recommendations")
    before = sorted(map(repr, any_plant.sql("select * from my_jobs")))
    Database(any_plant.url)
    assert before
    assert sorted(map(repr, any_plant.sql("select * from my_jobs"))) == before
