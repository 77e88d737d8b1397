"""Notices, as a receiver on loopback gets them."""

import logging

import pytest
from support import COSTS, TEN, break_class, lifetimes


@pytest.fixture
def news(plant, receiver):
    """Runs with further settings, and returns the text of each notice that came."""
    plant.load(lifetimes(seal=TEN))

    def run(more="", status=0, cost=5):
        notify = f'[notify]\nurls = ["{receiver.url}"]\nname = "Works"\n'
        plant.write("wearout.toml", notify + COSTS.replace("5", str(cost)) + more)
        receiver.notices.clear()
        run.printed = plant("run", "--direct", "--as-of=2024-01-01", status=status)
        return [f"{notice['title']}\n{notice['message']}" for notice in receiver.notices]

    return run


def test_what_is_due_and_what_changed_is_told_once(news):
    (first,) = news()
    assert first.startswith("wearout, Works: 2 jobs newly due, new advice for 1 class")
    assert ("- 009 (seal)" in first, "- 010 (seal)" in first, "008" in first) == (True, True, False)
    assert news() == []
    (second,) = news(cost=40)
    assert ("- 008 (seal)" in second, "010" in second) == (True, False)
    assert "Before: replace at 442 days" in second


def test_small_moves_are_no_news_until_they_add_up(news):
    news()  # the best age falls by 7% at a cost of 6.3, and by 13% at 8
    assert news(cost=6.3) == []
    assert "Before: replace at 442 days" in news(cost=8)[0]


def test_a_rejected_job_is_not_announced(plant, news):
    news()
    plant("decide", "reject", "seal/008", "--by=Planning")
    assert "newly due" not in news(cost=40)[0].lower()


def test_what_stood_before_notices_were_set_up_is_no_news(plant, news):
    plant.run(COSTS)
    assert news() == []


@pytest.mark.parametrize(
    ("fault", "status", "cause"),
    [
        ('[sources.cmms]\nurl = "gone.db"\ntable = "t"', 1, "Source cmms"),
        ("failure_cots = 3", 2, "failure_cots is not a setting"),
    ],
)
def test_a_failed_run_is_told(news, receiver, fault, status, cause):
    (notice,) = news(fault, status)
    assert ("the run failed" in notice, cause in notice) == (True, True)
    assert receiver.notices[0]["type"] == "failure"


def test_a_failed_class_is_told_with_the_news(plant, news, monkeypatch):
    plant.load(lifetimes(belt=TEN), name="belts.csv")
    break_class(monkeypatch, "belt")
    (notice,) = news(status=1)
    assert ("- belt: The class could not" in notice, "010 (seal)" in notice) == (True, True)


def test_a_notice_that_is_refused_fails_nothing_and_its_news_comes_later(
    plant, news, receiver, caplog
):
    caplog.set_level(logging.DEBUG)
    receiver.status = 500
    assert news() == []
    assert "A notice was not sent. URL 1" in news.printed.err
    seen = str([news.printed, caplog.text, (plant.folder / "wearout.db").read_bytes()])
    assert ("hunter2" in seen, "tok3n" in seen) == (False, False)
    receiver.status = 200
    assert "2 jobs newly due" in news()[0]


def test_one_bad_url_does_not_stop_the_others(any_plant, receiver, monkeypatch):
    any_plant.load(lifetimes(seal=TEN))
    monkeypatch.setenv("TEAM", receiver.url)
    urls = '["env:UNSET", "nonsense://hunter2@127.0.0.1", "env:TEAM"]'
    for _ in range(2):
        warnings = any_plant.run(f"{COSTS}[notify]\nurls = {urls}")["warnings"]
        assert (len(warnings), len(receiver.notices)) == (2, 1)
    assert ("UNSET" in warnings[0], "hunter2" in warnings[1]) == (True, False)


def test_a_look_back_is_no_news_and_makes_none(plant, news, receiver):
    plant("forget", "records.csv")
    orders = "seal,A,2020-01-01,install\nseal,A,2023-12-01,failure\nseal,B,2022-06-01,install\n"
    plant.load("asset_class,asset_id,date,event\n" + orders)
    assert "- B (seal)" in news("shape = 3", cost=50)[0]
    receiver.notices.clear()
    plant.run(as_of="2023-11-01")
    assert (receiver.notices, "looked back" in plant("check", status=1).out) == ([], True)
    assert news("shape = 3", cost=50) == []


def test_a_slip_in_the_table_of_notices_is_told_too(plant, receiver):
    plant.write("wearout.toml", f'[notify]\nurls = "{receiver.url}"\nnmae = "Works"')
    plant("run", "--direct", status=2)
    assert "nmae" in receiver.notices[0]["message"]
