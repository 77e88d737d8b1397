"""Tables, migrations, reads and writes. All SQL is here."""

from .database import Database
from .engines import DatabaseError

__all__ = ["Database", "DatabaseError"]
