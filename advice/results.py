"""What the advice consists of. Each field has the name of its column in docs/results.md.

As in the views, None stands for "never", "no limit" and "unknown".
"""

import datetime as dt
import math
from dataclasses import dataclass, replace
from typing import Literal, SupportsFloat

import numpy as np
import pandas as pd

from ..config.findings import Confidence, Finding
from ..fitting.distributions import Distribution
from ..fitting.kinds import Parametric
from ..fitting.paths import PathModel
from ..fitting.rise import RiseModel
from ..fitting.wear_index import WearIndex
from ..policies.terms import Terms
from ..policies.words import Units
from .arrays import Bools, Dates, Floats, Texts

LifetimeSource = Literal["failures", "modes", "readings"]
ConditionBasis = Literal["measured", "configured", "illustration"]
UNDECIDED = "undecided"
MISSED_BLOCK = "has a date of its own as it missed the last block"  # in such an asset's reason
OWN_LIVES = "Each asset has advice for its own life."  # opens the reason of such a class


def known(value: SupportsFloat | None) -> float | None:
    """A figure as a result holds it: None in place of NaN and infinity."""
    return float(value) if value is not None and math.isfinite(value) else None


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """A fitted lifetime, with 95% bounds."""

    distribution: str
    shape: float
    shape_lower: float | None
    shape_upper: float | None
    scale: float
    scale_lower: float | None
    scale_upper: float | None
    b10: float | None
    b10_lower: float | None
    b10_upper: float | None
    mean_life: float | None


@dataclass(frozen=True, kw_only=True)
class ClassFit(Estimate):
    selected: bool
    shape_source: str
    log_likelihood: float | None
    aic: float | None
    n_failures: int
    n_censored: int
    own_shape: float | None
    own_scale: float | None
    threshold: float | None = None
    early_shape: float | None = None
    early_scale: float | None = None
    early_share: float | None = None
    pooled_shape: float | None = None
    pooled_scale: float | None = None


@dataclass(frozen=True, kw_only=True)
class ModeFit(Estimate):
    failure_mode: str
    used: bool
    n_failures: int


@dataclass(frozen=True, kw_only=True)
class Effect:
    """What one level of a covariate, or one more of a number, does to the life.

    A level is measured `against` another. `summary` gives a number's effect for a round `step`.
    """

    covariate: str
    level: str | None = None
    against: str | None = None
    coefficient: float | None = None
    life_ratio: float | None = None
    life_ratio_lower: float | None = None
    life_ratio_upper: float | None = None
    step: float | None = None
    used: bool
    summary: str
    why_unused: str | None = None


@dataclass(frozen=True, kw_only=True)
class SignalResult:
    """One signal's part in the forecasts. `weight` is its share of the index of wear."""

    signal: str
    used: bool
    weight: float
    direction: Literal["rises", "falls"] | None = None
    why_unused: str | None = None


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """How much the records hold."""

    n_assets: int = 0
    n_failures: int = 0
    oldest_age: float | None = None
    laplace_statistic: float | None = None
    lifetime_source: LifetimeSource | None = None
    condition_limit: float | None = None
    records_end: dt.date | None = None
    observed_failures_per_year: float | None = None
    expected_failures_per_year: float | None = None
    position_variance: float | None = None
    path_model: Literal["line", "rise"] | None = None


@dataclass(frozen=True, kw_only=True)
class PolicyResult:
    """One policy at its best time. It has no figures where it has no long-run cost.

    `timing` says whether `replace_at` is the latest time for a planned job, or the earliest.
    """

    policy: str
    rule: str
    recommended: bool = False
    replace_at: float | None = None
    cost_rate: float | None = None
    failure_rate: float | None = None
    planned_rate: float | None = None
    saving: float | None = None
    failure_share: float | None = None
    purchase_age: float | None = None
    timing: Literal["deadline", "earliest"] | None = None
    job_cost: float | None = None
    days_to_block: float | None = None


@dataclass(frozen=True, kw_only=True)
class SensitivityCell:
    """The age chosen from a wrong shape and cost ratio, and what that costs.

    `note` says where the table is about another policy or fit than the advice.
    """

    assumed_shape: float
    assumed_cost_ratio: float
    replace_at: float | None
    excess_cost: float | None
    condition_saving: float | None
    condition_wins: bool
    shape_basis: str | None
    condition_basis: ConditionBasis
    note: str | None = None


@dataclass(frozen=True, kw_only=True)
class Decision:
    """The policy for the class. `saving` is against running to failure, if the fit is the truth."""

    policy: str = UNDECIDED
    reason: str
    replace_at: float | None = None
    cost_rate: float | None = None
    saving: float | None = None
    preventive_cost: float | None = None
    failure_cost: float | None = None
    discount_rate: float | None = None


@dataclass(frozen=True, kw_only=True)
class Margins:
    """How far the time, the cost ratio and the price of monitoring can move before it matters."""

    within_1_percent_from: float | None = None
    within_1_percent_to: float | None = None
    within_5_percent_from: float | None = None
    within_5_percent_to: float | None = None
    cost_ratio: float | None = None
    cost_ratio_lower: float | None = None
    cost_ratio_upper: float | None = None
    condition_basis: ConditionBasis | None = None
    life_fraction: float | None = None
    failure_probability: float | None = None
    break_even_monitoring_cost: float | None = None

    def without_new_unit(self) -> "Margins":
        """Leaves out the figures that rest wholly on the life of a new unit."""
        return replace(
            self,
            cost_ratio=None,
            cost_ratio_lower=None,
            cost_ratio_upper=None,
            break_even_monitoring_cost=None,
        )


