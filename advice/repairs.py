"""What the records add to the terms on which repairs are compared."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..fitting.distributions import Distribution
from ..fitting.stretched import stretched
from ..policies.keep_repairing import KeepRepairing
from ..policies.terms import Terms
from ..records.history import has_failed
from ..records.rows import Rows
from ..records.units import YEAR
from .arrays import Floats
from .lifetime import Fitted

EXTRAPOLATION = 1.5  # times the oldest age seen, past which a fit is only its formula
STRAY = 0.05  # a share of the jobs that is too small to change a class's cost
_MOST_AGES = 64  # that stand for a fleet


def count_repairs(lives: Rows) -> tuple[float, float]:
    """The repairs on record, and their share of all failures."""
    repairs = float(lives["count"] @ lives.says("outcome", "repaired"))
    return repairs, repairs / max(float(lives["count"] @ has_failed(lives)), 1.0)


def with_fleet(terms: Terms, fitted: Fitted) -> Terms:
    """Adds the present ages, and a horizon that keeps them near the ages seen.

    Unless the records show wear, a replacement far beyond those ages would rest on noise.
    """
    oldest = fitted.lives.oldest
    usual = (
        YEAR * float(np.nanmedian(fitted.history.assets["pace"])) if fitted.ageless else oldest / 4
    )
    horizon = terms.repair_horizon or usual or None
    reach = max(EXTRAPOLATION * oldest, oldest + (horizon or 0))
    return replace(
        terms,
        present_ages=tuple(_present_ages(fitted).tolist()),
        repair_horizon=horizon,
        repair_reach=None if fitted.shows_wear else reach,
    )


def _present_ages(fitted: Fitted) -> Floats:
    """Where no unit is known to be running, the ages on record stand in."""
    lives, named = fitted.history.lives, fitted.history.assets["current_age"]
    unnamed = lives.take(lives.says("outcome", "in_service") & pd.isna(lives["asset_id"]))
    ages = np.append(named, unnamed["age"])
    counts = np.append(np.ones(named.size), unnamed["count"])
    if not (ages >= 0).any():
        ages, counts = fitted.lives.age, fitted.lives.count
    ages, counts = ages[ages >= 0], counts[ages >= 0]
    if not ages.size or (ages.size <= _MOST_AGES and (counts == 1).all()):
        return np.sort(ages)
    shares = (np.arange(_MOST_AGES) + 0.5) / _MOST_AGES
    return np.quantile(ages, shares, weights=counts, method="inverted_cdf")


def own_failure_rates(
    policy: KeepRepairing, life: Distribution, ages: Floats, ratios: Floats
) -> Floats:
    """As `KeepRepairing.failure_rates_at`, for units that last `ratios` times as long."""
    usual = policy.failure_rates_at(life, ages)
    if (ratios == 1).all():
        return usual
    lives, steps = stretched(life, ratios), np.linspace(0, policy.horizon, len(usual) + 1)
    known = np.where(np.isnan(ages), np.median(policy.ages), ages)
    return np.diff(lives.cumulative_hazard(steps[:, None] + known), axis=0) / steps[1]
