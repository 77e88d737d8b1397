"""Every output leads with the saving against today, after review."""

import numpy as np
import openpyxl
import pandas as pd
from habits import Habits
from pytest import approx
from support import TEN, lifetimes
from wearout.db import Database
from wearout.db.results import read_results
from wearout.flows.artifact import summary_markdown

LATE = Habits(3).at(2, scatter=0.02)
SETTINGS = """currency = "EUR"
[defaults]
preventive_cost = 400
failure_cost = 2000
[classes.doubtful]
shape = 9
"""


def run(plant):
    rng = np.random.default_rng(0)
    habits = {"seal": LATE, "belt": Habits(3), "doubtful": Habits(3)}
    orders = pd.concat(h.orders(rng).assign(asset_class=name) for name, h in habits.items())
    plant.load(orders.to_csv(index=False))
    vague = [(age, status.replace("in_service", "censored")) for age, status in TEN]
    plant.load(lifetimes(vague=vague), name="vague.csv")
    return plant.run(SETTINGS, as_of="2026-12-01")


def saving_of(plant, name, view="classes", **equal):
    return plant.one(view, asset_class=name, **equal).expected_saving_over_current_per_year


def headline(plant):
    """The sentences of the workbook's summary, as one text, and its figures by name."""
    plant("export", "out.xlsx")
    rows = [row[:2] for row in openpyxl.load_workbook(plant.folder / "out.xlsx")["Summary"].values]
    text = " ".join(label for label, value in rows if label and value is None)
    return text, [value for _, value in rows if value is not None]


def test_every_output_has_the_same_headline_with_doubt_and_ignorance_apart(plant):
    run(plant)
    sure = saving_of(plant, "seal") + saving_of(plant, "belt")
    sentence = f"is expected to save {round(sure, -2):,.0f} EUR a year ("
    text, figures = headline(plant)
    assert approx(sure) in figures
    assert f"{round(saving_of(plant, 'doubtful'), -2):,.0f} EUR a year against today rests" in text
    assert "practice is unknown for vague" in text
    with read_results(Database(plant.url)) as results:
        artifact = summary_markdown(results, "")
    printed = plant("run", "--direct", "--as-of=2026-12-01").out
    assert [sentence in output for output in (text, artifact, printed)] == [True] * 3
    plant("report", "report.html")
    report = (plant.folder / "report.html").read_text("utf-8")
    assert f"{round(sure, -2):,.0f} EUR" in report
    assert "low confidence" in report


def test_rejected_advice_saves_nothing(any_plant):
    plant = any_plant
    run(plant)
    belt, one = saving_of(plant, "belt"), saving_of(plant, "belt", "recommendations", asset_id="A1")
    assert one == approx(belt / 40)
    plant("decide", "reject", "seal", "--by=Planning")
    plant("decide", "reject", "belt/A1", "--by=Planning")
    plant("decide", "override", "belt/A2", "--by=Planning", "--date=2027-03-01")
    text, figures = headline(plant)
    assert approx(belt - one) in figures
    assert "counts as no saving" in text


def test_a_rejected_class_is_planned_as_it_is_run_today(plant):
    run(plant)
    plant("decide", "reject", "seal", "--by=Planning")
    plant("plan", "--months=120")
    (decade,) = plant.sql("select * from current_plan where asset_class = 'seal' and month is null")
    assert decade.spend == approx(400 * LATE.cost_today() * 40 * 3652.5, rel=0.12)
    assert decade.planned > 30


def test_a_currency_is_a_short_label(plant):
    plant.write("wearout.toml", 'currency = "<script>alert(1)</script>"')
    assert "currency" in plant("run", "--direct", status=2).err
