"""Counts and lists of assets from an index. They equal those that `Results` gets by SQL."""

import datetime as dt
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import sqlalchemy as sa
from numpy.typing import NDArray

from .asset_index import AssetIndex, Indexer
from .folding import folded
from .results import Due, Results, Row, Tally
from .selection import Selection
from .views import ASSETS, VIEWS

Places = NDArray[np.intp]
_AT_ONCE = 1000  # assets, since a query can have only so many parameters


class IndexedResults(Results):
    def __init__(self, connection: sa.Connection, indexer: Indexer) -> None:
        super().__init__(connection)
        self._indexer = indexer

    @cached_property
    def index(self) -> AssetIndex:
        return self._indexer.index(self)

    def at(self, places: Places) -> list[Row]:
        """The whole rows of these assets."""
        starts = range(0, places.size, _AT_ONCE)
        return [row for start in starts for row in self._at(places[start : start + _AT_ONCE])]

    def _at(self, places: Places) -> list[Row]:
        names, ids = (
            self.index.rows[name][places].tolist() for name in ("asset_class", "asset_id")
        )
        near = ASSETS.asset_class.in_(set(names)), ASSETS.asset_id.in_(set(ids))
        # The two lists may match many more than the pairs do.
        pairs = list(zip(names, ids, strict=True))
        exact = sa.tuple_(ASSETS.asset_class, ASSETS.asset_id).in_(pairs)
        rows = self.all(sa.select(VIEWS["recommendations"]).where(*near, exact))
        found = {(row["asset_class"], row["asset_id"]): row for row in rows}
        return [found[pair] for pair in pairs]

    def can_sort(self, selection: Selection) -> bool:
        return selection.sort is None or selection.sort in self.index.rows.columns

    def places(self, selection: Selection) -> Places:
        index, asked = self.index, selection
        due, kept = index.rows["effective_due_date"], np.ones(len(index.rows), bool)
        for name, value in asked.equal.items():
            kept &= index.has(name, value)
        if asked.review == "again":
            kept &= index.rows["needs_review"]
        elif asked.review is not None:
            kept &= index.has("review_decision", None if asked.review == "none" else asked.review)
        if asked.within is not None:
            kept &= (due <= np.datetime64(asked.last_day(self))) | index.is_due
        if asked.until is not None:
            kept &= due <= np.datetime64(asked.until)
        if asked.jobs:
            kept &= ~np.isnat(due)
        if asked.location and (place := folded(asked.location)):
            codes, names = index.coded("location")
            kept &= np.array([*(folded(name) == place for name in names), False])[codes]
        for word in folded(asked.words).split():
            kept &= index.containing(word)
        order = index.sorted_by(asked.sort, asked.descending) if asked.sort else index.by_urgency
        return order[kept[order]]

    def page(self, selection: Selection, offset: int, limit: int) -> tuple[list[Row], int]:
        if not self.can_sort(selection):
            return selection.page(self, offset, limit)
        places = self.places(selection)
        return self.at(places[offset : offset + limit]), places.size

    def locations(self) -> list[str]:
        return sorted(self.index.coded("location")[1], key=folded)

    def undated(self, selection: Selection) -> int:
        if (planned := selection.planned) is None:
            return 0
        return int(np.isnat(self.index.rows["effective_due_date"][self.places(planned)]).sum())

    def due(self, until: dt.date, limit: int) -> Due:
        first = self.index.by_urgency[: self.index.is_due.sum()][:limit]
        return Due(self._tallies(until), self.at(first))

    def _is_ahead(self, until: dt.date) -> NDArray[np.bool_]:
        return ~self.index.is_due & (self.index.rows["effective_due_date"] <= np.datetime64(until))

    def due_soon(self, until: dt.date, limit: int) -> list[Row]:
        order = self.index.by_urgency
        return self.at(order[self._is_ahead(until)[order]][:limit])

    def _tallies(self, until: dt.date) -> dict[str, Tally]:
        index, (codes, names) = self.index, self.index.coded("asset_class")
        kinds = {
            "overdue": index.is_due,
            "due_soon": self._is_ahead(until),
            "needs_review": index.rows["needs_review"],
            "unreviewed": index.is_due & index.has("review_decision", None),
        }
        counts = (np.bincount(codes[own], minlength=len(names)).tolist() for own in kinds.values())
        rows = zip(names, zip(*counts, strict=True), strict=True)
        return {name: Tally(**dict(zip(kinds, own, strict=True))) for name, own in rows}

    def jobs_by_day(self, until: dt.date) -> Sequence[tuple[dt.date, int]]:
        dates = self.index.rows["effective_due_date"][self._is_ahead(until)]
        days, counts = np.unique(dates.astype(np.int64), return_counts=True)
        return list(zip(days.astype("datetime64[D]").tolist(), counts.tolist(), strict=True))
