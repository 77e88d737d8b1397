"""A class's advice in sentences, for the terminal and the pages alike."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from ..config.findings import Code
from ..fitting.distributions import Weibull
from ..fitting.kinds import STANDARD
from ..policies.sensitivity import monitoring
from ..policies.words import amount, number, payback, share, span
from ..records.words import joined
from .results import ClassAdvice, ClassFit, Evidence, SensitivityCell, Study
from .study import FIT_TITLES, TurningPoints, turning_points


@dataclass(frozen=True)
class Explanation:
    """`margins` and `monitoring` say what would change the decision."""

    turning: TurningPoints
    margins: tuple[str, ...]
    monitoring: tuple[str, ...]
    evidence: tuple[str, ...] = ()
    trust: tuple[str, ...] = ()
    today: tuple[str, ...] = ()
    ratio: str | None = None  # the one of `margins` that is about the costs
    differences: tuple[str, ...] = ()


def explain(advice: ClassAdvice) -> Explanation:
    weibulls = (Weibull(f.shape, f.scale) for f in advice.fits if f.distribution == "weibull")
    knows_new_unit = all(fit.mean_life is not None for fit in advice.fits if fit.selected)
    turning = (
        turning_points(advice.study, next(weibulls, None)) if knows_new_unit else TurningPoints()
    )
    if advice.differs:  # a block has one interval, so the typical asset cannot speak for all
        turning = replace(turning, break_even_block_cost=None)
    return Explanation(
        turning,
        tuple(_margins(advice.study, turning)),
        tuple(_monitoring(advice.study, turning)),
        (
            *(_evidence(fit, advice.unit) for fit in advice.fits if fit.selected),
            *_challenge(advice),
            *_against_log(advice.evidence),
        ),
        tuple(_trust(advice)),
        tuple(_today(advice)),
        _ratio(advice.study),
        tuple(_differences(advice)),
    )


def explain_study(study: Study, turning: TurningPoints) -> Explanation:
    return Explanation(turning, tuple(_margins(study, turning)), tuple(_monitoring(study, turning)))


def sensitivity_grid(study: Study) -> list[list[SensitivityCell]]:
    """The sensitivity table, with one row for each cost ratio."""
    cells = sorted(study.sensitivity, key=lambda c: (c.assumed_cost_ratio, c.assumed_shape))
    return [list(row) for _, row in groupby(cells, key=lambda cell: cell.assumed_cost_ratio)]


def sensitivity_in_words(study: Study) -> str | None:
    """What the table's extra costs come to."""
    cells = [(cell.excess_cost, cell) for cell in study.sensitivity if cell.excess_cost is not None]
    if not cells:
        return None
    most, worst = max(cells, key=lambda pair: pair[0])
    if most < 0.001:
        return "No misjudgement here would add as much as 0.1% to the cost."
    text = (
        f"The worst here is to assume a shape of {number(worst.assumed_shape)} and a cost ratio of "
        f"{number(worst.assumed_cost_ratio)}, which adds {share(most)}."
    )
    at_bounds = [
        excess
        for excess, cell in cells
        if "bound" in (cell.shape_basis or "")
        and math.isclose(cell.assumed_cost_ratio, study.margins.cost_ratio or 0, rel_tol=1e-6)
    ]
    if not at_bounds:
        return text
    return (
        "With the costs right, assuming a shape at either of its 95% bounds adds "
        f"{share(max(at_bounds))} to the cost at most. {text}"
    )


def between(low: float | None, high: float | None, endless: str = "no limit") -> str:
    return f"{_or(low, '0')} to {_or(high, endless)}"


def _or(value: float | None, otherwise: str) -> str:
    return otherwise if value is None else number(value)


def parameter_names(distribution: str) -> tuple[str, str]:
    """Of the shape and the scale. β and η are the Weibull's, and would mislead for another life."""
    if distribution == "lognormal":
        return "log standard deviation", "median"
    return ("shape", "scale") if distribution == "gamma" else ("shape β", "scale η")


def _lifetime(fit: ClassFit, unit: str) -> str:
    shape = number(fit.shape)
    if fit.shape_source not in ("configured", "assumed"):
        shape += f" ({between(fit.shape_lower, fit.shape_upper)})"
    if fit.threshold is not None:
        return (
            f"a life with no failures before {span(fit.threshold, unit)}, then a Weibull shape β "
            f"of {shape} and scale η of {span(fit.scale, unit)},"
        )
    if fit.early_shape is not None:
        early = f"early failures of shape {number(fit.early_shape)}"
        if fit.early_share is not None:
            early = f"a weak share of {share(fit.early_share)}"
        late = f"wear-out of shape β {shape} and scale η {span(fit.scale, unit)}"
        return f"a life with {early}, then {late},"
    spread, scale = parameter_names(fit.distribution)
    return (
        f"a {FIT_TITLES[fit.distribution]} life with {spread} {shape}, {scale} "
        f"{span(fit.scale, unit)} ({between(fit.scale_lower, fit.scale_upper)})"
    )


