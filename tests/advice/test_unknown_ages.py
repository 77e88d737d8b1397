"""Parts that were in place before the log began, and starts that are not what they seem."""

import more_plants
import numpy as np
import plants
import pytest
from plants import YEAR
from pytest import approx
from scipy import integrate, stats
from support import COSTS, advice_on, chosen_fit, codes_of


def on(plant, seed=0, **keys):
    tables, truth = plant(np.random.default_rng(seed))
    return advice_on(*tables.values(), **keys), truth


def excess(advice, truth):
    return truth.cost(advice.policy, advice.replace_at or np.nan) / truth.best - 1


def test_a_part_that_never_failed_gets_a_risk_and_a_date_from_its_probable_age():
    advice, _ = on(plants.mid_life, distribution="weibull")
    fit, rows = chosen_fit(advice), advice.recommendations
    life, row = stats.weibull_min(fit.shape, scale=fit.scale), rows[rows.age_estimated].iloc[0]
    window = 6 * YEAR

    def beyond(function):
        return (
            integrate.quad(function, window, 40 * YEAR)[0]
            / integrate.quad(life.sf, window, 40 * YEAR)[0]
        )

    assert row.current_age == approx(beyond(lambda age: age * life.sf(age)), rel=0.01)
    assert row.risk_30_days == approx(1 - beyond(lambda age: life.sf(age + 30)), rel=0.02)
    assert (row.action, "estimated" in row.reason) == ("replace_now", True)
    assert (len(rows), rows.current_age.isna().sum(), advice.confidence) == (400, 0, "medium")


def test_estimated_ages_reach_the_views_the_lives_and_the_plan(any_plant):
    tables, _ = plants.mid_life(np.random.default_rng(1))
    for kind, rows in tables.items():
        any_plant.load(rows.assign(asset_class="c").to_csv(index=False), name=f"{kind}.csv")
    any_plant.run(COSTS, as_of="2026-12-01")
    quiet = set(tables["assets"].asset_id) - set(tables["events"].asset_id)
    assert {row.asset_id for row in any_plant.view("recommendations", age_estimated=True)} == quiet
    assert any_plant.one("classes").n_failures >= len(tables["events"]) - 2
    first = any_plant.json("lives", tables["events"].asset_id.iloc[0], "--as-of=2026-12-01")[0]
    assert (first["age"], first["in_fit"]) == (None, True)
    assert any_plant.json("plan")[0]["planned"] >= len(quiet)


@pytest.mark.parametrize(
    ("plant", "code"),
    [
        (more_plants.go_live, "false_start"),
        (more_plants.late_logging, "records_start"),
        (more_plants.spares_listed, "silent_assets"),
        (more_plants.mid_life_planned, "unknown_start"),
        (more_plants.young_plant, "unknown_start"),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_each_kind_of_start_is_named_and_allowed_for(plant, code):
    advice, truth = on(plant)
    assert code in codes_of(advice)
    assert excess(advice, truth) < 0.03


def test_a_plant_that_really_was_commissioned_in_one_day_is_believed():
    for seed in range(12):
        rng = np.random.default_rng(seed)
        orders = more_plants.log(rng, more_plants.worn(1 + seed / 4, 1000), np.full(50, -2000.0))
        assert not codes_of(advice_on(orders)) & {"false_start", "starts_in_doubt", "records_start"}


def test_without_a_register_the_bounds_widen_and_one_is_asked_for():
    tables, _ = plants.mid_life(np.random.default_rng(2))
    listed, unlisted = advice_on(*tables.values()), advice_on(tables["events"])
    assert codes_of(unlisted) - codes_of(listed) >= {"no_register"}
    fit = next(fit for fit in unlisted.fits if fit.distribution == "weibull")
    assert fit.scale_lower < 10 * YEAR < fit.scale_upper
    # A register that was made from the orders holds no more than they do.
    derived = advice_on(tables["events"], tables["events"][["asset_id"]].drop_duplicates())
    assert derived.replace_at == unlisted.replace_at


def test_a_log_too_short_for_a_shape_leans_on_the_usual_one_and_says_so():
    rng, life = np.random.default_rng(0), more_plants.worn(3, 10 * YEAR)
    advice = advice_on(more_plants.old_plant(rng, life, 400, 1.2), more_plants.register(400))
    assert (advice.confidence, chosen_fit(advice).shape_source) == ("low", "usual")
    assert chosen_fit(advice).mean_life == approx(life.mean, rel=0.25)


def test_a_run_as_of_a_past_date_counts_the_assets_that_had_yet_to_fail():
    tables, _ = plants.mid_life(np.random.default_rng(3))
    orders, register, then = tables["events"], tables["assets"], "2025-06-30"
    known_then = advice_on(orders[orders.date <= then], register, as_of=then)
    wound_back = advice_on(orders, register, as_of=then)
    assert wound_back.replace_at == approx(known_then.replace_at)
    assert len(wound_back.recommendations) == 400
