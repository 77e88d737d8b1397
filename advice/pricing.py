"""Gathers a class's costs from its settings, its assets, its work orders and its readings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.paths import PathModel
from ..fitting.rise import RiseModel
from ..fitting.rise_fit import LEAST_FAILURES
from ..policies import Age
from ..policies.compare import compare
from ..policies.lifetime import Lifetime
from ..policies.terms import COSTS, Terms
from ..policies.words import money, number, share
from ..records.rows import Rows
from ..records.units import YEAR
from ..records.words import counted
from .arrays import Bools, Floats
from .lifetime import Fitted
from .monitoring import Monitor, judge, measure, measured_finding
from .repairs import count_repairs, with_fleet
from .results import ConditionBasis

OwnCosts = Mapping[str, Floats]  # each cost for each asset, NaN where it has none of its own

_LEAST_PRICED = 3  # records, to estimate a cost from
_COST_OF = {"failed": "failure_cost", "removed": "preventive_cost", "repaired": "repair_cost"}


@dataclass(frozen=True, eq=False)
class Pricing:
    """`terms` is `stated`, plus the assets' median costs where the class itself has too few.

    `monitor` has the degree of caution that these costs call for. `estimated` names the costs
    that were taken from the records.
    """

    terms: Terms
    stated: Terms
    own: OwnCosts
    monitor: Monitor | None
    condition_basis: ConditionBasis = "illustration"
    findings: tuple[Finding, ...] = ()
    estimated: tuple[str, ...] = ()

    @cached_property
    def has_own(self) -> Bools:
        return np.logical_or.reduce([np.isfinite(costs) for costs in self.own.values()])

    @property
    def from_assets(self) -> bool:
        return any(self.terms.has(name) and not self.stated.has(name) for name in COSTS)

    @property
    def paths(self) -> PathModel | RiseModel | None:
        return self.monitor.model if self.monitor else None

    def noting(self, *findings: Finding) -> "Pricing":
        return replace(self, findings=(*self.findings, *findings))


def price(fitted: Fitted) -> Pricing:
    asset_ids = fitted.history.assets["asset_id"]
    own = {name: fitted.records.own_numbers(name, asset_ids) for name in COSTS}
    terms = replace(Terms.of(fitted.settings.given()), currency=fitted.records.currency)
    pace = fitted.history.median_pace
    terms = terms.discounted(YEAR * (pace if pace > 0 else fitted.history.usual_pace))
    pricing = _with_recorded_costs(Pricing(terms, terms, own, fitted.monitor), fitted.history.lives)
    pricing = _with_median_costs(_with_usual_repair(pricing, fitted.history.lives))
    if fitted.life and (pricing.terms.has("repair_cost") or np.isfinite(own["repair_cost"]).any()):
        terms, stated = with_fleet(pricing.terms, fitted), with_fleet(pricing.stated, fitted)
        pricing = replace(pricing, terms=terms, stated=stated)
    return _with_condition(pricing.noting(*_undiscounted(fitted, terms)), fitted)


def _undiscounted(fitted: Fitted, terms: Terms) -> Iterator[Finding]:
    if fitted.settings.discount_rate and not terms.discount:
        message = (
            f"`discount_rate` is by the year, but age is in {fitted.history.unit} and the rate of "
            "use is unknown, so nothing is discounted. Set `usage_per_day`."
        )
        yield Finding(Code.DISCOUNT_NOT_APPLIED, message)


def _allows_a_choice(terms: Terms) -> bool:
    return len(terms.offers()) > 1


def _typical_cost(costs: Floats) -> float:
    """Long-run cost depends on the mean, so this is a mean.

    Values far from the median on a log scale are pulled in: one mistyped order must not set a
    policy.
    """
    logs = np.log(costs)
    middle = np.median(logs)
    reach = 2.5 * 1.4826 * np.median(np.abs(logs - middle))
    return float(np.exp(np.clip(logs, middle - reach, middle + reach)).mean())


def _listed(name: str, cost: float, terms: Terms) -> str:
    return f"{name} {money(number(cost), terms.currency)}"


def _with_recorded_costs(pricing: Pricing, lives: Rows) -> Pricing:
    """A repair on record is always priced if it can be, and the rest only where costs are few."""
    stated, typical, sources = pricing.stated, {}, []
    if not (lives["cost"] > 0).any():
        return pricing
    for outcome, name in _COST_OF.items():
        costs = lives["cost"][(lives["cost"] > 0) & (lives["outcome"] == outcome)]
        on_every_asset = pricing.own[name].size and np.isfinite(pricing.own[name]).all()
        if name == "repair_cost":
            wanted = costs.size > 0 and stated.allows_repair
        else:
            wanted = costs.size >= _LEAST_PRICED and not _allows_a_choice(stated)
        if wanted and not (stated.has(name) or on_every_asset):
            typical[name] = _typical_cost(costs)
            jobs = counted(costs.size, "job")
            sources.append(f"{_listed(name, typical[name], stated)} from {jobs}")
    if not typical:
        return pricing
    short = "repair" if list(typical) == ["repair_cost"] else "failure"
    message = (
        f"Costs were estimated from the records ({', '.join(sources)}). Those leave out lost "
        f"output and damage, so the true {short} cost is probably higher: set it in the settings."
    )
    pricing = replace(_with_terms(pricing, **typical), estimated=tuple(typical))
    return pricing.noting(Finding(Code.COSTS_ESTIMATED, message))


def _with_usual_repair(pricing: Pricing, lives: Rows) -> Pricing:
    """Where repairs are on record, an asset with no repair cost has that of the others."""
    costs = pricing.own["repair_cost"]
    if pricing.stated.has("repair_cost") or np.isnan(costs).all() or not count_repairs(lives)[0]:
        return pricing
    usual = float(np.nanmedian(costs))
    message = (
        f"The class, and any asset with no repair cost of its own, uses the assets' median "
        f"({_listed('repair_cost', usual, pricing.terms)})."
    )
    return _with_terms(pricing, repair_cost=usual).noting(Finding(Code.COSTS_FROM_ASSETS, message))


def _with_median_costs(pricing: Pricing) -> Pricing:
    if _allows_a_choice(pricing.stated):
        return pricing
    medians = {
        name: float(np.nanmedian(costs))
        for name, costs in pricing.own.items()
        if not pricing.stated.has(name) and np.isfinite(costs).any()
    }
    if not medians:
        return pricing
    listed = ", ".join(_listed(name, cost, pricing.terms) for name, cost in medians.items())
    message = (
        f"The class's figures use its assets' median costs ({listed}). Each asset uses its own."
    )
    return replace(pricing, terms=replace(pricing.stated, **medians)).noting(
        Finding(Code.COSTS_FROM_ASSETS, message)
    )


def _with_terms(pricing: Pricing, **changes: object) -> Pricing:
    return replace(
        pricing, terms=replace(pricing.terms, **changes), stated=replace(pricing.stated, **changes)
    )


def _doubt_of_monitoring(terms: Terms, life: Lifetime, lives: int) -> Iterator[Finding]:
    """The share that fail first comes from few lives, and monitoring is chosen when it is lucky."""
    if (watched := terms.monitored()) is None or lives < LEAST_FAILURES:
        return
    missed = watched.failure_probability * (lives + 1)
    upper = min(float(special.betaincinv(missed, lives + 1 - missed, 0.95)), 0.99)
    by_age = Age(watched.preventive_cost, watched.failure_cost, discount=terms.discount)
    worst = replace(watched, failure_probability=upper).cost_rate(life)
    if watched.cost_rate(life) < by_age.optimize(life).cost_rate < worst:
        message = (
            f"On {counted(lives, 'life', 'lives')}, the share that fail before the work is done "
            f"could be as high as {share(upper)}, and then replacing by age would cost less. The "
            "saving's range leaves that out. Watch for failures that give no warning."
        )
        yield Finding(Code.CONDITION_IN_DOUBT, message)


def _with_condition(pricing: Pricing, fitted: Fitted) -> Pricing:
    """The figures of condition-based replacement: measured from readings, or as configured."""
    terms, monitor, life = pricing.terms, pricing.monitor, fitted.life
    if monitor and monitor.verdict:
        return _with_terms(pricing, condition=None)
    if not (monitor and monitor.outcomes and life and terms.has("preventive_cost", "failure_cost")):
        if terms.condition is not None and "life_fraction" not in terms.condition:
            message = (
                "Condition-based replacement was not compared. It needs either "
                "`condition.life_fraction`, or three readings on each of four lives."
            )
            return pricing.noting(Finding(Code.CONDITION_NOT_MEASURED, message))
        return replace(pricing, condition_basis="configured") if terms.monitored() else pricing

    planned, failure = float(terms.cost("preventive_cost")), float(terms.cost("failure_cost"))
    measured = measure(monitor, life, planned, failure)
    figures = {
        "life_fraction": measured.life_fraction,
        "failure_probability": measured.failure_probability,
    }
    monitor = replace(monitor, risk=measured.risk)
    pricing = _with_terms(pricing, condition={**(terms.condition or {}), **figures})
    pricing = replace(pricing, monitor=monitor, condition_basis="measured")
    pricing = pricing.noting(measured_finding(monitor, measured))
    if_free = compare(life, Terms(planned, failure, condition=figures)).best
    if failure > planned and if_free and if_free.policy.name != "condition":
        if not monitor.beats_age:
            pricing = replace(pricing, monitor=replace(monitor, model=None))
        why_not = judge(monitor, "in the replay they do no better than age alone")
    elif terms.condition is None:
        message = (
            "The readings predict failure, but monitoring has no price, so it is not recommended. "
            "Set `condition.monitoring_cost`, even to 0."
        )
        why_not = Finding(Code.CONDITION_NOT_PRICED, message)
    else:
        return pricing.noting(*_doubt_of_monitoring(pricing.terms, life, monitor.failures))
    others = {policy.name for policy in replace(terms, condition=None).offers()}
    return _with_terms(pricing, policies=tuple(sorted(others))).noting(why_not)
