"""The tables as they are today. Any change here needs a migration."""

import sqlalchemy as sa
from sqlalchemy import BigInteger, Boolean, Column, Date, DateTime, Double, Integer, Text

metadata = sa.MetaData()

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
    sa.Index("ix_events_class", "asset_class"),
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
    sa.Index("ix_readings_class", "asset_class"),
)

INPUTS = {table.name: table for table in (lifetimes, events, assets, classes, readings)}

runs = sa.Table(
    "runs",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("status", Text),
    Column("version", Text),
    Column("fingerprint", Text),
    Column("settings", Text),
    Column("message", Text),
    Column("classes_computed", BigInteger),
    Column("classes_unchanged", BigInteger),
    Column("classes_failed", BigInteger),
    Column("all_classes", Boolean),
    Column("started_at", DateTime),
    Column("finished_at", DateTime),
    Column("as_of", DateTime),
    Column("settings_home", Text),  # a hash of the database that the settings file names
    Column("imports_seen", Text),  # a hash of the imported files, as the run read them
    Column("entry_seen", Integer),
    Column("change_seen", Integer),
    sqlite_autoincrement=True,
)

PUBLISHED = ("finished", "partial")  # the statuses of runs that have results

# Which run's result is current for each class. Publishing is a change of these rows.
# `checked_by` is the last run that looked at the class, and `error` why that one failed.
heads = sa.Table(
    "heads",
    metadata,
    Column("asset_class", Text, primary_key=True),
    Column("run_id", Integer),
    Column("checked_by", Integer, nullable=False),
    Column("error", Text),
)

# A row with `removed` records that the class left the records in that run.
class_results = sa.Table(
    "class_results",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("unit", Text),
    Column("policy", Text),
    Column("reason", Text),
    Column("confidence", Text),
    Column("confidence_reason", Text),
    Column("lifetime_source", Text),
    Column("condition_basis", Text),
    Column("fingerprint", Text),
    Column("detail", Text),
    Column("replace_at", Double),
    Column("replace_at_lower", Double),
    Column("replace_at_upper", Double),
    Column("cost_rate", Double),
    Column("saving", Double),
    Column("saving_lower", Double),
    Column("saving_upper", Double),
    Column("probability_of_saving", Double),
    Column("other_distribution_excess", Double),
    Column("saving_per_year", Double),
    Column("current_interval", Double),
    Column("saving_over_current_per_year", Double),
    Column("preventive_cost", Double),
    Column("failure_cost", Double),
    Column("cost_ratio", Double),
    Column("cost_ratio_lower", Double),
    Column("cost_ratio_upper", Double),
    Column("life_fraction", Double),
    Column("failure_probability", Double),
    Column("condition_limit", Double),
    Column("break_even_monitoring_cost", Double),
    Column("within_1_percent_from", Double),
    Column("within_1_percent_to", Double),
    Column("within_5_percent_from", Double),
    Column("within_5_percent_to", Double),
    Column("oldest_age", Double),
    Column("laplace_statistic", Double),
    Column("n_assets", BigInteger),
    Column("n_failures", BigInteger),
    Column("removed", Boolean),
    Column("as_of", DateTime),
    Column("expected_saving", Double),
    Column("expected_saving_per_year", Double),
    Column("records_end", Date),
    Column("observed_failures_per_year", Double),
    Column("expected_failures_per_year", Double),
    Column("currency", Text),
    Column("current_policy", Text),
    Column("current_practice", Text),
    Column("current_cost_rate", Double),
    Column("current_cost_per_year", Double),
    Column("spent_rate", Double),
    Column("spent_per_year", Double),
    Column("expected_saving_over_current", Double),
    Column("expected_saving_over_current_per_year", Double),
    Column("saving_over_current_per_year_lower", Double),
    Column("saving_over_current_per_year_upper", Double),
    Column("catch_up_cost", Double),
    Column("payback_years", Double),
    sa.Index("ix_class_results_result", "asset_class", "run_id"),
)

