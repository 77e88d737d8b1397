"""Asks about a column whose name suggests a field, and whose contents speak against it."""

import numpy as np

from .layout import Layout
from .meter import Floats
from .patterns import assets_of, steps
from .remarks import Remarks
from .schema import keys
from .units import unit_of_column

_ROW_NAMES = keys("id, serial, serial no, serial number")
_MANY_ROWS = 6


def question_used(layout: Layout, remarks: Remarks) -> None:
    for doubt in (_register_with_history, _id_of_rows, _age_against_dates):
        if question := doubt(layout):
            remarks.ask(question)


def _register_with_history(layout: Layout) -> str | None:
    """A register has one date for each asset. Several are a history of replacements."""
    if layout.kind != "assets" or not layout.has("installed_at") or layout.options.kind:
        return None
    dates, flag = layout.of("installed_at"), layout.options.flag
    if not (steps(assets_of(layout), dates.rough_days, dates.rough_days) > 0).any():
        return None
    return (
        f'an asset has several dates in "{dates.name}". If each is a replacement, add '
        f"{flag('map', f'date={dates.name}')} and {flag('set', 'event=failure')} or another event. "
        f"To keep each asset's last row, add {flag('kind', 'assets')}"
    )


def _id_of_rows(layout: Layout) -> str | None:
    if layout.kind != "events" or "asset_id" in layout.options.columns:
        return None
    if not layout.is_called("asset_id", _ROW_NAMES):
        return None
    assets, flag = assets_of(layout), layout.options.flag
    if assets.size < _MANY_ROWS or np.unique(assets).size < assets.size:
        return None
    name, free = layout.of("asset_id").name, layout.free().items()
    others = [at for at, held in free if held.holds_text and 1 < len(held.texts) < assets.size]
    labels = [layout.grid.label(at) for at in others[:3]] or ["COLUMN"]
    return (
        f'"{name}" differs on every order. Does it number the rows? Then name the asset with '
        f"{' or '.join(flag('map', f'asset_id={label}') for label in labels)} and otherwise add "
        f"{flag('map', f'asset_id={name}')}"
    )


def _alike(one: Floats, other: Floats) -> float:
    return float(np.asarray(np.corrcoef(one, other))[0, 1])


def _age_against_dates(layout: Layout) -> str | None:
    """Beside two dates, a column may hold a design life, or the part's age as of today."""
    if not layout.has("age", "installed_at", "ended_at") or "age" in layout.options.columns:
        return None
    age, start = layout.of("age"), layout.of("installed_at").rough_days
    spans = layout.of("ended_at").rough_days - start
    known = np.isfinite(spans + age.rough_numbers) & (spans > 0)
    ages, spans, start = age.rough_numbers[known], spans[known], start[known]
    if (unit := unit_of_column(age.name)) and unit.is_calendar and ages.size:
        is_off = np.mean(np.abs(ages * unit.size - spans) > np.maximum(unit.size, spans / 4)) > 0.5
    elif ages.size < _MANY_ROWS or not (np.ptp(spans) and np.ptp(start)):
        is_off = False
    else:
        is_off = not np.ptp(ages) or (_alike(ages, -start) > 0.98 and _alike(ages, spans) < 0.9)
    if not is_off or layout.has("start_meter"):
        return None
    flag = layout.options.flag
    return (
        f'"{age.name}" is not the time between the two dates. To go by the dates, add '
        f"{flag('map', 'age=')} and to go by that column, {flag('map', f'age={age.name}')}"
    )
