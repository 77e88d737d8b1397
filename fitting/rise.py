"""Paths that may lie flat for most of a life, and rise toward its end.

A life that fails at age T reads a + A·φ(t), plus noise. φ goes from 0 when new to 1 at T: a share
of it as a steady drift, and the rest as a rise that takes a time τ. Each life has its own start a,
height A, τ and T. The first two are normal and are integrated out exactly. The last two are summed
over a grid, which gives the chance of each remaining life.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .distributions import Distribution
from .kinds import as_json, from_json
from .outlook import Outlook
from .special import Floats, Ints, Values
from .traces import Trace, Windows, noise_of

_WAITS = 80
_PACES = np.linspace(-3, 3, 11)  # standard deviations of ln τ
_CHUNK = 48  # forecasts at once, which keeps the arrays in the processor's cache
_ANY_AGE = 0.01  # the prior's share for a life that the fitted lifetime rules out


class Shape(NamedTuple):
    """The rise is exponential if `power` is None. Otherwise it sets in τ before the failure."""

    power: float | None
    drift: float

    def progress(self, age: NDArray, life: NDArray, pace: NDArray) -> NDArray:
        """φ, for a life of that length whose rise takes `pace`."""
        at_birth = self._rise(life / pace)
        scale = (1 - self.drift) / (1 - at_birth + 1e-6)
        progress = (self._rise((life - age) / pace) - at_birth) * scale
        return progress + age * (self.drift / life) if self.drift else progress

    def _rise(self, left: NDArray) -> NDArray:
        if self.power is None:
            return np.exp(-np.minimum(left, 50))
        return np.maximum(1 - left, 0) ** self.power


class Sums(NamedTuple):
    """Of 1, φ, φ², y, φy and y² over a life's windows, each weighted by its precision."""

    one: Floats
    p: Floats
    pp: Floats
    y: Floats
    py: Floats
    yy: Floats

    @classmethod
    def of(cls, progress: Floats, value: Floats, weight: Floats) -> "Sums":
        """`progress` is lives × cases × windows, and the others lives × windows."""
        columns = np.stack([weight, weight * value], axis=-1)
        p, py = np.moveaxis(progress @ columns, -1, 0)
        one, y, yy = ((weight * value**n).sum(axis=1, keepdims=True) for n in range(3))
        return cls(one, p, (progress**2 @ columns[..., :1])[..., 0], y, py, yy)


class Levels(NamedTuple):
    """The log-likelihood of each case, and the mean and the covariance of (a, A) under it."""

    log_likelihood: Floats
    start: Floats
    height: Floats
    start_variance: Floats
    covariance: Floats
    height_variance: Floats

    @classmethod
    def of(cls, sums: Sums, mean: ArrayLike, spread: ArrayLike) -> "Levels":
        (a, h), cover = np.asarray(mean).tolist(), np.asarray(spread)
        prior = np.linalg.inv(cover)
        first, second = sums.y - a * sums.one - h * sums.p, sums.py - a * sums.p - h * sums.pp
        squares = sums.yy - a * (sums.y + first) - h * (sums.py + second)
        aa, ah, hh = prior[0, 0] + sums.one, prior[0, 1] + sums.p, prior[1, 1] + sums.pp
        volume = aa * hh - ah**2
        up, more = (hh * first - ah * second) / volume, (aa * second - ah * first) / volume
        misfit = squares - up * first - more * second + np.log(volume * np.linalg.det(cover))
        return cls(-misfit / 2, a + up, h + more, hh / volume, -ah / volume, aa / volume)


class Scale(NamedTuple):
    """Takes readings to 0 for a usual new unit and 1 at a usual failure, by logs or as they are."""

    logs: bool
    origin: float
    span: float

    def __call__(self, value: Floats) -> Floats:
        level = np.log(np.maximum(value, 1e-300)) if self.logs else value
        return np.clip((level - self.origin) / self.span, -10, 10)

    def inverse(self, level: float) -> float:
        value = self.origin + level * self.span
        return math.exp(value) if self.logs else value


def precision(windows: Windows, noise: float, wander: float) -> Floats:
    """Averaging takes out a window's `noise`, but not the `wander` of its path from the model."""
    return windows.size / (noise**2 + wander**2 * np.maximum(windows.size, 1))


