"""The schedule, from the command to the views, the work list and the forecast."""

import csv
from collections import Counter

import numpy as np
import openpyxl
import pytest
import scheduling
from pytest import approx
from support import COSTS, lifetimes, sample
from wearout.db import Database, asset_columns, plans
from wearout.db.results import Results, read_results
from wearout.flows.planning import make_plan
from wearout.planning import fleet_forecast, planner
from wearout.planning.forecast import _range
from web import client_of, submit, text_of

SETTINGS = """
[classes.seal]
preventive_cost = 100
failure_cost = 900
planned_hours = 4
spare_lead_time = 60
[classes.lamp]
preventive_cost = 50
failure_cost = 60
block_cost = 10
planned_hours = 0.5
last_block = 2022-06-01
"""
BY = "--by", "Planning"


@pytest.fixture
def backlog(plant):
    plant.load(lifetimes(seal=sample(0, 36), lamp=sample(1, 40, 4)))
    plant.run(SETTINGS)
    return plant


def loads(rows, column):
    totals = Counter()
    for row in rows:
        totals[row.scheduled_date and row.scheduled_date[:7]] += getattr(row, column)
    return {month: total for month, total in totals.items() if month}


def dates(plant, **equal):
    return {(r.asset_class, r.asset_id): r.scheduled_date for r in plant.view("schedule", **equal)}


def work(plant, *flags):
    plant("export", "jobs.csv", "--table", "work_list", *flags)
    with open(plant.folder / "jobs.csv") as file:
        return {(row["asset_class"], row["asset_id"]): row for row in csv.DictReader(file)}


def test_with_no_limits_the_schedule_is_the_due_dates(backlog):
    backlog("plan")
    rows, due = backlog.view("schedule"), backlog.view("recommendations")
    assert len(rows) == sum((row.effective_due_date or "9") < "2025" for row in due) > 20
    assert {(row.scheduled_date == row.due_date, row.delay_cost) for row in rows} == {(True, 0)}


def test_the_columns_that_a_plan_leaves_unread_do_not_change_it(backlog, monkeypatch):
    def planned():
        with read_results(Database(backlog.url)) as results:
            return make_plan(results)

    for decision in (), ("override", "seal/001", "--date", "2024-02-03"), ("reject", "lamp/002"):
        if decision:
            backlog("decide", *decision, *BY)
        quick = planned()
        with monkeypatch.context() as patch:
            patch.setattr(plans, "FOR_LIMITS", ())
            patch.setattr(Results, "empty_asset_columns", lambda _: set())
            assert quick == planned()


def test_a_plan_is_the_same_if_workers_start_on_it_while_it_is_read(any_plant, monkeypatch):
    any_plant.load(lifetimes(**{f"seal-{n}": sample(n, 12) for n in range(5)}))
    any_plant.load("asset_class,age,failed\nseal-1a,100,1\nseal-1a,150,1\n", name="no_ids.csv")
    any_plant.run(COSTS)
    monkeypatch.setattr(fleet_forecast, "_CLASSES_AT_ONCE", 1)
    with read_results(Database(any_plant.url)) as results:
        whole = make_plan(results)
        monkeypatch.setattr(fleet_forecast, "_LARGE_FLEET", 1)
        monkeypatch.setattr(asset_columns, "_ROWS_AT_ONCE", 5)
        assert make_plan(results, workers=2) == whole
        read = {one.asset_class: len(one.assets) for one in plans.reviewed_classes(results, {})}
        assert read == {n: results.count("recommendations", asset_class=n) for n in read}
        assert read["seal-1a"] == 0 < read["seal-2"] and sum(read.values()) == results.n_assets()


