"""Further attempts at a step that a database has let down."""

import time
from collections.abc import Callable
from typing import TypeVar

from ..db.errors import DatabaseError, is_passing

T = TypeVar("T")
# Seconds before each further attempt. Prefect takes up to 50.
RETRY_DELAYS = (0.5, 1.0, 2.0, 3.0, *[5.0] * 18, *[60.0] * 28)


class RetryWindow:
    """Opens at a step's first failure, and lasts long enough for a database to restart."""

    def __init__(self, seconds: float, say: Callable[[str], None]) -> None:
        self._seconds, self._say = seconds, say
        self._end: float | None = None

    def allows(self, error: object) -> bool:
        if not is_passing(error):
            return False
        self._end = self._end or time.monotonic() + self._seconds
        if (left := self._end - time.monotonic()) > 0:
            self._say(f"Trying again for {left:.0f} seconds more. {str(error).rstrip('.')}")
        return left > 0


def with_retries(step: Callable[[], T], window: RetryWindow) -> T:
    for delay in RETRY_DELAYS:
        try:
            return step()
        except DatabaseError as error:
            if not window.allows(error):
                raise
        time.sleep(delay)
    return step()
