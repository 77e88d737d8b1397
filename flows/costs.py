"""Gathers a class's costs from its settings, its assets, its work orders and its readings."""

from dataclasses import dataclass, replace

import numpy as np

from ..policies.compare import Comparison, compare
from ..policies.terms import COSTS, Terms
from ..policies.words import number
from ..records.build import recorded_costs
from ..records.schema import Finding
from .fit_step import Fitted
from .monitoring import measure, measured_finding, not_predictive


@dataclass(frozen=True)
class Pricing:
    """`terms` is `stated`, plus the assets' median costs where the class itself has too few.

    `condition_basis` is "measured", "configured" or "illustration".
    """

    terms: Terms
    stated: Terms
    estimated: bool
    condition_basis: str

    @property
    def from_assets(self) -> bool:
        return any(self.terms.has(name) and not self.stated.has(name) for name in COSTS)


def price(fitted: Fitted, own: dict[str, np.ndarray], findings: list[Finding]) -> Pricing:
    stated, recorded = Terms.of(fitted.settings), {}
    if len(stated.offers()) < 2:
        recorded = {
            name: found
            for name, found in recorded_costs(fitted.history.lives).items()
            if not stated.has(name) and not (own[name].size and np.isfinite(own[name]).all())
        }
    if recorded:
        stated = replace(stated, **{name: cost for name, (cost, _) in recorded.items()})
        listed = ", ".join(
            f"{n} {number(cost)} from {count:,}" for n, (cost, count) in recorded.items()
        )
        message = (
            f"Costs were estimated from the records ({listed}). Those leave out lost output and "
            "damage, so the true failure cost is probably higher: set it in the settings."
        )
        findings.append(Finding("costs_estimated", "warning", message))
    medians = {}
    if len(stated.offers()) < 2:
        medians = {
            name: float(np.nanmedian(costs))
            for name, costs in own.items()
            if not stated.has(name) and np.isfinite(costs).any()
        }
    if medians:
        listed = ", ".join(f"{name} {number(cost)}" for name, cost in medians.items())
        message = (
            f"The class's figures use its assets' median costs ({listed}). Each asset uses its own."
        )
        findings.append(Finding("costs_from_assets", "info", message))
    terms = replace(stated, **medians)
    basis, changes = _condition(fitted, terms, findings)
    return Pricing(replace(terms, **changes), replace(stated, **changes), bool(recorded), basis)


def _condition(fitted: Fitted, terms: Terms, findings: list[Finding]) -> tuple[str, dict]:
    """Where the figures of condition-based replacement come from, and the changes to the terms."""
    monitor, life = fitted.monitor, fitted.life
    usual = "configured" if terms.monitored() else "illustration"
    if any(finding.code == "readings_not_predictive" for finding in findings):
        return "illustration", {"condition": None}
    if not (monitor and monitor.outcomes and life and terms.has("preventive_cost", "failure_cost")):
        if terms.condition is not None and "life_fraction" not in terms.condition:
            message = (
                "Condition-based replacement was not compared. It needs either "
                "`condition.life_fraction`, or three readings on each of four lives."
            )
            findings.append(Finding("condition_not_measured", "info", message))
        return usual, {}
    figures = measure(monitor, life, terms.preventive_cost, terms.failure_cost)
    findings.append(measured_finding(monitor, figures))
    changes: dict = {"condition": {**(terms.condition or {}), **figures}}
    free = compare(life, Terms(terms.preventive_cost, terms.failure_cost, condition=figures))
    wears = terms.failure_cost > terms.preventive_cost
    if wears and free.best and free.best.policy.name != "condition":
        findings.append(not_predictive("in the replay they do no better than age alone"))
        monitor.model = None
    elif terms.condition is not None:
        return "measured", changes
    else:
        message = (
            "The readings predict failure, but monitoring has no price, so it is not recommended. "
            "Set `condition.monitoring_cost`, even to 0."
        )
        findings.append(Finding("condition_not_priced", "info", message))
    others = {policy.name for policy in replace(terms, condition=None).offers()}
    return "measured", changes | {"policies": tuple(sorted(others))}


def missing_costs(terms: Terms) -> str:
    wanted = " and ".join(f"`{cost}`" for cost in COSTS[:2] if not terms.has(cost))
    return f"No policy can be chosen until you set {wanted or 'the costs of an allowed policy'}"


def priced_findings(terms: Terms, comparison: Comparison) -> list[Finding]:
    found, offered = (
        [],
        {option.policy.name for option in comparison.options} | {*comparison.unbounded},
    )
    if unpriced := [name for name in terms.policies or () if name not in offered]:
        message = f"`policies` allows {', '.join(unpriced)}, but its costs are not given. Add them."
        found.append(Finding("policy_not_priced", "warning", message))
    if comparison.unbounded:
        message = (
            "The failure rate falls with age, so the repair policies have no long-run cost to "
            "compare and were set aside. When a unit fails, repair it if that is the cheaper job."
        )
        found.append(Finding("repair_not_compared", "info", message))
    return found
