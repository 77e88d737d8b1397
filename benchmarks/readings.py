"""How well readings predict failure, on seeded simulated fleets. Run with `make quality`."""

import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass

import numpy as np
from simulated import analyse, class_of, fit_all, names, rows_of, with_rows
from wearout.advice.pricing import price
from wearout.advice.stages import advise_class
from wearout.fitting.paths import LEAST_READINGS, PathModel, Paths
from wearout.records.class_records import ClassRecords

Rng = np.random.Generator
PLANNED, FAILURE, LEAD, EVERY = 1.0, 6.0, 10.0, 30.0


@dataclass(frozen=True)
class Wear:
    """Readings go from `start` to about `limit` along a Box–Cox line of this `power`."""

    power: float
    start: float
    limit: float
    noise: float
    limit_spread: float = 0.0
    sudden: float = 0.0  # failures a day that give no warning
    known_limit: bool = True

    def units(self, rng: Rng, count: int) -> tuple[np.ndarray, list[tuple[np.ndarray, np.ndarray]]]:
        """Failure ages, and the readings before each."""
        power = self.power or 1e-6
        start, limit = (
            self.start**power,
            (self.limit + self.limit_spread * rng.standard_normal(count)) ** power,
        )
        slope = (self.limit**power - start) / rng.lognormal(np.log(700), 0.3, count)
        ends = np.minimum(
            (limit - start) / slope, rng.exponential(1 / (self.sudden + 1e-12), count)
        )
        ages = [np.arange(0, end, EVERY) for end in ends]
        paths = [(start + b * t) ** (1 / power) for b, t in zip(slope, ages, strict=True)]
        return ends, [
            (t, y + self.noise * rng.standard_normal(t.size))
            for t, y in zip(ages, paths, strict=True)
        ]


WEARS = {
    "straight, falling": Wear(1, 9, 2, 0.2),
    "exponential": Wear(0, 1.5, 7, 0.12),
    "accelerating": Wear(-1, 0.9, 1.6, 0.01),
    "limit varies and is not given": Wear(1, 1, 10, 0.2, 0.6, known_limit=False),
    "some failures unwarned": Wear(1, 1, 10, 0.2, sudden=1e-4),
}


def fleet(
    rng: Rng, wear: Wear, failed: int, running: int, noise_only: bool = False
) -> tuple[ClassRecords, np.ndarray]:
    ends, series = wear.units(rng, failed + running)
    ages = np.concatenate([ends[:failed], rng.uniform(100, 700, running)])
    ages, broke = np.minimum(ages, ends), ages >= ends
    condition = {"lead_time": LEAD, "monitoring_cost": 0.0} | (
        {"limit": wear.limit} if wear.known_limit else {}
    )
    records = class_of(
        "c", ages, broke, preventive_cost=PLANNED, failure_cost=FAILURE, condition=condition
    )
    seen = [(t[t <= age], y[t <= age]) for (t, y), age in zip(series, ages, strict=True)]
    values = np.concatenate([y for _, y in seen])
    readings = rows_of(
        "readings",
        asset_id=names(np.repeat(np.arange(ages.size), [t.size for t, _ in seen])),
        age=np.concatenate([t for t, _ in seen]),
        value=rng.normal(wear.start, 0.3 * abs(wear.limit - wear.start), values.size)
        if noise_only
        else values,
    )
    return with_rows(records, readings=readings), ends


def fresh_cost_rate(rng: Rng, wear: Wear, model: PathModel, risk: float) -> float:
    """Follow the rule on new units, one reading at a time."""
    ends, series = wear.units(rng, 3000)
    paths, model = Paths.of(series, ends, np.ones(ends.size)), PathModel.from_json(model.as_json())
    bounds = model.failure_age(*model.lines(paths), paths.age, risk)
    cost = time = 0.0
    for end, (ages, _), bound in zip(ends, series, bounds, strict=True):
        replaced = np.inf
        for index in range(LEAST_READINGS - 1, ages.size):
            if bound[index] - LEAD < ages[index] + EVERY:
                replaced = max(bound[index], ages[index] + LEAD)
                break
        cost, time = cost + (PLANNED if replaced < end else FAILURE), time + min(replaced, end)
    return cost / time


def trial(task: tuple[int, str]) -> tuple[int, int, float]:
    """Lower bounds that held, lower bounds given, and predicted over actual cost rate."""
    rng, wear = np.random.default_rng(task[0]), WEARS[task[1]]
    records, ends = fleet(rng, wear, 60, 60)
    (fitted,) = fit_all([records])
    result, monitor = advise_class(fitted), price(fitted).monitor
    lower = result.assets.predicted_failure_lower
    truth = ends[result.assets.asset_id.astype(int)]
    predicted = next(row.cost_rate for row in result.study.policies if row.policy == "condition")
    actual = fresh_cost_rate(rng, wear, monitor.model, monitor.risk)
    return int((truth >= lower).sum()), int(np.isfinite(lower).sum()), predicted / actual


def recommends_monitoring(seed: int) -> bool:
    wear = list(WEARS.values())[seed % len(WEARS)]
    (result,) = analyse([fleet(np.random.default_rng(seed), wear, 30, 20, noise_only=True)[0]])
    return result.policy == "condition"


def main(size: int) -> None:
    with ProcessPoolExecutor() as pool:
        print(
            f"{size} fleets of 120 lives: 90% lower bound held; predicted / actual cost "
            "rate, mean and range; fleets within 10%"
        )
        for name in WEARS:
            held, given, ratio = np.transpose(
                list(pool.map(trial, [(s, name) for s in range(size)]))
            )
            print(
                f"  {name}: {held.sum() / given.sum():.1%}; {ratio.mean():.3f} "
                f"({ratio.min():.2f} to {ratio.max():.2f}); {np.mean(abs(ratio - 1) <= 0.1):.0%}"
            )
        wrong = sum(pool.map(recommends_monitoring, range(5 * size)))
        print(f"Pure noise: condition recommended for {wrong} of {5 * size} classes")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 40)
