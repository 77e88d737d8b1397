"""Lifetimes that a class's fit allows, one for each run of a simulation."""

import numpy as np

from ..fitting.distributions import Distribution
from ..fitting.held import Held
from ..fitting.kinds import Parametric
from ..fitting.region import DROP
from ..policies.fleet import Bend
from ..policies.lifetime import Floats
from .fleet import ReviewedClass

_AROUND = np.array([1 / 1.3, 1.3])  # times a typical age: where the hazards are matched
_FURTHEST = 1.8  # times as far from the fit as the edge
_POWERS, _RATES = (0.1, 5.0), (0.02, 20.0)  # which keep a barely known life from running away


def _typical_age(reviewed: ReviewedClass, life: Distribution) -> float:
    """For repaired units that is their present age, which may be many lives."""
    ages = reviewed.assets.current_age
    ages = ages[np.nan_to_num(ages) != 0]
    middle, present = float(life.age_at(0.5)), float(np.median(ages)) if ages.size else 0.0
    return present if present and isinstance(life, Held) else max(middle, present)


def _edge(life: Distribution, edge: Parametric, ages: Floats) -> tuple[Floats, Floats]:
    """For each lifetime on it, the logs of its hazard over the fit's, and of its power."""
    fitted = life.fitted if isinstance(life, Held) else life
    young, old = np.log(np.divide(edge.hazard(ages[:, None]), fitted.hazard(ages[:, None])))
    powers = 1 + (old - young) / np.diff(np.log(life.cumulative_hazard(ages)))
    known = np.isfinite(powers)
    return ((young + old) / 2)[known], np.log(np.clip(powers[known], *_POWERS))


@np.errstate(all="ignore")
def draw_bends(reviewed: ReviewedClass, runs: int, rng: np.random.Generator) -> Bend:
    """Each lies toward a point on the edge of the fit's 95% region, as far as a normal draw would.

    A fit with no such edge has only its rate in doubt, as that of so many failures.
    """
    if (life := reviewed.life) is not None and reviewed.edge is not None:
        ages = _typical_age(reviewed, life) * _AROUND
        rates, powers = _edge(life, reviewed.edge, ages)
        if rates.size:
            free, toward = 1 + (np.ptp(powers) > 1e-6), rng.integers(rates.size, size=runs)
            reach = np.minimum(np.sqrt(rng.chisquare(free, runs) / (2 * DROP)), _FURTHEST)
            rate = np.clip(np.exp(reach * rates[toward]), *_RATES)
            power = np.clip(np.exp(reach * powers[toward]), *_POWERS)
            pivot = np.sqrt(np.prod(life.cumulative_hazard(ages)))
            return Bend(rate / (power * pivot ** (power - 1)), power)
    failures = max(reviewed.n_failures, 1)
    return Bend(rng.gamma(failures, 1 / failures, runs), np.ones(runs))
