"""To keep repairing, a plant's habit, and used units at the edge of their price rule."""

import math

import numpy as np
import pytest
from habits import Habits
from pytest import approx
from scipy import integrate
from wearout.fitting import Gamma, Weibull
from wearout.fitting.held import Held
from wearout.policies.compare import compare
from wearout.policies.habit import Habit, Habitual, Jobs
from wearout.policies.keep_repairing import KeepRepairing
from wearout.policies.terms import Terms

MACHINE = {"preventive_cost": 8, "failure_cost": 10, "repair_cost": 1}


def test_to_keep_repairing_costs_the_hazard_that_lies_ahead():
    policy = KeepRepairing(repair_cost=3, horizon=5, ages=(4.0, 11.0))
    ahead = [math.sqrt(9) - math.sqrt(4), math.sqrt(16) - math.sqrt(11)]
    assert policy.optimize(Weibull(0.5, 1)).cost_rate == approx(3 * np.mean(ahead) / 5)


@pytest.mark.parametrize("family", [Weibull, Gamma])
@pytest.mark.parametrize("reach", [None, 12.0])
def test_cost_and_advice_pass_smoothly_through_a_shape_of_one(family, reach):
    terms = Terms(**MACHINE, repair_horizon=2, present_ages=(3, 5, 8), repair_reach=reach)
    bests = [compare(family(shape, 1), terms).best for shape in (0.99, 0.999, 1, 1.001, 1.01)]
    assert all(best.policy.rule.repair_cost == 1 for best in bests)
    assert [best.cost_rate for best in bests] == approx([1] * 5, rel=0.08)
    assert [best.cost_rate for best in bests[1:4]] == approx([1] * 3, rel=0.011)
    assert min(best.replace_at for best in bests) > 500


def test_a_dear_repair_loses_to_a_new_unit_though_the_hazard_falls():
    terms = Terms(preventive_cost=1, failure_cost=2, repair_cost=9, repair_horizon=5)
    assert compare(Weibull(0.9, 1), terms).best.policy.name == "run_to_failure"


def test_young_units_are_not_replaced_for_a_long_run_that_is_far_off():
    """A new unit at each failure starts the worst stretch again, and costs more."""
    terms = Terms(preventive_cost=1, failure_cost=1.2, repair_cost=1, repair_horizon=0.1)
    assert compare(Weibull(0.5, 1), terms).keeps_repairing


def test_a_habit_of_partial_repair_has_brown_and_proschans_cycle():
    """With a share p replaced, a cycle survives as S^p, and holds 1/p failures."""
    life, share = Weibull(2.5, 700), 0.3
    length = 700 * share ** (-1 / 2.5) * math.gamma(1 + 1 / 2.5)
    jobs = Habit(repaired=(0.7, 0.7)).jobs(life)
    assert jobs == approx((0, 1 / length, (1 / share - 1) / length), rel=1e-4)


def test_a_loose_habit_costs_what_a_simulated_plant_spends():
    plant = Habits(2.5, 700, interval=900, scatter=0.3, repaired=0.6, repair_cost=0.8)
    spread = np.sort(np.random.default_rng(1).lognormal(0, 0.3, 100_000))[250::500]
    life, habit = Weibull(2.5, 700), Habit(tuple(900 * spread), (0.6, 0.6))
    priced = Habitual(habit, Jobs(planned=1, replaced=5, repaired=0.8), life).optimize(life)
    assert priced.cost_rate == approx(plant.cost_today(), rel=0.015)


def test_a_held_lifetime_agrees_with_its_own_hazard():
    life = Held(Weibull(0.3, 0.01), youngest=60)
    assert life.hazard(1.0) == life.hazard(60.0) == approx(Weibull(0.3, 0.01).hazard(60.0))
    for age in (30, 90):
        hazard = integrate.quad(life.hazard, 0, age, points=[60])[0]
        assert life.cumulative_hazard(age) == approx(hazard)
        assert life.age_at(hazard) == approx(age)
        run = integrate.quad(life.survival, 0, age, points=[60])[0]
        assert life.survival_integral(age) == approx(run)


def test_only_the_parts_price_is_saved_by_buying_used():
    life, used = Weibull(3, 1000), {"age": 100, "cost": 200}
    terms = Terms(preventive_cost=1000, failure_cost=5000, used=used, new_unit_price=300)
    rule = compare(life, terms).named("used_age").policy.rule
    assert (rule.planned_cost, rule.failure_cost) == (700 + 200, 4700 + 200)


def test_free_used_units_are_no_advice():
    comparison = compare(Weibull(3, 1000), Terms(1, 5, used={"price_slope": 0.004}))
    assert comparison.best.policy.name == "age"
    assert [option.policy.name for option in comparison.at_edge] == ["used_age"]
