"""Readings that lie flat and then rise, on seeded simulated fleets. Run with `make quality`."""

import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from simulated import class_of, fit_all, names, rows_of, with_rows
from wearout.advice.pricing import price
from wearout.advice.stages import advise_class
from wearout.fitting.left_out import as_one
from wearout.fitting.rise import RiseModel
from wearout.fitting.traces import Trace
from wearout.records.class_records import ClassRecords

Rng = np.random.Generator
PLANNED, FAILURE, LEAD, EVERY = 1.0, 10.0, 5.0, 3.0


@dataclass(frozen=True)
class Path:
    """Wear goes from 0 to 1. Each of `gains` is a signal, and one of 0 is pure noise."""

    form: str
    noise: float = 0.08
    start_spread: float = 0.2
    end_spread: float = 0.05
    walk: float = 0.0  # of each step
    spikes: float = 0.0  # share of the readings
    sudden: float = 0.0  # share of the lives
    gains: tuple[float, ...] = (1.0,)

    def wear(self, rng: Rng, age: np.ndarray, life: float) -> np.ndarray:
        left = (life - age) / rng.lognormal(np.log(35), 0.25)
        return {
            "exponential": np.exp(-left),
            "vibration": np.exp(-left),
            "knee": np.maximum(1 - left / 1.5, 0),
            "power": (age / life) ** 5,
            "s-curve": 1 / (1 + np.exp(4 * left - 4)),
            "running in": np.exp(-left) + 0.25 * -np.expm1(-age / 15),
            "straight": age / life,
        }[self.form]

    def unit(self, rng: Rng) -> dict[str, Trace]:
        life = 60 + 200 * rng.weibull(3)
        age = np.arange(EVERY, life, EVERY)
        wear = self.wear(rng, age, life) * (rng.random() >= self.sudden)
        start, end = rng.normal(0, self.start_spread), rng.normal(1, self.end_spread)
        level = start + (end - start) * wear + rng.normal(0, self.walk, age.size).cumsum()
        signals = {}
        for number, gain in enumerate(self.gains):
            value = gain * level + rng.normal(0, self.noise, age.size)
            value += (rng.random(age.size) < self.spikes) * rng.uniform(0.6, 2, age.size)
            value = np.exp(2 * value) if self.form == "vibration" else 10 + value
            signals[f"s{number}"] = Trace(age, value, life, True)
        return signals


PATHS = {
    "exponential rise": Path("exponential"),
    "flat, then a knee": Path("knee"),
    "fifth power of age": Path("power"),
    "an S-curve": Path("s-curve"),
    "running in, then a rise": Path("running in"),
    "vibration, with noise in proportion": Path("vibration"),
    "noise a quarter of the rise": Path("exponential", noise=0.25),
    "a path that wanders": Path("exponential", noise=0.04, walk=0.015),
    "spikes in 2% of readings": Path("exponential", spikes=0.02),
    "a fifth of failures unwarned": Path("exponential", sudden=0.2),
    "straight, from different starts": Path("straight"),
    "three signals, and three of noise": Path("exponential", 0.2, gains=(1, -1, 0.6, 0, 0, 0)),
}


def fleet(
    rng: Rng, path: Path, failed: int, **condition: object
) -> tuple[ClassRecords, np.ndarray]:
    """The records, and each unit's true life. Units go in at random, so about half still run."""
    units, ends, lives = [], np.zeros(0), np.zeros(0)
    while (ends >= lives).sum() < failed:
        units.append(path.unit(rng))
        lives = np.append(lives, units[-1]["s0"].end)
        ends = np.append(ends, min(rng.uniform(10, 480), lives[-1]))
    condition = {"lead_time": LEAD, "monitoring_cost": 0.0} | condition
    records = class_of(
        "c", ends, ends >= lives, preventive_cost=PLANNED, failure_cost=FAILURE, condition=condition
    )
    seen = [
        (number, name, trace.until(end))
        for number, (unit, end) in enumerate(zip(units, ends, strict=True))
        for name, trace in unit.items()
    ]
    numbers, signals, traces = zip(*seen, strict=True)
    sizes = [trace.age.size for trace in traces]
    readings = rows_of(
        "readings",
        asset_id=names(np.repeat(numbers, sizes)),
        signal=np.repeat(np.array(signals, object), sizes),
        age=np.concatenate([trace.age for trace in traces]),
        value=np.concatenate([trace.value for trace in traces]),
    )
    return with_rows(records, readings=readings), lives


