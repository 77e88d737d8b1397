"""Reads of stored results, all from one snapshot."""

import datetime as dt
import json
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple

import sqlalchemy as sa

from ..config.errors import InputError, suggest
from . import tables
from .database import Database
from .due_counts import counting, most_urgent, stored_counts
from .folding import folded
from .history import past_advice
from .views import ASSETS, BY_NAME, BY_URGENCY, IS_DUE, READING_ORDER, SHOWABLE, VIEWS

Row = dict[str, Any]  # as the driver gives it. `from_rows` makes typed results of these

# The runs that were the last to look at some class.
RUNS_IN_FORCE = sa.select(tables.heads.c.checked_by).where(tables.heads.c.run_id.is_not(None))

_MOST_NAMED = 10_000  # classes, since a query can have only so many parameters
_OFTEN_EMPTY = (
    *("own_preventive_cost", "own_failure_cost", "own_block_cost", "own_repair_cost"),
    *("predicted_failure_age", "predicted_failure_lower", "job_hours"),
)
_OF_A_DECISION = {
    *("review_decision", "reviewer", "review_note", "reviewed_at"),
    *("override_policy", "override_due_date"),
}


class Tally(NamedTuple):
    """A class's assets that are due now, due soon, to be looked at again, and due but unseen."""

    overdue: int = 0
    due_soon: int = 0
    needs_review: int = 0
    unreviewed: int = 0


class Due(NamedTuple):
    """A class with nothing to count may have no tally. `first` are the most urgent assets."""

    tallies: dict[str, Tally]
    first: list[Row]


def _among(query: sa.Select, classes: Collection[str] | None) -> sa.Select:
    return query if classes is None else query.where(ASSETS.asset_class.in_(classes))


def _may_be_due(until: dt.date) -> sa.ColumnElement[bool]:
    """A cheap test, which spares most assets the view's costly ones."""
    is_near = (ASSETS.due_date <= until) | (ASSETS.action == "replace_now")
    return is_near | ASSETS.review_decision.is_not(None)


