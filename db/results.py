"""Reads of stored results, all from one snapshot."""

import datetime as dt
import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

import sqlalchemy as sa

from ..config.errors import InputError, suggest
from . import tables
from .database import Database
from .history import past_advice
from .views import ASSETS, BY_NAME, BY_URGENCY, IS_DUE, READING_ORDER, SHOWABLE, VIEWS

Row = dict[str, Any]  # as the driver gives it. `from_rows` makes typed results of these


class Results:
    def __init__(self, connection: sa.Connection) -> None:
        self.connection = connection

    def all(self, query: sa.Select) -> list[Row]:
        return [dict(row) for row in self.connection.execute(query).mappings()]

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

    def columns(self, name: str, columns: Sequence[str], **equal: object) -> Sequence[sa.Row]:
        """As `rows`, but as tuples of these columns alone."""
        query = self._select(name, **equal).order_by(*READING_ORDER[name])
        chosen = (SHOWABLE[name].c[column] for column in columns)
        return self.connection.execute(query.with_only_columns(*chosen)).all()

    def stream(self, name: str, **equal: object) -> Iterator[Row]:
        query = (
            self._select(name, **equal)
            .order_by(*READING_ORDER[name])
            .execution_options(yield_per=5000)
        )
        return map(dict, self.connection.execute(query).mappings())

    def count(self, name: str, **equal: object) -> int:
        return self.size_of(self._select(name, **equal))

    def size_of(self, query: sa.Select) -> int:
        counting = sa.select(sa.func.count()).select_from(query.order_by(None).subquery())
        return self.connection.execute(counting).scalar_one()

    def last_run(self) -> Row | None:
        runs = tables.runs
        query = runs.select().where(runs.c.status.in_(tables.PUBLISHED))
        return next(iter(self.all(query.order_by(runs.c.id.desc()).limit(1))), None)

    def require_run(self) -> Row:
        if (run := self.last_run()) is None:
            raise InputError("There are no results yet. Make them with `wearout run`.")
        return run

    def one_class(self, name: str) -> Row:
        if not (found := self.rows("classes", asset_class=name)):
            if failed := self.rows("findings", asset_class=name, code="class_failed"):
                raise InputError(f'Class "{name}" has no result. {failed[0]["message"]}')
            known = [row["asset_class"] for row in self.rows("classes")]
            raise InputError(f'There is no result for a class "{name}". {suggest(name, known)}')
        return found[0]

    def detail(self, name: str) -> Row:
        """The part of a class's current result that has no columns of its own."""
        result, head = tables.class_results.c, tables.heads.c
        current = head.asset_class == name, result.asset_class == name, result.run_id == head.run_id
        query = sa.select(result.detail).where(*current)
        return json.loads(self.connection.execute(query).scalar_one())

    def one_asset(self, asset_class: str, asset_id: str) -> Row:
        if not (found := self.rows("recommendations", asset_class=asset_class, asset_id=asset_id)):
            raise InputError(f'{asset_class} has no recommendation for an asset "{asset_id}".')
        return found[0]

    def find(self, name: str, asset_class: str | None = None) -> list[Row]:
        """The assets that a name, or CLASS/ID, stands for. None if it is the name of a class."""
        self.require_run()
        classes = [row["asset_class"] for row in self.rows("classes")]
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
        """The day on which the views judge what is due."""
        return self.require_run()["as_of"].date()

    def due_now(self, limit: int | None = None) -> list[Row]:
        return self.rows("recommendations", limit, effective_action="replace_now")

    def bad_actors(self, name: str) -> list[Row]:
        """The costliest first."""
        query = self._select("recommendations", asset_class=name, bad_actor=True)
        return self.all(query.order_by(ASSETS.excess_cost_per_year.desc().nulls_last(), *BY_NAME))

    def due_soon(self, until: dt.date, limit: int) -> list[Row]:
        query = sa.select(VIEWS["recommendations"]).where(
            ~IS_DUE, ASSETS.effective_due_date <= until
        )
        return self.all(query.order_by(*BY_URGENCY).limit(limit))

    def tally(self, until: dt.date, only: str | None = None) -> dict[str, Row]:
        """By class: assets that are due now, due by `until`, to be looked at again, and unseen."""

        def counting(condition: sa.ColumnElement) -> sa.ColumnElement:
            return sa.func.count(sa.case((condition, 1)))

        query = sa.select(
            ASSETS.asset_class,
            sa.func.max(sa.case((IS_DUE, ASSETS.cost_of_waiting))).label("dearest"),
            counting(IS_DUE).label("overdue"),
            counting(~IS_DUE & (ASSETS.effective_due_date <= until)).label("due_soon"),
            counting(ASSETS.needs_review).label("needs_review"),
            counting(IS_DUE & ASSETS.review_decision.is_(None)).label("unreviewed"),
        )
        # These tests are cheap, and spare most assets the costly ones.
        near = (ASSETS.due_date <= until) | (ASSETS.action == "replace_now")
        query = query.where(near | ASSETS.review_decision.is_not(None))
        query = query if only is None else query.where(ASSETS.asset_class == only)
        return {row["asset_class"]: row for row in self.all(query.group_by(ASSETS.asset_class))}

    def jobs_by_day(self, until: dt.date) -> Sequence[sa.Row]:
        """The day, and how many jobs that are not due yet fall on it."""
        due = ASSETS.effective_due_date
        query = sa.select(due, sa.func.count()).where(~IS_DUE, due <= until).group_by(due)
        return self.connection.execute(query).all()

    def past(self, asset_class: str, asset_id: str, limit: int = 20) -> list[Row]:
        """An asset's policy, action, time and date in each run, the newest first."""
        rows = list(islice(past_advice(self.connection, asset_class, asset_id), limit))
        runs = tables.runs.c
        query = sa.select(runs.id, runs.as_of).where(runs.id.in_([row["run_id"] for row in rows]))
        days = dict(map(tuple, self.connection.execute(query)))
        return [row | {"as_of": days[row["run_id"]]} for row in rows]

    def currency(self) -> str | None:
        """That of the newest result."""
        classes = VIEWS["classes"].c
        return self.connection.scalar(
            sa.select(classes.currency).order_by(classes.run_id.desc()).limit(1)
        )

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
