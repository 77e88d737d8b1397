"""Two accounts of the parts that were in place when a log began, and how well each fits.

In a steady plant those parts had all sorts of ages. In a young one they were all fitted together.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from .challengers import shape_and_scale
from .contest import challenge
from .distributions import Weibull
from .estimate import Fit, FitError, fit_plainly
from .first_lives import FirstLives
from .general import GeneralLikelihood
from .hill import Hill
from .likelihood import Likelihood
from .lives import Lives
from .newton import climb, starting_point
from .special import Bools, Floats, Values

_LEAST_PLANNED = 3  # first lives that ended as planned, for planned work to be modelled
_LOW, _HIGH = np.array([math.log(0.3), -12.0]), np.array([math.log(25), 12.0])
_STARTS = np.array(list(product(np.log([1.2, 3, 8]), (-4, -2, -0.5, 1.0))))


@dataclass(frozen=True, eq=False)
class Account:
    """The lives to fit. `plans` is the log-likelihood of the planned jobs that they leave out.

    `head_start` is the age of a young plant's parts when the log began.
    """

    lives: Lives
    plans: float = 0.0
    head_start: float | None = None

    @cached_property
    def weibull(self) -> Fit | None:
        with suppress(FitError):
            return fit_plainly(self.lives, "weibull")

    @cached_property
    def score(self) -> float:
        """The log-likelihood as a Weibull, even where the lives fix no shape."""
        if self.weibull or not self.lives.all_failures:
            return self.weibull.log_likelihood + self.plans if self.weibull else self.plans
        likelihood = Likelihood(Weibull, self.lives)
        return climb(likelihood, starting_point(likelihood)).value + self.plans

    @cached_property
    def _best_score(self) -> float:
        """The same for the best of all the lifetimes, less 1 for each further parameter."""
        if self.weibull is None:
            return self.score
        return (
            2
            - min(fit.aic for fit in (self.weibull, *challenge(self.weibull).fits)) / 2
            + self.plans
        )

    def beats(self, other: "Account", margin: float) -> bool:
        """Only an account that does well as a Weibull is worth trying with the other lifetimes."""
        if self.weibull is None or self.score < other.score + margin - 4:
            return False
        best = self._best_score  # the other's is no less than its plain score, and is costly
        return best > other.score + margin and best > other._best_score + margin


def _weibull(points: Floats, reference: float) -> Weibull:
    return Weibull(*shape_and_scale(points, reference))


def _has_plans(first: FirstLives) -> bool:
    return bool(first.planned.sum() >= _LEAST_PLANNED)


def steady(aged: Lives, planned: Lives, first: FirstLives) -> Account | None:
    """`aged` has the lives of known age, and `planned` the same with planned jobs as their ends.

    The ages of planned jobs are fitted as a Weibull, together with the lives, and then held fixed.
    None where they came in campaigns, which leave all parts at one age.
    """
    if not _has_plans(first):
        return Account(replace(aged, first=replace(first, planned=np.zeros_like(first.planned))))
    ends = np.sort(first.watched[first.planned])
    crowd = np.searchsorted(ends, ends + 0.02 * first.watched.max(), "right") - np.arange(ends.size)
    if crowd.max() > max(2, ends.size / 2):
        return None
    of_lives, of_plans = GeneralLikelihood(aged), GeneralLikelihood(planned)

    def surface(points: Floats) -> Floats:
        life, plans = (
            _weibull(points[:2], first.rough_cycle),
            _weibull(points[2:], first.rough_cycle),
        )
        hazards = (np.transpose(w.cumulative_hazard(first.ages[:, None])) for w in (life, plans))
        return of_lives(life) + of_plans(plans) + first.log_likelihood(*hazards)

    starts = np.array([(*one, *other) for one, other in product(_STARTS, _STARTS)]).T
    start = starts[:, np.nan_to_num(surface(starts), nan=-np.inf).argmax()]
    if (hill := Hill.climb(surface, start, np.tile(_LOW, 2), np.tile(_HIGH, 2))) is None:
        return None
    plans = _weibull(hill.point[2:], first.rough_cycle)
    return Account(replace(aged, first=replace(first, plans=plans)), float(of_plans(plans)[0]))


def _joined(lives: Lives, first: FirstLives, ended: Bools, head_start: Values) -> Lives:
    age = head_start + first.watched
    entry = np.zeros(age.size) + head_start
    return lives.plus(Lives(entry, age, np.where(ended, age, np.inf), np.ones(age.size)))


def together(aged: Lives, planned: Lives, first: FirstLives, head_start: Values) -> Account:
    """Each first part had a known age when the log began."""
    lives = _joined(aged, first, first.failed, head_start)
    if not _has_plans(first):
        return Account(lives)
    of_plans = GeneralLikelihood(_joined(planned, first, first.planned, head_start))

    def surface(points: Floats) -> Floats:
        return of_plans(_weibull(points, first.rough_cycle))

    hill = Hill.climb(surface, _STARTS[surface(_STARTS.T).argmax()], _LOW, _HIGH)
    return Account(lives, hill.value if hill else -math.inf)


def young(aged: Lives, planned: Lives, first: FirstLives) -> Account:
    """`together`, at the one age for all that fits best."""

    def best(head_starts: Floats) -> Account:
        accounts = (
            replace(together(aged, planned, first, age), head_start=age)
            for age in head_starts.tolist()
        )
        return max(accounts, key=lambda account: account.score)

    rough = best(min(first.rough_cycle, first.watched.max()) * np.geomspace(0.02, 2.6, 8))
    return best((rough.head_start or 0.0) * np.array([0.63, 0.8, 1, 1.26, 1.6]))
