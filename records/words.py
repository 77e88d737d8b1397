"""Counts and lists as they appear in sentences."""

from collections.abc import Iterable


def listing(names: Iterable[object], most: int = 5) -> str:
    distinct = [str(name) for name in dict.fromkeys(names) if name is not None]
    shown = ", ".join(distinct[:most])
    return f"{shown} and {len(distinct) - most:,} more" if len(distinct) > most else shown


def counted(number: float, one: str, many: str | None = None) -> str:
    return f"{number:,.0f} {one if number == 1 else many or one + 's'}"
