"""The state of the whole fleet: what is due, what it saves, and what to look at next."""

import datetime as dt
from dataclasses import dataclass

from ..db.results import Results, Row
from ..db.stakes import read_headline, with_stakes
from ..planning.headline import Headline

SOON_DAYS = 90


@dataclass(frozen=True)
class Fleet:
    """Each of `classes` also has `overdue`, `due_soon`, `needs_review` and `attention`.

    Its `saves` and `saves_a_year` are the expected savings against today, after review.
    """

    run: Row
    as_of: dt.date
    classes: list[Row]
    overdue: list[Row]
    due_soon: list[Row]
    warnings: list[Row]
    headline: Headline

    @classmethod
    def read(cls, results: Results, limit: int, brief: bool = False) -> "Fleet":
        """With `brief`, what is due soon is listed only if nothing is overdue."""
        run = results.require_run()
        today = run["as_of"].date()
        until = today + dt.timedelta(SOON_DAYS)
        tally, none = results.tally(today, until), {"overdue": 0, "due_soon": 0, "needs_review": 0}
        warnings = results.rows("findings", severity="error") + results.rows(
            "findings", severity="warning"
        )
        codes: dict[str, dict[str, None]] = {}
        for finding in warnings:
            codes.setdefault(finding["asset_class"], {})[finding["code"]] = None
        stored = results.rows("classes")
        headline = read_headline(results, stored)
        classes: list[Row] = [
            row
            | none
            | tally.get(row["asset_class"], {})
            | {"attention": list(codes.get(row["asset_class"], ()))}
            for row in with_stakes(stored, headline)
        ]
        overdue = results.due(dt.date.min, today, limit)
        soon = [] if brief and overdue else results.due(today, until, limit)
        return cls(run, today, classes, overdue, soon, warnings, headline)

    def total(self, column: str) -> float:
        return sum(row[column] or 0 for row in self.classes)
