"""Writes what people decide and plan. Decisions are only ever added."""

import datetime as dt
from collections.abc import Sequence

import sqlalchemy as sa

from ..config.errors import InputError, suggest
from ..config.zones import parse_day, utc_now
from . import tables
from .bulk import insert_rows
from .database import Database
from .results import Results, Row

DECISIONS = ("accept", "override", "reject")
_FURTHEST = dt.timedelta(50 * 365)  # a later date is a slip in the year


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
    today: dt.date | None = None,
) -> int:
    """Record a decision on one asset, or with no `asset_id` on a whole class. Returns its id.

    `seen_run` is the run whose result the reviewer had in front of them, if that is known.
    """
    if decision not in DECISIONS:
        raise InputError(f'"{decision}" is not a decision. {suggest(decision, DECISIONS)}')
    _require_signature(reviewer, note)
    if (decision == "override") != bool(policy or due_date):
        raise InputError("An override needs a policy or a date, and only an override takes them.")
    date = parse_day(due_date, "The date") if due_date else None
    with database.write() as connection:
        results = Results(connection)
        seen = results.one_class(asset_class)
        _require_run(seen, seen_run)
        as_of = seen["as_of"].date()
        if date:  # results for a chosen day are reviewed as of that day
            is_now = today and results.detail(asset_class)["as_of_is_now"]
            _require_ahead(date, max(as_of, today) if today and is_now else as_of)
        priced = [row["policy"] for row in results.rows("policies", asset_class=asset_class)]
        if policy and policy not in (priced := list(dict.fromkeys([*priced, "run_to_failure"]))):
            raise InputError(
                f'{asset_class} has no costs for a policy "{policy}". {suggest(policy, priced)}'
            )
        if asset_id is not None:
            seen = results.one_asset(asset_class, asset_id)
        own = {"decision": decision, "policy": policy or None, "due_date": date}
        number = _insert(connection, seen, as_of, reviewer, note, own)
        if date:
            names, asked = ("asset_id", "job_id", "fitted_on"), {"asset_id": asset_id}
            parts = results.columns("recommendations", names, asset_class=asset_class, **asked)
            rows = [part._asdict() | {"decision_id": number} for part in parts]
            insert_rows(connection, tables.dated_parts, rows)
        return number


def accept_assets(
    database: Database, assets: Sequence[tuple[str, str, int]], reviewer: str, note: str = ""
) -> int:
    """Each is a class, an id and the run that was seen. Returns how many were accepted.

    An override or a rejection is someone's considered word, so those assets are left as they are.
    """
    _require_signature(reviewer, note)
    with database.write() as connection:
        results, accepted = Results(connection), 0
        for name, asset_id, seen_run in dict.fromkeys(assets):
            _require_run(seen := results.one_asset(name, asset_id), seen_run)
            if seen["review_decision"] in (None, "accept"):
                as_of = results.one_class(name)["as_of"].date()
                _insert(connection, seen, as_of, reviewer, note, {"decision": "accept"})
                accepted += 1
        return accepted


def _require_signature(reviewer: str, note: str) -> None:
    if not reviewer.strip():
        raise InputError("A decision needs the name of the person who makes it.")
    if len(reviewer) > 200 or len(note) > 10_000 or "\0" in reviewer + note:
        raise InputError(
            "A name is plain text of up to 200 characters, and a note of up to 10,000."
        )


def _require_run(seen: Row, seen_run: int | None) -> None:
    if seen_run is not None and seen["run_id"] != seen_run:
        raise InputError("A new run has changed this result. Look at it again, and then decide.")


def _require_ahead(date: dt.date, today: dt.date) -> None:
    if date < today:
        raise InputError(
            f"The date is {date}, which is past. Give {today} or later, or if the job is done, "
            "record it."
        )
    if date - today > _FURTHEST:
        raise InputError(f"The date is {date}, which is over 50 years away. Check the year.")


def _insert(
    connection: sa.Connection, seen: Row, as_of: dt.date, reviewer: str, note: str, own: Row
) -> int:
    entry = own | {
        "asset_class": seen["asset_class"],
        "asset_id": seen.get("asset_id"),
        "reviewer": reviewer.strip(),
        "note": note.strip() or None,
        "decided_at": utc_now(),
        "seen_as_of": as_of,
        "seen_policy": seen["policy"],
        "seen_replace_at": seen["replace_at"],
        "seen_action": seen.get("action"),
        "seen_age": seen.get("current_age"),
    }
    insert = tables.decisions.insert().values(entry).returning(tables.decisions.c.id)
    return connection.execute(insert).scalar_one()
