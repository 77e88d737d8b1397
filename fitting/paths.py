"""Degradation paths: readings that move toward a limit at which the unit fails.

After a Box–Cox transform g, each life follows its own straight line, g(y) = a + b·t + noise. A
power of 1 is a straight path, 0 an exponential one, and other powers speed up or slow down. The
lines of a class are normal around a common one, which a life with few readings leans on.
"""

import math
from dataclasses import dataclass, replace
from typing import TypedDict

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .special import Bools, Floats, Ints, Values

LEAST_READINGS = 3
MOST_READINGS = 120  # longer series are averaged in groups


@dataclass(frozen=True, eq=False)
class Paths:
    """One row per life, padded with NaN. `end` is the last age at which it is known to have run."""

    age: Floats
    value: Floats
    end: Floats
    failed: Bools

    @classmethod
    def of(cls, series: list[tuple[Floats, Floats]], end: ArrayLike, failed: ArrayLike) -> "Paths":
        """`series` has each life's ages, in order, and values."""
        width = min(MOST_READINGS, max(ages.size for ages, _ in series))
        table = np.full((2, len(series), width), np.nan)
        for row, pair in enumerate(series):
            size = pair[0].size
            # The last reading keeps a group of its own.
            group = (
                np.arange(size) if size <= width else np.arange(size) * (width - 1) // (size - 1)
            )
            table[:, row, : group[-1] + 1] = [
                np.bincount(group, x) / np.bincount(group) for x in pair
            ]
        return cls(table[0], table[1], np.asarray(end, float), np.asarray(failed, bool))

    @property
    def sizes(self) -> Ints:
        return np.isfinite(self.age).sum(axis=1)

    def last(self, table: Floats) -> Floats:
        """Each life's entry for its last reading."""
        return table[np.arange(len(table)), self.sizes - 1]

    def take(self, index: Ints | Bools | slice) -> "Paths":
        return Paths(self.age[index], self.value[index], self.end[index], self.failed[index])


@dataclass(frozen=True)
class Transform:
    """g, signed so that it rises toward failure. Noise is constant, or grows with the reading."""

    power: float
    proportional: bool
    size: float  # a typical reading
    sign: float

    @np.errstate(all="ignore")
    def __call__(self, value: Values) -> Values:
        y = np.divide(value, self.size)
        if self.power > 0:
            return self.sign * (np.sign(y) * np.abs(y) ** self.power - 1) / self.power
        return self.sign * special.boxcox(np.maximum(y, 1e-6), self.power)

    @np.errstate(all="ignore")
    def inverse(self, level: Values) -> Values:
        if self.power == 0:
            return self.size * np.exp(self.sign * level)
        base = 1 + self.power * self.sign * level
        base = base if self.power > 0 else np.maximum(base, 1e-9)
        return self.size * np.sign(base) * np.abs(base) ** (1 / self.power)

    def weights(self, value: Floats) -> Floats:
        """The relative precision of each transformed reading, and 0 for padding."""
        # A reading's own noise must not set its weight, so its predecessor has a say.
        level = (value + np.concatenate([value[:, :1], value[:, :-1]], axis=1)) / (2 * self.size)
        power = -2 * (self.power - 1 + self.proportional)
        return np.where(np.isnan(value), 0.0, np.maximum(np.abs(level), 0.02) ** power)


def _sums(transform: Transform, age: Floats, value: Floats) -> tuple[Floats, Floats]:
    """X'WX and X'Wg for the readings up to each one."""
    weight, t, g = transform.weights(value), np.nan_to_num(age), np.nan_to_num(transform(value))
    x = np.stack([np.ones_like(t), t], axis=-1)
    wx = weight[..., None] * x
    return (wx[..., None] * x[..., None, :]).cumsum(axis=1), (wx * g[..., None]).cumsum(axis=1)


def _own_lines(transform: Transform, paths: Paths) -> Floats:
    xx, xg = (paths.last(table) for table in _sums(transform, paths.age, paths.value))
    return np.asarray(np.linalg.solve(xx, xg[..., None]), float)[..., 0]


def _best_transform(paths: Paths, sign: float, limit: float | None) -> Transform:
    """The power and kind of noise that best explain the readings on their own scale."""
    values = paths.value[np.isfinite(paths.value)]
    size = float(np.median(np.abs(values))) or float(np.abs(values).max()) or 1.0
    positive = values.min() > 0 and (limit is None or limit > 0)

    def misfit(power: float, proportional: bool) -> float:
        transform = Transform(power, proportional, size, sign)
        lines = _own_lines(transform, paths)
        error = transform.inverse(lines[:, :1] + lines[:, 1:] * paths.age) - paths.value
        spread = np.abs(paths.value) if proportional else np.ones_like(error)
        square = float(np.nanmean((error / spread) ** 2)) + 1e-24
        logs = np.log(spread[np.isfinite(paths.value)]).sum()
        # A curve has to earn its extra parameter.
        total = (
            (values.size - 2 * len(lines))
            / values.size
            * (values.size / 2 * math.log(square) + logs)
        )
        return total + 2 * (power != 1) if math.isfinite(total) else math.inf

    coarse = np.arange(-12 if positive else 1, 17) / 4
    kinds = (False, True) if positive else (False,)
    with np.errstate(all="ignore"):
        power, kind = min(
            ((p, k) for p in coarse.tolist() for k in kinds), key=lambda c: misfit(*c)
        )
        power = min(
            (round(power + d / 50, 2) for d in range(-10, 11)), key=lambda p: misfit(p, kind)
        )
    return Transform(power, kind, size, sign)


