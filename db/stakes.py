"""Each class's saving against today, less what reviewers have turned down."""

from collections.abc import Sequence
from typing import NamedTuple

import sqlalchemy as sa

from ..advice.results import UNDECIDED
from ..planning.headline import Headline, Obstacle, Stake
from . import tables
from .results import Results, Row
from .views import ASSETS, VIEWS

_SAVING, _CATCH_UP = "expected_saving_over_current_per_year", "catch_up_cost"


class _Sums(NamedTuple):
    """Over some of a class's assets."""

    assets: int = 0
    saving: float = 0.0
    catch_up_cost: float = 0.0


def read_headline(results: Results, classes: Sequence[Row] | None = None) -> Headline:
    """`classes` are the rows of `current_classes`, if they have been read already."""
    classes = results.rows("classes") if classes is None else classes
    sums, latest = (
        (_asset_sums(results, classes), results.class_decisions())
        if results.last_decision()
        else ({}, {})
    )
    stakes = []
    for row in classes:
        if row["policy"] != UNDECIDED:
            name = row["asset_class"]
            followed, dropped = (sums.get((name, side), _Sums()) for side in (False, True))
            decision, policy = latest.get(name, (None, None))
            as_a_whole = decision == "reject" or policy not in (None, row["policy"])
            stakes.append(_stake(row, followed, dropped, as_a_whole))
    return Headline(stakes, results.currency())


def _asset_sums(results: Results, wanted: Sequence[Row]) -> dict[tuple[str, bool], _Sums]:
    """By class, where any was not accepted, and by whether the advice was dropped.

    Another date alone does not drop it.
    """
    classes, made = VIEWS["classes"].c, tables.decisions.c
    doubted = sa.select(made.asset_class).where(made.decision != "accept").distinct()
    names = {*results.connection.scalars(doubted)} & {row["asset_class"] for row in wanted}
    # An asset may be on another policy for now, as while its readings are too few.
    by_class = sa.select(classes.policy).where(classes.asset_class == ASSETS.asset_class)
    is_other = ASSETS.override_policy.is_not(None) & (
        (ASSETS.override_policy != ASSETS.policy)
        | (ASSETS.override_policy != by_class.scalar_subquery())
    )
    is_dropped = (ASSETS.review_decision == "reject") | is_other
    rows = sa.select(
        ASSETS.asset_class,
        sa.case((is_dropped, 1), else_=0).label("dropped"),
        ASSETS[_SAVING],
        ASSETS[_CATCH_UP],
    )
    rows = rows.where(ASSETS.asset_class.in_(names)).subquery()
    query = sa.select(
        rows.c.asset_class,
        rows.c.dropped,
        sa.func.count(),
        sa.func.sum(rows.c[_SAVING]),
        sa.func.sum(rows.c[_CATCH_UP]),
    ).group_by(rows.c.asset_class, rows.c.dropped)
    return {
        (name, bool(dropped)): _Sums(count, saving or 0.0, cost or 0.0)
        for name, dropped, count, saving, cost in results.connection.execute(query)
    }


def _stake(row: Row, followed: _Sums, dropped: _Sums, as_a_whole: bool) -> Stake:
    """Units with no asset_id follow the decision on their class."""
    whole, outlay = row[_SAVING] or 0.0, row[_CATCH_UP] or 0.0
    saving = followed.saving if as_a_whole else whole - dropped.saving
    outlay = followed.catch_up_cost if as_a_whole else outlay - dropped.catch_up_cost
    kept = (
        followed.assets / (followed.assets + dropped.assets) if dropped.assets else 1 - as_a_whole
    )
    if whole:
        kept = min(max(saving / whole, 0.0), 1.0)
    if kept < 1e-9 and not followed.assets:
        saving = kept = 0.0  # the sums differ by rounding alone
    lower, upper = (row[f"saving_over_current_per_year_{end}"] for end in ("lower", "upper"))
    # A result from before format 0002 has no expected saving.
    other = row["saving_per_year" if row["expected_saving"] is None else "expected_saving_per_year"]
    return Stake(
        asset_class=row["asset_class"],
        is_doubtful=row["confidence"] == "low" or (row[_SAVING] is not None and lower is None),
        obstacle=_obstacle(row),
        saving=None if row[_SAVING] is None else saving,
        lower=min(kept * (lower or 0.0), saving),
        upper=max(kept * (upper or 0.0), saving),
        rejected=max(whole - saving, 0.0),
        catch_up_cost=max(outlay, 0.0),
        against_failure=kept * (other or 0.0),
    )


def _obstacle(row: Row) -> Obstacle:
    if row["current_policy"] is None:
        return Obstacle.PRACTICE
    return Obstacle.PRICE if row["current_cost_rate"] is None else Obstacle.USE


def with_stakes(classes: Sequence[Row], headline: Headline) -> list[Row]:
    """Each row with `saves` and `saves_a_year` against today, after review, the greatest first."""
    stakes = {stake.asset_class: stake.saving for stake in headline.stakes}

    def with_stake(row: Row) -> Row:
        saving, part = stakes.get(row["asset_class"]), row["expected_saving_over_current"]
        if saving is not None and row[_SAVING]:
            part *= saving / row[_SAVING]
        return row | {"saves": part, "saves_a_year": saving}

    def rank(row: Row) -> tuple[float, bool]:
        return -(row["saves_a_year"] or 0), row["policy"] == UNDECIDED

    return sorted(map(with_stake, classes), key=rank)
