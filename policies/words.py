"""Numbers and units as they appear in sentences."""

import math
from dataclasses import dataclass
from decimal import Decimal

_POLICIES = {
    "run_to_failure": "Run to failure",
    "age": "Age replacement",
    "block": "Block replacement",
    "condition": "Condition monitoring",
    "minimal_repair": "Repair failures",
    "repair_then_replace": "Repair, then replace at a failure",
    "block_first": "Block, or an earlier stop",
    "block_last": "Block, once a stop has come",
    "minimal_repair_first": "Repair, and replace by age or at a stop",
    "minimal_repair_last": "Repair, and replace once a stop has come",
    "next_opportunity": "Replace at the next stop",
    "used_age": "Used units, replaced by age",
    "used_minimal_repair": "Used units, repaired",
    "used_repair_then_replace": "Used units, repaired and then replaced",
}
_TIMED = {
    "age": "Replace at {}",
    "block": "Replace all every {}",
    "minimal_repair": "Repair, and replace at {}",
    "repair_then_replace": "Repair until {}",
    "next_opportunity": "Replace at a stop after {}",
    "used_age": "Buy used, replace after {}",
}


def number(value: float) -> str:
    """Three significant digits, or every digit before the point, and never an exponent."""
    size = abs(value)
    if not math.isfinite(value):
        return "∞"
    if size >= 1e15:
        return f"{'under -' if value < 0 else 'over '}{1e15:,.0f}"
    if size >= 99.95:
        return f"{value:,.0f}"
    if 0 < size < 1e-12:
        return "almost 0"
    text = f"{value:.3g}"
    return format(Decimal(text), "f") if "e" in text else text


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
    figure = number(value)
    return f"{figure} {_singular(unit) if figure == '1' else unit}".rstrip()


def _singular(unit: str) -> str:
    return unit[:-1] if len(unit) > 3 and unit.endswith("s") else unit


def per(unit: str) -> str:
    """The unit after a rate: "per day", "per km"."""
    if not unit:
        return "per unit of time"
    return f"per {_singular(unit)}"


def policy_title(policy: str) -> str:
    return _POLICIES.get(policy) or policy.replace("_", " ").capitalize()


def waits_for_a_stop(policy: str) -> bool:
    """Whether a job's date is only the earliest, and the job is done at an opportunity."""
    return policy == "next_opportunity" or policy.endswith("_last")


def policy_label(policy: str | None, time: float | None, unit: str) -> str:
    """A policy with its time, short enough for a cell of a table."""
    if policy is None:
        return "Unknown"
    if time and policy in _TIMED:
        return _TIMED[policy].format(span(time, unit))
    if policy == "minimal_repair":
        return "Keep repairing"
    return policy_title(policy) + (f" ({span(time, unit)})" if time else "")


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

    def unit_rate(self, value: float) -> str:
        return f"{self.rate(value)} for a unit"

    def total(self, value: float) -> str:
        return money(amount(value), self.currency)


def _multiple(ratio: float, as_share: bool) -> str:
    """To two figures, or three where two would hide that it differs from 1."""
    value, figures = 100 * ratio if as_share else ratio, 3 if 1 < ratio < 1.2 else 2
    rounded = float(f"{value:.{figures}g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{max(rounded, 0.01) if value else 0:g}"


def as_long(ratio: float, lower: float | None = None, upper: float | None = None) -> str:
    """Such as "40% as long (30 to 55%)", or "2.5 times as long (1.8 to 3.3)"."""
    as_share = ratio < 1.2
    text = f"{_multiple(ratio, as_share)}{'%' if as_share else ' times'} as long"
    if lower is None or upper is None:
        return text
    low, high, mark = _multiple(lower, as_share), _multiple(upper, as_share), "%" * as_share
    if math.isinf(upper):
        return f"{text} (at least {low}{mark})"
    return f"{text} ({low} to {high}{mark})" if lower else f"{text} (at most {high}{mark})"


def as_often(ratio: float) -> str:
    return as_long(ratio).replace("long", "often")


def ranged(mean: float, low: float, high: float) -> str:
    """An expected amount and its range."""
    return f"{amount(mean)} ({amount(low)} to {amount(high)})"
