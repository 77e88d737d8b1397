"""The state of the whole fleet: what is due, what it saves, and what to look at next."""

import datetime as dt
from dataclasses import dataclass

from ..advice.results import OWN_LIVES
from ..db.results import Results, Row, Tally
from ..db.stakes import read_headline, with_stakes
from ..planning.headline import Headline
from ..policies.words import policy_label, policy_title

SOON_DAYS = 90
_REVIEW = ("review", "review_policy")


@dataclass(frozen=True)
class Fleet:
    """Each of `classes` also has `overdue`, `due_soon`, `needs_review`, `unreviewed`,
    `attention`, and the class's own `review` and `review_policy`.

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
        run, today = results.require_run(), results.today()
        until = today + dt.timedelta(SOON_DAYS)
        tallies, overdue = results.due(until, limit)
        warnings = results.rows("findings", severity="error") + results.rows(
            "findings", severity="warning"
        )
        codes: dict[str, dict[str, None]] = {}
        for finding in warnings:
            codes.setdefault(finding["asset_class"], {})[finding["code"]] = None
        stored = results.rows("classes")
        headline, decided = read_headline(results, stored), results.class_decisions()
        classes: list[Row] = [
            row
            | tallies.get(row["asset_class"], Tally())._asdict()
            | dict(zip(_REVIEW, decided.get(row["asset_class"], (None, None)), strict=True))
            | {"attention": list(codes.get(row["asset_class"], ()))}
            for row in with_stakes(stored, headline)
        ]
        soon = [] if not limit or (brief and overdue) else results.due_soon(until, limit)
        return cls(run, today, classes, overdue, soon, warnings, headline)

    def total(self, column: str) -> float:
        return sum(row[column] or 0 for row in self.classes)


def advice_of(row: Row) -> str:
    """For one of a fleet's classes. A review that turned the advice down comes first."""
    label = policy_label(row["policy"], row["replace_at"], row["unit"])
    if row["replace_at"] and row["reason"].startswith(OWN_LIVES):
        label = f"{label}, typically"
    if row["review"] in (None, "accept"):
        return label
    if row["review_policy"] not in (None, row["policy"]):
        return f"Overridden to {policy_title(row['review_policy']).lower()}"
    if row["review"] == "override":
        return f"{label} (overridden)"
    return f"Rejected (the advice was: {label[0].lower()}{label[1:]})"
