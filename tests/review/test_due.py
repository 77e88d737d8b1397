"""One answer to what is due: in the views, the terminal, the pages and the files."""

import csv
import datetime as dt
import re

import openpyxl
import pytest
from pytest import approx
from scipy import optimize
from support import COSTS, TEN, TEN_LIFE, lifetimes, sample
from web import client_of, links, submit, text_of, values_of

pytestmark = pytest.mark.usefixtures("no_svg")
BY = ("--by", "Planner")
DAY, TODAY = dt.date(2024, 1, 1), dt.date.today()
BEST = 442.26  # days, for TEN at a cost ratio of 5
PLACES = "asset_class,asset_id,location\nseal,008,Straße 1\nseal,009,ЦЕХ два\nseal,010,ЦЕХ два\n"


def seals(plant, settings=COSTS):
    """008 is 300 days old, 009 is 450 and 010 is 980."""
    plant.load(lifetimes(seal=TEN))
    plant.load(PLACES, name="assets.csv")
    plant.run(settings)
    return plant


def standing(plant, asset):
    row = plant.one("recommendations", asset_id=asset)
    return row.effective_action, row.effective_due_date and str(row.effective_due_date)


def exported(plant, *flags):
    plant("export", "out.csv", *flags)
    return list(csv.DictReader((plant.folder / "out.csv").read_text("utf-8-sig").splitlines()))


def jobs(plant, *flags):
    return {row["asset_id"]: row for row in exported(plant, "--table=work_list", *flags)}


def test_every_output_leads_with_what_holds_after_review(any_plant):
    plant = seals(any_plant)
    plant("decide", "reject", "009", *BY)
    plant("decide", "override", "010", *BY, "--date=2024-04-01")
    plant("decide", "override", "008", *BY, "--date=2024-01-01")
    assert [standing(plant, asset) for asset in ("008", "009", "010")] == [
        ("replace_now", "2024-01-01"),
        ("keep", None),
        ("plan", "2024-04-01"),
    ]
    assert plant.one("recommendations", asset_id="010").action == "replace_now"
    assert [
        line.split()[1] for line in plant("show").out.splitlines() if "replace now" in line
    ] == ["008"]
    assert plant("explain", "009").out.startswith("seal 009: No job is planned.\nRejected by")
    assert plant("explain", "010").out.startswith("seal 010: Replace on 2024-04-01.")
    assert "1 due now" in plant("run", "--direct", "--as-of", DAY).out
    first = exported(plant)[0]
    assert list(first.items())[1:5:2] == [("asset_id", "008"), ("effective_action", "replace_now")]
    assert list(jobs(plant)) == ["008", "010"]
    client = client_of()
    assert text_of(client.get("/")).count("1 due now") == 1
    assert links(client.get("/recommendations?action=replace_now").text, "/asset") == [
        "/asset?class=seal&id=008"
    ]


def test_an_overdue_asset_says_how_late_it_is_and_its_real_risk(any_plant):
    plant = seals(any_plant)
    assert plant.one("recommendations", asset_id="010").days_overdue == approx(980 - BEST, abs=0.1)
    assert plant.one("recommendations", asset_id="008").days_overdue is None
    risk = f"{1 - TEN_LIFE.sf(1010) / TEN_LIFE.sf(980):.0%}"
    (line,) = (line.split() for line in plant("show").out.splitlines() if " 010 " in line)
    assert {"537", risk} <= set(line)
    page = text_of(client_of().get("/asset?class=seal&id=010"))
    assert "537 days overdue" in page
    assert f"{risk} chance" in page


def test_the_most_urgent_have_one_order(plant):
    plant.load(lifetimes(seal=TEN, belt=sample(1, 120)))
    plant.run(COSTS + "[classes.seal]\nfailure_cost = 50")
    client, shown = client_of(), plant.json("show")
    order = [f"/asset?class={row['asset_class']}&id={row['asset_id']}" for row in shown]
    for path in ("/", "/recommendations", "/work"):
        found = links(client.get(path).text, "/asset")
        assert len(found) >= 8
        assert found == order[: len(found)], path
    costs = [row["cost_of_waiting"] for row in shown if row["effective_action"] == "replace_now"]
    assert costs == sorted(costs, reverse=True)


def test_accepting_a_class_leaves_its_assets_overrides_and_rejections(any_plant):
    plant = seals(any_plant)
    plant("decide", "reject", "009", *BY)
    plant("decide", "override", "010", *BY, "--date=2024-04-01")
    assert "2 assets stays" in plant("decide", "accept", "seal", *BY).out
    decided = [
        plant.one("recommendations", asset_id=a).review_decision for a in ("008", "009", "010")
    ]
    assert decided == ["accept", "reject", "override"]
    plant("decide", "reject", "seal", *BY)
    assert jobs(plant) == {}
    plant("decide", "accept", "seal", *BY)
    assert standing(plant, "009") == ("keep", None)


