"""Discounting, crew hours, the schedule within a plan's limits, and spares."""

from importlib import import_module

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

# Alembic loads this file by its path, so a relative import would not work.
first = import_module("wearout.db.migrations.versions.r0001_first_tables")
fifth = import_module("wearout.db.migrations.versions.r0005_own_lives")

Columns = dict[str, type[sa.types.TypeEngine]]


def _numbers(names: str) -> Columns:
    return dict.fromkeys(names.split(), sa.Double)


ADDED: dict[str, Columns] = {
    "assets": _numbers("planned_hours"),
    "classes": _numbers("discount_rate planned_hours spare_lead_time fill_rate"),
    "class_results": _numbers("discount_rate"),
    "recommendations": _numbers("job_hours") | {"in_service": sa.Boolean},
    "plan_rows": _numbers("planned_spend planned_hours present_value"),
    "plans": _numbers("budget hours delay_cost gap done_cost done_hours")
    | {"by_hand": sa.Boolean, "more_buys": sa.Text, "notes": sa.Text},
}

# Each has the view `current_` and its name, and holds only the last plan's rows.
CREATED: dict[str, Columns] = {
    "schedule": {"asset_class": sa.Text, "asset_id": sa.Text}
    | {"due_date": sa.Date, "scheduled_date": sa.Date}
    | _numbers("cost hours delay_cost")
    | {"reason": sa.Text, "job_id": sa.Text},
    "spares": {"asset_class": sa.Text, "stock": sa.BigInteger}
    | _numbers("fill_rate demand_per_year")
    | {"stock_for_failures": sa.BigInteger}
    | _numbers("failure_fill_rate failures_per_year planned_per_year")
    | {"poisson_stock": sa.BigInteger}
    | _numbers("lead_time target_fill_rate")
    | {"units": sa.BigInteger},
    "budget_curve": _numbers("budget hours failures total_cost delay_cost")
    | {"jobs_put_off": sa.BigInteger},
}
_OF_LAST_PLAN = "JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans)"


def _widened(is_sqlite: bool) -> dict[str, str]:
    views, changed = fifth.widened(is_sqlite), {}
    for view, table, end in (
        ("current_classes", "class_results", " FROM class_results t"),
        ("current_recommendations", "recommendations", "\nFROM recommendations t"),
    ):
        changed[view] = views[view].replace(end, fifth.listed(*ADDED[table]) + end)
    return changed | {"current_plan": first.VIEWS["current_plan"]}  # which selects every column


def upgrade() -> None:
    for table, columns in ADDED.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind()))
    for name, columns in CREATED.items():
        op.create_table(
            f"wearout_{name}",
            sa.Column("plan_id", sa.Integer, nullable=False),
            *(sa.Column(column, kind()) for column, kind in columns.items()),
        )
        op.execute(
            f"CREATE VIEW current_{name} AS SELECT p.run_id, t.plan_id{fifth.listed(*columns)} "
            f"FROM wearout_{name} t {_OF_LAST_PLAN}"
        )
    is_sqlite = op.get_bind().dialect.name == "sqlite"
    for view, query in _widened(is_sqlite).items():
        if is_sqlite:
            op.execute(f"DROP VIEW {view}")
            op.execute(f"CREATE VIEW {view} AS {query}")
        else:  # new columns go last, so the grants and users' views on this one are kept
            op.execute(f"CREATE OR REPLACE VIEW {view} AS {query}")
