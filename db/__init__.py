"""Tables, migrations, reads and writes. All SQL is here."""

from .database import Database
from .errors import DatabaseError

__all__ = ["Database", "DatabaseError"]
