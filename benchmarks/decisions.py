"""How good the decisions and their warnings are, on seeded simulated records.

Run with `make quality`. Every figure goes through the same steps as `wearout run`.
"""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from simulated import analyse, class_of, with_columns, with_settings
from wearout.fitting import Gamma, Weibull
from wearout.policies import Age
from wearout.records.class_records import ClassRecords

Rng = np.random.Generator
COSTS = {"preventive_cost": 1.0, "failure_cost": 5.0}
STATISTICAL = (
    "poor_fit",
    "mixed_failures",
    "failure_cluster",
    "lives_shorter",
    "lives_longer",
    "early_failures",
)


def watched(
    rng: Rng, lives: np.ndarray, longest: float, name: str = "c", **settings: object
) -> ClassRecords:
    """Each unit has been watched for a time drawn evenly up to `longest`."""
    seen = rng.uniform(0, longest, lives.size)
    return class_of(name, np.minimum(lives, seen), lives < seen, **COSTS | settings)


def family_excess(task: tuple[int, float]) -> np.ndarray:
    """Mean excess cost over the true optimum in one family: alone, pooled, and failures a class."""
    seed, spread = task
    rng = np.random.default_rng(seed)
    centre, truths, classes = rng.uniform(1, 4), [], []
    for index in range(20):
        life = Weibull.from_mean(centre * np.exp(spread * rng.standard_normal()), 1.0)
        ratio = 2 ** rng.uniform(1, 4)
        truths.append((life, Age(1, ratio)))
        settings = {"failure_cost": ratio, "distribution": "weibull"}
        classes.append(
            watched(rng, life.age_at(rng.exponential(size=12)), 1.6, str(index), **settings)
        )
    alone = analyse(classes)
    pooled = analyse([with_settings(records, family="all") for records in classes])
    rows = []
    for (life, policy), *results in zip(truths, alone, pooled, strict=True):
        # A class that is left undecided runs to failure.
        costs = [policy.cost_rate(life, r.replace_at or np.inf) for r in results]
        rows.append(
            [
                *(np.array(costs) / policy.optimize(life).cost_rate - 1),
                results[0].evidence.n_failures,
            ]
        )
    return np.mean(rows, axis=0)


def covered(task: tuple[int, int, str]) -> list[bool]:
    """Whether the intervals on shape, B10, replacement age and saving hold the truth."""
    seed, failures, name = task
    rng = np.random.default_rng(seed)
    life = Weibull(rng.uniform(1.5, 4), 1.0) if name == "weibull" else Gamma(rng.uniform(3, 8), 1.0)
    policy = Age(1, 2 ** rng.uniform(2, 4))
    # Twice as many units as failures, watched until the last of those.
    lives = np.sort(life.age_at(rng.exponential(size=2 * failures)))
    ages = np.minimum(lives, lives[failures - 1])
    settings = {"preventive_cost": 1.0, "failure_cost": policy.failure_cost, "distribution": name}
    (result,) = analyse([class_of("c", ages, lives == ages, **settings)])
    fit, trust = next(fit for fit in result.fits if fit.selected), result.trust
    saving = 1 - policy.cost_rate(life, result.replace_at or np.inf) / policy.cost_rate(life)
    best = policy.optimize(life).replace_at
    return [
        within(life.shape, fit.shape_lower, fit.shape_upper),
        within(life.quantile(0.1), fit.b10_lower, fit.b10_upper),
        within(best, trust.replace_at_lower, trust.replace_at_upper),
        within(saving, trust.saving_lower, trust.saving_upper),
    ]


def within(value: float, lower: float | None, upper: float | None) -> bool:
    """A missing bound is no limit."""
    return (lower is None or lower <= value) and (upper is None or value <= upper)


def renewals(
    rng: Rng, assets: int, years: float, factor: float = 1.0, interval: float = np.inf
) -> ClassRecords:
    """Each asset's successive lives, of which each is `factor` times as long as the last."""
    shape, rows = rng.uniform(0.8, 4) if factor == 1 else 2.5, []
    for asset in range(assets):
        left, scale = years, 1.0
        while left > 0 and scale > 0.05:
            life = scale * rng.weibull(shape)
            rows.append((min(life, interval, left), life < min(interval, left), asset))
            left, scale = left - rows[-1][0], scale * factor
    ages, failed, ids = np.transpose(rows)
    return class_of("c", ages, failed == 1, ids.astype(int), **COSTS)


def sound(rng: Rng, size: int) -> ClassRecords:
    return watched(rng, rng.weibull(rng.uniform(1, 4), size), 3)


