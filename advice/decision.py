"""A lifetime and its costs to the class's policy."""

import math
from dataclasses import dataclass, field, replace

from ..config.models import Sensitivity
from ..fitting.distributions import Weibull
from ..policies.compare import Comparison, compare
from ..policies.practice import Practice
from ..policies.terms import Terms
from ..policies.words import Units
from .choices import with_common_block
from .lifetime import Fitted
from .pricing import Pricing
from .reasons import Change, class_reason, missing_costs, missing_repair_cost
from .repairs import count_repairs
from .results import OWN_LIVES, Decision, Study, known
from .study import sensitivity_cells, study_of
from .today import (
    Today,
    allow_for_habit,
    compare_with_today,
    leave_if_as_good,
    price_practice,
    settle,
)
from .uncertainty import Uncertainty, assess


@dataclass(frozen=True, eq=False)
class Decided:
    """`comparison` is None where the class is undecided, and otherwise has a `best`.

    `practice` and `today` are None where today's practice is unknown or has no price.
    """

    study: Study
    comparison: Comparison | None = None
    spread: Uncertainty = field(default_factory=Uncertainty)
    practice: Practice | None = None
    today: Today | None = None

    @property
    def expected_change(self) -> float:
        """The expected saving on today's practice, or failing that on running to failure."""
        return self.today.expected_share if self.today else self.spread.expected_saving

    @property
    def possible_loss(self) -> float:
        """The most that a change from planned work or repairs could add to the cost, as a share."""
        today = self.today
        if today is None or today.option.policy.name == "run_to_failure":
            return 0.0
        is_change = today.exact > self.study.terms.min_saving * today.cost_rate
        return -today.lower / today.cost_rate if is_change and today.lower < 0 else 0.0

    @property
    def is_unsupported(self) -> bool:
        return _is_unsupported(
            self.study.decision.policy, self.study.terms, self.spread, self.today
        )


def _is_unsupported(policy: str, terms: Terms, spread: Uncertainty, today: Today | None) -> bool:
    """Whether the fit alone favours a change, and its uncertainty takes that away."""
    if today is None or today.option.policy.name == "run_to_failure":
        return policy != "run_to_failure" and spread.expected_saving < terms.min_saving
    return today.expected < 0 and today.exact > terms.min_saving * today.cost_rate


def decide(fitted: Fitted, pricing: Pricing, practice: Practice | None) -> Decided:
    life, terms, unit = fitted.life, pricing.terms, fitted.history.unit

    def undecided(reason: str) -> Decided:
        return Decided(Study(unit=unit, life=life, terms=terms, decision=Decision(reason=reason)))

    if life is None:
        return undecided(str(fitted.missing))
    repairs, repaired = count_repairs(fitted.history.lives)
    if repaired > 0.5 and terms.allows_repair and not terms.has("repair_cost"):
        return undecided(f"{missing_repair_cost(repairs, repaired)}.")
    if (ideal := compare(life, terms)).best is None:
        return undecided(f"{missing_costs(terms)}.")
    ideal = with_common_block(life, terms, ideal, pricing.own)
    if fitted.saw_only_old_ages and ideal.keeps_repairing:  # a new unit's cost is unknown
        ideal = replace(ideal, baseline=None)
    comparison = ideal if fitted.differences else leave_if_as_good(life, terms, ideal, practice)
    spread = assess(fitted, terms, comparison)
    practice = settle(fitted, practice, terms, comparison)
    today = _today(fitted, practice, terms, comparison, spread)
    reason = _reason(fitted, terms, comparison, ideal, spread, practice, today)
    study = study_of(life, terms, comparison, unit, pricing.condition_basis, reason, ideal)
    if fitted.saw_only_old_ages or fitted.ageless:
        study = replace(study, margins=study.margins.without_new_unit())
    else:
        study = _with_sensitivity(study, fitted, pricing)
    return Decided(study, comparison, spread, practice if today else None, today)


def _today(
    fitted: Fitted,
    practice: Practice | None,
    terms: Terms,
    comparison: Comparison,
    spread: Uncertainty,
) -> Today | None:
    option = price_practice(fitted, practice, terms, comparison) if practice else None
    if practice is None or option is None or comparison.best is None:
        return None
    found = known(spread.expected_saving) if option.policy.name == "run_to_failure" else None
    today = compare_with_today(fitted, option, comparison.best, comparison.carrying_on, found)
    return allow_for_habit(today, fitted, practice, terms, comparison)


def _reason(
    fitted: Fitted,
    terms: Terms,
    comparison: Comparison,
    ideal: Comparison,
    spread: Uncertainty,
    practice: Practice | None,
    today: Today | None,
) -> str:
    assert fitted.life and comparison.best and ideal.best
    units, change = Units(fitted.history.unit, terms.currency), None
    if practice and today and not fitted.differences:
        change = Change(
            practice=practice,
            cost_rate=today.cost_rate,
            exact=today.exact / today.cost_rate,
            expected=today.expected_share,
            is_unsupported=_is_unsupported(comparison.best.policy.name, terms, spread, today),
            passed_over=None if comparison is ideal else ideal.best,
        )
    expected = spread.expected_saving if comparison.baseline else math.nan
    text = class_reason(
        fitted.life, terms, comparison, units, expected, change, bool(fitted.ageless)
    )
    if fitted.differences:
        text = f"{text[0].lower()}{text[1:]}"
        return f"{OWN_LIVES} For a typical one: {text}"
    return text


def _with_sensitivity(study: Study, fitted: Fitted, pricing: Pricing) -> Study:
    weibull, chosen = fitted.fits.get("weibull"), fitted.chosen
    if not (weibull and chosen and isinstance(weibull.lifetime, Weibull)):
        return study
    lower, upper = weibull.shape_bounds
    cells = sensitivity_cells(
        weibull.lifetime,
        study,
        pricing.condition_basis,
        fitted.settings.sensitivity or Sensitivity(),
        {"lower bound": lower, "upper bound": upper},
    )
    return replace(study, sensitivity=cells)
