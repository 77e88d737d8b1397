"""Tries each model of paths on lives that had no part in fitting it, or in the index of signals."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .outlook import Outlook
from .paths import LEAST_READINGS, PathModel, fit_paths
from .replay import RISKS, Outcome
from .rise import RiseModel
from .rise_fit import fit_rise, is_whole
from .special import Floats, Ints
from .traces import Signals, Trace, Windows, as_paths, usual_interval
from .wear_index import WearIndex, fit_index

_FOLDS = 5
_MOST_LIVES = 150  # that failed, and as many others
_SHARES = (0.1, 0.5, 0.9)
_TRUSTS = (1.0, 0.7, 0.5, 0.35, 0.2)
_SCORED = np.array([0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.88, 0.93, 0.96, 0.98])  # shares of a life
_LAST, _EARLIER = 36, 36  # readings of a life at which the replay decides


class Scores(NamedTuple):
    """How far forecasts of the remaining life missed. Lower is better, and infinite is no forecast.

    `trust` is the best for the rise.
    """

    age: float
    line: float
    rise: float
    trust: float


def as_one(lives: Sequence[Signals], index: WearIndex | None) -> list[Trace]:
    """With no `index`, each life has just one signal."""
    return [index(life) if index else next(iter(life.values())) for life in lives]


def ended_at_limit(traces: Sequence[Trace], limit: float | None) -> list[Trace]:
    """A unit that passed the plant's limit, and did not fail, is taken to have failed there."""
    read = [trace.first_level for trace in traces if trace.age.size]
    if limit is None or not read:
        return list(traces)
    sign, ended = 1 if limit >= np.median(read) else -1, []
    for trace in traces:
        short = np.flatnonzero(sign * trace.value < sign * limit)
        is_past = not trace.failed and short.size and short[-1] < trace.age.size - 1
        ended.append(trace.until(float(trace.age[short[-1] + 1])) if is_past else trace)
    return ended


def sample_of(lives: Sequence[Signals]) -> Sequence[Signals]:
    """As many as it takes to learn from. It keeps the share that failed, and the seed is fixed."""
    failed = sum(any(trace.failed for trace in life.values()) for life in lives)
    share = max(_MOST_LIVES / max(failed, 1), 2 * _MOST_LIVES / len(lives))
    if share >= 1:
        return lives
    chosen = np.random.default_rng(0).permutation(len(lives))[: math.ceil(share * len(lives))]
    return [lives[at] for at in sorted(chosen.tolist())]


@dataclass(frozen=True, eq=False)
class _Fold:
    """`tried` are the lives that failed, and that `known` leaves out."""

    known: Sequence[Trace]
    tried: Sequence[Trace]

    @cached_property
    def rise(self) -> RiseModel | None:
        return fit_rise(self.known)

    def evidence(self, model: RiseModel, moments: Sequence[Ints]) -> tuple[Floats, Floats]:
        """At those readings of each tried life, and their ages."""
        pairs = list(zip(self.tried, moments, strict=True))
        now = np.concatenate([trace.age[at] for trace, at in pairs])
        return model.evidence(Windows.joined([model.windows(*pair) for pair in pairs]), now), now

    def by_line(self, moments: Sequence[Ints], limit: float | None) -> Floats:
        """The ages by which each of `_SHARES` fail, or NaN."""
        fitted = fit_paths(as_paths(self.known), limit)
        if fitted is None or math.isnan(fitted.level):
            return np.full((len(_SHARES), sum(map(len, moments))), np.nan)
        model, paths = PathModel.from_json(fitted.as_json()), as_paths(self.tried)
        now = np.concatenate([t.age[at] for t, at in zip(self.tried, moments, strict=True)])
        rows = np.repeat(np.arange(len(moments)), [at.size for at in moments])
        columns = np.maximum((paths.age[rows] <= now[:, None]).sum(axis=1) - 1, 0)
        line, cover = (table[rows, columns] for table in model.lines(paths))
        return np.asarray(model.failure_age(line, cover, now, np.array(_SHARES)[:, None]))


def _scored(trace: Trace) -> Ints:
    at = np.searchsorted(trace.age, _SCORED * trace.end, "right") - 1
    return np.clip(at, LEAST_READINGS - 1, None)


def _replayed(trace: Trace) -> Ints:
    every = np.arange(LEAST_READINGS - 1, trace.age.size)
    earlier = np.linspace(0, max(every.size - _LAST, 0), _EARLIER).astype(int)
    return np.union1d(every[earlier], every[-_LAST:])


def _quantiles(outlook: Outlook) -> Floats:
    return np.array([outlook.failure_age(share) for share in _SHARES])


