"""A fitted class to its decision, its findings and one recommendation per asset."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..db.results import Row
from ..db.runs import ClassResult
from ..fitting.competing import as_json
from ..fitting.distributions import Distribution
from ..fitting.estimate import Fit
from ..fitting.replay import reading_interval
from ..policies import Age, MinimalRepair
from ..policies.compare import Comparison, compare
from ..policies.reasons import class_reason
from ..policies.study import policy_rows, sensitivity_rows, summary_row
from ..policies.terms import COSTS, Terms
from ..policies.words import number, span
from ..records.history import AsOf, counted
from ..records.schema import Finding
from .assets import CALENDAR_DAYS, Sheet
from .checks import DOUBTS, check_fit
from .choices import own_choices, shared_choice, with_common_block
from .costs import Pricing, missing_costs, price, priced_findings
from .fit_step import Fitted
from .monitoring import forecasts
from .uncertainty import assess, confidence

_YEAR = 365.25
_EXTRAPOLATION = 1.5  # times the oldest age seen


@dataclass(frozen=True)
class _Decision:
    life: Distribution
    terms: Terms
    comparison: Comparison


def decide(fitted: Fitted, as_of: AsOf) -> ClassResult:
    history, life, records = fitted.history, fitted.life, fitted.records
    findings, laplace = check_fit(fitted)
    result = ClassResult(records.name, findings=fitted.findings + findings)
    result.fits, result.mode_fits = _fit_rows(fitted), _mode_rows(fitted)
    own = {name: records.own(name, history.assets["asset_id"]) for name in COSTS}
    pricing = price(fitted, own, result.findings)
    terms, decision = pricing.terms, None
    result.summary = {
        "unit": history.unit,
        "as_of": as_of.moment,
        "policy": "undecided",
        "confidence": "none",
        "n_assets": len(history.assets),
        "n_failures": round(fitted.lives.n_failures),
        "oldest_age": fitted.lives.oldest,
        "laplace_statistic": laplace,
        "lifetime_source": fitted.source if life else None,
    }
    if life is None:
        assert fitted.missing is not None
        reason = fitted.missing.message.rstrip(".")
    elif (comparison := compare(life, terms)).best is None:
        reason = missing_costs(terms)
        result.findings.append(Finding("costs_missing", "warning", f"{reason}."))
    else:
        decision = _Decision(life, terms, with_common_block(life, terms, comparison, own))
        _add_decision(result, fitted, decision, pricing)
        reason = missing_costs(pricing.stated)  # for an asset with no costs of its own
    result.summary.setdefault("reason", f"{reason}.")

    sheet = Sheet.blank(history, as_of, reason)
    risks = _fill(sheet, fitted, decision, pricing, own, result.summary["reason"][:-1])
    result.recommendations = sheet.finish(life, risks)
    result.recommendations["location"] = records.own("location", history.assets["asset_id"])
    result.recommendations |= {f"own_{name}": costs for name, costs in own.items()}
    result.findings += _date_findings(sheet)
    if decision:
        result.summary |= _yearly(sheet, fitted, decision)
    result.detail = _detail(fitted, terms, as_of)
    return result


def _bounded(fit: Fit) -> Row:
    (shape_low, shape_high), (low, high) = fit.shape_bounds, fit.scale_bounds
    b10_low, b10_high = fit.quantile_bounds()
    return {
        "distribution": fit.distribution,
        "shape": fit.shape,
        "scale": fit.scale,
        "shape_lower": shape_low,
        "shape_upper": shape_high,
        "scale_lower": low,
        "scale_upper": high,
        "b10": float(fit.lifetime.quantile(0.1)),
        "b10_lower": b10_low,
        "b10_upper": b10_high,
        "mean_life": fit.lifetime.mean,
    }


def _fit_rows(fitted: Fitted) -> list[Row]:
    return [
        _bounded(fit)
        | {
            "selected": fit is fitted.chosen,
            "shape_source": "readings"
            if fitted.source == "readings" and fit in fitted.own.values()
            else fit.shape_source,
            "log_likelihood": fit.log_likelihood,
            "aic": fit.aic,
            "n_failures": round(fitted.lives.n_failures),
            "n_censored": round(fitted.lives.n_censored),
            "own_shape": fitted.own[name].shape if name in fitted.own else None,
            "own_scale": fitted.own[name].scale if name in fitted.own else None,
        }
        for name, fit in fitted.fits.items()
    ]


def _mode_rows(fitted: Fitted) -> list[Row]:
    return [
        _bounded(fit)
        | {"failure_mode": mode, "used": fitted.source == "modes", "n_failures": fit.n_failures}
        for mode, fit in fitted.modes.items()
    ]


def _add_decision(
    result: ClassResult, fitted: Fitted, decision: _Decision, pricing: Pricing
) -> None:
    life, terms, comparison, unit = (
        decision.life,
        decision.terms,
        decision.comparison,
        fitted.history.unit,
    )
    best, oldest = comparison.best, fitted.lives.oldest
    assert best is not None
    result.policies = policy_rows(comparison, unit)
    result.summary |= summary_row(life, terms, comparison, unit) | {
        "condition_basis": pricing.condition_basis
    }
    if (weibull := fitted.fits.get("weibull")) and terms.has("preventive_cost", "failure_cost"):
        bounds = {"lower bound": weibull.shape_bounds[0], "upper bound": weibull.shape_bounds[1]}
        rows = sensitivity_rows(
            weibull.lifetime, terms, fitted.settings.get("sensitivity", {}), bounds
        )
        result.sensitivity = [row | {"condition_basis": pricing.condition_basis} for row in rows]
    result.findings += priced_findings(terms, comparison)
    reach = best.policy.rule.start_age + (best.replace_at if best.replace_at < math.inf else 0)
    if _EXTRAPOLATION * oldest < reach:
        message = (
            f"The recommended age of {span(reach, unit)} lies far past the oldest age seen, "
            f"{span(oldest, unit)}, so it rests on the shape of the curve and not on experience. "
            "Treat it as provisional, and rerun as the units age."
        )
        result.findings.append(Finding("extrapolated", "warning", message))
    trust = assess(fitted, comparison, terms.failure_cost)
    doubts = sorted({f.code for f in result.findings} & DOUBTS)
    level, why = confidence(fitted, trust, doubts, pricing.estimated)
    result.summary |= {
        "replace_at_lower": trust.replace_at[0],
        "replace_at_upper": trust.replace_at[1],
        "saving_lower": trust.saving[0],
        "saving_upper": trust.saving[1],
        "probability_of_saving": trust.probability,
        "other_distribution_excess": trust.other_distribution,
        "confidence": level,
        "confidence_reason": why,
    }
    if fitted.monitor and fitted.monitor.model:
        result.summary["condition_limit"] = fitted.monitor.model.limit


def _fill(
    sheet: Sheet,
    fitted: Fitted,
    decision: _Decision | None,
    pricing: Pricing,
    own: dict[str, np.ndarray],
    reason: str,
) -> Any:
    """Give every asset its policy. Returns the readings' function for risks, if there are any."""
    everyone, unit = np.arange(len(sheet.history.assets)), sheet.history.unit
    if decision:
        life, comparison = decision.life, decision.comparison
        assert comparison.best is not None
        if not pricing.from_assets:
            sheet.apply(shared_choice(everyone, comparison.best, comparison.baseline, reason))
        if any(np.isfinite(costs).any() for costs in own.values()):
            for choice in own_choices(life, pricing.stated, comparison, own, unit):
                sheet.apply(choice)
    if fitted.monitor is None:
        return None
    seen, risks = forecasts(fitted.monitor, sheet.history.assets)
    blind = (sheet.columns["policy"] == "condition") & ~seen["usable"] & ~seen["past"]
    if decision and blind.any():
        _go_by_age(sheet, decision, blind, seen["stale"], own)
    soon = 2 * reading_interval(fitted.monitor.paths) if fitted.monitor.model else 0.0
    sheet.apply_readings(seen, soon)
    return risks


