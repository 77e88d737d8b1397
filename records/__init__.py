"""Files and raw rows to validated lives and readings."""

from .files import read_file
from .options import ReadOptions
from .result import Records

__all__ = ["ReadOptions", "Records", "read_file"]