def test_an_override_to_another_planned_policy_has_that_policy_s_dates(any_plant):
    plant = seals(any_plant, COSTS + "block_cost = 0.3\nlast_block = 2023-12-01")
    assert plant.one("classes").policy == "block"
    plant("decide", "override", "seal", *BY, "--policy=age")
    assert standing(plant, "008") == ("plan", str(DAY + dt.timedelta(int(BEST - 300))))
    assert standing(plant, "010") == ("replace_now", "2024-01-01")
    assert jobs(plant)["010"]["days_overdue"] == "537"
    assert float(jobs(plant)["010"]["cost"]) == 1
    plant("decide", "override", "008", *BY, "--date=2024-02-01")
    plant("decide", "override", "009", *BY, "--policy=block")
    assert [float(jobs(plant)[asset]["cost"]) for asset in ("008", "009")] == [1, 0.3]
    plant.run(COSTS + "block_cost = 1\nlast_block = 2023-12-01")
    interval = plant.one("policies", policy="block").replace_at
    plant("decide", "override", "seal", *BY, "--policy=block")
    block = str(dt.date(2023, 12, 1) + dt.timedelta(int(interval)))
    assert {standing(plant, asset) for asset in ("008", "009", "010")} == {("plan", block)}


@pytest.mark.parametrize(
    ("date", "told"),
    [("2023-12-31", "is past"), ("0027-01-01", "is past"), ("2207-01-01", "Check the year")],
)
def test_an_override_s_date_must_be_ahead_and_the_form_keeps_what_was_typed(plant, date, told):
    seals(plant)
    assert told in plant("decide", "override", "008", *BY, "--date", date, status=2).err
    client, typed = client_of(), {"date": date, "note": 'Say "why"', "decision": "override"}
    page = submit(client, client.get("/asset?class=seal&id=008"), "review", typed, 400)
    assert told in text_of(page)
    kept = values_of(page, "review")
    assert (kept["date"], kept["note"], kept["reviewer"]) == ([date], ['Say "why"'], ["Planner"])
    assert plant.json("show", "decisions") == []


def test_the_work_list_is_filtered_and_its_ids_last_as_long_as_the_part(any_plant):
    plant = seals(any_plant, 'currency = "EUR"\n' + COSTS)
    listed = jobs(plant)
    assert list(listed["008"])[:4] == ["asset_id", "asset_class", "location", "due_date"]
    assert [listed["008"][key] for key in ("due_date", "cost", "currency")] == [
        "2024-05-22",
        "1.0",
        "EUR",
    ]
    assert set(jobs(plant, "--within=141")) == {"009", "010"}
    assert set(jobs(plant, "--within=142", "--location=STRASSE 1", "--class=seal")) == {"008"}
    for flag, told in ("--location=Straße 2", "Straße 1"), ("--class=sea", '"seal"'):
        assert told in plant("export", "out.csv", "--table=work_list", flag, status=2).err
    assert "work_list" in plant("export", "out.csv", "--within=3", status=2).err
    plant.run(COSTS.replace("5", "9"), as_of="2024-01-20")
    plant("record", "preventive", "seal/010", *BY, "--date=2024-01-20")
    same = {asset: job["job_id"] == listed[asset]["job_id"] for asset, job in jobs(plant).items()}
    assert same == {"008": True, "009": True, "010": False}


def test_jobs_that_cannot_be_dated_are_counted(plant):
    plant.load(re.sub(r",00[1-7],", ",,", lifetimes(seal=TEN)))
    plant.run(COSTS + 'unit = "km"')
    told = plant("export", "out.csv", "--table=work_list").err
    assert "1 planned job could not be dated" in told
    assert "1 planned job could not be dated" in text_of(client_of().get("/work"))


def test_the_list_filters_and_accepts_many_at_once(any_plant):
    plant, client = seals(any_plant), client_of()

    def found(**query):
        page = client.get("/recommendations", params=query)
        return sorted(link[-3:] for link in links(page.text, "/asset"))

    assert found(q="два  цех") == found(location="ЦЕХ два") == ["009", "010"]
    assert found(q="SEAL strasse") == ["008"]
    assert found(until="2024-05-21") == found(within=0) == ["009", "010"]
    plant("decide", "reject", "009", *BY)
    page, ticks = client.get("/recommendations"), [f'["seal", "00{n}", 1]' for n in (8, 9)]
    kept = submit(client, page, "accept", asset=ticks, reviewer=" ", status=400)
    assert sorted(values_of(kept, "accept")["asset"]) == ticks
    assert "Accepted 1 asset." in text_of(submit(client, page, "accept", asset=ticks))
    assert (found(review="accept"), found(review="reject")) == (["008"], ["009"])
    assert len(found(review="none")) == 8
    plant.run(None, "--force")
    late = submit(client, page, "accept", asset='["seal", "010", 1]', status=400)
    assert "A new run" in text_of(late)


PAGES = ("/", "/recommendations", "/work", "/plan", "/records", "/costs", "/class?name=seal")
PAGES += ("/brief?class=seal", "/asset?class=seal&id=008")


