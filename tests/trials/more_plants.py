"""Further ways in which records mislead. Each is a plant, as in `plants`."""

import numpy as np
import pandas as pd
from plants import TODAY, YEAR, Life, lives, weibull


def worn(shape, scale):
    return Life(weibull(shape, scale), 40 * scale)


def log(rng, life, starts, interval=np.inf, since=-np.inf):
    """Every order since a day. Parts are replaced as planned within about 5% of `interval`."""
    ends = life.draw(rng, (len(starts), 60))
    planned = interval * (1 + 0.05 * rng.standard_normal(ends.shape))
    days = np.cumsum(np.column_stack([starts, np.minimum(ends, planned)]), axis=1)
    events = np.column_stack(
        [np.full(len(starts), "install"), np.where(ends < planned, "failure", "preventive")]
    )
    asset, turn = np.nonzero((days > since) & (days < 0))
    dates = TODAY + np.floor(days[asset, turn]).astype("timedelta64[D]")
    ids = [f"A{number}" for number in asset]
    return pd.DataFrame({"asset_id": ids, "date": dates, "event": events[asset, turn]})


def old_plant(rng, life, assets, years, interval=np.inf):
    return log(rng, life, -rng.uniform(30, 45, assets) * YEAR, interval, -years * YEAR)


def register(assets):
    return pd.DataFrame({"asset_id": [f"A{number}" for number in range(assets)]})


def go_live(rng):
    """Every part was entered as installed on the day that the system went live."""
    life = worn(3, 8 * YEAR)
    installs = register(200).assign(date=TODAY - 1827, event="install")
    return {"events": pd.concat([installs, old_plant(rng, life, 200, 5)])}, life


def mid_life_planned(rng):
    """A log that starts mid-life, in a plant that replaces parts at an age beyond the log's."""
    life = worn(3, 8 * YEAR)
    return {"events": old_plant(rng, life, 300, 5, 7 * YEAR), "assets": register(300)}, life


def young_plant(rng):
    """All parts were new six years ago, and nobody wrote that down."""
    life = worn(3, 5 * YEAR)
    orders = log(rng, life, np.full(150, -6 * YEAR)).query("event != 'install'")
    return {"events": orders, "assets": register(150)}, life


def spares_listed(rng):
    """A fifth of the register is spare units, which never run."""
    life = worn(3, 2 * YEAR)
    return {"events": old_plant(rng, life, 60, 6), "assets": register(75)}, life


def late_logging(rng):
    """Installation dates go back decades, and failures only five years."""
    life = worn(3, 5 * YEAR)
    orders = log(rng, life, -rng.uniform(10, 25, 100) * YEAR)
    return {"events": orders[(orders.event == "install") | (orders.date > TODAY - 2000)]}, life


def lost_export(rng):
    """Two years are missing from the middle of the log."""
    life = worn(3, 600)
    orders = log(rng, life, -rng.uniform(3000, 3600, 50))
    return {"events": orders[(orders.date < TODAY - 1700) | (orders.date > TODAY - 1000)]}, life


def lost_planned(rng):
    """The plant replaces at about 700 days, and one planned order in ten is lost."""
    life = worn(3, 1000)
    orders = log(rng, life, -rng.uniform(4000, 5000, 60), 700)
    return {
        "events": orders[(orders.event != "preventive") | (rng.random(len(orders)) > 0.1)]
    }, life


def ghosts(rng):
    """A tenth of the assets were scrapped years ago, with no order to say so."""
    life = worn(3, 500)
    orders = log(rng, life, -rng.uniform(2500, 3000, 50))
    gone = orders.asset_id.isin(register(5).asset_id) & (orders.date > TODAY - 2000)
    return {"events": orders[~gone]}, life


def failed_assets(rng):
    """The whole history of each asset that has failed, and nothing of the others."""
    life = worn(2, 3000)
    orders = log(rng, life, -rng.uniform(500, 2000, 250))
    return {
        "events": orders[orders.asset_id.isin(orders.asset_id[orders.event == "failure"])]
    }, life


def all_breakdowns(rng):
    """Planned jobs are booked as failures."""
    life = worn(2, 1000)
    orders = log(rng, life, -rng.uniform(2500, 3000, 40), 700)
    return {"events": orders.replace("preventive", "failure")}, life


def dated_by_year(rng):
    """Every order is dated 1 January."""
    life = worn(rng.choice([1, 2.5]), 3 * YEAR)
    orders = log(rng, life, -rng.uniform(9, 12, 60) * YEAR)
    return {"events": orders.assign(date=orders.date.dt.to_period("Y").dt.start_time)}, life


def rounded_up_years(rng):
    """Ages are the year of service that each part was in."""
    life = worn(1, 2 * YEAR) if rng.random() < 0.5 else worn(2.5, 3 * YEAR)
    rows = lives(rng, life, 60)
    return {"lifetimes": rows.assign(age=np.ceil(rows.age / YEAR))}, life


def real_early(rng):
    """One new part in eight really fails within weeks, which is no second order."""
    life = Life(lambda age: 0.12 * weibull(1, 15)(age) + 0.88 * weibull(3, 1000)(age), 6000)
    return {"events": log(rng, life, -rng.uniform(1500, 2500, 50))}, life