def test_no_limit_is_passed_a_block_moves_as_one_and_the_rest_follows(backlog):
    said = backlog("plan", "--budget", 400, "--hours", 24).out
    rows = backlog.view("schedule")
    assert max(loads(rows, "cost").values()) <= 400 and max(loads(rows, "hours").values()) <= 24
    assert len(set(dates(backlog, asset_class="lamp").values()) - {None}) == 1
    assert "gap to the solver's bound" in said and "Another 10% of budget" in said

    later = [row for row in rows if (row.scheduled_date or "9")[:7] > row.due_date[:7]]
    jobs, soon = work(backlog), work(backlog, "--within", 20)
    for row in later:
        job = jobs[row.asset_class, row.asset_id]
        assert (job["scheduled_date"], job["action"]) == (row.scheduled_date or "", "plan")
        assert (
            job["why_moved"].startswith("Put off") and (row.asset_class, row.asset_id) not in soon
        )
    assert later and soon

    first = backlog.one("plan", asset_class="seal", month="2024-01-01")
    assert first.planned == approx(
        sum(d[:7] == "2024-01" for d in dates(backlog, asset_class="seal").values()), abs=0.1
    )
    curve = backlog.json("show", "budget_curve")
    assert [point["budget"] for point in curve] == approx([200, 300, 400, 440, 600, 800])
    assert (np.diff([point["total_cost"] for point in curve]) <= 0).all()
    assert curve[2]["delay_cost"] == approx(sum(row.delay_cost for row in rows))
    assert backlog.one("spares").asset_class == "seal"


def test_what_cannot_fit_is_explained(backlog):
    seals = [
        row.asset_id
        for row in backlog.view("recommendations", asset_class="seal", action="replace_now")
    ]
    for asset in seals[:2]:
        backlog("decide", "override", f"seal/{asset}", *BY, "--date", "2024-03-15")
    backlog("decide", "reject", f"seal/{seals[2]}", *BY)
    notes, found = backlog("plan", "--budget", 150).err, dates(backlog)
    assert (
        "pass the budget in Mar 2024 (200)" in notes
        and "No month has the budget for 40 jobs of lamp" in notes
    )
    assert [key[1] for key, day in found.items() if (day or "").startswith("2024-03")] == sorted(
        seals[:2]
    )
    assert ("seal", seals[2]) not in found
    assert {
        (r.scheduled_date, r.reason[:22]) for r in backlog.view("schedule", asset_class="lamp")
    } == {(None, "Its block of 40 needs ")}


def test_a_rerun_refreshes_the_plan_and_moves_no_job_for_a_trivial_gain(backlog):
    backlog.run(SETTINGS + "[plan]\nbudget = 450")
    before = dates(backlog)
    backlog.run(SETTINGS.replace("900", "905") + "[plan]\nbudget = 450")
    assert dates(backlog) == before
    assert {row.run_id for row in backlog.view("schedule")} == {3}
    backlog.run(SETTINGS)
    assert all(row.scheduled_date == row.due_date for row in backlog.view("schedule"))


def test_jobs_that_are_done_do_not_free_their_months_budget(backlog):
    settings = SETTINGS + "[plan]\nbudget = 400"
    backlog.run(settings)
    now = [
        asset for (_, asset), day in dates(backlog, asset_class="seal").items() if day < "2024-02"
    ]
    for asset in now[:3]:
        backlog("record", "preventive", f"seal/{asset}", *BY, "--date", "2024-01-01")
    for day in ("2024-01-02", "2024-01-03"):
        backlog.run(settings, as_of=day)
        assert loads(backlog.view("schedule"), "cost")["2024-01"] == 100
    later = next(row for row in backlog.view("schedule") if row.scheduled_date > row.due_date)
    said = backlog("explain", f"{later.asset_class}/{later.asset_id}").out
    assert f"The schedule has it on {later.scheduled_date}" in said


def test_a_review_after_the_plan_holds_over_it(backlog):
    backlog("plan", "--budget", 400)
    row = next(r for r in backlog.view("schedule", asset_class="seal") if r.reason)
    backlog("decide", "override", f"seal/{row.asset_id}", *BY, "--date", "2024-01-09")
    job = work(backlog)["seal", row.asset_id]
    assert job["scheduled_date"] == "2024-01-09" and "since the schedule was made" in job["warning"]


def test_one_bad_class_never_stops_the_plan(backlog, monkeypatch):
    real = planner.priced
    monkeypatch.setattr(
        planner, "priced", lambda c, m: 1 / 0 if c.asset_class == "lamp" else real(c, m)
    )
    assert "lamp could not be planned in full" in backlog("plan", "--budget", 500).err
    assert max(loads(backlog.view("schedule"), "cost").values()) <= 500


