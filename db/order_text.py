"""Whether there is anything for rules to read."""

import sqlalchemy as sa

from .tables import INPUTS


def has_order_text(connection: sa.Connection) -> bool:
    events = INPUTS["events"].c
    query = sa.select(events.import_id).where(events.wording.is_not(None)).limit(1)
    return connection.scalar(query) is not None
