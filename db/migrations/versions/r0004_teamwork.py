"""What holds after review, jobs and settings that people enter, and what each run has seen."""

from importlib import import_module

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

# Alembic loads this file by its path, so a relative import would not work.
first = import_module("wearout.db.migrations.versions.r0001_first_tables")
second = import_module("wearout.db.migrations.versions.r0002_coverage")

ADDED: dict[str, dict[str, type[sa.types.TypeEngine]]] = {
    "lifetimes": {"location": sa.Text},
    "events": {"location": sa.Text},
    "runs": {"imports_seen": sa.Text, "entry_seen": sa.Integer, "change_seen": sa.Integer},
    "policy_results": {"timing": sa.Text, "job_cost": sa.Double, "days_to_block": sa.Double},
    "recommendations": {"days_overdue": sa.Double, "job_cost": sa.Double, "job_id": sa.Text},
}

# Earlier results get what their own columns can tell. The next run gives the rest.
FILLED = (
    """UPDATE policy_results SET timing = 'deadline'
    WHERE policy IN ('age', 'minimal_repair', 'used_age', 'used_minimal_repair')
    AND replace_at IS NOT NULL""",
    """UPDATE recommendations SET days_overdue = (current_age - replace_at) / usage_per_day
    WHERE action = 'replace_now' AND policy NOT LIKE 'block%' AND policy NOT LIKE '%first'
    AND usage_per_day > 0 AND current_age >= replace_at""",
)

# Accepting a class leaves an asset's own override or rejection in force.
DECISION = """
LEFT JOIN (
    SELECT id, asset_class, asset_id, decision FROM decisions WHERE id IN (
        SELECT MAX(id) FROM decisions WHERE asset_id IS NOT NULL GROUP BY asset_class, asset_id)
) own ON own.asset_class = t.asset_class AND own.asset_id = t.asset_id
LEFT JOIN (
    SELECT id, asset_class, decision FROM decisions WHERE id IN (
        SELECT MAX(id) FROM decisions WHERE asset_id IS NULL GROUP BY asset_class)
) shared ON shared.asset_class = t.asset_class
LEFT JOIN decisions d ON d.id = CASE
    WHEN shared.decision = 'accept' AND own.decision <> 'accept' THEN own.id
    WHEN own.id IS NULL OR shared.id > own.id THEN shared.id ELSE own.id END
LEFT JOIN wearout_dated_parts s ON s.decision_id = d.id AND s.asset_id = t.asset_id
"""

# A set date is for the part `s` that was then on record. Its successor may be reported late.
RENEWED = """COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE)"""

NEEDS_REVIEW = f"""CASE WHEN d.id IS NULL THEN FALSE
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
    END"""

# Under the other policy `p` of an override: the days from the class's as-of day to the job.
LEFT = """COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END)"""


