"""Measures what a source gave against what it gave before, so that a bad pull replaces nothing."""

import datetime as dt
import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.models import Rule
from .rows import Rows
from .schema import FIELDS
from .text_rules import Matches, is_open, with_rules

_FEW = 5  # rows that a correction may well take away, or a slip spoil
_MOST_OF_A_CLASS = 0.5  # a class may always lose this share, since it can be small
_STRETCH = 50  # new rows, among which the share of bad ones is judged
_ROWS, _FAILURES, _PLANNED = "usable rows", "failures", "planned jobs"

Counts = dict[str, int]


@dataclass(frozen=True)
class Yield:
    """What a run can use of a source. `rules` is a hash of those under which it was counted.

    `newest` has the days of its last few rows, the latest first.
    """

    by_class: dict[str, Counts]
    good: int
    bad: int
    newest: list[str]
    rules: str

    @classmethod
    def of(
        cls, kind: str, rows: Rows, rejected: int, rules: Sequence[Rule], today: dt.date
    ) -> "Yield":
        if "date" in FIELDS[kind]:  # a log that was loaded twice holds no more
            dated = ~np.isnat(rows["date"])
            twice = pd.DataFrame({name: rows[name] for name in FIELDS[kind]}).duplicated()
            rows = rows.take(~(twice.to_numpy() & dated))
        good, weights = len(rows), {}
        if kind == "events":
            rows = with_rules(rows, Matches.of(rows["wording"], rules))
            rows = rows.take(~is_open(rows) & (rows["event"] != "ignore"))
            weights[_FAILURES] = np.isin(rows["event"], ["failure", "repair"])
            weights[_PLANNED] = rows["event"] == "preventive"
        elif kind == "lifetimes":
            weights[_FAILURES] = rows["count"] * (rows["status"] == "failed")
        weights = {_ROWS: np.ones(len(rows)), **weights}
        by_class = {
            name: {what: int(own[what].sum()) for what in weights}
            for name, own in Rows({"name": rows["asset_class"], **weights}).groups("name")
        }
        return cls(by_class, good, rejected, _newest(rows, today), hash_of(rules))

    @property
    def totals(self) -> Counts:
        return dict(sum(map(Counter, self.by_class.values()), Counter()))

    @property
    def bad_share(self) -> float:
        return self.bad / max(self.bad + self.good, 1)


def _newest(rows: Rows, today: dt.date) -> list[str]:
    if "date" not in rows.columns:
        return []
    days = rows["date"].astype("datetime64[D]")
    return np.sort(days[days <= np.datetime64(today)])[::-1][:_FEW].astype(str).tolist()


def _greatest(one: Counts, other: Counts) -> Counts:
    return dict(Counter(one) | Counter(other))


@dataclass(frozen=True)
class Yardstick:
    """The best that a source has given since it was last accepted, so that slow losses add up.

    `good` and `bad` are its rows before the latest stretch of new ones.
    """

    totals: Counts
    by_class: dict[str, Counts]
    bad_share: float
    good: int
    bad: int
    newest: list[str]
    rules: str

    @classmethod
    def of(cls, found: Yield) -> "Yardstick":
        return cls(totals=found.totals, bad_share=found.bad_share, **vars(found))

    def raised_to(self, found: Yield) -> "Yardstick":
        if not self.totals:
            return self.of(found)
        moves_on = found.good >= self.good + _STRETCH or found.bad <= self.bad
        return Yardstick(
            _greatest(self.totals, found.totals),
            {
                name: _greatest(own, self.by_class.get(name, {}))
                for name, own in found.by_class.items()
            },
            min(self.bad_share, found.bad_share),
            *((found.good, found.bad) if moves_on else (self.good, self.bad)),
            max(self.newest, found.newest, key=lambda days: days[-1:]),
            found.rules,
        )

    def loss(self, found: Yield, allowed: float) -> str | None:
        """What has gone beyond the share `allowed`, as the end of a sentence about the source."""
        return next(self._losses(found, allowed), None) if self.totals and allowed < 1 else None

    def _losses(self, found: Yield, allowed: float) -> Iterator[str]:
        if found.bad_share - self.bad_share > allowed:
            yield f"has {found.bad_share:.0%} bad rows, where it had {self.bad_share:.0%}"
        for what, before in self.totals.items():
            now = found.totals.get(what, 0)
            is_slight = before - now < _FEW and what != _ROWS and (now or what == _PLANNED)
            if before - now > allowed * before + 1e-9 and not is_slight:
                yield f"has {now:,} {what}, where it had {before:,}"
        for name, counts in self.by_class.items():
            for what, before in counts.items():
                now = found.by_class.get(name, {}).get(what, 0)
                if before - now >= _FEW and before - now > max(allowed, _MOST_OF_A_CLASS) * before:
                    yield f'has {now:,} {what} of class "{name}", where it had {before:,}'
        bad, good = found.bad - self.bad, max(found.good - self.good, 0)
        if bad >= _FEW and bad / (bad + good) > allowed + self.bad_share:
            yield f"has {bad:,} more bad rows, and only {good:,} more good ones"
        if len(self.newest) == _FEW and found.newest[:1] < self.newest[-1:]:
            ends = f"ends on {found.newest[0]}" if found.newest else "has no dates"
            yield f"{ends}, where it reached {self.newest[0]}"


def hash_of(rules: Sequence[Rule]) -> str:
    return hashlib.sha256("".join(rule.model_dump_json() for rule in rules).encode()).hexdigest()
