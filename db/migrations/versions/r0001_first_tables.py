"""The first tables and views."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

KEY, REQUIRED = {"primary_key": True}, {"nullable": False}

TABLES: dict[str, list[tuple[str, Any, dict[str, Any]]]] = {
    "imports": [
        ("id", sa.Integer, KEY),
        ("name kind origin digest file_digest", sa.Text, {}),
        ("n_rows n_rejected", sa.BigInteger, {}),
        ("imported_at", sa.DateTime, {}),
    ],
    "rejected_rows": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class asset_id message", sa.Text, {}),
    ],
    "lifetimes": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id status failure_mode", sa.Text, {}),
        ("age entry_age age_lower count cost", sa.Double, {}),
        ("installed_at ended_at", sa.DateTime, {}),
    ],
    "events": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id event failure_mode order_id", sa.Text, {}),
        ("meter cost", sa.Double, {}),
        ("date", sa.DateTime, {}),
    ],
    "assets": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id location", sa.Text, {}),
        ("preventive_cost failure_cost block_cost repair_cost usage_per_day", sa.Double, {}),
    ],
    "classes": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("unit distribution family", sa.Text, {}),
        (
            "preventive_cost failure_cost block_cost repair_cost min_saving shape usage_per_day "
            "current_interval",
            sa.Double,
            {},
        ),
        ("observed_from last_block", sa.DateTime, {}),
    ],
    "readings": [
        ("import_id line", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id", sa.Text, {}),
        ("value age", sa.Double, {}),
        ("date", sa.DateTime, {}),
    ],
    "runs": [
        ("id", sa.Integer, KEY),
        ("status version fingerprint settings message", sa.Text, {}),
        ("classes_computed classes_unchanged classes_failed", sa.BigInteger, {}),
        ("all_classes", sa.Boolean, {}),
        ("started_at finished_at as_of", sa.DateTime, {}),
    ],
    "heads": [
        ("asset_class", sa.Text, KEY),
        ("run_id", sa.Integer, {}),
        ("checked_by", sa.Integer, REQUIRED),
        ("error", sa.Text, {}),
    ],
    "class_results": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        (
            "unit policy reason confidence confidence_reason lifetime_source condition_basis "
            "fingerprint detail",
            sa.Text,
            {},
        ),
        (
            "replace_at replace_at_lower replace_at_upper cost_rate saving saving_lower "
            "saving_upper probability_of_saving other_distribution_excess saving_per_year "
            "current_interval saving_over_current_per_year preventive_cost failure_cost "
            "cost_ratio cost_ratio_lower cost_ratio_upper life_fraction failure_probability "
            "condition_limit break_even_monitoring_cost within_1_percent_from within_1_percent_to "
            "within_5_percent_from within_5_percent_to oldest_age laplace_statistic",
            sa.Double,
            {},
        ),
        ("n_assets n_failures", sa.BigInteger, {}),
        ("removed", sa.Boolean, {}),
        ("as_of", sa.DateTime, {}),
    ],
    "fits": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("distribution shape_source", sa.Text, {}),
        ("selected", sa.Boolean, {}),
        (
            "shape scale shape_lower shape_upper scale_lower scale_upper b10 b10_lower b10_upper "
            "mean_life log_likelihood aic own_shape own_scale",
            sa.Double,
            {},
        ),
        ("n_failures n_censored", sa.BigInteger, {}),
    ],
    "mode_fits": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("failure_mode distribution", sa.Text, {}),
        ("used", sa.Boolean, {}),
        (
            "shape scale shape_lower shape_upper scale_lower scale_upper b10 b10_lower b10_upper "
            "mean_life",
            sa.Double,
            {},
        ),
        ("n_failures", sa.BigInteger, {}),
    ],
    "policy_results": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("policy rule", sa.Text, {}),
        ("recommended", sa.Boolean, {}),
        (
            "replace_at cost_rate failure_rate planned_rate saving failure_share purchase_age",
            sa.Double,
            {},
        ),
    ],
    "sensitivity": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("shape_basis condition_basis", sa.Text, {}),
        ("assumed_shape assumed_cost_ratio replace_at excess_cost condition_saving", sa.Double, {}),
        ("condition_wins", sa.Boolean, {}),
    ],
    "recommendations": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id policy action reason location", sa.Text, {}),
        (
            "replace_at current_age cost_rate saving failure_risk risk_30_days remaining_life "
            "cost_of_waiting usage_per_day predicted_failure_age predicted_failure_lower "
            "own_preventive_cost own_failure_cost own_block_cost own_repair_cost",
            sa.Double,
            {},
        ),
        ("due_date fitted_on", sa.Date, {}),
    ],
    "findings": [
        ("run_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, REQUIRED),
        ("about_class asset_id code severity message", sa.Text, {}),
    ],
    "listeners": [
        ("id", sa.Integer, KEY),
        ("api_url", sa.Text, {}),
    ],
    "decisions": [
        ("id", sa.Integer, KEY),
        ("asset_class", sa.Text, REQUIRED),
        ("asset_id decision reviewer note policy seen_policy seen_action", sa.Text, {}),
        ("seen_replace_at seen_age", sa.Double, {}),
        ("due_date seen_as_of", sa.Date, {}),
        ("decided_at", sa.DateTime, {}),
    ],
    "plan_rows": [
        ("plan_id", sa.Integer, REQUIRED),
        ("asset_class", sa.Text, {}),
        ("month", sa.Date, {}),
        (
            "planned planned_lower planned_upper failures failures_lower failures_upper spares "
            "spares_lower spares_upper spend spend_lower spend_upper",
            sa.Double,
            {},
        ),
    ],
    "plans": [
        ("id", sa.Integer, KEY),
        ("run_id decision_id months", sa.BigInteger, {}),
        ("left_out", sa.Text, {}),
        ("start", sa.Date, {}),
        ("made_at", sa.DateTime, {}),
    ],
}

INDEXES = {
    "ix_lifetimes_class": ("lifetimes", ["asset_class"]),
    "ix_events_class": ("events", ["asset_class"]),
    "ix_assets_class": ("assets", ["asset_class"]),
    "ix_classes_class": ("classes", ["asset_class"]),
    "ix_readings_class": ("readings", ["asset_class"]),
    "ix_class_results_result": ("class_results", ["asset_class", "run_id"]),
    "ix_fits_result": ("fits", ["asset_class", "run_id"]),
    "ix_mode_fits_result": ("mode_fits", ["asset_class", "run_id"]),
    "ix_policy_results_result": ("policy_results", ["asset_class", "run_id"]),
    "ix_sensitivity_result": ("sensitivity", ["asset_class", "run_id"]),
    "ix_recommendations_result": ("recommendations", ["asset_class", "run_id"]),
    "ix_findings_result": ("findings", ["asset_class", "run_id"]),
}

CURRENT = "JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id"
STALE = "h.error IS NOT NULL AS stale"
RENEWED = "COALESCE(t.fitted_on > d.seen_as_of, FALSE)"  # a set date is for the part then in place

# A decision is out of date once the policy changes, the age moves by more than a tenth, the
# asset becomes overdue, or the part that it was made on has been replaced.
RECOMMENDATIONS = f"""
SELECT t.*, c.unit, c.confidence, {STALE},
    d.decision AS review_decision, d.reviewer, d.note AS review_note, d.decided_at AS reviewed_at,
    d.policy AS override_policy, d.due_date AS override_due_date,
    COALESCE(d.policy, t.policy) AS effective_policy,
    CASE WHEN d.due_date IS NOT NULL AND NOT {RENEWED} THEN d.due_date
        WHEN d.decision = 'reject' OR d.policy <> t.policy THEN NULL
        ELSE t.due_date END AS effective_due_date,
    CASE WHEN d.id IS NULL THEN FALSE
        WHEN d.due_date IS NOT NULL AND {RENEWED} THEN TRUE
        WHEN d.asset_id IS NULL THEN COALESCE(
            d.seen_policy <> c.policy
            OR (d.seen_replace_at IS NULL) <> (c.replace_at IS NULL)
            OR ABS(c.replace_at - d.seen_replace_at) > 0.1 * d.seen_replace_at, FALSE)
        ELSE COALESCE(
            d.seen_policy <> t.policy
            OR (d.seen_replace_at IS NULL) <> (t.replace_at IS NULL)
            OR ABS(t.replace_at - d.seen_replace_at) > 0.1 * d.seen_replace_at
            OR (t.action = 'replace_now' AND d.seen_action <> 'replace_now')
            OR t.current_age < 0.9 * d.seen_age, FALSE)
        END AS needs_review
