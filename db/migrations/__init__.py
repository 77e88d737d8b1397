"""Alembic's scripts. A released revision is never edited."""

# The newest revision, so that opening a current database need not load Alembic.
HEAD = "0007"
