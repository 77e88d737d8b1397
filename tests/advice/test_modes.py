"""Failure modes, fitted apart."""

import decisions
import numpy as np
from pytest import approx
from scipy import integrate
from simulated import analyse, with_columns


def test_failure_modes_combine_only_where_each_has_enough():
    rng = np.random.default_rng(3)
    early, worn = 30 * rng.weibull(0.6, 400), rng.weibull(5, 400)
    records = decisions.class_of(
        "c", np.minimum(early, worn), np.ones(400, bool), **decisions.COSTS
    )
    modes = np.where(early < worn, "early", "worn").astype(object)
    (apart,) = analyse([with_columns(records, failure_mode=modes)])
    ages = np.linspace(1e-6, 2, 20_001)
    survival = np.exp(-sum((ages / m.scale) ** m.shape for m in apart.modes))
    cost = (5 - 4 * survival)[1:] / integrate.cumulative_trapezoid(survival, ages)
    assert [m.distribution for m in apart.modes] == ["weibull"] * 2
    assert apart.replace_at == approx(ages[1 + cost.argmin()], abs=2e-4)
    modes[0] = "rare"
    (together,) = analyse([with_columns(records, failure_mode=modes)])
    assert together.evidence.lifetime_source == "failures"
    assert "modes_not_separated" in {finding.code for finding in together.findings}
