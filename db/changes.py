"""Settings that people change in the pages. They are only ever added, and win over the file."""

import json
from collections.abc import Mapping

import sqlalchemy as sa

from ..config.models import Changes, Rule, Settings
from . import journal
from .database import Database
from .results import Row
from .tables import changes

RULE, CURRENCY = "rule", "currency"


def add_changes(
    database: Database, values: Mapping[str | None, Mapping[str, object]], author: str
) -> None:
    """`values` has JSON by class and key. Rules and the currency stand under no class."""
    journal.checked_name(author)
    with database.write() as connection:
        for name, keys in values.items():
            for key, value in keys.items():
                row = {"asset_class": name, "setting": key, "value": json.dumps(value)}
                journal.append(connection, changes, author, row)


def undo_change(database: Database, number: int, author: str) -> Row:
    with database.write() as connection:
        return journal.undo(
            connection, changes, number, author, ("asset_class", "setting"), "change"
        )


def listed_changes(connection: sa.Connection, asset_class: str | None = None) -> list[Row]:
    """The oldest first, undone or not."""
    rows = journal.rows_of(connection, changes, asset_class=asset_class)
    return [
        {key: value for key, value in row.items() if key != "undoes"}
        | {"value": json.loads(row["value"])}
        for row in rows
    ]


def standing_rules(rows: list[Row]) -> list[Row]:
    """In the order in which they are tried, each with its `rule`."""
    ordered: list[Row] = []
    for row in rows:
        if row["setting"] == RULE and not row["undone_by"]:
            keys = dict(row["value"])
            place = 0 if keys.pop("first", False) else len(ordered)
            ordered.insert(place, row | {"rule": Rule.model_validate(keys)})
    return ordered


def applied(connection: sa.Connection, settings: Settings) -> Settings:
    rows, classes, currency = listed_changes(connection), dict[str, dict[str, object]](), None
    for row in (row for row in rows if not row["undone_by"]):
        if row["asset_class"] is not None:
            classes.setdefault(row["asset_class"], {})[row["setting"]] = row["value"]
        elif row["setting"] == CURRENCY:
            currency = row["value"]
    rules = tuple(row["rule"] for row in standing_rules(rows))
    return settings.with_changes(Changes(classes, rules, currency))


def with_changes(database: Database, settings: Settings) -> Settings:
    with database.read() as connection:
        return applied(connection, settings)