def _update(mean: Floats, cover: Floats, xx: Floats, xg: Floats) -> tuple[Floats, Floats]:
    """A line's posterior, in a form that allows a singular prior."""
    cover = np.broadcast_to(cover, xx.shape)
    after = np.asarray(np.linalg.solve(np.eye(2) + cover @ xx, cover), float)
    return mean + (after @ (xg[..., None] - xx @ mean[..., None]))[..., 0], after


class TransformJson(TypedDict):
    power: float
    proportional: bool
    size: float
    sign: float


class PathModelJson(TypedDict):
    """A `PathModel` as it is stored. `mean` and `cover` are the average of its lives' priors."""

    noise: float
    trend: float
    caution: float
    level: float
    level_spread: float
    transform: TransformJson
    mean: list[float]
    cover: list[list[float]]


@dataclass(frozen=True, eq=False)
class PathModel:
    """`prior_mean` and `prior_cover` have one entry per life, made from the other lives.

    `caution` widens every line's uncertainty by as much as past forecasts were too sure.
    `trend` is the class's drift toward the limit, in standard errors.
    """

    transform: Transform
    noise: float  # variance of a reading of weight 1
    prior_mean: Floats
    prior_cover: Floats
    trend: float
    caution: float = 1.0
    level: float = math.nan  # the limit, transformed
    level_spread: float = 0.0  # between units
    unwarned: int = 0  # failures that came well short of the limit

    @property
    def limit(self) -> float:
        return float(self.transform.inverse(self.level))

    def lines(self, paths: Paths, lives: Ints | slice = slice(None)) -> tuple[Floats, Floats]:
        """(a, b) and its covariance after each reading. `lives` says whose priors apply."""
        xx, xg = _sums(self.transform, paths.age, paths.value)
        mean, cover = self.prior_mean[lives, None], self.prior_cover[lives, None]
        line, after = _update(mean, cover, xx / self.noise, xg / self.noise)
        return line, after * self.caution**2

    @np.errstate(all="ignore")
    def failure_age(self, line: Floats, cover: Floats, now: Values, share: Values) -> Floats:
        """The age by which this share fails, of units on this line that have reached `now`."""
        gap, slope = line[..., 0] + line[..., 1] * now - self.level, line[..., 1]
        cross = cover[..., 0, 1] + cover[..., 1, 1] * now
        variance = cover[..., 0, 0] + (cover[..., 0, 1] + cross) * now + self.level_spread**2
        z = -special.ndtri((1 - share) * special.ndtr(-gap / np.sqrt(variance)))
        # Solve gap + slope·s = z · (its standard deviation at s) for the time s from now.
        a, b = slope**2 - z**2 * cover[..., 1, 1], slope * gap - z**2 * cross
        root = np.sqrt(np.maximum(b**2 - a * (gap**2 - z**2 * variance), 0))
        wait = (np.sign(z) * root - b) / a
        reached = slope > z * np.sqrt(cover[..., 1, 1])
        return now + np.where(np.isinf(z), 0.0, np.where(reached, np.maximum(wait, 0), np.inf))

    @np.errstate(all="ignore")
    def risk(self, line: Floats, cover: Floats, now: Values, span: Values) -> Floats:
        """The chance that a unit which has reached `now` gets to its limit within `span`."""

        def log_short(age: Values) -> Floats:
            level, variance = _level_at(line, cover, age)
            return special.log_ndtr((self.level - level) / np.sqrt(variance + self.level_spread**2))

        return np.clip(-np.expm1(log_short(now + span) - log_short(now)), 0, 1)

    def as_json(self) -> PathModelJson:
        """Enough to draw any life's path again: see `from_json`."""
        return {
            "noise": self.noise,
            "trend": self.trend,
            "caution": self.caution,
            "level": self.level,
            "level_spread": self.level_spread,
            "transform": TransformJson(**vars(self.transform)),
            "mean": self.prior_mean.mean(axis=0).tolist(),
            "cover": self.prior_cover.mean(axis=0).tolist(),
        }

    @classmethod
    def from_json(cls, data: PathModelJson) -> "PathModel":
        return cls(
            transform=Transform(**data["transform"]),
            noise=data["noise"],
            prior_mean=np.array([data["mean"]]),
            prior_cover=np.array([data["cover"]]),
            trend=data["trend"],
            caution=data["caution"],
            level=data["level"],
            level_spread=data["level_spread"],
        )


