"""The whole job in a real browser, on simulated records."""

import csv
import datetime as dt
import re

import numpy as np
import openpyxl
import own_lives
import pytest
from pytest import approx
from support import COSTS, TEN, lifetimes, sample
from web import browser_page, served

TODAY = dt.date.today()


def messy_workbook(path):
    """Two sheets, a title, odd headings, dates that could be read two ways, and free text."""
    rng, book = np.random.default_rng(5), openpyxl.Workbook()
    book.active.title = "Old costs"
    for row in [("Part", "Planned cost", "Failure cost"), ("gearbox", 1, 2)]:
        book.active.append(row)
    sheet, fitted = book.create_sheet("Orders"), {}
    sheet.append(["North works: closed orders"])
    sheet.append([])
    sheet.append(["Order No.", "Equipment", "Site", "Done on", "Short text", "Total cost"])
    for number in range(60):
        asset, site = f"P-{number:02}", ("Mühle", "Kiln")[number % 2]
        day, text = TODAY - dt.timedelta(2600 + 9 * number), "New seal fitted"
        while (done := day.replace(day=day.day % 12 + 1)) < TODAY:
            sheet.append([sheet.max_row, asset, site, f"{done:%d/%m/%Y}", text, None])
            fitted[asset] = done
            day += dt.timedelta(40 + 600 * rng.weibull(3))
            text = str(rng.choice(["SEAL leaking, changed", "seal blown - replaced"]))
        sheet.append([sheet.max_row, asset, site, f"01/02/{TODAY.year - 1}", "Inspect pump", None])
    sheet.append([sheet.max_row, "P-00", "Mühle", "#REF!", "seal leaking", None])
    book.save(path)
    return fitted


def assert_accessible(page):
    from axe_playwright_python.sync_playwright import Axe

    for width in (390, 1280):
        page.set_viewport_size({"width": width, "height": 900})
        faults = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
        serious = [fault["id"] for fault in faults if fault["impact"] in ("serious", "critical")]
        assert serious == [], page.url
        assert page.evaluate("document.documentElement.scrollWidth") <= width, page.url
    assert not re.search(
        r"`|\de-\d|\b[a-z]+_[a-z]+\b(?!\.csv)|--[a-z]|Epstein", page.inner_text("main")
    )


def press(page, name, **options):
    with page.expect_navigation():
        page.get_by_role("button", name=name, **options).first.click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.click()


def test_from_an_empty_folder_and_a_messy_spreadsheet_to_a_work_list(plant, tmp_path_factory):
    fitted = messy_workbook(book := tmp_path_factory.mktemp("desk") / "orders.xlsx")
    with served(plant) as address, browser_page() as page:
        page.goto(address)
        assert_accessible(page)
        page.set_input_files("[name=file]", book)
        press(page, "Upload")
        assert_accessible(page)
        for answer in (
            'Read the sheet "Orders"',
            "Dates are day first, as in 31/03/24",
            "Load the good rows, and keep the bad ones as findings",
        ):
            page.locator("#questions select").last.select_option(label=answer)
            press(page, "Read it this way")
        assert "1 bad row would be left out" in page.inner_text(".understood")
        assert plant.sql("select * from imports") == []
        assert_accessible(page)
        press(page, "Load these records")

        page.fill("[name=contains]", "inspect")
        page.wait_for_selector("#live b:text('60 orders')")
        page.select_option("[name=event]", "ignore")
        page.fill("#rule [name=reviewer]", "Planner")
        assert_accessible(page)
        press(page, "Add the rule")
        for words, event in ("seal, leak|blown", "failure"), ("new seal", "install"):
            page.fill("[name=contains]", words)
            page.fill("[name=asset_class]", "pump-seal")
            page.select_option("[name=event]", event)
            press(page, "Add the rule")
        assert "100% are covered" in page.inner_text("#covered")
        follow(page, "Next: give the costs")

        page.get_by_label("Planned replacement cost of pump-seal").fill("400")
        page.get_by_label("Failure cost of pump-seal").fill("3,200")
        page.fill("[name=currency]", "EUR")
        press(page, "Save and run")
        assert page.get_by_label("Planned replacement cost of pump-seal").input_value() == "400"
        assert_accessible(page)
        page.get_by_label("Failure cost of pump-seal").fill("3200")
        page.get_by_role("button", name="Save and run").click()
        page.wait_for_selector("h1#fleet")

        advice = plant.one("classes")
        assert plant.one("fits", selected=True).mean_life == approx(40 + 600 * 0.893, rel=0.06)
        late = {a for a, day in fitted.items() if (TODAY - day).days >= advice.replace_at}
        at_mill = {asset for asset in late if int(asset[2:]) % 2 == 0}
        assert page.inner_text(".lead b") == str(len(late))
        follow(page, f"{len(late)} not yet reviewed")
        for box in page.locator("td.tick input").all()[:20]:
            box.check()
        press(page, "Accept 20 ticked")
        assert page.inner_text("#count").startswith(f"{len(late) - 20} assets")

        done, rejected = sorted(at_mill)[:2]
        page.goto(f"{address}/asset?class=pump-seal&id={done}")
        assert re.fullmatch(r"Replace now: it is \d+ days overdue.", page.inner_text(".verdict"))
        press(page, "Replaced, as planned")
        assert page.inner_text(".verdict").startswith("Replace on")
        assert_accessible(page)
        page.goto(f"{address}/asset?class=pump-seal&id={rejected}")
        press(page, "Reject")

        follow(page, "Work list")
        page.select_option("[name=location]", "Mühle")
        page.select_option("[name=action]", "replace_now")
        press(page, "Filter")
        with page.expect_download() as download:
            page.get_by_role("link", name="Download CSV").click()
        jobs = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert {job["asset_id"] for job in jobs} == at_mill - {done, rejected}
    facts = {(j["location"], j["due_date"], j["cost"], j["currency"], j["warning"]) for j in jobs}
    assert facts == {("Mühle", str(TODAY), "400.0", "EUR", "")}
    assert len({job["job_id"] for job in jobs}) == len(jobs)


