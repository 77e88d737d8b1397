"""The state of the whole fleet: what is due, what it saves, and what to look at next."""

import datetime as dt
from dataclasses import dataclass

from ..db.results import Results, Row, headline_savings

SOON_DAYS = 90


@dataclass(frozen=True)
class Fleet:
    """Each of `classes` also has `overdue`, `due_soon`, `needs_review` and `attention`.

    Its `saves` and `saves_a_year` are the expected savings, or the fit's own where there are none.
    """

    run: Row
    as_of: dt.date
    classes: list[Row]
    overdue: list[Row]
    due_soon: list[Row]
    warnings: list[Row]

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
        classes: list[Row] = [
            row
            | none
            | tally.get(row["asset_class"], {})
            | headline_savings(row)
            | {"attention": list(codes.get(row["asset_class"], ()))}
            for row in results.rows("classes")
        ]
        classes.sort(key=lambda row: (-(row["saves_a_year"] or 0), row["policy"] == "undecided"))
        overdue = results.due(dt.date.min, today, limit)
        soon = [] if brief and overdue else results.due(today, until, limit)
        return cls(run, today, classes, overdue, soon, warnings)

    def total(self, column: str) -> float:
        return sum(row[column] or 0 for row in self.classes)

    def having(self, column: str) -> int:
        """How many classes have a figure in this column."""
        return sum(row[column] is not None for row in self.classes)
