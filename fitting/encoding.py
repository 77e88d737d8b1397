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
_TELLING = 0.05  # the same, for the numbers at one end to extend the range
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
        (low, high), numbers = self.limits, as_numbers(values)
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


def as_numbers(values: Objects, fences: tuple[float, float] = (-np.inf, np.inf)) -> Floats:
    numbers = np.array([v if isinstance(v, float | int) else np.nan for v in values], float)
    return np.where((numbers < fences[0]) | (numbers > fences[1]), np.nan, numbers)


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


def _plausible(numbers: Floats) -> tuple[float, float]:
    """Beyond these, a number is a slip or a code such as −999. A skewed one is judged by logs."""
    low, high = np.quantile(numbers, [0.05, 0.95]).tolist()
    if numbers.size < 10 or not high > low:
        return -np.inf, np.inf
    if low <= 0:  # it may be skewed all the same
        return low - 3 * (high - low), high + 100 * (high - low)
    least = low * min(low / high, 0.7) ** 3 if high < 4 * low else -high
    return least, high * max(high / low, 1.3) ** 2


def _as_number(name: str, form: Form, seen: Evidence, fences: tuple[float, float]) -> Term:
    given = as_numbers(seen.values, fences)
    known, has_blanks = given[np.isfinite(given)], seen.supports(np.isnan(given))
    # A part that has only just gone in says nothing of its value.
    order = np.argsort(known)
    weights = np.maximum(seen.failures, seen.expected)[np.isfinite(given)][order]
    telling = known[order][
        (weights.cumsum() > _TELLING) & (weights[::-1].cumsum()[::-1] > _TELLING)
    ]
    low, high = (telling if len(set(telling)) > 1 else known[order])[[0, -1]].tolist()
    margin = 0.1 * (high - low)
    limits = max(low - margin, float(known.min())), min(high + margin, float(known.max()))

    def raw(values: Objects) -> Floats:
        # An effect is never carried beyond the values that lives were seen at.
        numbers = np.clip(as_numbers(values, fences), *limits)
        first = np.log2(numbers) if form == "doubling" else numbers
        return np.column_stack([first, np.isnan(numbers)][: 1 + has_blanks])

    step = 1.0 if form == "doubling" else _round_step(known)
    levels = [None, BLANK][: 1 + has_blanks]
    return _term(name, form, raw, levels, seen, step=step, limits=limits)


def forms_of(name: str, seen: Evidence) -> Iterator[Term]:
    """The ways to enter an attribute, the plainest first. None if it hardly varies."""
    given = pd.notna(seen.values)
    numbers = as_numbers(seen.values)[given]
    distinct = np.unique(numbers)
    if np.isnan(numbers).any() or distinct.size < 2:
        if term := _as_levels(name, seen):
            yield term
        return
    fences = _plausible(numbers)
    numbers = as_numbers(seen.values, fences)
    distinct, counts = np.unique(numbers[np.isfinite(numbers)], return_counts=True)
    if not seen.supports(np.isfinite(numbers) & (numbers != distinct[counts.argmax()])):
        return
    yield _as_number(name, "number", seen, fences)
    if distinct.size > 2 and 0 < 3 * distinct[0] < distinct[-1]:
        yield _as_number(name, "doubling", seen, fences)
    if 2 < distinct.size <= _FEW_CODES and (distinct % 1 == 0).all():
        yield from filter(None, [_as_levels(name, seen)])
