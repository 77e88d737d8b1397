"""`[[rules]]` take a part and a job out of an order's text."""

import json
import sqlite3
from pathlib import Path

import excavators
import pandas as pd
import pytest
from support import COSTS, reference
from wearout.advice import advise
from wearout.records.text_rules import folded, pattern_of

ORDERS = """\
Equipment,Date,Description
P-1,2019-02-11,Installed new seal
P-1,2021-01-20,"SEAL LEAKING, replaced"
P-1,2021-03-01,Belt snapped
P-1,2022-01-05,Inspect seal: no leak
P-1,2023-06-02,Seal leaks badly
P-1,2023-07-02,Painted the guard
"""
RULES = [
    {"contains": ["inspect"], "event": "ignore"},
    {"contains": ["install", "seal"], "asset_class": "seal", "event": "install"},
    {"contains": ["seal", "leak"], "asset_class": "seal", "event": "failure"},
]
BELTS = {"column": "Description", "contains": ["belt"], "asset_class": "belt", "event": "failure"}


def settings(*rules):
    def table(rule):
        return "[[rules]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in rule.items())

    return COSTS + "".join(map(table, rules))


def failures(plant):
    return {row.asset_class: row.n_failures for row in plant.view("classes")}


@pytest.mark.parametrize(
    ("term", "text", "matches"),
    [
        ("leak", "LEAKING badly", True),
        ("replace", "replacing", True),
        ("fit", "fitted", True),
        ("seal", "sealant", False),
        ("pin", "spindle", False),
        ("hyd*", "hydraulic", True),
        ("a/c|aircon", "check A/C.", True),
        ("change out", "CHANGEOUT", True),
        ("PM01", "PM011", False),
        ("(a+)+", "aaaa", False),
        ("öl", "ÖL wechseln", True),
    ],
)
def test_a_term_matches_whole_words_with_their_endings(term, text, matches):
    assert bool(pattern_of(term).search(folded(text))) == matches


def test_changed_rules_apply_with_no_new_import(any_plant):
    any_plant.load(ORDERS)
    any_plant.run(settings(*RULES))
    assert failures(any_plant) == {"seal": 2}
    assert "2 orders of 6" in any_plant.one("findings", code="orders_unmatched").message
    any_plant.run(settings(BELTS, *RULES[1:]))  # the inspection now passes for a leak
    assert (set(failures(any_plant)), failures(any_plant)["seal"]) == ({"belt", "seal"}, 3)
    any_plant.run(settings(*RULES))
    assert failures(any_plant) == {"seal": 2}


def test_the_report_says_what_each_rule_catches_and_what_is_left(plant):
    plant.write("wearout.toml", settings(*RULES))
    assert "66% are covered" in plant.load(ORDERS).out
    report = plant.json("rules")
    assert [(rule["matches"], rule["decides"]) for rule in report["rules"]] == [
        (1, 1),
        (1, 1),
        (3, 3),
    ]
    assert (report["covered"], report["ignored"], report["unmatched"]) == (3, 1, 2)
    assert {word for word, _ in report["words"]} == {"belt", "snapped", "painted", "guard"}
    narrowed = plant("rules", "--word=belt").out
    assert ("belt snapped" in narrowed, "guard" in narrowed) == (True, False)


def test_lives_show_the_text_and_the_rule_behind_each_event(plant):
    plant.write("wearout.toml", settings(*RULES))
    plant.load(ORDERS)
    ending = plant.json("lives", "P-1")[0]["orders"][-1]
    assert ending.endswith('line 3): "SEAL LEAKING, replaced", by rule 3 (seal + leak)')


def test_overlapping_exports_of_text_count_each_order_once(plant):
    plant.load(ORDERS)
    assert (
        "6 were already on record"
        in plant.load(ORDERS + "P-1,2023-12-01,seal leak", name="b.csv").out
    )
    plant.run(settings(*RULES))
    assert failures(plant) == {"seal": 3}


def test_a_class_whose_orders_mostly_have_no_event_is_of_low_confidence(plant):
    plant.load(ORDERS + "P-1,2020-01-01,seal renewed\n")
    plant.run(settings(*RULES, {"contains": ["seal"], "asset_class": "seal"}))
    assert "events_unknown" in plant.codes(asset_class="seal")


def test_a_rule_for_a_column_that_no_order_has_is_pointed_out(plant):
    plant.load(ORDERS)
    plant.run(settings(*RULES, BELTS | {"column": "Descripton"}))
    assert 'Did you mean "Description"' in plant.one("findings", code="rule_unused").message


def test_rules_hold_for_a_source_and_for_a_dataframe(plant):
    frame = pd.read_csv(plant.write("orders.csv", ORDERS))
    with sqlite3.connect(plant.folder / "cmms.db") as connection:
        frame.to_sql("orders", connection, index=False)
    plant.run(settings(*RULES) + '[sources.cmms]\nurl = "sqlite:///cmms.db"\ntable = "orders"')
    assert failures(plant) == {"seal": 2}
    assert list(advise(frame, rules=RULES, preventive_cost=1, failure_cost=5)) == ["seal"]


def test_thirty_rules_take_the_excavators_to_advice_by_part(plant):
    path = Path(reference("excavators.csv"))
    plant("import", path)
    assert plant.run(excavators.RULES.read_text(), as_of="2011-12-01")["failed"] == {}
    assert excavators.RULES.read_text().count("[[rules]]") <= 30
    assert {row.asset_class for row in plant.view("classes")} == set(excavators.LABELS)
    assert "high" not in {row.confidence for row in plant.view("classes")}
    parts, jobs = excavators.agreement(excavators.compared(path.parent))
    assert (parts.size > 4000, parts.mean() > 0.8, jobs.mean() > 0.9) == (True, True, True)
