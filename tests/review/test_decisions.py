"""Accepting, overriding and rejecting recommendations."""

import pytest
from support import COSTS, TEN, lifetimes

BY = ("--by", "Planner")


def test_the_latest_decision_applies_and_all_survive_reruns_and_pruning(any_plant):
    plant = any_plant
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    plant("decide", "reject", "010", *BY)
    plant("decide", "accept", "010", *BY)
    plant("decide", "accept", "seal", *BY)
    plant("decide", "override", "seal/008", *BY, "--date", "2024-02-01", "--note", "Next stop")
    plant("decide", "override", "009", *BY, "--policy", "run_to_failure")
    plant.run(COSTS.replace("5", "5.1"))
    plant("prune", "--keep", 1)
    moved, kept, accepted = (
        plant.one("recommendations", asset_id=a) for a in ("008", "009", "010")
    )
    assert (str(moved.effective_due_date), moved.review_note) == ("2024-02-01", "Next stop")
    assert (kept.policy, kept.effective_policy, kept.effective_due_date) == (
        "age",
        "run_to_failure",
        None,
    )
    assert accepted.review_decision == "accept"
    assert len(plant.json("show", "decisions")) == 5
    assert plant.view("recommendations", needs_review=True) == []
    plant.run(COSTS.replace("5", "12"))
    assert len(plant.view("recommendations", needs_review=True)) == 10


def test_a_set_date_lapses_once_the_part_is_replaced(any_plant):
    plant, head = any_plant, "asset_class,asset_id,date,event\n"
    plant.load(
        head + "seal,A,2020-01-01,install\nseal,A,2022-01-01,failure\nseal,B,2022-06-01,install\n"
    )
    plant.run(COSTS + "shape = 3")
    plant("decide", "override", "seal", *BY, "--date", "2024-02-01")
    plant.load(head + "seal,A,2024-02-01,preventive\n")
    plant.run(as_of="2024-02-05")
    done, waiting = (plant.one("recommendations", asset_id=name) for name in "AB")
    assert (done.effective_due_date, done.needs_review) == (done.due_date, True)
    assert str(waiting.effective_due_date) == "2024-02-01"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("override 008", "needs a policy or a date"),
        ("accept 008 --date 2024-01-01", "only an override"),
        ("override 008 --date tomorrow", "2024-03-31"),
        ("override 008 --policy block", 'no costs for a policy "block"'),
        ("accept 099", "no result"),
    ],
)
def test_a_bad_decision_is_refused(plant, arguments, message):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    assert message in plant("decide", *arguments.split(), *BY, status=2).err
