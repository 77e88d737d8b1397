"""The lifetimes that the records allow, and the range of a saving over them."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..fitting.bathtub import EarlyFailures
from ..fitting.competing import Competing
from ..fitting.distributions import Distribution, ShapeScale
from ..fitting.estimate import Fit
from ..fitting.held import Held
from ..fitting.kinds import Parametric, pick
from ..fitting.pooling import USUAL_SHAPES
from ..fitting.region import Z95, Region
from ..fitting.stretched import stretched
from ..policies.habit import Habit
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum
from .arrays import Floats
from .lifetime import Fitted

Lifetimes = Parametric | Competing  # many, held as one with array parameters

MANY = 30  # failures, from which a likelihood is close to a normal hill
DRAWS = 64  # from each failure mode
REPRESENTATIVES = 9  # of many lifetimes, where each is slow to price


def as_seen(lives: Distribution, held_below: float | None) -> Distribution:
    return Held(lives, held_below) if held_below else lives


def with_usual_shapes(fit: Fit, shapes: Values, weights: Floats) -> Floats:
    """A configured or borrowed shape has had its say already."""
    if fit.shape_source == "data" and fit.distribution in USUAL_SHAPES:
        centre, spread = USUAL_SHAPES[fit.distribution]
        logs = np.log(weights) - 0.5 * (np.log(np.divide(shapes, centre)) / spread) ** 2
        weights = np.exp(logs - logs.max())
    return weights / weights.sum()


def in_a_row(lives: Lifetimes, weights: Floats) -> tuple[Lifetimes, Floats]:
    """Weighted lifetimes along one axis, where they may have been a grid."""
    if weights.ndim == 1:
        return lives, weights
    return pick(lives, np.arange(weights.size)), weights.ravel()


def mean_saving(savings: Floats, weights: Floats) -> float:
    """No lifetime counts for a loss of over 100%: a few wild ones would outweigh all the rest."""
    return float((weights * np.fmax(savings, -1.0)).sum())


def ring(fit: Fit, region: Region) -> tuple[ShapeScale, Floats]:
    """Weighted lifetimes at the depth where they have the mean and the spread of a normal hill."""
    lives = region.edge(8, drop=0.5 if region.fixed_shape else 1.0)
    return lives, with_usual_shapes(fit, lives.shape, np.ones(np.size(lives.scale)))


def representatives(rough: Floats, weights: Floats) -> list[int]:
    """A few of many weighted lifetimes, evenly spread by a rough figure for each."""
    order, shares = rough.argsort(), (np.arange(REPRESENTATIVES) + 0.5) / REPRESENTATIVES
    return order[np.searchsorted(weights[order].cumsum(), shares * weights.sum())].tolist()


def drawn_modes(fitted: Fitted) -> Competing:
    """Equally likely lifetimes of a class with several failure modes."""
    rng = np.random.default_rng(0)

    def drawn(fit: Fit) -> ShapeScale:
        assert isinstance(fit.region, Region)
        lives, flat = fit.region.cloud()
        weights = with_usual_shapes(fit, lives.shape, flat).ravel()
        shares = rng.permutation(np.arange(DRAWS) + 0.5) / DRAWS
        return pick(lives, np.searchsorted(weights.cumsum(), shares))

    return Competing(tuple(map(drawn, fitted.modes.values())))


class Figures(NamedTuple):
    """What a change saves per unit of age, and the cost rate before it."""

    saved: Values
    before: Values


class Outlook(NamedTuple):
    """The expected saving as a share, and the 95% bounds of the saving itself."""

    expected_share: float
    lower: float
    upper: float


class _Pricer:
    """Works out the figures of a change for many lifetimes, or for enough of them."""

    def __init__(
        self, fitted: Fitted, figures: Callable[[Lifetime], Figures], change: Sequence[Optimum]
    ) -> None:
        self._fitted, self._figures, self._change = fitted, figures, change

    def _is_quick(self, lives: Lifetimes) -> bool:
        broadcasts = all(option.policy.broadcasts for option in self._change)
        return broadcasts and not isinstance(lives, Competing | EarlyFailures)

    def _seen(self, lives: Lifetimes) -> Distribution:
        return stretched(as_seen(lives, self._fitted.held_below), self._fitted.stretch)

    def _all(self, lives: Lifetimes) -> Floats:
        return np.array(self._figures(self._seen(lives)), float)

    def _some(self, lives: Lifetimes, which: Sequence[int]) -> Floats:
        return np.array([self._all(pick(lives, index)) for index in which]).T

    def _rough(self, lives: Lifetimes) -> Floats:
        """The saving if both were age replacement, which quadrature gives for any lifetime."""
        costs = []
        for option in self._change:
            rule, seen = option.policy.rule, self._seen(lives)
            repaired = float(rule.repair_cost is not None and option.replace_at < math.inf)
            habit = Habit((float(option.replace_at) or math.inf,), (repaired, repaired))
            jobs = habit.jobs(seen, self._fitted.life)
            each = rule.failure_cost if rule.repair_cost is None else rule.repair_cost
            costs.append(rule.planned_cost * jobs.planned + each * (jobs.replaced + jobs.repaired))
        return np.nan_to_num(costs[0] - costs[1])

    def extremes(self, edge: Lifetimes) -> Floats:
        """Savings among which are the least and the greatest on this edge, or nearly."""
        if self._is_quick(edge):
            return self._all(edge)[0]
        rough = self._rough(edge)
        spaced = range(0, rough.size, max(1, rough.size // 4))
        return self._some(edge, sorted({int(rough.argmin()), int(rough.argmax()), *spaced}))[0]

    def spread(self, lives: Lifetimes, weights: Floats) -> tuple[Floats, Floats, Floats]:
        """Savings, the same as shares, and their weights."""
        lives, weights = in_a_row(lives, weights)
        if self._is_quick(lives):
            saved, before = self._all(lives)
        elif weights.size <= REPRESENTATIVES:
            saved, before = self._some(lives, range(weights.size))
        else:
            saved, before = self._some(lives, representatives(self._rough(lives), weights))
            weights = np.full(REPRESENTATIVES, 1 / REPRESENTATIVES)
        return saved, saved / before, weights


def _likely(fit: Fit) -> tuple[Lifetimes, Floats]:
    assert fit.region is not None
    if isinstance(fit.region, Region) and fit.n_failures >= MANY:
        return ring(fit, fit.region)
    lives, flat = fit.region.cloud()
    return lives, with_usual_shapes(fit, lives.shape, flat)


@np.errstate(all="ignore")
def outlook(
    fitted: Fitted,
    figures: Callable[[Lifetime], Figures],
    change: Sequence[Optimum],
    expected_share: float | None = None,
) -> Outlook | None:
    """`figures` are those of a `change` between two options. None if the fit has no bounds."""
    if fitted.chosen is None or fitted.chosen.region is None:
        return None
    pricer = _Pricer(fitted, figures, change)
    if fitted.source == "modes":
        saved, shares, weights = pricer.spread(drawn_modes(fitted), np.full(DRAWS, 1 / DRAWS))
        middle, reach = float(saved.mean()), Z95 * float(saved.std(ddof=1))
        share = mean_saving(shares, weights) if expected_share is None else expected_share
        return Outlook(share, middle - reach, middle + reach)
    rivals = [rival for rival in fitted.rivals if rival.fit.region]
    edges = (r.fit.region.edge(32, r.drop) for r in rivals if r.fit.region)
    saved = np.hstack([pricer.extremes(edge) for edge in edges])
    if expected_share is None:
        means = [mean_saving(*pricer.spread(*_likely(rival.fit))[1:]) for rival in rivals]
        expected_share = float(np.dot([rival.weight for rival in rivals], means))
    return Outlook(expected_share, float(np.fmin.reduce(saved)), float(np.fmax.reduce(saved)))
