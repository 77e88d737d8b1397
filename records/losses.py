"""Measures what a source gave against what it gave before, so that a bad pull replaces nothing."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..config.models import Rule
from .rows import Rows
from .text_rules import Matches, is_open, with_rules

_FEW = 5  # failures, or rows of one class, that a correction may well take away
_MOST_OF_A_CLASS = 0.5  # a class may always lose this share, since it can be small


@dataclass(frozen=True)
class Yield:
    """What a run can use of a source. `rules` is a hash of those under which it was counted."""

    rows_by_class: dict[str, int]
    failures: int
    bad_share: float
    rules: str

    @classmethod
    def of(cls, kind: str, rows: Rows, rejected: int, rules: Sequence[Rule]) -> "Yield":
        bad_share, failed = rejected / max(rejected + len(rows), 1), np.zeros(0)
        if kind == "events":
            rows = with_rules(rows, Matches.of(rows["wording"], rules))
            rows = rows.take(~is_open(rows) & (rows["event"] != "ignore"))
            failed = np.isin(rows["event"], ["failure", "repair"])
        elif kind == "lifetimes":
            failed = rows["count"][rows["status"] == "failed"]
        by_class = dict(Counter(rows["asset_class"].tolist()))
        return cls(by_class, int(failed.sum()), bad_share, hash_of(rules))

    @property
    def rows(self) -> int:
        return sum(self.rows_by_class.values())


@dataclass(frozen=True)
class Yardstick:
    """The best that a source has given since it was last accepted, so that slow losses add up."""

    rows: int
    best: Yield

    @classmethod
    def of(cls, found: Yield) -> "Yardstick":
        return cls(found.rows, found)

    def raised_to(self, found: Yield) -> "Yardstick":
        best = self.best
        by_class = {
            name: max(rows, best.rows_by_class.get(name, 0))
            for name, rows in found.rows_by_class.items()
        }
        failures = max(best.failures, found.failures)
        bad_share = min(best.bad_share, found.bad_share) if self.rows else found.bad_share
        return Yardstick(
            max(self.rows, found.rows), Yield(by_class, failures, bad_share, found.rules)
        )

    def loss(self, found: Yield, allowed: float) -> str | None:
        """What has gone beyond the share `allowed`, as the end of a sentence about the source."""

        def is_beyond(before: int, now: int, share: float = allowed) -> bool:
            return before - now > share * before + 1e-9

        best = self.best
        if self.rows and found.bad_share - best.bad_share > allowed:
            return f"has {found.bad_share:.0%} bad rows, where it had {best.bad_share:.0%}"
        if is_beyond(self.rows, found.rows):
            return f"has {found.rows:,} usable rows, where it had {self.rows:,}"
        if is_beyond(best.failures, found.failures) and (
            best.failures - found.failures >= _FEW or not found.failures
        ):
            return f"has {found.failures:,} failures, where it had {best.failures:,}"
        for name, before in best.rows_by_class.items():
            now = found.rows_by_class.get(name, 0)
            if before - now >= _FEW and is_beyond(before, now, max(allowed, _MOST_OF_A_CLASS)):
                return f'has {now:,} usable rows of class "{name}", where it had {before:,}'
        return None


def hash_of(rules: Sequence[Rule]) -> str:
    return hashlib.sha256("".join(rule.model_dump_json() for rule in rules).encode()).hexdigest()