def _go_by_age(
    sheet: Sheet,
    decision: _Decision,
    blind: np.ndarray,
    stale: np.ndarray,
    own: dict[str, np.ndarray],
) -> None:
    """Monitored assets whose readings cannot be used follow the age policy, at their own costs."""
    life, unit, assets = decision.life, sheet.history.unit, np.flatnonzero(blind)
    terms = replace(decision.terms, policies=("age",))
    by_age = compare(life, terms)
    assert by_age.best is not None
    reason = class_reason(life, terms, by_age, unit)
    sheet.apply(shared_choice(assets, by_age.best, by_age.baseline, reason))
    theirs = {name: np.where(blind, costs, np.nan) for name, costs in own.items()}
    for choice in own_choices(life, terms, by_age, theirs, unit):
        sheet.apply(choice)
    for index in assets:
        why = "Its readings are stale" if stale[index] else "It has too few readings"
        rule = sheet.columns["rule"][index]
        sheet.set(index, rule=f"{why}, so it goes by age: {rule[0].lower()}{rule[1:]}")


def _date_findings(sheet: Sheet) -> list[Finding]:
    days, left, unit, found = sheet.columns["days"], sheet.columns["left"], sheet.history.unit, []
    if (far := (days >= CALENDAR_DAYS) & np.isfinite(days)).any():
        message = (
            f"{counted(far.sum(), 'asset')} got no due date, because it would be "
            f"{number(days[far].min() / _YEAR)} years away or more. The unit may be wrong: check "
            f"that the ages are in {unit}, and set `unit` if not."
        )
        found.append(Finding("unit_may_be_wrong", "warning", message))
    if (undated := np.isnan(days) & (left > 0)).any():
        message = (
            f"{counted(undated.sum(), 'asset')} got no due date, because age is in {unit} and the "
            "rate of use is unknown. Set `usage_per_day`."
        )
        found.append(Finding("no_usage_rate", "info", message))
    return found


