"""Whole columns come back from either database as they went in."""

import numpy as np
import pytest
from wearout.db import Database, bulk
from wearout.db.tables import events


@pytest.mark.parametrize("size", [1, 124, 125, 4500])
def test_columns_come_back_whole_however_few_rows_fill_them(any_plant, size):
    is_last = (lines := np.arange(size)) == size - 1
    columns = {
        "import_id": np.ones(size, int),
        "line": lines,
        "asset_class": np.array([f"é'?{n % 3}" for n in lines], object),
        "order_id": np.array([f"W{n}" if n % 7 else None for n in lines + 1], object),
        "date": np.where(
            lines == 3, np.datetime64("NaT"), np.datetime64("2020-02-28T23:59:58") + lines
        ),
        "meter": np.where(lines == size // 2, 0.1 + 0.2, np.nan),
        "cost": np.where(is_last, 0.0, np.nan),
        "location": np.where(is_last, "", None),
    }
    with (database := Database(any_plant.url)).write() as connection:
        bulk.insert_columns(connection, events, columns)
    with database.read() as connection:
        found = bulk.select_columns(connection, events)
        none = bulk.select_columns(connection, events, events.c.line < 0)
    order = np.argsort(found["line"])
    for name, values in columns.items():
        np.testing.assert_array_equal(found[name][order], values)
    assert found["wording"].tolist() == [None] * size
    assert {values.size for values in none.values()} == {0}