@dataclass(frozen=True, kw_only=True)
class Study:
    """The policies compared, for one lifetime and one set of costs."""

    unit: str
    life: Distribution | None
    terms: Terms
    decision: Decision
    margins: Margins = Margins()
    policies: tuple[PolicyResult, ...] = ()
    sensitivity: tuple[SensitivityCell, ...] = ()

    @property
    def units(self) -> Units:
        return Units(self.unit, self.terms.currency)


@dataclass(frozen=True, kw_only=True)
class Trust:
    """How far the decision can be relied on, given the uncertainty of the fit."""

    confidence: Confidence = "none"
    confidence_reason: str | None = None
    expected_saving: float | None = None
    replace_at_lower: float | None = None
    replace_at_upper: float | None = None
    saving_lower: float | None = None
    saving_upper: float | None = None
    probability_of_saving: float | None = None
    other_distribution_excess: float | None = None


@dataclass(frozen=True, kw_only=True)
class Savings:
    """Today's practice, and the advice against it. Sums a year are over the units in service.

    The first two savings are against running to failure.
    """

    saving_per_year: float | None = None
    expected_saving_per_year: float | None = None
    current_interval: float | None = None
    saving_over_current_per_year: float | None = None
    current_policy: str | None = None
    current_practice: str | None = None
    current_cost_rate: float | None = None
    current_cost_per_year: float | None = None
    spent_rate: float | None = None
    spent_per_year: float | None = None
    expected_saving_over_current: float | None = None
    expected_saving_over_current_per_year: float | None = None
    saving_over_current_per_year_lower: float | None = None
    saving_over_current_per_year_upper: float | None = None
    catch_up_cost: float | None = None
    payback_years: float | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Recommendations:
    """One entry per asset. Arrays cannot hold None, so they have NaN, NaT and infinity."""

    asset_id: Texts
    location: Texts
    policy: Texts
    action: Texts
    due_date: Dates
    replace_at: Floats
    current_age: Floats
    age_estimated: Bools
    fitted_on: Dates
    usage_per_day: Floats
    cost_rate: Floats
    saving: Floats
    failure_risk: Floats
    risk_30_days: Floats
    remaining_life: Floats
    cost_of_waiting: Floats
    predicted_failure_age: Floats
    predicted_failure_lower: Floats
    own_preventive_cost: Floats
    own_failure_cost: Floats
    own_block_cost: Floats
    own_repair_cost: Floats
    reason: Texts
    expected_saving_over_current_per_year: Floats
    catch_up_cost: Floats
    days_overdue: Floats
    job_cost: Floats
    job_id: Texts
    job_hours: Floats
    in_service: Bools
    life_ratio: Floats
    bad_actor: Bools
    excess_cost_per_year: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class ClassAdvice:
    """All that holds for a class as a whole.

    `edge` has the lifetimes on the edge of the fit's 95% region, and `paths` the model of the
    readings, or of their `index`. Charts are drawn from them. `rivals` names the other lifetimes
    that the bounds cover.
    """

    asset_class: str
    as_of: dt.datetime
    study: Study
    findings: tuple[Finding, ...]
    evidence: Evidence = Evidence()
    fits: tuple[ClassFit, ...] = ()
    modes: tuple[ModeFit, ...] = ()
    trust: Trust = Trust()
    savings: Savings = Savings()
    edge: Parametric | None = None
    rivals: tuple[str, ...] = ()
    paths: PathModel | RiseModel | None = None
    index: WearIndex | None = None
    effects: tuple[Effect, ...] = ()
    signals: tuple[SignalResult, ...] = ()

    @property
    def differs(self) -> bool:
        """Whether each asset has a life of its own, so that the class's is the typical one's."""
        return self.evidence.position_variance is not None or any(e.used for e in self.effects)

    @property
    def policy(self) -> str:
        return self.study.decision.policy

    @property
    def replace_at(self) -> float | None:
        """In `unit`. None where no planned replacement is advised."""
        return self.study.decision.replace_at

    @property
    def unit(self) -> str:
        return self.study.unit

    @property
    def reason(self) -> str:
        return self.study.decision.reason

    @property
    def saving(self) -> float | None:
        return self.study.decision.saving

    @property
    def expected_saving(self) -> float | None:
        """`saving`, allowing for the uncertainty of the fit."""
        return self.trust.expected_saving

    @property
    def confidence(self) -> Confidence:
        return self.trust.confidence


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Advice(ClassAdvice):
    """The advice for a class, and for each of its assets."""

    assets: Recommendations

    @property
    def recommendations(self) -> pd.DataFrame:
        """One row per asset, with the columns of `current_recommendations` before any review."""
        table = pd.DataFrame(vars(self.assets)).assign(unit=self.unit, confidence=self.confidence)
        table.insert(0, "asset_class", self.asset_class)
        numbers = table.select_dtypes(float)
        table[numbers.columns] = numbers.where(np.isfinite(numbers))
        return table

    def with_findings(self, *more: Finding) -> "Advice":
        return replace(self, findings=(*self.findings, *more))

    def __repr__(self) -> str:
        return f"<Advice for {self.asset_class}: {self.reason} Confidence: {self.confidence}.>"


@dataclass(frozen=True)
class Failure:
    """A class that could not be computed."""

    asset_class: str
    cause: str

    @classmethod
    def of(cls, asset_class: str, error: Exception) -> "Failure":
        return cls(asset_class, f"{type(error).__name__}: {error}")
