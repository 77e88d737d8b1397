"""Finds lives that seem to run past the plant's planned age only because an order is missing."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..fitting.lives import Lives
from ..fitting.starts import Account
from ..policies.words import span
from ..records import meter
from ..records.history import has_failed
from ..records.rows import Rows
from ..records.words import counted, listing
from .arrays import Bools
from .lives import as_lives

_LEAST_PLANNED = 10
_OVERRUN = 1.2  # times the usual planned age
_CLEAR = 3.0  # in log-likelihood


@dataclass(frozen=True, eq=False)
class Overruns:
    rows: Rows
    findings: tuple[Finding, ...] = ()


def cut_overruns(rows: Rows, unit: str) -> Overruns:
    """A job that was put off leaves an old part, which soon fails. A lost order leaves a new one.

    Where the long lives fail like new parts, they count only up to the planned age.
    """
    planned = rows["age"][rows.says("outcome", "removed") & (rows["age"] > 0)]
    if planned.size < _LEAST_PLANNED or np.isnat(rows["ended"]).any():
        return Overruns(rows)
    usual = float(np.median(planned))
    routine = (np.abs(planned / usual - 1) < _OVERRUN - 1).mean() > 0.5
    long = (rows["age"] > _OVERRUN * usual) & (rows["entry_age"] < usual)
    if not (routine and long.any()) or rows.says("outcome", "repaired").any():
        return Overruns(rows)
    if _have_own_routine(rows, long):
        return Overruns(rows)
    cut = rows.having(
        age=np.where(long, usual, rows["age"]),
        age_lower=np.where(long, np.nan, rows["age_lower"]),
        outcome=np.where(long, "removed", rows["outcome"]),
    )
    renewed = Account(_with_hidden_lives(as_lives(cut), rows.take(long), usual))
    if renewed.score < Account(as_lives(rows)).score + _CLEAR:
        return Overruns(rows)
    began, ended = meter.days(rows["started"]), meter.days(rows["ended"])
    due = began + (ended - began) * usual / np.fmax(rows["age"], usual)
    cut = cut.having(ended=np.where(long, meter.moments(due), rows["ended"]))
    message = (
        f"Parts are usually replaced at about {span(usual, unit)}. "
        f"{counted(long.sum(), 'life', 'lives')} ran far past that, and lasted like new parts, so "
        "planned orders seem to be missing. The fit counts them only up to that age. Those still "
        f"in service may be younger than they seem. Assets: {listing(rows['asset_id'][long])}."
    )
    return Overruns(cut, (Finding(Code.PLANNED_ORDERS_MISSING, message),))


def _have_own_routine(rows: Rows, long: Bools) -> bool:
    """Whether the long lives end as planned, on assets that are never changed at the usual age."""
    planned, ids = rows.says("outcome", "removed"), pd.Index(rows["asset_id"])
    apart = long & planned & ~ids.isin(rows["asset_id"][planned & ~long])
    ended = long & ~rows.says("outcome", "in_service")
    return bool(apart.sum() >= max(5, ended.sum() / 2))


def _with_hidden_lives(lives: Lives, long: Rows, usual: float) -> Lives:
    """Add the lives that would make up the rest of each long one, renewed at the usual age."""
    renewals = np.maximum(np.ceil(long["age"] / usual - (_OVERRUN - 1)) - 1, 1)
    last, failed = long["age"] - renewals * usual, has_failed(long)
    hidden = Lives.of(
        np.append(last, usual),
        np.append(failed, False),
        count=np.append(long["count"], long["count"] @ (renewals - 1)),
    )
    return lives.plus(hidden)
