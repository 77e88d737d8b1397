"""The index, and the quick writer of long sheets, give what SQL and XlsxWriter give."""

import datetime as dt
import io
from itertools import product

import openpyxl
import pytest
from support import COSTS, TEN, lifetimes, sample
from wearout.db import Database
from wearout.db.asset_index import Indexer
from wearout.db.due_counts import stored_counts
from wearout.db.indexed import IndexedResults
from wearout.db.results import Results, Tally
from wearout.db.selection import Selection
from wearout.review import long_sheets, workbook
from wearout.review.cells import number_patterns
from wearout.review.listings import Listing
from wearout.review.routes import lists, results
from wearout.review.work_list import work_list, work_page
from web import client_of, text_of

SETTINGS = COSTS + '[classes.km]\nunit = "km"\n[classes.lamp]\nblock_cost = 0.1\n'
PLACES = "asset_class,asset_id,location\nseal,003,Kühlhaus\nseal,004,KUHLHAUS\nlamp,005,Yard\n"
SELECTIONS = [
    Selection(),
    *(Selection(words) for words in ("kuhl", "SEAL 01", "none such")),
    *(Selection(action=action) for action in ("replace_now", "plan", "keep")),
    *(Selection(review=review) for review in ("none", "again", "accept", "reject")),
    *(Selection(within=days, action=action) for days, action in product((0, 60), (None, "plan"))),
    Selection(until=dt.date(2024, 5, 1), asset_class="seal"),
    Selection(location="kuhlhaus"),
    Selection(confidence="medium"),
    *(
        Selection(sort=column, descending=down)
        for column in ("asset_id", "effective_due_date", "location", "cost_of_waiting", "saving")
        for down in (False, True)
    ),
]


def assert_due_agrees(plain, quick, until):
    def counted(tallies):
        return {name: tally for name, tally in tallies.items() if tally != Tally()}

    assert plain.due_now(5) != []
    for own, limit in product((plain, quick), (0, 1, 2, 5, 500)):
        tallies, first = own.due(until, limit)
        assert (counted(tallies), first) == (counted(plain.tally(until)), plain.due_now(limit))


def assert_index_agrees(plant, indexer):
    with Database(plant.url).read() as connection:
        plain, quick = Results(connection), IndexedResults(connection, indexer)
        for selection in SELECTIONS:
            assert quick.page(selection, 2, 30) == selection.page(plain, 2, 30), selection
            jobs, page = work_list(plain, selection), work_page(quick, selection, 1, 30)
            assert (page.jobs, page.total) == (jobs[1:31], len(jobs)), selection
            assert page.cost == pytest.approx(sum(job.cost or 0 for job in jobs))
            assert quick.undated(selection) == selection.undated(plain)
        until = dt.date(2024, 6, 1)
        assert_due_agrees(plain, quick, until)
        assert quick.due_soon(until, 5) == plain.due_soon(until, 5) != []
        assert dict(quick.jobs_by_day(until)) == dict(plain.jobs_by_day(until))
        assert sorted(quick.locations()) == sorted(plain.locations())


def test_what_is_due_is_counted_in_the_table_until_a_review_or_a_date_overtakes_it(any_plant):
    def in_table():
        with Database(plant.url).read() as connection:
            assert_due_agrees(Results(connection), IndexedResults(connection, Indexer()), until)
            return set(stored_counts(connection, until))

    plant, until = any_plant, dt.date(2024, 9, 1)
    plant.load(lifetimes(seal=sample(1), twin=sample(1), belt=sample(3), km=TEN))
    plant.run(SETTINGS)
    assert in_table() >= {"seal", "twin", "belt"}
    plant("decide", "reject", "belt/002", "--by", "Planning")
    assert in_table() - {"km"} == {"seal", "twin"}
    plant.run(None, "--class", "km", as_of="2024-08-01")
    assert not in_table() & {"seal", "twin"}


