"""Keeps the last result of slow work for as long as it holds."""

from collections.abc import Callable
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Kept(Generic[Value]):
    """Threads may share it. At worst, two of them do the same work."""

    def __init__(self) -> None:
        self._last: tuple[object, Value] | None = None

    def at(self, state: object, make: Callable[[], Value]) -> Value:
        """`state` stands for all that the value depends on."""
        if (last := self._last) is None or last[0] != state:
            self._last = last = state, make()
        return last[1]
