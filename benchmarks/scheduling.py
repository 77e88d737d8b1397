"""Schedules for simulated backlogs. `make quality` prices them, and `make bench` times one."""

import math
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import simulated  # noqa: F401  # it keeps NumPy to one thread
from wearout import flows
from wearout.config.models import Settings
from wearout.config.urls import sqlite_url
from wearout.db.database import Database
from wearout.db.plans import reviewed_classes
from wearout.db.results import read_results
from wearout.fitting import Weibull
from wearout.flows.importing import import_file
from wearout.planning.backlog import Backlog
from wearout.planning.fleet import ReviewedClass
from wearout.planning.jobs import priced
from wearout.planning.months import Months
from wearout.planning.plan import Limits
from wearout.planning.reasons import scheduled_jobs
from wearout.planning.schedule import place
from wearout.policies import Age
from wearout.policies.simulator import play

Truth = dict[str, tuple[Weibull, Age]]
AS_OF = "2026-12-01"


def backlog_plant(
    folder: Path, seed: int, classes: int, running: int
) -> tuple[list[ReviewedClass], Truth, float]:
    """A plant that has run to failure, its true lives and costs, and the seconds of its run."""
    rng, tables, truth = np.random.default_rng(seed), [], Truth()
    for number in range(classes):
        life = Weibull(rng.uniform(1.8, 4), rng.uniform(700, 1400))
        planned = round(rng.lognormal(6, 0.7))
        truth[f"c{number}"] = life, Age(planned, round(planned * rng.uniform(4, 15)))
        whole = life.scale * rng.weibull(life.shape, 50 * running)
        now = rng.choice(whole, running, p=whole / whole.sum()) * rng.random(running)
        ages, status = np.append(whole[:100], now), ["failed"] * 100 + ["in_service"] * running
        ids = [None] * 100 + [f"u{unit}" for unit in range(running)]
        tables.append(
            pd.DataFrame({"asset_id": ids, "age": ages.round(2), "status": status}).assign(
                asset_class=f"c{number}"
            )
        )
    pd.concat(tables).to_csv(folder / "lives.csv", index=False)
    own = {
        name: {"preventive_cost": age.preventive_cost, "failure_cost": age.failure_cost}
        | {"planned_hours": int(rng.integers(1, 12))}
        for name, (_, age) in truth.items()
    }
    settings = Settings.model_validate({"database": sqlite_url(folder / "w.db"), "classes": own})
    import_file(folder / "lives.csv", settings)
    started = time.perf_counter()
    flows.run(settings, as_of=AS_OF, direct=True)
    seconds = time.perf_counter() - started
    with read_results(Database.of(settings)) as results:
        return list(reviewed_classes(results, {})), truth, seconds


def backlog_of(classes: list[ReviewedClass], count: int) -> Backlog:
    months = Months(classes[0].as_of, count)
    return Backlog.of([part for one in classes for part in priced(one, months)], months)


def by_due_date(backlog: Backlog, budget: float) -> np.ndarray:
    """The most overdue job first, each into the first month from its due date that has room."""
    late = np.nan_to_num(backlog.assets.days_overdue)
    left, chosen = np.append(np.full(backlog.months.count, budget), np.inf), backlog.home.copy()
    for job in np.argsort(backlog.due - late, kind="stable"):
        chosen[job] += np.argmax(left[chosen[job] :] >= backlog.needs[job, 0])
        left[chosen[job]] -= backlog.needs[job, 0]
    return chosen


def simulated_cost(backlog: Backlog, chosen: np.ndarray, truth: Truth, runs: int) -> float:
    """Under the true lives, over 15 years, so that it does not matter where the horizon ends."""
    days = backlog.months.nearest(backlog.due)[np.arange(chosen.size), chosen]
    total, names = 0.0, np.array(backlog.classes)
    for name, (life, policy) in truth.items():
        own = np.flatnonzero(names == name)
        ages, times = backlog.assets.current_age[own], backlog.assets.replace_at[own]
        rng, ends = np.random.default_rng(0), np.linspace(10, 20, 21) * 365
        played = play(policy.rule, life, times, ends, runs, rng, ages, days[own])
        total += played.cost.cumsum(axis=1).mean()
    return total


def against_due_order(seed: int, runs: int = 6000) -> tuple[float, float]:
    """What the limit adds to the cost, with the schedule and with jobs in order of due date."""
    with tempfile.TemporaryDirectory() as folder:
        classes, truth, _ = backlog_plant(Path(folder), seed, 8, 10)
    backlog = backlog_of(classes, 12)
    budget = math.ceil(max(backlog.needs[:, 0].sum() / 12, backlog.needs[:, 0].max()))
    schedules = backlog.home, place(backlog, Limits(budget)).months, by_due_date(backlog, budget)
    free, best, in_order = (simulated_cost(backlog, own, truth, runs) for own in schedules)
    return best - free, in_order - free


def quality() -> None:
    best, in_order = np.transpose([against_due_order(seed) for seed in range(10)])
    more = in_order / best - 1
    print(
        f"Over 10 backlogs, due-date order adds {in_order.sum() / best.sum() - 1:.0%} more than "
        f"the schedule does ({more.min():.0%} to {more.max():.0%})"
    )


def speed() -> None:
    with tempfile.TemporaryDirectory() as folder:
        classes, _, run = backlog_plant(Path(folder), 0, 200, 101)
    needs = backlog_of(classes, 24).needs.mean(axis=0) * 20_000 / 24
    for limits in (Limits(0.7 * needs[0]), Limits(*(1.1 * needs)), Limits(*(2 * needs))):
        started = time.perf_counter()
        placed = place(backlog_of(classes, 24), limits)
        jobs, seconds = len(list(scheduled_jobs(placed, {}, None))), time.perf_counter() - started
        print(
            f"{jobs:,} jobs over 24 months, at {limits.budget / needs[0]:.1f} times their mean "
            f"need: gap {placed.gap:.2%}, in {seconds:.1f} s, {seconds / run:.2f} times the run"
        )


if __name__ == "__main__":
    {"quality": quality, "speed": speed}[sys.argv[1]]()
