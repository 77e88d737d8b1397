"""The assets that fail far more than the others, and what that costs."""

from dataclasses import replace

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.stretched import stretched
from ..policies.words import Units
from ..records.units import YEAR
from ..records.words import counted
from .assignments import Assignments
from .lifetime import Fitted
from .own_notes import comparison_of
from .results import Recommendations

_MOST_FINDINGS = 200  # of a class. The column `bad_actor` marks them all


@np.errstate(all="ignore")
def with_bad_actors(
    fitted: Fitted, assigned: Assignments, assets: Recommendations
) -> tuple[Recommendations, list[Finding]]:
    """The excess is under the asset's own advice, against a usual one under its own."""
    own, life = fitted.differences, fitted.life
    if own is None or life is None or fitted.chosen is None or not own.is_bad_actor.any():
        return assets, []
    age = np.where(assets.current_age > 0, assets.current_age, fitted.lives.oldest)
    usual, actual = (stretched(life, ratios).hazard(age) for ratios in (own.usual, own.ratios))
    usual_share = np.where(assigned.carries_on, np.divide(usual, actual), own.ratios / own.usual)
    rate = np.where(own.is_bad_actor, assigned.cost_rate * (1 - usual_share), np.nan)
    yearly, units = (
        rate * assets.usage_per_day * YEAR,
        Units(fitted.history.unit, fitted.records.currency),
    )
    found, bad = [], np.flatnonzero(own.is_bad_actor)
    order = np.lexsort((-own.failures[bad], -np.nan_to_num(yearly[bad])))
    for at in map(int, bad[order][:_MOST_FINDINGS]):
        versus = comparison_of(fitted, own.ratios[at] / own.usual[at], fitted.chosen.shape)
        cost = f"{units.total(yearly[at])} a year" if yearly[at] > 0 else units.rate(rate[at])
        costs = f" Even under its own advice, it costs {cost} more." if rate[at] > 0 else ""
        message = (
            f"{assets.asset_id[at]} has had {counted(own.failures[at], 'failure')}, and {versus} "
            f"as a usual one.{costs} Find the cause before you shorten its interval."
        )
        found.append(Finding(Code.BAD_ACTOR, message, str(assets.asset_id[at])))
    return replace(assets, bad_actor=own.is_bad_actor, excess_cost_per_year=yearly), found