def test_the_index_follows_runs_reviews_and_plans(any_plant):
    plant, indexer = any_plant, Indexer()
    plant.load(lifetimes(seal=sample(1), lamp=sample(2, 30), km=TEN))
    plant.load(lifetimes(gone=TEN), name="gone.csv")
    plant.load(PLACES, name="assets.csv")
    plant.run(SETTINGS)
    assert_index_agrees(plant, indexer)
    plant("decide", "accept", "seal", "--by", "Planning")
    plant("decide", "reject", "lamp/002", "--by", "Planning")
    plant("decide", "override", "seal/001", "--by", "Planning", "--date", "2024-02-03")
    plant("plan", "--budget", 2, "--months", 6)
    assert_index_agrees(plant, indexer)
    plant("forget", "gone.csv")
    plant.run(SETTINGS + "[classes.seal]\nfailure_cost = 12")
    plant.run(None, "--class", "km", as_of="2024-03-01")
    assert_index_agrees(plant, indexer)


def test_long_lists_show_their_start_and_lead_to_the_rest(plant, no_svg, monkeypatch):
    monkeypatch.setattr(results, "_FIRST_CLASSES", 2)
    monkeypatch.setattr(results, "_MOST_CLASSES", 2)
    monkeypatch.setattr(lists, "FIRST_JOBS", 4)
    monkeypatch.setattr(lists, "MOST_JOBS", 12)
    plant.load(lifetimes(first=TEN * 3, second=TEN * 2, third=TEN))
    plant.run(COSTS)
    client = client_of()

    def table(path, name):
        return text_of(client.get(path), f"//*[@aria-label='{name}']")

    for path, name in (("/", "Classes"), ("/plan", "By class")):
        assert "second" in table(path, name) and "third" not in table(path, name)
        assert "Show all 3" in text_of(client.get(path))
        assert "third" in table(f"{path}?all=1", name)
    assert "third" in table("/plan?class=third", "By class")
    assert "18 jobs" in (text := text_of(client.get("/work")))
    assert "the first 4 of 18" in text and "They cost 18 in all" in text
    assert table("/work?all=1", "Work list").count("Replace") == 12
    assert table("/work?class=first", "Work list").count("Replace") == 9


def test_a_long_sheet_has_the_values_and_formats_of_a_short_one(monkeypatch):
    texts = ["=1+1", " a & <b> ", "_x000D_", "one\r\ntwo", "\x07", "Kühl 😀", "x" * 40_000]
    rows = [
        [text, 3.5**-n * 1e3, 0.0123 * n, n - 2, n % 2 == 0, dt.date(2024, 1, 1 + n), None]
        for n, text in enumerate(texts)
    ]
    rows.append([None, -0.0, None, None, None, None, dt.datetime(2024, 2, 3, 4, 5)])
    columns = ["asset_id", "age", "saving", "count", "stale", "due_date", "made_at"]

    def sheets():
        tables = [Listing(name, columns, iter(rows), len(rows)) for name in ("one", "two")]
        workbook.write_workbook(file := io.BytesIO(), tables)
        book = openpyxl.load_workbook(file)
        return [
            (sheet.title, sheet.dimensions, sheet.freeze_panes, sheet.auto_filter.ref)
            for sheet in book
        ], [
            (
                pytest.approx(c.value) if c.data_type == "n" else c.value,
                c.data_type,
                c.number_format,
            )
            for sheet in book
            for row in sheet.iter_rows()
            for c in row
        ]

    monkeypatch.setattr(workbook, "_SHEET_ROWS", 5)
    monkeypatch.setattr(long_sheets, "_ROWS_AT_ONCE", 3)
    monkeypatch.setattr(long_sheets, "_MOST_KEPT", 3)
    short = sheets()
    monkeypatch.setattr(workbook, "_LONG", 1)
    long = sheets()
    assert long[0] == short[0] and len(long[0]) == 4
    assert [(getattr(v, "expected", v), *rest) for v, *rest in long[1]] == short[1]


def test_a_number_shows_three_significant_digits():
    places = {0.0: 2, 1e-30: 12, 1e-9: 11, 0.0999: 4, -0.1: 3, 1.0: 2, 99.9: 2}
    assert number_patterns(list(places), False) == [f"0.{'0' * n}" for n in places.values()]
    assert number_patterns([100.0, -1e9], False) == ["#,##0"] * 2
