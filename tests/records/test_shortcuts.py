"""Each shortcut gives what the plain way gives, on awkward input too."""

import numpy as np
import pandas as pd
import pytest
from wearout.records import coverage, spellings
from wearout.records.column_bytes import as_bytes
from wearout.records.grid import step_of_dates
from wearout.records.lookup import numbered, numbered_by_name
from wearout.records.order_kinds import EVENTS
from wearout.records.order_walk import OUTCOMES
from wearout.records.rows import Rows, is_empty

AWKWARD = [None, "", "o'clock", '"', "\\", "é", "\t", "\x7f", "', '", np.str_("a"), 1.5]


def columns(cells, seed=0):
    """Short ones, each drawn from a few of these cells."""
    rng = np.random.default_rng(seed)
    for _ in range(400):
        some = rng.choice(np.array(cells, object), rng.integers(1, 4))
        yield rng.choice(some, rng.integers(0, 6))


def test_a_digest_takes_text_as_repr_writes_it():
    for column in columns([*AWKWARD, "P-1", "P 2", "W~3", "4"]):
        assert as_bytes(column) == repr(column.tolist()).encode()


@pytest.mark.parametrize(("number", "sort"), [(numbered, False), (numbered_by_name, True)])
def test_names_are_numbered_as_pandas_numbers_them(number, sort):
    for column in columns([None, "", "b", "a", "B", "é", "10", "9"]):
        for found, wanted in zip(number(column), pd.factorize(column, sort=sort), strict=True):
            assert found.tolist() == wanted.tolist()


def test_a_simple_id_has_the_parts_that_any_id_has():
    rng = np.random.default_rng(0)
    pieces = ["P", "ab", "K", "-", "_", " ", ".", "0", "00", "1", "120", "٣", "\n"]
    ids = ["".join(rng.choice(pieces, rng.integers(1, 5))) for _ in range(5000)]
    assert sum(bool(spellings._SIMPLE.fullmatch(asset)) for asset in ids) > 100
    for asset in ids:
        assert spellings.plain_id(asset) == spellings._plain_parts(asset)


def test_a_log_starts_after_the_last_surprising_gap_among_its_first_days():
    rng, moved = np.random.default_rng(0), 0
    for _ in range(300):
        gaps = np.ceil(rng.pareto(rng.choice([0.5, 1, 3]), rng.integers(1, 200)))
        days = gaps.cumsum()
        tried = range(1, min(days.size // 5 + 1, 30, days.size - 1) + 1)
        late = [i for i in tried if coverage._surprise(days[i:][:30], gaps[i]) > 7]
        assert coverage._steady_start(days) == days[max(late, default=0)]
        moved += bool(late)
    assert moved > 20


def test_dates_that_only_begin_on_the_first_of_a_month_have_no_step():
    months = np.arange("2020-01", "2022-01", dtype="datetime64[M]").astype("datetime64[s]")
    assert step_of_dates(months) == pytest.approx(365.25 / 12)
    assert step_of_dates(np.append(months, np.datetime64("2022-01-15", "s"))) == 1


def test_an_answer_about_a_column_is_not_given_for_another():
    rows = Rows({"outcome": np.array(["failed", "removed"], object)})
    rows.says("outcome", "failed")[:] = False
    turned = rows.having(outcome=rows["outcome"][::-1])
    assert rows.says("outcome", "failed").tolist() == [True, False]
    assert turned.says("outcome", "failed").tolist() == [False, True]
    assert rows.says("outcome", "failed").tolist() == [True, False]


def test_a_column_is_empty_only_if_every_cell_is():
    assert is_empty(np.broadcast_to(np.array([None]), 5))
    assert not is_empty(np.broadcast_to(np.array([1.0]), 5))
    assert not is_empty(np.array([None, "a"]))


def test_every_event_has_a_kind():
    assert set(EVENTS) == {*OUTCOMES, "meter"}