def rounded(rng: Rng) -> ClassRecords:
    lives, seen = np.ceil(15 * rng.weibull(rng.uniform(1, 4), 80)), rng.integers(1, 45, 80)
    return class_of("c", np.minimum(lives, seen), lives <= seen, **COSTS)


def inspected(rng: Rng) -> ClassRecords:
    lives = 8 * rng.weibull(rng.uniform(1, 4), 100)
    records = class_of("c", np.minimum(np.ceil(lives), 10), lives <= 10, **COSTS)
    return with_columns(records, age_lower=np.where(lives <= 10, np.floor(lives), np.nan))


def mixture(rng: Rng, share: float, odd: np.ndarray) -> ClassRecords:
    """Held to a Weibull, since a bathtub would take over and leave no fault to find."""
    lives = np.where(rng.random(odd.size) < share, odd, rng.weibull(4, odd.size))
    return watched(rng, lives, 4, distribution="weibull")


SOUND: dict[str, Callable[[Rng], ClassRecords]] = {
    "20 units": lambda rng: sound(rng, 20),
    "60 units": lambda rng: sound(rng, 60),
    "400 units": lambda rng: sound(rng, 400),
    "gamma lives": lambda rng: watched(rng, rng.gamma(4, 0.25, 100), 3),
    "rounded ages": rounded,
    "inspections": inspected,
    "10 assets renewed": lambda rng: renewals(rng, 10, 4),
    "1 asset renewed": lambda rng: renewals(rng, 1, 25),
    "with planned work": lambda rng: renewals(rng, 20, 6, interval=0.9),
}
FAULTY: dict[str, Callable[[Rng], ClassRecords]] = {
    "poor_fit": lambda rng: mixture(rng, 0.5, 0.3 * rng.weibull(4, 100)),
    "mixed_failures": lambda rng: mixture(rng, 0.25, 0.1 * rng.weibull(0.7, 100)),
    "failure_cluster": lambda rng: watched(
        rng, np.minimum(rng.weibull(2, 50), rng.normal(1, 0.005, 50)), 4
    ),
    "lives_shorter": lambda rng: renewals(rng, 10, 4, 0.8),
    "lives_longer": lambda rng: renewals(rng, 10, 8, 1.25),
    "early_failures": lambda rng: watched(rng, rng.weibull(0.55, 40), 4),
    "extrapolated": lambda rng: watched(rng, rng.weibull(2, 4000), 0.12),
}


def codes(task: tuple[int, str]) -> set[str]:
    seed, name = task
    (result,) = analyse([(SOUND | FAULTY)[name](np.random.default_rng(seed))])
    return {finding.code for finding in result.findings}


def main(size: int) -> None:
    with ProcessPoolExecutor() as pool:
        print(f"Mean excess cost over the true optimum, {size // 5} families of 20 classes")
        for spread in (0.15, 0.6):
            alone, pooled, failures = np.mean(
                list(pool.map(family_excess, [(s, spread) for s in range(size // 5)])), axis=0
            )
            print(
                f"  spread {spread}: alone {alone:.1%}, pooled {pooled:.1%}, ratio "
                f"{pooled / alone:.2f} ({failures:.1f} failures a class)"
            )
        print(
            "Coverage of 95% intervals on shape, B10, replacement age and saving, "
            f"{2 * size} classes"
        )
        for failures, name in ((15, "weibull"), (30, "weibull"), (100, "weibull"), (15, "gamma")):
            hits = list(
                pool.map(covered, [(s, failures, name) for s in range(2 * size)], chunksize=20)
            )
            print(
                f"  {name}, {failures} failures: "
                + ", ".join(f"{x:.1%}" for x in np.mean(hits, axis=0))
            )
        print(f"Findings on {size} sound classes: {', '.join(STATISTICAL)}, any")
        for name in SOUND:
            found = list(pool.map(codes, [(s, name) for s in range(size)], chunksize=20))
            # A renewed asset may be drawn with a shape below 1, where early failures are real.
            counted = STATISTICAL[:-1] if "renewed" in name or "planned" in name else STATISTICAL
            rates = [
                np.mean([code in f for f in found]) * (code in counted) for code in STATISTICAL
            ]
            rates.append(np.mean([bool(f.intersection(counted)) for f in found]))
            print(f"  {name}: " + ", ".join(f"{rate:.1%}" for rate in rates))
        print(f"Findings on {size // 5} classes made to have the fault")
        for code in FAULTY:
            found = list(pool.map(codes, [(s, code) for s in range(size // 5)], chunksize=20))
            print(f"  {code}: {np.mean([code in f for f in found]):.0%}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
