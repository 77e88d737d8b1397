"""Where a class's and an asset's costs come from, and what follows from them."""

from pytest import approx
from scipy import integrate, optimize
from support import COSTS, TEN, TEN_LIFE, lifetimes


def best_age(failure_cost):
    def cost(t):
        return (TEN_LIFE.sf(t) + failure_cost * TEN_LIFE.cdf(t)) / integrate.quad(
            TEN_LIFE.sf, 0, t
        )[0]

    return optimize.minimize_scalar(cost, bounds=(50, 1500)).x


def test_own_costs_give_an_own_optimum_and_leave_the_others_alone(plant):
    plant.load(lifetimes(seal=TEN))
    plant.load("asset_class,asset_id,failure_cost\nseal,008,20\nseal,009,0.5\n", name="assets.csv")
    plant.run(COSTS)
    dear, cheap, usual = (plant.one("recommendations", asset_id=a) for a in ("008", "009", "010"))
    assert (dear.replace_at, usual.replace_at) == approx((best_age(20), best_age(5)), rel=1e-4)
    assert (cheap.policy, cheap.action, cheap.replace_at) == ("run_to_failure", "keep", None)
    assert cheap.cost_rate == approx(0.5 / TEN_LIFE.mean(), rel=1e-5)


def test_a_class_with_costs_on_its_assets_alone(plant):
    plant.load(lifetimes(seal=TEN))
    plant.load(
        "asset_class,asset_id,preventive_cost,failure_cost\nseal,008,1,20\n", name="assets.csv"
    )
    plant.run("")
    assert plant.one("recommendations", asset_id="008").replace_at == approx(best_age(20), rel=1e-4)
    assert plant.one("recommendations", asset_id="009").policy == "undecided"


def test_settings_come_from_the_class_table_then_its_row_then_the_defaults(plant):
    plant.load(lifetimes(a=TEN, b=TEN, c=TEN))
    plant.load("asset_class,failure_cost\na,7\nb,7\n", name="classes.csv")
    plant.run(COSTS + "[classes.a]\nfailure_cost = 9\n[classes.cc]\nshape = 2")
    assert [plant.one("classes", asset_class=name).failure_cost for name in "abc"] == [9, 7, 5]
    assert 'Did you mean "c"' in plant.one("findings", code="class_without_records").message


def test_a_class_with_no_costs_is_fitted_and_says_which_to_supply(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run("[defaults]\npreventive_cost = 1")
    assert plant.one("fits", selected=True).shape == approx(4.08434, rel=1e-5)
    assert "`failure_cost`" in plant.one("recommendations", asset_id="008").reason
    assert "costs_missing" in plant.codes()
