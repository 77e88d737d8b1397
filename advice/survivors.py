"""Findings about the units that have not failed: too few of them, or too old."""

import math
from collections.abc import Iterator

import numpy as np
from scipy import special

from ..config.findings import Code, Finding
from ..fitting.distributions import Distribution
from ..fitting.empirical import empirical_survival
from ..fitting.lives import Lives
from ..policies.words import number, share, span
from ..records import meter
from ..records.history import has_failed
from ..records.lookup import numbered
from ..records.rows import Rows
from ..records.words import listing
from .arrays import Ints
from .lifetime import Fitted

_IMPLAUSIBLE = 7.0  # −ln of a chance: about 1 in 1,000
_EXPORT = (
    "Without them the fit sees only the short lives, and advises replacing far too soon. Export "
    "every unit that is still running or was removed working, with its age. If there are none, as "
    "in a bench test, set `all_failed = true`."
)


def check_survivors(fitted: Fitted, life: Distribution | None) -> Iterator[Finding]:
    pooled = fitted.differences.pooled if fitted.differences else life
    if not fitted.settings.all_failed and (sign := _sign_of_missing(fitted, pooled)):
        yield Finding(Code.NO_SURVIVORS, f"{sign} {_EXPORT}")
    # A bathtub would bend to fit such units, so they are held against the Weibull.
    if (weibull := fitted.own.get("weibull")) and fitted.lives.n_failures >= max(
        5, fitted.lives.all_failures / 2
    ):
        yield from _outlived(fitted, weibull.lifetime)


def _sign_of_missing(fitted: Fitted, life: Distribution | None) -> str | None:
    rows, lives = fitted.history.lives, fitted.lives
    if not lives.n_failures or rows.says("outcome", "repaired").any():
        return None
    if not (rows["count"] @ ~has_failed(rows) or "events" in fitted.records.rows):
        return "Every life on record ended in failure, so the survivors may be missing."
    given = fitted.records.rows.get("lifetimes")
    is_dated = "events" not in fitted.records.rows and not np.isnat(rows["ended"]).any()
    if is_dated and given is not None and np.isin(given["status"], ["failed", "removed"]).all():
        return "Every life on record has ended, so those that are still running may be missing."
    if life is not None and _surprise_that_all_failed(fitted, life) > _IMPLAUSIBLE:
        return "Every asset on record has failed, though the fit expects some not to have."
    return None


def _surprise_that_all_failed(fitted: Fitted, life: Distribution) -> float:
    """An export of the assets that have failed gives each one a short first life."""
    starts = fitted.observed.starts
    if starts.lives.first or (starts.first["outcome"] == "in_service").any():
        return 0.0
    if not (earliest := _earliest(starts.rows)).size or not has_failed(starts.rows)[earliest].all():
        return 0.0
    firsts = starts.rows.only("asset_id", "started", "age", "pace").take(earliest)
    end = fitted.observed.cover.end
    longest = fitted.history.usage(firsts, meter.days(firsts["started"]), end)
    if starts.head_start is not None:
        unknown = starts.head_start + fitted.history.usage(firsts, starts.day, end)
        longest = np.where(np.isnan(firsts["age"]), unknown, longest)
    chances = np.asarray(life.cdf(longest[longest > 0]))
    return float(-np.log(np.maximum(chances, 1e-300)).sum())


def _earliest(rows: Rows) -> Ints:
    """The first row of each named asset's first life."""
    asset = numbered(rows["asset_id"])[0]
    order = np.lexsort((rows["life"], asset))
    return np.sort(order[asset[order] > np.append(-1, asset[order[:-1]])])


def _outlived(fitted: Fitted, life: Distribution) -> Iterator[Finding]:
    """Failures that stop at some age, or nearly, while units run on far beyond it."""
    lives, unit = fitted.typical_lives, fitted.history.unit
    last, bulk = float(lives.upper[lives.failed].max()), lives.failed_by(0.85)
    stopped = lives.oldest > 1.5 * last and _are_too_few(lives, life, last)
    if not (stopped or (lives.oldest > 4 * bulk and _are_too_few(lives, life, bulk))):
        return
    age = last if stopped else bulk
    seen = (
        f"{'No unit has' if stopped else 'Few units have'} failed after {span(age, unit)}, though "
        f"{lives.count @ (lives.lower > age):,.0f} ran on to as much as {number(lives.oldest)}."
    )
    if (left := float(empirical_survival(lives)[1][-1])) > 0.5:
        message = (
            f"{seen} So most units, about {share(left)}, may never fail. The failures are those "
            "of a weak share: look for what they have in common. The mean life and the risks of "
            "old units cannot be relied on."
        )
        yield Finding(Code.MOST_NEVER_FAIL, message)
    elif stopped:
        rows = fitted.differences.rows if fitted.differences else fitted.observed.starts.rows
        names = listing(rows["asset_id"][np.argsort(-rows["age"])][: (rows["age"] > last).sum()])
        message = (
            f"{seen} They may be out of use, or have been changed with no order. Record that, or "
            f"put them in a class of their own.{f' Assets: {names}.' if names else ''}"
        )
        yield Finding(Code.OLD_SURVIVORS, message)


def _are_too_few(lives: Lives, life: Distribution, age: float) -> bool:
    """Of the failures after this age. The fit has bent toward them, so it errs on the safe side."""
    old = lives.age > age
    since = life.cumulative_hazard(np.maximum(lives.entry[old], age))
    expected = lives.count[old] @ (life.cumulative_hazard(lives.age[old]) - since)
    seen = lives.count[old] @ lives.failed[old]
    surprise = min(_IMPLAUSIBLE - 1, 2 + lives.n_failures / 4)
    return bool(seen < expected / 2.5 and special.pdtr(seen, expected) < math.exp(-surprise))