fits = sa.Table(
    "fits",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("distribution", Text),
    Column("shape_source", Text),
    Column("selected", Boolean),
    Column("shape", Double),
    Column("scale", Double),
    Column("shape_lower", Double),
    Column("shape_upper", Double),
    Column("scale_lower", Double),
    Column("scale_upper", Double),
    Column("b10", Double),
    Column("b10_lower", Double),
    Column("b10_upper", Double),
    Column("mean_life", Double),
    Column("log_likelihood", Double),
    Column("aic", Double),
    Column("own_shape", Double),
    Column("own_scale", Double),
    Column("n_failures", BigInteger),
    Column("n_censored", BigInteger),
    Column("threshold", Double),
    Column("early_shape", Double),
    Column("early_scale", Double),
    Column("early_share", Double),
    sa.Index("ix_fits_result", "asset_class", "run_id"),
)

mode_fits = sa.Table(
    "mode_fits",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("failure_mode", Text),
    Column("distribution", Text),
    Column("used", Boolean),
    Column("shape", Double),
    Column("scale", Double),
    Column("shape_lower", Double),
    Column("shape_upper", Double),
    Column("scale_lower", Double),
    Column("scale_upper", Double),
    Column("b10", Double),
    Column("b10_lower", Double),
    Column("b10_upper", Double),
    Column("mean_life", Double),
    Column("n_failures", BigInteger),
    sa.Index("ix_mode_fits_result", "asset_class", "run_id"),
)

policy_results = sa.Table(
    "policy_results",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("policy", Text),
    Column("rule", Text),
    Column("recommended", Boolean),
    Column("replace_at", Double),
    Column("cost_rate", Double),
    Column("failure_rate", Double),
    Column("planned_rate", Double),
    Column("saving", Double),
    Column("failure_share", Double),
    Column("purchase_age", Double),
    Column("timing", Text),
    Column("job_cost", Double),
    Column("days_to_block", Double),
    sa.Index("ix_policy_results_result", "asset_class", "run_id"),
)

sensitivity = sa.Table(
    "sensitivity",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("shape_basis", Text),
    Column("condition_basis", Text),
    Column("assumed_shape", Double),
    Column("assumed_cost_ratio", Double),
    Column("replace_at", Double),
    Column("excess_cost", Double),
    Column("condition_saving", Double),
    Column("condition_wins", Boolean),
    Column("note", Text),
    sa.Index("ix_sensitivity_result", "asset_class", "run_id"),
)

recommendations = sa.Table(
    "recommendations",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("asset_id", Text),
    Column("policy", Text),
    Column("action", Text),
    Column("reason", Text),
    Column("location", Text),
    Column("replace_at", Double),
    Column("current_age", Double),
    Column("cost_rate", Double),
    Column("saving", Double),
    Column("failure_risk", Double),
    Column("risk_30_days", Double),
    Column("remaining_life", Double),
    Column("cost_of_waiting", Double),
    Column("usage_per_day", Double),
    Column("predicted_failure_age", Double),
    Column("predicted_failure_lower", Double),
    Column("own_preventive_cost", Double),
    Column("own_failure_cost", Double),
    Column("own_block_cost", Double),
    Column("own_repair_cost", Double),
    Column("due_date", Date),
    Column("fitted_on", Date),
    Column("age_estimated", Boolean),
    Column("expected_saving_over_current_per_year", Double),
    Column("catch_up_cost", Double),
    Column("days_overdue", Double),
    Column("job_cost", Double),
    Column("job_id", Text),
    sa.Index("ix_recommendations_result", "asset_class", "run_id"),
)

# Findings about the input as a whole are kept under the class name "", with `about_class`.
findings = sa.Table(
    "findings",
    metadata,
    Column("run_id", Integer, nullable=False),
    Column("asset_class", Text, nullable=False),
    Column("about_class", Text),
    Column("asset_id", Text),
    Column("code", Text),
    Column("severity", Text),
    Column("message", Text),
    sa.Index("ix_findings_result", "asset_class", "run_id"),
)

RESULTS = (class_results, fits, mode_fits, policy_results, sensitivity, recommendations, findings)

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
    sqlite_autoincrement=True,
)
