"""One recommendation per asset: its action, due date, risk and reason."""

import math
from collections.abc import Iterator
from dataclasses import fields
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from ..policies.words import Units, number, share, span
from ..records import meter
from ..records.history import AsOf
from ..records.units import YEAR
from ..records.words import counted, day_of
from .arrays import Bools, Dates, Floats, Texts
from .assignments import Assignments
from .job_ids import job_ids
from .lifetime import Fitted
from .pricing import Pricing
from .results import MISSED_BLOCK, UNDECIDED, Recommendations
from .risks import assess_risks
from .timing import Timing, block_pace, time_assets

CALENDAR_DAYS = 200 * 365  # a date further off than this is taken as a wrong unit


@np.errstate(all="ignore")
def recommend(
    fitted: Fitted, pricing: Pricing, assigned: Assignments
) -> tuple[Recommendations, list[Finding]]:
    """The recommendations, and findings about those that could not be dated."""
    history, assets, seen = fitted.history, fitted.history.assets, assigned.predictions
    age, pace, unknown = assets["current_age"], assets["pace"], np.full(len(assets), np.nan)
    timing = time_assets(assigned, history, fitted.as_of)
    clock_pace = np.where(timing.together, block_pace(history), pace)
    days = np.where(timing.left == 0, 0, timing.left / clock_pace)
    # An asset in a block runs at its own pace until the block's date.
    own_left = np.where(timing.together & (days * pace >= 0), days * pace, timing.left)
    risks = assess_risks(fitted, assigned, own_left)
    estimated = (
        np.zeros(len(assets), bool) if fitted.age_is_estimated is None else fitted.age_is_estimated
    )
    alone = pricing.own["preventive_cost"]
    alone = np.where(np.isnan(alone), pricing.terms.preventive_cost or 0.0, alone)
    job_cost = np.where(timing.stragglers & (alone > 0), alone, assigned.job_cost)
    hours = fitted.records.own_numbers("planned_hours", assets["asset_id"])
    # Among lives that differ, the longest may need no job for centuries, and the unit be right.
    never = (days >= CALENDAR_DAYS) & bool(fitted.differences and (days < CALENDAR_DAYS).any())
    recommendations = Recommendations(
        asset_id=assets["asset_id"],
        location=fitted.records.locations(assets["asset_id"]),
        policy=assigned.policy,
        action=np.where(never & (timing.action == "plan"), "keep", timing.action),
        due_date=_date_after(fitted.as_of, days),
        replace_at=timing.replace_at,
        current_age=age,
        age_estimated=estimated,
        fitted_on=_fitted_on(fitted, np.where(estimated, np.nan, age)),
        usage_per_day=pace,
        cost_rate=assigned.cost_rate,
        saving=1 - assigned.cost_rate / assigned.baseline,
        failure_risk=risks.before_due,
        risk_30_days=risks.in_30_days,
        remaining_life=risks.remaining_life,
        cost_of_waiting=risks.cost_of_waiting,
        predicted_failure_age=seen.failure_age if seen else unknown,
        predicted_failure_lower=seen.failure_age_lower if seen else unknown,
        own_preventive_cost=pricing.own["preventive_cost"],
        own_failure_cost=pricing.own["failure_cost"],
        own_block_cost=pricing.own["block_cost"],
        own_repair_cost=pricing.own["repair_cost"],
        reason=_reasons(fitted, assigned, timing, risks.before_due, estimated),
        days_overdue=timing.late / clock_pace,
        job_cost=np.where(job_cost > 0, job_cost, np.nan),
        job_id=job_ids(fitted),
        in_service=_in_service(fitted),
        job_hours=np.where(np.isnan(hours), fitted.settings.planned_hours or np.nan, hours),
        life_ratio=fitted.ratios if fitted.life else unknown,
        # These are set with the class's savings, and with its bad actors.
        bad_actor=np.zeros(len(assets), bool),
        excess_cost_per_year=unknown,
        expected_saving_over_current_per_year=unknown,
        catch_up_cost=unknown,
    )
    return recommendations, list(_date_findings(days[~never], timing.left[~never], history.unit))


def _in_service(fitted: Fitted) -> Bools:
    """All but those whose lives on record have all ended."""
    lives, ids = fitted.history.lives, pd.Index(fitted.history.assets["asset_id"])
    return ids.isin(lives["asset_id"][lives["outcome"] == "in_service"]) | ~ids.isin(
        lives["asset_id"]
    )


def no_recommendations() -> Recommendations:
    empty: NDArray = np.zeros(0)
    return Recommendations(**{field.name: empty for field in fields(Recommendations)})


def _date_after(as_of: AsOf, days: Floats) -> Dates:
    known = np.abs(days) < CALENDAR_DAYS
    seconds = np.round(np.where(known, days, 0) * 86400).astype("timedelta64[s]")
    dates = (as_of.moment + seconds).astype("datetime64[D]")
    return np.where(known, dates, np.datetime64("NaT", "D"))


def _fitted_on(fitted: Fitted, age: Floats) -> Dates:
    """The day on record, or else the one that the age and the rate of use lead back to."""
    assets, lives = fitted.history.assets, fitted.history.lives
    running = lives.take(lives["outcome"] == "in_service")
    starts = dict(zip(running["asset_id"], running["started"], strict=True))
    stated = np.array([starts.get(asset) for asset in assets["asset_id"]], "datetime64[D]")
    worked_out = _date_after(fitted.as_of, -age / assets["pace"])
    return np.where(np.isnat(stated) | np.isnan(age), worked_out, stated)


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


def _reasons(
    fitted: Fitted, assigned: Assignments, timing: Timing, risk: Floats, estimated: Bools
) -> Texts:
    assets, units = fitted.history.assets, Units(fitted.history.unit, fitted.records.currency)
    ages = assets["current_age"], assets["least_age"], assets["pace"], estimated
    repair_rates = np.where(assigned.carries_on, assigned.cost_rate, np.nan)
    columns = timing.together, timing.stragglers, timing.left, risk, *ages, repair_rates
    standings = map(_Standing, *(column.tolist() for column in columns))
    rows = zip(
        assigned.rule, timing.because, timing.action, standings, _provisos(fitted), strict=True
    )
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


def _date_findings(days: Floats, left: Floats, unit: str) -> Iterator[Finding]:
    if (far := (days >= CALENDAR_DAYS) & np.isfinite(days)).any():
        message = (
            f"{counted(far.sum(), 'asset')} got no due date, because it would be "
            f"{number(days[far].min() / YEAR)} years away or more. The unit may be wrong: check "
            f"that the ages are in {unit}, and set `unit` if not."
        )
        yield Finding(Code.UNIT_MAY_BE_WRONG, message)
    if (undated := np.isnan(days) & (left > 0)).any():
        message = (
            f"{counted(undated.sum(), 'asset')} got no due date, because age is in {unit} and the "
            "rate of use is unknown. Set `usage_per_day`."
        )
        yield Finding(Code.NO_USAGE_RATE, message)
