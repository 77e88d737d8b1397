"""What the limits cost, and what more would buy."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..policies.words import amount, money, number
from .plan import CurvePoint, Limits
from .schedule import Placed, place
from .solver import Care

_MULTIPLES = (0.5, 0.75, 1.0, 1.1, 1.5, 2.0)
_NEXT = 1.1


class Outcome(NamedTuple):
    """Of the best schedule within `limits`, against the due dates."""

    limits: Limits
    delay_cost: float
    failures: float
    put_off: int

    @classmethod
    def of(cls, placed: Placed) -> "Outcome":
        backlog, months = placed.backlog, placed.months
        failures = backlog.total(backlog.failures, months)
        return cls(placed.limits, placed.delay_cost, failures, int((months > backlog.home).sum()))


def _times(limits: Limits, budget: float, hours: float) -> Limits:
    return Limits(limits.budget and budget * limits.budget, limits.hours and hours * limits.hours)


def outcomes(best: Placed) -> list[Outcome]:
    """At multiples of the budget, or with none of the hours. Each starts from the one below it."""
    found, start, limits = [], None, best.limits
    for multiple in _MULTIPLES:
        own = _times(limits, multiple, multiple if limits.budget is None else 1)
        care = Care.CAREFUL if multiple == _NEXT else Care.QUICK
        placed = best if multiple == 1 else place(best.backlog, own, start, care)
        found, start = [*found, Outcome.of(placed)], placed.pieces
    return found


def curve(found: list[Outcome], failures: float, unlimited_cost: float) -> Iterator[CurvePoint]:
    """`failures` are the forecast's at the given limits, and `unlimited_cost` is that with none."""
    given = found[_MULTIPLES.index(1)]
    for one in {one.limits: one for one in found}.values():
        yield CurvePoint(
            budget=one.limits.budget,
            hours=one.limits.hours,
            failures=max(failures + one.failures - given.failures, 0),
            total_cost=unlimited_cost + one.delay_cost,
            delay_cost=one.delay_cost,
            jobs_put_off=one.put_off,
        )


def what_more_buys(best: Placed, found: list[Outcome], currency: str | None) -> Iterator[str]:
    given, more = (found[_MULTIPLES.index(multiple)] for multiple in (1, _NEXT))
    budget, hours = best.limits

    def sentence(what: str, more: Outcome) -> str:
        saved, fewer = given.delay_cost - more.delay_cost, given.failures - more.failures
        if not saved > 0.005 * given.delay_cost:
            return f"Another 10% of {what} would buy next to nothing."
        avoided = (
            f", and avoid about {number(float(f'{fewer:.2g}'))} failures" if fewer > 0.05 else ""
        )
        return (
            f"Another 10% of {what} would lower the expected total cost by "
            f"{money(amount(saved), currency)}, after paying for the jobs{avoided}."
        )

    if not np.any(best.months != best.backlog.home):
        return
    if budget:
        yield sentence(f"budget ({money(amount(budget / 10), currency)} a month)", more)
    if hours:
        if budget is not None:
            longer = _times(best.limits, 1, _NEXT)
            more = Outcome.of(place(best.backlog, longer, best.pieces, Care.CAREFUL))
        yield sentence(f"crew time ({number(hours / 10)} hours a month)", more)
