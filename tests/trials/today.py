"""Tries whether wearout finds a plant's practice, its saving and its failures to come.

Run with `make trials`. docs/measurements.md explains the columns.
"""

import argparse
import sys
import tempfile
import zlib
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from habits import TODAY, YEAR, Habits
from wearout import flows
from wearout.advice import advise
from wearout.config import load_settings
from wearout.db import Database
from wearout.flows.planning import store_plan

CLASSES = 100
LEAST_FOUND = LEAST_HELD = 0.9
SLACK = 0.01  # of today's cost: a range of 0 to 0, where nothing changes, cannot hold strictly
MOST_FORECAST_ERROR = 0.2
MACHINE = {"repaired": 1, "preventive_cost": 6, "failure_cost": 10, "repair_cost": 1, "units": 20}


def worn(rng):
    return Habits(rng.uniform(2, 4))


def machine(rng):
    return Habits(rng.uniform(1.8, 3), 700, **MACHINE)


PRACTICES = {
    "runs_to_failure": worn,
    "random_failures": lambda rng: Habits(1),
    "repairs": lambda rng: Habits(1, 500, **MACHINE),
    "repairs_ageing": lambda rng: replace(machine(rng), years=7),
    "repairs_most": lambda rng: replace(machine(rng), repaired=0.7),
    "repairs_too_long": lambda rng: machine(rng).at(rng.uniform(1.5, 2), years=15),
    "too_late": lambda rng: worn(rng).at(rng.uniform(1.6, 2.4), scatter=0.03),
    "too_early": lambda rng: worn(rng).at(rng.uniform(0.45, 0.65), scatter=0.03),
    "about_right": lambda rng: worn(rng).at(rng.uniform(0.9, 1.1), scatter=0.03),
    "loose_schedule": lambda rng: worn(rng).at(rng.uniform(1.3, 1.8), scatter=0.3),
    "by_calendar": lambda rng: worn(rng).at(rng.uniform(1.5, 2), by_calendar=True),
    "began_to_plan": lambda rng: worn(rng).at(1.5, scatter=0.03, changed=4 * YEAR, years=12),
    "shortened": lambda rng: worn(rng).at(0.7, scatter=0.03, former=900, changed=3 * YEAR),
    "gave_up": lambda rng: replace(worn(rng), former=500, changed=5 * YEAR, years=12),
    "two_sites": lambda rng: worn(rng).at(1, scatter=0.03, exempt=0.3),
    "calendar_in_part": lambda rng: worn(rng).at(1.2, by_calendar=True, exempt=0.3),
    "gave_up_repairs": lambda rng: replace(
        machine(rng), repaired=0, former_repaired=1, changed=4 * YEAR, years=12
    ),
    "short_log": lambda rng: worn(rng).at(1.8, scatter=0.03, years=30, logged=7, units=60),
}


def true_saving(habits, advice):
    """Per unit and day. Today's ageing machines have no long run, so theirs is over the horizon."""
    if (
        advice.policy == "minimal_repair"
        and advice.replace_at is None
        and habits.interval == np.inf
    ):
        return 0.0 if habits.repaired == 1 else np.nan
    advised = habits.cost_of(advice.policy, advice.replace_at)
    if habits.repaired < 1 or habits.interval < np.inf or habits.shape == 1:
        return habits.cost_today() - advised
    horizon = advice.study.terms.repair_horizon
    ages = advice.assets.current_age + np.linspace(0, horizon, 201)[:, None]
    rates = habits.repair_cost * np.diff(habits.hazard(ages), axis=0) * 200 / horizon
    return np.mean((rates - advised) * (ages[1:] > (advice.replace_at or 0)))


