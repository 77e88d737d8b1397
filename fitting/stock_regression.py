"""The same regression by lifelines, which can express it where all ages are known."""

import math
import warnings
from dataclasses import replace

import numpy as np
import pandas as pd

from .regression import Regression
from .sample import Sample
from .special import Floats


def by_lifelines(sample: Sample, columns: Floats, near: Regression) -> Regression | None:
    """`near` with the parameters that `WeibullAFTFitter` finds, from a start of its own.

    lifelines can report success short of the top, so the caller has to check them.
    """
    from lifelines import WeibullAFTFitter
    from lifelines.exceptions import ConvergenceError

    unit, names = math.exp(near.coefficients[0]), [f"z{i}" for i in range(columns.shape[1])]
    table = pd.DataFrame(dict(zip(names, columns.T, strict=True))).assign(count=sample.count)
    table = table.assign(entry=sample.entry / unit, lower=np.maximum(sample.lower / unit, 1e-12))
    shared = {"entry_col": "entry", "weights_col": "count"}
    fitter = WeibullAFTFitter()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if sample.interval.any():
                table = table.assign(upper=sample.upper / unit)
                fitter.fit_interval_censoring(table, "lower", "upper", **shared)
            else:
                fitter.fit(table.assign(failed=sample.failed), "lower", "failed", **shared)
    except (ConvergenceError, ValueError, TypeError, ArithmeticError):
        return None
    found = dict(zip(fitter.params_.index, np.asarray(fitter.params_, float), strict=True))
    coefficients = np.array([found["lambda_", name] for name in ("Intercept", *names)])
    coefficients[0] += math.log(unit)
    shape = float(np.exp(found["rho_", "Intercept"]))
    return replace(near, shape=shape, coefficients=coefficients) if 0 < shape < math.inf else None
