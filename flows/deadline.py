"""A limit on the time that some work may take."""

import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ..config.errors import WearoutError

_AGAIN_SECONDS = 5  # in case the cleaning up hangs too


class OutOfTimeError(WearoutError):
    pass


class _Alarm(BaseException):
    """No Exception, which would be taken for the fault of one class."""


def _ring(*_: object) -> None:
    raise _Alarm


class Deadline:
    def __init__(self, seconds: float, message: str = "It took too long.") -> None:
        self._end, self._message = time.monotonic() + seconds, message

    def check(self) -> None:
        if time.monotonic() >= self._end:
            raise OutOfTimeError(self._message)

    @contextmanager
    def enforced(self) -> Iterator[None]:
        """Interrupt the work. Windows and side threads have no alarm, and rely on `check`."""
        self.check()
        is_main = threading.current_thread() is threading.main_thread()
        if (
            not (is_main and hasattr(signal, "setitimer"))
            or signal.getitimer(signal.ITIMER_REAL)[0]
        ):
            yield
            return
        handler = signal.signal(signal.SIGALRM, _ring)
        try:
            left = max(self._end - time.monotonic(), 0.001)
            signal.setitimer(signal.ITIMER_REAL, left, _AGAIN_SECONDS)
            yield
        except _Alarm:
            raise OutOfTimeError(self._message) from None
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, handler or signal.SIG_DFL)
