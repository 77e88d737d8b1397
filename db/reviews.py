"""Writes what people decide and plan. Decisions are only ever added."""

import datetime as dt

from ..config.errors import InputError, suggest
from ..config.zones import utc_now
from ..planning.plan import Plan
from . import tables
from .bulk import insert_rows
from .database import Database
from .results import Results
from .to_rows import plan_head

DECISIONS = ("accept", "override", "reject")


def add_decision(
    database: Database,
    asset_class: str,
    asset_id: str | None,
    decision: str,
    reviewer: str,
    note: str = "",
    policy: str | None = None,
    due_date: str | None = None,
    seen_run: int | None = None,
) -> None:
    """Record a decision on one asset, or with no `asset_id` on a whole class.

    `seen_run` is the run whose result the reviewer had in front of them, if that is known.
    """
    if decision not in DECISIONS:
        raise InputError(f'"{decision}" is not a decision. {suggest(decision, DECISIONS)}')
    if not reviewer.strip():
        raise InputError("A decision needs the name of the person who makes it.")
    if len(reviewer) > 200 or len(note) > 10_000 or "\0" in reviewer + note:
        raise InputError(
            "A name is plain text of up to 200 characters, and a note of up to 10,000."
        )
    if (decision == "override") != bool(policy or due_date):
        raise InputError("An override needs a policy or a date, and only an override takes them.")
    try:
        date = dt.date.fromisoformat(due_date) if due_date else None
    except ValueError:
        raise InputError(f'The date is "{due_date}". Write it as 2024-03-31.') from None
    with database.write() as connection:
        results = Results(connection)
        seen = results.one_class(asset_class)
        as_of = seen["as_of"].date()
        if seen_run is not None and seen["run_id"] != seen_run:
            raise InputError(
                "A new run has changed this result. Reload the page, and decide again."
            )
        priced = [row["policy"] for row in results.rows("policies", asset_class=asset_class)]
        if policy and policy not in (priced := list(dict.fromkeys([*priced, "run_to_failure"]))):
            raise InputError(
                f'{asset_class} has no costs for a policy "{policy}". {suggest(policy, priced)}'
            )
        if asset_id is not None:
            seen = results.one_asset(asset_class, asset_id)
        entry = {
            "asset_class": asset_class,
            "asset_id": asset_id,
            "decision": decision,
            "reviewer": reviewer.strip(),
            "note": note.strip() or None,
            "policy": policy or None,
            "due_date": date,
            "decided_at": utc_now(),
            "seen_as_of": as_of,
            "seen_policy": seen["policy"],
            "seen_replace_at": seen["replace_at"],
            "seen_action": seen.get("action"),
            "seen_age": seen.get("current_age"),
        }
        connection.execute(tables.decisions.insert().values(entry))


def add_plan(database: Database, plan: Plan) -> None:
    with database.write() as connection:
        insert = tables.plans.insert().values(plan_head(plan) | {"made_at": utc_now()})
        number = connection.scalar(insert.returning(tables.plans.c.id))
        rows = [row._asdict() | {"plan_id": number} for row in plan.rows]
        insert_rows(connection, tables.plan_rows, rows)
