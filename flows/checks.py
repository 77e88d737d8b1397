"""Findings about a class's fit. docs/findings.md lists the codes."""

import numpy as np
import pandas as pd
from scipy import special

from ..fitting.diagnostics import cluster, departure, trend
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..policies.words import number, share, span
from ..records.build import has_failed
from ..records.schema import Finding
from .fit_step import Fitted

# Findings that put the lifetime itself in doubt, and so make the confidence low.
DOUBTS = frozenset(
    [
        "poor_fit",
        "extrapolated",
        "lives_shorter",
        "lives_longer",
        "failure_cluster",
        "mixed_failures",
        "shape_contradicted",
        "lives_may_be_doubled quick_repeat",
    ]
)


def check_fit(fitted: Fitted) -> tuple[list[Finding], float | None]:
    """The findings, and the Laplace statistic where assets have several failures."""
    life, chosen, found = fitted.life, fitted.chosen, []
    if (missing := fitted.missing) and (chosen is None or missing.code == "failures_tied"):
        found.append(Finding(missing.code, "warning", missing.message))
    if life is None or chosen is None or fitted.source == "readings":
        return found, None
    found += _shape_findings(fitted)
    if chosen.shape_source != "configured":
        found += _departure_findings(fitted, life)
    if crowd := cluster(life, fitted.lives):
        message = (
            f"{crowd.seen:,.0f} failures fall at about "
            f"{span(crowd.age, fitted.history.unit)}, where "
            f"the fit expects {number(crowd.expected)}. That usually means planned replacements "
            "were logged as failures: check those orders, and mark them as preventive."
        )
        found.append(Finding("failure_cluster", "warning", message))
    trends, laplace = _trend_findings(fitted, life)
    return found + trends, laplace


def _shape_findings(fitted: Fitted) -> list[Finding]:
    chosen, found = fitted.chosen, []
    assert chosen is not None
    own = fitted.own.get(chosen.distribution)
    if chosen.shape_source == "configured" and own:
        low, high = own.shape_bounds
        if not low <= chosen.shape <= high:
            message = (
                f"The configured shape of {number(chosen.shape)} is used, but the records "
                "put it at "
                f"{number(own.shape)} ({number(low)} to {number(high)}). Check `shape`, or "
                "remove it."
            )
            found.append(Finding("shape_contradicted", "warning", message))
    if chosen.region is None:
        message = (
            f"With no failure on record, the scale is taken at its 95% lower bound of "
            f"{span(chosen.scale, fitted.history.unit)}. The true life may be much longer, so "
            "replacements will be early. Rerun as the units age."
        )
        found.append(Finding("scale_lower_bound", "warning", message))
    parts = fitted.modes if fitted.source == "modes" else {"": chosen}
    for mode, fit in parts.items():
        if fit.shape_bounds[1] < 1 and fit.shape_source != "configured":
            message = (
                f"The rate of failure{f' by {mode}' * bool(mode)} falls with age (shape "
                f"{number(fit.shape)}, at most {number(fit.shape_bounds[1])}): these are early "
                "failures, which replacing sooner makes worse. Look at installation and "
                "part quality."
            )
            found.append(Finding("early_failures", "warning", message))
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
        model = life.survival(ages) / life.survival(fitted.lives.entry.min())
        worst = int(np.abs(model - survival).argmax())
        estimate = "Turnbull" if fitted.lives.interval.any() else "Kaplan–Meier"
        message = (
            f"The fit departs from the {estimate} estimate: at {span(ages[worst], unit)} it has "
            f"{share(model[worst])} surviving, against {share(survival[worst])}. The class may mix "
            "different parts, duties or failure modes. Split it, or record `failure_mode`."
        )
        found.append(Finding("poor_fit", "warning", message))
    if result.bathtub > 2.6 and material and seen[0] > expected[0]:
        message = (
            f"Early failures are mixed with wear-out: {seen[0]:,.0f} came before "
            f"{span(result.edges[0], unit)}, where the fit expects {number(expected[0])}, and the "
            "rate climbs again late in life. One shape hides both. Record `failure_mode`, so that "
            "each is fitted apart."
        )
        found.append(Finding("mixed_failures", "warning", message))
    return found


def _trend_findings(fitted: Fitted, life: Distribution) -> tuple[list[Finding], float | None]:
    rows = fitted.history.lives
    if len(rows) <= len(fitted.history.assets):
        return [], None
    asset, names = pd.factorize(rows["asset_id"])
    keep = np.flatnonzero((asset >= 0) & (rows["age"] > 0) & (rows["count"] == 1))
    steps = np.diff(rows["age"][keep][has_failed(rows)[keep]])
    # A sheet that was sorted by age says nothing of the order of the lives.
    by_age = (
        names.size > 1
        and np.isnat(rows["started"]).all()
        and ((steps >= 0).all() or (steps <= 0).all())
    )
    if keep.size < 6 or by_age:
        return [], None
    keep = keep[np.lexsort((rows["life"][keep], asset[keep]))]
    age, entry, failed = rows["age"][keep], rows["entry_age"][keep], has_failed(rows)[keep]
    hazard = life.cumulative_hazard(age) - life.cumulative_hazard(entry)
    result = trend(asset[keep], entry, age, hazard, failed)
    if result is None:
        return [], None
    laplace = f"Laplace statistic {result.laplace:.3f}"
    if (rows["outcome"] == "repaired").any() and not (rows["outcome"] == "failed").any():
        if result.laplace < 2.33:
            return [], result.laplace
        message = f"Repairs come ever faster as the units age ({laplace}). The fit allows for that."
        return [Finding("repairs_more_frequent", "info", message)], result.laplace

    def finding(score: float, whose: str, asset_id: str | None = None) -> Finding:
        word = "shorter" if score > 0 else "longer"
        advice = (
            "Look for wear in what holds the part, or log the jobs as repairs if they "
            "renew nothing."
            if score > 0
            else "If the part or its duty changed, set `observed_from` to that date."
        )
        message = (
            f"Successive lives get {word} {whose}, so a replacement is not as good as new. {advice}"
        )
        return Finding(f"lives_{word}", "warning", message, asset_id)

    if abs(result.score) > 2.45:
        only = str(names[0]) if names.size == 1 else None
        return [
            finding(result.score, f"({laplace}, or {result.score:.1f} allowing for the fit)", only)
        ], result.laplace
    tested = max(1, np.count_nonzero(result.by_asset))
    odd = np.flatnonzero(np.abs(result.by_asset) > -special.ndtri(0.005 / tested))
    return [
        finding(result.by_asset[i], f"on asset {names[i]}", str(names[i])) for i in odd
    ], result.laplace
