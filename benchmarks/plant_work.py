"""The work that a plant brings: orders, many costs, nightly runs, plans, workbooks and pages."""

import contextlib
import sqlite3
from pathlib import Path

import fleets
import pandas as pd
from sites import RUN, SETTINGS, Site, report, seconds

MORE_COSTS = """\
block_cost = 0.7
repair_cost = 3
opportunity = { cost = 0.6, mean_interval = 300 }
used = { price_decay = 0.001, resale = 0.05 }
"""
PAGES = (
    "/",
    "/recommendations",
    "/recommendations?page={last}",
    "/recommendations?q=1",
    "/recommendations?sort=risk_30_days&down=1",
    "/work",
    "/work?within=30",
    "/class?name={name}",
    "/brief?class={name}",
    "/asset?class={name}&id={asset}",
    "/plan",
    "/costs",
    "/settings?class={name}",
    "/records",
    "/rules",
)


def many_costs(folder: Path) -> None:
    rows = fleets.lifetimes(40, 200)
    two = Site.of(folder / "two-costs", rows).timed(*RUN)
    many = Site.of(folder / "many-costs", rows, SETTINGS + MORE_COSTS).timed(*RUN)
    figure = f"{many:.1f} s, {many / two:.1f} times as long as with two costs"
    report("40 classes with block, repair, opportunity and used costs", figure, many <= 4 * two)


def quiet_night(site: Site, fleet: str) -> None:
    """After the site's first run."""
    first = site.size
    took = site.command(*RUN[:-1], "2024-01-02")
    added = site.size - first
    figure = f"{took:.1f} s, and {added / 1e6:.2f} MB or {added / first:.1%} more"
    report(f"a quiet night, from {fleet}", figure, added <= 0.03 * first)


def from_orders(folder: Path, lifetimes: Site) -> None:
    """The runs of the two fleets take turns, since a machine's speed may drift."""
    site = Site.of(folder / "orders", rows := fleets.orders(1000, 200))
    pairs = [[own.timed(*RUN, repeats=1) for own in (lifetimes, site)] for _ in range(3)]
    plain, run = map(min, zip(*pairs, strict=True))
    figure = f"{run:.1f} s, {run / plain:.2f} times as long as from lifetimes"
    report(f"the fleet from {len(rows):,} orders", figure, run <= 1.5 * plain)
    from_exports(folder, rows, run)
    quiet_night(lifetimes, "lifetimes")
    quiet_night(site, "orders")
    site.keep()
    plan = site.timed("plan")
    report("its plan", f"{plan:.1f} s, {plan / run:.2f} times the run", plan <= 0.3 * run)
    book = seconds(lambda: site.command("export", "all.xlsx"), 2)
    report("its workbook", f"{book:.1f} s, {book / run:.2f} times the run", book <= run)
    demo = Site(folder / "demo")
    demo.command("demo", "--direct")
    pages(demo.folder / "wearout-demo", site.folder)


def from_exports(folder: Path, rows: pd.DataFrame, from_one: float) -> None:
    """The log up to July, then the whole last year again, and then its last month again."""
    site = Site.of(folder / "exports", rows[rows["date"] < "2023-07-01"])
    for name, start in ("year.csv", "2023-01-01"), ("month.csv", "2023-12-01"):
        site.load(name, rows[rows["date"] >= start])
    run = site.timed(*RUN, repeats=2)
    report("the same from three exports", f"{run:.1f} s, {run / from_one:.2f} times as long")


def pages(demo: Path, fleet: Path) -> None:
    from fastapi.testclient import TestClient
    from wearout.config import load_settings
    from wearout.db import Database
    from wearout.review.guard import Guard
    from wearout.review.server import create_app

    def visitor(folder: Path) -> tuple[TestClient, dict[str, object]]:
        with contextlib.chdir(folder), contextlib.closing(sqlite3.connect("wearout.db")) as file:
            settings, assets = load_settings(), "FROM current_recommendations"
            name, asset = file.execute(
                f"SELECT asset_class, asset_id {assets} WHERE policy = 'age'"
            ).fetchone()
            (last,) = file.execute(f"SELECT COUNT(*) / 50 {assets}").fetchone()
        app = create_app(Database(settings.database), settings, Guard())
        client = TestClient(app, base_url="http://localhost")
        return client, {"name": name, "asset": asset, "last": last}

    def visit(client: TestClient, path: str) -> float:
        return seconds(lambda: client.get(path).raise_for_status(), 1)

    visitors = [visitor(folder) for folder in (demo, fleet)]
    for page in PAGES:
        # The servers share this process's caches, so each has its visits in a row.
        visits = [[visit(own, page.format(**names)) for _ in range(6)] for own, names in visitors]
        small, large = map(min, visits)
        figure = f"{1e3 * large:.0f} ms, {large / small:.1f} times the demo's"
        report(f"the page {page}", f"{figure}. At first, {visits[1][0]:.1f} s", large <= 2 * small)
