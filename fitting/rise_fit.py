"""Learns a `RiseModel` from the paths of lives that failed."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from .distributions import Distribution
from .estimate import FitError, fit_plainly
from .lives import Lives
from .lognormal import LogNormal
from .paths import LEAST_READINGS
from .rise import Levels, RiseModel, Scale, Shape, Sums, precision
from .special import Bools, Floats
from .traces import Trace, Windows, noise_of, usual_interval, without_spikes

LEAST_FAILURES = 6  # lives, to choose a model by leaving some out
_LEAST_PATHS = 4  # that rose, to fit one
_LEAST_RISE = 4.0  # standard errors
_MOST_PATHS = 120
_SHAPES = tuple(Shape(p, drift) for p in (None, 2, 1, 0.25) for drift in (0, 0.15, 0.4))
_WANDERS = (0.012, 0.025, 0.05, 0.1, 0.2)  # as shares of the usual rise
_PACES = np.geomspace(0.002, 4, 56)  # τ / T
_SPIKE = 5.0  # standard deviations of noise
_CAUGHT = 0.4  # of the life left by age alone


@dataclass(frozen=True, eq=False)
class _Spread:
    """How (a, A) and τ vary between lives, and the log-likelihood of the paths under that."""

    mean: Floats
    cover: Floats
    pace: tuple[float, float]
    pace_spread: float
    log_likelihood: float = -math.inf


def is_whole(trace: Trace) -> bool:
    """Whether it failed, and was read up to near its end."""
    if not trace.failed or trace.age.size < LEAST_READINGS:
        return False
    return bool(trace.end - trace.age[-1] <= max(3 * np.diff(trace.age)[-3:].max(), trace.end / 20))


def _takes_logs(paths: Sequence[Trace]) -> bool:
    """Where the noise grows with the reading, as in vibration and particle counts."""
    if min(trace.value.min() for trace in paths) <= 0:
        return False

    def unevenness(runs: Sequence[Floats]) -> float:
        early = noise_of([run[: run.size // 2] for run in runs])
        late = noise_of([run[-max(4, run.size // 15) :] for run in runs])
        return abs(math.log((late + 1e-300) / (early + 1e-300)))

    values = [trace.value for trace in paths]
    return unevenness([np.log(run) for run in values]) < unevenness(values) - 0.4


def _rose(rises: Floats, noise: float) -> Bools:
    """The others failed with no warning."""
    usual = float(np.quantile(rises, 0.75))
    return (rises > 0.3 * usual) | (rises > usual - 3.5 * noise)


def _improved(sums: Sums, lives: Floats, old: _Spread) -> _Spread:
    """One step of expectation and maximisation."""
    log_life = np.log(lives)[:, None]
    log_pace, levels = log_life + np.log(_PACES), Levels.of(sums, old.mean, old.cover)
    prior = -(((log_pace - old.pace[0] - old.pace[1] * log_life) / old.pace_spread) ** 2) / 2
    joint = levels.log_likelihood + special.log_softmax(prior, axis=1)
    chances = special.softmax(joint, axis=1) / lives.size

    def mean(values: Floats) -> float:
        return float((chances * values).sum())

    start, height = levels.start - mean(levels.start), levels.height - mean(levels.height)
    cross = mean(start * height + levels.covariance)
    cover = [
        [mean(start**2 + levels.start_variance) + 1e-6, cross],
        [cross, mean(height**2 + levels.height_variance) + 1e-6],
    ]
    longer, slower = log_life - log_life.mean(), log_pace - mean(log_pace)
    # With few lives, the slope stays near the middle of its range.
    slope = (lives.size * mean(longer * slower) + 0.05) / (lives.size * mean(longer**2) + 0.1)
    slope = min(max(slope, 0), 1)
    return _Spread(
        mean=np.array([mean(levels.start), mean(levels.height)]),
        cover=np.array(cover),
        pace=(mean(log_pace) - slope * float(log_life.mean()), slope),
        pace_spread=max(math.sqrt(mean((slower - slope * longer) ** 2)), 0.08),
        log_likelihood=float(np.logaddexp.reduce(joint, axis=1).sum()),
    )


def _best_form(windows: Windows, lives: Floats, noise: float) -> tuple[Shape, float, _Spread]:
    """The shape and the wander under which the paths are likeliest."""
    life = lives[:, None, None]
    ages = np.minimum(windows.age[:, None, :], life)
    vague = _Spread(np.array([0.0, 1.0]), np.eye(2), (math.log(0.2), 1.0), 1.5)

    def fitted(shape: Shape, wander: float, steps: int) -> tuple[Shape, float, _Spread]:
        weight, spread = precision(windows, noise, wander), vague
        sums = Sums.of(shape.progress(ages, life, life * _PACES[:, None]), windows.value, weight)
        for _ in range(steps):
            spread = _improved(sums, lives, spread)
        sharpness = float(np.log(weight[weight > 0]).sum()) / 2
        return shape, wander, replace(spread, log_likelihood=spread.log_likelihood + sharpness)

    def best(found: Sequence[tuple[Shape, float, _Spread]]) -> tuple[Shape, float, _Spread]:
        return max(found, key=lambda one: one[2].log_likelihood)

    shape = best([fitted(shape, _WANDERS[1], 4) for shape in _SHAPES])[0]
    return fitted(*best([fitted(shape, wander, 4) for wander in _WANDERS])[:2], 15)


def _lifetime(traces: Sequence[Trace]) -> Distribution:
    ends, failed = np.array([t.end for t in traces]), np.array([t.failed for t in traces])
    entry = np.array([trace.entry for trace in traces])
    lives, fits = Lives.of(ends, failed, np.where(entry < ends, entry, 0)), []
    for name in ("weibull", "lognormal"):
        with suppress(FitError):
            fits.append(fit_plainly(lives, name))
    if not fits:  # the failures all came at much the same age
        return LogNormal(0.1, float(np.median(ends[failed])))
    return max(fits, key=lambda fit: fit.log_likelihood).lifetime


def _has_spikes(runs: Sequence[Floats], jump: float) -> bool:
    spikes = sum(int((without_spikes(run, jump) != run).sum()) for run in runs)
    return spikes > max(1, len(runs) / 20)


def fit_rise(traces: Sequence[Trace]) -> RiseModel | None:
    """None where too few lives failed, or their readings did not move one way before they did."""
    whole = [trace for trace in traces if is_whole(trace)]
    whole = whole[:: math.ceil(len(whole) / _MOST_PATHS) or 1]
    if len(whole) < _LEAST_PATHS:
        return None
    logs = _takes_logs(whole)
    plain = [replace(t, value=np.log(t.value)) for t in whole] if logs else whole
    starts, ends = np.array([(trace.first_level, trace.last_level) for trace in plain]).T
    rises, noise = ends - starts, noise_of([trace.value for trace in plain])
    if not abs(rises.mean()) > _LEAST_RISE * rises.std() / math.sqrt(rises.size):
        return None
    rose = _rose(rises * np.sign(rises.mean()), noise)
    if rose.sum() < _LEAST_PATHS:
        return None
    scale = Scale(logs, float(np.median(starts)), float(rises[rose].mean()))
    paths = [trace for trace, kept in zip(whole, rose, strict=True) if kept]
    runs, noise = [scale(trace.value) for trace in paths], noise / abs(scale.span)
    jump, lives = max(_SPIKE * noise, 0.1), np.array([trace.end for trace in paths])
    has_spikes = _has_spikes(runs, jump)
    seen = [
        Windows.of(trace.age, run, np.array([run.size - 1]), jump, has_spikes)
        for trace, run in zip(paths, runs, strict=True)
    ]
    shape, wander, spread = _best_form(Windows.joined(seen), lives, noise)
    doubt = (lives.size + 1) / (lives.size - 2.5)  # the means and spreads are estimates too
    pace = math.exp(spread.pace[0] + spread.pace[1] * np.log(lives).mean())
    model = RiseModel(
        scale=scale,
        shape=shape,
        noise=noise,
        wander=wander,
        jump=jump,
        has_spikes=has_spikes,
        mean=spread.mean.tolist(),
        cover=(doubt * spread.cover + 1e-4 * np.eye(2)).tolist(),
        pace=spread.pace,
        pace_spread=spread.pace_spread * math.sqrt(doubt),
        life=_lifetime(traces),
        shortest_wait=max(usual_interval(paths) / 4, min(pace, float(lives.mean())) / 60),
        longest_wait=3 * max(trace.end for trace in traces),
        failures=len(whole),
        unwarned=int((~rose).sum()),
    )
    return _with_caught_lives(model, traces)


def caught_at(model: RiseModel, traces: Sequence[Trace]) -> Floats:
    """When each life that ended well into its rise would have failed. NaN for the others."""
    ages = np.full(len(traces), np.nan)
    read = [at for at, t in enumerate(traces) if not t.failed and t.age.size >= LEAST_READINGS]
    read = [at for at in read if model.scale(traces[at].value[-3:]).max() > 0.2]
    if read:
        now = np.array([traces[at].end for at in read])
        seen = model.forecast([traces[at] for at in read], now).worn_age(0.5)
        by_age = model.outlook(None, now).worn_age(0.5)
        is_near = seen - now < np.minimum(_CAUGHT * (by_age - now), 0.3 * seen)
        ages[read] = np.where(is_near, seen, np.nan)
    return ages


def _with_caught_lives(model: RiseModel, traces: Sequence[Trace]) -> RiseModel:
    """Units that were removed because they were worn would pass for sound ones."""
    ages = caught_at(model, traces)
    if (caught := np.isfinite(ages)).sum() < model.failures / 4:
        return model
    ended = [t.until(age) if age > 0 else t for t, age in zip(traces, ages.tolist(), strict=True)]
    return replace(model, life=_lifetime(ended), failures=model.failures + int(caught.sum()))
