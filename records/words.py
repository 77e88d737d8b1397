"""Counts and lists as they appear in sentences."""

import datetime as dt
from collections.abc import Iterable, Sequence


def listing(names: Iterable[object], most: int = 5) -> str:
    distinct = [str(name) for name in dict.fromkeys(names) if name is not None]
    shown = ", ".join(distinct[:most])
    return f"{shown} and {len(distinct) - most:,} more" if len(distinct) > most else shown


def joined(parts: Sequence[str]) -> str:
    return f"{', '.join(parts[:-1])} and {parts[-1]}" if len(parts) > 1 else "".join(parts)


def counted(number: float, one: str, many: str | None = None) -> str:
    return f"{number:,.0f} {one if number == 1 else many or one + 's'}"


def day_of(days: float) -> dt.date:
    """The date so many days after the start of 1970."""
    return (dt.datetime(1970, 1, 1) + dt.timedelta(days)).date()