def _challenge(advice: ClassAdvice) -> Iterator[str]:
    aic = {fit.distribution: fit.aic for fit in advice.fits if fit.aic is not None}
    chosen = next((fit.distribution for fit in advice.fits if fit.selected), None)
    if chosen in aic and chosen not in STANDARD and "weibull" in aic:
        yield (
            f"This {FIT_TITLES[chosen]} fit suits the records better than a plain Weibull, even "
            f"allowing for its freedom: its AIC, where lower is better, is {aic[chosen]:,.1f} "
            f"against {aic['weibull']:,.1f}."
        )
    if advice.rivals:
        *some, last = (FIT_TITLES[name] for name in advice.rivals)
        names = f"{', '.join(some)} or {last}" if some else last
        yield f"The records do not rule out a {names} life, and the decision's bounds cover that."


def _differences(advice: ClassAdvice) -> Iterator[str]:
    if not advice.differs:
        yield from ["All its assets are taken to have the same lifetime."][: len(advice.effects)]
        return
    causes = list(dict.fromkeys(effect.covariate for effect in advice.effects if effect.used))
    if advice.evidence.position_variance is not None:
        causes.append("its own record of failures")
    yield (
        f"Each asset has a life, a policy and a date of its own, going by {joined(causes)}. "
        "The class's figures are for a typical one."
    )
    for fit in advice.fits:
        if fit.selected and fit.shape_source == "data" and fit.pooled_shape and fit.pooled_scale:
            shape, scale = parameter_names(fit.distribution)
            yield (
                f"A plain fit, which takes all assets as alike, gives {shape} "
                f"{number(fit.pooled_shape)} and {scale} {span(fit.pooled_scale, advice.unit)}."
            )


def _against_log(evidence: Evidence) -> Iterator[str]:
    observed, expected = evidence.observed_failures_per_year, evidence.expected_failures_per_year
    if observed is not None and expected is not None:
        yield (
            f"Up to {evidence.records_end}, the records have {number(observed)} failures a year. "
            f"For the same assets and time, the fit expects {number(expected)}."
        )


def _evidence(fit: ClassFit, unit: str) -> str:
    if fit.shape_source == "constant":
        return (
            f"{fit.n_failures:,} failures of unknown age give one in every {span(fit.scale, unit)} "
            f"that a unit runs (95% bounds: {between(fit.scale_lower, fit.scale_upper)})."
        )
    source = {
        "configured": "The shape is the configured one.",
        "family": (
            f"The shape borrows from its family; alone it would be {_or(fit.own_shape, 'unknown')}."
        ),
        "usual": "The shape leans on what is usual, as the records bound it only from below.",
        "assumed": "The shape is assumed, as the records do not fix one.",
        "readings": "The lives come from the readings' paths, run on to the limit.",
    }.get(fit.shape_source, "")
    new_unit = (
        f"and a mean of {_or(fit.mean_life, '∞')} {unit}. B10, the age by which one in ten fails, "
        f"is {_or(fit.b10, '∞')} {unit} ({between(fit.b10_lower, fit.b10_upper)})"
    )
    if fit.b10 is None and fit.mean_life is None:
        new_unit = "for the old units that were watched"
    return (
        f"{fit.n_failures:,} failures and {fit.n_censored:,} suspensions give "
        f"{_lifetime(fit, unit)} {new_unit}. Ranges are 95% bounds. {source}"
    ).strip()


def _with_titles(reason: str) -> str:
    """The stored reason names findings by their codes, for programs."""

    def titles(found: re.Match[str]) -> str:
        named = [f"“{Code.named(code).heading}”" for code in found[1].split(", ")]
        return f"see the finding{'s' * (len(named) > 1)} {joined(named)}"

    return re.sub(r"see the finding (\w+(?:, \w+)*)", titles, reason)


def _trust(advice: ClassAdvice) -> Iterator[str]:
    trust, unit = advice.trust, advice.unit
    if trust.confidence_reason:
        yield f"Confidence is {trust.confidence}: {_with_titles(trust.confidence_reason)}."
    if advice.replace_at is not None and trust.replace_at_lower is not None:
        times = between(trust.replace_at_lower, trust.replace_at_upper, "never")
        yield f"The best time, in {unit}, lies in the range {times}."
    low, high, chance = trust.saving_lower, trust.saving_upper, trust.probability_of_saving
    expected = ""
    if trust.expected_saving is not None:
        expected = f"expected saving is {share(trust.expected_saving)}. The true "
    if low is not None and high is not None and chance is not None:
        ends = share(low), share(high)
        lies = f"is about {ends[0]}" if ends[0] == ends[1] else f"lies between {' and '.join(ends)}"
        yield (
            f"Against running to failure, the {expected}saving {lies}, and the chance that there "
            f"is one is {share(chance)}."
        )
    if trust.other_distribution_excess is not None:
        yield (
            "If the other distribution were true, this would cost "
            f"{share(trust.other_distribution_excess)} more than the best."
        )


