"""Applies `[[rules]]` to the text of work orders."""

import json
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..config.models import Rule
from .rows import Rows
from .schema import NO_CLASS, key
from .table import Mask

SET_FIELDS = ("asset_class", "event", "failure_mode")
_LETTER = r"[^\W\d_]"
_ENDINGS = "e|s|es|d|ed|ing|y|age|ages|ure|ures|ion|ions|ation|ment|ments|ement|ements"


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _word(word: str) -> str:
    """A pattern for one word with its English endings. Short words take few: pin is no pine."""
    if word.endswith("*"):
        return re.escape(word.rstrip("*")) + r"\w*"
    if not (word.isascii() and word.isalpha() and len(word) > 2):
        return re.escape(word)
    endings = _ENDINGS if len(word) > 3 else "s|es|ed|ing"
    forms = [rf"{word}(?:{endings}|{word[-1]}(?:ed|ing))?"]
    forms += [rf"{word[:-1]}(?:ing|ion|ions)"] if word.endswith("e") and len(word) > 3 else []
    forms += [rf"{word[:-1]}ie[sd]"] if word.endswith("y") else []
    return f"(?:{'|'.join(forms)})"


def _phrase(phrase: str) -> str:
    words = phrase.split()
    inner = r"[\W_]*".join(map(_word, words))
    if unicodedata.east_asian_width(phrase.strip()[0]) == "W":  # such scripts have no spaces
        return inner
    edges = [r"[^\W_]" if end.isdigit() else _LETTER for end in (words[0][0], words[-1][-1])]
    return rf"(?<!{edges[0]}){inner}(?!{edges[1]})"


@lru_cache(4096)
def pattern_of(term: str) -> re.Pattern[str]:
    """For folded text. A bar separates choices."""
    return re.compile("|".join(map(_phrase, folded(term).split("|"))))


def _matches(rule: Rule, text: str) -> bool:
    has_all = all(pattern_of(term).search(text) for term in rule.contains)
    return has_all and not any(pattern_of(term).search(text) for term in rule.without)


def label(number: int, rule: Rule) -> str:
    terms = " + ".join(rule.contains)
    return f"rule {number} ({terms if len(terms) <= 30 else terms[:29] + '…'})"


@dataclass(frozen=True, eq=False)
class Matches:
    """Of the distinct texts of some orders. `of_order` leads from each order to its text, or is -1.

    `hits` has a row for each rule, and `has_column` says whether any order has the rule's column.
    """

    rules: Sequence[Rule]
    texts: list[dict[str, str]]
    of_order: NDArray[np.intp]
    hits: Mask
    has_column: list[bool]

    @classmethod
    def of(cls, wording: np.ndarray, rules: Sequence[Rule]) -> "Matches":
        of_order, distinct = pd.factorize(wording)
        texts: list[dict[str, str]] = [json.loads(written) for written in distinct]
        columns = {name: pd.factorize(_column(texts, name)) for name in {r.column for r in rules}}
        hits = np.zeros((len(rules), len(texts) + 1), bool)  # the last is for no text
        for number, rule in enumerate(rules):
            codes, cells = columns[rule.column]
            hits[number, :-1] = np.array([*(_matches(rule, c) for c in cells), False])[codes]
        return cls(rules, texts, of_order, hits, [len(columns[r.column][1]) > 0 for r in rules])

    def winners(self, field: str) -> NDArray[np.intp]:
        """For each order, the index of the first rule that matches it and sets the field, or -1."""
        sets = np.array([getattr(rule, field) is not None for rule in self.rules], bool)
        hits = np.vstack([self.hits & sets[:, None], np.ones(self.hits.shape[1], bool)])
        first = hits.argmax(axis=0)
        return np.where(first == len(self.rules), -1, first)[self.of_order]

    def description(self, order: int) -> str:
        at = self.of_order[order]
        return next(iter(self.texts[at].values())) if at >= 0 else ""


def _column(texts: list[dict[str, str]], name: str | None) -> np.ndarray:
    """With no name it is the description, which is stored first."""
    is_wanted = lru_cache(None)(lambda own: name is None or key(own) == key(name))
    cells = (next((text for own, text in row.items() if is_wanted(own)), None) for row in texts)
    return np.array([cell and folded(cell) for cell in cells], object)


def with_rules(events: Rows, matches: Matches) -> Rows:
    """The orders with the fields that the rules set, and `rule`, which names those rules."""
    if not matches.rules:
        return events
    winners = {field: matches.winners(field) for field in SET_FIELDS}
    for field, first in winners.items():
        values = np.array([*(getattr(rule, field) for rule in matches.rules), None], object)
        events = events.having(**{field: np.where(first >= 0, values[first], events[field])})
    distinct, rows = np.unique(np.array(list(winners.values())).T, axis=0, return_inverse=True)
    labels = [
        ", ".join(label(at + 1, matches.rules[at]) for at in sorted(set(used) - {-1})) or None
        for used in distinct.tolist()
    ]
    return events.having(rule=np.array(labels, object)[rows.ravel()])


def is_open(events: Rows) -> Mask:
    """The orders that still lack a class or an event, and were not set aside."""
    lacking = (events["asset_class"] == NO_CLASS) | pd.isna(events["event"])
    return lacking & (events["event"] != "ignore")
