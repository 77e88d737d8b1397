"""Numbers and units as they appear in sentences."""

import math
from dataclasses import dataclass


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


def practice_label(policy: str | None, interval: float | None) -> str:
    """For a cell of a table that gives the unit elsewhere."""
    if policy is None:
        return "unknown"
    name = "repair" if policy == "minimal_repair" else policy.replace("_", " ")
    return f"{name} {number(interval)}" if interval else name


def payback(years: float) -> str:
    if years < 1 / 12:
        return "under a month"
    months = round(12 * years)
    return f"{months} month{'s' if months > 1 else ''}" if years < 2 else f"{amount(years)} years"


def money(figure: str, currency: str | None) -> str:
    """A figure with its currency: "1,200 EUR", or "$1,200" for a lone sign."""
    if not currency:
        return figure
    if len(currency) == 1 and not currency.isalnum():
        return f"-{currency}{figure[1:]}" if figure.startswith("-") else f"{currency}{figure}"
    return f"{figure} {currency}"


def labelled(heading: str, currency: str | None) -> str:
    """The heading of a column or an axis of money."""
    return f"{heading} ({currency})" if currency else heading


@dataclass(frozen=True)
class Units:
    """What a class's ages and costs are counted in."""

    age: str
    currency: str | None = None

    def span(self, age: float) -> str:
        return span(age, self.age)

    def cost(self, value: float) -> str:
        return money(number(value), self.currency)

    def rate(self, value: float) -> str:
        return f"{self.cost(value)} {per(self.age)}"

    def total(self, value: float) -> str:
        return money(amount(value), self.currency)