def pages_in_print(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True)))


@pytest.mark.slow
def test_every_page_of_the_demo_is_accessible_and_each_case_prints_on_one_sheet(plant):
    plant("demo", ".", "--direct")
    plant("decide", "reject", "air-compressor", "--by=Planning", "--note", "Not this year. " * 40)
    plant("plan", "--budget", 6000)
    plant.write("wearout.toml", (plant.folder / "wearout.toml").read_text().replace("3200", "3300"))
    with served(plant) as address, browser_page() as page:
        for path in (
            "/",
            "/recommendations",
            "/work?within=30",
            "/plan",
            "/class?name=fan-bearing&failure_cost=9000",
            "/class?name=high-bay-lamp",
            "/asset?class=fan-bearing&id=F-101",
            "/settings?class=conveyor-belt",
            "/records",
            "/brief?class=air-compressor",
            "/class?name=unknown",
        ):
            page.goto(address + path)
            assert_accessible(page)
        page.goto(f"{address}/class?name=pump-seal")
        best = f"{plant.one('classes', asset_class='pump-seal').replace_at:.0f} days"
        assert best not in page.inner_text(".switch")
        page.get_by_label("Age chosen").check()
        assert best in page.inner_text(".switch")
        for name in ("air-compressor", "conveyor-belt", "pump-seal", "transformer"):
            plant("report", "case.html", "--class", name)
            page.goto((plant.folder / "case.html").as_uri())
            assert pages_in_print(page) == 1, name


def test_an_override_made_in_the_browser_survives_a_rerun(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    with served(plant) as address, browser_page() as page:
        page.goto(f"{address}/asset?class=seal&id=009")
        page.get_by_text("Override with another policy or date").click()
        page.fill("#review [name=date]", "2024-03-01")
        page.fill("#review [name=reviewer]", "Planner")
        page.fill("[name=note]", "With the <b>spring</b> stop")
        page.press("[name=note]", "Enter")  # which must not accept
        press(page, "Override")
        plant.run(None, "--force")
        page.reload()
        assert page.inner_text(".verdict") == "Replace on 2024-03-01."
        assert "With the <b>spring</b> stop" in page.inner_text("#decisions")
        assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True]
    assert [row["decision"] for row in plant.json("show", "decisions")] == ["override"]


@pytest.mark.slow
def test_the_report_sorts_and_searches_by_itself_and_says_what_it_left_out(plant):
    plant.load(lifetimes(belt=sample(1, 230)))
    plant.run(COSTS)
    plant("report", "report.html")
    with browser_page() as page:
        page.goto((plant.folder / "report.html").as_uri())
        assert "30 are left out" in page.locator("#urgent").inner_text()
        page.get_by_role("button", name="Asset", exact=True).click()
        names = page.locator("#recommendations tbody td:first-child").all_inner_texts()
        assert names == sorted(names)
        page.fill("#search", "NOW replace")
        assert page.locator("#recommendations tbody tr:visible").count() == len(
            plant.view("recommendations", action="replace_now")
        )
        assert_accessible(page)


@pytest.mark.slow
def test_effects_and_bad_actors_are_accessible_and_their_case_prints_on_one_sheet(plant):
    scales = np.where(np.arange(60) % 2, 400.0, 1000.0) / np.where(np.arange(60) < 3, 4, 1)
    rows = zip(*own_lives.renewals(np.random.default_rng(0), scales, 3000), strict=True)
    lines = (
        f"seal,p{at},{age:.1f},{'failed' if failed else 'in_service'},{('light', 'heavy')[at % 2]}"
        for age, failed, at in rows
    )
    plant.load("\n".join(["asset_class,asset_id,age,status,duty", *lines]), "--attribute=duty")
    plant.run('[defaults]\npreventive_cost = 1\nfailure_cost = 5\ncovariates = ["duty"]')
    with served(plant) as address, browser_page() as page:
        page.goto(f"{address}/class?name=seal")
        assert_accessible(page)
        assert {*page.locator("#bad-actors a").all_inner_texts()} == {"p0", "p1", "p2"}
        page.goto(f"{address}/brief?class=seal")
        assert pages_in_print(page) == 1
