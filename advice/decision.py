"""A lifetime and its costs to the class's policy."""

from dataclasses import dataclass, field, replace

from ..config.models import Sensitivity
from ..fitting.distributions import Weibull
from ..policies.compare import Comparison, compare
from .choices import with_common_block
from .lifetime import Fitted
from .pricing import Pricing
from .reasons import missing_costs
from .results import Decision, Study, known
from .study import sensitivity_cells, study_of
from .uncertainty import Uncertainty, assess


@dataclass(frozen=True, eq=False)
class Decided:
    """`comparison` is None where the class is undecided, and otherwise has a `best`."""

    study: Study
    comparison: Comparison | None = None
    spread: Uncertainty = field(default_factory=Uncertainty)

    @property
    def is_unsupported(self) -> bool:
        """Whether the fit alone favours a planned policy, and its uncertainty takes that away."""
        planned = self.study.decision.policy != "run_to_failure"
        return planned and self.spread.expected_saving < self.study.terms.min_saving


def decide(fitted: Fitted, pricing: Pricing) -> Decided:
    life, terms, unit = fitted.life, pricing.terms, fitted.history.unit

    def undecided(reason: str) -> Decided:
        return Decided(Study(unit=unit, life=life, terms=terms, decision=Decision(reason=reason)))

    if life is None:
        return undecided(str(fitted.missing))
    if (comparison := compare(life, terms)).best is None:
        return undecided(f"{missing_costs(terms)}.")
    comparison = with_common_block(life, terms, comparison, pricing.own)
    spread = assess(fitted, comparison, known(terms.failure_cost))
    study = study_of(life, terms, comparison, unit, pricing.condition_basis, spread.expected_saving)
    if (weibull := fitted.fits.get("weibull")) and isinstance(weibull.lifetime, Weibull):
        lower, upper = weibull.shape_bounds
        bounds = {"lower bound": lower, "upper bound": upper}
        factors = fitted.settings.sensitivity or Sensitivity()
        cells = sensitivity_cells(weibull.lifetime, terms, pricing.condition_basis, factors, bounds)
        study = replace(study, sensitivity=cells)
    return Decided(study, comparison, spread)
