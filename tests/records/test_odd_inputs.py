"""Inputs that fuzzing found. Each ends in records or a refusal, with no warning from NumPy."""

import pytest

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.mark.parametrize(
    ("content", "status", "told"),
    [
        ("Equipment,Date,Description\n------\n", 2, "no rows to load"),
        ("Part,Equipment,Event,Meter\nbelt,P-1,meter,0\nbelt,P-1,pm,1e308", 2, "line 3: meter"),
        ("Part,Age,Status,Cost (k€)\nseal,5,F,1e308", 0, "could not be read"),
        ("Part,Age,Status\nseal,1e308,F\nseal,1e308,F\nseal,1,F\n,5,", 2, "line 2: age"),
    ],
    ids=range(4),
)
def test_an_odd_input(plant, content, status, told):
    assert told in plant.load(content, status=status).err
