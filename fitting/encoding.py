"""An attribute's values as the columns of a regression."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .special import Bools, Floats, Ints, tally

Objects = NDArray[np.object_]
Form = Literal["number", "doubling", "levels"]

BLANK, OTHERS = "not given", "all the rare ones"
_LEAST = 3  # failures, seen or expected, for a level to have an effect of its own
_MOST_LEVELS = 60
_FEW_CODES = 12  # whole numbers that may be only the names of categories


class Column(NamedTuple):
    """`level` is None for a number. The column was divided by `spread`.

    One that `is_open` has no failure on one side, so the likelihood alone gives it no end.
    """

    level: str | None
    spread: float
    is_open: bool


@dataclass(frozen=True, eq=False)
class Term:
    """`raw` gives columns for any values, with NaN where a value is to count as average.

    `against` is the level that the others are measured from. `step` is a round amount of a number.
    """

    name: str
    form: Form
    columns: tuple[Column, ...]
    raw: Callable[[Objects], Floats]
    centres: Floats
    against: str | None = None
    step: float | None = None
    limits: tuple[float, float] | None = None

    def design(self, values: Objects) -> Floats:
        spreads = np.array([column.spread for column in self.columns])
        return np.nan_to_num(self.raw(values) - self.centres) / spreads

    def is_unknown(self, values: Objects) -> Bools:
        """Whether the lives say nothing of a value: it is rare, unseen, blank or out of range."""
        unknown = np.asarray(np.isnan(self.raw(values)).all(axis=1))
        if self.limits is None:
            return unknown
        (low, high), numbers = self.limits, _numbers(values)
        has_own_level = len(self.columns) > 1
        beyond = np.abs(numbers - (low + high) / 2) > 0.6 * (high - low)
        return beyond | (np.isnan(numbers) & (not has_own_level))


@dataclass(frozen=True, eq=False)
class Evidence:
    """For each life: its value, its count, its failures, and those that a plain fit expects."""

    values: Objects
    count: Floats
    failures: Floats
    expected: Floats

    def supports(self, rows: Bools) -> bool:
        return bool(max(self.failures @ rows, self.expected @ rows) >= _LEAST)


def _numbers(values: Objects) -> Floats:
    return np.array([v if isinstance(v, float | int) else np.nan for v in values], float)


def _labels(values: Objects) -> tuple[Ints, list[str], list[str]]:
    """Each value's place among the distinct ones, and their folded and their written forms."""
    codes, distinct = pd.factorize(values, use_na_sentinel=False)
    written = [
        BLANK if pd.isna(v) else " ".join(v.split()) if isinstance(v, str) else f"{v:.12g}"
        for v in distinct
    ]
    return codes, [text.casefold() for text in written], written


def _term(
    name: str,
    form: Form,
    raw: Callable[[Objects], Floats],
    levels: list[str | None],
    seen: Evidence,
    **more: object,
) -> Term:
    table = raw(seen.values)
    weights = seen.count[:, None] * np.isfinite(table)
    centres = np.nansum(table * weights, axis=0) / weights.sum(axis=0)
    spreads = np.sqrt(np.nansum((table - centres) ** 2 * weights, axis=0) / weights.sum(axis=0))
    columns = (
        Column(
            level, float(spread), np.unique(own[(seen.failures > 0) & np.isfinite(own)]).size < 2
        )
        for level, spread, own in zip(levels, spreads, table.T, strict=True)
    )
    return Term(name, form, tuple(columns), raw, centres, **more)  # pyright: ignore[reportArgumentType]


def _as_levels(name: str, seen: Evidence) -> Term | None:
    codes, folded, written = _labels(seen.values)
    merged, keys = pd.factorize(np.array(folded, object))
    codes, titles = merged[codes], dict(zip(folded[::-1], written[::-1], strict=True))
    failures, expected, lives = (
        tally(codes, own, keys.size) for own in (seen.failures, seen.expected, seen.count)
    )
    support = np.maximum(failures, expected)
    kept = [
        int(at)
        for at in np.argsort(-support, kind="stable")[:_MOST_LEVELS]
        if support[at] >= _LEAST
    ]
    kept.sort(key=lambda at: (failures[at] == 0, keys[at] == BLANK, -lives[at], keys[at]))
    places = {str(keys[at]): place for place, at in enumerate(kept)}
    levels = [titles[key] for key in places]
    rare = ~np.isin(codes, kept) & pd.notna(seen.values)
    if seen.supports(rare):
        places |= {str(keys[at]): len(levels) for at in np.unique(codes[rare])}
        levels.append(OTHERS)
    if len(levels) < 2:
        return None

    def raw(values: Objects) -> Floats:
        own, names, _ = _labels(values)
        place = np.array([places.get(key, -1) for key in names], int)[own]
        return np.where(place[:, None] < 0, np.nan, place[:, None] == np.arange(1, len(levels)))

    return _term(name, "levels", raw, [*levels[1:]], seen, against=levels[0])


def _round_step(numbers: Floats) -> float:
    """1, 2 or 5 times a power of ten, and close to the range of the middle half."""
    span = float(np.ptp(np.quantile(numbers, [0.25, 0.75]))) or float(np.ptp(numbers))
    steps = 10.0 ** np.floor(np.log10(span)) * np.array([1, 2, 5])
    return float(steps[steps <= span * (1 + 1e-9)].max())


def _as_number(name: str, form: Form, seen: Evidence) -> Term:
    given = _numbers(seen.values)
    known, has_blanks = given[np.isfinite(given)], seen.supports(np.isnan(given))
    limits = float(known.min()), float(known.max())

    def raw(values: Objects) -> Floats:
        # An effect is never carried beyond the values that lives were seen at.
        numbers = np.clip(_numbers(values), *limits)
        first = np.log2(numbers) if form == "doubling" else numbers
        return np.column_stack([first, np.isnan(numbers)][: 1 + has_blanks])

    step = 1.0 if form == "doubling" else _round_step(known)
    return _term(name, form, raw, [None, BLANK][: 1 + has_blanks], seen, step=step, limits=limits)


def forms_of(name: str, seen: Evidence) -> Iterator[Term]:
    """The ways to enter an attribute, the plainest first. None if it hardly varies."""
    given = pd.notna(seen.values)
    numbers = _numbers(seen.values)[given]
    distinct = np.unique(numbers)
    if np.isnan(numbers).any() or distinct.size < 2:
        if term := _as_levels(name, seen):
            yield term
        return
    commonest = np.unique(numbers, return_counts=True)[1].argmax()
    if not seen.supports(given & (_numbers(seen.values) != distinct[commonest])):
        return
    yield _as_number(name, "number", seen)
    if distinct.size > 2 and 0 < 3 * distinct[0] < distinct[-1]:
        yield _as_number(name, "doubling", seen)
    if 2 < distinct.size <= _FEW_CODES and (distinct % 1 == 0).all():
        yield from filter(None, [_as_levels(name, seen)])
