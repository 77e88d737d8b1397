"""wearout against the fastest open tool for each step, in one run on one machine: `make bench`.

Fleets are seeded and simulated. wearout is timed as whole commands, from start-up to exit, and the
peers in memory, with no start-up and no database.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("MPLBACKEND", "Agg")

import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path

import fleets
import numpy as np
import pandas as pd
import plant_work
from sites import RUN, SETTINGS, Site, report, seconds
from wearout.fitting import fit


def peer_fits(ages: np.ndarray, failed: np.ndarray) -> dict[str, dict[str, Callable[[], object]]]:
    import relife.lifetime_models as relife
    import surpyval
    from reliability import Fitters

    quiet = {"failures": ages[failed], "right_censored": ages[~failed]}
    quiet |= {"show_probability_plot": False, "print_results": False}
    return {
        "weibull": {
            "ReLife": lambda: relife.Weibull().fit(ages, failed),
            "SurPyval": lambda: surpyval.Weibull.fit(ages, (~failed).astype(int)),
        },
        "gamma": {
            "reliability": lambda: Fitters.Fit_Gamma_2P(**quiet),
            "ReLife": lambda: relife.Gamma().fit(ages, failed),
            "SurPyval": lambda: surpyval.Gamma.fit(ages, (~failed).astype(int)),
        },
    }


def baseline(rows: pd.DataFrame) -> list[float]:
    """Seconds for the three steps over every class: Weibull fit, gamma fit and optimal age."""
    import surpyval
    from repyability.non_repairable import NonRepairable

    totals = np.zeros(3)
    for _, own in rows.groupby("asset_class"):
        ages, failed = own["age"].to_numpy(), (own["status"] == "failed").to_numpy()
        fits, life = peer_fits(ages, failed), fit(ages, failed, distribution="weibull")
        model = NonRepairable(surpyval.Weibull.from_params([life.scale, life.shape]))
        model.set_costs_planned_and_unplanned(1, 5)
        steps = (
            fits["weibull"]["ReLife"],
            fits["gamma"]["reliability"],
            model.find_optimal_replacement,
        )
        totals += [seconds(step, 1) for step in steps]
    return totals.tolist()


def one_big_class(folder: Path) -> None:
    rows = fleets.lifetimes(1, 100_000)
    ages, failed = rows["age"].to_numpy(), (rows["status"] == "failed").to_numpy()
    for name, peers in peer_fits(ages, failed).items():
        times = {peer: seconds(work, 2) for peer, work in peers.items()}
        ours, best = (
            seconds(lambda n=name: fit(ages, failed, distribution=n)),
            min(times, key=times.__getitem__),
        )
        ratio = times[best] / ours
        report(
            f"{name} fit of 100,000 ages",
            f"{ours:.3f} s, {ratio:.1f} times faster than {best}",
            ratio >= 3,
        )
    site = Site.of(folder / "big", rows)
    one = site.timed(*RUN)
    costs = np.random.default_rng(1).uniform(2, 20, len(rows))
    site.restore()
    site.load("costs.csv", rows[["asset_class", "asset_id"]].assign(failure_cost=costs))
    own = site.timed(*RUN)
    report(
        "100,000 own failure costs", f"{own:.1f} s, {own / one:.2f} times one cost", own <= 2 * one
    )


def main() -> None:
    from wearout.flows.prefect_setup import own_server

    warnings.simplefilter("ignore")
    rows = fleets.lifetimes(1000, 200)
    steps = baseline(rows)
    peers = sum(steps)
    print(
        f"{os.cpu_count()} cores. Baseline {peers:.1f} s: "
        + ", ".join(f"{step:.1f}" for step in steps)
    )
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        site = Site.of(folder / "fleet", rows)
        direct = site.timed(*RUN)
        report(
            "1,000 classes × 200",
            f"{direct:.1f} s, {peers / direct:.1f} times faster",
            peers >= 10 * direct,
        )
        (site.folder / "single.toml").write_text("workers = 1\n" + SETTINGS)
        single = site.timed(*RUN, "--config", "single.toml", repeats=1)
        report("the same on one core", f"{single:.1f} s, {peers / single:.1f} times faster")
        with own_server(temporary=False, port=0) as address:
            extra = site.timed("run", *RUN[2:], PREFECT_API_URL=address) - direct
        report("under Prefect", f"{extra:.1f} s more", extra <= 5)
        site.load("new.csv", rows[:1].assign(age=500.0, status="failed", asset_id="new"))
        rerun = site.timed(*RUN)
        report(
            "rerun after one failure",
            f"{rerun:.1f} s, {peers / rerun:.1f} times faster",
            peers >= 20 * rerun,
        )
        one_big_class(folder)
        plant_work.many_costs(folder)
        plant_work.from_orders(folder, Site.of(folder / "lifetimes", rows))
        site = Site.of(folder / "tenfold", fleets.lifetimes(10_000, 200))
        tenfold, peak = site.timed(*RUN, repeats=1, watch=True), site.peak
        figure = f"{tenfold:.0f} s, {tenfold / direct:.1f} times as long, in {peak:.2f} GiB"
        report("10,000 classes × 200", figure, tenfold <= 12 * direct and peak < 2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["PREFECT_HOME"] = home
        main()