def fresh_cost_rate(traces: list[Trace], model: RiseModel, risk: float) -> float:
    """Follow the rule on new units, at every reading."""
    cost = time = 0.0
    for trace in traces:
        now = trace.age[2:]
        evidence = model.evidence(model.windows(trace, np.arange(2, trace.age.size)), now)
        bounds = model.outlook(evidence, now).worn_age(risk)
        called = np.flatnonzero(bounds - LEAD < now + EVERY)
        replaced = max(bounds[called[0]], now[called[0]] + LEAD) if called.size else np.inf
        cost += PLANNED if replaced < trace.end else FAILURE
        time += min(replaced, trace.end)
    return cost / time


class Result(NamedTuple):
    held: int
    given: int
    error: float
    error_by_age: float
    is_rise: bool
    monitors: bool
    predicted: float = np.nan
    actual: float = np.nan


def trial(task: tuple[int, str, int], fresh: int = 150) -> Result:
    seed, name, failed = task
    rng, path = np.random.default_rng(seed), PATHS[name]
    records, lives = fleet(rng, path, failed)
    (fitted,) = fit_all([records])
    advice, monitor = advise_class(fitted), price(fitted).monitor
    assets = advice.assets
    truth, now = lives[assets.asset_id.astype(int)], assets.current_age
    by_age = now + fitted.life.mean_residual_life(now)
    result = Result(
        held=int((truth >= assets.predicted_failure_lower).sum()),
        given=int(np.isfinite(assets.predicted_failure_lower).sum()),
        error=float(np.nanmean((now + assets.remaining_life - truth) ** 2)),
        error_by_age=float(np.nanmean((by_age - truth) ** 2)),
        is_rise=advice.evidence.path_model == "rise",
        monitors=advice.policy == "condition",
    )
    if not (result.is_rise and result.monitors and fresh):
        return result
    traces = as_one([path.unit(rng) for _ in range(fresh)], monitor.index)
    actual = fresh_cost_rate(traces, monitor.model, monitor.risk)
    return result._replace(predicted=advice.study.decision.cost_rate, actual=actual)


def recommends_noise(seed: int) -> bool:
    """Of 1 to 12 signals, each with a level of its own, and in half the fleets a random walk."""
    rng, walk = np.random.default_rng(seed), 0.03 * (seed % 2)
    path = Path("exponential", walk=walk, sudden=1, gains=(1,) + (0,) * (seed % 12))
    (fitted,) = fit_all([fleet(rng, path, 8 + seed % 5 * 10)[0]])
    return advise_class(fitted).policy == "condition"


def main(size: int, failed: int) -> None:
    print(
        f"{size} fleets of {failed} failed lives, and about as many running, for each kind of path:"
    )
    print("bound held | error in life left, and by age | rise chosen | monitors | cost / true")
    with ProcessPoolExecutor() as pool:
        for name in PATHS:
            results = list(pool.map(trial, [(seed, name, failed) for seed in range(size)]))
            all_ = Result(*np.array(results, float).T)
            ratio = np.nansum(all_.predicted) / (np.nansum(all_.actual) or np.nan)
            print(
                f"  {name}: {all_.held.sum() / all_.given.sum():.1%} | "
                f"{all_.error.mean() ** 0.5:.1f}, {all_.error_by_age.mean() ** 0.5:.1f} | "
                f"{all_.is_rise.mean():.0%} | {all_.monitors.mean():.0%} | {ratio:.2f}",
                flush=True,
            )
        wrong = sum(pool.map(recommends_noise, range(10 * size)))
    print(f"Noise alone: monitoring recommended for {wrong} of {10 * size} classes")


if __name__ == "__main__":
    main(*([*map(int, sys.argv[1:])] or [20, 40]))
