"""How the advice stands, and how each receiver of notices believes it to stand."""

import json

import sqlalchemy as sa

from ..planning.news import Advised, DueJob, Standing
from .database import Database
from .results import read_results
from .tables import told


def standing(database: Database) -> Standing:
    with read_results(database) as results:
        if results.last_run() is None:
            return Standing({}, [])
        classes = results.columns("classes", ("asset_class", *Advised._fields))
        due = results.due_now()
    return Standing(
        {name: Advised(*advised) for name, *advised in classes},
        [DueJob(*(row[name] for name in DueJob._fields)) for row in due],
    )


def last_told(database: Database) -> dict[str, Standing]:
    with database.read() as connection:
        states = {row.receiver: json.loads(row.state) for row in connection.execute(told.select())}
    return {
        receiver: Standing(
            {name: Advised(*advised) for name, advised in state["classes"].items()},
            [DueJob(*job) for job in state["due"]],
        )
        for receiver, state in states.items()
    }


def mark_told(database: Database, receiver: str, known: Standing) -> None:
    with database.write() as connection:
        connection.execute(told.delete().where(told.c.receiver == receiver))
        connection.execute(sa.insert(told).values(receiver=receiver, state=json.dumps(vars(known))))