def _yearly(sheet: Sheet, fitted: Fitted, decision: _Decision) -> Row:
    """Savings per year over the units in service, with or without an asset_id."""
    best, terms, history, c = decision.comparison.best, decision.terms, sheet.history, sheet.columns
    assert best is not None
    lives, running = history.lives, np.isfinite(history.assets["least_age"])
    unnamed = lives["count"] @ ((lives["outcome"] == "in_service") & (lives["asset_id"] == None))  # noqa: E711
    usage = history.assets["pace"] * (running if running.any() or unnamed else 1) * _YEAR
    others = unnamed * history.usual_pace * _YEAR if unnamed else 0.0
    saved = (decision.comparison.baseline or math.nan) - best.cost_rate
    each = (c["baseline"] - c["cost_rate"]) * usage
    known = np.isfinite(each).any() or unnamed
    row: Row = {"saving_per_year": np.nansum(each) + others * saved if known else None}
    if (interval := fitted.settings.get("current_interval")) and terms.has("preventive_cost"):
        planned = terms.preventive_cost
        if terms.has("failure_cost"):
            now = Age(planned, terms.failure_cost).cost_rate(decision.life, interval)
        else:
            now = MinimalRepair(planned, terms.repair_cost).cost_rate(decision.life, interval)
        total = np.nansum(usage) + others if np.isfinite(usage).any() or unnamed else math.nan
        row |= {
            "current_interval": interval,
            "saving_over_current_per_year": (now - best.cost_rate) * total,
        }
    return row


def _detail(fitted: Fitted, terms: Terms, as_of: AsOf) -> Row:
    """What pages and later runs need to rebuild this decision."""
    life, monitor = fitted.life, fitted.monitor
    region = fitted.chosen.region if fitted.chosen and fitted.source != "modes" else None
    edge = region.edge(16) if region else None
    return {
        "lifetime": as_json(life) if life else None,
        "terms": vars(terms),
        "edge": [edge.name, edge.shape.tolist(), edge.scale.tolist()] if edge else None,
        "as_of_is_now": as_of.is_now,
        "paths": monitor.model.as_json() if monitor and monitor.model else None,
    }