class LeftOut:
    """The lives are dealt into five groups, and each group is forecast from the other four."""

    def __init__(self, lives: Sequence[Signals], combined: bool, limit: float | None) -> None:
        self._limit, self._folds = limit, list(self._deal(lives, combined, limit))

    @staticmethod
    def _deal(lives: Sequence[Signals], combined: bool, limit: float | None) -> Iterator[_Fold]:
        def standing(at: int) -> tuple[bool, float]:
            life = next(iter(lives[at].values()))
            return life.failed, life.end

        group = np.argsort(sorted(range(len(lives)), key=standing)) % _FOLDS
        for fold in range(_FOLDS):
            others = [life for life, own in zip(lives, group, strict=True) if own != fold]
            traces = ended_at_limit(as_one(lives, fit_index(others) if combined else None), limit)
            pairs = [(t, own == fold) for t, own in zip(traces, group, strict=True) if t.age.size]
            if tried := [trace for trace, is_out in pairs if is_out and is_whole(trace)]:
                yield _Fold([trace for trace, is_out in pairs if not is_out], tried)

    def scores(self, with_line: bool) -> Scores | None:
        """The pinball loss of the log of the remaining life. None if the rise mostly has no fit."""
        folds = [(fold, fold.rise) for fold in self._folds if fold.rise]
        if 2 * len(folds) <= len(self._folds):
            return None
        traces = [trace for fold, _ in folds for trace in fold.tried]
        longest = max(trace.end for trace in traces)
        floor, losses = max(usual_interval(traces), longest / 100), np.zeros(2 + len(_TRUSTS))
        for fold, model in folds:
            moments = [_scored(trace) for trace in fold.tried]
            evidence, now = fold.evidence(model, moments)
            by_age = _quantiles(model.outlook(None, now))
            forecasts = [
                by_age,
                fold.by_line(moments, self._limit) if with_line else by_age * np.nan,
                *(_quantiles(replace(model, trust=t).outlook(evidence, now)) for t in _TRUSTS),
            ]
            ends = np.repeat([trace.end for trace in fold.tried], _SCORED.size)
            left = np.clip(np.array(forecasts) - now, 0, 3 * longest)
            miss = np.log((np.maximum(ends - now, 0) + floor) / (left + floor))
            losses += (miss * (np.array(_SHARES)[:, None] - (miss < 0))).sum(axis=(1, 2))
        age, line, *rises = np.nan_to_num(losses / len(traces), nan=np.inf).tolist()
        return Scores(age, line, min(rises), _TRUSTS[rises.index(min(rises))])

    def replay(self, trust: float, lead_time: float) -> list[Outcome]:
        """Of the rise, on the lives that failed. It is the rule that `replay.replay` describes."""
        ends, replaced = list[float](), list[Floats]()
        for fold in self._folds:
            ends += [trace.end for trace in fold.tried]
            if (model := fold.rise) is None:
                replaced += [np.full(len(RISKS), np.inf)] * len(fold.tried)
                continue
            moments = [_replayed(trace) for trace in fold.tried]
            outlook = replace(model, trust=trust).outlook(*fold.evidence(model, moments))
            bounds = np.array([outlook.worn_age(risk) for risk in RISKS])
            parts = np.split(bounds, np.cumsum([at.size for at in moments])[:-1], axis=1)
            replaced += [
                self._replaced(trace, at, own, lead_time, model.scale.span)
                for trace, at, own in zip(fold.tried, moments, parts, strict=True)
            ]
        end, times = np.array(ends), np.array(replaced).T
        failures, cycles = (times >= end).sum(axis=1), np.minimum(times, end).mean(axis=1)
        # Half a failure is added, and no caution is credited with fewer than it allows.
        chances = np.maximum((failures + 0.5) / (end.size + 1), RISKS).tolist()
        rows = zip(RISKS, cycles.tolist(), chances, strict=True)
        return [Outcome(*row, mean_life=float(end.mean())) for row in rows]

    def _replaced(
        self, trace: Trace, moments: Ints, bounds: Floats, lead_time: float, sign: float
    ) -> Floats:
        """At what age each degree of caution has the unit replaced."""
        following = np.append(trace.age, trace.age[-1] + usual_interval([trace]))[moments + 1]
        ordered = bounds - lead_time < following
        times = np.maximum(bounds, trace.age[moments] + lead_time)
        first = times[np.arange(len(RISKS)), ordered.argmax(axis=1)]
        first = np.where(ordered.any(axis=1), first, np.inf)
        if self._limit is None:
            return first
        past = trace.age[sign * trace.value >= sign * self._limit]
        return np.minimum(first, past.min(initial=np.inf) + lead_time)