@dataclass(frozen=True, eq=False)
class RiseModel:
    """`mean` and `cover` are of (a, A). ln τ has the mean `pace[0] + pace[1]·ln T`.

    A step of over `jump` may be a spike. `trust`, up to 1, is the power to which the
    likelihood is raised, as far as forecasts of lives that were left out showed it too sure.
    `unwarned` of the `failures` came with no rise.
    """

    scale: Scale
    shape: Shape
    noise: float
    wander: float
    jump: float
    has_spikes: bool
    mean: Sequence[float]
    cover: Sequence[Sequence[float]]
    pace: Sequence[float]
    pace_spread: float
    life: Distribution
    shortest_wait: float
    longest_wait: float
    failures: int
    unwarned: int
    trust: float = 1.0

    @property
    def limit(self) -> float:
        """The usual reading at a failure."""
        return self.scale.inverse(sum(self.mean))

    @property
    def waits(self) -> Floats:
        return np.append(0, np.geomspace(self.shortest_wait, self.longest_wait, _WAITS))

    def windows(self, trace: Trace, upto: Ints | None = None) -> Windows:
        upto = np.array([trace.age.size - 1]) if upto is None else upto
        return Windows.of(trace.age, self.scale(trace.value), upto, self.jump, self.has_spikes)

    def evidence(self, windows: Windows, now: Floats) -> Floats:
        """The log-likelihood of each forecast's readings, by remaining life and by τ."""
        parts = [slice(at, at + _CHUNK) for at in range(0, now.size, _CHUNK)]
        return np.concatenate([self._evidence(windows.take(part), now[part]) for part in parts])

    def _evidence(self, windows: Windows, now: Floats) -> Floats:
        life = now[:, None, None] + ((self.waits[1:] + self.waits[:-1]) / 2)[:, None]
        pace = np.exp(self.pace[0] + self.pace[1] * np.log(life) + self.pace_spread * _PACES)
        ages = np.minimum(windows.age, now[:, None])[:, None, None, :]
        # Single precision is three times as fast, and is enough for φ. Times count in lives.
        shares = ages / life[..., None], np.ones(1), (pace / life)[..., None]
        progress = self.shape.progress(*(share.astype(np.float32) for share in shares))
        cases = progress.reshape(now.size, -1, progress.shape[-1]).astype(float)
        sums = Sums.of(cases, windows.value, precision(windows, self.noise, self.wander))
        return Levels.of(sums, self.mean, self.cover).log_likelihood.reshape(pace.shape)

    @np.errstate(all="ignore")
    def outlook(
        self,
        evidence: Floats | None,
        now: Floats,
        life: Distribution | None = None,
        ratios: Values = 1.0,
    ) -> Outlook:
        """With no `evidence`, it goes by age alone. Each unit lasts `ratios` times `life`."""
        ages = (now[:, None] + self.waits) / np.reshape(ratios, (-1, 1))
        hazard = np.asarray((life or self.life).cumulative_hazard(ages))
        hazard = np.nan_to_num(hazard - hazard[:, :1], nan=0.0, posinf=1e6)
        share = self.unwarned / self.failures
        chances = -np.diff(np.exp(-(1 - share) * hazard))
        chances[:, -1] += np.exp(-(1 - share) * hazard[:, -1])
        chances += _ANY_AGE * np.diff(self.waits) / self.longest_wait
        if evidence is not None:
            logs = self.trust * (evidence - evidence.max(axis=(1, 2), keepdims=True))
            chances *= np.exp(logs) @ np.exp(-(_PACES**2) / 2)
        worn = np.pad(chances.cumsum(axis=1), ((0, 0), (1, 0)))
        return Outlook(now, self.waits, worn / worn[:, -1:], share * hazard)

    def forecast(
        self,
        traces: Sequence[Trace],
        now: Floats,
        life: Distribution | None = None,
        ratios: Values = 1.0,
    ) -> Outlook:
        """From all of each life's readings, given that it has reached `now`."""
        windows = Windows.joined([self.windows(trace) for trace in traces])
        # A unit that is read less exactly than the others, as by fewer sensors, says less.
        own = np.array([noise_of([self.scale(trace.value[-30:])]) for trace in traces])
        usual = 1.5 * math.hypot(self.noise, self.wander)
        worth = np.where(own > usual, (self.noise / np.maximum(own, usual)) ** 2, 1.0)
        windows = windows._replace(size=windows.size * np.maximum(worth, 0.01)[:, None])
        return self.outlook(self.evidence(windows, now), now, life, ratios)

    def has_fallen(self, trace: Trace) -> bool:
        """Whether its last readings lie far below where it has been, which no path does."""
        level = self.scale(trace.value)
        if level.size < 5:
            return False
        held = np.median(np.lib.stride_tricks.sliding_window_view(level, 3), axis=1)
        noise = max(self.noise, noise_of([level[-30:]]))
        return bool(held.max() - held[-1] > max(0.3, 5 * math.hypot(noise, self.wander)))

    def as_json(self) -> dict[str, Any]:
        stored = {field.name: getattr(self, field.name) for field in fields(self)}
        return stored | {"life": as_json(self.life), "kind": "rise"}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "RiseModel":
        parts = {field.name: data[field.name] for field in fields(cls)}
        parts |= {"scale": Scale(*data["scale"]), "shape": Shape(*data["shape"])}
        parts["life"] = from_json(data["life"])
        return cls(**parts)
