"""The sentence that says why each asset has its action and its date."""

import math
from typing import NamedTuple

import numpy as np

from ..policies.words import Units, number, share, span
from ..records import meter
from ..records.words import day_of
from .arrays import Bools, Floats, Texts
from .assignments import Assignments
from .lifetime import Fitted
from .results import MISSED_BLOCK, UNDECIDED
from .timing import Timing


class _Standing(NamedTuple):
    """What an asset's reason says of it."""

    together: bool
    straggler: bool
    left: float
    chance: float
    age: float
    least: float
    pace: float
    estimated: bool
    repair_rate: float  # of cost, where it is to keep being repaired


def asset_reasons(
    fitted: Fitted, assigned: Assignments, timing: Timing, risk: Floats, estimated: Bools
) -> Texts:
    assets, units = fitted.history.assets, Units(fitted.history.unit, fitted.records.currency)
    ages = assets["current_age"], assets["least_age"], assets["pace"], estimated
    repair_rates = np.where(assigned.carries_on, assigned.cost_rate, np.nan)
    columns = timing.together, timing.stragglers, timing.left, risk, *ages, repair_rates
    standings = map(_Standing._make, zip(*(column.tolist() for column in columns), strict=True))
    words = assigned.rule.tolist(), timing.because.tolist(), timing.action.tolist()
    rows = zip(*words, standings, _provisos(fitted), strict=True)
    texts = []
    for rule, because, action, standing, proviso in rows:
        if because is None and action == UNDECIDED:
            texts.append(f"{rule}.")
        else:
            texts.append(f"{rule}; {proviso}{because or _state(standing, units)}.")
    if fitted.differences:
        pairs = zip(texts, fitted.differences.notes, strict=True)
        texts = [f"{text} {note}".rstrip() for text, note in pairs]
    return np.array(texts, object)


def _provisos(fitted: Fitted) -> list[str]:
    """For an asset whose part may have been changed off the record, the words that say so."""
    ids, lives, cover = (
        fitted.history.assets["asset_id"],
        fitted.history.lives,
        fitted.observed.cover,
    )
    if not cover.told:
        return [""] * ids.size
    running, now = lives.take(lives["outcome"] == "in_service"), meter.days(fitted.as_of.moment)
    started, words = np.nan_to_num(meter.days(running["started"]), nan=-np.inf), {}
    for blind in cover.told:
        spans = blind.covers(running) & (started < blind.end)
        for asset, day in zip(running["asset_id"][spans], started[spans].tolist(), strict=True):
            words.setdefault(asset, _unless_changed(max(day, blind.start), blind.end, now))
    # An asset that only the register names has been in place all along.
    first, known = next((b for b in cover.told if b.asset is None), None), set(running["asset_id"])
    unlisted = _unless_changed(first.start, first.end, now) if first else ""
    return [words.get(asset, "" if asset in known else unlisted) for asset in ids]


def _unless_changed(start: float, end: float, now: float) -> str:
    if end > now:
        return f"if it has not been changed since {day_of(start)}, "
    return f"if it was not changed between {day_of(start)} and {day_of(end)}, "


def _state(asset: _Standing, units: Units) -> str:
    unit = units.age
    if asset.together and asset.left == 0 and asset.pace != 0:
        return "that interval has run out"
    if math.isnan(asset.age):
        if math.isnan(asset.least):
            return "no running life is on record for this asset"
        return f"this one's age is unknown, but at least {span(asset.least, unit)}"
    text = f"this one is at {span(asset.age, unit)}"
    if asset.estimated:
        text = (
            f"this one's age is not on record, and is estimated at {span(asset.age, unit)} "
            f"(at least {number(asset.least)})"
        )
    if asset.straggler:
        text = f"{text}, and {MISSED_BLOCK}"
    if asset.pace == 0:
        return f"{text}, and is idle"
    if asset.left == 0:
        return f"{text}, so it is due"
    if asset.repair_rate > 0:
        return f"{text}, where its repairs are expected to cost {units.rate(asset.repair_rate)}"
    if math.isnan(asset.chance):
        return text
    return f"{text}, and its chance of failing before then is {share(asset.chance)}"
