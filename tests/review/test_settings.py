"""Costs, settings and rules that are changed in the pages."""

import pytest
from pytest import approx
from support import COSTS, TEN, lifetimes
from wearout.config.labels import CLASS_KEYS
from wearout.config.models import ClassSettings
from wearout.review.class_form import GROUPS
from web import client_of, finished, submit, text_of, upload, values_of

pytestmark = pytest.mark.usefixtures("no_svg")
SETTINGS = "/settings?class=seal"


def seals(plant, settings=COSTS):
    plant.load(lifetimes(seal=TEN))
    plant.run(settings)
    return client_of()


def test_a_change_wins_over_the_file_says_whose_it_is_and_can_be_undone(any_plant):
    plant = any_plant
    client = seals(plant, "[defaults]\npreventive_cost = 1\n[classes.seal]\nfailure_cost = 5\n")
    page = client.get(SETTINGS)
    assert "labour. From the defaults in wearout.toml" in text_of(page)
    assert "lost output. From wearout.toml" in text_of(page)
    submit(client, page, "settings", failure_cost="12")
    assert (plant.one("classes").failure_cost, str(plant.one("classes").as_of)[:10]) == (
        12,
        "2024-01-01",
    )
    assert "lost output. Set here by Planner on" in text_of(client.get(SETTINGS))
    plant.run("[classes.seal]\npreventive_cost = 2\nfailure_cost = 7\n")
    assert (plant.one("classes").preventive_cost, plant.one("classes").failure_cost) == (2, 12)
    submit(client, client.get(SETTINGS), "undo", change="1", reviewer="Manager")
    assert plant.one("classes").failure_cost == 7
    stored = plant.sql("select author, undoes from wearout_changes order by id")
    assert [(row.author, row.undoes) for row in stored] == [("Planner", None), ("Manager", 1)]


def test_an_old_form_does_not_undo_what_another_has_changed_since(plant):
    client = seals(plant)
    old = client.get(SETTINGS)
    submit(client, old, "settings", failure_cost="12")
    submit(client, old, "settings", preventive_cost="2")
    assert (plant.one("classes").preventive_cost, plant.one("classes").failure_cost) == (2, 12)
    assert "Nothing was changed" in text_of(submit(client, client.get(SETTINGS), "settings"))


def test_each_form_of_value_reaches_the_advice(plant):
    client = seals(plant, COSTS + "block_cost = 0.2")
    typed = {
        "block_cost": "",
        "opportunity.cost": "0.5",
        "opportunity.mean_interval": "30",
        "policies": ["", "age", "next_opportunity"],
        "current_policy": "age",
        "current_interval": "700",
        "merge_ids": "true",
        "observed_from": "2001-02-03",
    }
    submit(client, client.get(SETTINGS), "settings", typed)
    assert (plant.one("classes").policy, plant.one("classes").current_interval) == (
        "next_opportunity",
        700,
    )
    assert plant.view("policies", policy="block") == []
    shown = values_of(client.get(SETTINGS), "settings")
    assert {key: shown[key] for key in typed} == {
        key: value if isinstance(value, list) else [value] for key, value in typed.items()
    }
    assert "failure" not in plant("show", "changes").out


def test_the_form_has_every_class_key_but_the_size_of_the_sensitivity_table():
    keys = {key for group in GROUPS.values() for key in group}
    assert keys == {*CLASS_KEYS, "policies"}
    assert {key.split(".")[0] for key in keys} == set(ClassSettings.model_fields) - {"sensitivity"}


@pytest.mark.parametrize(
    ("key", "text", "told"),
    [
        ("failure_cost", "1e308", "too large"),
        ("failure_cost", "-3", "Failure cost: it must be greater than 0"),
        ("failure_cost", "3.200", "which some read as 3200"),
        ("failure_cost", "nan", "must be a number"),
        ("opportunity.cost", "1", "Mean time between stops: it is needed too"),
        ("new_unit_price", "9", "part of “Planned replacement cost”"),
        ("observed_from", "0027-01-01", "Check the year"),
    ],
)
def test_a_bad_value_is_refused_and_stays_in_the_form(plant, key, text, told):
    client = seals(plant)
    page = submit(client, client.get(SETTINGS), "settings", {key: text, "family": "x"}, 400)
    assert told in text_of(page)
    assert [values_of(page, "settings")[name] for name in (key, "family")] == [[text], ["x"]]
    assert plant.json("show", "changes") == []


