"""CSV files and workbooks."""

import csv
import datetime as dt

import openpyxl
from pytest import approx
from support import COSTS, TEN, lifetimes


def test_exports_have_real_dates_and_numbers_and_no_formulas(plant):
    plant.load(lifetimes(**{"=1+1": TEN}))
    plant.run(COSTS)
    plant("decide", "accept", "008", "--by=@planner", "--note=-1\x07")
    plant("export", "out.xlsx")
    plant("export", "out.csv")
    book = openpyxl.load_workbook(plant.folder / "out.xlsx")
    head, *rows = book["Recommendations"].iter_rows()
    row = next(
        dict(zip((c.value for c in head), r, strict=True)) for r in rows if r[1].value == "008"
    )
    assert (row["asset_class"].value, row["asset_class"].data_type) == ("=1+1", "s")
    assert (row["due_date"].value, row["replace_at"].value) == (
        dt.datetime(2024, 5, 22),
        approx(442.26, abs=0.01),
    )
    assert row["saving"].number_format == "0.0%"
    with (plant.folder / "out.csv").open(encoding="utf-8-sig") as file:
        row = next(r for r in csv.DictReader(file) if r["asset_id"] == "008")
    assert (row["asset_class"], row["reviewer"], row["due_date"]) == (
        "'=1+1",
        "'@planner",
        "2024-05-22",
    )
    assert "cannot be written" in plant("export", "nowhere/out.csv", status=2).err
