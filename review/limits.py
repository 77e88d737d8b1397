"""How large a request may be, and how many one client may make."""

import math
import time
from collections import Counter
from collections.abc import Callable

from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

UPLOAD_PATH = "/upload"
MOST_UPLOAD_BYTES = 100_000_000
MOST_BODY_BYTES = 200_000
READS_A_MINUTE, WRITES_A_MINUTE = 3000, 600


class BodyLimit:
    """It counts what arrives, since a client need not say how much it will send."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        room, told = MOST_BODY_BYTES, f"A request may have up to {MOST_BODY_BYTES // 1000} kB."
        if scope.get("path") == UPLOAD_PATH:
            room = MOST_UPLOAD_BYTES
            told = f"An upload may have up to {room // 10**6} MB. Zip it, or use `wearout import`."

        async def counted() -> Message:
            nonlocal room
            message = await receive()
            if (room := room - len(message.get("body", b""))) < 0:
                raise HTTPException(413, told)
            return message

        await self.app(scope, counted, send)


class RateLimit:
    """Counts each address's requests, and starts again each minute."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock, self._since, self._counts = clock, clock(), Counter[tuple[str, bool]]()

    def wait(self, address: str, is_write: bool) -> int:
        """The seconds until this request would be answered. 0 lets it through."""
        if (now := self._clock()) - self._since >= 60:
            self._since, self._counts = now, Counter()
        self._counts[address, is_write] += 1
        if self._counts[address, is_write] <= (WRITES_A_MINUTE if is_write else READS_A_MINUTE):
            return 0
        return math.ceil(self._since + 60 - now)
