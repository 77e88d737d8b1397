"""Chooses assets by what holds for them after review, for lists, the work list and the API."""

import datetime as dt
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import sqlalchemy as sa

from .results import Results, Row
from .views import ASSETS, BY_NAME, BY_URGENCY, VIEWS

MOST_DAYS = 73_000


def _folded(text: str) -> str:
    """Without case or accents, in any script. The databases' own rules know only some."""
    letters = unicodedata.normalize("NFKD", text).casefold().replace("ı", "i")
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@dataclass(frozen=True)
class Selection:
    """`review` is a decision, "none" or "again". `within` counts from the last run's day.

    Each of `words` must be in the asset's id, class or location. `jobs` keeps those with a date.
    """

    words: str = ""
    asset_class: str | None = None
    location: str | None = None
    action: str | None = None
    confidence: str | None = None
    review: str | None = None
    within: int | None = None
    until: dt.date | None = None
    jobs: bool = False
    sort: str | None = None
    descending: bool = False

    def _query(self, results: Results, *columns: sa.ColumnElement) -> sa.Select:
        equal = {
            "asset_class": self.asset_class,
            "effective_action": self.action,
            "confidence": self.confidence,
        }
        where = [ASSETS[name] == value for name, value in equal.items() if value is not None]
        due = ASSETS.effective_due_date
        if self.review is not None:
            special = {"none": ASSETS.review_decision.is_(None), "again": ASSETS.needs_review}
            where.append(special.get(self.review, ASSETS.review_decision == self.review))
        if self.within is not None:
            last = results.today() + dt.timedelta(min(self.within, MOST_DAYS))
            where.append((due <= last) | (ASSETS.effective_action == "replace_now"))
        if self.until is not None:
            where.append(due <= self.until)
        if self.jobs:
            where.append(due.is_not(None))
        order = BY_URGENCY
        if self.sort is not None:
            column = ASSETS[self.sort]
            order = (column.desc() if self.descending else column.asc()).nulls_last(), *BY_NAME
        return sa.select(*columns).where(*where).order_by(*order)

    def _matching(self, results: Results, *columns: sa.ColumnElement) -> Iterator[Row]:
        words, place = _folded(self.words).split(), self.location and _folded(self.location)
        query = self._query(results, *columns).execution_options(yield_per=5000)
        for row in results.connection.execute(query).mappings():
            if place and _folded(row["location"] or "") != place:
                continue
            if words:
                text = _folded(f"{row['asset_id']} {row['asset_class']} {row['location'] or ''}")
                if not all(word in text for word in words):
                    continue
            yield dict(row)

    def rows(self, results: Results) -> Iterator[Row]:
        return self._matching(results, *VIEWS["recommendations"].c)

    def page(self, results: Results, offset: int, limit: int) -> tuple[list[Row], int]:
        """Some of the rows, and how many there are in all."""
        if not (self.words.strip() or self.location):
            query = self._query(results, *VIEWS["recommendations"].c)
            return results.all(query.offset(offset).limit(limit)), results.size_of(query)
        rows = self.rows(results)
        before = sum(1 for _ in islice(rows, offset))
        shown = list(islice(rows, limit))
        return shown, before + len(shown) + sum(1 for _ in rows)


def locations(results: Results) -> list[str]:
    query = sa.select(ASSETS.location).where(ASSETS.location.is_not(None)).distinct()
    return sorted(results.connection.scalars(query), key=_folded)


def is_location(results: Results, name: str) -> bool:
    return _folded(name) in map(_folded, locations(results))
