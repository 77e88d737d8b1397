"""Prices today's practice under the same fit as the advice, and compares the two."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..policies.compare import Comparison
from ..policies.habit import Habit, Habitual, Jobs, PartlyKept
from ..policies.keep_repairing import KeepRepairing
from ..policies.lifetime import Lifetime, Values
from ..policies.policy import Optimum
from ..policies.practice import Practice
from ..policies.terms import Terms
from .arrays import Floats
from .lifetime import Fitted
from .plausible import Figures, outlook
from .repairs import STRAY

_SAME_COST = 0.005  # a share, within which a habit is priced as the policy that it is named for


@dataclass(frozen=True, eq=False)
class Today:
    """`option` is today's practice. The rest is what the advice saves on it, per unit of age.

    `exact` takes the fit as true, `expected` allows for its uncertainty, and the bounds are 95%.
    """

    option: Optimum
    exact: float
    expected: float
    lower: float
    upper: float

    @property
    def cost_rate(self) -> float:
        return float(self.option.cost_rate)

    @property
    def expected_share(self) -> float:
        return self.expected / self.cost_rate

    @property
    def is_advised(self) -> bool:
        return self.lower == self.upper == 0


def settle(
    fitted: Fitted, practice: Practice | None, terms: Terms, comparison: Comparison
) -> Practice | None:
    """The practice with as much of its habit as changes the cost. None where it has no price."""
    life = fitted.life
    if practice is None or life is None or (named := practice.as_named(life, terms)) is None:
        return None
    if (habit := practice.habit) is None:
        return practice
    if not terms.has("repair_cost"):
        if max(habit.repaired) > STRAY:
            return None
        practice = replace(practice, habit=replace(habit, repaired=(0.0, 0.0)))
    if (real := price_practice(fitted, practice, terms, comparison)) is None:
        return None
    is_close = abs(real.cost_rate / named.cost_rate - 1) < _SAME_COST
    return replace(practice, habit=None) if is_close else practice


def price_practice(
    fitted: Fitted, practice: Practice, terms: Terms, comparison: Comparison
) -> Optimum | None:
    """`terms` may hold a cost for each asset."""
    life, habit = fitted.life, practice.habit
    assert life is not None
    if habit is None:
        option = practice.as_named(life, terms)
    elif (costs := _job_costs(habit, practice.planned_cost(terms), terms)) is None:
        option = None
    elif _runs_on(fitted, practice, habit, comparison):
        repaired = float(np.mean(habit.repair_share(np.array(terms.present_ages or 0.0))))
        each = repaired * costs.repaired + (1 - repaired) * costs.replaced
        carrying_on = replace(terms, repair_cost=each).carrying_on(life)
        option = carrying_on.optimize(life) if carrying_on else None
    else:
        option = _habitual(fitted, habit, costs, terms).optimize(life)
    basis = comparison.carrying_on
    return basis.on_same_basis(option, life) if option and basis else option


def _habitual(fitted: Fitted, habit: Habit, costs: Jobs, terms: Terms) -> Habitual:
    assert fitted.life is not None
    if min(habit.planned_ages) < math.inf and min(habit.repaired) >= 0.5:
        # A unit that missed its turn would otherwise be repaired at ages never seen.
        habit = habit.ending_by(min(fitted.lives.oldest, habit.left_from))
    left = tuple(age for age in terms.present_ages or () if age > habit.left_from)
    if not (left and terms.present_ages and (repairing := terms.carrying_on(fitted.life))):
        return Habitual(habit, costs, fitted.life, discount=terms.discount)
    share = len(left) / len(terms.present_ages)
    repairing = replace(repairing, ages=left)
    return PartlyKept(habit, costs, fitted.life, repairing, share, discount=terms.discount)


def _job_costs(habit: Habit, planned: Values | None, terms: Terms) -> Jobs | None:
    """Where a failure has no cost of its own, a replacement at failure costs what any does."""
    replaced = terms.preventive_cost if terms.failure_cost is None else terms.failure_cost
    costs = planned, replaced, terms.repair_cost
    needed = min(habit.planned_ages) < math.inf, min(habit.repaired) < 1, max(habit.repaired) > 0
    if any(need and cost is None for need, cost in zip(needed, costs, strict=True)):
        return None
    return Jobs(*(0.0 if cost is None else cost for cost in costs))


def _runs_on(fitted: Fitted, practice: Practice, habit: Habit, comparison: Comparison) -> bool:
    """Whether units are so seldom replaced that the records hold no long run to price."""
    if practice.policy != "minimal_repair" or practice.interval or fitted.life is None:
        return False
    if fitted.saw_only_old_ages or fitted.ageless or comparison.keeps_repairing:
        return True
    return habit.ended_by(fitted.life, fitted.lives.oldest) < 0.5


def leave_if_as_good(
    life: Lifetime, terms: Terms, comparison: Comparison, practice: Practice | None
) -> Comparison:
    """Today's interval becomes the advice, where the best time would save under `min_saving`."""
    best = comparison.best
    if not (best and practice and practice.interval) or best.policy.name == "run_to_failure":
        return comparison
    is_loose = practice.is_staggered or (practice.policy == "block" and practice.habit)
    if (same := comparison.named(practice.policy)) is None or is_loose:
        return comparison
    if isinstance(same.policy, KeepRepairing):
        kept = practice.as_named(life, terms)
    else:
        kept = same.policy.at(life, practice.interval)
    if kept is None or kept.cost_rate > best.cost_rate * (1 + terms.min_saving):
        return comparison
    return comparison.with_best(kept)