FROM recommendations t {CURRENT}
JOIN class_results c ON c.asset_class = h.asset_class AND c.run_id = h.run_id
LEFT JOIN (
    SELECT asset_class, asset_id, MAX(id) AS id FROM decisions
    WHERE asset_id IS NOT NULL GROUP BY asset_class, asset_id
) own ON own.asset_class = t.asset_class AND own.asset_id = t.asset_id
LEFT JOIN (
    SELECT asset_class, MAX(id) AS id FROM decisions WHERE asset_id IS NULL GROUP BY asset_class
) shared ON shared.asset_class = t.asset_class
LEFT JOIN decisions d
    ON d.id = CASE WHEN own.id IS NULL OR shared.id > own.id THEN shared.id ELSE own.id END
"""

FINDINGS = f"""
SELECT t.run_id, COALESCE(NULLIF(t.asset_class, ''), t.about_class) AS asset_class,
    t.asset_id, t.code, t.severity, t.message
FROM findings t {CURRENT}
UNION ALL
SELECT checked_by, asset_class, NULL, 'class_failed', 'error', error
FROM heads WHERE error IS NOT NULL
"""


def _current(table: str, *hidden: str) -> str:
    names = [n for group, _, _ in TABLES[table] for n in group.split() if n not in hidden]
    return f"SELECT {', '.join(f't.{n}' for n in names)}, {STALE} FROM {table} t {CURRENT}"


VIEWS = {
    "current_classes": _current("class_results", "fingerprint", "detail", "removed"),
    "current_fits": _current("fits"),
    "current_mode_fits": _current("mode_fits"),
    "current_policies": _current("policy_results"),
    "current_sensitivity": _current("sensitivity"),
    "current_recommendations": RECOMMENDATIONS,
    "current_findings": FINDINGS,
    "current_plan": "SELECT p.run_id, t.* FROM plan_rows t JOIN plans p ON p.id = t.plan_id "
    "WHERE p.id = (SELECT MAX(id) FROM plans)",
}


def upgrade() -> None:
    for table, groups in TABLES.items():
        columns = [
            sa.Column(name, kind(), **options)
            for names, kind, options in groups
            for name in names.split()
        ]
        # An id must never be given out twice, even after its row is pruned.
        op.create_table(table, *columns, sqlite_autoincrement=columns[0].name == "id")
    for index, (table, names) in INDEXES.items():
        op.create_index(index, table, names)
    for view, query in VIEWS.items():
        op.execute(f"CREATE VIEW {view} AS {query}")
