"""History as what changed. Stored runs stay as they are, and are read beside it."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "wearout_history",
        sa.Column("run_id", sa.Integer, nullable=False),
        sa.Column("asset_class", sa.Text, nullable=False),
        sa.Column("policy", sa.Text),
        sa.Column("replace_at", sa.Double),
        sa.Column("cost_rate", sa.Double),
        sa.Column("saving", sa.Double),
        sa.Column("confidence", sa.Text),
        sa.Column("n_failures", sa.BigInteger),
        sa.Column("preventive_cost", sa.Double),
        sa.Column("failure_cost", sa.Double),
        sa.Column("base_run", sa.Integer),
        sa.Column("assets", sa.LargeBinary),
    )
    op.create_index("ix_wearout_history_result", "wearout_history", ["asset_class", "run_id"])
    # Most plants have no order that rules put in a class, and can then read one class by itself.
    ruled = sa.text("wording IS NOT NULL")
    op.create_index(
        "ix_wearout_events_ruled",
        "events",
        ["import_id"],
        sqlite_where=ruled,
        postgresql_where=ruled,
    )
    op.create_index("ix_wearout_schedule_class", "wearout_schedule", ["asset_class"])
