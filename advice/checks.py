"""Findings about a class's fit, and about the decision made on it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.diagnostics import cluster, departure
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..policies.words import number, share, span
from .decision import Decided
from .lifetime import Fitted
from .trends import check_trend

_EXTRAPOLATION = 1.5  # times the oldest age seen


@dataclass(frozen=True)
class FitChecks:
    """There is a Laplace statistic where assets have several failures."""

    findings: tuple[Finding, ...]
    laplace_statistic: float | None = None


def check_fit(fitted: Fitted) -> FitChecks:
    life, chosen, found = fitted.life, fitted.chosen, []
    if (missing := fitted.missing) and (chosen is None or missing.code == Code.FAILURES_TIED):
        found.append(Finding(Code.named(missing.code), missing.message))
    if life is None or chosen is None or fitted.source == "readings":
        return FitChecks(tuple(found))
    found += _shape_findings(fitted)
    if chosen.shape_source != "configured":
        found += _departure_findings(fitted, life)
    if crowd := cluster(life, fitted.lives):
        message = (
            f"{crowd.seen:,.0f} failures fall at about {span(crowd.age, fitted.history.unit)}, "
            f"where the fit expects {number(crowd.expected)}. That usually means planned "
            "replacements were logged as failures: check those orders, and mark them as preventive."
        )
        found.append(Finding(Code.FAILURE_CLUSTER, message))
    trends, laplace = check_trend(fitted.history, life)
    return FitChecks((*found, *trends), laplace)


def _shape_findings(fitted: Fitted) -> list[Finding]:
    chosen, found = fitted.chosen, []
    assert chosen is not None
    own = fitted.own.get(chosen.distribution)
    if chosen.shape_source == "configured" and own:
        low, high = own.shape_bounds
        if not low <= chosen.shape <= high:
            message = (
                f"The configured shape of {number(chosen.shape)} is used, but the records put it "
                f"at {number(own.shape)} ({number(low)} to {number(high)}). Check `shape`, or "
                "remove it."
            )
            found.append(Finding(Code.SHAPE_CONTRADICTED, message))
    if chosen.region is None:
        message = (
            f"With no failure on record, the scale is taken at its 95% lower bound of "
            f"{span(chosen.scale, fitted.history.unit)}. The true life may be much longer, so "
            "replacements will be early. Rerun as the units age."
        )
        found.append(Finding(Code.SCALE_LOWER_BOUND, message))
    parts = fitted.modes if fitted.source == "modes" else {"": chosen}
    for mode, fit in parts.items():
        if fit.shape_bounds[1] < 1 and fit.shape_source != "configured":
            message = (
                f"The rate of failure{f' by {mode}' if mode else ''} falls with age (shape "
                f"{number(fit.shape)}, at most {number(fit.shape_bounds[1])}): these are early "
                "failures, which replacing sooner makes worse. Look at installation and "
                "part quality."
            )
            found.append(Finding(Code.EARLY_FAILURES, message))
    return found


def _departure_findings(fitted: Fitted, life: Distribution) -> list[Finding]:
    result, unit = departure(life, fitted.lives), fitted.history.unit
    if result is None:
        return []
    found, seen, expected = [], result.seen, result.expected
    # With thousands of failures, a difference can be certain and still too small to matter.
    material = np.abs(seen - expected).sum() > 0.12 * seen.sum()
    if result.p_value < 0.015 and material:
        ages, survival = empirical_survival(fitted.lives)
        model = np.divide(life.survival(ages), life.survival(fitted.lives.entry.min()))
        worst = int(np.abs(model - survival).argmax())
        estimate = "Turnbull" if fitted.lives.interval.any() else "Kaplan–Meier"
        message = (
            f"The fit departs from the {estimate} estimate: at {span(ages[worst], unit)} it has "
            f"{share(model[worst])} surviving, against {share(survival[worst])}. The class may mix "
            "different parts, duties or failure modes. Split it, or record `failure_mode`."
        )
        found.append(Finding(Code.POOR_FIT, message))
    if result.bathtub > 2.6 and material and seen[0] > expected[0]:
        message = (
            f"Early failures are mixed with wear-out: {seen[0]:,.0f} came before "
            f"{span(result.edges[0], unit)}, where the fit expects {number(expected[0])}, and the "
            "rate climbs again late in life. One shape hides both. Record `failure_mode`, so that "
            "each is fitted apart."
        )
        found.append(Finding(Code.MIXED_FAILURES, message))
    return found


def check_decision(fitted: Fitted, decided: Decided) -> Iterator[Finding]:
    comparison, terms, unit = decided.comparison, decided.study.terms, fitted.history.unit
    if comparison is None or (best := comparison.best) is None:
        if fitted.life is not None:
            yield Finding(Code.COSTS_MISSING, decided.study.decision.reason)
        return
    offered = {option.policy.name for option in comparison.options} | {*comparison.unbounded}
    if unpriced := [name for name in terms.policies or () if name not in offered]:
        message = f"`policies` allows {', '.join(unpriced)}, but its costs are not given. Add them."
        yield Finding(Code.POLICY_NOT_PRICED, message)
    if comparison.unbounded:
        message = (
            "The failure rate falls with age, so the repair policies have no long-run cost to "
            "compare and were set aside. When a unit fails, repair it if that is the cheaper job."
        )
        yield Finding(Code.REPAIR_NOT_COMPARED, message)
    reach = best.policy.rule.start_age + (decided.study.decision.replace_at or 0)
    if reach > _EXTRAPOLATION * fitted.lives.oldest:
        message = (
            f"The recommended age of {span(reach, unit)} lies far past the oldest age seen, "
            f"{span(fitted.lives.oldest, unit)}, so it rests on the shape of the curve and not on "
            "experience. Treat it as provisional, and rerun as the units age."
        )
        yield Finding(Code.EXTRAPOLATED, message)
