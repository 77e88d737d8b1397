"""Classes of one family borrow evidence about their shape from each other."""

from collections.abc import Sequence
from dataclasses import replace

from ..config.findings import Code
from ..fitting.kinds import STANDARD
from ..fitting.pooling import pool
from .lifetime import Fitted


def _takes_part(fitted: Fitted) -> bool:
    # Tied failures are most likely planned work, and would mislead the whole family.
    suspect = fitted.missing is not None and fitted.missing.code == Code.FAILURES_TIED
    name = fitted.chosen.distribution if fitted.chosen else fitted.settings.distribution
    standard = name in (None, "auto", *STANDARD)
    has_own_shape = fitted.settings.shape is None and not (fitted.ageless or fitted.differences)
    return has_own_shape and fitted.source == "failures" and standard and not suspect


def share_within_family(members: Sequence[Fitted]) -> list[Fitted]:
    """The members that gain from the others, each with the shared fit as its chosen one."""
    groups: dict[str, dict[str, Fitted]] = {}
    for fitted in filter(_takes_part, members):
        name = "gamma" if fitted.settings.distribution == "gamma" else "weibull"
        groups.setdefault(name, {})[fitted.records.name] = fitted
    shared = []
    for name, group in groups.items():
        for key, fit in pool({key: member.lives for key, member in group.items()}, name).items():
            own = group[key].own.get(name)
            chosen = replace(fit, fitter=own and own.fitter)
            shared.append(replace(group[key], chosen=chosen, others=()))
    return shared
