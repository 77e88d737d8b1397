"""Orders the work: import, run, plan and serve. Prefect is loaded only when a run needs it."""

from .active_run import RunSummary
from .importing import import_file
from .running import run

__all__ = ["RunSummary", "import_file", "run"]
