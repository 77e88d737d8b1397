"""Further attempts at a step that a database has let down."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from ..db.engines import DatabaseError

T = TypeVar("T")
RETRY_DELAYS = (0.5, 1.0, 3.0)  # seconds before each further attempt


def with_retries(step: Callable[[], T]) -> T:
    for delay in RETRY_DELAYS:
        with suppress(DatabaseError):
            return step()
        time.sleep(delay)
    return step()
