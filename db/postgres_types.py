"""Has psycopg load any column of a source, whatever it holds."""

import datetime as dt
import re
from collections.abc import Callable
from typing import Any

from psycopg import Connection, DataError
from psycopg.abc import Buffer
from psycopg.adapt import Loader
from psycopg.pq import Format
from psycopg.types.string import TextLoader

from ..records.units import YEAR

_NATIVE = ("bool", "bytea", "float4", "float8", "int2", "int4", "int8", "numeric")
_DAYS = {"year": YEAR, "mon": YEAR / 12, "day": 1.0}


class _IntervalLoader(Loader):
    """As days. The driver's own years and months are of 365 and 30."""

    def load(self, data: Buffer) -> str:
        text = bytes(data).decode()
        days = sum(int(n) * _DAYS[unit] for n, unit in re.findall(r"(-?\d+) (year|mon|day)", text))
        if time := re.search(r"(-?)(\d+):(\d+):([\d.]+)", text):
            hours, minutes, seconds = (float(time[1] + part) for part in time.groups()[1:])
            days += (3600 * hours + 60 * minutes + seconds) / 86400
        return text if "infinity" in text else f"{days:.9f} days"


def _tolerant(usual: Any) -> type[Loader]:
    class DateLoader(Loader):
        """Infinity is no date. A year that Python lacks is left as text, and costs only its row."""

        def __init__(self, oid: int, context: Any = None) -> None:
            super().__init__(oid, context)
            self._load: Callable[[Buffer], dt.date] = usual(oid, context).load

        def load(self, data: Buffer) -> dt.date | str | None:
            try:
                return self._load(data)
            except (DataError, OverflowError):
                return None if b"infinity" in bytes(data) else bytes(data).decode()

    return DateLoader


def load_anything(connection: Connection) -> None:
    """Arrays, ranges, JSON and the like stay text. This changes the client, and not the server."""
    adapters = connection.adapters
    for kind in adapters.types:
        if kind.array_oid:
            adapters.register_loader(kind.array_oid, TextLoader)
        if kind.name in ("date", "timestamp", "timestamptz"):
            adapters.register_loader(
                kind.oid, _tolerant(adapters.get_loader(kind.oid, Format.TEXT))
            )
        elif kind.name not in _NATIVE:
            adapters.register_loader(kind.oid, TextLoader)
    adapters.register_loader("interval", _IntervalLoader)
