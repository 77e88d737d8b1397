"""What the advice saves in a year, over the units in service, with or without an asset_id."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd

from ..policies import Age, MinimalRepair
from ..policies.policy import Policy
from ..policies.terms import Terms
from ..records.units import YEAR
from .assignments import Assignments
from .decision import Decided
from .lifetime import Fitted
from .results import Savings, known


def yearly_savings(fitted: Fitted, decided: Decided, assigned: Assignments) -> Savings:
    comparison, history, terms = decided.comparison, fitted.history, decided.study.terms
    if fitted.life is None or comparison is None or (best := comparison.best) is None:
        return Savings()
    lives, running = history.lives, np.isfinite(history.assets["least_age"])
    unnamed = lives["count"] @ ((lives["outcome"] == "in_service") & pd.isna(lives["asset_id"]))
    # Where no unit is known to be running, every position is taken to hold one.
    usage = history.assets["pace"] * (running if running.any() or unnamed else 1) * YEAR
    unnamed_usage = unnamed * history.usual_pace * YEAR if unnamed else 0.0

    savings = Savings()
    each = (assigned.baseline - assigned.cost_rate) * usage
    if np.isfinite(each).any() or unnamed:
        saved = (comparison.baseline or math.nan) - best.cost_rate
        total = np.nansum(each) + unnamed_usage * saved
        # Assets at their own costs are taken to fall as many points short as the class does.
        shortfall = (comparison.saving(best) or 0) - decided.spread.expected_saving
        at_stake = np.nansum(assigned.baseline * usage * (each > 0))
        at_stake += unnamed_usage * (comparison.baseline or math.nan)
        expected = total - shortfall * at_stake
        savings = Savings(saving_per_year=known(total), expected_saving_per_year=known(expected))
    if not ((interval := fitted.settings.current_interval) and terms.has("preventive_cost")):
        return savings
    total = np.nansum(usage) + unnamed_usage if np.isfinite(usage).any() or unnamed else math.nan
    gain = _present_policy(terms).cost_rate(fitted.life, interval) - best.cost_rate
    return replace(
        savings, current_interval=interval, saving_over_current_per_year=known(gain * total)
    )


def _present_policy(terms: Terms) -> Policy:
    if terms.has("failure_cost"):
        return Age(terms.cost("preventive_cost"), terms.cost("failure_cost"))
    return MinimalRepair(terms.cost("preventive_cost"), terms.cost("repair_cost"))
