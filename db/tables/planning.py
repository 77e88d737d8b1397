"""Plans. All but `plans` hold only the rows of the last one."""

import sqlalchemy as sa
from sqlalchemy import BigInteger, Boolean, Column, Date, DateTime, Double, Integer, Text

from .schema import metadata

# No class means the whole fleet, and no month the whole horizon.
plan_rows = sa.Table(
    "plan_rows",
    metadata,
    Column("plan_id", Integer, nullable=False),
    Column("asset_class", Text),
    Column("month", Date),
    Column("planned", Double),
    Column("planned_lower", Double),
    Column("planned_upper", Double),
    Column("failures", Double),
    Column("failures_lower", Double),
    Column("failures_upper", Double),
    Column("spares", Double),
    Column("spares_lower", Double),
    Column("spares_upper", Double),
    Column("spend", Double),
    Column("spend_lower", Double),
    Column("spend_upper", Double),
    Column("planned_spend", Double),
    Column("planned_hours", Double),
    Column("present_value", Double),
)

plans = sa.Table(
    "plans",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("run_id", BigInteger),
    Column("decision_id", BigInteger),
    Column("months", BigInteger),
    Column("left_out", Text),
    Column("start", Date),
    Column("made_at", DateTime),
    Column("budget", Double),
    Column("hours", Double),
    Column("delay_cost", Double),
    Column("gap", Double),
    Column("done_cost", Double),
    Column("done_hours", Double),
    Column("by_hand", Boolean),
    Column("more_buys", Text),
    Column("notes", Text),  # JSON
    sqlite_autoincrement=True,
)

schedule = sa.Table(
    "wearout_schedule",
    metadata,
    Column("plan_id", Integer, nullable=False),
    Column("asset_class", Text),
    Column("asset_id", Text),
    Column("due_date", Date),
    Column("scheduled_date", Date),
    Column("cost", Double),
    Column("hours", Double),
    Column("delay_cost", Double),
    Column("reason", Text),
    Column("job_id", Text),
    sa.Index("ix_wearout_schedule_class", "asset_class"),
)

spares = sa.Table(
    "wearout_spares",
    metadata,
    Column("plan_id", Integer, nullable=False),
    Column("asset_class", Text),
    Column("stock", BigInteger),
    Column("fill_rate", Double),
    Column("demand_per_year", Double),
    Column("stock_for_failures", BigInteger),
    Column("failure_fill_rate", Double),
    Column("failures_per_year", Double),
    Column("planned_per_year", Double),
    Column("poisson_stock", BigInteger),
    Column("lead_time", Double),
    Column("target_fill_rate", Double),
    Column("units", BigInteger),
)

budget_curve = sa.Table(
    "wearout_budget_curve",
    metadata,
    Column("plan_id", Integer, nullable=False),
    Column("budget", Double),
    Column("hours", Double),
    Column("failures", Double),
    Column("total_cost", Double),
    Column("delay_cost", Double),
    Column("jobs_put_off", BigInteger),
)
