"""Findings about a class's fit."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ..config.findings import Code, Finding
from ..fitting.bathtub import Bathtub, WeakShare
from ..fitting.diagnostics import cluster, departure
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..fitting.estimate import Fit
from ..fitting.kinds import STANDARD
from ..policies.words import number, share, span
from .lifetime import Fitted
from .self_check import SelfCheck, check_against_log
from .survivors import check_survivors
from .trends import check_trend

_SUDDEN = 12.0  # a Weibull shape at which nine lives in ten end within a sixth of their mean


@dataclass(frozen=True)
class FitChecks:
    """There is a Laplace statistic where assets have several failures."""

    findings: tuple[Finding, ...]
    laplace_statistic: float | None = None
    against_log: SelfCheck = field(default_factory=SelfCheck)


def check_fit(fitted: Fitted) -> FitChecks:
    life, chosen, found = fitted.life, fitted.chosen, []
    if (missing := fitted.missing) and (chosen is None or missing.code == Code.FAILURES_TIED):
        found.append(Finding(Code.named(missing.code), missing.message))
    if life is None or chosen is None:
        return FitChecks((*found, *check_survivors(fitted, None)))
    against_log = check_against_log(fitted, life)
    found += against_log.findings
    if fitted.source == "readings" or fitted.ageless:
        return FitChecks(tuple(found), against_log=against_log)
    found += [*check_survivors(fitted, life), *_shape_findings(fitted, chosen)]
    if not fitted.saw_only_old_ages:
        found += _early_failures(fitted, chosen)
    if chosen.shape_source != "configured":
        found += _departure_findings(fitted, life)
    own = fitted.differences
    found += _cluster_findings(fitted, own.pooled if own else life)
    rows = own.rows if own else fitted.observed.starts.rows
    trends, laplace = check_trend(replace(fitted.history, lives=rows), life)
    return FitChecks((*found, *trends), laplace, against_log)


def _cluster_findings(fitted: Fitted, life: Distribution) -> Iterator[Finding]:
    """A bathtub can swallow such a crowd as its wear-out, so it is held against the Weibull."""
    unit, advice = (
        fitted.history.unit,
        (
            "That usually means planned replacements were logged as failures: check those orders, "
            "and mark them as preventive."
        ),
    )
    sudden = isinstance(life, Bathtub) and life.shape > _SUDDEN and not fitted.differences
    if crowd := cluster(fitted.own["weibull"].lifetime if sudden else life, fitted.lives):
        message = (
            f"{crowd.seen:,.0f} failures fall at about {span(crowd.age, unit)}, where the fit "
            f"expects {number(crowd.expected)}. {advice}"
        )
        yield Finding(Code.FAILURE_CLUSTER, message)
    elif (
        isinstance(life, Bathtub)
        and sudden
        and fitted.chosen
        and fitted.chosen.shape_bounds[0] > 10
    ):
        message = (
            f"Nearly all the late failures fall at about {span(float(life.scale), unit)}. {advice}"
        )
        yield Finding(Code.FAILURE_CLUSTER, message)


def _shape_findings(fitted: Fitted, chosen: Fit) -> Iterator[Finding]:
    own, unit = fitted.own.get(chosen.distribution), fitted.history.unit
    if chosen.shape_source == "configured" and own:
        low, high = own.shape_bounds
        if not low <= chosen.shape <= high:
            message = (
                f"The configured shape of {number(chosen.shape)} is used, but the records put it "
                f"at {number(own.shape)} ({number(low)} to {number(high)}). Check `shape`, or "
                "remove it."
            )
            yield Finding(Code.SHAPE_CONTRADICTED, message)
    if chosen.shape_source == "usual":
        message = (
            f"The records show a mean life of about {span(float(chosen.lifetime.mean), unit)}, but "
            "too few parts have failed at a known age to show the shape. The "
            f"{number(chosen.shape)} that is used leans on what is usual. Add installation dates "
            "or older orders, or set `shape`."
        )
        yield Finding(Code.SHAPE_ASSUMED, message)
    if chosen.shape_source == "assumed":
        rate = "stay as it is" if chosen.shape == 1 else "go on falling"
        message = (
            "The repairs show how often these units fail now, but fix no shape. The rate is taken "
            f"to {rate}. Add records of other ages, or set `shape`."
        )
        yield Finding(Code.SHAPE_ASSUMED, message)
    if chosen.region is None:
        message = (
            f"With no failure on record, the scale is taken at its 95% lower bound of "
            f"{span(chosen.scale, unit)}. The true life may be much longer, so "
            "replacements will be early. Rerun as the units age."
        )
        yield Finding(Code.SCALE_LOWER_BOUND, message)


def _early_failures(fitted: Fitted, chosen: Fit) -> Iterator[Finding]:
    life, unit = chosen.lifetime, fitted.history.unit
    if isinstance(life, WeakShare) and life.early_shape > 1.5:
        message = (
            f"There seem to be two kinds of unit: {share(float(life.early_share))} last about "
            f"{span(float(life.early.mean), unit)}, and the rest {number(float(life.worn.mean))}. "
            "The fit allows for both. If they differ in make or duty, a class for each would save "
            "more."
        )
        yield Finding(Code.TWO_KINDS, message)
    elif isinstance(life, Bathtub):
        age = float(life.worn.quantile(0.1))
        early = life.early.cdf(age) * (life.early_share if isinstance(life, WeakShare) else 1)
        message = (
            f"About {share(float(early))} of new units fail early or at random, before wear-out "
            f"sets in at {span(age, unit)}. The fit allows for both, but replacing sooner cannot "
            "prevent those. Look at installation and part quality."
        )
        yield Finding(Code.EARLY_FAILURES, message)
    # The shape of a lognormal or of a delayed Weibull does not show whether the rate falls.
    plain = fitted.own["weibull"] if chosen.distribution in ("lognormal", "weibull3") else chosen
    parts = fitted.modes if fitted.source == "modes" else {"": plain}
    for mode, fit in parts.items():
        if (
            fit.distribution in STANDARD
            and fit.shape_source not in ("configured", "assumed")
            and fit.shape_bounds[1] < 1
        ):
            message = (
                f"The rate of failure{f' by {mode}' if mode else ''} falls with age (shape "
                f"{number(fit.shape)}, at most {number(fit.shape_bounds[1])}): these are early "
                "failures, which replacing sooner makes worse. Look at installation and "
                "part quality."
            )
            yield Finding(Code.EARLY_FAILURES, message)


def _departure_findings(fitted: Fitted, life: Distribution) -> list[Finding]:
    lives = fitted.typical_lives
    result, unit = departure(life, lives), fitted.history.unit
    if result is None:
        return []
    found, seen, expected = [], result.seen, result.expected
    # With thousands of failures, a difference can be certain and still too small to matter.
    material = np.abs(seen - expected).sum() > 0.12 * seen.sum()
    if result.p_value < 0.015 and material:
        ages, survival = empirical_survival(lives)
        model = np.divide(life.survival(ages), life.survival(lives.entry.min()))
        worst = int(np.abs(model - survival).argmax())
        message = (
            f"The fit departs from what the records alone show: at {span(ages[worst], unit)} it "
            f"has {share(model[worst])} surviving, against {share(survival[worst])}. The class may "
            "mix different parts, duties or failure modes. Split it, or record `failure_mode`."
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
