"""Decides which kind of input a table is, from what it holds, and asks where two readings fit."""

import numpy as np

from ..config.errors import InputError, suggest
from .columns import match_columns
from .layout import LIFE_NAMES, Grid, Layout
from .names import JOB_STARTS
from .options import ReadOptions
from .patterns import assets_of, only_rises, steps
from .remarks import Remarks
from .schema import FIELDS, MEANINGS, NAMES, READ, WORDS, key, keys
from .units import unit_of_column

KIND_NAMES = {
    "lifetimes": "lifetimes",
    "events": "work orders",
    "assets": "a register of assets",
    "classes": "settings of classes",
    "readings": "readings",
}
_LONGEST_JOB = 14  # days, as a median
_ONLY_LIVES = {word for word, meaning in WORDS["status"].items() if word not in WORDS["event"]}
_ONLY_ORDERS = {word for word, meaning in WORDS["event"].items() if word not in WORDS["status"]}
_IN_USE = {word for word, meaning in WORDS["status"].items() if meaning == "in_service"}


def find_layout(grid: Grid, options: ReadOptions, remarks: Remarks) -> Layout:
    layouts = {kind: match_columns(grid, kind, options) for kind in _possible_kinds(options)}
    layout = _choose(layouts, remarks) if len(layouts) > 1 else next(iter(layouts.values()))
    if layout.doubt:
        raise InputError(f"{grid.table.name}: {layout.doubt}")
    return layout


def _possible_kinds(options: ReadOptions) -> list[str]:
    if options.kind is not None and options.kind not in FIELDS:
        raise InputError(f'"{options.kind}" is not a kind. {suggest(options.kind, FIELDS)}')
    known = READ[options.kind] if options.kind else NAMES
    named = {*options.columns, *options.fixed, *options.values}
    for field in sorted(named - set(known)):
        where = options.kind or "any kind"
        raise InputError(f'"{field}" is not a field of {where}. {suggest(field, known)}')
    for field, words in options.values.items():
        for meaning in words.values():
            if field in MEANINGS and key(meaning) not in WORDS[field]:
                raise InputError(
                    f'"{meaning}" is not a {field}. {suggest(meaning, MEANINGS[field])}'
                )
    kinds = [options.kind] if options.kind else [kind for kind in READ if named <= set(READ[kind])]
    if options.attributes:
        kinds = [kind for kind in kinds if "attributes" in FIELDS[kind]] or kinds
    if not kinds:
        raise InputError(f"No kind of input has all of the fields {', '.join(sorted(named))}.")
    return kinds


def _choose(layouts: dict[str, Layout], remarks: Remarks) -> Layout:
    left = {kind: layout for kind, layout in layouts.items() if not _is_ruled_out(layout, layouts)}
    whole = [
        left[k] for k in ("lifetimes", "events", "readings") if k in left and not left[k].missing
    ]
    # A reading whose words mean something beats one that would have to ask about every row.
    whole = [layout for layout in whole if layout.known_words > 0] or whole
    if not whole:
        return max((left or layouts).values(), key=_coverage)
    by_kind = {layout.kind: layout for layout in whole}
    lives, orders = by_kind.get("lifetimes"), by_kind.get("events")
    if lives and orders:
        return _lives_or_orders(lives, orders, remarks)
    if lives and "readings" in by_kind and _has_repeats(lives):
        _ask(remarks, "is each row a life, or a measurement?", "lifetimes", "readings")
    elif lives and (reason := _reason_to_doubt(lives)):
        _ask(remarks, reason, "lifetimes", "events")
    elif orders and "readings" in by_kind and orders.known_words < 0.5:
        return by_kind["readings"]
    return whole[0]


def _ask(remarks: Remarks, question: str, *kinds: str) -> None:
    flags = (f"{remarks.options.flag('kind', kind)} for {KIND_NAMES[kind]}" for kind in kinds)
    remarks.ask(f"{question} Add {', or '.join(flags)}.")


def _coverage(layout: Layout) -> tuple[int, int, int]:
    """For a table that no kind of record fits whole, to ask about the nearest."""
    own = sum(key(layout.of(field).name) == key(field) for field in layout.positions)
    stored = {at for field, at in layout.positions.items() if field in FIELDS[layout.kind]}
    return len(stored), -len(layout.missing), own


