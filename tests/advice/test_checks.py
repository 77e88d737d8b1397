"""Findings about a fit. benchmarks/decisions.py measures them at length."""

import decisions
import numpy as np
import pytest


@pytest.mark.parametrize("code", decisions.FAULTY)
def test_each_finding_fires_on_its_fault(code):
    assert sum(code in decisions.codes((seed, code)) for seed in range(10)) >= 8


@pytest.mark.slow
def test_sound_classes_are_rarely_accused():
    found = [decisions.codes((seed, name)) for seed in range(20) for name in decisions.SOUND]
    assert np.mean([bool(codes.intersection(decisions.STATISTICAL[:-1])) for codes in found]) < 0.07
