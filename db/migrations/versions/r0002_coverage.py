"""What the records cover, more lifetimes, the expected saving, today's practice, and imports."""

from importlib import import_module

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

# Alembic loads this file by its path, so a relative import would not work.
first = import_module("wearout.db.migrations.versions.r0001_first_tables")

ADDED: dict[str, dict[str, type[sa.types.TypeEngine]]] = {
    "imports": {"signature": sa.Text, "currency": sa.Text, "answers": sa.Text},
    "lifetimes": {"age_unit": sa.Text, "date_step": sa.Double},
    "events": {"age_unit": sa.Text, "date_step": sa.Double, "wording": sa.Text},
    "assets": {"installed_at": sa.DateTime, "asset_status": sa.Text},
    "readings": {"age_unit": sa.Text},
    "classes": {
        "observed_until": sa.DateTime,
        "all_failed": sa.Text,
        "ages": sa.Text,
        "same_job_days": sa.Double,
        "current_policy": sa.Text,
        "new_unit_price": sa.Double,
        "repair_horizon": sa.Double,
        "merge_ids": sa.Text,
    },
    "class_results": {
        "expected_saving": sa.Double,
        "expected_saving_per_year": sa.Double,
        "records_end": sa.Date,
        "observed_failures_per_year": sa.Double,
        "expected_failures_per_year": sa.Double,
        "currency": sa.Text,
        "current_policy": sa.Text,
        "current_practice": sa.Text,
        "current_cost_rate": sa.Double,
        "current_cost_per_year": sa.Double,
        "spent_rate": sa.Double,
        "spent_per_year": sa.Double,
        "expected_saving_over_current": sa.Double,
        "expected_saving_over_current_per_year": sa.Double,
        "saving_over_current_per_year_lower": sa.Double,
        "saving_over_current_per_year_upper": sa.Double,
        "catch_up_cost": sa.Double,
        "payback_years": sa.Double,
    },
    "fits": {
        "threshold": sa.Double,
        "early_shape": sa.Double,
        "early_scale": sa.Double,
        "early_share": sa.Double,
    },
    "recommendations": {
        "age_estimated": sa.Boolean,
        "expected_saving_over_current_per_year": sa.Double,
        "catch_up_cost": sa.Double,
    },
    "sensitivity": {"note": sa.Text},
}

# Each view, the table that it shows, and the text that ends its list of columns.
WIDENED = {
    "current_classes": ("class_results", " FROM class_results t"),
    "current_fits": ("fits", " FROM fits t"),
    "current_sensitivity": ("sensitivity", " FROM sensitivity t"),
    "current_recommendations": ("recommendations", "\nFROM recommendations t"),
}


def upgrade() -> None:
    op.create_table(
        "import_findings",
        sa.Column("import_id", sa.Integer, nullable=False),
        sa.Column("asset_class", sa.Text),
        sa.Column("code", sa.Text, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
    )
    op.create_table(
        "cancelled_orders",
        sa.Column("import_id", sa.Integer, nullable=False),
        sa.Column("asset_id", sa.Text, nullable=False),
        sa.Column("order_id", sa.Text, nullable=False),
    )
    for table, columns in ADDED.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind()))
    for view, (table, end) in WIDENED.items():
        released = [f"t.{name}" for names, _, _ in first.TABLES[table] for name in names.split()]
        added = "".join(f", t.{name}" for name in ADDED[table])
        query = first.VIEWS[view].replace("t.*", ", ".join(released)).replace(end, added + end)
        if op.get_bind().dialect.name == "sqlite":
            op.execute(f"DROP VIEW {view}")
            op.execute(f"CREATE VIEW {view} AS {query}")
        else:  # new columns go last, so the grants and users' views on this one are kept
            op.execute(f"CREATE OR REPLACE VIEW {view} AS {query}")
