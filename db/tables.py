"""The tables as they are today. Any change here needs a migration."""

from typing import Any

import sqlalchemy as sa

metadata = sa.MetaData()


def _table(name: str, *parts: Any, **groups: str) -> sa.Table:
    """`groups` lists the optional columns by type, their names separated by spaces."""
    types = {
        "text": sa.Text,
        "real": sa.Double,
        "whole": sa.BigInteger,
        "flag": sa.Boolean,
        "moment": sa.DateTime,
        "day": sa.Date,
    }
    columns = [sa.Column(n, types[kind]()) for kind, names in groups.items() for n in names.split()]
    return sa.Table(name, metadata, *parts, *columns, sqlite_autoincrement=parts[0].name == "id")


def _id() -> sa.Column:
    return sa.Column("id", sa.Integer, primary_key=True)


def _required(name: str, kind: Any = sa.Integer) -> sa.Column:
    return sa.Column(name, kind, nullable=False)


def _input(name: str, **groups: str) -> sa.Table:
    index = sa.Index(f"ix_{name}_class", "asset_class")
    parts = _required("import_id"), _required("line"), _required("asset_class", sa.Text), index
    return _table(name, *parts, **groups)


def _result(name: str, **groups: str) -> sa.Table:
    index = sa.Index(f"ix_{name}_result", "asset_class", "run_id")
    return _table(name, _required("run_id"), _required("asset_class", sa.Text), index, **groups)


# A file, or the rows last pulled from a source.
imports = _table(
    "imports",
    _id(),
    text="name kind origin digest file_digest",
    whole="n_rows n_rejected",
    moment="imported_at",
)
rejected_rows = _table(
    "rejected_rows", _required("import_id"), _required("line"), text="asset_class asset_id message"
)

_COSTS = "preventive_cost failure_cost block_cost repair_cost"
INPUTS = {
    "lifetimes": _input(
        "lifetimes",
        text="asset_id status failure_mode",
        real="age entry_age age_lower count cost",
        moment="installed_at ended_at",
    ),
    "events": _input(
        "events", text="asset_id event failure_mode order_id", real="meter cost", moment="date"
    ),
    "assets": _input("assets", text="asset_id location", real=f"{_COSTS} usage_per_day"),
    "classes": _input(
        "classes",
        text="unit distribution family",
        real=f"{_COSTS} min_saving shape usage_per_day current_interval",
        moment="observed_from last_block",
    ),
    "readings": _input("readings", text="asset_id", real="value age", moment="date"),
}

runs = _table(
    "runs",
    _id(),
    text="status version fingerprint settings message",
    whole="classes_computed classes_unchanged classes_failed",
    flag="all_classes",
    moment="started_at finished_at as_of",
)

PUBLISHED = ("finished", "partial")  # the statuses of runs that have results

# Which run's result is current for each class. Publishing is a change of these rows.
# `checked_by` is the last run that looked at the class, and `error` why that one failed.
heads = _table(
    "heads",
    sa.Column("asset_class", sa.Text, primary_key=True),
    sa.Column("run_id", sa.Integer),
    _required("checked_by"),
    text="error",
)

# A row with `removed` records that the class left the records in that run.
class_results = _result(
    "class_results",
    text="unit policy reason confidence confidence_reason lifetime_source condition_basis "
    "fingerprint detail",
    real="replace_at replace_at_lower replace_at_upper cost_rate saving saving_lower saving_upper "
    "probability_of_saving other_distribution_excess saving_per_year current_interval "
    "saving_over_current_per_year preventive_cost failure_cost cost_ratio cost_ratio_lower "
    "cost_ratio_upper life_fraction failure_probability condition_limit "
    "break_even_monitoring_cost within_1_percent_from "
    "within_1_percent_to within_5_percent_from within_5_percent_to oldest_age laplace_statistic",
    whole="n_assets n_failures",
    flag="removed",
    moment="as_of",
)
_FIT = (
    "shape scale shape_lower shape_upper scale_lower scale_upper b10 b10_lower b10_upper mean_life"
)
fits = _result(
    "fits",
    text="distribution shape_source",
    flag="selected",
    real=f"{_FIT} log_likelihood aic own_shape own_scale",
    whole="n_failures n_censored",
)
mode_fits = _result(
    "mode_fits", text="failure_mode distribution", flag="used", real=_FIT, whole="n_failures"
)
policy_results = _result(
    "policy_results",
    text="policy rule",
    flag="recommended",
    real="replace_at cost_rate failure_rate planned_rate saving failure_share purchase_age",
)
sensitivity = _result(
    "sensitivity",
    text="shape_basis condition_basis",
    real="assumed_shape assumed_cost_ratio replace_at excess_cost condition_saving",
    flag="condition_wins",
)
recommendations = _result(
    "recommendations",
    text="asset_id policy action reason location",
    real="replace_at current_age cost_rate saving failure_risk risk_30_days remaining_life "
    "cost_of_waiting usage_per_day predicted_failure_age predicted_failure_lower "
    "own_preventive_cost own_failure_cost own_block_cost own_repair_cost",
    day="due_date fitted_on",
)
# Findings about the input as a whole are kept under the class name "", with `about_class`.
findings = _result("findings", text="about_class asset_id code severity message")

RESULTS = (class_results, fits, mode_fits, policy_results, sensitivity, recommendations, findings)

# The address of the Prefect server that `wearout serve` started, so that imports can reach it.
listeners = _table("listeners", _id(), text="api_url")

# Append-only. The `seen_` columns hold the recommendation as the reviewer saw it.
decisions = _table(
    "decisions",
    _id(),
    _required("asset_class", sa.Text),
    text="asset_id decision reviewer note policy seen_policy seen_action",
    real="seen_replace_at seen_age",
    day="due_date seen_as_of",
    moment="decided_at",
)

# No class means the whole fleet, and no month the whole horizon.
plan_rows = _table(
    "plan_rows",
    _required("plan_id"),
    text="asset_class",
    day="month",
    real=" ".join(
        f"{name} {name}_lower {name}_upper" for name in ("planned", "failures", "spares", "spend")
    ),
)
plans = _table(
    "plans",
    _id(),
    whole="run_id decision_id months",
    text="left_out",
    day="start",
    moment="made_at",
)