class Results:
    def __init__(self, connection: sa.Connection) -> None:
        self.connection = connection
        self._today: dt.date | None = None

    def all(self, query: sa.Select) -> list[Row]:
        found = self.connection.execute(query)
        names = list(found.keys())
        return [dict(zip(names, row, strict=True)) for row in found.all()]

    def _select(self, name: str, **equal: object) -> sa.Select:
        source = SHOWABLE[name]
        equal = {} if name == "budget_curve" else equal  # it is the whole fleet's
        where = [source.c[key] == value for key, value in equal.items() if value is not None]
        return sa.select(source).where(*where)

    def rows(
        self, name: str, limit: int | None = None, skip: int = 0, **equal: object
    ) -> list[Row]:
        """A view or table in reading order, where the given columns have the given values."""
        query = self._select(name, **equal).order_by(*READING_ORDER[name])
        return self.all(query.limit(limit).offset(skip or None))

    def in_order(self, name: str, columns: Sequence[str], **equal: object) -> sa.Select:
        """The query for `columns`."""
        query = self._select(name, **equal).order_by(*READING_ORDER[name])
        return query.with_only_columns(*(SHOWABLE[name].c[column] for column in columns))

    def columns(self, name: str, columns: Sequence[str], **equal: object) -> Sequence[sa.Row]:
        """As `rows`, but as tuples of these columns alone."""
        return self.connection.execute(self.in_order(name, columns, **equal)).all()

    def stream(self, query: sa.Select) -> Iterator[sa.Row]:
        """Nothing is read until it is needed."""
        for rows in self.connection.execute(query.execution_options(yield_per=5000)).partitions():
            yield from rows

    def n_assets(self) -> int:
        """As many as `current_recommendations` has, which is slower to count."""
        asset, head = tables.recommendations.c, tables.heads.c
        current = asset.asset_class == head.asset_class, asset.run_id == head.run_id
        return self.size_of(sa.select(asset.run_id).where(*current))

    def empty_asset_columns(self) -> set[str]:
        """Some columns of `current_recommendations` in which no asset has a value."""
        counts = (sa.func.count(tables.recommendations.c[name]) for name in _OFTEN_EMPTY)
        counted = zip(_OFTEN_EMPTY, self.connection.execute(sa.select(*counts)).one(), strict=True)
        empty = {name for name, count in counted if not count}
        return empty if self.last_decision() else empty | _OF_A_DECISION

    def count(self, name: str, **equal: object) -> int:
        return self.size_of(self._select(name, **equal))

    def size_of(self, query: sa.Select) -> int:
        size = sa.select(sa.func.count()).select_from(query.order_by(None).subquery())
        return self.connection.execute(size).scalar_one()

    def last_run(self) -> Row | None:
        runs = tables.runs
        query = runs.select().where(runs.c.status.in_(tables.PUBLISHED))
        return next(iter(self.all(query.order_by(runs.c.id.desc()).limit(1))), None)

    def require_run(self) -> Row:
        if (run := self.last_run()) is None:
            raise InputError("There are no results yet. Make them with `wearout run`.")
        return run

    def class_names(self) -> list[str]:
        head = tables.heads.c
        query = sa.select(head.asset_class).where(head.asset_class != "", head.run_id.is_not(None))
        return list(self.connection.scalars(query.order_by(head.asset_class)))

    def one_class(self, name: str) -> Row:
        if not (found := self.rows("classes", asset_class=name)):
            if failed := self.rows("findings", asset_class=name, code="class_failed"):
                raise InputError(f'Class "{name}" has no result. {failed[0]["message"]}')
            known = self.class_names()
            raise InputError(f'There is no result for a class "{name}". {suggest(name, known)}')
        return found[0]

    def detail(self, name: str) -> Row:
        """The part of a class's current result that has no columns of its own."""
        result, head = tables.class_results.c, tables.heads.c
        current = head.asset_class == name, result.asset_class == name, result.run_id == head.run_id
        query = sa.select(result.detail).where(*current)
        return json.loads(self.connection.execute(query).scalar_one())

    def details(self) -> dict[str, str]:
        """The same for every class, as JSON."""
        result, head = tables.class_results.c, tables.heads.c
        current = result.asset_class == head.asset_class, result.run_id == head.run_id
        query = sa.select(result.asset_class, result.detail).where(*current)
        return dict(map(tuple, self.connection.execute(query)))

    def one_asset(self, asset_class: str, asset_id: str) -> Row:
        if not (found := self.rows("recommendations", asset_class=asset_class, asset_id=asset_id)):
            raise InputError(f'{asset_class} has no recommendation for an asset "{asset_id}".')
        return found[0]

    def find(self, name: str, asset_class: str | None = None) -> list[Row]:
        """The assets that a name, or CLASS/ID, stands for. None if it is the name of a class."""
        self.require_run()
        classes = self.class_names()
        failed = self.count("findings", asset_class=name, code="class_failed")
        if asset_class is None and (name in classes or failed):
            return []
        readings = [
            (asset_class, name),
            *((c, name[len(c) + 1 :]) for c in classes if name.startswith(f"{c}/")),
        ]
        for owner, asset_id in readings:
            if assets := self.rows("recommendations", asset_class=owner, asset_id=asset_id):
                return assets
        raise InputError(
            f'There is no result for an asset or class "{name}". {suggest(name, classes)}'
        )

    def today(self) -> dt.date:
        """The day on which what is due is judged. A look back at some classes does not move it."""
        self._today = self._today or self._last_whole_day()
        return self._today

    def _last_whole_day(self) -> dt.date:
        run, last = tables.runs.c, self.require_run()
        if last["all_classes"]:
            return last["as_of"].date()
        whole = sa.select(sa.func.max(run.as_of)).where(run.all_classes, run.id.in_(RUNS_IN_FORCE))
        return max(last["as_of"], self.connection.scalar(whole) or last["as_of"]).date()

    def due(self, until: dt.date, limit: int) -> Due:
        """The same as `tally` and `due_now`, which it asks only about the classes that it must."""
        stored = stored_counts(self.connection, until)
        others = [name for name in self.class_names() if name not in stored]
        urgent = [*others, *most_urgent(stored, limit)]
        if not stored or len(urgent) > _MOST_NAMED:
            return Due(self.tally(until), self.due_now(limit))
        tallies = {n: Tally(c.overdue, c.due_soon, unreviewed=c.overdue) for n, c in stored.items()}
        return Due(tallies | self.tally(until, others), self.due_now(limit, urgent))

    def due_now(
        self, limit: int | None = None, classes: Collection[str] | None = None
    ) -> list[Row]:
        query = sa.select(VIEWS["recommendations"]).where(_may_be_due(self.today()), IS_DUE)
        query = _among(query, classes).order_by(*BY_URGENCY).limit(limit)
        if limit is not None:  # their classes are found first, since whole rows are slow to sort
            names = self.connection.scalars(query.with_only_columns(ASSETS.asset_class))
            query = query.where(ASSETS.asset_class.in_(set(names)))
        return self.all(query)

    def locations(self) -> list[str]:
        query = sa.select(ASSETS.location).where(ASSETS.location.is_not(None)).distinct()
        return sorted(self.connection.scalars(query), key=folded)

    def bad_actors(self, name: str) -> list[Row]:
        """The costliest first."""
        query = self._select("recommendations", asset_class=name, bad_actor=True)
        return self.all(query.order_by(ASSETS.excess_cost_per_year.desc().nulls_last(), *BY_NAME))

    def due_soon(self, until: dt.date, limit: int) -> list[Row]:
        query = sa.select(VIEWS["recommendations"]).where(
            ~IS_DUE, ASSETS.effective_due_date <= until
        )
        return self.all(query.order_by(*BY_URGENCY).limit(limit))

    def tally(self, until: dt.date, classes: Collection[str] | None = None) -> dict[str, Tally]:
        """By class. Soon is by `until`."""
        query = sa.select(
            ASSETS.asset_class,
            counting(IS_DUE),
            counting(~IS_DUE & (ASSETS.effective_due_date <= until)),
            counting(ASSETS.needs_review),
            counting(IS_DUE & ASSETS.review_decision.is_(None)),
        )
        query = _among(query.where(_may_be_due(until)), classes).group_by(ASSETS.asset_class)
        return {name: Tally(*counts) for name, *counts in self.connection.execute(query)}

    def jobs_by_day(self, until: dt.date) -> Sequence[tuple[dt.date, int]]:
        """The day, and how many jobs that are not due yet fall on it."""
        due = ASSETS.effective_due_date
        query = sa.select(due, sa.func.count()).where(~IS_DUE, due <= until).group_by(due)
        return [(day, count) for day, count in self.connection.execute(query)]

    def past(self, asset_class: str, asset_id: str, limit: int = 20) -> list[Row]:
        """An asset's policy, action, time and date in each run, the newest first."""
        rows = list(islice(past_advice(self.connection, asset_class, asset_id), limit))
        runs = tables.runs.c
        query = sa.select(runs.id, runs.as_of).where(runs.id.in_([row["run_id"] for row in rows]))
        days = dict(map(tuple, self.connection.execute(query)))
        return [row | {"as_of": days[row["run_id"]]} for row in rows]

    def currency(self) -> str | None:
        """That of the newest result."""
        result, head = tables.class_results.c, tables.heads.c
        is_class = head.asset_class != "", head.run_id.is_not(None)
        newest = sa.select(tables.heads).where(*is_class).order_by(head.run_id.desc()).limit(1)
        head = newest.subquery().c
        same = result.asset_class == head.asset_class, result.run_id == head.run_id
        return self.connection.scalar(sa.select(result.currency).where(*same))

    def class_decision(self, name: str) -> Row | None:
        """The latest on the class as a whole."""
        made = tables.decisions
        query = made.select().where(made.c.asset_class == name, made.c.asset_id.is_(None))
        return next(iter(self.all(query.order_by(made.c.id.desc()).limit(1))), None)

    def class_decisions(self) -> dict[str, tuple[str, str | None]]:
        """The latest decision on each class as a whole, and its policy."""
        made = tables.decisions.c
        query = sa.select(made.asset_class, made.decision, made.policy)
        rows = self.connection.execute(query.where(made.asset_id.is_(None)).order_by(made.id))
        return {name: (decision, policy) for name, decision, policy in rows}

    def overruled(self, name: str) -> int:
        """How many of a class's assets have an override or a rejection in force."""
        query = self._select("recommendations", asset_class=name)
        return self.size_of(query.where(ASSETS.review_decision.in_(("override", "reject"))))

    def last_decision(self) -> int:
        return self.connection.scalar(sa.select(sa.func.max(tables.decisions.c.id))) or 0

    def stored_plan(self) -> Row | None:
        plans = tables.plans
        return next(iter(self.all(plans.select().order_by(plans.c.id.desc()).limit(1))), None)

    def has_schedule(self) -> bool:
        """Whether the stored plan has limits, so that jobs may be off their due dates."""
        head = self.stored_plan() or {}
        return head.get("budget") is not None or head.get("hours") is not None

    def plan_is_outdated(self) -> bool:
        """Whether there has been a run or a review since the stored plan was made."""
        plan, now = self.stored_plan(), (self.require_run()["id"], self.last_decision())
        return plan is not None and (plan["run_id"], plan["decision_id"]) != now


@contextmanager
def read_results(database: Database) -> Iterator[Results]:
    with database.read() as connection:
        yield Results(connection)