def fit_paths(paths: Paths, limit: float | None = None) -> PathModel | None:
    """None where no life has three readings. `level` is NaN if nothing shows the limit."""
    enough = paths.sizes >= LEAST_READINGS
    if not enough.any():
        return None
    full = paths.take(enough)
    start = float(np.median(full.value[:, 0]))
    toward = float(np.mean(full.last(full.value))) if limit is None else limit
    transform = _best_transform(full, 1.0 if toward >= start else -1.0, limit)
    own = _own_lines(transform, full)
    errors = transform(full.value) - own[:, :1] - own[:, 1:] * full.age
    noise = np.nansum(transform.weights(full.value) * errors**2) / (full.sizes - 2).sum() + 1e-14
    xx, xg = (paths.last(table) / noise for table in _sums(transform, paths.age, paths.value))
    slope_variance = np.linalg.inv(xx[enough])[:, 1, 1]
    weight = 1 / (slope_variance + np.median(np.abs(own[:, 1] - np.median(own[:, 1]))) ** 2)
    trend = float(weight @ own[:, 1] / math.sqrt(weight.sum()))
    model = PathModel(transform, float(noise), *_priors(own, xx, xg, enough, full), trend)
    model = replace(model, caution=_caution(model, paths))
    return _with_limit(model, paths, limit)


def _priors(
    own: Floats, xx: Floats, xg: Floats, enough: Bools, full: Paths
) -> tuple[Floats, Floats]:
    """The spread of the class's lines by EM, and for each life the same without that life."""
    count, size = len(own), len(xx)
    if count < 4:  # too few to learn from, so each life stands on its own readings
        vague = (
            1e4 * np.diag([1.0, np.nanmax(full.age) ** -2.0]) * (1 + np.abs(own[:, 0]).max()) ** 2
        )
        return np.tile(own.mean(axis=0), (size, 1)), np.tile(vague, (size, 1, 1))
    mean, cover = own.mean(axis=0), np.cov(own.T)
    lines, squares = own, np.zeros((count, 2, 2))
    for _ in range(60):
        lines, after = _update(mean, cover, xx[enough], xg[enough])
        mean = lines.mean(axis=0)
        squares = after + (lines - mean)[:, :, None] * (lines - mean)[:, None, :]
        cover = squares.mean(axis=0)
    means, covers = np.tile(mean, (size, 1)), np.tile(cover, (size, 1, 1))
    shift = (mean - lines) / (count - 1)
    means[enough] += shift
    covers[enough] = (count * cover - squares) / (count - 1) - shift[:, :, None] * shift[:, None, :]
    # The class's own mean and spread are estimates too.
    return means, covers * (count + 1) / (count - 2.5)


def _level_at(line: Floats, cover: Floats, age: Values) -> tuple[Floats, Floats]:
    variance = cover[..., 0, 0] + 2 * cover[..., 0, 1] * age + cover[..., 1, 1] * age**2
    return line[..., 0] + line[..., 1] * age, np.maximum(variance, 0)


def _caution(model: PathModel, paths: Paths) -> float:
    """Real paths wander. This is how far forecasts of each life's last reading were too sure."""
    age, order = paths.last(paths.age)[:, None], np.arange(paths.age.shape[1])
    level, variance = _level_at(*model.lines(paths), age)
    used = (order >= LEAST_READINGS - 1) & (order < paths.sizes[:, None] - 1)
    if used.any(axis=1).sum() < 4:
        return 1.0
    miss = np.abs(level - np.asarray(model.transform(paths.last(paths.value)))[:, None])
    noise = model.noise / paths.last(model.transform.weights(paths.value))[:, None]
    needed = np.sqrt(np.maximum((miss / 1.2816) ** 2 - noise, 0) / (variance + 1e-300))[used]
    # On a sound model a fifth of the forecasts miss by chance. Allow for that share's own noise.
    share = 0.8 - 0.4 / math.sqrt(used.any(axis=1).sum())
    return max(1.0, float(np.quantile(needed, share)))


def _with_limit(model: PathModel, paths: Paths, limit: float | None) -> PathModel:
    """Where on their paths the failed lives ended shows the limit, and how it varies."""
    ended = paths.failed & (paths.sizes >= LEAST_READINGS)
    line, cover = (paths.last(table) for table in model.lines(paths))
    levels, variances = _level_at(line[ended], cover[ended], paths.end[ended])
    if levels.size < 2:
        return model if limit is None else replace(model, level=float(model.transform(limit)))
    centre = float(np.median(levels) if limit is None else model.transform(limit))
    travel = abs(centre - float(np.median(line[:, 0])))
    # Unwarned failures all lie short of the limit, so the nearer deviations give the spread.
    spread = float(np.quantile(np.abs(levels - centre), 0.4)) / 0.524
    usual = levels > centre - max(3.5 * spread, 0.1 * travel)
    kept, free = levels[usual], limit is None
    centre = float(kept.mean()) if free else centre
    square = ((kept - centre) ** 2).sum() / max(kept.size - free, 1) * (1 + 2 / kept.size)
    spread = math.sqrt(max(square - float(np.median(variances[usual])), 0))
    return replace(model, level=centre, level_spread=spread, unwarned=int((~usual).sum()))
