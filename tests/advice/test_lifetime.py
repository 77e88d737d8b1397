"""A class's fit, on the inputs where other tools go wrong."""

from pytest import approx
from support import CASES, COSTS, TEN, lifetimes


def test_hard_fits(any_plant):
    plant = any_plant
    plant("import", CASES / "hard_fits.csv")
    assert plant.run(COSTS + 'distribution = "weibull"')["failed"] == {}

    def fit(name):
        return plant.one("fits", asset_class=name, distribution="weibull")

    for name, code in (
        ("oldest-fails", "too_few_failures"),
        ("no-failures", "no_failures"),
        ("all-tied", "failures_tied"),
    ):
        assert {(r.policy, r.action) for r in plant.view("recommendations", asset_class=name)} == {
            ("undecided", "undecided")
        }
        assert code in plant.codes(asset_class=name)
    thin = fit("mass-suspension")
    assert (thin.shape, thin.scale) == approx((1.41783, 95.4865), rel=1e-5)
    assert min(thin.shape_lower, thin.scale_lower) > 0
    assert (
        "72.9" in plant.one("findings", asset_class="mass-suspension", code="extrapolated").message
    )
    for name, unit in (
        ("days", 1),
        ("seconds", 86400),
        ("millennia", 1 / 365250),
        ("fitted-today", 1),
    ):
        assert (fit(name).shape, fit(name).scale / unit) == approx((4.08434, 816.599), rel=1e-5)
        assert plant.one(
            "policies", asset_class=name, recommended=True
        ).replace_at / unit == approx(442.26, abs=0.01)
    assert plant.one("recommendations", asset_class="fitted-today", asset_id="011").action == "plan"
    assert fit("infant").shape == approx(0.34202, rel=1e-5)
    assert plant.one("policies", asset_class="infant", recommended=True).policy == "run_to_failure"
    assert "early_failures" in plant.codes(asset_class="infant")
    assert plant.one("recommendations", asset_class="seconds", asset_id="008").due_date is None
    assert "unit_may_be_wrong" in plant.codes(asset_class="seconds")


def test_a_configured_shape_decides_a_class_with_no_failures(plant):
    plant("import", CASES / "hard_fits.csv")
    plant.run(COSTS + "[classes.no-failures]\nshape = 2\n[classes.days]\nshape = 1")
    assert plant.one("fits", asset_class="no-failures").scale_lower == approx(1130.8, abs=0.05)
    summary = plant.one("classes", asset_class="no-failures")
    assert (summary.policy, summary.confidence) == ("age", "low")
    assert plant.one("classes", asset_class="days").policy == "run_to_failure"
    assert "shape_contradicted" in plant.codes(asset_class="days")


def test_a_failure_at_age_zero_is_dead_on_arrival(plant):
    plant.load(lifetimes(seal=[*TEN, (0, "failed")]))
    plant.run(COSTS)
    assert plant.one("fits", selected=True).shape == approx(4.08434, rel=1e-5)
    assert plant.one("findings", code="dead_on_arrival").asset_id == "011"
