"""Fits on what was known at a date, and compares its forecast with what has happened since."""

import datetime as dt
from collections.abc import Callable, Sequence

import numpy as np
from scipy import special

from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..db.inputs import require_classes
from ..db.results import Row
from ..fitting.distributions import Distribution
from ..records import meter
from ..records.build import ClassRecords, build_history, has_failed
from ..records.history import AsOf, History
from .fit_step import Fitted, fit_class, share_within_families
from .steps import pull_records, resolve_as_of


def _last_date(records: ClassRecords) -> np.datetime64 | None:
    fields = (("events", "date"), ("lifetimes", "ended_at"), ("lifetimes", "installed_at"))
    dates = [records.rows[kind][name] for kind, name in fields if kind in records.rows]
    dates = [column[~np.isnat(column)] for column in dates]
    return max((column.max() for column in dates if column.size), default=None)


def backtest(
    settings: Settings,
    as_of: dt.date | str,
    until: dt.date | str | None = None,
    classes: Sequence[str] | None = None,
    say: Callable[[str], None] = lambda _: None,
) -> list[Row]:
    """One row per class. `until` is by default the last date on record. No result is stored."""
    then = resolve_as_of(as_of)
    found = pull_records(
        settings, Database(settings.database, create=bool(settings.sources)), say
    ).classes
    require_classes(classes or (), found)
    last = {
        name: date for name, records in found.items() if (date := _last_date(records)) is not None
    }
    if not last:
        raise InputError("A backtest needs dated records: work orders, or lives with installed_at.")
    now = (
        resolve_as_of(until)
        if until
        else AsOf.at(min(max(last.values()), resolve_as_of(None).moment))
    )
    if now.cutoff <= then.cutoff:
        raise InputError(f"Nothing is on record after {as_of}. Choose an earlier --as-of.")
    fitted: dict[str, Fitted] = {}
    notes = dict.fromkeys(found, "its records have no dates")
    for name in last:
        say(f"Fitting {name}")
        try:
            fitted[name] = fit_class(found[name], then)
        except Exception as error:  # one bad class never stops the others
            notes[name] = f"it could not be computed: {error}"
    share_within_families(list(fitted.values()))
    rows = []
    for name in classes or found:
        blank = dict.fromkeys(
            ("failures_before", "predicted", "predicted_lower", "predicted_upper", "observed")
        )
        row = {"asset_class": name, **blank, "verdict": notes[name]}
        if name in fitted:
            row |= _compare(fitted[name], build_history(found[name], now), then)
        rows.append(row | {"until": now.moment.astype("datetime64[D]").item()})
    return rows


def _compare(fitted: Fitted, later: History, then: AsOf) -> Row:
    """Failures expected over the running that really took place, so planned work is allowed for."""
    lives = later.lives.take((later.lives["ended"] > then.cutoff) & (later.lives["age"] >= 0))
    entry = lives["entry_age"].copy()
    for row in np.flatnonzero(lives["started"] < then.moment):
        days = meter.days(np.array([lives["started"][row], then.moment, lives["ended"][row]]))
        readings = later.meters.get(lives["asset_id"][row])
        pace = meter.recent_pace(*readings) if readings and readings[0].size > 1 else 1.0
        start, cut, end = meter.usage_at(days, readings, pace)
        if end > start:
            entry[row] = max(entry[row], lives["age"][row] * (cut - start) / (end - start))
    observed = int(lives["count"] @ has_failed(lives))
    result: Row = {"failures_before": round(fitted.lives.n_failures), "observed": observed}
    life, chosen = fitted.life, fitted.chosen
    if life is None or chosen is None:
        return result | {"verdict": "it had no fit at that date"}

    def expected(model: Distribution) -> np.ndarray:
        ages = np.array([lives["age"], entry])[..., None]
        gathered = model.cumulative_hazard(ages)
        return lives["count"] @ (gathered[0] - gathered[1])

    mean = float(expected(life)[0])
    # Poisson scatter around a mean that is itself uncertain: a negative binomial.
    spread = 1e-3
    if chosen.region is not None and mean > 0:
        edge = np.log(expected(chosen.region.edge(32)))
        spread = max(spread, float(np.ptp(edge)) / 3.92)
    size, counts = 1 / np.expm1(min(spread**2, 9)), np.arange(int(20 * mean) + 200)
    below = special.betainc(size, counts + 1, size / (size + mean))
    low, high = np.searchsorted(below, [0.025, 0.975]).tolist()
    verdict = (
        "more than predicted"
        if observed > high
        else "fewer than predicted"
        if observed < low
        else "as predicted"
    )
    return result | {
        "predicted": mean,
        "predicted_lower": low,
        "predicted_upper": high,
        "verdict": verdict,
    }