def _today(advice: ClassAdvice) -> Iterator[str]:
    savings, units = advice.savings, advice.study.units
    if advice.study.decision.discount_rate:
        yield (
            "Costs and savings are equivalent annual costs: the steady sums with the same present "
            "value, counted from a new unit that is already paid for."
        )
    if savings.current_practice:
        yield savings.current_practice
    if (rate := savings.current_cost_rate) is not None:
        yearly = savings.current_cost_per_year
        in_all = "" if yearly is None else f", or {units.total(yearly)} a year for the class"
        unit = "a typical unit" if advice.differs else "a unit"
        yield f"Under the fit, that costs {units.rate(rate)} for {unit}{in_all}."
    elif savings.current_policy and advice.study.policies:
        yield "One of its costs is not given, so the saving against it is unknown."
    if savings.spent_per_year is not None:
        yield (
            f"The orders show {units.total(savings.spent_per_year)} a year really spent, which "
            "leaves out any lost output and damage."
        )
    low, high = (
        savings.saving_over_current_per_year_lower,
        savings.saving_over_current_per_year_upper,
    )
    if (saving := savings.expected_saving_over_current_per_year) is not None and (low or high):
        change = f"save {units.total(saving)}" if saving >= 0 else f"add {units.total(-saving)}"
        by_class = (savings.expected_saving_over_current or 0) * (
            savings.current_cost_per_year or 0
        )
        own = ", with each asset's own life" if advice.differs else ", at each asset's own costs"
        own = "" if math.isclose(saving, by_class, rel_tol=0.02) else own
        yield (
            f"The advice is expected to {change} a year{own}, and its true saving lies between "
            f"{amount(low or 0)} and {amount(high or 0)}."
        )
    if savings.catch_up_cost:
        years = savings.payback_years
        back = "" if years is None else f", and pays back in {payback(years)}"
        yield f"Catching up on overdue work costs {units.total(savings.catch_up_cost)} once{back}."


def _margins(study: Study, turning: TurningPoints) -> Iterator[str]:
    margins = study.margins
    if margins.within_1_percent_from is not None:
        one = between(margins.within_1_percent_from, margins.within_1_percent_to, "never")
        five = between(margins.within_5_percent_from, margins.within_5_percent_to, "never")
        if margins.within_1_percent_to is not None:
            one = f"{one} {study.unit}".rstrip()
        yield f"Any time from {one} costs within 1% of the best, and from {five} within 5%."
    if ratio := _ratio(study):
        yield ratio
    if most := turning.break_even_block_cost:
        wins = f"Block replacement wins where it costs less than {study.units.cost(most)} per unit."
        price = study.terms.block_cost
        yield wins if price is None else f"{wins} It costs {study.units.cost(float(price))}."
    elif most is not None and (margins.cost_ratio or study.terms.block_cost):
        yield "Block replacement cannot win at any price."


def _ratio(study: Study) -> str | None:
    if (margins := study.margins).cost_ratio is None:
        return None
    return (
        f"A failure costs {number(margins.cost_ratio)} times a planned replacement. This policy "
        f"stays the best at {_ratios(margins.cost_ratio_lower, margins.cost_ratio_upper)}."
    )


def _ratios(low: float | None, high: float | None) -> str:
    if high is None:
        return f"any ratio above {number(low)}" if low else "any ratio"
    return (
        f"ratios from {number(low)} to {number(high)}" if low else f"any ratio below {number(high)}"
    )


def _monitoring(study: Study, turning: TurningPoints) -> Iterator[str]:
    if (most := study.margins.break_even_monitoring_cost) is None or study.life is None:
        return
    watched, units = monitoring(study.terms), study.units
    basis = {
        "illustration": "As an illustration only, with figures that are not this plant's",
        "measured": "As measured from the readings",
    }.get(study.margins.condition_basis or "", "As configured")
    yield (
        f"{basis}, condition-based replacement uses {share(watched.life_fraction)} of each life, "
        f"and {share(watched.failure_probability)} of units fail first."
    )
    if most > 0:
        yield f"It breaks even when monitoring one unit costs {units.rate(most)}."
    else:
        yield "It would not pay even if monitoring were free."
    if watched.failure_probability and not study.terms.discount:
        low, high = map(float, watched.cost_bounds(study.life))
        yield (
            f"Its cost for a unit lies between {number(low)} and {units.rate(high)}, depending on "
            "how early those failures come."
        )
    if (shape := turning.condition_flip_shape) is not None:
        yield f"Age replacement would be the cheaper of the two at a shape above {number(shape)}."