@pytest.mark.parametrize("what", ["records", "settings"])
def test_every_page_and_file_says_when_it_is_out_of_date(plant, what):
    seals(plant)
    client, warning = client_of(), f"The {what} are newer than these results"

    def warned():
        plant("export", "all.xlsx")
        book = openpyxl.load_workbook("all.xlsx")
        plant("report", "case.html", "--class=seal")
        texts = [
            *(client.get(path).text for path in (*PAGES, "/api/work-list", "/export.csv")),
            *(str(list(sheet.values)) for sheet in book),
            *(plant(*command).err for command in (["show"], ["explain", "008"], ["plan"])),
            (plant.folder / "case.html").read_text("utf-8"),
            jobs(plant)["008"]["warning"],
        ]
        return {warning in text for text in texts}

    assert warned() == {False}
    if what == "records":
        plant.load("asset_class,asset_id,age,status\nseal,011,5,failed\n", name="more.csv")
    else:
        plant.write("wearout.toml", COSTS.replace("5", "6"))
    assert warned() == {True}
    plant.run()
    assert warning not in client.get("/").text


def test_a_change_that_bears_on_no_result_is_no_news(plant):
    seals(plant)
    plant.load(lifetimes(seal=TEN))
    plant.write("wearout.toml", f'schedule = "0 3 * * *"\n{COSTS}# a comment\n')
    assert plant("show").err == ""


def test_old_results_say_so_even_after_one_class_was_updated(plant):
    plant.load(lifetimes(seal=TEN, belt=TEN))
    plant.write("wearout.toml", COSTS)
    plant("run", "--direct")
    plant.sql(
        "update runs set as_of = :then, started_at = :then",
        then=f"{TODAY - dt.timedelta(23)} 09:00:00",
    )
    plant("record", "preventive", "seal/010", *BY)
    assert "23 days old" in jobs(plant)["008"]["warning"]
    assert jobs(plant, "--class=seal")["008"]["warning"] == ""
    assert "23 days ago" in client_of().get("/").text


def test_a_class_that_a_recorded_job_has_left_behind_says_so(plant):
    plant.load(lifetimes(seal=TEN, belt=TEN))
    plant.run(COSTS)
    plant("record", "preventive", "seal/010", *BY)
    assert f"{(TODAY - DAY).days:,} days old" in plant("explain", "belt").err
    assert "As of 2024-01-01" in client_of().get("/").text


def test_an_export_never_carries_a_stale_plan(plant):
    seals(plant)
    plant("plan", "--months=3")
    assert float(exported(plant, "--table=plan")[0]["planned"]) == approx(2, abs=0.01)
    plant("decide", "reject", "seal", *BY)
    rows = exported(plant, "--table=plan")
    assert ({float(row["planned"]) for row in rows}, len(rows)) == ({0}, 8)
    assert "since this plan" in plant("show", "plan").err


def test_the_workbook_opens_on_a_summary_in_words(plant):
    seals(plant)
    plant("export", "all.xlsx")
    sheet = openpyxl.load_workbook("all.xlsx").active
    assert sheet.title == "Summary"
    assert list(sheet.values)[-1][:3] == ("seal", "Replace at 442 days", "Run to failure")
    assert any("2 of 10 assets are due now" in (row[0] or "") for row in sheet.values)


def test_a_class_s_page_gives_beta_eta_and_b10_and_explains_the_sensitivity(plant):
    seals(plant)
    page = client_of().get("/class?name=seal")
    tiles = text_of(page, "//*[contains(@class, 'parameters')]")
    assert all(f in tiles for f in ("β 4.08", "η 817 days", f"{TEN_LIFE.ppf(0.1):.0f} days"))

    def cost(age, life=TEN_LIFE, ratio=5):
        return (life.sf(age) + ratio * life.cdf(age)) / life.expect(lambda x: min(x, age))

    worst = max(plant.view("sensitivity"), key=lambda cell: cell.excess_cost)
    best = optimize.minimize_scalar(cost, bounds=(300, 600), options={"xatol": 1}).fun
    assert f"which adds {cost(worst.replace_at) / best - 1:.0%}" in text_of(page)


def test_a_look_back_at_one_class_leaves_the_others_their_day_and_is_warned_of(any_plant):
    plant = any_plant
    plant.load(lifetimes(seal=TEN, belt=TEN))
    plant.write("wearout.toml", COSTS + "[plan]\nbudget = 100")

    def exported():
        plant("export", "jobs.csv", "--table", "work_list", "--within", 30)
        with open("jobs.csv", encoding="utf-8") as file:
            rows = list(csv.DictReader(file))
        seals = [(r["asset_id"], r["scheduled_date"]) for r in rows if r["asset_class"] == "seal"]
        return seals, rows[0]["warning"]

    plant("run", "--direct")
    seals, warning = exported()
    assert len(seals) == 2 and not warning
    back = TODAY - dt.timedelta(500)
    assert f"As of {TODAY}" in plant("run", "--direct", "--class", "belt", "--as-of", back).out
    assert exported()[0] == seals and "500 days old" in exported()[1]
    assert "Run 2 looked back" in plant("check", status=1).out
    plant("run", "--direct", "--class", "belt")
    assert exported() == (seals, "")
    plant("check")
    plant("run", "--direct", "--as-of", back)
    assert "500 days old" in exported()[1]
