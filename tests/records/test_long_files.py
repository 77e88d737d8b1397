"""The savings of memory on a long file change nothing that is read or stored."""

import numpy as np
import pandas as pd
import pytest
from wearout.db import bulk, novelty
from wearout.records import merge, read_file, result, rows, table

SIZE = 25_000


@pytest.fixture
def as_if_long(monkeypatch):
    def shrink():
        for module, name in (
            (rows, "_LONG"),
            (table, "_MOST_KNOWN"),
            (result, "_ROWS_AT_ONCE"),
            (merge, "_AT_ONCE"),
            (novelty, "_AT_ONCE"),
            (bulk, "_CHUNK"),
        ):
            monkeypatch.setattr(module, name, 4000)

    return shrink


def orders():
    """Nearly every order number is new. A few come again far down, and a few rows repeat."""
    rng, numbers = np.random.default_rng(0), np.arange(SIZE)
    numbers[-50:] = numbers[:50]
    frame = pd.DataFrame(
        {
            "order_id": [f"W{number}" for number in numbers],
            "asset_class": rng.choice(["seal", "belt"], SIZE),
            "asset_id": [f"A{n}" for n in rng.integers(0, 5000, SIZE)],
            "date": np.datetime64("2010-01-01") + rng.integers(0, 5000, SIZE),
            "event": rng.choice(["failure", "preventive"], SIZE),
            "order_status": rng.choice(["closed", "cancelled"], SIZE, p=[0.99, 0.01]),
        }
    )
    return pd.concat([frame, frame[:3], frame[:1]])


def test_the_records_and_their_digest_are_the_same(plant, as_if_long):
    name = plant.write("orders.csv", orders().to_csv(index=False))
    plain = read_file(name)
    digest = plain.digest
    as_if_long()
    lean = read_file(name)
    pd.testing.assert_frame_equal(lean.rows, plain.rows)
    assert (lean.digest, lean.notes, lean.cancelled) == (digest, plain.notes, plain.cancelled)
    assert lean.rows["meter"].to_numpy().strides == (0,)


def test_an_overlapping_export_adds_only_what_is_new(plant, as_if_long):
    as_if_long()
    frame = orders().query("order_status == 'closed'")
    plant.load(frame[:15_000].to_csv(index=False), name="first.csv")
    later = frame[10_000:].copy()
    later.iloc[:7, later.columns.get_loc("date")] += pd.Timedelta(days=1)
    told = plant.json("import", plant.write("later.csv", later.to_csv(index=False)))
    # Of the four rows that repeat the file's first ones, three match what is on record.
    assert (told["known"], told["revised"]) == (5000 - 7 + 3, 7 + 1)
    assert told["added"] == len(later) - told["known"]


def test_equal_rows_of_one_import_are_numbered_in_their_order():
    rng = np.random.default_rng(0)
    hashes, imports = rng.integers(1, 9, 200).astype(np.uint64) * 1000, rng.integers(0, 3, 200)
    expected = hashes + pd.Series(hashes).groupby([hashes, imports]).cumcount().to_numpy()
    assert merge.numbered(hashes, imports).tolist() == expected.tolist()
