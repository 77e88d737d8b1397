"""Carries the uncertainty of every lifetime that the data allow through to the decision."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..fitting.competing import Competing
from ..fitting.contest import Rival
from ..fitting.distributions import ShapeScale
from ..fitting.estimate import Fit
from ..fitting.kinds import STANDARD, pick
from ..fitting.region import Z95, Region
from ..policies import MinimalRepair
from ..policies.compare import Comparison
from ..policies.policy import Policy
from ..policies.terms import Terms
from .arrays import Floats
from .lifetime import Fitted
from .plausible import DRAWS, MANY, drawn_modes, mean_saving, ring, with_usual_shapes
from .prospects import Prospects, Verdicts

Bounds = tuple[float, float]
_UNKNOWN = (math.nan, math.nan)
_SURE = 0.9999  # no model earns more


@dataclass(frozen=True)
class Uncertainty:
    """`regret` is the most that the recommendation costs above the best, within the 95% bounds."""

    replace_at: Bounds = _UNKNOWN
    saving: Bounds = _UNKNOWN
    expected_saving: float = math.nan
    probability: float = math.nan
    regret: float = math.nan
    other_distribution: float = math.nan


def _alternative(comparison: Comparison, terms: Terms) -> Policy | None:
    """The recommended policy, or if that has no time, the plainest that could take its place."""
    assert comparison.best is not None
    if comparison.keeps_repairing:
        timed = (policy for policy in terms.offers() if policy.rule.repair_cost is not None)
        return next(timed, comparison.best.policy)
    if comparison.best.policy.name != "run_to_failure":
        return comparison.best.policy
    return comparison.options[1].policy if len(comparison.options) > 1 else None


@np.errstate(all="ignore")
def assess(fitted: Fitted, terms: Terms, comparison: Comparison) -> Uncertainty:
    best, alternative, chosen = comparison.best, _alternative(comparison, terms), fitted.chosen
    assert best is not None and chosen is not None and fitted.life is not None
    planned = best.policy.name != "run_to_failure"
    if alternative is None or chosen.region is None:
        return Uncertainty(expected_saving=math.nan if planned else 0.0)
    prospects = Prospects(
        best=best,
        alternative=alternative,
        failure_cost=float(terms.cost("failure_cost")) if comparison.baseline else math.nan,
        typical_age=float(fitted.life.age_at(0.5)),
        carrying_on=terms.carrying_on(fitted.life) if terms.allows_repair else None,
        repairing=next((p for p in terms.offers() if isinstance(p, MinimalRepair)), None),
        held_below=fitted.held_below,
    )
    if fitted.source == "modes":
        spread = _over_modes(fitted, prospects)
    else:
        spread = _over_rivals(fitted.rivals, prospects, planned)
        others = [fit for fit in fitted.own.values() if fit.distribution != chosen.distribution]
        if others and chosen.shape_source == "data" and chosen.distribution in STANDARD:
            regret = prospects.exactly(min(others, key=lambda fit: fit.aic).lifetime).regret
            spread = replace(spread, other_distribution=max(float(regret[0]), 0.0))
    if planned:
        return spread
    return replace(spread, saving=_UNKNOWN, expected_saving=0.0, probability=math.nan)


def _over_rivals(rivals: tuple[Rival, ...], prospects: Prospects, planned: bool) -> Uncertainty:
    def verdicts(rival: Rival) -> Verdicts:
        assert rival.fit.region is not None
        edge = rival.fit.region.edge(64 if rival is rivals[0] else 16, rival.drop)
        if rival is rivals[0] and isinstance(edge, ShapeScale):
            return prospects.on_own_edge(edge)
        return prospects.on_edge(edge)

    times, savings, regrets = np.hstack([verdicts(rival) for rival in rivals])
    times = np.append(times, prospects.best.replace_at) if planned else times
    spread = Uncertainty((times.min(), times.max()), regret=np.fmax.reduce(regrets))
    if not (planned and prospects.failure_cost > 0):
        return spread
    # The bounds are four standard errors apart, so here no saving is over ten away.
    certain = savings.min() > 2 * np.ptp(savings)
    each = [_outlook(rival.fit, prospects, rival is rivals[0] and not certain) for rival in rivals]
    expected, probability = np.array([rival.weight for rival in rivals]) @ each
    bounds = np.fmin.reduce(savings), np.fmax.reduce(savings)
    return replace(
        spread, saving=bounds, expected_saving=expected, probability=min(probability, _SURE)
    )


def _outlook(fit: Fit, prospects: Prospects, in_full: bool) -> tuple[float, float]:
    """The expected saving, and the chance of any, if this kind of lifetime is the true one."""
    region = fit.region
    assert region is not None
    if isinstance(region, Region) and fit.n_failures >= MANY and not in_full:
        savings, weights = prospects.savings(*ring(fit, region))
        return mean_saving(savings, weights), _chance_if_normal(savings, weights)
    lives, flat = region.cloud()
    weights = with_usual_shapes(fit, lives.shape, flat)
    if isinstance(lives, ShapeScale) and (in_full or prospects.is_quick_to_price(lives)):
        savings = np.nan_to_num(_on_grid(lives, prospects), nan=-1.0, neginf=-1.0)
        # A cell that the boundary crosses counts by the part of it on the right side.
        change = np.abs(np.gradient(savings, axis=int(len(savings) == 1))) + 1e-12
        return mean_saving(savings, weights), float(
            np.sum(flat * np.clip(0.5 + savings / change, 0, 1))
        )
    savings, weights = prospects.savings(lives, weights)
    return mean_saving(savings, weights), _chance_if_normal(savings, weights)


def _chance_if_normal(savings: Floats, weights: Floats) -> float:
    mean = mean_saving(savings, weights)
    deviation = math.sqrt(np.sum(weights * (np.fmax(savings, -1.0) - mean) ** 2))
    return float(special.ndtr(mean / (deviation + 1e-12)))


def _on_grid(lives: ShapeScale, prospects: Prospects) -> Floats:
    """The saving at each point of a region's cloud."""
    height, width = np.shape(lives.scale)
    if prospects.is_quick_to_price(lives):
        return prospects.saving(lives) + np.zeros((height, width))
    # Each lifetime needs tables of its own, so take some and interpolate.
    rows, columns = np.arange(0, height, 4), np.arange(0, width, 2)
    some = [[prospects.saving(pick(lives, int(r * width + c))) for c in columns] for r in rows]
    across = np.transpose([np.interp(np.arange(width), columns, row) for row in some])
    return np.transpose([np.interp(np.arange(height), rows, column) for column in across])


