"""The imported records."""

import sqlalchemy as sa
from sqlalchemy import BigInteger, Column, DateTime, Double, Integer, Text

from .schema import metadata

_RULED = sa.text("wording IS NOT NULL")

# A file, or the rows last pulled from a source. An id is never given out twice, even once pruned.
imports = sa.Table(
    "imports",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text),
    Column("kind", Text),
    Column("origin", Text),
    Column("digest", Text),
    Column("file_digest", Text),
    Column("n_rows", BigInteger),
    Column("n_rejected", BigInteger),
    Column("imported_at", DateTime),
    Column("signature", Text),  # of its columns. Release 0001 stored none
    Column("currency", Text),  # that its costs name
    Column("answers", Text),  # the flags that it was read with, as JSON
    Column("yardstick", Text),  # of a source: what the next pull is measured against, as JSON
    sqlite_autoincrement=True,
)

rejected_rows = sa.Table(
    "rejected_rows",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text),
    Column("asset_id", Text),
    Column("message", Text),
)

# What the reader had to doubt in an import. Each run reports it.
import_findings = sa.Table(
    "import_findings",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("asset_class", Text),
    Column("code", Text, nullable=False),
    Column("message", Text, nullable=False),
)

# These undo the same orders in earlier imports.
cancelled_orders = sa.Table(
    "cancelled_orders",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("asset_id", Text, nullable=False),
    Column("order_id", Text, nullable=False),
)

lifetimes = sa.Table(
    "lifetimes",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("status", Text),
    Column("failure_mode", Text),
    Column("age", Double),
    Column("entry_age", Double),
    Column("age_lower", Double),
    Column("count", Double),
    Column("cost", Double),
    Column("installed_at", DateTime),
    Column("ended_at", DateTime),
    Column("age_unit", Text),
    Column("date_step", Double),
    Column("in_utc", Text),
    Column("location", Text),
    Column("attributes", Text),  # JSON
    sa.Index("ix_lifetimes_class", "asset_class"),
)

# An order that is left to the rules has "" for its class, or no event.
events = sa.Table(
    "events",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("event", Text),
    Column("failure_mode", Text),
    Column("order_id", Text),
    Column("meter", Double),
    Column("cost", Double),
    Column("date", DateTime),
    Column("age_unit", Text),
    Column("date_step", Double),
    Column("wording", Text),
    Column("in_utc", Text),
    Column("location", Text),
    Column("attributes", Text),  # JSON
    sa.Index("ix_events_class", "asset_class"),
    sa.Index("ix_wearout_events_ruled", "import_id", sqlite_where=_RULED, postgresql_where=_RULED),
)

assets = sa.Table(
    "assets",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("location", Text),
    Column("preventive_cost", Double),
    Column("failure_cost", Double),
    Column("block_cost", Double),
    Column("repair_cost", Double),
    Column("usage_per_day", Double),
    Column("installed_at", DateTime),
    Column("asset_status", Text),
    Column("in_utc", Text),
    Column("attributes", Text),  # JSON
    Column("planned_hours", Double),
    sa.Index("ix_assets_class", "asset_class"),
)

classes = sa.Table(
    "classes",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("unit", Text),
    Column("distribution", Text),
    Column("family", Text),
    Column("preventive_cost", Double),
    Column("failure_cost", Double),
    Column("block_cost", Double),
    Column("repair_cost", Double),
    Column("min_saving", Double),
    Column("shape", Double),
    Column("usage_per_day", Double),
    Column("current_interval", Double),
    Column("observed_from", DateTime),
    Column("last_block", DateTime),
    Column("observed_until", DateTime),
    Column("all_failed", Text),
    Column("ages", Text),
    Column("same_job_days", Double),
    Column("current_policy", Text),
    Column("new_unit_price", Double),
    Column("repair_horizon", Double),
    Column("merge_ids", Text),
    Column("in_utc", Text),
    Column("discount_rate", Double),
    Column("planned_hours", Double),
    Column("spare_lead_time", Double),
    Column("fill_rate", Double),
    sa.Index("ix_classes_class", "asset_class"),
)

readings = sa.Table(
    "readings",
    metadata,
    Column("import_id", Integer, nullable=False),
    Column("line", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("value", Double),
    Column("age", Double),
    Column("date", DateTime),
    Column("age_unit", Text),
    Column("in_utc", Text),
    Column("signal", Text),
    sa.Index("ix_readings_class", "asset_class"),
)

INPUTS = {table.name: table for table in (lifetimes, events, assets, classes, readings)}
