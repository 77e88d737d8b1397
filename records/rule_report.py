"""How far the rules cover the orders that have text, and what is left to write rules for."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from ..config.errors import suggest
from ..config.findings import Code, Finding
from ..config.models import Rule
from .rows import Rows
from .schema import NO_CLASS, key, keys
from .table import Mask
from .text_rules import SET_FIELDS, Matches, folded, is_open, label, pattern_of, with_rules
from .words import counted

_FILLERS = keys("a, an, and, are, as, at, be, by, for, from, has, in, is, it, of, on, or, the, to")
_MANY = 0.1  # of a class's orders. With more unexplained, its failures are not known

Tally = list[tuple[str, int]]


@dataclass(frozen=True)
class RuleTally:
    """`matches` counts the orders that fit the rule, and `decides` those left by earlier ones."""

    number: int
    rule: Rule
    matches: int
    decides: int
    examples: Tally


@dataclass(frozen=True)
class RuleReport:
    """`covered` orders have a class and an event. `overruled` had another in their own columns."""

    orders: int
    covered: int
    ignored: int
    no_class: int
    no_event: int
    overruled: int
    rules: list[RuleTally]
    words: Tally
    pairs: Tally
    texts: Tally

    @property
    def unmatched(self) -> int:
        return self.orders - self.covered - self.ignored

    @property
    def share_covered(self) -> float:
        return 1 - self.unmatched / self.orders if self.orders else 1.0

    @property
    def sentence(self) -> str:
        parts = [f"{self.covered:,} with a class and an event"]
        parts += [f"{self.ignored:,} ignored"] * bool(self.ignored)
        parts += [f"{self.no_class:,} with no class"] * bool(self.no_class)
        parts += [f"{self.no_event:,} with a class but no event"] * bool(self.no_event)
        share = int(self.share_covered * 100 + 1e-9)  # rounded down, so that 100% means all
        text = f"Of {counted(self.orders, 'order')} with text, {share}% are covered: "
        changed = f" Rules changed what the columns say of {self.overruled:,}."
        return f"{text}{', '.join(parts)}.{changed if self.overruled else ''}"


def _texts(matches: Matches, orders: Mask) -> Counter[str]:
    found: Counter[str] = Counter()
    for at, number in pd.Series(matches.of_order[orders]).value_counts().items():
        found[folded(next(iter(matches.texts[int(str(at))].values())))] += number
    return found


def _commonest(texts: Counter[str], length: int, most: int) -> Tally:
    """Words, or runs of words, by the number of orders that have them."""
    found: Counter[str] = Counter()
    for text, number in sorted(texts.items()):
        words = re.findall(r"[^\W\d_]+(?:[/'’][^\W\d_]+)*", text)
        runs = zip(*(words[start:] for start in range(length)), strict=False)
        kept = (" ".join(run) for run in runs if _FILLERS.isdisjoint(run) and len(run[0]) > 1)
        found.update(dict.fromkeys(kept, number))
    return found.most_common(most)


def report_rules(
    events: Rows, rules: Sequence[Rule], most: int = 30, word: str | None = None, examples: int = 3
) -> RuleReport:
    """With `word`, the lists of what is unmatched keep to the orders that have it."""
    given = events.take(pd.notna(events["wording"]))
    matches = Matches.of(given["wording"], rules)
    orders = with_rules(given, matches)
    unmatched, classless = is_open(orders), orders["asset_class"] == NO_CLASS
    winners = np.array([matches.winners(field) for field in SET_FIELDS])
    tallies = [
        RuleTally(
            at + 1,
            rule,
            int(matches.hits[at][matches.of_order].sum()),
            int((own := (winners == at).any(axis=0)).sum()),
            _texts(matches, own).most_common(examples),
        )
        for at, rule in enumerate(rules)
    ]
    changed = [
        pd.notna(given[field]) & (given[field] != NO_CLASS) & (given[field] != orders[field])
        for field in SET_FIELDS
    ]
    texts = _texts(matches, unmatched)
    if word:
        texts = Counter({text: n for text, n in texts.items() if pattern_of(word).search(text)})
    ignored = int((orders["event"] == "ignore").sum())
    return RuleReport(
        orders=len(orders),
        covered=len(orders) - ignored - int(unmatched.sum()),
        ignored=ignored,
        no_class=int((unmatched & classless).sum()),
        no_event=int((unmatched & ~classless).sum()),
        overruled=int(np.any(changed, axis=0).sum()),
        rules=tallies,
        words=_commonest(texts, 1, most),
        pairs=[pair for pair in _commonest(texts, 2, most // 2) if pair[1] > 1],
        texts=texts.most_common(most // 2),
    )


def text_columns(events: Rows) -> list[str]:
    """Those that a rule can read."""
    texts = Matches.of(events["wording"][pd.notna(events["wording"])], ()).texts
    return list(dict.fromkeys(name for text in texts for name in text))


def _misspelt(column: str, layouts: set[tuple[str, ...]], ruled: set[str]) -> str | None:
    """What an export that lacks this column may have called it."""
    lacking = (names for names in layouts if key(column) not in map(key, names))
    others = {key(name): name for names in lacking for name in names if key(name) not in ruled}
    return next((others[near] for near in get_close_matches(key(column), others, 1, 0.8)), None)


def rule_findings(orders: Rows, matches: Matches) -> Iterator[Finding]:
    """`orders` have been through the rules."""
    ruled = {key(rule.column) for rule in matches.rules if rule.column}
    layouts = {tuple(text) for text in matches.texts}
    known = sorted({name for names in layouts for name in names})
    for at, rule in enumerate(matches.rules):
        if not matches.has_column[at]:
            column = f'column "{rule.column}"' if rule.column else "a description"
            message = (
                f"No order on record has {column}, which {label(at + 1, rule)} reads. "
                f"{suggest(rule.column or '', known)} If a file has it, import that file again."
            )
            yield Finding(Code.RULE_UNUSED, message.replace("  ", " "))
        elif rule.column and (near := _misspelt(rule.column, layouts, ruled)):
            message = (
                f'Some orders have a column "{near}", but not "{rule.column}", which '
                f"{label(at + 1, rule)} reads. Add the same rule for that column."
            )
            yield Finding(Code.RULE_UNUSED, message)
    unmatched, advice = is_open(orders), "`wearout rules` shows their commonest words."
    if number := (unmatched & (orders["asset_class"] == NO_CLASS)).sum():
        message = (
            f"{counted(number, 'order')} of {pd.notna(orders['wording']).sum():,} with text got no "
            f"class from any rule, and count for nothing. A failure among them makes its part look "
            f"longer lived. {advice}"
        )
        yield Finding(Code.ORDERS_UNMATCHED, message)
    for name in dict.fromkeys(orders["asset_class"][unmatched]):
        if name != NO_CLASS:
            own = (orders["asset_class"] == name) & (orders["event"] != "ignore")
            message = (
                f"{counted(unmatched[own].sum(), 'order')} of this class's {own.sum():,} got no "
                'event from any rule, and count for nothing. Add rules, with event = "ignore" for '
                f"jobs that change no part. {advice}"
            )
            code = Code.EVENTS_UNKNOWN if unmatched[own].mean() > _MANY else Code.ORDERS_UNMATCHED
            yield Finding(code, message, asset_class=name)