def _is_ruled_out(layout: Layout, layouts: dict[str, Layout]) -> bool:
    lives, orders = layouts.get("lifetimes"), layouts.get("events")
    of_orders = bool(orders and orders.has("event") and orders.known_words > 0.5)
    if layout.kind in ("assets", "classes"):
        ended = lives and lives.has("status") and lives.has("age") and lives.known_words > 0.5
        failures = orders and orders.implies_outcome
        return bool(ended or failures or (of_orders and not layout.has("asset_status")))
    register = layouts.get("assets")
    is_register = bool(register and register.has("installed_at") and not register.missing)
    if layout.kind == "lifetimes":
        if layout.has("status") and not layout.known_words and of_orders:
            return True
        if is_register and not (layout.has("age") or layout.has("ended_at")):
            # Only a register that lists nothing but units in service is also a table of lives.
            return (
                layout.has("status")
                and layout.of("status").share_among(_IN_USE) < 1
                and (
                    layout.of("status").share_among(keys("failed, f, failure, 1")) == 0 or of_orders
                )
            )
    if layout.kind == "events" and is_register:
        return not (layout.known_words or (layout.has("date") and "date" not in layout.inferred))
    return False


def _has_repeats(layout: Layout) -> bool:
    assets = assets_of(layout)
    return np.unique(assets).size < assets.size


def _job_lengths(lives: Layout) -> bool | None:
    """Whether the rows' lengths are those of jobs. None where the table cannot show it."""
    if not lives.has("installed_at", "ended_at"):
        return False
    start = lives.of("installed_at").rough_days
    lengths = lives.of("ended_at").rough_days - start
    if not np.isfinite(lengths).any():
        return False
    length, gaps = float(np.nanmedian(lengths)), steps(assets_of(lives), start, start)
    if gaps.size and np.median(gaps) > 0:  # lives follow each other, and jobs lie far apart
        share = length / np.median(gaps)
        return True if share < 0.15 else False if share > 0.5 or length > 120 else None
    spread = np.nanmax(start) - np.nanmin(start)
    return None if length <= _LONGEST_JOB and not 0 < spread < 10 * length else False


def _reason_to_doubt(lives: Layout) -> str | None:
    assets = assets_of(lives)
    if lives.has("age") and not lives.is_called("age", LIFE_NAMES) and not lives.has("age_lower"):
        ages, rows = lives.of("age").rough_numbers, np.arange(assets.size, dtype=float)
        is_sorted = (np.diff(ages) >= 0).all() and np.unique(assets).size > 1
        if "age" not in lives.options.columns and not is_sorted and only_rises(assets, ages, rows):
            name = lives.of("age").name
            return (
                f'"{name}" only rises for each asset. Is it the length of each life, or a meter? '
                f"For a meter, also add {lives.options.flag('map', f'meter={name}')} to the flag."
            )
    if lives.has("age") or not lives.has("installed_at", "ended_at"):
        return None
    start, end = lives.of("installed_at"), lives.of("ended_at")
    if lives.is_called("installed_at", JOB_STARTS) and _job_lengths(lives) is not False:
        return f'do "{start.name}" and "{end.name}" span the life of a part, or a job?'
    starts, ends = (steps(assets, held.rough_days, end.rough_days) for held in (start, end))
    if starts.size == ends.size > 0 and np.mean((starts == 0) & (ends > 0)) > 0.5:
        return (
            f'an asset has several rows with the same "{start.name}". Are those parts that ran '
            "side by side, or one failure after another?"
        )
    return None


def _lives_or_orders(lives: Layout, orders: Layout, remarks: Remarks) -> Layout:
    spans_jobs = lives.is_called("installed_at", JOB_STARTS) and not lives.has("age")
    if spans_jobs and _job_lengths(lives):
        return orders
    of_lives = lives.has("status") and lives.of("status").share_among(_ONLY_LIVES) > 0
    of_orders = orders.has("event") and orders.of("event").share_among(_ONLY_ORDERS) > 0
    if of_orders and not of_lives:
        return orders
    if lives.has("age") and not of_lives and not lives.implies_outcome:
        if (chosen := _by_age_column(lives, orders)) is None:
            question = f'is "{lives.of("age").name}" the life of the part, or something else?'
            _ask(remarks, question, "lifetimes", "events")
        if chosen is orders:
            return orders
    elif not (lives.has("age") or lives.has("ended_at")):
        return orders
    if reason := _reason_to_doubt(lives):
        _ask(remarks, reason, "lifetimes", "events")
    return lives


def _by_age_column(lives: Layout, orders: Layout) -> Layout | None:
    """For dated failures with a column such as Age or Duration beside them."""
    named = orders.has("event") and "event" not in orders.inferred
    if orders.has("order_id") or not orders.has("date"):
        return orders if named or not lives.is_called("age", LIFE_NAMES) else lives
    if lives.is_called("age", LIFE_NAMES):
        return orders if named and "date" not in orders.inferred and _has_repeats(orders) else lives
    days, ages = orders.of("date").rough_days, lives.of("age").rough_numbers
    if not (gaps := steps(assets_of(orders), days, days)).size or not np.isfinite(ages).any():
        return None if named or lives.is_called("age", keys("duration")) else lives
    unit = unit_of_column(lives.of("age").name)
    length = np.nanmedian(ages) * (unit.size if unit and unit.measure == "time" else 1)
    return orders if named or length < 0.05 * np.median(gaps) else lives
