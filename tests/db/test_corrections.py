"""A later import corrects an earlier one, and never counts beside it unnoticed."""

import pandas as pd
import pytest
from support import COSTS
from wearout.config import load_settings
from wearout.db import Database, inputs

# Four pumps, each fitted and then failing every 200 days or so.
LOG = pd.DataFrame(
    {
        "Order": f"00{asset}{life}",
        "Part": "seal",
        "Equipment": f"P-{asset}",
        "Date": pd.Timestamp("2021-01-01") + pd.Timedelta(days=asset * 9 + life * (190 + life)),
        "Event": "failure" if life else "install",
    }
    for asset in range(1, 5)
    for life in range(6)
)
BARE = LOG.drop(columns="Order")
FAILURES = 20


def load(plant, frame, *flags, name="first.csv", **csv):
    return plant.load(frame.to_csv(index=False, **csv), *flags, name=name)


def changed(frame, row, **values):
    frame = frame.copy()
    frame.loc[row, list(values)] = list(values.values())
    return frame


def outcome(plant, settings=""):
    plant.run(COSTS + settings)
    failures = {row.asset_class: row.n_failures for row in plant.view("classes")}
    return failures, len(plant.view("recommendations"))


@pytest.mark.parametrize(
    ("frame", "wrong", "right"),
    [
        (
            BARE.assign(Tag=LOG.Equipment + "x"),
            ["--map=asset_id=Tag"],
            ["--map=asset_id=Equipment"],
        ),
        (
            BARE.assign(Raised=LOG.Date - pd.Timedelta(days=9)),
            ["--map=date=Raised"],
            ["--map=date=Date"],
        ),
        (BARE, ["--value=asset_id:P-1=Pump"], ["--fresh"]),
        (BARE, ["--value=event:install=failure"], ["--value=event:install=install"]),
    ],
    ids=["id", "date", "name", "word"],
)
def test_the_same_file_with_other_flags_is_a_correction(any_plant, frame, wrong, right):
    load(any_plant, frame, *wrong)
    assert "they replace 24 earlier rows" in load(any_plant, frame, *right).out
    assert outcome(any_plant) == ({"seal": FAILURES}, 4)


def test_the_same_file_can_be_read_for_two_columns_of_dates(plant):
    content = "Part,Equipment,A,B\nseal,P-1,2020-01-01,2021-01-01\n"
    plant.load(content, "--map=date=A", "--set=event=install")
    plant.load(content, "--map=date=B", "--set=event=failure")
    assert plant.json("lives", "P-1")[0]["age"] == 366


def test_the_same_rows_for_a_second_class_say_how_to_undo_the_first(plant):
    frame = LOG.drop(columns="Part")
    load(plant, frame, "--set=asset_class=sael")
    assert "also counts as sael" in load(plant, frame, "--set=asset_class=seal").err
    load(plant, frame, "--set=asset_class=seal", "--replace")
    assert outcome(plant) == ({"seal": FAILURES}, 4)


@pytest.mark.parametrize(
    ("first", "later", "failures"),
    [
        (LOG, changed(LOG, 3, Equipment="P-2"), {"seal": 20}),
        (LOG, changed(LOG, 3, Part="belt"), {"seal": 19, "belt": 1}),
        (LOG, changed(LOG.assign(Order=LOG.Order.astype(int)), 3, Event="pm"), {"seal": 19}),
        (BARE, changed(BARE, 3, Event="pm"), {"seal": 19}),
        (BARE, BARE.assign(Date=BARE.Date + pd.Timedelta(hours=14)), {"seal": 20}),
        (changed(LOG, 3, Date=pd.Timestamp("2052-01-01")), LOG.loc[[3]], {"seal": 20}),
    ],
    ids=["asset", "part", "zeros lost", "no number", "times of day", "future date"],
)
def test_a_later_export_corrects_an_order(plant, first, later, failures):
    load(plant, first)
    load(plant, later, name="later.csv")
    assert outcome(plant)[0] == failures
    assert not plant.codes() & {"exports_disagree", "orders_merged", "future_date"}


def test_an_order_that_a_later_export_lacks_still_counts_and_is_named(plant):
    load(plant, BARE)
    load(plant, BARE.drop(index=3), name="later.csv")
    assert outcome(plant)[0] == {"seal": FAILURES}
    assert "first.csv line 5" in plant.one("findings", code="exports_disagree").message


@pytest.mark.parametrize("narrowed", ["Event == 'failure'", "Equipment > 'P-1'", "Date > '2022'"])
def test_a_narrower_export_raises_no_doubt(plant, narrowed):
    load(plant, BARE)
    load(plant, BARE.query(narrowed), name="later.csv")
    assert outcome(plant)[0] == {"seal": FAILURES}
    assert not plant.codes() & {"exports_disagree", "ids_may_collide"}


