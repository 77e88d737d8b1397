"""The ageing classes of Savaşcı and Aydoğdu (2010), section 2, tested on a grid of ages."""

import numpy as np

from .lifetime import Lifetime

# Each class implies those after it.
_BETTER = ("IFR", "NBU", "NBUL", "NBUE")
_WORSE = ("DFR", "NWU", "NWUL", "NWUE")


@np.errstate(all="ignore")
def ageing_classes(life: Lifetime) -> tuple[str, ...]:
    """Every class that the lifetime belongs to, strongest first. An exponential is in all eight."""
    ages = np.asarray(life.age_at(np.geomspace(1e-8, 25, 60)))
    column, spent = ages[:, None], np.asarray(life.cumulative_hazard(ages))
    added = life.cumulative_hazard(column + ages) - spent[:, None]
    # E[exp(−sX)] of the life left at each age, by quadrature over its cumulative hazard.
    u = np.geomspace(1e-7, 30, 200)
    weights = np.gradient(-np.exp(-u))
    rates = np.geomspace(0.03, 30, 7)[:, None, None] / life.mean
    used = np.exp(-rates * (life.age_at(spent[:, None] + u) - column)) @ weights
    new = np.exp(-rates * life.age_at(u)) @ weights
    # Each of these is positive where age makes a unit worse.
    signs = (
        np.diff(np.log(life.hazard(ages))),
        added / spent - 1,
        used / new - 1,
        1 - life.mean_residual_life(ages) / life.mean,
    )
    found: list[str] = []
    for names, direction in ((_BETTER, 1), (_WORSE, -1)):
        held = [not np.any(direction * sign < -1e-5) for sign in signs]
        found += names[held.index(True) :] if any(held) else ()
    return tuple(found)


def why_age_cannot_help(life: Lifetime) -> str | None:
    """A clause for a lifetime whose used units are no worse than new ones, else None."""
    if life.monotone:
        young, old = np.asarray(life.hazard(life.age_at(np.array([0.01, 3.0]))))
        classes: list[str] = []
        if old >= young * (1 - 1e-9):
            classes.append("IFR")
        if old <= young * (1 + 1e-9):
            classes.append("DFR")
    else:
        classes = list(ageing_classes(life))
    if "IFR" in classes and "DFR" in classes:
        return "the fitted failure rate is constant, so a new unit is no better than a used one"
    if "DFR" in classes:
        return (
            "the fitted failure rate falls with age (DFR), so a new unit is worse than a used one"
        )
    if weakest := next((name for name in _WORSE if name in classes), None):
        return f"a used unit has more life left than a new one ({weakest})"
    return None
