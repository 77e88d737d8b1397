"""Each asset's age today, where the records give only a rounded age, or none."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..records import meter
from .lifetime import Fitted


def with_present_ages(fitted: Fitted) -> Fitted:
    """A part that was in place before the records began gets the mean of its probable ages."""
    history, starts = fitted.history, fitted.observed.starts
    assets = history.assets
    if shift := fitted.observed.age_shift:
        age = np.maximum(assets["current_age"] + shift, abs(shift) / 2)
        assets = assets.having(current_age=age, least_age=np.fmin(assets["least_age"], age))
        fitted = replace(fitted, history=replace(history, assets=assets))
    if not len(starts.first):
        return fitted
    # After a silence the part may have had an order that the fit did not see.
    first = starts.first.take(starts.first["ended"] >= fitted.as_of.moment)
    places = pd.Index(assets["asset_id"]).get_indexer(pd.Index(first["asset_id"]))
    first, places = first.take(places >= 0), places[places >= 0]
    if fitted.life is None or not len(first):
        return fitted
    least = history.usage(first, starts.day, meter.days(fitted.as_of.moment))
    if (lives := starts.lives.first) is not None:
        ratios = fitted.ratios[places]
        probable = ratios * lives.probable_ages(fitted.life, least / ratios)
    else:
        probable = (least + (starts.head_start or 0))[None]
    possible = np.tile(assets["current_age"], (len(probable), 1))
    possible[:, places] = probable
    columns = {name: assets[name].copy() for name in ("current_age", "least_age", "pace")}
    columns["current_age"][places] = probable.mean(axis=0)
    columns["least_age"][places], columns["pace"][places] = least, first["pace"]
    estimated = np.isin(np.arange(len(assets)), places)
    history = replace(history, assets=assets.having(**columns))
    return replace(fitted, history=history, possible_ages=possible, age_is_estimated=estimated)
