"""Findings about the units that have not failed: too few of them, or too old."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..policies.words import number, share, span
from ..records import meter
from ..records.history import has_failed
from ..records.words import counted, listing
from .lifetime import Fitted

_IMPLAUSIBLE = 7.0  # −ln of a chance: about 1 in 1,000
_EXPORT = (
    "Without them the fit sees only the short lives, and advises replacing far too soon. Export "
    "every unit that is still running or was removed working, with its age. If there are none, as "
    "in a bench test, set `all_failed = true`."
)


def check_survivors(fitted: Fitted, life: Distribution | None) -> Iterator[Finding]:
    if not fitted.settings.all_failed and (sign := _sign_of_missing(fitted, life)):
        yield Finding(Code.NO_SURVIVORS, f"{sign} {_EXPORT}")
    # A bathtub would bend to fit such units, so they are held against the Weibull.
    if (weibull := fitted.own.get("weibull")) and fitted.lives.n_failures >= max(
        5, fitted.lives.all_failures / 2
    ):
        yield from _outlived(fitted, weibull.lifetime)


def _sign_of_missing(fitted: Fitted, life: Distribution | None) -> str | None:
    rows, lives = fitted.history.lives, fitted.lives
    if not lives.n_failures or (rows["outcome"] == "repaired").any():
        return None
    if not (rows["count"] @ ~has_failed(rows) or "events" in fitted.records.rows):
        return "Every life on record ended in failure, so the survivors may be missing."
    given = fitted.records.rows.get("lifetimes")
    if "events" not in fitted.records.rows and given is not None:
        closed = np.isin(given["status"], ["failed", "removed"]).all()
        if closed and not np.isnat(rows["ended"]).any():
            return "Every life on record has ended, so those that are still running may be missing."
    if life is not None and _surprise_that_all_failed(fitted, life) > _IMPLAUSIBLE:
        return "Every asset on record has failed, though the fit expects some not to have."
    return None


def _surprise_that_all_failed(fitted: Fitted, life: Distribution) -> float:
    """An export of the assets that have failed gives each one a short first life."""
    starts = fitted.observed.starts
    rows = starts.rows.take(pd.notna(starts.rows["asset_id"]))
    order = np.argsort(rows["life"], kind="stable")
    firsts = rows.take(order[~pd.Index(rows["asset_id"][order]).duplicated()])
    silent = (starts.first["outcome"] == "in_service").any()
    if silent or starts.lives.first or not len(firsts) or not has_failed(firsts).all():
        return 0.0
    end = fitted.observed.cover.end
    longest = fitted.history.usage(firsts, meter.days(firsts["started"]), end)
    if starts.head_start is not None:
        unknown = starts.head_start + fitted.history.usage(firsts, starts.day, end)
        longest = np.where(np.isnan(firsts["age"]), unknown, longest)
    chances = np.asarray(life.cdf(longest[longest > 0]))
    return float(-np.log(np.maximum(chances, 1e-300)).sum())


def _outlived(fitted: Fitted, life: Distribution) -> Iterator[Finding]:
    """Failures that stop at some age, while units run on far beyond it."""
    lives, unit = fitted.lives, fitted.history.unit
    last = float(lives.upper[lives.failed].max())
    old = lives.lower > last
    hazard = life.cumulative_hazard(lives.lower[old])
    expected = lives.count[old] @ (
        hazard - life.cumulative_hazard(np.maximum(lives.entry[old], last))
    )
    # The fit has bent toward these units, so its own expectation is a cautious one.
    if expected < min(_IMPLAUSIBLE - 1, 2 + lives.n_failures / 4) or lives.oldest < 1.5 * last:
        return
    seen = (
        f"No unit has failed after {span(last, unit)}, though "
        f"{counted(lives.count[old].sum(), 'unit')} ran on to as much as {number(lives.oldest)}, "
        f"and the fit expects {number(float(expected))} failures among them."
    )
    if (left := float(empirical_survival(lives)[1][-1])) > 0.5:
        message = (
            f"{seen} So most units, about {share(left)}, may never fail. The failures are those "
            "of a weak share: look for what they have in common. The mean life and the risks of "
            "old units cannot be relied on."
        )
        yield Finding(Code.MOST_NEVER_FAIL, message)
        return
    rows = fitted.observed.starts.rows
    names = listing(rows["asset_id"][np.argsort(-rows["age"])][: (rows["age"] > last).sum()])
    message = (
        f"{seen} They may be out of use, or have been changed with no order. Record that, or put "
        f"them in a class of their own.{f' Assets: {names}.' if names else ''}"
    )
    yield Finding(Code.OLD_SURVIVORS, message)