def is_same(today: Optimum, advised: Optimum) -> bool:
    same_time = today.policy.name == advised.policy.name and today.replace_at == advised.replace_at
    return bool(same_time and math.isclose(today.cost_rate, advised.cost_rate, rel_tol=1e-9))


def allow_for_habit(
    today: Today, fitted: Fitted, practice: Practice, terms: Terms, comparison: Comparison
) -> Today:
    """Widens the range, as the planned ages and the share that is repaired are estimates too."""
    habits = practice.habit.at_bounds() if practice.habit else ()
    options = (
        price_practice(fitted, replace(practice, habit=h), terms, comparison) for h in habits
    )
    shifts = [0.0, *(float(option.cost_rate) - today.cost_rate for option in options if option)]
    return replace(
        today,
        lower=today.exact - math.hypot(today.exact - today.lower, min(shifts)),
        upper=today.exact + math.hypot(today.upper - today.exact, max(shifts)),
    )


def compare_with_today(
    fitted: Fitted,
    today: Optimum,
    advised: Optimum,
    basis: KeepRepairing | None,
    expected_share: float | None = None,
) -> Today:
    """`basis` is the class's way to keep repairing. `expected_share` may be known already."""
    life = fitted.life
    assert life is not None
    if is_same(today, advised):
        return Today(today, 0.0, 0.0, 0.0, 0.0)

    def cost(option: Optimum, lives: Lifetime) -> Values:
        if basis is None:
            return option.policy.cost_rate(lives, option.replace_at)
        return basis.on_same_basis(option.policy.at(lives, option.replace_at), lives).cost_rate

    repairing = today.policy if isinstance(today.policy, KeepRepairing) else None
    replaced: Floats | None = None
    if repairing and not isinstance(advised.policy, KeepRepairing):
        # A young unit costs the same either way. The saving starts when it is due for replacement.
        replaced = (repairing.excess(life, advised.cost_rate) > 0).astype(float)

    def figures(lives: Lifetime) -> Figures:
        now, then = cost(today, lives), cost(advised, lives)
        if repairing is None or replaced is None:
            return Figures(now - then, now)
        saved = np.tensordot(replaced, repairing.excess(lives, then), 2) / replaced.size
        return Figures(saved, now)

    exact, now = float(figures(life).saved), float(today.cost_rate)
    spread = outlook(fitted, figures, (today, advised), expected_share)
    if spread is None:  # the fit has no region
        return Today(today, exact, exact, math.nan, math.nan)
    expected = spread.expected_share * now
    lower, upper = min(spread.lower, exact, expected), max(spread.upper, exact, expected)
    return Today(today, exact, expected, lower, upper)
