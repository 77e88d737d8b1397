"""Lives to lifetime distributions, with uncertainty and diagnostics."""

from .distributions import Gamma, Uniform, Weibull
from .estimate import Fit, FitError, fit

__all__ = ["Fit", "FitError", "Gamma", "Uniform", "Weibull", "fit"]
