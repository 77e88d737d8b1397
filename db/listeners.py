"""The address of a Prefect server that is wearout's own, and the plant's id."""

from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa

from .database import Database
from .tables import listeners, plant


@contextmanager
def listening(database: Database, api_url: str) -> Iterator[None]:
    with database.write() as connection:
        connection.execute(listeners.delete())  # any other was left by a server that was killed
        connection.execute(listeners.insert().values(api_url=api_url))
    try:
        yield
    finally:
        with database.write() as connection:
            connection.execute(listeners.delete().where(listeners.c.api_url == api_url))


def listener(database: Database) -> str | None:
    with database.read() as connection:
        return connection.scalar(sa.select(listeners.c.api_url))


def plant_id(database: Database) -> str:
    with database.read() as connection:
        return connection.execute(sa.select(plant.c.id)).scalar_one()
