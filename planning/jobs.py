"""A class's jobs within the horizon, and what each would cost in every month."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..policies.lifetime import Bools, Floats
from .assets import ReviewedAssets
from .delay import Delays, Outlooks
from .fleet import ReviewedClass
from .months import Months
from .rules import Rules

_AT_ONCE = 2000


@dataclass(frozen=True, eq=False)
class Jobs:
    """One for each of `assets`. `delays` go by month, with the horizon's end last, and are NaN
    where they cannot be priced. A reviewer's date is `fixed`, and has the same in every month.
    """

    asset_class: str
    assets: ReviewedAssets
    due: Floats
    fixed: Bools
    together: bool
    delays: Delays


def dated(reviewed: ReviewedClass, months: Months) -> ReviewedAssets:
    assets = reviewed.assets
    return assets.where(assets.effective_due_date < np.datetime64(months.firsts[-1]))


def unpriced(name: str, assets: ReviewedAssets, months: Months, together: bool) -> Jobs:
    due = months.days_ahead(assets.effective_due_date)
    unknown = np.full((len(assets), months.count + 1), np.nan)
    return Jobs(name, assets, due, assets.is_date_set, together, Delays(unknown, unknown))


def unpriced_jobs(reviewed: ReviewedClass, months: Months) -> Iterator[Jobs]:
    """Those that move alone, and then those that move as a block."""
    assets = dated(reviewed, months)
    is_block = np.strings.startswith(assets.effective_policy.astype(str), "block")
    for together, is_own in (False, ~is_block), (True, is_block):
        if is_own.any():
            yield unpriced(reviewed.asset_class, assets.where(is_own), months, together)


def _no_gains(cost: Floats, jobs: Jobs) -> Floats:
    """No move pays. But within a block, its young units make up for its old ones."""
    losses = np.maximum(cost, 0)
    for day in np.unique(jobs.due[~jobs.fixed]) if jobs.together else ():
        block = (jobs.due == day) & ~jobs.fixed
        net, gross = np.nansum(cost[block], axis=0), np.nansum(losses[block], axis=0)
        losses[block] *= np.maximum(net, 0) / np.maximum(gross, 1e-300)
    return losses


def priced(reviewed: ReviewedClass, months: Months) -> Iterator[Jobs]:
    name, assets = reviewed.asset_class, dated(reviewed, months)
    if reviewed.life is None:
        yield from [unpriced(name, assets, months, False)][: len(assets)]
        return
    for group in Rules(reviewed, reviewed.life).groups(assets, _AT_ONCE):
        jobs = unpriced(name, group.assets, months, bool(group.rule and group.rule.together))
        if group.rule is None:
            yield jobs
            continue
        outlooks, fixed = Outlooks.of(group, reviewed, months), jobs.fixed[:, None]
        from_best = np.linspace(outlooks.best[:, 0], jobs.due, months.count + 1, axis=1)
        along = outlooks.along(days := np.where(fixed, from_best, months.nearest(jobs.due)))
        home = months.holding(jobs.due)[:, None]
        cost, failures = (
            np.where(fixed, own[:, -1:], own - np.take_along_axis(own, home, 1)) for own in along
        )
        # Before a date that readings set there is next to no risk, and so only life to lose.
        early = outlooks.is_read & ~fixed & (days < jobs.due[:, None])
        cost = np.where(early, outlooks.worth * (jobs.due[:, None] - days), cost)
        delays = Delays(_no_gains(cost, jobs), failures)
        yield Jobs(name, jobs.assets, jobs.due, jobs.fixed, jobs.together, delays)