def _over_modes(fitted: Fitted, prospects: Prospects) -> Uncertainty:
    """Each mode's region in turn, with the shifts added in quadrature, as they are independent."""
    lifetimes = (fit.lifetime for fit in fitted.modes.values())
    modes = tuple(life for life in lifetimes if isinstance(life, ShapeScale))

    def measured(*lifetimes: ShapeScale) -> Floats:
        time, saving, regret = prospects.exactly(Competing(lifetimes))
        return np.concatenate([np.log(time), saving, regret])

    centre, down, up = measured(*modes), np.zeros(3), np.zeros(3)
    for index, fit in enumerate(fitted.modes.values()):
        assert isinstance(fit.region, Region)
        edge = fit.region.edge(8)
        members = (pick(edge, member) for member in range(np.size(edge.scale)))
        shifts = (
            np.array([measured(*modes[:index], m, *modes[index + 1 :]) for m in members]) - centre
        )
        down += np.fmin(shifts, 0).min(axis=0) ** 2
        up += np.fmax(shifts, 0).max(axis=0) ** 2
    low, high = centre - np.sqrt(down), centre + np.sqrt(up)
    expected = mean_saving(*prospects.savings(drawn_modes(fitted), np.full(DRAWS, 1 / DRAWS)))
    return Uncertainty(
        replace_at=_UNKNOWN if np.isinf(centre[0]) else (math.exp(low[0]), math.exp(high[0])),
        saving=(low[1], min(high[1], 1.0)),
        expected_saving=expected if prospects.failure_cost > 0 else math.nan,
        probability=min(special.ndtr(centre[1] / (np.sqrt(down[1]) / Z95 + 1e-12)), _SURE),
        regret=high[2],
    )
