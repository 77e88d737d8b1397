"""Finds readings that are no measurements: a logger's code for a fault, or a stopped machine."""

from collections.abc import Sequence

import numpy as np

from .special import Bools, Floats
from .traces import noise_of

_CODES = np.array([-1, -99, -999, -9999, -99999, -32768, 999, 9999, 99999, 32767, 65535])
_FAR = 5.0  # standard deviations of noise


def find_faults(runs: Sequence[Floats], zero_counts: bool) -> list[Bools]:
    """For each life's readings of one signal. With `zero_counts`, a 0 is a state to act on."""
    coded = [np.isin(np.trunc(run), _CODES) & (np.abs(run % 1 - 0.5) > 0.39) for run in runs]
    plain = [run[~own & (run != 0)] for run, own in zip(runs, coded, strict=True)]
    if (values := np.concatenate(plain)).size < 10:
        return [np.zeros(run.size, bool) for run in runs]
    low, high, noise = values.min(), values.max(), noise_of(plain)
    reach = max((high - low) / 2, _FAR * noise)
    nearest = np.quantile(np.abs(values), 0.01)
    is_apart = not zero_counts and low * high > 0 and nearest > 2 * noise
    faults = []
    for run, own in zip(runs, coded, strict=True):
        # Wear may well be 0 when new, so a 0 counts only after a reading that is far from it.
        stopped = (run == 0) & (np.maximum.accumulate(np.abs(run)) > _FAR * noise) & is_apart
        faults.append(stopped | (own & ((run < low - reach) | (run > high + reach))))
    return faults
