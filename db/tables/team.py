"""What people decide and enter, and how the plant's notices and server are reached."""

import sqlalchemy as sa
from sqlalchemy import Column, Date, DateTime, Double, Integer, Text

from .schema import metadata

# The address of the Prefect server that `wearout serve` started, so that imports can reach it.
listeners = sa.Table(
    "listeners",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("api_url", Text),
    sqlite_autoincrement=True,
)

# One row, which tells this database from another at the same address on another machine.
plant = sa.Table("wearout_plant", metadata, Column("id", Text, primary_key=True))

# What each receiver of notices was last told, as JSON. A receiver is a hash of its URL.
told = sa.Table(
    "wearout_told",
    metadata,
    Column("receiver", Text, primary_key=True),
    Column("state", Text, nullable=False),
)

# Append-only. The `seen_` columns hold the recommendation as the reviewer saw it.
decisions = sa.Table(
    "decisions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("decision", Text),
    Column("reviewer", Text),
    Column("note", Text),
    Column("policy", Text),
    Column("seen_policy", Text),
    Column("seen_action", Text),
    Column("seen_replace_at", Double),
    Column("seen_age", Double),
    Column("due_date", Date),
    Column("seen_as_of", Date),
    Column("decided_at", DateTime),
    sqlite_autoincrement=True,
)

# The parts that were in place when a decision set a date for them.
dated_parts = sa.Table(
    "wearout_dated_parts",
    metadata,
    Column("decision_id", Integer, primary_key=True),
    Column("asset_id", Text, primary_key=True),
    Column("job_id", Text),
    Column("fitted_on", Date),
)

# Jobs that people record. Append-only: a row with `undoes` takes back the row of that id.
entries = sa.Table(
    "wearout_entries",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text, nullable=False),
    Column("event", Text),
    Column("date", Date),
    Column("meter", Double),
    Column("cost", Double),
    Column("known", Text),  # as `Entry.known`, in JSON
    Column("author", Text, nullable=False),
    Column("made_at", DateTime, nullable=False),
    Column("undoes", Integer),
    sqlite_autoincrement=True,
)

# Settings changed in the pages, append-only as above. Rules and the currency have no class.
changes = sa.Table(
    "wearout_changes",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("asset_class", Text),
    Column("setting", Text, nullable=False),
    Column("value", Text),  # JSON
    Column("author", Text, nullable=False),
    Column("made_at", DateTime, nullable=False),
    Column("undoes", Integer),
    sqlite_autoincrement=True,
)
