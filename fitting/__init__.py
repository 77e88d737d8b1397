"""Lives to lifetime distributions, with uncertainty and diagnostics."""

from .distributions import Gamma, Uniform, Weibull
from .estimate import Fit, FitError, fit
from .lognormal import LogNormal

__all__ = ["Fit", "FitError", "Gamma", "LogNormal", "Uniform", "Weibull", "fit"]
