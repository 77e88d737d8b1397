"""One recommendation per asset: its action, due date, risk and reason."""

import math
from collections.abc import Iterator
from dataclasses import fields

import numpy as np
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from ..policies.words import number, share, span
from ..records.history import AsOf, History
from ..records.units import YEAR
from ..records.words import counted
from .arrays import Dates, Floats, Texts
from .assignments import Assignments
from .lifetime import Fitted
from .pricing import Pricing
from .results import UNDECIDED, Recommendations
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
    risks = assess_risks(fitted.life, assets, assigned, own_left)
    recommendations = Recommendations(
        asset_id=assets["asset_id"],
        location=fitted.records.own_texts("location", assets["asset_id"]),
        policy=assigned.policy,
        action=timing.action,
        due_date=_date_after(fitted.as_of, days),
        replace_at=timing.replace_at,
        current_age=age,
        fitted_on=_date_after(fitted.as_of, -age / pace),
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
        reason=_reasons(history, assigned.rule, timing, risks.before_due),
    )
    return recommendations, list(_date_findings(days, timing.left, history.unit))


def no_recommendations() -> Recommendations:
    empty: NDArray = np.zeros(0)
    return Recommendations(**{field.name: empty for field in fields(Recommendations)})


def _date_after(as_of: AsOf, days: Floats) -> Dates:
    known = np.abs(days) < CALENDAR_DAYS
    seconds = np.round(np.where(known, days, 0) * 86400).astype("timedelta64[s]")
    dates = (as_of.moment + seconds).astype("datetime64[D]")
    return np.where(known, dates, np.datetime64("NaT", "D"))


def _reasons(history: History, rules: Texts, timing: Timing, risk: Floats) -> Texts:
    ages, least_ages = history.assets["current_age"], history.assets["least_age"]
    columns = rules, timing.because, timing.action, timing.together, timing.left, risk
    rows = zip(*(column.tolist() for column in (*columns, ages, least_ages)), strict=True)
    texts = []
    for rule, because, action, together, left, chance, age, least in rows:
        if because is None and action == UNDECIDED:
            texts.append(f"{rule}.")
        else:
            state = because or _state(together, left, chance, age, least, history.unit)
            texts.append(f"{rule}; {state}.")
    return np.array(texts, object)


def _state(together: bool, left: float, chance: float, age: float, least: float, unit: str) -> str:
    if together and left == 0:
        return "that interval has run out"
    if math.isnan(age):
        if math.isnan(least):
            return "no running life is on record for this asset"
        return f"this one's age is unknown, but at least {span(least, unit)}"
    if left == 0:
        return f"at {number(age)} {unit} this one has reached that age"
    if math.isnan(chance):
        return f"this one is at {number(age)} {unit}"
    return (
        f"this one is at {number(age)} {unit}, and its chance of failing before then is "
        f"{share(chance)}"
    )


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
