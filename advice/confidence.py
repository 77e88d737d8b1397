"""The rule that turns evidence, bounds and findings into a confidence. docs/trust.md states it."""

import math
from collections.abc import Sequence

from ..config.findings import Confidence, Finding
from ..fitting.estimate import Fit
from ..policies.words import share
from ..records.words import counted
from .decision import Decided
from .lifetime import Fitted
from .results import Trust, known


def rate_trust(fitted: Fitted, decided: Decided, findings: Sequence[Finding]) -> Trust:
    if decided.comparison is None or fitted.chosen is None:
        return Trust()
    spread = decided.spread
    level, reason = _confidence(fitted, fitted.chosen, decided, findings)
    return Trust(
        confidence=level,
        confidence_reason=reason,
        expected_saving=known(spread.expected_saving),
        replace_at_lower=known(spread.replace_at[0]),
        replace_at_upper=known(spread.replace_at[1]),
        saving_lower=known(spread.saving[0]),
        saving_upper=known(spread.saving[1]),
        probability_of_saving=known(spread.probability),
        other_distribution_excess=known(spread.other_distribution),
    )


def _confidence(
    fitted: Fitted, chosen: Fit, decided: Decided, findings: Sequence[Finding]
) -> tuple[Confidence, str]:
    doubts = sorted({finding.code for finding in findings if finding.code.ceiling == "low"})
    cautions = sorted({finding.code for finding in findings if finding.code.ceiling == "medium"})
    failures, first = fitted.lives.all_failures, fitted.observed.starts.first
    unaged = (first["outcome"] == "failed").sum()
    spread, loss = decided.spread, decided.possible_loss
    least_lives = 5 if chosen.shape_source == "data" else 2
    few = f"it rests on {counted(failures, 'failure')}"
    chance = f"the chance that it beats running to failure is {share(spread.probability)}"
    regret = f"within the bounds it could cost {share(spread.regret)} more than the best"
    other = f"it would cost {share(spread.other_distribution)} more if the other distribution held"
    tests: dict[Confidence, list[tuple[bool, str]]] = {
        "low": [
            (chosen.lives.all_failures < least_lives, few),
            (bool(doubts), f"see the finding {', '.join(doubts)}"),
            (spread.probability < 0.8, chance),
            (spread.regret > 0.5, regret),
        ],
        "medium": [
            (failures < 15, few),
            (spread.probability < 0.95, chance),
            (spread.regret > 0.1, regret),
            (loss > 0, f"within the bounds it could cost {share(loss)} more than today's practice"),
            (spread.other_distribution > 0.05, other),
            (unaged > failures / 2, "most of its failures are of parts whose age is not on record"),
            (bool(cautions), f"see the finding {', '.join(cautions)}"),
        ],
    }
    for level, conditions in tests.items():
        if reasons := [reason for applies, reason in conditions if applies]:
            return level, "; ".join(reasons)
    return "high", few if math.isnan(spread.regret) else f"{few}; {regret}"
