"""Every lifetime that can be fitted, by name, and each as plain data for storing."""

from dataclasses import fields, replace
from typing import TypeAlias, TypeVar

import numpy as np

from .bathtub import Bathtub, EarlyFailures, WeakShare
from .competing import Competing
from .delayed import DelayedWeibull
from .distributions import Distribution, Gamma, ShapeScale, Weibull
from .held import Held
from .lognormal import LogNormal
from .special import Floats, Ints

STANDARD: tuple[str, ...] = ("weibull", "gamma")
FAMILIES: dict[str, type[ShapeScale]] = {"weibull": Weibull, "gamma": Gamma, "lognormal": LogNormal}

Parametric: TypeAlias = ShapeScale | DelayedWeibull | Bathtub
_STORED: dict[str, type[Parametric]] = {
    **FAMILIES,
    "weibull3": DelayedWeibull,
    "early_failures": EarlyFailures,
    "weak_share": WeakShare,
}
_HELD = "held"
_NAMES = {kind: name for name, kind in _STORED.items()}

# A name and then the parameters in order, each a number or a list of them.
PartJson: TypeAlias = list[str | float | list[float]]
Life = TypeVar("Life", bound=Parametric | Competing)


def _parameters(life: Parametric) -> dict[str, Floats]:
    names = [field.name for field in fields(life)]
    return dict(zip(names, np.broadcast_arrays(*(getattr(life, n) for n in names)), strict=True))


def pick(lives: Life, index: int | Ints) -> Life:
    """Some of many lifetimes that are held as one with array parameters."""
    if isinstance(lives, Competing):
        return replace(lives, modes=tuple(pick(mode, index) for mode in lives.modes))
    chosen = {name: values.ravel()[index] for name, values in _parameters(lives).items()}
    return replace(lives, **{name: v if v.ndim else float(v) for name, v in chosen.items()})


def part_as_json(life: Parametric) -> PartJson:
    values = (values.astype(float).tolist() for values in _parameters(life).values())
    return [_NAMES[type(life)], *values]


def part_from_json(data: PartJson) -> Parametric:
    name, *values = data
    return _STORED[str(name)](*(np.array(v) if isinstance(v, list) else float(v) for v in values))


def as_json(life: Distribution) -> list[PartJson]:
    """A fitted lifetime, with one part for each failure mode, and one more if it is held."""
    if isinstance(life, Held):
        return [*as_json(life.fitted), [_HELD, life.youngest]]
    assert isinstance(life, Parametric | Competing)
    return [part_as_json(part) for part in (life.modes if isinstance(life, Competing) else [life])]


def from_json(data: list[PartJson]) -> Distribution:
    if data[-1][0] == _HELD:
        return Held(from_json(data[:-1]), np.array(data[-1][1]).item())
    parts = [part_from_json(part) for part in data]
    if len(parts) == 1:
        return parts[0]
    return Competing(tuple(part for part in parts if isinstance(part, ShapeScale)))