@pytest.mark.parametrize("flag", ["--budget=-1", "--hours=nan", "--months=0"])
def test_a_bad_limit_is_refused(backlog, flag):
    assert flag[2:7] in backlog("plan", flag, status=2).err


def test_a_range_holds_its_mean_even_where_a_rare_block_makes_it():
    values = np.where(np.arange(1000) < 27, 60.0, 0.0).reshape(1, -1, 1)
    assert _range(values, values.mean(axis=1)) == (0, 60)
    assert _range(60 - values, 60 - values.mean(axis=1)) == (0, 60)


def test_ranges_hold_the_true_failures_of_classes_with_few_on_record(plant):
    rng, truth, classes = np.random.default_rng(0), {}, {}
    for number in range(60):
        lives = 1000 * rng.weibull(2, (150, 4))
        classes[f"c{number}"] = [(round(age, 1), "failed") for age in 1000 * rng.weibull(2, 8)]
        classes[f"c{number}"] += [(0.01, "in_service")] * 150
        truth[f"c{number}"] = (lives.cumsum(axis=1) < 731).sum()
    plant.load(lifetimes(**classes))
    plant.run(
        '[defaults]\nfailure_cost = 5\npolicies = ["run_to_failure"]\ndistribution = "weibull"'
    )
    rows = [r for r in plant.json("plan", "--months", 24) if r["asset_class"] and not r["month"]]
    held = [r["failures_lower"] <= truth[r["asset_class"]] <= r["failures_upper"] for r in rows]
    assert np.mean(held) == approx(0.9, abs=0.1)


def test_the_present_value_of_a_steady_spend(plant):
    plant.load(lifetimes(card=sample(0, 60, 1)))
    plant.run("[defaults]\nshape = 1\npreventive_cost = 1\nfailure_cost = 5\ndiscount_rate = 0.08")
    assert "present value" in plant("plan", "--months", 120).out
    whole, rate = next(row for row in plant.view("plan") if row.month is None), 10 * np.log(1.08)
    assert whole.present_value / whole.spend == approx(-np.expm1(-rate) / rate, rel=0.005)


def test_in_the_simulator_it_costs_less_than_the_order_of_due_dates():
    best, in_order = scheduling.against_due_order(100, runs=1500)
    assert 0 < best < in_order


def test_the_page_the_api_and_the_workbook_have_it_all(backlog):
    with client_of() as client:
        page = client.get("/plan")
        assert "must be a number" in submit(client, page, "plan", budget="lots", status=400).text
        text = text_of(submit(client, page, "plan", budget="450"))
        assert "Another 10% of budget" in text and "Spares to hold" in text
        assert "Put off: the budget for" in text_of(client.get("/work"))
        made = client.post("/api/plans", json={"budget": 500, "months": 6}).json()
        assert made == client.get("/api/plans/current").json() and made["jobs_moved"] > 0
        rows = client.get("/api/schedule").json()["rows"]
        assert {(r["asset_class"], r["asset_id"]): r["scheduled_date"] for r in rows} == dates(
            backlog
        )
        assert client.get("/api/budget_curve?class=seal").json()["total"] == 6
    backlog("export", "all.xlsx")
    assert {"Schedule", "Spares", "Budget curve"} <= {
        *openpyxl.load_workbook("all.xlsx").sheetnames
    }


def test_spares_count_registered_assets_of_unknown_age_and_no_dead_ones(backlog):
    backlog("plan")
    before = backlog.one("spares")
    assert before.units == sum(status == "in_service" for _, status in sample(0, 36))
    backlog.load(
        "asset_class,asset_id,location\n" + "".join(f"seal,n{n},hall\n" for n in range(50)),
        name="register.csv",
    )
    backlog.run()
    backlog("plan")
    assert backlog.one("spares").units == before.units + 50


def test_a_list_that_reaches_past_the_plan_keeps_what_was_put_off(backlog):
    backlog("plan", "--budget", 100, "--months", 1)
    waiting = {key for key, day in dates(backlog).items() if day is None}
    assert waiting and waiting <= {*work(backlog, "--within", 90)}
    assert not waiting & {*work(backlog, "--within", 20)}
    assert "The last plan had a budget of 100" in backlog("plan").err
