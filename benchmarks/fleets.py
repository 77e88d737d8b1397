"""Seeded, simulated fleets for the benchmarks of speed."""

import numpy as np
import pandas as pd

TODAY = "2024-01-01"
_DAYS = 3650


def lifetimes(classes: int, assets: int) -> pd.DataFrame:
    """One life for each asset. A little over half have failed."""
    rng = np.random.default_rng(0)
    shape, scale = rng.uniform(1.5, 4, (classes, 1)), rng.uniform(300, 3000, (classes, 1))
    life, seen = (
        scale * rng.weibull(shape, (classes, assets)),
        scale * rng.uniform(0, 2, (classes, assets)),
    )
    return pd.DataFrame(
        {
            "asset_class": np.repeat([f"class-{n}" for n in range(classes)], assets),
            "asset_id": np.tile([f"asset-{n}" for n in range(assets)], classes),
            "age": np.minimum(life, seen).ravel(),
            "status": np.where(life < seen, "failed", "in_service").ravel(),
        }
    )


def orders(classes: int, assets: int) -> pd.DataFrame:
    """Ten years up to `TODAY`, by date: an install and about two failures for each asset."""
    rng, size = np.random.default_rng(0), classes * assets
    shape, scale = (rng.uniform(*ends, classes).repeat(assets) for ends in ((1.5, 4), (1100, 2200)))
    lives = np.maximum(scale[:, None] * rng.weibull(shape[:, None], (size, 14)), 1)
    days = np.hstack([rng.uniform(0, 365, (size, 1)), lives]).cumsum(axis=1)
    asset, job = np.nonzero(days < _DAYS)
    names, ids = (
        np.array([f"{word}-{n}" for n in range(count)], object)
        for word, count in (("class", classes), ("asset", size))
    )
    rows = {
        "asset_class": names[asset // assets],
        "asset_id": ids[asset],
        "date": np.datetime64(TODAY) - _DAYS - 1 + days[asset, job].astype(int),
        "event": np.array(["failure", "install"], object)[(job == 0).astype(int)],
    }
    log = pd.DataFrame(rows).sort_values("date", kind="stable")
    return log.assign(order_id=[f"W{number}" for number in range(len(log))])
