"""Reads a Nevada chart: a row for each shipment, and a column of returns for each period."""

import datetime as dt
from collections.abc import Iterator, Sequence

import numpy as np

from ..config.errors import InputError
from . import dates
from .contents import Contents, form_of, is_date
from .convert import Converter
from .names import is_named
from .schema import NAMES, key
from .table import Column, Row, Table, gather
from .units import YEAR

_PERIODS = (("years", YEAR), ("months", YEAR / 12), ("weeks", 7.0), ("days", 1.0))
_WORDS = ("ship", "sold", "sale", "unit", "quantity", "qty", "service", "produc", "month")


def _is_period(name: str) -> bool:
    return form_of(name) == "date" or (len(name) == 4 and is_date(name))


def is_nevada(header: Sequence[str]) -> bool:
    """Two or more periods side by side, after names that are all text."""
    named = [cell for cell in header if cell]
    periods = [at for at, cell in enumerate(named) if _is_period(cell)]
    if len(periods) < 2 or periods[0] < 2 or periods[-1] - periods[0] >= len(periods):
        return False
    others = (cell for cell in named if not _is_period(cell))
    wordy = all(cell[0].isalpha() and not any(map(str.isdigit, cell)) for cell in others)
    return wordy and any(word in key(" ".join(named)) for word in _WORDS)


def as_lifetimes(chart: Table, convert: Converter) -> tuple[Table, str]:
    """A table of lifetimes with the chart's line numbers, and a note on how it was read."""
    periods = [column for column in chart.columns.values() if _is_period(column.name)]
    while len(periods) > 2 and Contents(periods[-1]).is_empty:  # they are still to come
        periods.pop()
    others = [Contents(c) for c in chart.columns.values() if not _is_period(c.name)]
    others = [other for other in others if not key(other.name).startswith(("total", "sum"))]
    shipped = [other for other in others if other.share(is_date) > 0.8]
    shipped = [other for other in shipped if other.holds_dates] or shipped[:1]
    sizes = [other for other in others if other.holds_numbers and other not in shipped]
    if len(shipped) != 1 or len(sizes) != 1:
        raise InputError(
            f"{chart.name} looks like a Nevada chart, which needs one column of dates and one of "
            "the units shipped, before those of the returns. Remove any others."
        )
    starts = convert.dates({"shipment": shipped[0].column})["shipment"]
    counts = convert.numbers({"count": sizes[0].column} | {c.name: c for c in periods})
    if convert.faults.messages or np.isnat(starts).any():
        row = min([*convert.faults.messages, *np.flatnonzero(np.isnat(starts)).tolist()])
        fault = convert.faults.messages.get(row, "the shipment has no date.")
        raise InputError(f"{chart.name} line {chart.lines[row]}: {fault}")
    ends, _, _ = dates.moments([dates.parse(c.name) for c in periods], convert.date_order, None)
    unit, ages = _ages(chart.name, starts, ends)
    returns = np.array([counts[column.name] for column in periods]).T
    # Returns in the period of shipment make that the first period of life.
    ages += (np.nan_to_num(returns)[ages == 0] > 0).any()
    classes = next((o.column for o in others if is_named(o.name, NAMES["asset_class"])), None)
    header = [f"age_lower ({unit})", f"age ({unit})", "status", "count"]
    header += [classes.name] if classes else []
    lives = _lives(chart, ages, np.nan_to_num(returns), counts["count"], classes)
    note = (
        f"It is a Nevada chart. Each return failed within its period, counted in {unit} from "
        f'shipment, and the rest were in service at the end of "{periods[-1].name}".'
    )
    return gather(chart.name, header, range(len(header)), lives), note


def _ages(name: str, starts: np.ndarray, ends: np.ndarray) -> tuple[str, np.ndarray]:
    """The whole periods from each shipment to each column."""
    day = dt.timedelta(1)
    steps = np.diff(ends) / np.timedelta64(day)
    if not (steps > 0).all() or np.ptp(steps) > 0.15 * steps.mean():
        raise InputError(
            f"{name}: a Nevada chart's periods must be equal and in order, with no gap."
        )
    unit, days = next(
        period for period in _PERIODS if steps.mean() > 0.9 * period[1] or period[1] == 1
    )
    each = max(round(steps.mean() / days), 1)
    if unit in ("years", "months"):
        starts, ends = (
            d.astype(f"datetime64[{unit[0].upper()}]").astype(int) for d in (starts, ends)
        )
        periods = ends - starts[:, None]
    else:
        periods = np.round((ends - starts[:, None]) / np.timedelta64(day) / days)
    if each > 1:
        raise InputError(f"{name}: a Nevada chart's periods must be days, weeks, months or years.")
    return unit, periods.astype(float)


def _lives(
    chart: Table, ages: np.ndarray, returns: np.ndarray, sizes: np.ndarray, classes: Column | None
) -> Iterator[Row]:
    for row, line in enumerate(chart.lines.tolist()):
        left, place = sizes[row] - returns[row].sum(), f"{chart.name} line {line}"
        if not left >= 0 or (returns[row] < 0).any():
            raise InputError(f"{place}: the returns must be from 0 to the number shipped.")
        if returns[row][ages[row] < 1].any():
            raise InputError(f"{place} has returns from before its shipment. Check its columns.")
        if ages[row, 0] > 1:
            raise InputError(
                f"{place}: the chart begins after this shipment's first period, so its early "
                "returns are unknown. Add those columns, or remove the row."
            )
        name = [classes.text(row)] if classes else []
        for age, count in zip(ages[row].tolist(), returns[row].tolist(), strict=True):
            if count:
                yield line, [age - 1, age, "failed", count, *name]
        if left:
            yield line, [None, max(float(ages[row, -1]), 0), "in_service", float(left), *name]
