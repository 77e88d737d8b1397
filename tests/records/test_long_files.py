"""The savings of memory on a long file change nothing that is read or stored."""

import numpy as np
import pandas as pd
import pytest
from wearout.db import bulk, novelty
from wearout.records import merge, read_file, result, rows, table
from wearout.records.packed import Packed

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


def test_exact_ages_are_read_as_written_with_their_units_and_faults(plant, as_if_long):
    ages = np.random.default_rng(0).uniform(1, 5000, SIZE)
    ages[-20:] = ages[:20]
    cells = [f"{age!r} h" for age in ages.tolist()]
    cells[9000], cells[17_000] = "soon", ""
    lives = pd.DataFrame({"asset_class": "seal", "age": cells, "status": "failed"})
    name = plant.write("lives.csv", lives.to_csv(index=False) + "Total,,\n")
    as_if_long()
    records = read_file(name)
    assert records.rows["age"].tolist() == np.delete(ages, [9000, 17_000]).tolist()
    assert set(records.rows["age_unit"]) == {"hours"}
    assert [row.line for row in records.rejected] == [9002, 17_002]
    assert '"soon"' in records.rejected[0].message


@pytest.mark.parametrize("odd", ["", "a\0b", "é😀", None, 7.5, b"x"])
@pytest.mark.parametrize("size", [5, 1024, 3000])
def test_packed_cells_come_back_as_they_went_in(odd, size):
    cells = [odd, *map(str, range(size - 2)), odd]
    packed = Packed(cells[:3])
    packed.extend(cells[3:])
    assert list(packed) == [packed[at] for at in np.arange(size)] == cells
    assert (len(packed), packed[-1], packed[1:4]) == (size, odd, cells[1:4])
    with pytest.raises(IndexError):
        packed[size]


@pytest.mark.parametrize("seed", range(20))
def test_merging_drops_what_a_hash_of_every_row_would(seed):
    rng = np.random.default_rng(seed)
    choices = {
        "asset_class": np.array(["seal"], object),
        "asset_id": np.array(["A", "B", "C"], object),
        "event": np.array(["failure", "preventive"], object),
        "date": np.array(["2020-01-01", "2020-01-01T08", "2021-05-05", "NaT"], "datetime64[s]"),
        "meter": np.array([np.nan, 10.0]),
        "cost": np.array([np.nan]),
    } | dict.fromkeys(("failure_mode", "order_id", "wording"), np.array([None]))
    columns = {name: rng.choice(values, 30) for name, values in choices.items()}
    log = rows.Rows(columns | {"import_id": np.sort(rng.integers(1, 4, 30)), "line": np.arange(30)})
    repeated = pd.Index(merge.identities("events", log)).duplicated(keep="last")
    assert repeated.any()
    assert merge.merged("events", log)["line"].tolist() == log["line"][~repeated].tolist()
