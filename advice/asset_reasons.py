"""The sentence that says why each asset has its action and its date."""

import numpy as np

from ..policies.words import Units, number, share, span
from ..records import meter
from ..records.rows import Rows
from ..records.words import day_of
from .arrays import Bools, Floats, Texts, same_text
from .assignments import Assignments
from .lifetime import Fitted
from .results import MISSED_BLOCK, UNDECIDED
from .timing import Timing

_RUN_OUT = "that interval has run out"


def asset_reasons(
    fitted: Fitted, assigned: Assignments, timing: Timing, risk: Floats, estimated: Bools
) -> Texts:
    assets, units = fitted.history.assets, Units(fitted.history.unit, fitted.records.currency)
    states = _ages(assets, estimated, units.age)
    aged = ~np.isnan(assets["current_age"])
    states[aged & timing.stragglers] += f", and {MISSED_BLOCK}"
    states[aged] += _outlooks(assets, assigned, timing, risk, units)[aged]
    states[timing.together & (timing.left == 0) & (assets["pace"] != 0)] = _RUN_OUT
    read = timing.because.astype(bool)
    states[read] = timing.because[read]
    parts = zip(assigned.rule.tolist(), _provisos(fitted), states.tolist(), strict=True)
    texts = np.array([f"{rule}; {proviso}{state}." for rule, proviso, state in parts], object)
    undecided = ~read & (timing.action == UNDECIDED)
    texts[undecided] = assigned.rule[undecided] + "."
    if fitted.differences:
        pairs = zip(texts, fitted.differences.notes, strict=True)
        texts[:] = [f"{text} {note}".rstrip() for text, note in pairs]
    return texts


def _ages(assets: Rows, estimated: Bools, unit: str) -> Texts:
    """What is known of each asset's age."""
    age, least = assets["current_age"], assets["least_age"]
    texts = same_text("no running life is on record for this asset", age.size)
    known, bounded = ~np.isnan(age), np.isnan(age) & ~np.isnan(least)
    on_record = known & ~estimated
    texts[on_record] = [f"this one is at {span(own, unit)}" for own in age[on_record].tolist()]
    for i in np.flatnonzero(known & estimated):
        texts[i] = (
            f"this one's age is not on record, and is estimated at {span(age[i], unit)} "
            f"(at least {number(least[i])})"
        )
    for i in np.flatnonzero(bounded):
        texts[i] = f"this one's age is unknown, but at least {span(least[i], unit)}"
    return texts


def _outlooks(
    assets: Rows, assigned: Assignments, timing: Timing, risk: Floats, units: Units
) -> Texts:
    """What follows from each asset's age. Of several, the later here is the one to say."""
    texts, known = same_text("", risk.size), ~np.isnan(risk)
    texts[known] = [
        f", and its chance of failing before then is {share(own)}" for own in risk[known].tolist()
    ]
    for i in np.flatnonzero(assigned.carries_on & (assigned.cost_rate > 0)):
        texts[i] = f", where its repairs are expected to cost {units.rate(assigned.cost_rate[i])}"
    texts[timing.left == 0] = ", so it is due"
    texts[assets["pace"] == 0] = ", and is idle"
    return texts


def _provisos(fitted: Fitted) -> list[str]:
    """For an asset whose part may have been changed off the record, the words that say so."""
    ids, lives, cover = (
        fitted.history.assets["asset_id"],
        fitted.history.lives,
        fitted.observed.cover,
    )
    if not cover.told:
        return [""] * ids.size
    running, now = lives.take(lives.says("outcome", "in_service")), meter.days(fitted.as_of.moment)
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
