"""A run in a thread, whose progress pages and the API can ask for."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

from ..config.errors import told_as
from ..config.models import Settings
from .running import run


@dataclass(frozen=True)
class RunState:
    """`message` is the progress, or the cause of a failure. `failed` has causes by class."""

    status: Literal["idle", "running", "finished", "failed"] = "idle"
    message: str = ""
    run_id: int | None = None
    failed: dict[str, str] = field(default_factory=dict)


class BackgroundRun:
    """One run at a time. Any that are asked for meanwhile become one more, after it."""

    def __init__(self, read_settings: Callable[[], Settings]) -> None:
        self._read_settings, self._lock = read_settings, threading.Lock()
        self._again = False
        self.state = RunState()

    def start(self) -> RunState:
        with self._lock:
            if self.state.status == "running":
                self._again = True
            else:
                self.state = RunState("running", "Starting")
                threading.Thread(target=self._work, daemon=True).start()
            return self.state

    def _say(self, progress: str) -> None:
        self.state = replace(self.state, message=progress)

    def _work(self) -> None:
        while True:
            ended = self._once()
            with self._lock:
                if not self._again:
                    self.state = ended
                    return
                self._again = False

    def _once(self) -> RunState:
        try:
            # A process with threads cannot safely fork workers.
            settings = self._read_settings().model_copy(update={"workers": 1})
            summary = run(settings, direct=True, progress=self._say)
        except Exception as error:
            return RunState("failed", told_as(error))
        return RunState("finished", " ".join(summary.warnings), summary.run_id, summary.failed)
