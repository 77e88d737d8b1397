"""Gives each job a month, so that the total cost is least and no month's limits are passed.

A small problem goes to HiGHS whole. In a larger one, a price on each month's limits settles most
jobs and gives the bound, and HiGHS decides those that the prices leave close.
"""

from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..policies.lifetime import Floats, Ints
from .problem import SLACK, Problem, fit_in, searched, tidied

_EXACT = 24  # jobs, up to which the optimum is proved
_CLOSE = 1200  # jobs that the prices leave to the linear programme
_LAST = 100  # jobs that are decided along with those that it splits
_TRIES = 10_000  # of the search, times the jobs, for each point of care
_OPTIONS = 4  # months kept for each of those


class Solution(NamedTuple):
    """No schedule costs less than `bound`."""

    months: Ints
    bound: float


class Care(IntEnum):
    """How hard a larger problem is worked. Only the last has HiGHS keep every job whole."""

    QUICK = 1
    CAREFUL = 5
    THOROUGH = 6


class _Effort(NamedTuple):
    """HiGHS stops at this gap to its bound, or failing that after so many nodes or seconds."""

    mip_rel_gap: float
    node_limit: int
    time_limit: float


_PROOF, _SEARCH = _Effort(1e-9, 20_000, 30), _Effort(0.005, 1, 10)


def _by_highs(problem: Problem, effort: _Effort | None) -> tuple[Floats, float]:
    """Each job's share in each month, and the bound. With no `effort`, jobs may be split."""
    from scipy import optimize, sparse

    job, month = np.nonzero(np.isfinite(problem.cost))
    costs, columns = problem.cost[job, month], np.arange(job.size)
    unit, shares = float(costs.mean()) / 1000 or 1.0, np.zeros(problem.cost.shape)
    once = sparse.csr_array((np.ones(job.size), (job, columns)))
    rules = [optimize.LinearConstraint(once, 1, 1)]
    for uses, room in zip(problem.uses.T, problem.room.T, strict=True):
        loads = sparse.csr_array((uses[job], (month, columns)), (problem.months + 1, job.size))
        # HiGHS allows an absolute excess, so the limits are made large.
        rules.append(optimize.LinearConstraint(1e3 * loads[:-1], ub=1e3 * (room + SLACK / 2)))  # pyright: ignore[reportArgumentType]
    found = optimize.milp(
        costs / unit,
        constraints=rules,
        integrality=np.full(job.size, effort is not None),
        bounds=optimize.Bounds(0, 1),
        options=effort._asdict() if effort else {},
    )
    if found.x is None:
        shares[:, -1] = 1
        return shares, 0.0
    shares[job, month] = found.x
    return shares, unit * float(found.mip_dual_bound or 0)


def _priced(problem: Problem, prices: Floats) -> Floats:
    return problem.cost + problem.uses @ np.pad(prices, ((0, 1), (0, 0))).T


def _prices(problem: Problem) -> Floats:
    """Of each month's limits, near those that make Lagrange's bound highest.

    Each job's choice is softened so that the bound is smooth, and then hardened in steps.
    """
    from scipy import optimize

    sizes = np.maximum(problem.sizes, 0.01 * problem.sizes.mean())
    unit = float(problem.cost[:, -1].sum() / sizes.sum()) or 1.0
    # Months down and jobs across, for each unit of size, and in single precision, for speed.
    cost = np.ascontiguousarray(problem.cost.T / (unit * sizes), np.float32)
    uses = np.ascontiguousarray(problem.uses.T / sizes, np.float32)

    def loss(point: Floats, softness: float) -> tuple[float, Floats]:
        prices = point.reshape(problem.room.shape)
        costs = cost.copy()
        for price, use in zip(prices.T.astype(np.float32), uses, strict=True):
            costs[:-1] += price[:, None] * use
        least = costs.min(axis=0)
        weights = np.exp(np.maximum((least - costs) / softness, -30))
        totals = weights.sum(axis=0)
        bound = sizes @ (least - softness * np.log(totals)) - (prices * problem.room).sum()
        loads = weights[:-1] @ (problem.uses / totals[:, None]).astype(np.float32)
        return -float(bound), (problem.room - loads).ravel()

    point = np.zeros(problem.room.size)
    for softness in (3e-2, 3e-3, 4e-4):
        point = optimize.minimize(
            loss,
            point,
            args=(softness,),
            jac=True,
            method="L-BFGS-B",
            bounds=[(0, None)] * point.size,
            options={"maxfun": 70, "maxcor": 30, "gtol": 2e-3},
        ).x
    return unit * point.reshape(problem.room.shape)


