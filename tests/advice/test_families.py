"""Classes that share evidence about their shape."""

import decisions
import numpy as np
from pytest import approx
from support import COSTS, lifetimes, sample


def test_a_family_loses_less_than_its_classes_would_alone():
    alone, pooled, _ = np.mean([decisions.family_excess((seed, 0.15)) for seed in range(8)], axis=0)
    assert pooled <= 0.6 * alone


def test_a_thin_class_borrows_its_shape_and_keeps_its_scale_and_own_fit(plant):
    rich = {f"rich{seed}": sample(seed, 200) for seed in range(4)}
    thin = [(8, "failed"), (40, "failed"), (95, "failed"), (60, "in_service")]
    plant.load(lifetimes(**rich, thin=thin, single=[(50, "failed"), (20, "in_service")]))
    plant.run(COSTS)
    alone = plant.one("fits", asset_class="thin", distribution="weibull")
    assert plant.one("classes", asset_class="single").policy == "undecided"
    plant.run(COSTS + 'family = "seals"')
    pooled = plant.one("fits", asset_class="thin", selected=True)
    assert (pooled.own_shape, pooled.shape_source) == (approx(alone.shape), "family")
    assert alone.shape < 1.6 < 2.2 < pooled.shape < 3.3
    assert pooled.scale < 100
    assert plant.one("classes", asset_class="single").policy == "age"
