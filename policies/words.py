"""Numbers and units as they appear in sentences."""

import math


def number(value: float) -> str:
    """Three significant digits, or every digit before the point."""
    size = abs(value)
    if 99.95 <= size < 1e12:
        return f"{value:,.0f}"
    return f"{value:.3g}" if math.isfinite(value) else "∞"


def amount(value: float) -> str:
    """An expected count or sum of money, with no more precision than a forecast has."""
    return f"{value:.1f}".removesuffix(".0") if abs(value) < 100 else number(float(f"{value:.3g}"))


def share(value: float) -> str:
    """A fraction as a percentage that never rounds a doubt away to 0% or 100%."""
    if 0 < value < 0.001:
        return "under 0.1%"
    if 0.995 <= value < 1:
        return "over 99%"
    return f"{value:.1%}" if 0 < abs(value) < 0.0995 else f"{value:.0%}"


def span(value: float, unit: str) -> str:
    return f"{number(value)} {unit}".rstrip()


def per(unit: str) -> str:
    """The unit after a rate: "per day", "per km"."""
    if not unit:
        return "per unit of time"
    return f"per {unit[:-1] if len(unit) > 3 and unit.endswith('s') else unit}"
