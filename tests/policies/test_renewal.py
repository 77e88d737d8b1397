"""The renewal function against series that share nothing with its method."""

import mpmath
import numpy as np
import pytest
from scipy import special
from wearout.fitting import Gamma, Uniform, Weibull
from wearout.policies import renewal_function


def tolerance(shape):
    return 1e-6 if shape >= 1 else 1e-5


@pytest.mark.parametrize("shape", [0.5, 0.6, 0.8, 0.97, 1, 1.05, 1.3, 2, 3.7, 8, 20])
def test_gamma_matches_the_sum_of_its_convolutions(shape):
    times = shape * np.concatenate([np.geomspace(1e-6, 400, 150), np.linspace(0.1, 12, 100)])
    exact = special.gammainc(shape * np.arange(1, 1500)[:, None], times).sum(axis=0)
    found = renewal_function(Gamma(shape, 7.0), 7 * times)
    assert np.abs(found - exact).max() < tolerance(shape)


def smith_leadbetter(shape, times, terms):
    """The Weibull renewal function as a power series in t^shape, in high precision."""
    with mpmath.workdps(120):
        b = mpmath.mpf(shape)
        g = [mpmath.gamma(b * n + 1) / mpmath.factorial(n) for n in range(terms)]
        a = [0]
        for n in range(1, terms):
            a.append(g[n] - mpmath.fsum(g[j] * a[n - j] for j in range(1, n)))
        c = [(-1) ** (n - 1) * a[n] / mpmath.gamma(b * n + 1) for n in range(terms)]
        return [float(mpmath.polyval(c, mpmath.mpf(t) ** b, asc=True)) for t in times]


@pytest.mark.parametrize("shape", [0.5, 0.7, 1, 1.1, 1.5, 2.5, 4, 10, 20])
def test_weibull_matches_the_power_series(shape):
    times = np.geomspace(1e-4, 12 if shape < 1 else 40, 40) ** (1 / shape)
    exact = smith_leadbetter(shape, times, 260)
    assert np.abs(renewal_function(Weibull(shape, 1.0), times) - exact).max() < tolerance(shape)


@pytest.mark.parametrize("shape", [0.5, 1.2, 4, 20])
def test_weibull_ends_on_its_asymptote(shape):
    mean, square = special.gamma(1 + 1 / shape), special.gamma(1 + 2 / shape)
    times = mean * np.array([300.0, 3000.0])
    exact = times / mean + square / (2 * mean**2) - 1
    assert np.abs(renewal_function(Weibull(shape, 1.0), times) - exact).max() < tolerance(shape)


def test_a_steep_weibull_matches_direct_convolution_over_many_lives():
    life, step = Weibull(20, 1.0), 2e-4
    edges = (np.arange(2**18 + 1) - 0.5) * step
    transform = np.fft.rfft(np.diff(life.cdf(edges)))
    mass = np.fft.irfft(sum(transform**n for n in range(1, 25)))
    found = renewal_function(life, edges[1:75_000:50])
    assert np.abs(found - mass.cumsum()[: 75_000 - 1 : 50]).max() < 2e-6  # the lattice's own error


def test_uniform_matches_its_closed_form():
    times = np.linspace(0, 1, 50)
    assert renewal_function(Uniform(1), times) == pytest.approx(np.expm1(times), abs=1e-6)
