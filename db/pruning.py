"""Drops old history."""

import sqlalchemy as sa

from . import tables
from .database import Database
from .history import retire_outdated
from .tables import class_results, heads, history, runs


def prune(database: Database, keep: int) -> int:
    """Drop history older than the last `keep` published runs. Returns how many runs went.

    Results that were still current at the oldest kept run stay, and so do all decisions.
    """
    with database.write() as connection:
        published = sa.select(runs.c.id).where(runs.c.status.in_(tables.PUBLISHED))
        kept = connection.scalars(published.order_by(runs.c.id.desc()).limit(keep)).all()
        if not kept:
            return 0
        oldest = kept[-1]
        _drop_results(connection, oldest)
        retire_outdated(connection)
        needed = (
            sa.select(c) for c in (class_results.c.run_id, history.c.run_id, heads.c.checked_by)
        )
        unneeded = (runs.c.id.not_in(query) for query in needed)
        count = connection.execute(runs.delete().where(runs.c.id < oldest, *unneeded)).rowcount
        plans, newest = tables.plans, connection.scalar(sa.select(sa.func.max(tables.plans.c.id)))
        old = sa.select(plans.c.id).where(plans.c.run_id < oldest, plans.c.id != newest)
        connection.execute(tables.plan_rows.delete().where(tables.plan_rows.c.plan_id.in_(old)))
        connection.execute(plans.delete().where(plans.c.id.in_(old)))
    database.compact()
    return count


def _drop_results(connection: sa.Connection, oldest: int) -> None:
    """Those that a later one had replaced by that run."""
    for table in (*reversed(tables.RESULTS), history):  # the last two say what was replaced
        own, run = table.c.asset_class, table.c.run_id
        replaced = (
            sa.exists().where(c.asset_class == own, c.run_id > run, c.run_id <= oldest)
            for c in (class_results.alias().c, history.alias().c)
        )
        current = sa.exists().where(heads.c.asset_class == own, heads.c.run_id == run)
        connection.execute(
            table.delete().where(run < oldest, sa.or_(own == "", *replaced), ~current)
        )
