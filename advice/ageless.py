"""A repair log with no installation dates: it shows how often units fail, and not at what age."""

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..config.models import ClassSettings
from ..fitting.estimate import Fit, fit_with_shape
from ..fitting.lives import Lives
from ..records import meter
from ..records.history import History, has_failed
from ..records.rows import Rows
from ..records.units import YEAR
from ..records.words import counted, day_of
from .arrays import Floats
from .observation import Observed

_LEAST = 3  # failures, to state a rate
_TREND = 2.33  # a Laplace statistic that chance gives once in fifty times
_RECENT = 10  # failures that the last third must hold, to stand for the whole


@dataclass(frozen=True, eq=False)
class Ageless:
    """`fit` is an exponential. Its `lives` hold the failures and the running time, and no ages.

    `assets` has each one's `failures` over the whole log, and its `running` scaled so that
    together they give the fit's rate.
    """

    fit: Fit
    failures_per_year: float
    finding: Finding
    assets: Rows

    @property
    def lives(self) -> Lives:
        return self.fit.lives


def read_as_ageless(
    history: History, observed: Observed, settings: ClassSettings
) -> Ageless | None:
    """None unless most failures are repairs of units whose age is unknown."""
    rows, start, end = history.lives, observed.starts.day, observed.cover.end
    if "repaired" not in rows["outcome"]:
        return None
    failures = rows.take(has_failed(rows) & (meter.days(rows["ended"]) < end + 1))
    unaged = (np.isnan(failures["age"]) & (failures["outcome"] == "repaired")).sum()
    if (
        unaged < max(_LEAST, len(failures) / 2)
        or settings.shape not in (None, 1)
        or not end > start
    ):
        return None
    days = meter.days(failures["ended"])
    since, trend = _steady_since(days[days >= start], start, end)
    count, watched = int((days >= since).sum()), observed.cover.days_since(since)
    each = _running(history, since, end) * watched / (end - since)
    running = float(each.sum())
    if not (running > 0 and count):
        return None
    fit = fit_with_shape(Lives.of([running / count], count=[count]), "weibull", 1.0)
    message = (
        f"{counted(unaged, 'repair')} fell on units whose age is not on record, so wear cannot be "
        f"measured. The fit takes a constant rate, from the {counted(count, 'failure')} since "
        f"{day_of(since)}.{trend} Add install events, to see whether replacing would pay."
    )
    finding = Finding(Code.REPAIR_AGES_UNKNOWN, message)
    each = _running(history, start, end)
    counts = pd.Series(days >= start).groupby(failures["asset_id"]).sum().reindex(each.index)
    each *= running / count * counts.sum() / each.sum()
    columns = {"asset_id": each.index, "running": each, "failures": counts.fillna(0).astype(float)}
    assets = Rows({name: np.asarray(column) for name, column in columns.items()})
    return Ageless(replace(fit, shape_source="constant"), count * YEAR / watched, finding, assets)


def _steady_since(days: Floats, start: float, end: float) -> tuple[float, str]:
    """The day from which failures are counted, and a sentence if they show a trend."""
    laplace = (days.mean() - (start + end) / 2) / (end - start) * math.sqrt(12 * days.size)
    if not abs(laplace) > _TREND:
        return start, ""
    recent = end - (end - start) / 3
    trend = (
        f" Repairs have become {'more' if laplace > 0 else 'less'} frequent, beyond what chance "
        "would give, and the forecast does not carry that on."
    )
    return recent if (days >= recent).sum() >= _RECENT else start, trend


def _running(history: History, start: float, end: float) -> pd.Series:
    """Of each asset between two days, from its first known start and until it was retired."""
    lives = history.lives
    began = np.fmax(meter.days(lives["started"]), start)
    ended = np.minimum(meter.days(lives["ended"]), end)
    # The stretches between a life's repairs share its start, so only the last one counts.
    last = lives["outcome"] != "repaired"
    on_record = history.usage(lives.take(last), began[last], np.fmax(ended, began)[last])
    known = set(lives["asset_id"])
    silent = np.array([asset not in known for asset in history.assets["asset_id"]], bool)
    ids = np.append(lives["asset_id"][last], history.assets["asset_id"][silent])
    running = pd.Series(np.append(on_record, history.assets["pace"][silent] * (end - start)))
    return pd.Series(running.groupby(ids, dropna=False).sum())