def try_practice(name, seed, classes=CLASSES):
    """The share of classes whose practice is found, and the mean overclaim.

    Between them come the shares whose range holds the truth: to within `SLACK`, then strictly.
    """
    rng, found, misses, over = np.random.default_rng([seed, zlib.crc32(name.encode())]), [], [], []
    for _ in range(classes):
        habits = PRACTICES[name](rng)
        orders = habits.orders(rng).assign(asset_class="c")
        advice = advise(orders, as_of=str(TODAY), **habits.costs)["c"]
        savings, interval = advice.savings, advice.savings.current_interval or np.inf
        close = interval == habits.interval or abs(interval / habits.interval - 1) < 0.1
        found.append(savings.current_policy == habits.policy and close)
        if (expected := savings.expected_saving_over_current_per_year) is not None:
            truth = true_saving(habits, advice) * habits.units * YEAR
            low, high = (
                savings.saving_over_current_per_year_lower,
                savings.saving_over_current_per_year_upper,
            )
            misses.append(max(low - truth, truth - high) / savings.current_cost_per_year)
            over.append((expected - truth) / savings.current_cost_per_year)
    misses = np.array(misses)
    return np.mean(found), np.mean(misses <= SLACK), np.mean(misses <= 1e-9), np.nanmean(over)


# The true shape; whether the installation dates are known; whether `observed_from` is set.
OLD_FLEETS = {
    "falling": (0.6, True, True),
    "flat": (1.0, True, True),
    "rising": (1.8, True, True),
    "rising, start not given": (1.8, True, False),
    "flat, no install dates": (1.0, False, False),
    "rising, no install dates": (1.8, False, False),
}


def try_old_fleet(name, seed, units=300):
    """Mains laid 60 to 100 years ago, with 20 years of repairs: the plan's error for next year."""
    rng = np.random.default_rng([seed, zlib.crc32(name.encode())])
    shape, dated, stated = OLD_FLEETS[name]
    scale = 80 / (0.08 * 80 / shape) ** (1 / shape)  # 0.08 breaks a year at the age of 80
    rows, ages = [], rng.uniform(60, 100, units)
    for unit, age in enumerate(ages):
        first, last = ((age - 20) / scale) ** shape, (age / scale) ** shape
        breaks = scale * rng.uniform(first, last, rng.poisson(last - first)) ** (1 / shape)
        rows += [(unit, -age, "install")] * dated + [(unit, at - age, "repair") for at in breaks]
    orders = pd.DataFrame(rows, columns=["asset_id", "years", "event"]).assign(asset_class="main")
    orders["date"] = TODAY + np.floor(orders.pop("years") * YEAR).to_numpy().astype(
        "timedelta64[D]"
    )
    with tempfile.TemporaryDirectory() as folder:
        orders.to_csv(Path(folder, "orders.csv"), index=False)
        Path(folder, "wearout.toml").write_text(
            '[defaults]\nunit = "years"\n'
            "preventive_cost = 100\nfailure_cost = 115\nrepair_cost = 5\n"
            + "observed_from = 2006-12-01\n"
            * stated
        )
        settings = load_settings(Path(folder, "wearout.toml"))
        flows.import_file(Path(folder, "orders.csv"), settings)
        flows.run(settings, as_of=str(TODAY), direct=True)
        forecast = store_plan(Database(settings.database)).totals()[0].failures
    return forecast / np.sum(((ages + 1) / scale) ** shape - (ages / scale) ** shape) - 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PLANT")
    parser.add_argument("--seed", type=int, default=1)
    options, missed = parser.parse_args(), []
    practices, fleets = (
        [name for name in plants if name in options.names or not options.names]
        for plants in (PRACTICES, OLD_FLEETS)
    )
    with ProcessPoolExecutor(2) as pool:
        print(f"{'':26}{'found':>8}{'range holds':>13}{'strictly':>10}{'overclaim':>11}")
        results = pool.map(try_practice, practices, [options.seed] * len(practices))
        for name, (found, held, strictly, over) in zip(practices, results, strict=True):
            print(
                f"{name:26}{found:8.0%}{held:13.0%}{strictly:10.0%}{100 * over:11.1f}", flush=True
            )
            missed += [name] * bool(found < LEAST_FOUND or held < LEAST_HELD)
        print(f"\n{'':26}{'mean error':>12}{'worst of 5':>12}")
        for name in fleets:
            seeds = range(5 * options.seed, 5 * options.seed + 5)
            errors = np.array(list(pool.map(try_old_fleet, [name] * 5, seeds)))
            worst = errors[np.abs(errors).argmax()]
            print(f"{name:26}{errors.mean():12.1%}{worst:12.1%}", flush=True)
            missed += [name] * bool(abs(worst) > MOST_FORECAST_ERROR)
    sys.exit(f"Missed: {', '.join(missed)}" if missed else 0)


if __name__ == "__main__":
    main()
