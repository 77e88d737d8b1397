"""Findings about a decision: whether the evidence reaches it, and how it differs from today."""

import math
from collections.abc import Iterator

from ..config.findings import Code, Finding
from ..policies.keep_repairing import KeepRepairing
from ..policies.policy import Optimum
from ..policies.words import Units, number, share
from ..records.history import has_failed
from ..records.words import counted
from .decision import Decided
from .lifetime import Fitted
from .practice import Observation
from .reasons import saves_or_costs
from .repairs import EXTRAPOLATION

_MUCH_LATER = 1.2  # times today's interval
_NEEDLESS = 20  # planned jobs with at most one failure among them


def check_decision(fitted: Fitted, seen: Observation, decided: Decided) -> Iterator[Finding]:
    if decided.comparison is None or (best := decided.comparison.best) is None:
        yield from _never_left_to_fail(fitted, seen)
        return
    units = decided.study.units
    if decided.is_unsupported:
        message = (
            "The evidence does not yet support this change. Allowing for the fit's uncertainty, it "
            f"is expected to {saves_or_costs(decided.expected_change)}, and `min_saving` is "
            f"{share(decided.study.terms.min_saving)}. Keep to today's practice, and rerun as "
            "failures come in. A `family` or a known `shape` would settle it sooner."
        )
        yield Finding(Code.SAVING_NOT_SUPPORTED, message)
    if not fitted.differences:
        yield from _too_often(fitted, seen, decided, best)
    if fitted.ageless:
        return
    if doubt := _beyond_oldest(fitted, seen, best, units) or _before_youngest(fitted, best, units):
        yield Finding(Code.EXTRAPOLATED, doubt)
    if fitted.saw_only_old_ages:
        yield _young_ages_unseen(fitted, decided, best)


def _age(best: Optimum) -> float:
    return best.policy.rule.start_age + float(best.replace_at)


def _beyond_oldest(fitted: Fitted, seen: Observation, best: Optimum, units: Units) -> str | None:
    oldest, life = fitted.lives.oldest, fitted.life
    age = _age(best) if _age(best) < math.inf else best.policy.rule.start_age
    if age > EXTRAPOLATION * oldest:
        return (
            f"The recommended age of {units.span(age)} lies far past the oldest age seen, "
            f"{units.span(oldest)}, so it rests on the shape of the curve and not on "
            "experience. Treat it as provisional, and rerun as the units age."
        )
    ends_plans = seen.practice and seen.practice.plans_jobs and _age(best) == math.inf
    if not ends_plans or life is None or best.policy.rule.monitoring:
        return None
    # A repaired unit would run on for ever. Another would be replaced when it failed.
    if (left := float(life.survival(oldest))) > 0.3 or best.policy.rule.repair_cost is not None:
        lasting = f", which the fit has {share(left)} outlasting" if left > 0.3 else ""
        return (
            f"Today's replacements have kept every unit from running past {units.span(oldest)}"
            f"{lasting}. Wear may set in later. Lengthen the interval in steps, and rerun."
        )
    return None


def _before_youngest(fitted: Fitted, best: Optimum, units: Units) -> str | None:
    youngest = fitted.youngest
    if isinstance(best.policy, KeepRepairing):
        price = fitted.settings.preventive_cost or fitted.settings.failure_cost or math.inf
        could_pay = price < float(best.cost_rate) * best.policy.horizon
        rests_on_them = fitted.saw_only_old_ages and could_pay and youngest > best.policy.horizon
    else:
        rests_on_them = fitted.saw_only_old_ages or _age(best) < youngest
    if not rests_on_them:
        return None
    return (
        f"The advice rests on how a new unit fares, and no unit was watched before the age of "
        f"{units.span(youngest)}. Treat it as provisional. Add records of younger units, or "
        "replace a few and watch them."
    )


def _young_ages_unseen(fitted: Fitted, decided: Decided, best: Optimum) -> Finding:
    units, price = decided.study.units, decided.study.decision.preventive_cost
    message = (
        f"No unit was watched before the age of {units.span(fitted.youngest)}, so the records say "
        "nothing of a new unit, and no mean life is given."
    )
    if fitted.held_below:
        message += " A younger unit is taken to fail as often as one of that age."
    if isinstance(best.policy, KeepRepairing) and price:
        message += (
            " Even one that never failed would take "
            f"{units.span(price / float(best.cost_rate))} of saved repairs to pay for itself."
        )
    return Finding(Code.YOUNG_AGES_UNSEEN, message)


def _too_often(
    fitted: Fitted, seen: Observation, decided: Decided, best: Optimum
) -> Iterator[Finding]:
    practice, today, units = seen.practice, decided.today, decided.study.units
    if not (practice and practice.plans_jobs and today) or best.policy.rule.monitoring:
        return
    fewer = today.option.planned_rate > _MUCH_LATER * best.planned_rate
    later = best.replace_at > _MUCH_LATER * practice.time
    is_sure = today.lower > 0 or decided.spread.replace_at[0] > practice.time
    if not (
        fewer
        and later
        and is_sure
        and today.exact > decided.study.terms.min_saving * today.cost_rate
    ):
        return
    if _beyond_oldest(fitted, seen, best, units):
        step = units.span(min(EXTRAPOLATION * practice.time, _age(best)))
        change = f"Nothing has been seen to run much longer, so try about {step} first"
    else:
        change = (
            f"Waiting until {units.span(_age(best))}" if _age(best) < math.inf else "Dropping it"
        )
        change += f" is expected to {saves_or_costs(today.expected_share)}"
    message = (
        f"Today's practice is {practice.doing(units.age)}, which is too often. {change}: that "
        "takes no outlay and less work. Check that no rule, warranty or safety case sets today's "
        "interval."
    )
    yield Finding(Code.REPLACED_TOO_OFTEN, message)


def _never_left_to_fail(fitted: Fitted, seen: Observation) -> Iterator[Finding]:
    """With no failures there is no fit, and yet the records say that the interval is short."""
    lives, practice = fitted.history.lives, seen.practice
    planned = float(lives["count"] @ (lives["outcome"] == "removed"))
    failures = float(lives["count"] @ has_failed(lives))
    if practice and practice.plans_jobs and planned >= _NEEDLESS and failures <= 1:
        message = (
            f"Today's practice is {practice.doing(fitted.history.unit)}, and {number(planned)} "
            f"planned jobs stand against {counted(failures, 'failure')}. That may be too often. "
            "If a failure is safe, let some units run longer, to learn when wear sets in."
        )
        yield Finding(Code.REPLACED_TOO_OFTEN, message)
