"""Lifetimes that a class's fit allows, one for each run of a simulation."""

import numpy as np

from ..fitting.held import Held
from ..fitting.region import DROP
from ..policies.simulator import Bend
from .fleet import ReviewedClass

_HAZARDS = np.array([0.1, 1.0])  # at whose ages each lifetime on the edge is matched
_FURTHEST = 1.8  # times as far from the fit as the edge


@np.errstate(all="ignore")
def draw_bends(reviewed: ReviewedClass, runs: int, rng: np.random.Generator) -> Bend:
    """Each lies toward a point on the edge of the fit's 95% region, as far as a normal draw would.

    A fit with no such edge has only its rate in doubt, as that of so many failures.
    """
    life, levels, powers = reviewed.life, np.zeros(0), np.zeros(0)
    if life is not None and reviewed.edge is not None:
        ages = np.asarray((life.fitted if isinstance(life, Held) else life).age_at(_HAZARDS))
        young, old = np.log(np.asarray(reviewed.edge.cumulative_hazard(ages[:, None])))
        powers = np.log((young - old) / np.log(_HAZARDS[0]))
        levels, powers = old[np.isfinite(powers)], powers[np.isfinite(powers)]
    if not levels.size:
        failures = max(reviewed.n_failures, 1)
        return Bend(rng.gamma(failures, 1 / failures, runs), np.ones(runs))
    free, toward = 1 + (np.ptp(powers) > 1e-6), rng.integers(levels.size, size=runs)
    reach = np.minimum(np.sqrt(rng.chisquare(free, runs) / (2 * DROP)), _FURTHEST)
    return Bend(np.exp(reach * levels[toward]), np.exp(reach * powers[toward]))