def test_a_new_unit_does_not_silently_give_an_interval_another_meaning(plant):
    client = seals(plant, COSTS + "current_interval = 730")
    page = submit(client, client.get(SETTINGS), "settings", unit="months", status=400)
    assert "still in days: Today's interval" in text_of(page)
    submit(client, page, "settings", unit_is_meant="1")
    assert (plant.one("classes").unit, plant.one("classes").current_interval) == ("months", 730)


def test_no_url_query_or_path_can_be_set(plant):
    client = seals(plant)
    given = dict.fromkeys(("database", "sources", "sources.a.url", "notify"), "sqlite:///other.db")
    for path, form in (SETTINGS, "settings"), ("/costs", "costs"):
        submit(client, client.get(path), form, given)
    assert plant.json("show", "changes") == []


def test_values_that_clash_across_layers_stop_that_class_alone_until_corrected(plant):
    client = seals(plant)
    submit(client, client.get(SETTINGS), "settings", preventive_cost="3", new_unit_price="2")
    page = submit(client, client.get(SETTINGS), "undo", change="1")
    assert "“Price of a new unit” is part of “Planned replacement cost”" in text_of(page)
    assert plant.one("classes").stale
    submit(client, page, "undo", change="2")
    assert not plant.one("classes").stale
    for _ in range(2):
        plant.run(COSTS + "current_interval = 9\n[classes.seal]\ncurrent_policy = 'run_to_failure'")
    assert plant.one("classes").current_interval is None


def test_a_what_if_is_kept(plant):
    client = seals(plant)
    page = client.get("/class?name=seal&preventive_cost=1&failure_cost=9&block_cost=&shape=")
    tried = text_of(page, "//*[@id='trial']").split()[5]
    submit(client, page, "keep")
    assert plant.one("classes").replace_at == approx(float(tried), abs=0.5)
    assert [(c["setting"], c["value"]) for c in plant.json("show", "changes")] == [
        ("failure_cost", 9)
    ]


@pytest.mark.parametrize(
    "value", ["1e308", "1e15", "1e-12", "1e-300", "inf", "0", "-1", "0.05", "200"]
)
def test_no_what_if_breaks_the_page(plant, value):
    client = seals(plant)
    for key in ("failure_cost", "preventive_cost", "block_cost", "repair_cost", "shape"):
        page = client.get("/class", params={"name": "seal", key: value})
        assert text_of(page, "//*[@id='what-if']/p[@id='trial' or @role='alert']"), key


def test_a_fault_in_the_file_is_told_and_stops_runs_until_it_is_corrected(plant):
    client = seals(plant)
    plant.write("wearout.toml", "[defaults]\nfailure_cots = 5")
    assert "failure_cots is not a setting" in text_of(client.get("/"))
    client.post("/run", data=client.form)
    assert "did not finish" in text_of(finished(client))
    plant.write("wearout.toml", COSTS.replace("5", "8"))
    client.post("/run", data=client.form)
    assert finished(client).url.path == "/"
    assert plant.one("classes").failure_cost == 8


def test_rules_from_the_pages_go_before_the_file_s_and_hold_on_the_command_line(plant):
    plant.write("wearout.toml", '[[rules]]\ncontains = "seal"\nasset_class = "s"\nevent = "repair"')
    client, texts = client_of(), ["seal <b>leak</b>", "seal leaks", "seal check", "belt torn"]
    rows = "".join(f"P-{n},2020-01-2{n},{text}\n" for n, text in enumerate(texts))
    page = upload(client, "orders.csv", "Equipment,Date,Description\n" + rows)
    page = submit(client, page, "check", load="1")
    count = client.get("/rules/count", params={"contains": "seal, leak"})
    assert "<b>2 orders</b> match" in count.text
    assert "<b>leak" not in count.text
    refused = submit(client, page, "rule", contains="seal, leak", status=400)
    assert values_of(refused, "rule")["contains"] == ["seal, leak"]
    page = submit(client, page, "rule", contains="seal, leak", event="failure")
    assert [rule["matches"] for rule in plant.json("rules")["rules"]] == [2, 3]
    assert "failure at" in str(plant.json("lives", "P-1"))
    submit(client, page, "undo", change="1")
    assert [rule["matches"] for rule in plant.json("rules")["rules"]] == [3]
