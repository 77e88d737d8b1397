"""A version table of our own, the plant's id, zones of stored times, and what has been told."""

import json
import uuid

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

DATES = {
    "lifetimes": ("installed_at", "ended_at"),
    "events": ("date",),
    "assets": ("installed_at",),
    "classes": ("observed_from", "last_block", "observed_until"),
    "readings": ("date",),
}


def upgrade() -> None:
    op.create_table("wearout_plant", sa.Column("id", sa.Text, primary_key=True))
    op.execute(f"INSERT INTO wearout_plant VALUES ('{uuid.uuid4().hex}')")
    op.create_table(
        "wearout_told",
        sa.Column("receiver", sa.Text, primary_key=True),
        sa.Column("state", sa.Text, nullable=False),
    )
    op.add_column("imports", sa.Column("yardstick", sa.Text))
    op.add_column("runs", sa.Column("settings_home", sa.Text))
    for table in DATES:
        op.add_column(table, sa.Column("in_utc", sa.Text))
    _mark_utc(op.get_bind())


def _mark_utc(connection: sa.Connection) -> None:
    """Under a time zone, a column that had any time of day was stored in UTC.

    The zone of an import was its flag, or else the setting, which the nearest run has kept.
    """
    runs = connection.exec_driver_sql("SELECT started_at, settings FROM runs ORDER BY id").all()
    query = "SELECT id, name, kind, origin, imported_at, answers FROM imports"
    for entry in connection.exec_driver_sql(query).all():
        nearest = [run for run in runs if run.started_at >= entry.imported_at] or runs[-1:]
        settings = json.loads(nearest[0].settings or "{}") if nearest else {}
        own = json.loads(entry.answers or "{}")
        if entry.origin == "source":
            own = settings.get("sources", {}).get(entry.name.removeprefix("source "), {})
        if not (own.get("timezone") or settings.get("timezone")):
            continue
        rows = f"import_id = {entry.id}"
        timed = [
            field
            for field in DATES[entry.kind]
            if connection.exec_driver_sql(
                f"SELECT 1 FROM {entry.kind} WHERE {rows} "
                f"AND SUBSTR(CAST({field} AS TEXT), 12, 8) <> '00:00:00' LIMIT 1"
            ).first()
        ]
        if timed:
            op.execute(f"UPDATE {entry.kind} SET in_utc = '{' '.join(timed)}' WHERE {rows}")