def _best_few(problem: Problem, priced: Floats) -> Problem:
    """With each job's cheapest months at those prices, and the one with no limits."""
    worst = np.sort(priced, axis=1)[:, min(_OPTIONS, problem.months) - 1, None]
    kept = (priced <= worst) | (np.arange(problem.months + 1) == problem.months)
    return replace(problem, cost=np.where(kept, problem.cost, np.inf))


def _by_prices(problem: Problem, care: Care) -> tuple[list[Ints], float]:
    """Schedules to tidy, and the bound."""
    prices = _prices(problem)
    priced = _priced(problem, prices)
    chosen, (best, second) = priced.argmin(axis=1), np.sort(priced, axis=1)[:, :2].T
    bound = float(best.sum() - (prices * problem.room).sum())
    order = np.argsort((second - best) / problem.sizes, kind="stable")
    rank = np.argsort(order)
    free = rank < _CLOSE
    while (over := np.append((problem.left(chosen, ~free) < 0).any(axis=1), False)).any():
        free[order[(over[chosen] & ~free)[order]][: _CLOSE // 4]] = True
    few = _best_few(problem, priced)
    shares, _ = _by_highs(few.rest(chosen, free), None)
    chosen[free], split = shares.argmax(axis=1), rank < _LAST
    split[free] |= shares.max(axis=1) < 1 - 1e-6
    rounded = tidied(problem, chosen)
    if care < Care.THOROUGH or problem.total(rounded) - bound <= _SEARCH.mip_rel_gap * bound:
        return [rounded], bound
    if split.all():  # with every month on offer, its bound holds too
        shares, closer = _by_highs(problem, _SEARCH)
        return [rounded, tidied(problem, shares.argmax(axis=1))], max(bound, closer)
    chosen[split] = _by_highs(few.rest(chosen, split), _SEARCH)[0].argmax(axis=1)
    return [rounded, tidied(problem, chosen)], bound


def solve(problem: Problem, start: Ints | None = None, care: Care = Care.THOROUGH) -> Solution:
    """`start` is a schedule to do at least as well as, once it is put within the limits."""
    fits = fit_in(problem.uses, problem.room)
    allowed = np.pad(fits, ((0, 0), (0, 1)), constant_values=True)
    problem = replace(problem, cost=np.where(allowed, problem.cost, np.inf))
    rows, least = np.arange(len(problem.cost)), problem.cost.min(axis=1)
    is_home = problem.cost[rows, problem.home] == least
    ideal = np.where(is_home, problem.home, problem.cost.argmin(axis=1))
    if (problem.left(ideal) >= -SLACK).all():
        return Solution(ideal, problem.total(ideal))
    if rows.size > _EXACT:
        tries, bound = _by_prices(problem, care)
    else:
        shares, bound = _by_highs(problem, _SEARCH if care is Care.QUICK else _PROOF)
        tries = [tidied(problem, shares.argmax(axis=1))]
    best = min(tries if start is None else [tidied(problem, start), *tries], key=problem.total)
    if problem.total(best) - bound > _SEARCH.mip_rel_gap * bound:
        best = searched(problem, best, min(care * _TRIES // rows.size, 600))
    return Solution(best, min(max(bound, float(least.sum())), problem.total(best)))
