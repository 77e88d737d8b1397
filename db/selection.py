"""Chooses assets by what holds for them after review, for lists, the work list and the API."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import sqlalchemy as sa

from .folding import folded
from .results import Results, Row
from .views import ASSETS, BY_NAME, BY_URGENCY, IS_DUE, VIEWS

MOST_DAYS = 73_000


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

    @property
    def equal(self) -> dict[str, str]:
        """The columns that must have a given value."""
        equal = {
            "asset_class": self.asset_class,
            "effective_action": self.action,
            "confidence": self.confidence,
        }
        return {name: value for name, value in equal.items() if value is not None}

    @property
    def planned(self) -> "Selection | None":
        """Its planned jobs, whatever their dates. None if it asks for another action."""
        if self.action not in (None, "plan"):
            return None
        return replace(self, action="plan", within=None, until=None, jobs=False, sort=None)

    def last_day(self, results: Results) -> dt.date:
        """By `within`."""
        if self.within is None:
            return dt.date.max
        return results.today() + dt.timedelta(min(self.within, MOST_DAYS))

    def _query(self, results: Results, *columns: sa.ColumnElement) -> sa.Select:
        where = [ASSETS[name] == value for name, value in self.equal.items()]
        due = ASSETS.effective_due_date
        if self.review is not None:
            special = {"none": ASSETS.review_decision.is_(None), "again": ASSETS.needs_review}
            where.append(special.get(self.review, ASSETS.review_decision == self.review))
        if self.within is not None:
            where.append((due <= self.last_day(results)) | IS_DUE)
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
        words, place = folded(self.words).split(), self.location and folded(self.location)
        query = self._query(results, *columns)
        names = query.selected_columns.keys()
        for row in map(dict, map(partial(zip, names), results.stream(query))):
            if place and folded(row["location"] or "") != place:
                continue
            if words:
                text = folded(f"{row['asset_id']} {row['asset_class']} {row['location'] or ''}")
                if not all(word in text for word in words):
                    continue
            yield row

    def rows(self, results: Results, names: Sequence[str] = ()) -> Iterator[Row]:
        """With all their columns, or with these and the ones that `words` are looked for in."""
        wanted = (
            dict.fromkeys(("asset_id", "asset_class", "location", *names))
            if names
            else ASSETS.keys()
        )
        return self._matching(results, *(ASSETS[name] for name in wanted))

    def page(self, results: Results, offset: int, limit: int) -> tuple[list[Row], int]:
        """Some of the rows, and how many there are in all."""
        if not (self.words.strip() or self.location):
            query = self._query(results, *VIEWS["recommendations"].c)
            return results.all(query.offset(offset).limit(limit)), results.size_of(query)
        rows = self.rows(results)
        before = sum(1 for _ in islice(rows, offset))
        shown = list(islice(rows, limit))
        return shown, before + len(shown) + sum(1 for _ in rows)

    def undated(self, results: Results) -> int:
        """How many planned jobs a work list lacks, since no date can be put on them."""
        rows = self.planned.rows(results, ["effective_due_date"]) if self.planned else ()
        return sum(row["effective_due_date"] is None for row in rows)


def is_location(results: Results, name: str) -> bool:
    return folded(name) in map(folded, results.locations())
