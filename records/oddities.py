"""Findings about a class's lives that need no fit."""

from collections.abc import Iterator, Mapping

import numpy as np

from ..config.findings import Code, Finding
from .history import has_failed
from .rows import DAY, Rows
from .words import counted, listing


def oddities(lives: Rows, tables: Mapping[str, Rows], same_job_days: float | None) -> list[Finding]:
    return [*(_quick_repeats(lives) if same_job_days is None else ()), *_odd_costs(tables)]


def dead_on_arrival(lives: Rows) -> Iterator[Finding]:
    if not (is_dead := (lives["age"] == 0) & has_failed(lives)).any():
        return
    dead = lives.take(is_dead)
    message = (
        f"{counted(dead['count'].sum(), 'failure')} at age 0: dead on arrival, and left out of "
        "the fit. Check the supplier or the installation."
    )
    if names := listing(dead["asset_id"]):
        message += f" Assets: {names}."
    yield Finding(Code.DEAD_ON_ARRIVAL, message, dead["asset_id"][0] if len(dead) == 1 else None)


def _quick_repeats(lives: Rows) -> Iterator[Finding]:
    """Failures so soon that they may be second orders, where the log is too thin to tell."""
    is_dated_failure = ~np.isnat(lives["started"]) & lives.says("outcome", "failed")
    if not (failed := is_dated_failure & (lives["age"] > 0)).any():
        return
    lasted = (lives["ended"][failed] - lives["started"][failed]) / DAY
    if not (quick := lasted <= 1).any() or np.quantile(lasted, 0.75) < 60:
        return
    if ((lasted > 3) & (lasted <= 60)).sum() >= (lasted <= 3).sum():  # early failures are common
        return
    message = (
        f"{counted(quick.sum(), 'failure')} came within a day of the part being fitted. A second "
        "order for the same job would distort the fit: check them, and set `same_job_days`. "
        f"Assets: {listing(lives['asset_id'][failed][quick])}."
    )
    yield Finding(Code.QUICK_REPEAT, message)


def _odd_costs(tables: Mapping[str, Rows]) -> Iterator[Finding]:
    costs = [tables[kind]["cost"] for kind in ("lifetimes", "events") if kind in tables]
    zero, negative = sum((c == 0).sum() for c in costs), sum((c < 0).sum() for c in costs)
    if zero or negative:
        message = (
            f"{counted(zero, 'record')} had a cost of 0 and {negative:,} a negative cost. They "
            "count as events, but not toward any estimate of costs."
        )
        yield Finding(Code.ODD_COSTS, message)