def test_orders_that_are_split_over_two_files_by_part_keep_both(plant):
    rules = "".join(f'[[rules]]\ncontains = "{n}"\nasset_class = "{n}"\n' for n in ("seal", "belt"))
    for part in ("seal", "belt"):
        load(plant, LOG.drop(columns="Part").assign(Description=part), name=f"{part}.csv")
    assert outcome(plant, rules)[0] == {"seal": FAILURES, "belt": FAILURES}


def test_two_sites_with_the_same_ids_are_pointed_out_and_can_be_parted(plant):
    sites = {"north": BARE, "south": BARE.assign(Date=BARE.Date + pd.Timedelta(days=77))}
    for name, frame in sites.items():
        load(plant, frame, name=f"{name}.csv")
    assert (outcome(plant)[1], "ids_may_collide" in plant.codes()) == (4, True)
    for name, frame in sites.items():
        load(plant, frame, f"--set=position={name}", name=f"{name}.csv")
    assert (outcome(plant), "ids_may_collide" in plant.codes()) == (({"seal": 40}, 8), False)


def test_two_files_in_two_currencies_need_a_rate(plant):
    later = LOG[12:].assign(Cost="900 SEK")
    load(plant, LOG[:12].assign(Cost="€80"))
    load(plant, later, name="later.csv")
    outcome(plant)
    assert (
        "EUR (first.csv), SEK (later.csv)"
        in plant.one("findings", code="currencies_differ").message
    )
    load(plant, later, "--value=currency:SEK=0.1", name="later.csv")
    outcome(plant)
    assert "currencies_differ" not in plant.codes()
    assert sorted(row.cost for row in plant.sql("select cost from events")) == [80] * 12 + [90] * 12


def test_an_asset_that_the_register_retires_gets_no_advice(any_plant):
    load(any_plant, LOG)
    register = "Part,Equipment,Status\nseal,P-1,Operating\nseal,P-2,Operating\n"
    any_plant.load(register)
    assert outcome(any_plant) == ({"seal": FAILURES}, 4)
    any_plant.load(register.replace("Operating", "Decommissioned"))
    assert outcome(any_plant) == ({"seal": FAILURES}, 2)
    assert "P-1, P-2" in any_plant.one("findings", code="jobs_undated").message


LAST = LOG.tail(1)


@pytest.mark.parametrize(
    ("later", "failures", "doubt"),
    [
        (LAST.assign(Date="2023-10-20"), FAILURES, None),
        (LOG[8:9].assign(Date=LOG.Date[8] + pd.DateOffset(years=1)), FAILURES, None),
        (LOG[1:2].assign(Date="2023-12-01"), FAILURES, "the earlier job does not count: 0011"),
        (LAST.assign(Equipment="P-1"), FAILURES + 1, "It counts for both: 0045"),
        (LAST.assign(Equipment="P-1", Date="2023-12-01"), FAILURES + 1, None),
    ],
    ids=["put off", "wrong year", "number used again", "moved", "another job"],
)
def test_a_number_that_may_stand_for_two_jobs_is_named(plant, later, failures, doubt):
    load(plant, LOG)
    load(plant, later, name="later.csv")
    assert outcome(plant)[0] == {"seal": failures}
    found = [row.message for row in plant.view("findings", code="order_number_in_doubt")]
    assert [doubt in text and "later.csv line 2" in text for text in found] == [True] * bool(doubt)


def test_an_order_that_comes_again_after_its_cancellation_says_how_to_restore_it(any_plant):
    load(any_plant, LOG[:-1])
    load(any_plant, LAST.assign(order_status="closed"), name="monday.csv")
    again = (
        "import",
        any_plant.write("wednesday.csv", (any_plant.folder / "monday.csv").read_text()),
    )
    assert any_plant.json(*again)["still_cancelled"] == 0
    load(any_plant, LAST.assign(order_status="cancelled"), name="tuesday.csv")
    assert any_plant.json(*again)["still_cancelled"] == 1
    any_plant("forget", "tuesday.csv")
    assert outcome(any_plant)[0] == {"seal": FAILURES}


def test_a_later_file_corrects_a_reading(plant):
    header = "asset_class,asset_id,date,signal,value\n"
    rows = (
        "seal,P-1,2023-11-01,noise,31.4\nseal,P-1,2023-11-01,heat,60\n"
        "seal,P-1,2023-12-01,noise,4\nseal,P-1,2023-12-01,noise,5\n"
    )
    plant.load(header + rows, name="first.csv")
    plant.load(header + "seal,P-1,2023-11-01,noise,3.14\n", name="later.csv")
    held = inputs.load(Database(plant.url), load_settings()).classes["seal"].rows["readings"]
    assert sorted(held["value"]) == [3.14, 4, 5, 60]
