"""Attributes and signals in the records, their effects, and each asset's own life."""

from importlib import import_module

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

# Alembic loads this file by its path, so a relative import would not work.
first = import_module("wearout.db.migrations.versions.r0001_first_tables")
second = import_module("wearout.db.migrations.versions.r0002_coverage")
fourth = import_module("wearout.db.migrations.versions.r0004_teamwork")

Columns = dict[str, type[sa.types.TypeEngine]]

ADDED: dict[str, Columns] = {
    "lifetimes": {"attributes": sa.Text},
    "events": {"attributes": sa.Text},
    "assets": {"attributes": sa.Text},
    "readings": {"signal": sa.Text},
    "class_results": {"position_variance": sa.Double, "path_model": sa.Text},
    "fits": {"pooled_shape": sa.Double, "pooled_scale": sa.Double},
    "recommendations": {
        "life_ratio": sa.Double,
        "bad_actor": sa.Boolean,
        "excess_cost_per_year": sa.Double,
    },
}

# By the name of its view.
CREATED: dict[str, tuple[str, Columns]] = {
    "current_effects": (
        "wearout_effects",
        {
            "covariate": sa.Text,
            "level": sa.Text,
            "against": sa.Text,
            "coefficient": sa.Double,
            "life_ratio": sa.Double,
            "life_ratio_lower": sa.Double,
            "life_ratio_upper": sa.Double,
            "step": sa.Double,
            "used": sa.Boolean,
            "summary": sa.Text,
            "why_unused": sa.Text,
        },
    ),
    "current_signals": (
        "wearout_signals",
        {
            "signal": sa.Text,
            "used": sa.Boolean,
            "weight": sa.Double,
            "direction": sa.Text,
            "why_unused": sa.Text,
        },
    ),
}


def listed(*names: str) -> str:
    return "".join(f", t.{name}" for name in names)


def widened(is_sqlite: bool) -> dict[str, str]:
    views = {}
    for view in ("current_classes", "current_fits"):
        table, end = second.WIDENED[view]
        added = listed(*second.ADDED[table], *ADDED[table])
        views[view] = first.VIEWS[view].replace(end, added + end)
    end = "\nFROM recommendations t"
    assets = fourth.recommendations(is_sqlite).replace(end, listed(*ADDED["recommendations"]) + end)
    # The time of another policy is the typical asset's, so it is scaled to this one's life.
    assets = assets.replace("(p.replace_at + ", "(p.replace_at * COALESCE(t.life_ratio, 1) + ")
    return views | {"current_recommendations": assets}


def upgrade() -> None:
    for table, columns in ADDED.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind()))
    for view, (table, columns) in CREATED.items():
        op.create_table(
            table,
            sa.Column("run_id", sa.Integer, nullable=False),
            sa.Column("asset_class", sa.Text, nullable=False),
            *(sa.Column(name, kind()) for name, kind in columns.items()),
        )
        op.create_index(f"ix_{table}_result", table, ["asset_class", "run_id"])
        op.execute(
            f"CREATE VIEW {view} AS SELECT t.run_id, t.asset_class{listed(*columns)}, "
            f"{first.STALE} FROM {table} t {first.CURRENT}"
        )
    is_sqlite = op.get_bind().dialect.name == "sqlite"
    for view, query in widened(is_sqlite).items():
        if is_sqlite:
            op.execute(f"DROP VIEW {view}")
            op.execute(f"CREATE VIEW {view} AS {query}")
        else:  # new columns go last, so the grants and users' views on this one are kept
            op.execute(f"CREATE OR REPLACE VIEW {view} AS {query}")