def recommendations(is_sqlite: bool) -> str:
    def day(moment: str) -> str:
        return f"DATE({moment})" if is_sqlite else f"CAST({moment} AS DATE)"

    def days(later: str, earlier: str) -> str:
        if is_sqlite:
            return f"(JULIANDAY({later}) - JULIANDAY({earlier}))"
        return f"({later} - {earlier})"

    def after(start: str, number: str) -> str:
        if is_sqlite:
            return f"DATE(JULIANDAY({start}) + CAST({number} AS INTEGER))"
        return f"{start} + CAST(FLOOR({number}) AS INTEGER)"

    # A class that the last run left as it was has its jobs judged on that run's day.
    latest = "(SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))"
    then, today = day("c.as_of"), day(f"{'MAX' if is_sqlite else 'GREATEST'}(c.as_of, {latest})")
    behind = days(today, then)
    is_set, is_other = f"d.due_date IS NOT NULL AND NOT {RENEWED}", "d.policy <> t.policy"
    # The price of a block or a stop does not hold for one asset on a day of its own.
    is_shared = """(COALESCE(d.policy, t.policy) LIKE 'block%'
        OR COALESCE(d.policy, t.policy) = 'next_opportunity')"""
    is_firm = """NOT EXISTS (SELECT 1 FROM policy_results o WHERE o.asset_class = t.asset_class
        AND o.run_id = t.run_id AND o.policy = t.policy AND o.timing = 'earliest')"""
    released = [name for names, _, _ in first.TABLES["recommendations"] for name in names.split()]
    return f"""
SELECT {", ".join(f"t.{name}" for name in released)}, c.unit, c.confidence, {first.STALE},
    d.decision AS review_decision, d.reviewer, d.note AS review_note, d.decided_at AS reviewed_at,
    d.policy AS override_policy, d.due_date AS override_due_date,
    COALESCE(d.policy, t.policy) AS effective_policy,
    CASE WHEN {is_set} THEN d.due_date
        WHEN d.decision = 'reject' THEN NULL
        WHEN {is_other} THEN CASE WHEN {LEFT} <= 0 THEN {then}
            WHEN {LEFT} < 73000 THEN {after(then, LEFT)} END
        ELSE t.due_date END AS effective_due_date,
    {NEEDS_REVIEW} AS needs_review,
    {", ".join(f"t.{name}" for name in second.ADDED["recommendations"])},
    CASE WHEN {is_set} THEN CASE WHEN d.due_date <= {today} THEN 'replace_now' ELSE 'plan' END
        WHEN d.decision = 'reject' THEN 'keep'
        WHEN {is_other} THEN CASE WHEN d.policy = 'condition' THEN 'monitor'
            WHEN p.timing = 'deadline' AND {LEFT} <= {behind} THEN 'replace_now'
            WHEN p.timing IS NOT NULL OR (p.replace_at IS NOT NULL AND d.policy LIKE 'block%')
                THEN 'plan'
            ELSE 'keep' END
        WHEN t.due_date < {today} AND {is_firm} THEN 'replace_now'
        ELSE t.action END AS effective_action,
    CASE WHEN {is_set} THEN CASE WHEN d.due_date <= {today} THEN {days(today, "d.due_date")} END
        WHEN d.decision = 'reject' THEN NULL
        WHEN {is_other} THEN
            CASE WHEN p.timing = 'deadline' AND {LEFT} <= {behind} THEN {behind} - {LEFT} END
        WHEN t.action = 'replace_now' THEN t.days_overdue + {behind}
        WHEN t.due_date < {today} AND {is_firm} THEN {days(today, "t.due_date")}
        END AS days_overdue,
    CASE WHEN {is_set} AND d.asset_id IS NOT NULL AND {is_shared}
            THEN COALESCE(t.own_preventive_cost, c.preventive_cost, t.job_cost)
        WHEN t.job_cost IS NOT NULL AND NOT COALESCE({is_other}, FALSE) THEN t.job_cost
        WHEN COALESCE(d.policy, t.policy) LIKE 'block%' THEN COALESCE(t.own_block_cost, p.job_cost)
        WHEN p.purchase_age IS NOT NULL OR d.policy = 'next_opportunity' THEN p.job_cost
        ELSE COALESCE(t.own_preventive_cost, c.preventive_cost) END AS job_cost,
    t.job_id
FROM recommendations t {first.CURRENT}
JOIN class_results c ON c.asset_class = h.asset_class AND c.run_id = h.run_id
{DECISION}
LEFT JOIN policy_results p ON d.policy IS NOT NULL
    AND p.asset_class = h.asset_class AND p.run_id = h.run_id AND p.policy = d.policy
"""


def _log_table(name: str, *columns: sa.Column) -> None:
    op.create_table(
        name,
        sa.Column("id", sa.Integer, primary_key=True),
        *columns,
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("made_at", sa.DateTime, nullable=False),
        sa.Column("undoes", sa.Integer),
        sqlite_autoincrement=True,
    )


def upgrade() -> None:
    _log_table(
        "wearout_entries",
        sa.Column("asset_class", sa.Text, nullable=False),
        sa.Column("asset_id", sa.Text, nullable=False),
        sa.Column("event", sa.Text),
        sa.Column("date", sa.Date),
        sa.Column("meter", sa.Double),
        sa.Column("cost", sa.Double),
        sa.Column("known", sa.Text),
    )
    _log_table(
        "wearout_changes",
        sa.Column("asset_class", sa.Text),
        sa.Column("setting", sa.Text, nullable=False),
        sa.Column("value", sa.Text),
    )
    op.create_table(
        "wearout_dated_parts",
        sa.Column("decision_id", sa.Integer, primary_key=True),
        sa.Column("asset_id", sa.Text, primary_key=True),
        sa.Column("job_id", sa.Text),
        sa.Column("fitted_on", sa.Date),
    )
    for table, columns in ADDED.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind()))
    for statement in FILLED:
        op.execute(statement)
    is_sqlite, end = op.get_bind().dialect.name == "sqlite", " FROM policy_results t"
    added = "".join(f", t.{name}" for name in ADDED["policy_results"])
    views = {
        "current_policies": first.VIEWS["current_policies"].replace(end, added + end),
        "current_recommendations": recommendations(is_sqlite),
    }
    for view, query in views.items():
        if is_sqlite:
            op.execute(f"DROP VIEW {view}")
            op.execute(f"CREATE VIEW {view} AS {query}")
        else:  # new columns go last, so the grants and users' views on this one are kept
            op.execute(f"CREATE OR REPLACE VIEW {view} AS {query}")
