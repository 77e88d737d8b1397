"""Pull, fit, decide, write. Prefect is loaded only when a run needs it."""

from .importing import import_file
from .job import run
from .steps import RunSummary

__all__ = ["RunSummary", "import_file", "run"]
