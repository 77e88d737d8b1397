"""Files and raw rows to validated lives and readings."""

from .options import ReadOptions
from .read import Records, read_file

__all__ = ["ReadOptions", "Records", "read_file"]
