"""The collection that every table belongs to."""

import sqlalchemy as sa

metadata = sa.MetaData()
