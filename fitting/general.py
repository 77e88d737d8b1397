"""The censored log-likelihood of any lifetime, for those with more than two parameters."""

import numpy as np

from .distributions import Distribution
from .likelihood import collapse
from .lives import Lives
from .special import Floats, Values

_YOUNGEST = 200  # failures that are never moved on to a grid, since a threshold lies close by


class GeneralLikelihood:
    """As `Likelihood`, from a lifetime's own hazard. Its parameters are arrays of one axis."""

    def __init__(self, lives: Lives) -> None:
        self.lives = lives
        order = np.argsort(lives.lower[lives.exact])
        ages, counts = lives.lower[lives.exact][order], lives.count[lives.exact][order]
        logs, weights = collapse(ages[_YOUNGEST:], counts[_YOUNGEST:])
        self._failures = np.append(ages[:_YOUNGEST], np.exp(logs))[:, None]
        self._counts = np.append(counts[:_YOUNGEST], weights)
        logs, self._weights = collapse(
            np.append(lives.lower, lives.entry), np.append(lives.count, -lives.count)
        )
        self._ages = np.exp(logs)[:, None]

    @np.errstate(all="ignore")
    def __call__(self, life: Distribution) -> Floats:
        total = self._counts @ np.log(life.hazard(self._failures))
        total = total - self._weights @ life.cumulative_hazard(self._ages)
        total = total + uncertain_terms(life, self.lives)
        return np.where(total < np.inf, total, -np.inf)


def uncertain_terms(life: Distribution, lives: Lives) -> Values:
    """What failures between two ages, and lives of unknown age, add to the log-likelihood."""
    total = 0.0
    if spans := lives.spans:
        lower, upper, counts = spans
        gap = life.cumulative_hazard(upper[:, None]) - life.cumulative_hazard(lower[:, None])
        total = counts @ np.log(-np.expm1(-gap))
    if first := lives.first:
        hazard = np.transpose(life.cumulative_hazard(first.ages[:, None]))
        total = total + first.log_likelihood(hazard)
    return total
