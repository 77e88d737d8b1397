"""Advice for assets that differ, on seeded simulated plants. Run with `make quality`."""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from typing import NamedTuple

import numpy as np
from simulated import analyse, class_of, with_columns
from wearout.advice.results import Advice
from wearout.fitting import Weibull
from wearout.policies import Age

Rng = np.random.Generator
COSTS = {"preventive_cost": 1.0, "failure_cost": 5.0}
SHAPE, SCALE = 2.5, 1000.0
RECORDS = {"the average position": 4.1, "a bad actor": 1.65}  # lengths, in scales


def renewals(
    rng: Rng, scales: np.ndarray, span: float, shape: float = SHAPE
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Ages, whether they failed, and their positions. Each position is renewed at failure."""
    ends = (scales[:, None] * rng.weibull(shape, (scales.size, 200))).cumsum(axis=1)
    starts = np.pad(ends[:, :-1], ((0, 0), (1, 0)))
    seen = starts < span
    return (np.minimum(ends, span) - starts)[seen], (ends <= span)[seen], np.nonzero(seen)[0]


def excess_cost(advice: Advice, scales: np.ndarray, shape: float = SHAPE) -> float:
    """Of following each asset's advice, over the best for its true life."""
    policy, life = Age(**COSTS), Weibull(shape, 1.0)
    own = scales[advice.assets.asset_id.astype(int)]
    times = np.nan_to_num(advice.assets.replace_at / own, nan=50, posinf=50)
    best = policy.optimize(life).cost_rate
    return float((policy.cost_rate(life, times) / own).sum() / (best / own).sum() - 1)


class Duties(NamedTuple):
    """Excess costs by what `covariates` names, and whether an irrelevant one was used."""

    none: float
    duty: float
    duty_and_five: float
    used_irrelevant: bool


def advice_with(
    lives: tuple[np.ndarray, np.ndarray, np.ndarray], values: list[dict], covariates: list[str]
) -> Advice:
    records = class_of("c", *lives, covariates=covariates, **COSTS)
    texts = np.array([json.dumps(own) for own in values], object)
    return analyse([with_columns(records, attributes=texts[lives[2]])])[0]


def irrelevant(rng: Rng) -> dict[str, object]:
    return {
        "maker": str(rng.choice(["A", "B", "C"])),
        "site": str(rng.choice(["north", "south"])),
        "length": float(rng.lognormal(3, 1)),
        "speed": float(rng.normal(1500, 200)),
        "floor": float(rng.integers(1, 5)),
    }


def duties(seed: int, ratio: float = 3.0) -> Duties:
    """40 positions, half with a third of the life, and about 60 failures."""
    rng, heavy = np.random.default_rng(seed), np.arange(40) % 2 == 1
    scales = SCALE / np.where(heavy, ratio, 1)
    lives = renewals(rng, scales, 2.55 * SCALE / (1 + ratio / 2) * (0.84 if ratio > 1 else 1))
    values = [{"duty": "heavy" if is_heavy else "light"} | irrelevant(rng) for is_heavy in heavy]
    named = [], ["duty"], list(values[0])
    advised = [advice_with(lives, values, covariates) for covariates in named]
    used = {effect.covariate for effect in advised[2].effects if effect.used}
    wrongly = used - {"duty"} if ratio > 1 else used
    return Duties(*(excess_cost(advice, scales) for advice in advised), bool(wrongly))


class Actors(NamedTuple):
    bad: int
    found: int
    false: int
    differs: bool
    excess: float


def actors(seed: int, share: float, shape: float, length: float) -> Actors:
    """Of 60 positions. A bad actor has a third of the life."""
    rng, is_bad = np.random.default_rng(seed), np.arange(60) < share * 60
    scales, span = SCALE / np.where(is_bad, 3, 1), length * SCALE
    (advice,) = analyse([class_of("c", *renewals(rng, scales, span, shape), **COSTS)])
    truth, named = is_bad[advice.assets.asset_id.astype(int)], advice.assets.bad_actor
    counts = is_bad.sum(), (named & truth).sum(), (named & ~truth).sum()
    return Actors(*map(int, counts), advice.differs, excess_cost(advice, scales, shape))


def main(size: int) -> None:
    seeds = range(size)
    with ProcessPoolExecutor() as pool:
        for title, ratio in (("Two duties, threefold", 3.0), ("No real difference", 1.0)):
            mean = Duties(*np.mean(list(pool.map(duties, seeds, [ratio] * size)), axis=0))
            print(
                f"{title}: excess cost {mean.none:.1%} with no covariates, {mean.duty:.1%} with "
                f"duty, {mean.duty_and_five:.1%} with five more; an irrelevant one used in "
                f"{mean.used_irrelevant:.0%} of {size}"
            )
        for (whose, length), shape in product(RECORDS.items(), (1.0, 1.5, SHAPE)):
            mixed, alike = (
                np.array(
                    list(pool.map(actors, seeds, [share] * size, [shape] * size, [length] * size)),
                    float,
                )
                for share in (0.1, 0.0)
            )
            mean = Actors(*mixed.mean(axis=0))
            print(
                f"Five failures for {whose}, shape {shape}: "
                f"{mean.found / mean.bad:.0%} of bad actors found, "
                f"{mean.false:.2f} sound ones named a class, excess cost {mean.excess:.1%}. Of "
                f"uniform classes, {(alike[:, 2] > 0).mean():.1%} name any, and "
                f"{alike[:, 3].mean():.1%} are adjusted"
            )


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 200)
