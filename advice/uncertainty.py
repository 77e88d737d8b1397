"""Carries the uncertainty of a fit through to the decision."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..fitting.competing import Competing
from ..fitting.distributions import ShapeScale
from ..fitting.region import Z95, Region
from ..policies.compare import Comparison
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum, Policy
from .arrays import Floats
from .lifetime import Fitted

Bounds = tuple[float, float]
_UNKNOWN = (math.nan, math.nan)
_SURE = 0.9999  # no model earns more


@dataclass(frozen=True)
class Uncertainty:
    """`regret` is the most that the recommendation costs above the best, within the 95% region."""

    replace_at: Bounds = _UNKNOWN
    saving: Bounds = _UNKNOWN
    probability: float = math.nan
    regret: float = math.nan
    other_distribution: float = math.nan


def _members(lives: ShapeScale) -> list[ShapeScale]:
    pairs = np.broadcast(lives.shape, lives.scale)
    return [type(lives)(float(shape), float(scale)) for shape, scale in pairs]  # pyright: ignore[reportArgumentType]


def _challenger(comparison: Comparison) -> Policy | None:
    """The recommended policy, or against running to failure the plainest that could replace it."""
    assert comparison.best is not None
    if comparison.best.policy.name != "run_to_failure":
        return comparison.best.policy
    return comparison.options[1].policy if len(comparison.options) > 1 else None


def _judge(best: Optimum, rival: Policy, failure_cost: float, life: Lifetime) -> Floats:
    """If `life` were the truth: the best time, the recommendation's saving, and its regret."""
    ideal, baseline = rival.optimize(life), failure_cost / life.mean
    cost = best.policy.cost_rate(life, best.replace_at)
    # A falling hazard makes repairing for ever look free, which is no standard to be held to.
    least = np.where(ideal.cost_rate > 0, ideal.cost_rate, cost)
    regret = cost / np.fmin(least, baseline) - 1
    return np.array(np.broadcast_arrays(ideal.replace_at, 1 - cost / baseline, regret))


@np.errstate(all="ignore")
def assess(fitted: Fitted, comparison: Comparison, failure_cost: float | None) -> Uncertainty:
    best, rival, chosen = comparison.best, _challenger(comparison), fitted.chosen
    assert best is not None and chosen is not None
    if rival is None or chosen.region is None:
        return Uncertainty()
    cost = math.nan if failure_cost is None else failure_cost

    def judge(life: Lifetime) -> Floats:
        return _judge(best, rival, cost, life)

    planned = best.policy.name != "run_to_failure"
    if fitted.source == "modes":
        trust = _over_modes(fitted, judge)
    else:
        edge = chosen.region.edge(64)
        if rival.broadcasts and (rival.single_dip(edge) or rival.rule.at_time == "nothing"):
            times, savings, regrets = judge(edge)
        else:
            times, savings, regrets = np.transpose(
                [judge(m) for m in _members(chosen.region.edge(16))]
            )
        probability = math.nan
        if planned and cost > 0:
            # The bounds are four standard errors apart, so here no saving is over ten away.
            certain = savings.min() > 2 * np.ptp(savings) and chosen.n_failures >= 30
            probability = _SURE if certain else _probability(chosen.region, best, cost)
        times = np.append(times, best.replace_at) if planned else times
        trust = Uncertainty(
            (times.min(), times.max()), (savings.min(), savings.max()), probability, regrets.max()
        )
    other = next((f for f in fitted.own.values() if f.distribution != chosen.distribution), None)
    if other and chosen.shape_source == "data" and fitted.source != "modes":
        trust = replace(trust, other_distribution=max(float(judge(other.lifetime)[2]), 0.0))
    return trust if planned else replace(trust, saving=_UNKNOWN, probability=math.nan)


def _probability(region: Region, best: Optimum, failure_cost: float) -> float:
    """The weight of the lifetimes under which the recommendation beats running to failure."""
    lives, weights = region.cloud()

    def saving(life: Lifetime) -> Values:
        return 1 - best.policy.cost_rate(life, best.replace_at) * life.mean / failure_cost

    if best.policy.broadcasts:
        savings = saving(lives) + np.zeros(weights.shape)
    else:  # each lifetime needs tables of its own, so take some and interpolate
        shapes = np.arange(0, len(weights), 4)
        some = type(lives)(np.asarray(lives.shape)[shapes], np.asarray(lives.scale)[shapes, ::2])
        coarse = np.array([saving(life) for life in _members(some)]).reshape(shapes.size, -1)
        across = [np.interp(np.arange(9), np.arange(0, 9, 2), row) for row in coarse]
        columns = np.transpose(across)
        savings = np.transpose([np.interp(np.arange(len(weights)), shapes, c) for c in columns])
    savings = np.nan_to_num(savings, nan=-1.0, neginf=-1.0)
    # A cell that the boundary crosses counts by the part of it on the right side.
    change = np.abs(np.gradient(savings, axis=int(len(savings) == 1))) + 1e-12
    return min(_SURE, float((weights * np.clip(0.5 + savings / change, 0, 1)).sum()))


def _over_modes(fitted: Fitted, judge: Callable[[Lifetime], Floats]) -> Uncertainty:
    """Each mode's region in turn, with the shifts added in quadrature, as they are independent."""
    modes = [fit.lifetime for fit in fitted.modes.values()]

    def measured(lifetimes: list[ShapeScale]) -> Floats:
        time, saving, regret = judge(Competing(tuple(lifetimes)))
        return np.array([np.log(time), saving, regret])

    centre, down, up = measured(modes), np.zeros(3), np.zeros(3)
    for index, fit in enumerate(fitted.modes.values()):
        assert fit.region is not None
        edge = _members(fit.region.edge(8))
        shifts = (
            np.array([measured([*modes[:index], m, *modes[index + 1 :]]) for m in edge]) - centre
        )
        down += np.fmin(shifts, 0).min(axis=0) ** 2
        up += np.fmax(shifts, 0).max(axis=0) ** 2
    low, high = centre - np.sqrt(down), centre + np.sqrt(up)
    probability = special.ndtr(centre[1] / (np.sqrt(down[1]) / Z95 + 1e-12))
    times = _UNKNOWN if np.isinf(centre[0]) else (math.exp(low[0]), math.exp(high[0]))
    return Uncertainty(times, (low[1], min(high[1], 1.0)), min(probability, _SURE), high[2])
