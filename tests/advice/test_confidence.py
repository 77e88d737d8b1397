"""The rule that gives a class its confidence."""

import re
from dataclasses import replace

import decisions
import numpy as np
import pytest
from simulated import fit_all
from support import COSTS, HERE, TEN, lifetimes, sample
from wearout.advice.stages import advise_class
from wearout.config.findings import Code, Finding


def test_confidence_grows_with_the_evidence(plant):
    plant.load(lifetimes(low=TEN[4:], medium=TEN, high=sample(1, 200), none=TEN[7:]))
    plant.run(COSTS)
    assert all(row.confidence == row.asset_class for row in plant.view("recommendations"))


def advice_with(code):
    """A class that earns high confidence, with one finding added among its records."""
    rng = np.random.default_rng(3)
    records = decisions.watched(rng, rng.weibull(3, 400), 3)
    (fitted,) = fit_all([records])
    assert advise_class(fitted).confidence == "high"
    return advise_class(replace(fitted, findings=(Finding(code, "Added."),)))


@pytest.mark.parametrize("code", Code)
def test_a_finding_lowers_the_confidence_just_as_the_manual_marks_it(code):
    manual = (HERE.parent / "docs" / "findings.md").read_text("utf-8")
    mark = re.search(rf"^\| `{code}`( [†‡])? \|", manual, re.MULTILINE)[1]
    assert advice_with(code).confidence == {None: "high", " †": "low", " ‡": "medium"}[mark]


def test_lives_beside_work_orders_lower_the_confidence(plant):
    plant.load(lifetimes(seal=sample(1, 200)))
    plant.load("asset_class,asset_id,date,event\nseal,001,2023-06-01,install\n", name="orders.csv")
    plant.run(COSTS)
    summary = plant.one("classes")
    assert summary.confidence == "low"
    assert "lives_may_be_doubled" in summary.confidence_reason
