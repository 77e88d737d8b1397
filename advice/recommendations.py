"""One recommendation per asset: its action, due date, risk and reason."""

from collections.abc import Iterator
from dataclasses import fields

import numpy as np
from numpy.typing import NDArray

from ..config.findings import Code, Finding
from ..policies.words import number
from ..records.history import AsOf
from ..records.lookup import is_in
from ..records.units import YEAR
from ..records.words import counted
from .arrays import Bools, Dates, Floats
from .asset_reasons import asset_reasons
from .assignments import Assignments
from .job_ids import job_ids
from .lifetime import Fitted
from .pricing import Pricing
from .results import Recommendations
from .risks import assess_risks
from .timing import time_assets

CALENDAR_DAYS = 200 * 365  # a date further off than this is taken as a wrong unit


@np.errstate(all="ignore")
def recommend(
    fitted: Fitted, pricing: Pricing, assigned: Assignments
) -> tuple[Recommendations, list[Finding]]:
    """The recommendations, and findings about those that could not be dated."""
    history, assets, seen = fitted.history, fitted.history.assets, assigned.predictions
    age, pace, unknown = assets["current_age"], assets["pace"], np.full(len(assets), np.nan)
    timing = time_assets(assigned, history, fitted.as_of)
    clock_pace = np.where(timing.together, history.median_pace, pace)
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
        reason=asset_reasons(fitted, assigned, timing, risks.before_due, estimated),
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
    history = fitted.history
    if (running := history.running >= 0).all():
        return running
    return running | ~is_in(history.assets["asset_id"], history.lives["asset_id"])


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
    assets, stated = fitted.history.assets, fitted.history.fitted_on
    worked_out = _date_after(fitted.as_of, -age / assets["pace"])
    return np.where(np.isnat(stated) | np.isnan(age), worked_out, stated)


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
